#!/bin/sh
# Usage, from the root: test_measure.sh TOOL_PREFIX CPU_FLAGS. measure.py sees what it is meant to.
set -eu
. ffi-tests/support/harness.sh
tools=$1 cpu=$2

# Measures the function `root` of the C text $1, with limits of 1000 bytes.
measure() {
    echo "void use(volatile char *it) { *it = 0; } $1" |
        "${tools}gcc" $cpu -Og -fno-inline -x c - -nostdlib -Wl,--emit-relocs -e root \
            -o "$work/image"
    python3 firmware/measure.py --tools "$tools" --flash 1000 --stack 1000 "$work/image" root \
        >"$work/report" 2>&1
}

passes() { measure "$1"; }
stops_with() { fails measure "$2" && grep "$1" "$work/report"; }

leaf='void leaf(void) { char it[600]; use(it); }'
other='void other(void) { char it[600]; use(it); }'
run passes "$leaf $other void root(void) { leaf(); other(); }"
run stops_with exceeded "$leaf void root(void) { char it[600]; use(it); leaf(); }"
run stops_with exceeded "$leaf void (*to)(void) = leaf;
    void root(void) { char it[600]; use(it); to(); }"
run stops_with exceeded 'const char table[1000] = {1}; char root(int i) { return table[i]; }'
run stops_with recursion 'void root(int n) { if (n) root(n - 1); }'
run stops_with 'no stack bound' 'void root(int n) { char it[n]; use(it); }'
summary
