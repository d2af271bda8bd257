//! The hosted library for `make test`: an archive of the code that the Rust tests have compiled.

extern crate lbcert;
