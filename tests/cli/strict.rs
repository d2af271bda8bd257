//! A certificate may come from anyone: what it can make `check` do, and what `--strict` refuses.

use serde_json::{Value, json};

use crate::support::Folder;

const TRIANGLE: &str = "p: a b\nq: b c\nr: a c\n";

#[test]
fn a_reading_that_a_certificate_changes_gets_a_warning_and_is_not_followed_in_strict() {
    let folder = Folder::new();
    for (command, text, flags) in [
        ("c1p", TRIANGLE, "--skip 1"),
        ("c1p", "a b\nb c\na c\n", "--format pairs"),
        ("c1p", "1,1,0\n0,1,1\n1,0,1\n", "--label-columns 2"),
        ("c1p", ",a,b,c\np,1,1,0\nq,0,1,1\nr,1,0,1\n", "--ignore-column c"),
        ("chordal", "a b\nb c\nc d\nd a\n", "--header"),
        ("chordal", "C]\nC~\n", "--skip 1"),
    ] {
        let forged = folder.write("a", text).run(&format!("{command} a {flags} --json"));
        folder.write("yes.json", &forged.exits(0).out);
        let flag = flags.split(' ').next().unwrap();
        for input in ["a", "-"] {
            let check = |more: &str| folder.pipe(text, &format!("check {input} yes.json{more}"));
            check("").exits(0).complains("changes what is read").complains(flag);
            assert_eq!(check(" --json").json()["changed_reading"], true);
            check(" --strict").exits(1).says("Wrong").complains("does not follow");
            assert!(!check(&format!(" --strict {flags}")).exits(0).err.contains("certificate"));
        }
    }
}

#[test]
fn a_reading_that_stays_the_same_gets_no_warning() {
    let folder = Folder::new();
    folder.write("a", format!("# made up\n{TRIANGLE}"));
    for flags in ["", " --transpose", " --skip 1", " --encoding latin-1 --separator space"] {
        let saved = folder.run(&format!("c1p a --json{flags}")).out;
        assert_eq!(folder.pipe(&saved, "check a -").exits(0).err, "");
        folder.pipe(&saved, "check a - --strict").exits(0);
    }
}

#[test]
fn strict_takes_no_weight_bound_or_optimum_on_trust() {
    let folder = Folder::new();
    folder.write("a", TRIANGLE).write("w", "p,3\nq,2\nr,4\n").write("b", "p: a b\n");
    for (question, flags, unverified) in [
        ("a", "", json!([])),
        ("a --weights w", "", json!(["weights"])),
        ("a --weights w", " --weights w", json!([])),
        ("a --exact", "", json!(["lower_bound", "optimal"])),
        ("b --exact", "", json!([])),
    ] {
        let saved = folder.run(&format!("repair {question} --json")).out;
        let check =
            |more: &str| folder.pipe(&saved, &format!("check {} -{flags}{more}", &question[..1]));
        let (verdict, status) =
            if unverified == json!([]) { ("right", 0) } else { ("unverified", 1) };
        let found = check(" --strict --json").exits(status).json();
        assert_eq!((&found["verdict"], &found["unverified"]), (&json!(verdict), &unverified));
        check(" --strict").exits(status);
        check("").exits(0);
    }
}

#[test]
fn a_wrong_certificate_has_a_verdict_in_json() {
    let folder = Folder::new();
    let forged = r#"{"format":1,"problem":"c1p","holds":true,"order":["a","b","c"]}"#;
    let found = folder.write("a", TRIANGLE).pipe(forged, "check a - --json").exits(1).json();
    assert_eq!((&found["verdict"], &found["input"]["format"]), (&json!("wrong"), &json!("sets")));
}

#[test]
fn nothing_of_a_file_that_a_certificate_names_is_shown() {
    let folder = Folder::new();
    let mut saved: Value = folder.write("a", TRIANGLE).answer("repair a");
    saved["input"]["weights"] = json!("private");
    for secret in [
        "4711 x\n4711 y\n",
        "p,4711\np,1\n",
        "r,4711\n",
        "\"4711\n\n",
        "r,4711x\n",
        "4711,4711,4711\nr,1,1\n",
    ] {
        folder.write("private", secret);
        for flags in ["", " --json", " --strict"] {
            let run = folder.pipe(saved.to_string(), &format!("check a -{flags}"));
            assert!(!(run.out.clone() + &run.err).contains("4711"), "{run:?}");
        }
    }
}
