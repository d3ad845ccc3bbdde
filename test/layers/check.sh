#!/bin/sh
# Usage: check.sh SRC   Prints each include that goes up or sideways, and each line outside the port
# that knows the chip or hints to the compiler. It fails if there is any.
set -eu
cd "$1"

# What each folder may include, beside itself, base and port. A name with a slash is one file.
may_use() {
    case $1 in
    bus) echo i2c ;;
    backlight) echo i2c bus/nm_i2c_bus.h ;;
    lcd) echo bus/nm_bus.h ;;
    module) echo bus backlight i2c ;;
    text) echo lcd ;;
    screen) echo text lcd ;;
    arduino | compat) echo i2c bus backlight lcd module text screen arduino NematicWire.h ;;
    esac
}

bad_includes() {
    grep -rE '^ *# *include "' -- */ | while IFS='"' read -r place name _; do
        file=${place%%:*}
        target=$(realpath -m --relative-to=. "$(dirname "$file")/$name")
        layer=${file%%/*}
        case $layer/$target in
        base/port/*) head -n 1 "$file" | grep -q 'Forwards to the port' || echo "$file includes $target" ;;
        */base/* | */port/* | "$layer/$layer"/*) ;;
        *) may_use "$layer" | tr ' ' '\n' | grep -qxF -e "$target" -e "${target%%/*}" ||
            echo "$file includes $target" ;;
        esac
    done
}

chip_knowledge() {
    grep -rnE --exclude-dir=port \
        '<(avr|util)/|__AVR|__asm__|pgm_read|F_CPU|\b(SREG|TW[BCDS]R|PORT[A-L]|DDR[A-L])\b|noinline|noclone' . || true
}

! { bad_includes && chip_knowledge; } | grep .
