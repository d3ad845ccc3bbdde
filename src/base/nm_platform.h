/* What the library asks of the compiler, on any chip. */
#ifndef NM_PLATFORM_H
#define NM_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __cplusplus
#define NM_BEGIN_C extern "C" {
#define NM_END_C }
#else
#define NM_BEGIN_C
#define NM_END_C
#endif

/* Makes an enum one byte wide. */
#define NM_PACKED __attribute__((packed))

/* For code that folds away when its arguments are constants, and so names only what is needed. */
#define NM_ALWAYS_INLINE __attribute__((always_inline))
#define NM_INLINE static inline NM_ALWAYS_INLINE

/* Choosing features by linking. A file that can do without a feature defines a default for it with
 * this. The feature's own file has a function of the same name, which takes the default's place if
 * a call of the user's has pulled that file out of the archive. So an unused feature costs nothing.
 * Only the file with the default may call the function, or the linker could choose either. */
#define NM_DEFAULT __attribute__((weak))

#endif
