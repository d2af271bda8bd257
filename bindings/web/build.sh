#!/bin/sh
# Usage: build.sh FOLDER, in the root of the checkout. Writes the page there. The Makefile sets CARGO,
# CARGO_FLAGS and CARGO_TARGET_DIR.
set -eu
target=wasm32-unknown-unknown

can_build() {
    case $CARGO_FLAGS in *build-std*) return ;; esac
    [ -d "$(rustc --print target-libdir --target $target)" ]
}

if ! can_build && ! rustup target add $target; then
    if ! command -v micromamba >/dev/null; then
        echo "The page needs Rust's target $target, and rustup could not add it." >&2
        exit 1
    fi
    echo "rustup could not add $target, so Rust is taken from conda-forge."
    PATH=$(sh packaging/oldest-rust.sh "$CARGO_TARGET_DIR/tools" $target):$PATH
fi

$CARGO rustc --locked --lib --crate-type cdylib --profile web --target $target \
    --no-default-features --features web $CARGO_FLAGS
mkdir -p "$1/examples"
cp bindings/web/page/* "$CARGO_TARGET_DIR/$target/web/lbcert.wasm" "$1"
for example in graves.csv genes.csv talks.edges net.edges; do
    cp "examples/data/$example" "$1/examples"
done
