//! The cases that every door must answer alike, through `owned` and through the command.

use std::ops::ControlFlow;
use std::process::Command;

use lbcert::{
    C1p, Genome, GenomeOrders, Interval, Items, Matrix, Noisy, Orders, Topology, fit, owned, repair,
};
use serde_json::Value;

struct Case {
    size: u32,
    /// The rows, or the edges.
    lists: Vec<Vec<u32>>,
    weights: Option<Vec<f64>>,
    is_graph: bool,
    topology: Topology,
    /// For each row, whether it is a telomere row.
    marks: Vec<bool>,
}

impl Case {
    fn with_matrix<T>(&self, call: impl FnOnce(Matrix) -> T) -> T {
        let (mut starts, entries) = (vec![0], self.lists.concat());
        self.lists.iter().for_each(|it| starts.push(starts[starts.len() - 1] + it.len() as u32));
        call(Matrix::new(self.size, &starts, &entries).unwrap())
    }
}

/// `cases.txt` says what each answer means.
fn try_every_case(answer: impl Fn(&Case, &str) -> f64) {
    let lines =
        include_str!("cases.txt").lines().filter(|it| !it.is_empty() && !it.starts_with('#'));
    for line in lines {
        let words: Vec<&str> = line.split(' ').collect();
        let [kind, name, size, lists, weights, answers @ ..] = &words[..] else { panic!("{line}") };
        let digits = |list: &str| {
            list.trim_end_matches('T').chars().map(|it| it.to_digit(10).unwrap()).collect()
        };
        let lists = lists.trim_matches('-').split_terminator(',');
        let case = Case {
            size: size.parse().unwrap(),
            lists: lists.clone().map(digits).collect(),
            weights: (*weights != "-")
                .then(|| weights.split(',').map(|it| it.parse().unwrap()).collect()),
            is_graph: *kind == "graph",
            topology: match *kind {
                "circle" => Topology::Circular,
                "rings" => Topology::Rings,
                _ => Topology::Linear,
            },
            marks: lists.map(|it| it.ends_with('T')).collect(),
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

fn genome_answer(genome: Genome, weights: Option<&[f64]>, problem: &str) -> f64 {
    match problem {
        "tree" => match owned::genome::tree(genome).unwrap() {
            GenomeOrders::Tree(tree) => owned::genome::count(&tree).unwrap().parse().unwrap(),
            GenomeOrders::Witness(_) => 0.0,
        },
        "conflicts" => owned::genome::conflicts(genome).unwrap().conflicts.len() as f64,
        "repair" => owned::genome::repair(genome, weights).unwrap().dropped_weight,
        "exact" => {
            let mut options = repair::Options::default();
            options.exact = true;
            let found = repair::solve(Items::Genome(genome), weights, options, |_| {
                ControlFlow::Continue(())
            });
            found.unwrap().removal.dropped_weight
        }
        _ => panic!("no call for the {problem} of a genome"),
    }
}

#[test]
fn the_owned_calls_give_every_answer() {
    try_every_case(|case @ Case { size, lists, weights, .. }, problem| {
        let (size, weights) = (*size, weights.as_deref());
        if let Some(problem) = problem.strip_prefix("genome-") {
            return case.with_matrix(|matrix| {
                genome_answer(
                    Genome::new(matrix, case.topology, &case.marks).unwrap(),
                    weights,
                    problem,
                )
            });
        }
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
            "flips" | "gaps" => case.with_matrix(|matrix| {
                let mut options = fit::Options::default();
                options.cost = problem.parse().unwrap();
                let noisy = Noisy::new(matrix, None, weights).unwrap();
                owned::fit(noisy, options, |_| ControlFlow::Continue(())).unwrap().total
            }),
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

/// The only format that marks telomere rows. It has no place for an unused column.
fn acs(case: &Case) -> String {
    let lines = case.lists.iter().zip(&case.marks).zip(1..).map(|((list, &is_marked), row)| {
        let markers = Vec::from_iter(list.iter().map(|column| (column + 1).to_string()));
        format!("{row}|1;A:{}{}\n", markers.join(" "), if is_marked { " T" } else { "" })
    });
    lines.collect()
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
        let (file, text, marked) = match case.marks.contains(&true) {
            true => ("input.acs", acs(case), "--telomeres"),
            false => ("input.mtx", matrix_market(case), ""),
        };
        write(file, text.as_bytes());
        let shape = match case.topology {
            Topology::Circular => "--circular",
            Topology::Rings => "--rings",
            _ => "",
        };
        let problem = problem.trim_start_matches("genome-");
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
        let saved = run(&format!("{command} {file} {shape} {marked} --json")).stdout;
        write("saved.json", &saved);
        assert!(run(&format!("check {file} saved.json")).status.success());
        match &serde_json::from_slice::<Value>(&saved).unwrap()[field] {
            Value::Bool(holds) => (*holds).into(),
            Value::String(digits) => digits.parse().unwrap(),
            Value::Array(list) => list.len() as f64,
            Value::Null if problem == "tree" => 0.0,
            number => number.as_f64().unwrap(),
        }
    });
}
