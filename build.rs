//! Under the feature `header`, writes `lbcert.h` to `OUT_DIR`. Otherwise it does nothing.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    write_header();
}

#[cfg(feature = "header")]
fn write_header() {
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-changed=src/capi");
    let variable = |name: &str| std::env::var(name).expect("Cargo sets it");
    let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
    for part in ["_MAJOR", "_MINOR", "_PATCH", ""] {
        let version = variable(&format!("CARGO_PKG_VERSION{part}"));
        let fill_in = |text: String| text.replace(&format!("@VERSION{part}@"), &version);
        config.after_includes = config.after_includes.map(fill_in);
    }
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/capi/mod.rs");
    let header = builder.generate().expect("src/capi parses");
    header.write_to_file(std::path::Path::new(&variable("OUT_DIR")).join("lbcert.h"));
}
