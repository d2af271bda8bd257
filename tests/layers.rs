//! The imports run one way, as `docs/architecture.md` says.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A module or an item, by its path from the crate's root.
type Item = Vec<String>;

/// The modules that both the solvers and the checkers may use.
const LOWEST: [&str; 12] = [
    "arena",
    "budget",
    "certificate",
    "error",
    "graph",
    "items",
    "joined",
    "matrix",
    "noisy",
    "sort",
    "topology",
    "weights",
];

/// Every module of the library, with its code but for comments and unit tests.
fn modules(folder: &Path, parent: &Item, found: &mut BTreeMap<Item, String>) {
    for path in fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let module =
            if name == "mod" { parent.clone() } else { [&parent[..], &[name.into()]].concat() };
        if path.is_dir() && name != "bin" {
            modules(&path, &module, found);
        } else if path.extension().is_some_and(|it| it == "rs") && !["lib", "tests"].contains(&name)
        {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            found.insert(
                module,
                code.filter(|it| !it.trim().starts_with("//")).collect::<Vec<_>>().join(" "),
            );
        }
    }
}

/// Every path in `code` that starts at `crate` or `super`, with the braces of a `use` multiplied out.
fn mentions(module: &Item, code: &str) -> Vec<Item> {
    let spaced = code.replace("::", " \u{1} ");
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let tokens = spaced.split_inclusive(|c| !is_word(c)).flat_map(|piece| {
        let word = piece.trim_end_matches(|c| !is_word(c));
        [word, piece[word.len()..].trim()]
    });
    let (mut found, mut open, mut path, mut goes_on) =
        (vec![], Vec::<Item>::new(), None::<Item>, false);
    for token in tokens.filter(|it| !it.is_empty()) {
        match (token, &mut path) {
            ("crate", None) => path = Some(Item::new()),
            ("super", None) => path = Some(module[..module.len() - 1].to_vec()),
            (_, None) | ("\u{1}", _) => {}
            ("super", Some(path)) => _ = path.pop(),
            ("{", Some(path)) if goes_on => open.push(path.clone()),
            (word, Some(path)) if goes_on && word.starts_with(is_word) => path.push(word.into()),
            (_, Some(_)) => {
                found.extend(path.take());
                open.pop_if(|_| token == "}");
                path = open.last().cloned();
            }
        }
        goes_on = ["\u{1}", "{", ","].contains(&token);
    }
    found
}

/// Each pair of sibling modules of which the first, or a module inside it, names the second.
fn imports() -> BTreeSet<(Item, Item)> {
    let mut all = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &Item::new(), &mut all);
    let root = include_str!("../src/lib.rs").replace("\npub use ", "\ncrate::");
    let exported = mentions(&Item::new(), &root);
    let mut imports = BTreeSet::new();
    for (module, code) in &all {
        for item in mentions(module, code) {
            let item = exported.iter().find(|it| it.last() == item.first()).unwrap_or(&item);
            let fork = module.iter().zip(item).position(|(a, b)| a != b);
            if let Some(fork) = fork.filter(|&fork| all.contains_key(&item[..=fork])) {
                imports.insert((module[..=fork].to_vec(), item[..=fork].to_vec()));
            }
        }
    }
    imports
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let mut left = imports();
    assert!(left.len() > 100, "the scan has missed most imports");
    // An import cannot be on a circle unless one import leads to it and another leads on from it.
    loop {
        let before = left.clone();
        left.retain(|(from, to)| {
            before.iter().any(|it| it.1 == *from) && before.iter().any(|it| it.0 == *to)
        });
        if left == before {
            break;
        }
    }
    assert!(left.is_empty(), "{left:?}");
}

#[test]
fn the_checkers_use_no_solver_and_no_solver_uses_them() {
    let imports = imports();
    let top = || imports.iter().filter(|it| it.0.len() == 1).map(|it| (&*it.0[0], &*it.1[0]));
    assert!(top().any(|it| it == ("capi", "check")), "the scan has missed a known import");
    for (from, to) in top() {
        assert!(from != "check" || LOWEST.contains(&to), "check uses {to}");
        assert!(to != "check" || ["app", "capi", "owned"].contains(&from), "{from} uses check");
    }
}
