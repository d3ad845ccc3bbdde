/* Several modules that all search one bus. */
#include "nm_module_search.h"

/* While a module to be passed over is still searching, any address may turn out to be its. */
bool nm_module_is_taken(const nm_module *module) {
    for (const nm_module *other = module->skipped; other != NULL; other = other->skipped) {
        if (other->link.address == module->link.address ||
            (other->kind == NM_MODULE_NONE && !other->address_given)) {
            return true;
        }
    }
    return false;
}

nm_status nm_module_skip(nm_module *module, const nm_module *other) {
    for (const nm_module *next = other; next != NULL; next = next->skipped) {
        if (next == module) {
            return NM_ERR_ARGUMENT;
        }
    }
    module->skipped = other;
    return NM_OK;
}
