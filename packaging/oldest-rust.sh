#!/bin/sh
# Usage: oldest-rust.sh FOLDER TARGET... Installs there, from conda-forge, the oldest Rust that lbcert
# supports, with the standard libraries of these targets. Prints the folder of its programs.
set -eu
version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
mkdir -p "$1"
prefix=$(cd "$1" && pwd)/rust-$version
shift

missing=
[ -x "$prefix/bin/rustc" ] || missing=rust=$version
for target in "$(rustc -vV | sed -n 's/^host: //p')" "$@"; do
    [ -d "$prefix/lib/rustlib/$target/lib" ] || missing="$missing rust-std-$target=$version"
done
if [ -n "$missing" ]; then
    action=create
    [ ! -d "$prefix/conda-meta" ] || action=install
    micromamba $action -qy -p "$prefix" -c conda-forge --no-deps $missing >&2
fi
echo "$prefix/bin"
