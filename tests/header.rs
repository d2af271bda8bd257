//! The committed header is the one that cbindgen generates.
#![cfg(feature = "header")]

#[test]
fn the_header_is_up_to_date() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/lbcert.h"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/lbcert.h");
    if std::env::var_os("LBCERT_WRITE_HEADER").is_some() {
        std::fs::write(path, generated).unwrap();
    }
    let committed = std::fs::read_to_string(path).unwrap();
    assert!(committed == generated, "include/lbcert.h is out of date: run `make header`");
}
