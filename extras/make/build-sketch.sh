#!/bin/sh
# Usage: build-sketch.sh BOARD SKETCH OUTPUT.elf [LIBRARIES]
# Builds a sketch with Debian's arduino-builder. LIBRARIES is a folder that holds Nematic; without
# it, this checkout is used. The builder's messages are left in OUTPUT.log.
set -eu
board=$1 sketch=$2 output=$3
root=$(cd "$(dirname "$0")/../.." && pwd)
[ -f "$sketch" ] || { echo "There is no sketch at '$sketch'." >&2; exit 2; }
[ "$board" != mega ] || board=mega:cpu=atmega2560

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/build" "$work/libraries/Nematic" "$(dirname "$output")"
cp -R "$root/src" "$root/library.properties" "$work/libraries/Nematic"
log=${output%.elf}.log
own=${ARDUINO_LIBRARIES:-$HOME/Arduino/libraries}
[ -d "$own" ] && [ $# -lt 4 ] || own=$work/libraries

# Debian's core does not compile without DECIMAL_DIG, and its ctags is in a second hardware folder.
arduino-builder -compile -warnings all -fqbn "arduino:avr:$board" -build-path "$work/build" \
    -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder -tools /usr/bin \
    -built-in-libraries "$own" -libraries "${4:-$work/libraries}" \
    -prefs 'compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__' \
    "$sketch" >"$log" 2>&1 || { cat "$log" >&2; exit 1; }
cp "$work"/build/*.elf "$output"
