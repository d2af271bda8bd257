//! Turns a saved answer's labels back into numbers, and hands it to the library's checkers.

mod graph;
mod matrix;

pub use graph::verify_graph;
pub use matrix::{Weights, verify_matrix};

use super::Saved;
use crate::answer::List;
use crate::read::{LabelIndex, Labels, quote};

/// Why a certificate was not accepted.
#[derive(Debug)]
pub enum Rejection {
    /// It claims something false.
    Wrong(String),
    /// It lacks this field, so there is nothing to judge.
    Missing(&'static str),
    Failed(lbcert::Error),
}

type Result<T> = std::result::Result<T, Rejection>;

impl From<lbcert::Error> for Rejection {
    fn from(error: lbcert::Error) -> Self {
        Self::Failed(error)
    }
}

/// What a right certificate proves, and which of its claims no checker covers.
#[derive(Debug)]
pub struct Accepted {
    pub proven: String,
    pub unverified: Vec<&'static str>,
}

impl Accepted {
    pub fn fully(proven: impl Into<String>) -> Self {
        Self { proven: proven.into(), unverified: Vec::new() }
    }
}

fn require(condition: bool, fault: impl FnOnce() -> String) -> Result<()> {
    if condition { Ok(()) } else { Err(Rejection::Wrong(fault())) }
}

/// Gives a checker's refusal its words.
fn judged(verdict: std::result::Result<(), lbcert::Error>, fault: &str) -> Result<()> {
    match verdict {
        Err(lbcert::Error::BadCertificate) => Err(Rejection::Wrong(fault.to_owned())),
        verdict => Ok(verdict?),
    }
}

fn take<T>(field: &mut Option<T>, name: &'static str) -> Result<T> {
    field.take().ok_or(Rejection::Missing(name))
}

/// The verdict, unless the certificate holds the proof of the opposite one.
fn verdict(saved: &Saved, proves_yes: bool, proves_no: bool) -> Result<bool> {
    let holds = saved.holds.ok_or(Rejection::Missing("holds"))?;
    let contradiction = || format!("\"holds\" is {holds}, but it carries a proof of the opposite");
    require(if holds { !proves_no } else { !proves_yes }, contradiction)?;
    Ok(holds)
}

/// A proof's field that nothing has taken would pass unverified.
fn require_nothing_left(saved: &Saved) -> Result<()> {
    match saved.leftover() {
        Some(field) => Err(Rejection::Wrong(format!("\"{field}\" is no part of such an answer"))),
        None => Ok(()),
    }
}

/// The rows, columns or vertices of the file, by label.
struct Axis<'a> {
    index: LabelIndex<'a>,
    thing: &'static str,
}

impl<'a> Axis<'a> {
    fn new(labels: &'a Labels, thing: &'static str) -> Self {
        Self { index: labels.index(), thing }
    }

    fn one(&self, label: &str) -> Result<u32> {
        let unknown =
            || Rejection::Wrong(format!("the file has no {} {}", self.thing, quote(label)));
        self.index.get(label).ok_or_else(unknown)
    }

    fn all(&self, labels: &[Box<str>]) -> Result<List> {
        labels.iter().map(|label| self.one(label)).collect()
    }
}

fn family<T: Copy + std::fmt::Display>(all: &[T], name: &str) -> Result<T> {
    let unknown = || Rejection::Wrong(format!("there is no family {}", quote(name)));
    all.iter().copied().find(|it| it.to_string() == name).ok_or_else(unknown)
}

/// Lists stored end to end.
fn lists(each: impl Iterator<Item = Result<List>>) -> Result<lbcert::Lists<List>> {
    let (mut starts, mut items) = (vec![0], Vec::new());
    for list in each {
        items.extend(list?);
        starts.push(u32::try_from(items.len()).map_err(|_| lbcert::Error::TooLarge)?);
    }
    Ok(lbcert::Lists { starts, items })
}
