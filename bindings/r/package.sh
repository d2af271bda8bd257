#!/bin/sh
# Usage: package.sh DIST, in the root of the checkout. Writes DIST/lbcert_VERSION.tar.gz, which holds
# the Rust sources and all that they depend on.
set -eu
mkdir -p "$1"
dist=$(cd "$1" && pwd)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
package=$stage/lbcert engine=$stage/engine

mkdir -p "$package/inst" "$engine/lbcert"
(cd bindings/r && cp -R DESCRIPTION LICENSE NAMESPACE R man src tests "$package")
cp include/lbcert.h include/lbcert_hosted.h "$package/src"
cp -R examples/data "$package/inst/extdata"
cp tests/cases.txt tests/fixtures/misread/graves.xlsx "$package/tests/testthat"

# A crate that depends on lbcert needs only the libraries of the feature that it asks for, so only
# those are bundled. lbcert's lock file chooses their versions.
cp -R build.rs src LICENSE-APACHE LICENSE-MIT README.md "$engine/lbcert"
awk '/^\[/ { is_kept = !/^\[(\[|dev-dependencies|profile)/ } is_kept' Cargo.toml \
    >"$engine/lbcert/Cargo.toml"
cp Cargo.lock "$engine"
echo 'extern crate lbcert;' >"$engine/engine.rs"
cat >"$engine/Cargo.toml" <<'END'
[package]
name = "engine"
edition = "2024"

[workspace]
exclude = ["lbcert"]

[lib]
path = "engine.rs"
crate-type = ["staticlib"]

[dependencies]
lbcert = { path = "lbcert", default-features = false, features = ["hosted"] }

[profile.release]
lto = true
codegen-units = 1
END
(cd "$engine" && ${CARGO:-cargo} vendor --quiet --respect-source-config >/dev/null)
tar -cf - -C "$stage" engine | xz -2 >"$package/src/rust/engine.tar.xz"

cd "$dist"
R CMD build --no-manual "$package"
