//! The modules of the command that take untrusted bytes.

#[path = "../../src/bin/lbcert/answer.rs"]
pub mod answer;
#[path = "../../src/bin/lbcert/certificate/mod.rs"]
pub mod certificate;
#[path = "../../src/bin/lbcert/read/mod.rs"]
pub mod read;

#[path = "../../src/bin/lbcert/render"]
pub mod render {
    pub mod label;
}
