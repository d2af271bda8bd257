//! The cases that every door must answer alike, through `owned` and through the command.

use std::ops::ControlFlow;
use std::process::Command;

use lbcert::{C1p, Interval, Matrix, Noisy, Orders, fit, owned};
use serde_json::Value;

struct Case {
    size: u32,
    /// The rows, or the edges.
    lists: Vec<Vec<u32>>,
    weights: Option<Vec<f64>>,
    is_graph: bool,
}

/// `cases.txt` says what each answer means.
fn try_every_case(answer: impl Fn(&Case, &str) -> f64) {
    let lines =
        include_str!("cases.txt").lines().filter(|it| !it.is_empty() && !it.starts_with('#'));
    for line in lines {
        let words: Vec<&str> = line.split(' ').collect();
        let [kind, name, size, lists, weights, answers @ ..] = &words[..] else { panic!("{line}") };
        let digits = |list: &str| list.chars().map(|it| it.to_digit(10).unwrap()).collect();
        let case = Case {
            size: size.parse().unwrap(),
            lists: lists.trim_matches('-').split_terminator(',').map(digits).collect(),
            weights: (*weights != "-")
                .then(|| weights.split(',').map(|it| it.parse().unwrap()).collect()),
            is_graph: *kind == "graph",
        };
        for (problem, right) in answers.iter().map(|it| it.split_once('=').unwrap()) {
            assert_eq!(
                answer(&case, problem),
                right.parse::<f64>().unwrap(),
                "{problem} of {name}"
            );
        }
    }
}

#[test]
fn the_owned_calls_give_every_answer() {
    try_every_case(|Case { size, lists, weights, .. }, problem| {
        let (size, weights) = (*size, weights.as_deref());
        let edges = || Vec::from_iter(lists.iter().map(|it| [it[0], it[1]]));
        match problem {
            "c1p" => match owned::c1p(size, lists).unwrap() {
                C1p::Order(_) => 1.0,
                C1p::Tucker(tucker) => {
                    assert_eq!(owned::odd_cycle(&tucker).unwrap().len() % 2, 1);
                    0.0
                }
            },
            "circular" => owned::circular(size, lists).unwrap().holds().into(),
            "tree" => match owned::tree(size, lists).unwrap() {
                Orders::Tree(tree) => owned::count(&tree).unwrap().parse().unwrap(),
                Orders::Tucker(_) => 0.0,
            },
            "conflicts" => owned::conflicts(size, lists).unwrap().conflicts.len() as f64,
            "repair" => {
                let repair = owned::repair(size, lists, weights).unwrap();
                let reasons = owned::explain(size, lists, &repair.dropped).unwrap();
                assert_eq!(reasons.len(), repair.dropped.len());
                assert!(reasons.iter().zip(&repair.dropped).all(|(it, row)| it.rows.contains(row)));
                repair.dropped_weight
            }
            "exact" => {
                let found =
                    owned::repair_exact(size, lists, weights, |_| ControlFlow::Continue(()));
                found.unwrap().repair.dropped_weight
            }
            "flips" | "gaps" => {
                let (mut starts, entries) = (vec![0], lists.concat());
                lists.iter().for_each(|it| starts.push(starts[starts.len() - 1] + it.len() as u32));
                let matrix = Matrix::new(size, &starts, &entries).unwrap();
                let mut options = fit::Options::default();
                options.cost = problem.parse().unwrap();
                let noisy = Noisy::new(matrix, None, weights).unwrap();
                owned::fit(noisy, options, |_| ControlFlow::Continue(())).unwrap().total
            }
            "chordal" => owned::chordal(size, &edges()).unwrap().holds().into(),
            "interval" => match owned::interval(size, &edges()).unwrap() {
                Interval::Model { .. } => 1.0,
                Interval::Obstruction(found) => {
                    let is_hole = found.family.name() == "hole";
                    assert_eq!(owned::asteroidal(&found).unwrap().is_none(), is_hole);
                    0.0
                }
            },
            "unit-interval" => owned::unit_interval(size, &edges()).unwrap().holds().into(),
            _ => panic!("no call for {problem}"),
        }
    });
}

fn matrix_market(case: &Case) -> String {
    let cell = |row: u32, column: u32| format!("{} {}\n", row + 1, column + 1);
    let cells: Vec<String> = match case.is_graph {
        true => case.lists.iter().map(|edge| cell(edge[0], edge[1])).collect(),
        false => (case.lists.iter().zip(0..))
            .flat_map(|(list, row)| list.iter().map(move |&column| cell(row, column)))
            .collect(),
    };
    let rows = if case.is_graph { case.size as usize } else { case.lists.len() };
    let banner = "%%MatrixMarket matrix coordinate pattern general";
    format!("{banner}\n{rows} {} {}\n{}", case.size, cells.len(), cells.concat())
}

#[test]
fn the_command_gives_every_answer_and_accepts_its_certificate() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &[u8]| std::fs::write(folder.path().join(name), text).unwrap();
    let run = |line: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lbcert"));
        command.current_dir(&folder).args(line.split_whitespace()).output().unwrap()
    };
    try_every_case(|case, problem| {
        write("input.mtx", matrix_market(case).as_bytes());
        let weights = case.weights.iter().flatten().zip(1..);
        let weights: String = weights.map(|(weight, row)| format!("{row},{weight}\n")).collect();
        write("weights.csv", format!("row,weight\n{weights}").as_bytes());
        let weighted = if case.weights.is_some() { "--weights weights.csv" } else { "" };
        let (command, field) = match problem {
            "circular" => ("c1p --circular".into(), "holds"),
            "unit-interval" => ("interval --unit".into(), "holds"),
            "tree" => ("tree".into(), "orders"),
            "conflicts" => ("conflicts".into(), "conflicts"),
            "repair" => (format!("repair {weighted}"), "dropped_weight"),
            "exact" => (format!("repair --exact {weighted}"), "dropped_weight"),
            "flips" | "gaps" => {
                (format!("fit --exact --prove --cost {problem} {weighted}"), "total")
            }
            _ => (problem.into(), "holds"),
        };
        let saved = run(&format!("{command} input.mtx --json")).stdout;
        write("saved.json", &saved);
        assert!(run("check input.mtx saved.json").status.success());
        match &serde_json::from_slice::<Value>(&saved).unwrap()[field] {
            Value::Bool(holds) => (*holds).into(),
            Value::String(digits) => digits.parse().unwrap(),
            Value::Array(list) => list.len() as f64,
            Value::Null if problem == "tree" => 0.0,
            number => number.as_f64().unwrap(),
        }
    });
}
