#![no_main]

use std::ops::ControlFlow;

use lbcert::app::{self, Error, Request, Source};
use serde_json::Value;

macro_rules! fixture {
    ($name:literal) => {
        ($name, include_bytes!(concat!("../../tests/fixtures/format-1/", $name)))
    };
}

/// The name and the bytes of a file.
type File = (&'static str, &'static [u8]);

/// Each input, with the problems for which its answer is yes.
const CASES: [(File, &[&str]); 7] = [
    (fixture!("genes.csv"), &[]),
    (fixture!("plasmid.sets"), &["circular"]),
    (fixture!("clusters.sets"), &["c1p", "circular", "tree", "conflicts"]),
    (fixture!("square.edges"), &[]),
    (fixture!("net.edges"), &["chordal"]),
    (fixture!("talks.edges"), &["chordal", "interval"]),
    (fixture!("paw.edges"), &["chordal", "interval", "unit-interval"]),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A certificate that says how to read its input may make another matrix of it. So it is tried
    // as it is, and then without that field, when its verdict is known.
    judge(bytes, None);
    if let Ok(Value::Object(mut claim)) = serde_json::from_slice(bytes) {
        claim.remove("input");
        let claim = Value::Object(claim);
        judge(claim.to_string().as_bytes(), Some(&claim));
    }
});

fn judge(bytes: &[u8], claim: Option<&Value>) {
    let mut request = Request::default();
    request.certificate = Some("saved".into());
    for ((name, input), yes) in CASES {
        let (input, saved) = (Source::bytes(name, input), Source::bytes("saved", bytes));
        match (app::run(&request, input, vec![saved], |_| ControlFlow::Continue(())).verdict, claim)
        {
            (Ok(true), Some(claim)) if claim["problem"] == "fit" => {
                assert!(claim["total"].as_f64() != Some(0.0) || yes.contains(&"c1p"));
            }
            (Ok(true), Some(claim)) if claim["topology"].is_string() => {
                // Telomeres only forbid orders, so a yes holds without them too.
                let says_yes = claim["holds"] == true || claim["dropped"] == Value::Array(vec![]);
                match claim["topology"].as_str() {
                    Some("linear") => assert!(!says_yes || yes.contains(&"c1p")),
                    Some("circular") => assert!(!says_yes || yes.contains(&"circular")),
                    _ => {}
                }
            }
            (Ok(true), Some(claim)) if claim["dropped"].is_array() => {
                let problem = match (claim["problem"].as_str(), claim["class"].as_str()) {
                    (Some("drop-vertices"), Some("unit")) => "unit-interval",
                    (Some("drop-vertices"), Some(class)) => class,
                    _ => "c1p",
                };
                assert!(claim["dropped"].get(0).is_some() || yes.contains(&problem));
            }
            (Ok(true), Some(claim)) => {
                assert_eq!(claim["holds"], yes.iter().any(|&problem| claim["problem"] == problem));
            }
            (Err(Error::Core(error)), _) => panic!("{error}"),
            _ => {}
        }
    }
}
