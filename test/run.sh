#!/bin/sh
# Usage: run.sh TEST...   Runs them side by side, and ends with "N passed, N failed".
# A TEST is a cmocka program, or make:TARGET for a check that passes or fails as a whole.
# With each: before it, it runs again in $NEWER_TREE with $NEWER_TOOLCHAIN if $NEWER is "ready".
# If $NEWER is "missing", that second run is counted as skipped, which under CI=true is a failure.
set -u
root=$PWD
logs=$root/build/test/logs

run_one() {
    what=${1#*+}
    name=$(basename "${what#make:}")
    if [ "${1%%+*}" = newer ]; then
        PATH=$root/$NEWER_TOOLCHAIN/bin:$PATH
        name="$name@$(avr-gcc -dumpversion)"
        cd "$NEWER_TREE" || exit
        # The first run has had the sanitizers.
        what=$(echo "$what" | sed 's|^build/test/|&plain/|')
    fi
    started=$(date +%s)
    case $what in
    make:*) MAKEFLAGS='' make -s "${what#make:}" && echo "[       OK ] $name" ;;
    *) timeout 600 "$root/$what" ;;
    esac >"$logs/$name.log" 2>&1
    status=$?
    passed=$(grep -c '^\[       OK \]' "$logs/$name.log")
    failed=$(($(grep -c '^\[ RUN      \]' "$logs/$name.log") - passed))
    # A crash or a sanitizer's report counts even if no test was under way.
    [ $failed -gt 0 ] || failed=$((status != 0))
    echo "$passed $failed ${1%%+*}" >"$logs/$name.count"
    echo "$name: $passed ok$([ $failed -eq 0 ] || echo ", $failed FAILED") ($(($(date +%s) - started)) s)"
    [ $failed -eq 0 ] || grep -vE '^\[( RUN  |       OK |====)' "$logs/$name.log" | head -n 60
}

if [ "$1" = --one ]; then
    run_one "$2"
    exit 0
fi

rm -rf "$logs" && mkdir -p "$logs"
for test; do
    case $test in
    each:*)
        echo "first+${test#each:}"
        [ "${NEWER:-}" != ready ] || echo "newer+${test#each:}"
        ;;
    *) echo "once+$test" ;;
    esac
done >"$logs/jobs"
xargs -n 1 -P "$(getconf _NPROCESSORS_ONLN)" sh "$0" --one <"$logs/jobs"

cat "$logs"/*.count | awk -v jobs="$(wc -l <"$logs/jobs")" -v newer="${NEWER:-}" -v ci="${CI:-}" '
    { passed += $1; failed += $2 }
    $3 == "first" && newer == "missing" { skipped += $1 + $2 }
    END {
        failed += jobs - NR
        if (skipped) {
            print "avr-gcc 14.2 could not be had, so " skipped " tests were skipped."
            if (ci == "true") {
                print "Under CI=true that is a failure."
                ++failed
            }
        }
        print passed " passed, " failed " failed" (skipped ? ", " skipped " skipped" : "")
        exit failed != 0
    }'
