#!/bin/sh
# Usage: abi.sh check|record HEADER LIBRARY BASELINE, with CC set.
#
# The ABI is described as a C program sees it: by a probe that points to each function of the
# header, has an enumerator for each number, and must link against the library. The library's own
# debug information would describe Rust's private types too.
#
# `check` fails on any difference, so that additions get recorded. `record` refuses a break; for a
# new SONAME, delete the baseline first.
set -eu
mode=$1 library=$3 baseline=$4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

broken() {
    echo "error: the ABI is broken" >&2
    exit 1
}

# The probe covers this header alone, and not one that it includes.
header=$work/${2##*/}
cp "${2%/*}"/*.h "$work"
cp "$library" "$work/liblbcert.so"
{
    echo "#include \"${header##*/}\""
    sed -n 's/^[a-z].*[ *]\(lbcert_[a-z0-9_]*\)(.*/__typeof__(\1) *uses_\1 = \1;/p' "$header"
    sed -n '/LBCERT_VERSION/d
        s/^#define \(LBCERT_[A-Z_]*\) [0-9].*/enum of_\1 { is_\1 = \1 } uses_\1;/p' "$header"
} >"$work/probe.c"
soname=$(readelf -d "$library" | sed -n 's/.*SONAME.*\[\(.*\)\]/\1/p')
(
    cd "$work"
    $CC -g -fdebug-prefix-map="$work"=. -fPIC -shared -Wl,-z,defs,-soname,"$soname" probe.c \
        -L. -llbcert -o probe.so
) || broken
abidw --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed --type-id-style hash \
    "$work/probe.so" >"$work/now.xml"

# --harmless also reports a renamed field, which breaks sources.
if [ "$mode" = check ] || [ -f "$baseline" ]; then
    abidiff --harmless --no-added-syms "$baseline" "$work/now.xml" || broken
fi
if [ "$mode" = record ]; then
    cp "$work/now.xml" "$baseline"
elif ! abidiff "$baseline" "$work/now.xml"; then
    echo 'error: the ABI has grown; record that with `make abi-baseline`' >&2
    exit 1
fi
