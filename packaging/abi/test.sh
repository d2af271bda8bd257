#!/bin/sh
# Usage: test.sh ARCHIVE LIBRARY SONAME. The ABI check fails on each kind of break.
set -eu
. ffi-tests/support/harness.sh
archive=$1 library=$2 soname=$3

# Runs abi.sh in mode $1 on a copy of the baseline, after the sed command $2 has edited the header.
abi() {
    sed "$2" include/lbcert.h >"$work/lbcert.h"
    sh packaging/abi/abi.sh "$1" "$work/lbcert.h" "$library" "$work/baseline.xml" >"$work/report" 2>&1
}

is_a_break() {
    cp packaging/abi/baseline.xml "$work"
    for mode in check record; do
        fails abi $mode "$1"
        grep 'the ABI is broken' "$work/report"
        grep -F "$2" "$work/report"
    done
}

# Links the library again, with the exports that do not match $1 and the SONAME $2.
relink() {
    grep -vx "$1" "${archive%/*}/exports.txt" >"$work/exports.txt"
    library=$work/relinked.so
    sh packaging/link-shared.sh "$archive" "$work/exports.txt" "$2" "$library"
}

a_lost_symbol_is_a_break() {
    relink lbcert_chordal "$soname"
    is_a_break '' 'undefined reference'
}

a_new_soname_is_a_break() {
    relink '' liblbcert.so.99
    is_a_break '' liblbcert.so.99
}

an_addition_must_be_recorded() {
    cp packaging/abi/baseline.xml "$work"
    addition='s/^#define LBCERT_OK 0/&\n#define LBCERT_NEW 1/'
    abi check ''
    fails abi check "$addition"
    grep 'the ABI has grown' "$work/report"
    abi record "$addition"
    abi check "$addition"
}

run is_a_break 's/^} lbcert_tucker;/uint64_t more; &/' 'data member insertion'
run is_a_break 's/uint32_t pivot;/uint32_t hinge;/' hinge
run is_a_break 's/const uint64_t \*left;/const uint32_t *left;/' lbcert_unit_interval
run is_a_break 's/\(lbcert_pq_tree_workspace(\)uint32_t/\1uint64_t/' lbcert_pq_tree_workspace
run is_a_break 's/LBCERT_TOO_LARGE 6/LBCERT_TOO_LARGE 16/' is_LBCERT_TOO_LARGE
run is_a_break '/lbcert_version(void)/d' 'Removed variable'
run a_lost_symbol_is_a_break
run a_new_soname_is_a_break
run an_addition_must_be_recorded
summary
