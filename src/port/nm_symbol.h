/* Private: naming a symbol, which is done alike on every port. */
#ifndef NM_SYMBOL_H
#define NM_SYMBOL_H

/* After a declaration: the name that the linker sees. */
#define NM_SYMBOL(name) __asm__(name)

#endif
