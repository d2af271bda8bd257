//! Each rule of detection is the first to decide its own example.

use super::super::input::{Input, Want};
use super::super::sheet::Sheet;
use super::super::{ALL, Options, Source, graphs, matrix};
use super::fields::{self, FieldRule, Verdict};
use super::objections::{self, Lines};
use super::survey::Survey;
use super::{foreign, format};

fn open(name: &str, text: &str, options: &Options) -> Input {
    Input::open(Source::bytes(name, text), options).unwrap()
}

/// Whether `test` holds for the text under some name, for some problem, with or without a flag.
fn in_some_setting(text: &str, test: impl Fn(&Survey) -> bool) -> bool {
    let names = ["a.txt", "a.csv", "a.lst"].into_iter();
    let settings = names.flat_map(|name| [(name, Want::Matrix), (name, Want::Graph)]);
    let mut settings = settings.flat_map(|it| [(it, None), (it, Some(1))]);
    settings.any(|((name, want), label_columns)| {
        let mut options = Options::default();
        options.layout.label_columns = label_columns;
        let mut input = open(name, text, &options);
        let (is_spreadsheet, sheet) = (input.is_spreadsheet(), Sheet::sample(&mut input).unwrap());
        let sample = input.lines.sample().unwrap();
        test(&Survey::of(&sheet, &sample, want, is_spreadsheet, &input.extension, &options.layout))
    })
}

#[test]
fn the_example_of_each_format_is_recognised_and_read() {
    for definition in ALL {
        for rule in definition.evidence {
            let is_found = |want| {
                let found = format(ALL, &mut open("a", rule.example, &Options::default()), want);
                found.is_ok_and(|it| {
                    (it.definition.format, it.rule) == (definition.format, Some(rule.name))
                })
            };
            let (source, options) = (|| Source::bytes("a", rule.example), Options::default());
            let as_matrix = is_found(Want::Matrix) && matrix(source(), &options).is_ok();
            assert!(
                as_matrix || is_found(Want::Graph) && graphs(source(), &options).is_ok(),
                "{}",
                rule.name
            );
        }
    }
}

#[test]
fn each_foreign_format_is_refused_by_its_example_and_by_its_extensions() {
    for rule in foreign::FORMATS {
        let named = rule.test.extensions.split_whitespace().map(|it| (format!("a.{it}"), "a b\n"));
        let unnamed = ["a", "a.csv"].map(|name| (name.to_owned(), rule.example));
        for (name, text) in named.chain(unnamed).filter(|it| !it.1.is_empty()) {
            for want in [Want::Matrix, Want::Graph] {
                let error = format(ALL, &mut open(&name, text, &Options::default()), want).err();
                assert!(
                    error.is_some_and(|it| it.to_string().contains(rule.name)),
                    "{name}: {}",
                    rule.name
                );
            }
        }
    }
}

#[test]
fn each_rule_about_fields_decides_its_example() {
    let decides =
        |rules, rule: &FieldRule, it: &Survey| fields::first_rule(rules, it).name == rule.name;
    let is_list =
        |it: &Survey| matches!(fields::first_rule(fields::SHAPES, it).test.0, Verdict::List);
    for rule in fields::SHAPES {
        assert!(
            in_some_setting(rule.example, |it| decides(fields::SHAPES, rule, it)),
            "{}",
            rule.name
        );
    }
    for rule in fields::LISTS {
        let test = |it: &Survey| is_list(it) && decides(fields::LISTS, rule, it);
        assert!(in_some_setting(rule.example, test), "{}", rule.name);
    }
}

#[test]
fn each_objection_is_raised_to_its_example() {
    for rule in objections::TO_ANY_LIST.iter().chain(objections::TO_SETS) {
        let raised = |it: &Survey| Lines::of_sets(it.sample).objection(objections::TO_SETS);
        let test = |it: &Survey| raised(it).is_some_and(|it| it.name == rule.name);
        assert!(in_some_setting(rule.example, test), "{}", rule.name);
        assert!(
            matrix(Source::bytes("a", rule.example), &Options::default()).is_err(),
            "{}",
            rule.name
        );
    }
    for rule in objections::TO_ANY_LIST.iter().chain(objections::TO_EDGES) {
        let error = graphs(Source::bytes("a", rule.example), &Options::default()).err();
        assert!(error.is_some_and(|it| it.to_string().contains(rule.name)), "{}", rule.name);
    }
}
