#!/bin/sh
# Usage: run.sh BUILD VERSION. Programs outside the checkout build against the installed library.
set -eu
. ffi-tests/support/harness.sh
build=$1 version=$2
user=$work/user
mkdir "$user"
cp ffi-tests/install/CMakeLists.txt examples-c/intervals.c examples-c/seriation.cpp \
    examples-c/hosted/repair_file.c examples/data/genes.csv "$user"

# With no Cargo, as under sudo.
make() { command ${MAKE:-make} -s CARGO=false "$@"; }
works() { "$1" | grep 'fit no timetable'; }
repairs() { "$1" "$user/genes.csv" /dev/stdout /dev/null | grep '"optimal":true'; }
is_shared() { readelf -d "$1" | grep "NEEDED.*\\[liblbcert${2:-}\\.so\\.0\\]"; }

the_archive_links_with_no_other_flag() {
    HOME=$work make install 'PREFIX=~/plain'
    cd "$user"
    cc intervals.c -I"$work/plain/include" "$work/plain/lib/liblbcert.a" -o plain
    works ./plain
    cc -static intervals.c -I"$work/plain/include" -L"$work/plain/lib" -llbcert -o static
    works ./static
}

pkg_config_finds_it_in_an_awkward_prefix() {
    prefix="$work/R and D"
    make install PREFIX="$prefix/"
    cd "$user"
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LD_LIBRARY_PATH="$prefix/lib"
    [ "$(pkg-config --modversion lbcert)" = "$version" ]
    eval "cc intervals.c $(pkg-config --cflags --libs lbcert) -o found"
    is_shared found
    works ./found

    for example in intervals repair_file; do
        eval "cc $example.c $(pkg-config --cflags --libs lbcert-hosted) -o $example"
        is_shared $example _hosted
        fails is_shared $example
    done
    works ./intervals
    repairs ./repair_file
    eval "cc -static repair_file.c $(pkg-config --static --cflags --libs lbcert-hosted) -o whole"
    repairs ./whole
}

configure() { cmake -S "$user" -B "$work/cmake" -DCMAKE_PREFIX_PATH="$work/moved" "$@"; }

cmake_finds_it_after_a_move() {
    make install PREFIX="$work/first" LIBDIR="$work/first/lib/$(cc -print-multiarch)"
    mv "$work/first" "$work/moved"
    configure -DWANTED="${version%.*}"
    cmake --build "$work/cmake"
    works "$work/cmake/in_c"
    fails is_shared "$work/cmake/in_c"
    "$work/cmake/in_cxx" | grep '2 orders'
    repairs "$work/cmake/hosted"
    fails is_shared "$work/cmake/hosted" _hosted

    configure -DBUILD_SHARED_LIBS=ON
    cmake --build "$work/cmake" --target in_c hosted
    repairs "$work/cmake/hosted"
    is_shared "$work/cmake/hosted" _hosted
    works "$work/cmake/in_c"
    is_shared "$work/cmake/in_c"

    configure -DWANTED="$version;EXACT"
    fails configure -DWANTED=99
    fails configure -DWANTED="0...<$version"
}

without_the_hosted_library_the_other_still_installs() {
    make install PREFIX="$work/bare" HOSTED=no
    [ -f "$work/bare/lib/liblbcert.a" ]
    [ -z "$(find "$work/bare" -name '*hosted*')" ]
}

destdir_stages_and_uninstall_removes_exactly_that() {
    root=$work/stage/opt/lbcert
    mkdir -p "$root/lib"
    touch "$root/lib/libother.a"
    (umask 077 && make install DESTDIR="$work/stage" PREFIX=/opt/lbcert)
    grep -x prefix=/opt/lbcert "$root/lib/pkgconfig/lbcert.pc"
    fails grep -rlF -e "$work" -e "$PWD" "$root"
    [ -z "$(find "$root" -name '*lbcert*' ! -perm -o=r)" ]
    make uninstall DESTDIR="$work/stage" PREFIX=/opt/lbcert
    [ "$(find "$work/stage" ! -type d)" = "$root/lib/libother.a" ]
}

# gold stands in for the linkers that lack GNU ld's flags.
another_linker_gets_the_unsealed_archive_and_a_warning() {
    mkdir "$work/gold"
    cp "$build/unsealed.a" "$build/hosted-unsealed.a" "$work/gold"
    make install PREFIX="$work/other" BUILD="$work/gold" CC='cc -fuse-ld=gold' 2>"$work/warnings"
    grep 'sealing needs GNU ld' "$work/warnings"
    nm -D --defined-only "$work/other/lib/liblbcert.so" | awk '{ print $3 }' | sort >"$work/names"
    sort "$build/exports.txt" | diff - "$work/names"
    cd "$user"
    cc -fuse-ld=gold intervals.c -I"$work/other/include" "$work/other/lib/liblbcert.a" -o unsealed
    works ./unsealed
}

# The programs of the manual print what it says.
the_manual_is_right() {
    make install PREFIX="$work/manual"
    # Prints the first block in the language $1 of the page $2, or the one numbered $3.
    block() {
        awk -v open="\`\`\`$1" -v number="${3:-1}" \
            'on && /^```/ { exit } on; $0 == open { on = ++seen == number }' "$2"
    }
    block c README.md >"$user/readme.c"
    block c docs/c.md >"$user/first.c"
    block c docs/c.md 2 >"$user/genome.c"
    block cpp docs/c.md >"$user/first.cpp"
    block c docs/hosted.md >"$user/hosted.c"
    block c docs/hosted.md 2 >"$user/drop.c"
    block cpp docs/hosted.md >"$user/hosted.cpp"
    cd "$user"
    flags="-Wall -Wextra -pedantic -Werror -I$work/manual/include $work/manual/lib/liblbcert.a"
    cc -std=c99 readme.c $flags -o first
    ./first | grep -x I
    cc -std=c99 first.c $flags -o first
    ./first | grep -Ex 'order: (0 2 1|1 2 0)'
    cc -std=c99 genome.c $flags -o first
    ./first | grep -x '1 dropped, 3 regions, 1 ring'
    c++ -std=c++17 first.cpp $flags -o first
    ./first | grep -x 'family I, 3 rows'
    flags="${flags%.a}_hosted.a -lpthread -ldl -lm"
    cc -std=c99 hosted.c $flags -o first
    ./first | grep '^Drop 1 of 3 rows, of total weight 1. No repair weighs less.$'
    cc -std=c99 drop.c $flags -o first
    ./first | grep -x 'drop column 1; no repair weighs less than 0.5'
    c++ -std=c++17 hosted.cpp $flags -o first
    ./first | grep -x 'drop q'
    ./first | grep -x 'the shortest hole has 4 vertices, and at least 1 must go'
}

run the_archive_links_with_no_other_flag
run pkg_config_finds_it_in_an_awkward_prefix
run cmake_finds_it_after_a_move
run without_the_hosted_library_the_other_still_installs
run destdir_stages_and_uninstall_removes_exactly_that
if command -v ld.gold >/dev/null; then
    run another_linker_gets_the_unsealed_archive_and_a_warning
else
    printf '(skipped: another linker, for want of ld.gold) '
fi
run the_manual_is_right
summary
