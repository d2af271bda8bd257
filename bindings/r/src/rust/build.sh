#!/bin/sh
# Usage: build.sh [CARGO ARGUMENT...]. Builds lbcert's hosted library from engine.tar.xz, which
# holds every source, so nothing is fetched and nothing is written outside this folder.
set -eu
PATH=$PATH:${CARGO_HOME:-${HOME:-}/.cargo}/bin
if ! command -v cargo >/dev/null; then
    echo "lbcert needs Rust 1.88 or later, but cargo was not found. rustup installs it." >&2
    exit 1
fi
cd "$(dirname "$0")"
rustc --version
tar -xJf engine.tar.xz
cd engine
CARGO_HOME=$PWD/home MAKEFLAGS= cargo build --frozen --release --target-dir target "$@" \
    --config 'source.crates-io.replace-with="bundled"' --config 'source.bundled.directory="vendor"'
# R CMD check would take these for sources of the package.
rm -rf vendor lbcert
