#!/bin/sh
# Usage: toolchain.sh find FOLDER    Prints the full path of FOLDER or FOLDER/bin, whichever has avr-gcc.
#        toolchain.sh describe       Prints the folder and the version of the avr-gcc on PATH.
#        toolchain.sh newer FOLDER   Gets the second compiler, and prints ready, missing or unused.
set -eu

case $1 in
find)
    case $2 in
    \~/*) folder=$HOME/${2#\~/} ;;
    *) folder=$2 ;;
    esac
    for bin in "$folder/bin" "$folder"; do
        if "$bin/avr-gcc" --version >/dev/null 2>&1; then
            CDPATH='' cd -- "$bin" && pwd -P
            break
        fi
    done
    ;;
describe)
    compiler=$(command -v avr-gcc) || { echo "Please install avr-gcc and avr-libc." >&2; exit 1; }
    echo "$(cd "$(dirname "$compiler")" && pwd -P) $(avr-gcc -dumpversion)"
    ;;
newer)
    version=$(avr-gcc -dumpversion)
    if [ -n "${AVR_TOOLCHAIN:-}" ]; then
        echo "Using only avr-gcc $version, which AVR_TOOLCHAIN names." >&2
        echo unused
    elif [ "${version%%.*}" -ge 14 ]; then
        echo "Using only the system's avr-gcc $version, which is already new." >&2
        echo unused
    elif sh "$(dirname "$0")/fetch-toolchain.sh" "$2" >&2; then
        echo ready
    else
        echo missing
    fi
    ;;
esac
