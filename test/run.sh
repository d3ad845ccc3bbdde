#!/bin/sh
# Usage: run.sh TEST...   Runs them side by side, and ends with "N passed, N failed".
# A TEST is a cmocka program, or make:TARGET for a check that passes or fails as a whole.
set -u
logs=build/test/logs

if [ "$1" = --one ]; then
    name=$(basename "${2#make:}")
    case $2 in
    make:*) make -s "${2#make:}" && echo "[       OK ] $name" ;;
    *) timeout 240 "$2" ;;
    esac >"$logs/$name.log" 2>&1
    status=$?
    passed=$(grep -c '^\[       OK \]' "$logs/$name.log")
    failed=$(($(grep -c '^\[ RUN      \]' "$logs/$name.log") - passed))
    # A crash or a sanitizer's report counts even if no test was under way.
    [ $failed -gt 0 ] || failed=$((status != 0))
    echo "$passed $failed" >"$logs/$name.count"
    echo "$name: $passed ok$([ $failed -eq 0 ] || echo ", $failed FAILED")"
    [ $failed -eq 0 ] || grep -vE '^\[( RUN  |       OK |====)' "$logs/$name.log" | head -n 60
    exit 0
fi

rm -rf $logs && mkdir -p $logs
printf '%s\n' "$@" | xargs -n 1 -P "$(getconf _NPROCESSORS_ONLN)" sh "$0" --one
cat $logs/*.count | awk -v expected=$# '{ passed += $1; failed += $2 }
    END { failed += expected - NR; print passed " passed, " failed " failed"; exit failed != 0 }'
