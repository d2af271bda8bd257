#!/bin/sh
# Usage: seal.sh UNSEALED.a EXPORTS.txt OUT.a, with CC and CFLAGS set.
#
# Rust's archive carries weak copies of libm, which would replace the host's, and a panic handler,
# which clashes with any other Rust library. This links what the exported functions need into one
# object and makes every other symbol local.
set -eu
unsealed=$1 exports=$2 out=$3
work=$out.parts
rm -rf "$work" "$out"
mkdir "$work"
trap 'rm -rf "$work"' EXIT

# As in Make, these are shell text, so a path with spaces is in quotes.
compile() { eval "$CC $CFLAGS" '"$@"'; }

object=$work/lbcert.o
objcopy=${OBJCOPY:-$(compile -print-prog-name=objcopy)}

# Names that only the discarded code used would turn another library's optional uses of them into
# required ones. objcopy refuses an empty list, and keeps the names while debug sections have them.
forget_unused_names() {
    { "${NM:-$(compile -print-prog-name=nm)}" -u "$object" && echo none; } | awk '{ print $NF }' >"$work/names"
    "$objcopy" --strip-debug --strip-unneeded-symbols="$work/names" "$object"
}

# --unique keeps a section per function, so that the final link can still drop the unused ones.
seal() {
    compile -r -nostdlib -Wl,--gc-sections,--force-group-allocation,--unique \
        $(sed 's/^/-Wl,-u,/' "$exports") "$unsealed" -o "$object" &&
        "$objcopy" --keep-global-symbols="$exports" --strip-debug -R .llvmbc -R .llvmcmd "$object" &&
        forget_unused_names &&
        "${AR:-$(compile -print-prog-name=ar)}" rcs "$out" "$object"
}

if ! seal 2>"$work/errors"; then
    sed 's/^/    /' "$work/errors" >&2
    echo "warning: sealing needs GNU ld and objcopy, so $out is Rust's archive as it is." >&2
    echo "warning: link it after -lm, and use the shared library beside other Rust code." >&2
    cp "$unsealed" "$out"
fi
