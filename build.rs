//! Under the feature `header`, writes the C headers to `OUT_DIR`. Otherwise it does nothing.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    write_headers();
}

#[cfg(feature = "header")]
fn write_headers() {
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-changed=src/capi");
    let variable = |name: &str| std::env::var(name).expect("Cargo sets it");
    let write = |name: &str, config, sources: &[&str]| {
        let builder = cbindgen::Builder::new().with_config(config);
        let builder = sources.iter().fold(builder, cbindgen::Builder::with_src);
        let header = builder.generate().expect("src/capi parses");
        header.write_to_file(std::path::Path::new(&variable("OUT_DIR")).join(name));
    };

    let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
    for part in ["_MAJOR", "_MINOR", "_PATCH", ""] {
        let version = variable(&format!("CARGO_PKG_VERSION{part}"));
        let fill_in = |text: String| text.replace(&format!("@VERSION{part}@"), &version);
        config.after_includes = config.after_includes.map(fill_in);
    }
    write("lbcert.h", config.clone(), &["src/capi/mod.rs"]);

    // The second header has the style of the first, which it includes.
    config.header = Some(include_str!("src/capi/hosted/preamble.h").trim_end().into());
    config.include_guard = Some("LBCERT_HOSTED_H".into());
    (config.sys_includes, config.includes) = (Vec::new(), vec!["lbcert.h".into()]);
    config.after_includes = None;
    write("lbcert_hosted.h", config, &["src/capi/hosted_status.rs", "src/capi/hosted/mod.rs"]);
}
