//! What `tree`, `conflicts` and `repair` share for rings, telomeres and signed markers.

use crate::Topology;
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Axis, Judged, require, take};
use crate::app::certificate::names::Name;
use crate::app::data::{Matrix, Signs, count, quote};
use crate::app::error::{Error, Result};
use crate::app::host::Job;
use crate::app::render::svg;
use crate::app::request::Problem;

/// The settings of a request that are about a genome.
pub const SETTINGS: &[&str] = &["circular", "rings", "telomeres", "signed"];

/// Makes `matrix` the genome that the request asks about.
pub fn prepare(matrix: &mut Matrix, job: &mut Job) -> Result<()> {
    let request = job.request;
    if request.task().is_some_and(Problem::is_about_genome) {
        matrix.topology = Some(match (request.circular, request.rings) {
            (true, _) => Topology::Circular,
            (false, true) => Topology::Rings,
            (false, false) => Topology::Linear,
        });
    }
    if request.circular {
        warn_of_unused_columns(matrix, job);
    }
    let file = &matrix.report.file;
    match &matrix.telomeres {
        None if request.telomeres => {
            let fault = "--telomeres needs an acs file, in which a T marks a telomere row";
            return Err(Error::File(format!("{file}: {fault}")));
        }
        Some(marks) if !marks.contains(&true) => {
            job.warn(&format!("{file}: no row is marked T, so --telomeres changes nothing"));
        }
        None | Some(_) => {}
    }
    if request.signed { sign(matrix) } else { Ok(()) }
}

/// A column in no row has to go somewhere, and no row may wrap past it.
pub fn warn_of_unused_columns(matrix: &Matrix, job: &mut Job) {
    let mut is_used = vec![false; matrix.columns as usize];
    matrix.entries.iter().for_each(|&column| is_used[column as usize] = true);
    if let Some(first) = is_used.iter().position(|&used| !used) {
        let unused = count(is_used.iter().filter(|&&used| !used).count(), "column");
        let label = quote(&matrix.column_labels.get(first as u32));
        job.warn(&format!(
            "a column that is in no row cuts the circle, and the file has {unused} of \
             that kind, such as {label}"
        ));
    }
    if matrix.unused_markers > 0 && !matrix.transposed {
        job.warn(&format!(
            "a marker that is a 1 in no row would cut the circle, so {} of that kind took no part",
            count(matrix.unused_markers, "marker")
        ));
    }
}

pub fn sign(matrix: &mut Matrix) -> Result<()> {
    let signs = Signs::of(matrix.view(), &matrix.column_labels);
    matrix.signs = Some(signs.map_err(|it| it.in_file(&matrix.report.file))?);
    Ok(())
}

/// Fails if signed markers have come apart, since their ties are `dropped`.
pub fn require_signs(matrix: &Matrix, dropped: &[u32]) -> Result<()> {
    let Some(signs) = &matrix.signs else { return Ok(()) };
    let kept = (0..matrix.rows()).filter(|row| dropped.binary_search(row).is_err());
    let lack = "a tie that the repair drops, and that needs more weight";
    let tied = signs.require_tied(kept.map(|row| matrix.row(row)), &matrix.column_labels, lack);
    Ok(tied.map_err(|it| it.in_file(&matrix.report.file))?)
}

/// Writes down what was asked.
pub fn save<'a>(matrix: &'a Matrix, to: &mut Certificate<'a>) {
    to.topology = matrix.topology;
    to.telomeres = matrix.telomeres.as_ref().map(|marks| {
        let marked = (0..).zip(marks).filter(|it| *it.1);
        marked.map(|(row, _)| Name::Of(&matrix.row_labels, row)).collect()
    });
}

/// The question of a saved answer about a genome.
pub struct Question {
    /// In words, to go on a sentence.
    phrase: String,
    /// Whether there are telomere rows for which the file does not vouch.
    has_own_marks: bool,
}

impl Question {
    /// Takes it out of `saved`, and makes `matrix` that genome.
    pub fn restore(saved: &mut Certificate, matrix: &mut Matrix) -> Judged<Self> {
        let topology = take(&mut saved.topology, "topology")?;
        let (rows, mut marks) =
            (Axis::new(&matrix.row_labels, "row"), vec![false; matrix.rows() as usize]);
        let listed = saved.telomeres.take();
        for name in listed.iter().flatten() {
            marks[rows.one(name)? as usize] = true;
        }
        let marked = marks.iter().filter(|&&it| it).count();
        let fault = "\"telomeres\" are not the rows that the file marks with T";
        require(matrix.telomeres.as_ref().is_none_or(|own| *own == marks), || fault.into())?;
        let fault = "a circle has no ends, so it can have no \"telomeres\"";
        require(topology != Topology::Circular || marked == 0, || fault.into())?;

        let has_own_marks = matrix.telomeres.is_none() && marked > 0;
        (matrix.topology, matrix.telomeres) = (Some(topology), listed.map(|_| marks));
        Ok(Self { phrase: setting(matrix).unwrap_or_default(), has_own_marks })
    }

    pub fn qualify(self, accepted: &mut Accepted) {
        if !self.phrase.is_empty() {
            accepted.proven = format!("{}, {}", self.phrase, accepted.proven);
        }
        if self.has_own_marks {
            accepted
                .leave(&["telomeres"], "which rows are telomere rows, since the file marks none");
        }
    }
}

/// What the columns lie on, in words; `None` for a plain line.
pub fn setting(matrix: &Matrix) -> Option<String> {
    let marked = matrix.telomeres.iter().flatten().filter(|&&it| it).count();
    let ends = (marked > 0).then(|| format!("with {}", count(marked, "telomere row")));
    let shape = match matrix.topology? {
        Topology::Linear => return ends,
        Topology::Circular => "on one circle",
        Topology::Rings => "on rings",
    };
    Some(ends.map_or(shape.into(), |ends| format!("{shape} and {ends}")))
}

/// What an order does for `rows` that it suits, to end a sentence.
pub fn suits(matrix: &Matrix, rows: &str) -> String {
    let round = match matrix.topology {
        None | Some(Topology::Linear) => "",
        Some(Topology::Circular) => " round a circle",
        Some(Topology::Rings) => " round its ring",
    };
    let ends = match matrix.genome().telomeres.any() {
        true => format!(", and {} telomere row is at an end", rows.replace("other", "kept")),
        false => String::new(),
    };
    format!("{rows} row's ones are together{round}{ends}")
}

/// The start of a picture's caption.
pub fn caption(matrix: &Matrix) -> String {
    let size = svg::matrix::size(matrix);
    setting(matrix).map_or(size.clone(), |setting| format!("{size}, {setting}"))
}
