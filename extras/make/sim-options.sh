#!/bin/sh
# Usage: sim-options.sh SKETCH   Prints the options on the sketch's "// Simulator:" line.
sed -n 's|^.\{0,3\}// Simulator:||p' "$1" | tr -d '\r'
