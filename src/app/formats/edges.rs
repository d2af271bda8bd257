//! An edge on each line, or a lone vertex.

use super::counts::Counts;
use super::definition::{Definition, Reads};
use super::input::{Input, Want};
use super::sheet::Sheet;
use super::sheet::list::{List, MISSING_LABEL, Reader, has_zero, lacks_label};
use super::sheet::record::Record;
use crate::app::data::{
    Error, Graph, Interner, Labels, Report, Result, Separator, Tally, warn_of_lookalikes,
};

pub const FORMAT: Definition = Definition {
    extensions: &["edges"],
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("edges", Reads::Graph(read))
};

fn read(mut input: Input) -> Result<Graph> {
    let sheet = Sheet::sample(&mut input)?;
    let list = List::of(&sheet, true);
    let mut reader = Reader::open(&mut input, &sheet, &list)?;
    let edges = || list.body().iter().filter(|it| it.width() > 1);
    let spaced_labels = edges().any(|it| it.fields(0).take(2).any(|it| it.contains(' ')));
    let mut edges = Edges { spaced_labels, may_weigh: reader.may_weigh(), ..Edges::default() };
    let mut record = Record::default();
    while reader.read(&mut input, &mut record)? {
        edges.add(&record, &reader)?;
    }
    let late = reader.revive(edges.labels.seen()?, &mut input.report);
    for record in late {
        edges.add(&record, &reader)?;
    }

    let has_first_line = input.options.layout.header.is_none() && reader.header.is_none();
    let is_guessed = input.is_guessed;
    let mut report = input.finish();
    report.warn_of(edges.headers, "a repeat of the header was skipped");
    report.warn_of(edges.missing, MISSING_LABEL);
    report.warn_of(edges.zeros, "a line counts as an edge though its third field is 0");
    let message = format!("a line without a {} was read as one vertex", reader.separator);
    report.warn_of(edges.unsplit, &message);
    report.warn_of(
        edges.uneven,
        "the number of words changes here, and only a line's first two are its edge; put labels \
         with spaces in quotes, pass over a title with --skip, or give --format adjlist if a line \
         lists a vertex's neighbours",
    );
    if edges.is_wider {
        report.note("fields after the second ignored");
    }
    let (labels, mut ends) = edges.labels.finish()?;
    warn_of_lookalikes(&labels, "vertices", &mut report);
    let lone = Vec::from_iter(edges.lone.iter().map(|&place| ends[place]));
    remove_places(&mut ends, &edges.lone);
    if is_guessed && edges.is_wider && are_adjacency_lists(&ends, &lone, labels.len()) {
        return Err(Error::new(
            "each line may hold a vertex and all its neighbours, or one edge and further fields; \
             give --format adjlist or --format edges",
        ));
    }
    if has_first_line {
        object_to_counts(&list.records, &labels, &ends, is_guessed, &mut report)?;
    }
    Graph::new(ends, labels, report)
}

#[derive(Default)]
struct Edges {
    labels: Interner,
    /// The places, among the labels pushed, of those that stood alone.
    lone: Vec<usize>,
    spaced_labels: bool,
    may_weigh: bool,
    first_width: Option<usize>,
    is_wider: bool,
    unsplit: Tally,
    uneven: Tally,
    headers: Tally,
    missing: Tally,
    zeros: Tally,
}

impl Edges {
    #[inline(always)]
    fn add(&mut self, record: &Record, reader: &Reader) -> Result<()> {
        let (u, v, width) = (record.get(0), record.get(1), record.width());
        if u.is_empty() && v.is_empty() {
            return Err(Error::found("two blank fields", "a vertex").at(record.line));
        }
        if u.is_empty() || v.is_empty() {
            let label = if u.is_empty() { v } else { u };
            if label.contains(|c| matches!(c, ',' | ';' | '\t') || c == ' ' && !self.spaced_labels)
            {
                self.unsplit.add(record.line);
            }
            self.lone.push(self.labels.pushed());
            return self.labels.push(label);
        }
        if reader.repeats_header(record) {
            self.headers.add(record.line);
            return Ok(());
        }
        self.is_wider |= width > 2;
        if lacks_label(record) {
            self.missing.add(record.line);
        }
        if self.may_weigh && width > 2 && u != v && has_zero(record) {
            self.zeros.add(record.line);
        }
        let width = if record.get(2).starts_with(['{', '#']) { 2 } else { width };
        if reader.separator == Separator::Space && *self.first_width.get_or_insert(width) != width {
            self.uneven.add(record.line);
        }
        self.labels.push(u)?;
        self.labels.push(v)
    }
}

/// Whether no vertex opens two lines, and one that has edges also stands alone. The first lines of
/// long adjacency lists can all look like edges with weights.
fn are_adjacency_lists(ends: &[u32], lone: &[u32], vertices: u32) -> bool {
    let mut has_line = vec![false; vertices as usize];
    lone.iter().for_each(|&vertex| has_line[vertex as usize] = true);
    ends.iter().any(|&vertex| has_line[vertex as usize])
        && ends.iter().step_by(2).all(|&it| !std::mem::replace(&mut has_line[it as usize], true))
}

/// The numbers of vertices and edges may stand on one line, or on one each.
fn object_to_counts(
    top: &[Record],
    labels: &Labels,
    ends: &[u32],
    is_guessed: bool,
    report: &mut Report,
) -> Result<()> {
    let alone = top.iter().take_while(|it| it.width() == 1).count();
    let Some(last) = top.get(alone.max(1) - 1).filter(|_| alone <= 2) else { return Ok(()) };
    let words = top[..alone.max(1)].iter().flat_map(|it| it.fields(0).take(it.width()));
    let later = ends.get(if alone == 0 { 2 } else { 0 }..).unwrap_or(&[]);
    let lines = later.len() as u64 / 2;
    // A lone number is at worst one more isolated vertex, which changes no verdict.
    let is_suspect = |it: &Counts| it.numbers.len() > 1 || is_guessed;
    match Counts::of(last.line, words).filter(is_suspect) {
        Some(counts) if counts.fit(Want::Graph, lines, labels, later) => {
            let flag = if alone == 0 { "--header".into() } else { format!("--skip {}", last.line) };
            let advice = format!("{flag} if it does, or --no-header if it is data");
            counts.object(lines, &advice, is_guessed, report)
        }
        _ => Ok(()),
    }
}

/// Removes the items at these increasing places.
fn remove_places(items: &mut Vec<u32>, places: &[usize]) {
    if !places.is_empty() {
        let (mut places, mut all) = (places.iter().copied().peekable(), 0..);
        items.retain(|_| all.next().is_some_and(|it| places.next_if_eq(&it).is_none()));
    }
}
