/* Parallel displays on Arduino pins. No pin is touched before begin(). */
#ifndef NEMATIC_PARALLEL_H
#define NEMATIC_PARALLEL_H

#include "../lcd/nm_dual_bus.h"
#include "NematicDisplay.h"

class NematicParallel : public NematicDisplay {
public:
    /* Inlined, so that only the routine for the chosen wiring is linked. */
    NM_ALWAYS_INLINE NematicParallel(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6,
                                     uint8_t d7)
        : NematicParallel(rs, NM_NO_PIN, e, d4, d5, d6, d7) {}

    NM_ALWAYS_INLINE NematicParallel(uint8_t rs, uint8_t rw, uint8_t e, uint8_t d4, uint8_t d5,
                                     uint8_t d6, uint8_t d7)
        : NematicDisplay(&bus_.bus) {
        nm_line_bus_init(&bus_, true, false, rs, rw, e, 0, 0, 0, 0, d4, d5, d6, d7);
    }

    NM_ALWAYS_INLINE NematicParallel(uint8_t rs, uint8_t e, uint8_t d0, uint8_t d1, uint8_t d2,
                                     uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : NematicParallel(rs, NM_NO_PIN, e, d0, d1, d2, d3, d4, d5, d6, d7) {}

    NM_ALWAYS_INLINE NematicParallel(uint8_t rs, uint8_t rw, uint8_t e, uint8_t d0, uint8_t d1,
                                     uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6,
                                     uint8_t d7)
        : NematicDisplay(&bus_.bus) {
        nm_line_bus_init(&bus_, true, true, rs, rw, e, d0, d1, d2, d3, d4, d5, d6, d7);
    }

    NematicParallel(NematicParallel &&other) : NematicDisplay(&bus_.bus) { take(other); }
    NematicParallel &operator=(NematicParallel &&other) {
        take(other);
        return *this;
    }

private:
    friend class NematicDual;

    void take(const NematicParallel &other) {
        takeOver(other, &bus_.bus);
        bus_ = other.bus_;
    }

    nm_line_bus bus_;
};

/* A 40x4 panel, made of two displays that differ only in their E pins:
 *
 *     NematicParallel upper(12, 11, 5, 4, 3, 2), lower(12, 10, 5, 4, 3, 2);
 *     NematicDual lcd(upper, lower);
 *
 * Use only the combined display afterwards. */
class NematicDual : public NematicDisplay {
public:
    NematicDual(NematicParallel &upper, NematicParallel &lower) : NematicDisplay(&dual_.bus) {
        nm_dual_bus_init(&dual_, &upper.bus_.bus, &lower.bus_.bus);
    }

    NematicDual(NematicDual &&other) : NematicDisplay(&dual_.bus), dual_(other.dual_) {
        takeOver(other, &dual_.bus);
    }

private:
    nm_dual_bus dual_;
};

#endif
