#!/bin/sh
# Usage: run.sh BUILD SHARED_FILE TEST_OBJECT... with CC and CFLAGS set. What the linker sees.
set -eu
. ffi-tests/support/harness.sh
. ffi-tests/linking/tools.sh
archive=$1/liblbcert.a exports=$1/exports.txt shared=$1/$2 unsealed=$1/unsealed.a
shift 2
objects=$*

the_header_lists_every_function_of_the_source() {
    [ "$(wc -l <"$exports")" -eq "$(cat src/capi/*.rs src/capi/genome/*.rs | grep -c 'unsafe(no_mangle)')" ]
}

the_archive_needs_only_mem_functions_and_abort() {
    nm -u "$archive" | names >"$work/needed"
    grep -x abort "$work/needed"
    fails grep -Evx 'abort|mem(cpy|move|set|cmp)|bcmp|_GLOBAL_OFFSET_TABLE_' "$work/needed"
}

the_archive_has_no_writable_data() {
    size -A "$archive" >"$work/sections"
    grep '^\.text' "$work/sections" >/dev/null
    awk '/^\.t?(data|bss)/ && !/^\.data\.rel\.ro/ && $2 > 0 { print; exit 1 }' "$work/sections"
}

the_shared_library_has_a_soname_and_needs_only_libc() {
    readelf -d "$shared" >"$work/dynamic"
    grep 'SONAME.*\[liblbcert\.so\.0\]' "$work/dynamic"
    [ -z "$(grep NEEDED "$work/dynamic" | grep -v '\[libc\.')" ]
    readelf -lW "$shared" | grep 'GNU_STACK.* RW '
}

# A panic ends in `abort`, which --wrap renames to a symbol that is defined nowhere.
links_without_abort() {
    echo 'int main(void) { return 0; }' >"$work/main.c"
    cc "$work/main.c" $(printf ' -Wl,-u,%s' "$@") "$archive" -Wl,--gc-sections,--wrap=abort \
        -o "$work/proof" 2>"$work/errors"
}

the_checkers_cannot_panic() {
    checkers=$(grep -E '_check(_workspace)?$' "$exports")
    links_without_abort $checkers || fails cat "$work/errors"
    [ "$(nm "$work/proof" | grep -c ' T lbcert_')" -eq "$(echo "$checkers" | wc -l)" ]
}

that_proof_fails_for_a_solver() {
    fails links_without_abort lbcert_c1p_check lbcert_c1p
    grep __wrap_abort "$work/errors"
}

run the_header_lists_every_function_of_the_source
run the_tests_use_every_function
if cmp -s "$archive" "$unsealed"; then
    printf '(skipped: the tests of sealing, which this linker cannot do) '
else
    run the_libraries_export_the_header_and_no_more
    run the_archive_needs_only_mem_functions_and_abort
    run the_archive_has_no_writable_data
    run the_shared_library_has_a_soname_and_needs_only_libc
    run the_hosts_libm_is_left_alone
    run the_checkers_cannot_panic
    run that_proof_fails_for_a_solver
    if [ -z "${RUST_TARGET:-}" ]; then run it_links_beside_another_rust_library; fi
fi
summary
