//! A saved answer as its JSON spells it. Nothing here is trusted.

use std::fmt;
use std::io::BufRead;
use std::path::PathBuf;
use std::str::FromStr;

use serde::Deserialize;
use serde::de::{self, Deserializer, Visitor};

use crate::answer::Problem;
use crate::read::{Encoding, Format, Layout, Separator, quote};

pub type Names = Vec<Box<str>>;

/// The certificates in `text`, one after the other. An error gives line and column.
pub fn parse(text: impl BufRead) -> impl Iterator<Item = serde_json::Result<Saved>> {
    serde_json::Deserializer::from_reader(text).into_iter()
}

/// Fields that this version does not know are ignored.
#[derive(Deserialize)]
#[serde(expecting = "an object that lbcert wrote with --json")]
pub struct Saved {
    #[serde(rename = "format", deserialize_with = "known_format")]
    _format: (),
    #[serde(deserialize_with = "problem")]
    pub problem: Problem,
    #[serde(default, deserialize_with = "nullable")]
    pub input: Input,
    pub holds: Option<bool>,
    pub(super) order: Option<Names>,
    pub(super) tucker: Option<Tucker>,
    pub(super) odd_cycle: Option<Vec<Step>>,
    pub(super) nodes: Option<Vec<Node>>,
    pub(super) root: Option<Child>,
    pub(super) orders: Option<String>,
    pub(super) list: Option<Vec<Names>>,
    pub(super) sample: Option<Vec<Names>>,
    pub(super) conflicts: Option<Vec<Conflict>>,
    pub(super) dropped: Option<Vec<Dropped>>,
    pub(super) dropped_weight: Option<f64>,
    pub(super) lower_bound: Option<f64>,
    pub(super) optimal: Option<bool>,
    pub(super) intervals: Option<Vec<Interval>>,
    pub(super) elimination: Option<Names>,
    pub(super) cliques: Option<Vec<Names>>,
    pub(super) obstruction: Option<Obstruction>,
    pub(super) asteroidal: Option<Asteroidal>,
}

impl Saved {
    /// A field of some proof that is still present.
    pub(super) fn leftover(&self) -> Option<&'static str> {
        macro_rules! first_present {
            ($($field:ident)*) => {
                None$(.or(self.$field.as_ref().map(|_| stringify!($field))))*
            };
        }
        first_present!(
            order tucker odd_cycle nodes root orders list sample conflicts dropped dropped_weight
            lower_bound optimal intervals elimination cliques obstruction asteroidal
        )
    }
}

/// How the file was read.
#[derive(Default, Deserialize)]
#[serde(default, expecting = "an object")]
pub struct Input {
    #[serde(deserialize_with = "named")]
    format: Option<Format>,
    #[serde(deserialize_with = "named")]
    separator: Option<Separator>,
    #[serde(deserialize_with = "named")]
    encoding: Option<Encoding>,
    header: Option<bool>,
    row_labels: Option<bool>,
    #[serde(deserialize_with = "nullable")]
    skip: u64,
    #[serde(deserialize_with = "nullable")]
    pub transpose: bool,
    pub weights: Option<PathBuf>,
}

impl Input {
    pub fn layout(&self) -> Layout {
        let Self { format, header, row_labels, separator, encoding, skip, .. } = *self;
        Layout { format, header, row_labels, separator, encoding, skip }
    }
}

#[derive(Deserialize)]
pub struct Tucker {
    pub family: String,
    pub rows: Names,
    pub columns: Names,
    pub pivot: Option<String>,
}

#[derive(Deserialize)]
pub struct Step {
    pub pair: [Box<str>; 2],
    pub row: Option<Box<str>>,
}

#[derive(Deserialize)]
pub struct Node {
    pub kind: Box<str>,
    pub children: Vec<Child>,
}

pub enum Child {
    Column(Box<str>),
    Node(i128),
}

#[derive(Deserialize)]
pub struct Conflict {
    pub rows: Names,
    pub tucker: Tucker,
}

#[derive(Deserialize)]
pub struct Dropped {
    pub row: Box<str>,
    pub weight: f64,
    pub tucker: Option<Tucker>,
}

#[derive(Deserialize)]
pub struct Interval {
    pub vertex: Box<str>,
    #[serde(deserialize_with = "whole")]
    pub left: i64,
    #[serde(deserialize_with = "whole")]
    pub right: i64,
}

#[derive(Deserialize)]
pub struct Obstruction {
    pub family: String,
    pub vertices: Names,
}

#[derive(Deserialize)]
pub struct Asteroidal {
    pub triple: [Box<str>; 3],
    pub paths: [Names; 3],
}

impl<'de> Deserialize<'de> for Child {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ChildVisitor)
    }
}

struct ChildVisitor;

impl Visitor<'_> for ChildVisitor {
    type Value = Child;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a column's label or a node's index")
    }

    fn visit_str<E>(self, label: &str) -> Result<Child, E> {
        Ok(Child::Column(label.into()))
    }

    fn visit_u64<E>(self, index: u64) -> Result<Child, E> {
        Ok(Child::Node(index.into()))
    }

    fn visit_i64<E>(self, index: i64) -> Result<Child, E> {
        Ok(Child::Node(index.into()))
    }
}

/// `null` says as little as a missing field.
fn nullable<'de, D, T>(deserializer: D) -> Result<T, D::Error>
where
    D: Deserializer<'de>,
    T: Deserialize<'de> + Default,
{
    Ok(Option::deserialize(deserializer)?.unwrap_or_default())
}

/// JSON has one kind of number, so `2.0` and `1e5` are whole.
fn whole<'de, D: Deserializer<'de>>(deserializer: D) -> Result<i64, D::Error> {
    /// From here on, a float may have been rounded to a whole number.
    const INEXACT: f64 = (1u64 << 52) as f64;
    let number = serde_json::Number::deserialize(deserializer)?;
    let float = number.as_f64().filter(|it| it.fract() == 0.0 && it.abs() < INEXACT);
    number.as_i64().or(float.map(|it| it as i64)).ok_or_else(|| {
        de::Error::custom(format_args!("found {number}, expected a whole number of 64 bits"))
    })
}

fn known_format<'de, D: Deserializer<'de>>(deserializer: D) -> Result<(), D::Error> {
    match u64::deserialize(deserializer)? {
        super::FORMAT => Ok(()),
        other => Err(de::Error::custom(format_args!(
            "found format {other}, expected {}; a newer lbcert may read it",
            super::FORMAT
        ))),
    }
}

fn problem<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Problem, D::Error> {
    let name = String::deserialize(deserializer)?;
    Problem::ALL.into_iter().find(|it| it.name() == name).ok_or_else(|| {
        let known = Problem::ALL.map(Problem::name).join(", ");
        de::Error::custom(format_args!("found {}, expected one of {known}", quote(&name)))
    })
}

fn named<'de, D, T>(deserializer: D) -> Result<Option<T>, D::Error>
where
    D: Deserializer<'de>,
    T: FromStr<Err = String>,
{
    let parse = |name: String| {
        let fault =
            |expected| de::Error::custom(format_args!("found {}, {expected}", quote(&name)));
        name.parse().map_err(fault)
    };
    Option::deserialize(deserializer)?.map(parse).transpose()
}
