#!/bin/sh
# Usage: hosted.sh BUILD SHARED_FILE TEST_OBJECT... with CC and CFLAGS set. What the linker sees of
# the hosted library.
set -eu
. ffi-tests/support/harness.sh
. ffi-tests/linking/tools.sh
archive=$1/liblbcert_hosted.a exports=$1/hosted-exports.txt shared=$1/$2 build=$1
shift 2
objects=$*

the_headers_list_every_function_of_the_source() {
    count=$(cat src/capi/*.rs src/capi/*/*.rs | grep -c 'unsafe(no_mangle)')
    [ "$(wc -l <"$exports")" -eq "$count" ]
}

run the_headers_list_every_function_of_the_source
run the_tests_use_every_function
if cmp -s "$archive" "$build/hosted-unsealed.a"; then
    printf '(skipped: the tests of sealing, which this linker cannot do) '
else
    run the_libraries_export_the_header_and_no_more
    run the_hosts_libm_is_left_alone
    run it_links_beside_another_rust_library
fi
summary
