#!/bin/sh
# Usage: quick-sketch.sh BOARD SKETCH OUTPUT.elf
# Makes the same program as build-sketch.sh, several times faster and with no turns to take. The
# builder runs once for each board and set of flags; its objects and its commands are the "kit",
# with which each sketch is then compiled and linked. Functions must be declared before their use.
# Lines such as "// Board: mega" and "// Flags: -O2" in the sketch replace BOARD and add to BUILD_FLAGS.
set -eu
sketch=$2 output=$3
here=$(dirname "$0")
board=$(sed -n 's|^// Board: *||p' "$sketch")
board=${board:-$1}
flags=$(sed -n 's|^// Flags: *||p' "$sketch")
export BUILD_FLAGS="${BUILD_FLAGS:-}${flags:+ $flags}"
kit=build/arduino/kit-$board-$(echo "$(sh "$here/toolchain.sh" describe) $BUILD_FLAGS" | cksum | cut -d' ' -f1)
libraries='Wire SPI SoftwareSerial'

make_kit() {
    rm -rf "$kit" && mkdir "$kit"
    touch "$kit/started"
    # shellcheck disable=SC2086
    { printf '#include <%s.h>\n' Nematic $libraries EEPROM && echo 'void setup() {} void loop() {}'; } >"$kit/kit.cpp"
    KEEP_BUILD=$kit/build sh "$here/build-sketch.sh" "$board" "$kit/kit.cpp" "$kit/kit.elf"
    # shellcheck disable=SC2016
    {
        sed -n 's|"[^"]*/Sketch.ino.cpp" -o "[^"]*/Sketch.ino.cpp.o"$|"$@"|p' "$kit/kit.log" | sed 's/.*/compile() { &; }/'
        sed -n 's|-o "[^"]*/Sketch.ino.elf".*|"$@"|p' "$kit/kit.log" | sed 's/.*/link() { &; }/'
    } >"$kit/commands"
    grep -v '^"' "$kit/kit.log" >"$kit/messages"
    find "$kit/build/libraries/Nematic" -name '*.d' -exec cat {} + | sort -u >"$kit/headers"
    mv "$kit/started" "$kit/ready"
}

mkdir -p build/arduino "$(dirname "$output")"
(
    flock 9
    [ -f "$kit/ready" ] && [ -z "$(find src library.properties "$here" -newer "$kit/ready")" ] || make_kit
) 9>"$kit.lock"

# shellcheck disable=SC1091
. "./$kit/commands"
stem=${output%.elf}
build() {
    compile -include Arduino.h -x c++ "$sketch" -o "$stem.o" || return
    set -- "$stem.o" "$kit/build/libraries/Nematic/Nematic.a"
    for name in $libraries; do
        # shellcheck disable=SC2046
        ! grep -q "/$name/src/$name.h" "$stem.d" "$kit/headers" ||
            set -- "$@" $(find "$kit/build/libraries/$name" -name '*.o' | sort)
    done
    link -o "$output" "$@" "$kit/build/core/core.a" -lm
}
build >"$stem.log" 2>&1 || { cat "$stem.log" >&2; exit 1; }
cat "$kit/messages" >>"$stem.log"
