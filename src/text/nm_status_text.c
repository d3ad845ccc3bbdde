#include "../base/nm_status.h"
#include "../port/nm_port.h"

static const char texts[] NM_FLASH = "ok\0"
                                     "bad argument\0"
                                     "bad geometry\0"
                                     "off the panel\0"
                                     "unsupported\0"
                                     "not started\0"
                                     "display busy\0"
                                     "not found\0"
                                     "byte refused\0"
                                     "arbitration lost\0"
                                     "SDA held low\0"
                                     "SCL held low\0"
                                     "unknown status";

const char *nm_status_text_P(nm_status status) {
    const char *text = texts;
    uint8_t skip = status > NM_ERR_SCL_LOW ? NM_ERR_SCL_LOW + 1 : status;
    for (; skip != 0; ++text) {
        if (NM_FLASH_BYTE(text) == '\0') {
            --skip;
        }
    }
    return text;
}
