//! What is asked.

use std::path::PathBuf;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::data::{Encoding, Format, Layout, Separator, quote};
use super::error::{Error, Result};
use super::formats::{Limits, Options};
use crate::{Cost, GraphClass, Topology};

/// Declares each problem with its name in requests and certificates.
macro_rules! problems {
    ($($problem:ident = $name:literal,)*) => {
        /// A question about a matrix or a graph.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Problem {
            $(#[doc = concat!("`\"", $name, "\"`")] $problem,)*
        }

        impl Problem {
            const ALL: &[Self] = &[$(Self::$problem),*];

            /// Its name in requests and certificates.
            pub fn name(self) -> &'static str {
                match self { $(Self::$problem => $name,)* }
            }
        }
    };
}

problems! {
    C1p = "c1p",
    Circular = "circular",
    Tree = "tree",
    Conflicts = "conflicts",
    Repair = "repair",
    Interval = "interval",
    UnitInterval = "unit-interval",
    Chordal = "chordal",
    Fit = "fit",
    DropColumns = "drop-columns",
    DropVertices = "drop-vertices",
    GenomeTree = "genome-tree",
    GenomeConflicts = "genome-conflicts",
    GenomeRepair = "genome-repair",
}

impl Problem {
    /// Each problem about a matrix that has a form for genomes, with that form.
    const FOR_GENOMES: [[Self; 2]; 3] = [
        [Self::Tree, Self::GenomeTree],
        [Self::Conflicts, Self::GenomeConflicts],
        [Self::Repair, Self::GenomeRepair],
    ];

    pub(crate) fn is_about_genome(self) -> bool {
        Self::FOR_GENOMES.iter().any(|it| it[1] == self)
    }
}

impl FromStr for Problem {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL.iter().copied().find(|it| it.name() == name).ok_or_else(|| {
            let known = Vec::from_iter(Self::ALL.iter().map(|it| it.name()));
            format!("expected one of {}", known.join(", "))
        })
    }
}

impl FromStr for Cost {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = [Self::Flips, Self::Gaps].into_iter().find(|it| it.name() == name);
        found.ok_or_else(|| "expected flips or gaps".into())
    }
}

impl GraphClass {
    fn name(self) -> &'static str {
        match self {
            Self::Interval => "interval",
            Self::UnitInterval => "unit",
            Self::Chordal => "chordal",
        }
    }
}

impl FromStr for GraphClass {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let all = [Self::Interval, Self::UnitInterval, Self::Chordal];
        let found = all.into_iter().find(|it| it.name() == name);
        found.ok_or_else(|| "expected interval, unit or chordal".into())
    }
}

impl Topology {
    fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Circular => "circular",
            Self::Rings => "rings",
        }
    }
}

impl FromStr for Topology {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found =
            [Self::Linear, Self::Circular, Self::Rings].into_iter().find(|it| it.name() == name);
        found.ok_or_else(|| "expected linear, circular or rings".into())
    }
}

/// What to do with a file. A field without a comment is the flag of that name in `docs/cli.md`.
///
/// It also parses from JSON, such as `{"problem": "repair", "exact": true}`. A setting that the
/// problem does not take is an error.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Request {
    /// The problem to solve. Exactly one of this and `certificate` must be set.
    pub problem: Option<Problem>,
    /// The name of a saved answer to check.
    pub certificate: Option<PathBuf>,

    pub format: Option<Format>,
    pub header: Option<bool>,
    pub row_labels: Option<bool>,
    pub separator: Option<Separator>,
    pub encoding: Option<Encoding>,
    pub skip: Option<u64>,
    pub label_columns: Option<u32>,
    /// The name of each column to ignore.
    pub ignore_column: Vec<String>,
    pub sheet: Option<String>,
    pub no_limits: bool,
    pub transpose: bool,
    /// The name of a file of weights.
    pub weights: Option<PathBuf>,

    /// This and the next two each turn a tree, conflicts or a repair into its form for genomes.
    pub circular: bool,
    pub rings: bool,
    pub telomeres: bool,
    pub signed: bool,
    pub odd_cycle: bool,
    pub asteroidal: bool,
    pub smallest: bool,
    pub list: Option<u64>,
    pub sample: Option<u64>,
    pub seed: Option<u64>,
    pub exact: bool,
    pub explain: bool,
    pub class: Option<GraphClass>,
    pub cost: Option<Cost>,
    pub effort: Option<u32>,
    pub prove: bool,
    /// The name of a file with an order of the columns.
    pub given: Option<PathBuf>,
    pub count: bool,
    pub strict: bool,
    /// The verdict of the graphs whose lines are copied.
    pub filter: Option<bool>,

    pub json: bool,
    /// Whether plain text has the escape codes of a terminal's colours.
    pub color: bool,
    /// Whether plain text stops long lists after a few lines.
    pub shorten: bool,
    /// This and the next four each ask for an [`Attachment`](super::Attachment).
    pub svg: bool,
    pub kept: bool,
    pub dropped: bool,
    pub anges_tree: bool,
    pub reordered: bool,
    pub no_title: bool,
}

/// Settings that exclude each other.
const RIVALS: [[&str; 2]; 10] = [
    ["circular", "rings"],
    ["circular", "telomeres"],
    ["transpose", "telomeres"],
    ["list", "sample"],
    ["count", "filter"],
    ["count", "svg"],
    ["count", "smallest"],
    ["filter", "smallest"],
    ["filter", "svg"],
    ["filter", "json"],
];

impl Request {
    /// Asks for the plain answer to `problem`.
    pub fn new(problem: Problem) -> Self {
        Self { problem: Some(problem), ..Self::default() }
    }

    /// The problem that is solved, and that the certificate names.
    pub(crate) fn task(&self) -> Option<Problem> {
        let is_for_genome = self.circular || self.rings || self.telomeres;
        let form =
            Problem::FOR_GENOMES.iter().find(|it| is_for_genome && Some(it[0]) == self.problem);
        form.map(|it| it[1]).or(self.problem)
    }

    /// Refuses a setting that is not among those `taken` by `task`, or that clashes with another.
    pub(crate) fn admit(&self, task: &str, taken: &[&[&str]]) -> Result<()> {
        macro_rules! given {
            ($($flag:ident)*; $($value:ident)*) => {
                [
                    $((stringify!($flag), self.$flag),)*
                    $((stringify!($value), self.$value.is_some()),)*
                ]
            };
        }
        let given = given!(
            transpose circular rings telomeres signed odd_cycle asteroidal smallest exact explain prove count strict
            json svg kept dropped anges_tree reordered;
            weights list sample seed class cost effort given filter
        );
        let (is_given, taken) = (|name| given.contains(&(name, true)), taken.concat());
        let fault = if let Some((stray, _)) = given.iter().find(|it| it.1 && !taken.contains(&it.0))
        {
            format!("\"{stray}\" does not apply to {task}")
        } else if let Some([a, b]) = RIVALS.iter().find(|[a, b]| is_given(a) && is_given(b)) {
            format!("\"{a}\" and \"{b}\" do not go together")
        } else {
            return Ok(());
        };
        Err(Error::Request(fault))
    }

    /// How to read the input: as this says, and where it is silent, as `known` does.
    pub(crate) fn options(&self, known: Layout) -> Options {
        let layout = Layout {
            format: self.format.or(known.format),
            header: self.header.or(known.header),
            row_labels: self.row_labels.or(known.row_labels),
            separator: self.separator.or(known.separator),
            encoding: self.encoding.or(known.encoding),
            skip: self.skip.unwrap_or(known.skip),
            label_columns: self.label_columns.or(known.label_columns),
            ignore_column: match self.ignore_column.is_empty() {
                true => known.ignore_column,
                false => self.ignore_column.clone(),
            },
            sheet: self.sheet.clone().or(known.sheet),
        };
        let limits = if self.no_limits { Limits::NONE } else { Limits::default() };
        let keep_text = self.kept || self.dropped || self.reordered;
        let undecided_is_free = self.problem == Some(Problem::Fit);
        Options { layout, limits, keep_text, undecided_is_free, telomeres: self.telomeres }
    }
}

impl FromStr for Request {
    type Err = Error;

    fn from_str(json: &str) -> Result<Self> {
        // serde would also take an array, with the fields by their places.
        let parsed = match json.trim_start().starts_with('{') {
            true => serde_json::from_str(json),
            false => Err(de::Error::custom("expected a JSON object")),
        };
        parsed.map_err(|error| Error::Request(format!("bad request: {error}")))
    }
}

/// In JSON, each of these is its name.
macro_rules! json_by_name {
    ($($type:ty),*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                to.serialize_str(self.name())
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                let name = String::deserialize(from)?;
                let fault = |expected| format!("found {}, {expected}", quote(&name));
                name.parse().map_err(fault).map_err(de::Error::custom)
            }
        }
    )*};
}
json_by_name!(Problem, Format, Separator, Encoding, Cost, GraphClass, Topology);
