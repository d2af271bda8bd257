#!/bin/sh
# Usage: run.sh TEST... Projects outside the checkout build lbcert with their own CMake. The tests for
# other platforms need their compilers and emulators, and may need CARGO_FLAGS.
set -eu
. ffi-tests/support/harness.sh
checkout=$PWD user="$work/my project"
mkdir "$user"
cp ffi-tests/cmake/CMakeLists.txt examples-c/intervals.c examples-c/hosted/repair_file.c "$user"

works() { "$@" | grep 'fit no timetable'; }
repairs() { "$1" "$checkout/examples/data/genes.csv" /dev/stdout /dev/null | grep '"optimal":true'; }
is_shared() { readelf -d "$1" | grep "NEEDED.*\\[liblbcert${2:-}\\.so\\.0\\]"; }

build() {
    cmake -S "$user" -B . -DLBCERT_CARGO_FLAGS="${CARGO_FLAGS:-}" "$@"
    cmake --build . --parallel 2
}

fetch_content() {
    mkdir "$user/fetched" && cd "$user/fetched"
    ln -s "$(command -v cc)" "$user/cc"
    build -DCMAKE_C_COMPILER="$user/cc" -DREPOSITORY="file://$checkout" -DCOMMIT="$(git -C "$checkout" rev-parse HEAD)"
    for program in with_lbcert with_static with_shared; do works ./$program; done
    is_shared with_shared
    fails is_shared with_lbcert
    [ "$(ar t _deps/lbcert-build/lib/liblbcert.a)" = lbcert.o ]
    # Only what is linked is built, and nothing is written among the sources.
    [ ! -e _deps/lbcert-build/lib/liblbcert_hosted.a ]
    [ -z "$(git -C _deps/lbcert-src status --porcelain --ignored)" ]

    cmake --build . --target with_hosted
    repairs ./with_hosted
    build -DBUILD_SHARED_LIBS=ON
    cmake --build . --target with_hosted
    is_shared with_lbcert
    is_shared with_hosted _hosted
    repairs ./with_hosted
}

for_arm() {
    mkdir "$user/arm" && cd "$user/arm"
    build -DCHECKOUT="$checkout" -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
        -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc
    for program in with_static with_shared; do
        works qemu-aarch64 -L /usr/aarch64-linux-gnu ./$program
    done
}

for_windows() {
    mkdir "$user/windows" && cd "$user/windows"
    build -DCHECKOUT="$checkout" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=AMD64 \
        -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc
    works wine with_static.exe
    fails wine with_shared.exe
    cp lbcert/lib/liblbcert-0.dll .
    works wine with_shared.exe
}

for_an_unknown_platform() {
    mkdir "$user/unknown" && cd "$user/unknown"
    fails build -DCHECKOUT="$checkout" -DCMAKE_SYSTEM_NAME=Generic 2>errors
    grep LBCERT_RUST_TARGET errors
}

for test in "$@"; do run "$test"; done
summary
