//! Turns a saved answer's labels back into numbers, and says why one is refused.

use super::fields::{self, Certificate};
use super::names::{Name, Names};
use crate::app::data::{LabelIndex, Labels, Matrix, quote};
use crate::app::render::List;
use crate::{
    END, Error, GenomeWitness, Lists, Obstruction, ObstructionFamily, Tucker, TuckerFamily,
};

/// Why a certificate was not accepted.
#[derive(Debug)]
pub enum Rejection {
    /// It claims something false.
    Wrong(String),
    /// It lacks this field, so there is nothing to judge.
    Missing(&'static str),
    Failed(Error),
}

pub type Judged<T> = Result<T, Rejection>;

impl From<Error> for Rejection {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// What a right certificate proves, and which of its claims no checker covers.
#[derive(Debug)]
pub struct Accepted {
    pub proven: String,
    /// The claims by their names in JSON, and in words.
    pub unverified: Vec<&'static str>,
    pub caveats: Vec<&'static str>,
    /// For a fit or a repair, the bound that is proven.
    pub lower_bound: Option<f64>,
}

impl Accepted {
    pub fn fully(proven: impl Into<String>) -> Self {
        Self {
            proven: proven.into(),
            unverified: Vec::new(),
            caveats: Vec::new(),
            lower_bound: None,
        }
    }

    /// Notes what is not proven. `claims` is empty if the certificate does not claim it either.
    pub fn leave(&mut self, claims: &[&'static str], caveat: &'static str) {
        self.unverified.extend(claims);
        self.caveats.push(caveat);
    }

    /// Notes that nothing costs less than `proven`, and what that leaves open about an answer that
    /// costs `total`. `doubt` is the caveat if all that is claimed is proven, but less than `total`.
    pub fn bound(&mut self, proven: f64, total: f64, claims: Optimality, doubt: &'static str) {
        self.lower_bound = Some(proven);
        if reaches(proven, total) {
            return;
        }
        match (claims.lower_bound.is_some_and(|it| !reaches(proven, it)), claims.is_optimal) {
            (true, true) => self
                .leave(&["lower_bound", "optimal"], "optimality: \"lower_bound\" and \"optimal\""),
            (false, true) => self.leave(&["optimal"], "optimality: \"optimal\""),
            (true, false) => {
                self.leave(&["lower_bound"], "optimality: \"lower_bound\", beyond what is proven")
            }
            (false, false) => self.leave(&[], doubt),
        }
    }
}

/// What a fit or a repair claims about all others.
#[derive(Clone, Copy)]
pub struct Optimality {
    pub lower_bound: Option<f64>,
    pub is_optimal: bool,
}

impl Optimality {
    pub fn take(saved: &mut Certificate) -> Self {
        let is_optimal = saved.optimal.take() == Some(true);
        Self { lower_bound: saved.lower_bound.take(), is_optimal }
    }
}

pub fn require(condition: bool, fault: impl FnOnce() -> String) -> Judged<()> {
    if condition { Ok(()) } else { Err(Rejection::Wrong(fault())) }
}

/// Gives a checker's refusal its words.
pub fn judged<T>(verdict: Result<T, Error>, fault: &str) -> Judged<T> {
    match verdict {
        Err(Error::BadCertificate) => Err(Rejection::Wrong(fault.to_owned())),
        verdict => Ok(verdict?),
    }
}

/// A weight that was written with fewer digits may be slightly off.
pub fn is_close(claimed: f64, actual: f64) -> bool {
    (claimed - actual).abs() <= 1e-9 * actual
}

/// Two sums of the same weights may differ through rounding alone.
pub fn reaches(bound: f64, goal: f64) -> bool {
    const ROUNDING: f64 = 1e-12;
    bound >= goal * (1.0 - ROUNDING)
}

pub fn take<T>(field: &mut Option<T>, name: &'static str) -> Judged<T> {
    field.take().ok_or(Rejection::Missing(name))
}

/// The verdict, unless the certificate holds the proof of the opposite one.
pub fn verdict(saved: &Certificate, proves_yes: bool, proves_no: bool) -> Judged<bool> {
    let holds = saved.holds.ok_or(Rejection::Missing("holds"))?;
    let contradiction = || format!("\"holds\" is {holds}, but it carries a proof of the opposite");
    require(if holds { !proves_no } else { !proves_yes }, contradiction)?;
    Ok(holds)
}

/// A proof's field that nothing has taken would pass unverified.
pub fn require_nothing_left(saved: &mut Certificate) -> Judged<()> {
    // Released versions accept any "total" beside another answer.
    saved.total = None;
    match saved.leftover() {
        Some(field) => Err(Rejection::Wrong(format!("\"{field}\" is no part of such an answer"))),
        None => Ok(()),
    }
}

/// The rows, columns or vertices of the file, by label.
pub struct Axis<'a> {
    index: LabelIndex<'a>,
    thing: &'static str,
}

impl<'a> Axis<'a> {
    pub fn new(labels: &'a Labels, thing: &'static str) -> Self {
        Self { index: labels.index(), thing }
    }

    pub fn one(&self, name: &Name) -> Judged<u32> {
        self.find(&name.label())
    }

    pub fn all(&self, names: &Names) -> Judged<List> {
        names.labels().map(|label| self.find(&label)).collect()
    }

    pub fn obstruction(&self, found: &fields::Obstruction) -> Judged<Obstruction<List>> {
        let family = family(ObstructionFamily::ALL, &found.family)?;
        Ok(Obstruction { family, vertices: self.all(&found.vertices)? })
    }

    fn find(&self, label: &str) -> Judged<u32> {
        let unknown =
            || Rejection::Wrong(format!("the file has no {} {}", self.thing, quote(label)));
        self.index.get(label).ok_or_else(unknown)
    }
}

/// The matrix that a saved answer is compared with.
pub struct Lookup<'a> {
    pub matrix: &'a Matrix,
    pub rows: Axis<'a>,
    pub columns: Axis<'a>,
    pub weights: Weights,
}

/// What the input's weights are worth to a check.
#[derive(Clone, Copy, PartialEq)]
pub enum Weights {
    Known,
    /// They are from a file that only the certificate names, so no message may show them.
    Secret,
    /// The answer's weights came from a file that is not at hand.
    Unknown,
}

impl Weights {
    /// The end of a sentence on a wrong weight. It keeps the right one secret if it must.
    pub fn not(self, actual: f64, claimed: f64) -> String {
        match self {
            Self::Secret => format!("something other than {claimed}"),
            Self::Known | Self::Unknown => format!("{actual}, not {claimed}"),
        }
    }

    /// What a claimed share counts for. With no weights to compare it with, it must not matter.
    pub fn share(self, claimed: f64) -> Judged<f64> {
        require(claimed >= 0.0, || format!("a share cannot be {claimed}"))?;
        Ok(if self == Self::Unknown { 0.0 } else { claimed })
    }
}

impl<'a> Lookup<'a> {
    pub fn new(matrix: &'a Matrix, weights: Weights) -> Self {
        let (rows, columns) = (&matrix.row_labels, &matrix.column_labels);
        let (rows, columns) = (Axis::new(rows, "row"), Axis::new(columns, "column"));
        Self { matrix, rows, columns, weights }
    }

    /// A plain Tucker submatrix.
    pub fn tucker(&self, tucker: &fields::Tucker) -> Judged<Tucker<List>> {
        require(tucker.pivot.is_none(), || "only a problem about a circle has a pivot".into())?;
        Ok(self.witness(tucker)?.tucker)
    }

    /// Whether it may have its pivot or its ends is left to the checkers.
    pub fn witness(&self, saved: &fields::Tucker) -> Judged<GenomeWitness<List>> {
        let column = |name: &Option<Name>| name.as_ref().map(|it| self.columns.one(it)).transpose();
        let tucker = Tucker {
            family: family(&TuckerFamily::ALL, &saved.family)?,
            rows: self.rows.all(&saved.rows)?,
            columns: saved
                .columns
                .iter()
                .map(|it| Ok(column(it)?.unwrap_or(END)))
                .collect::<Judged<_>>()?,
        };
        Ok(GenomeWitness { tucker, pivot: column(&saved.pivot)? })
    }

    /// [`witness`](Self::witness) for a genome, and otherwise [`tucker`](Self::tucker).
    pub fn reason(&self, saved: &fields::Tucker) -> Judged<GenomeWitness<List>> {
        match self.matrix.topology {
            Some(_) => self.witness(saved),
            None => Ok(GenomeWitness { tucker: self.tucker(saved)?, pivot: None }),
        }
    }
}

fn family<T: Copy + std::fmt::Display>(all: &[T], name: &str) -> Judged<T> {
    let unknown = || Rejection::Wrong(format!("there is no family {}", quote(name)));
    all.iter().copied().find(|it| it.to_string() == name).ok_or_else(unknown)
}

/// Lists stored end to end.
pub fn lists(each: impl Iterator<Item = Judged<List>>) -> Judged<Lists<List>> {
    let (mut starts, mut items) = (vec![0], Vec::new());
    for list in each {
        items.extend(list?);
        starts.push(u32::try_from(items.len()).map_err(|_| Error::TooLarge)?);
    }
    Ok(Lists { starts, items })
}
