//! A certificate as its JSON spells it. The same types are written and read back, and nothing in
//! one that was read is trusted.

use std::borrow::Cow;
use std::ops::Not;

use serde::de::{self, Deserializer};
use serde::{Deserialize, Serialize};

use super::names::{Child, Name, Names, Orders};
use crate::app::data::{Encoding, Format, Graph, Labels, Layout, Matrix, Report, Separator};
use crate::app::request::Problem;
use crate::{Cost, END, GenomeWitness, GraphClass, Topology};

/// The value of `"format"`.
pub const FORMAT: u64 = 1;

/// Declares the fields that prove something. Each is written only if it is set, in this order.
macro_rules! certificate {
    ($($(#[$attribute:meta])* $field:ident: $type:ty,)*) => {
        /// Fields that this version does not know are ignored.
        #[derive(Serialize, Deserialize)]
        #[serde(expecting = "an object that lbcert wrote with --json")]
        pub struct Certificate<'a> {
            #[serde(deserialize_with = "known_format")]
            format: u64,
            pub problem: Problem,
            #[serde(default, deserialize_with = "nullable")]
            pub input: Input<'a>,
            #[serde(skip_serializing_if = "Option::is_none")]
            pub holds: Option<bool>,
            $(
                $(#[$attribute])*
                #[serde(skip_serializing_if = "Option::is_none")]
                pub $field: Option<$type>,
            )*
        }

        impl<'a> Certificate<'a> {
            pub fn new(problem: Problem, input: Input<'a>) -> Self {
                Self { format: FORMAT, problem, input, holds: None, $($field: None),* }
            }

            /// The name of a field that is still set.
            pub fn leftover(&self) -> Option<&'static str> {
                None$(.or(self.$field.as_ref().map(|_| stringify!($field))))*
            }
        }
    };
}

certificate! {
    topology: Topology,
    telomeres: Vec<Name<'a>>,
    conflicts: Vec<Conflict<'a>>,
    cost: Cost,
    class: GraphClass,
    order: Names<'a>,
    #[serde(skip_deserializing)]
    count: u64,
    /// The cost of a fit, or the number of graphs beside `count`.
    total: serde_json::Value,
    changes: Vec<Change<'a>>,
    segments: Vec<Whole>,
    regions: Vec<Names<'a>>,
    /// Places among the regions.
    rings: Vec<Whole>,
    tucker: Tucker<'a>,
    odd_cycle: Vec<Step<'a>>,
    nodes: Vec<Node<'a>>,
    /// A tree without columns has the root `null`.
    root: Option<Child<'a>>,
    orders: Cow<'a, str>,
    #[serde(skip_deserializing)]
    seed: u64,
    list: Orders<'a>,
    sample: Orders<'a>,
    dropped: Vec<Dropped<'a>>,
    dropped_weight: f64,
    lower_bound: f64,
    optimal: bool,
    given: Given<'a>,
    packing: Vec<Share<'a>>,
    branching: Branching<'a>,
    intervals: Vec<Interval<'a>>,
    elimination: Names<'a>,
    cliques: Vec<Names<'a>>,
    obstruction: Obstruction<'a>,
    asteroidal: Asteroidal<'a>,
    smallest: Smallest,
}

/// How the file was read.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, expecting = "an object")]
pub struct Input<'a> {
    /// It only informs the reader, so a saved one may be anything.
    #[serde(deserialize_with = "text_or_nothing")]
    pub file: Cow<'a, str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    format: Option<Format>,
    #[serde(skip_serializing_if = "Option::is_none")]
    separator: Option<Separator>,
    #[serde(skip_serializing_if = "Option::is_none")]
    encoding: Option<Encoding>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weights: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transpose: Option<bool>,
    /// Whether the rows marked T were read.
    #[serde(skip_serializing_if = "Not::not", deserialize_with = "nullable")]
    pub telomeres: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    header: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row_labels: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    skip: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    label_columns: Option<u32>,
    #[serde(skip_serializing_if = "Vec::is_empty", deserialize_with = "nullable")]
    ignore_column: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<String>,
}

impl Input<'_> {
    pub fn of(report: &Report) -> Self {
        let layout = report.layout.clone();
        Self {
            file: report.file.clone().into(),
            format: layout.format,
            separator: layout.separator,
            encoding: layout.encoding,
            weights: None,
            transpose: None,
            telomeres: false,
            header: layout.header,
            row_labels: layout.row_labels,
            skip: Some(layout.skip).filter(|&lines| lines > 0),
            label_columns: layout.label_columns,
            ignore_column: layout.ignore_column,
            sheet: layout.sheet,
        }
    }

    pub fn of_matrix(matrix: &Matrix) -> Self {
        let weights = matrix.weights_file.clone().map(Cow::from);
        let (transpose, telomeres) = (Some(matrix.transposed), matrix.telomeres.is_some());
        Self { weights, transpose, telomeres, ..Self::of(&matrix.report) }
    }

    pub fn of_graph(graph: &Graph) -> Self {
        Self { weights: graph.weights_file.clone().map(Cow::from), ..Self::of(&graph.report) }
    }

    pub fn layout(&self) -> Layout {
        Layout {
            format: self.format,
            header: self.header,
            row_labels: self.row_labels,
            separator: self.separator,
            encoding: self.encoding,
            skip: self.skip.unwrap_or(0),
            label_columns: self.label_columns,
            ignore_column: self.ignore_column.clone(),
            sheet: self.sheet.clone(),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Tucker<'a> {
    pub family: Cow<'a, str>,
    pub rows: Names<'a>,
    /// `null` is the end of a chromosome.
    pub columns: Vec<Option<Name<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pivot: Option<Name<'a>>,
}

impl<'a> Tucker<'a> {
    pub fn of(tucker: &'a crate::Tucker<Vec<u32>>, matrix: &'a Matrix) -> Self {
        let column =
            |&column: &u32| (column != END).then_some(Name::Of(&matrix.column_labels, column));
        Self {
            family: tucker.family.name().into(),
            rows: Names::Of(&matrix.row_labels, &tucker.rows),
            columns: tucker.columns.iter().map(column).collect(),
            pivot: None,
        }
    }

    pub fn with_pivot(witness: &'a GenomeWitness<Vec<u32>>, matrix: &'a Matrix) -> Self {
        let pivot = witness.pivot.map(|column| Name::Of(&matrix.column_labels, column));
        Self { pivot, ..Self::of(&witness.tucker, matrix) }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Step<'a> {
    pub pair: [Name<'a>; 2],
    pub row: Option<Name<'a>>,
}

#[derive(Serialize, Deserialize)]
pub struct Node<'a> {
    pub kind: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub circular: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub apart: bool,
    /// `null` is the end of a chromosome.
    pub children: Vec<Option<Child<'a>>>,
}

#[derive(Serialize, Deserialize)]
pub struct Conflict<'a> {
    pub rows: Names<'a>,
    pub tucker: Tucker<'a>,
}

/// It has one of the three labels.
#[derive(Default, Serialize, Deserialize)]
pub struct Dropped<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<Name<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<Name<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertex: Option<Name<'a>>,
    pub weight: f64,
    #[serde(flatten)]
    pub reason: Witness<'a>,
}

/// At most one field is set.
#[derive(Default, Serialize, Deserialize)]
pub struct Witness<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tucker: Option<Box<Tucker<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obstruction: Option<Box<Obstruction<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub star: Option<Box<Star<'a>>>,
}

impl<'a> From<Tucker<'a>> for Witness<'a> {
    fn from(tucker: Tucker<'a>) -> Self {
        Self { tucker: Some(tucker.into()), ..Self::default() }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Star<'a> {
    pub rows: Names<'a>,
    pub columns: Names<'a>,
}

/// The proof that [`crate::Step`] describes.
#[derive(Serialize, Deserialize)]
pub struct Branching<'a> {
    pub witnesses: Vec<Witness<'a>>,
    /// The first of each pair hands its weight to the second.
    pub twins: Vec<[Name<'a>; 2]>,
    pub parts: Vec<Part<'a>>,
}

#[derive(Serialize, Deserialize)]
pub struct Part<'a> {
    pub least: f64,
    /// The nodes, depth first.
    pub tree: Vec<Case<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "expected a label, or a list of [witness, share] pairs")]
pub enum Case<'a> {
    Branch(Name<'a>),
    /// Places among the witnesses, each with its share.
    Leaf(Vec<(Whole, f64)>),
}

#[derive(Serialize, Deserialize)]
pub struct Change<'a> {
    pub row: Name<'a>,
    pub column: Name<'a>,
    pub to: Whole,
}

#[derive(Serialize, Deserialize)]
pub struct Given<'a> {
    pub order: Names<'a>,
    pub total: f64,
}

#[derive(Serialize, Deserialize)]
pub struct Share<'a> {
    #[serde(flatten)]
    pub witness: Witness<'a>,
    pub share: f64,
}

#[derive(Serialize, Deserialize)]
pub struct Whole(#[serde(deserialize_with = "whole")] pub i64);

#[derive(Serialize, Deserialize)]
pub struct Interval<'a> {
    pub vertex: Name<'a>,
    #[serde(deserialize_with = "whole")]
    pub left: i64,
    #[serde(deserialize_with = "whole")]
    pub right: i64,
}

#[derive(Serialize, Deserialize)]
pub struct Obstruction<'a> {
    pub family: Cow<'a, str>,
    pub vertices: Names<'a>,
}

impl<'a> Obstruction<'a> {
    pub fn of(found: &'a crate::Obstruction<impl AsRef<[u32]>>, labels: &'a Labels) -> Self {
        let vertices = Names::Of(labels, found.vertices.as_ref());
        Self { family: found.family.name().into(), vertices }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Asteroidal<'a> {
    pub triple: [Name<'a>; 3],
    pub paths: [Names<'a>; 3],
}

/// Its fields are in an object of their own, which a `check` that does not know it passes over.
#[derive(Serialize, Deserialize)]
pub struct Smallest {
    pub lower_bound: Whole,
    pub optimal: bool,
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

fn known_format<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
    match u64::deserialize(deserializer)? {
        FORMAT => Ok(FORMAT),
        other => Err(de::Error::custom(format_args!(
            "found format {other}, expected {}; a newer lbcert may read it",
            FORMAT
        ))),
    }
}

fn text_or_nothing<'de, D: Deserializer<'de>>(from: D) -> Result<Cow<'static, str>, D::Error> {
    Ok(serde_json::Value::deserialize(from)?.as_str().unwrap_or_default().to_owned().into())
}
