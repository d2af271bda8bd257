# Sourced by run.sh and hosted.sh: what must hold for both libraries. They set $archive, $shared,
# $exports and $objects.

cc() { command $CC $CFLAGS -std=c99 -Wall -Wextra -pedantic -Werror -Iinclude "$@"; }
names() { awk 'NF > 1 { print $NF }' | sed 's/@.*//; s/^_lbcert/lbcert/' | sort -u; }

the_tests_use_every_function() {
    nm -u $objects | sed 's/^_/U _/' | names >"$work/used"
    fails grep -vxFf "$work/used" "$exports"
}

the_libraries_export_the_header_and_no_more() {
    sort "$exports" >"$work/wanted"
    nm -g --defined-only "$archive" | names | diff "$work/wanted" -
    nm -D --defined-only "$shared" | names | diff "$work/wanted" -
}

the_hosts_libm_is_left_alone() {
    cc -fno-builtin ffi-tests/linking/libm.c "$archive" -lm -pthread -o "$work/libm"
    "$work/libm"
    nm -u "$work/libm" | names | grep -x sqrt
}

it_links_beside_another_rust_library() {
    MAKEFLAGS= rustc -O --crate-type staticlib ffi-tests/linking/neighbor.rs -o "$work/neighbor.a"
    for libraries in "$archive $work/neighbor.a" "$work/neighbor.a $archive"; do
        cc ffi-tests/linking/neighbor.c $libraries -pthread -ldl -lm -o "$work/neighbor"
        "$work/neighbor"
    done
}
