//! The committed headers are those that cbindgen generates.
#![cfg(feature = "header")]

use std::fs;
use std::path::Path;

#[test]
fn the_headers_are_up_to_date() {
    for name in ["lbcert.h", "lbcert_hosted.h"] {
        let generated = fs::read_to_string(Path::new(env!("OUT_DIR")).join(name)).unwrap();
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("include").join(name);
        if std::env::var_os("LBCERT_WRITE_HEADER").is_some() {
            fs::write(&path, &generated).unwrap();
        }
        let committed = fs::read_to_string(path).unwrap();
        assert!(committed == generated, "include/{name} is out of date: run `make header`");
    }
}
