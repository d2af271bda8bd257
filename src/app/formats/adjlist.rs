//! A vertex and its neighbours on each line: `v u w`, or `v: u w`.

use foldhash::{HashMap, HashSet};

use super::counts::Counts;
use super::definition::{Definition, Reads, Rule};
use super::input::{Input, Want};
use super::sheet::Sheet;
use super::sheet::list::NO_LABEL_COLUMNS;
use super::sheet::record::Record;
use super::sheet::survey::mostly;
use super::text::lines::Sample;
use super::text::marked::{MARKS, Marked, is_marked_label};
use super::text::words::{SEMICOLONS, unquote, with_doubled_quotes};
use crate::app::data::{Error, Graph, Interner, Labels, Result, quote, warn_of_lookalikes};

pub const FORMAT: Definition = Definition {
    extensions: &["adjlist"],
    evidence: &[
        Rule {
            name: "names with colons, which its lines list in turn",
            example: "a: b c\nb: a\nc: a\n",
            test: |sample, want| {
                want == Want::Graph && has_colons(sample) && lists_its_names(sample)
            },
        },
        Rule {
            name: "the header of NetworkX's adjacency lists",
            example: "#save.py\n# GMT Thu Mar  7 12:53:51 2024\n# \n0 1 2\n1\n2\n",
            test: |sample, _| {
                sample
                    .text
                    .lines()
                    .nth(1)
                    .is_some_and(|it| it.starts_with("# GMT ") && it.contains(':'))
            },
        },
    ],
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("adjlist", Reads::Graph(read))
};

/// The vertex before the colon, and the words after it. The colon need not have a space after it.
fn split_at_colon(line: &str) -> Option<(&str, impl Iterator<Item = &str> + Clone)> {
    let line = line.trim();
    let first = SEMICOLONS.split(line).word();
    let colon = match first.strip_suffix(':') {
        Some(vertex) if line.starts_with(first) => vertex.len(),
        _ => line
            .find(':')
            .filter(|&it| it > 0 && !line[..it].trim_end().contains([' ', '\t', ',']))?,
    };
    let rest = &line[colon + 1..];
    // Python prints each list in brackets, and each name in single quotes.
    let marks: &[char] = if rest.trim_start().starts_with('[') { &['[', ']', '\''] } else { &[] };
    let others = SEMICOLONS.split(rest).take_while(|&it| it != "#");
    let others = others.map(move |it| it.trim_matches(marks)).filter(|it| !it.is_empty());
    // In "GO:1 GO:2", the colons are parts of labels.
    (colon + 1 == first.len() || !rest.contains(':')).then(|| (line[..colon].trim_end(), others))
}

pub fn has_colons(sample: &Sample) -> bool {
    let lines = sample.content(&MARKS);
    lines.clone().next().is_some() && mostly(lines, |it| split_at_colon(it).is_some())
}

/// Whether the members are vertices too. The rows of named sets are other things than their columns.
fn lists_its_names(sample: &Sample) -> bool {
    let lines = || sample.content(&MARKS).filter_map(split_at_colon);
    let names = HashSet::from_iter(lines().map(|it| it.0));
    let is_name = |it: &str| names.contains(it);
    let members = || lines().flat_map(|it| it.1);
    let is_numbers = || names.iter().copied().chain(members()).all(|it| it.parse::<u64>().is_ok());
    let loops = lines().filter(|(name, members)| members.clone().any(|it| it == *name)).count();
    // In "1:100 2", the colon may be a part of a label, so it takes more.
    let is_glued = !sample.content(&MARKS).any(|it| it.contains(": ") || it.contains(":\t"));
    let is_closed = match is_glued {
        true => 4 * members().filter(|it| is_name(it)).count() > 3 * members().count(),
        false => members().any(is_name) || !sample.complete && is_numbers(),
    };
    is_closed && 2 * loops < names.len()
}

/// Whether lines without colons list each edge from both ends, as far as the sample goes.
pub fn is_mirrored(records: &[Record], complete: bool) -> bool {
    let lines: HashMap<&str, HashSet<&str>> = records
        .iter()
        .map(|it| (it.get(0), it.fields(1).filter(|it| !it.is_empty()).collect()))
        .collect();
    let arcs = || lines.iter().flat_map(|(&u, others)| others.iter().map(move |&v| (u, v)));
    lines.len() == records.len()
        && arcs().any(|(_, v)| lines.contains_key(v))
        && arcs().all(|(u, v)| u != v && lines.get(v).map_or(!complete, |back| back.contains(u)))
}

/// The labels pushed, and where each line's labels start among them.
#[derive(Default)]
struct Lists {
    labels: Interner,
    starts: Vec<usize>,
}

impl Lists {
    fn add_fields(&mut self, record: &Record) -> Result<()> {
        if record.get(0).is_empty() {
            return Err(Error::found("a blank field", "a vertex").at(record.line));
        }
        if record.get(1).starts_with('{') {
            let expected = "neighbours, not NetworkX's multiline lists; use its write_adjlist";
            return Err(Error::unexpected(record.get(1), expected).at(record.line));
        }
        if matches!(record.get(1), "->" | "--" | "=>" | "-") {
            return Err(Error::unexpected(record.get(1), "a neighbour, or a colon").at(record.line));
        }
        self.starts.push(self.labels.pushed());
        self.labels.push(record.get(0))?;
        let others = record.fields(1).take_while(|&it| it != "#");
        others.filter(|it| !it.is_empty()).try_for_each(|it| self.labels.push(it))
    }

    fn add_words(&mut self, line: &str) -> Result<()> {
        let line = with_doubled_quotes(line);
        let expected = "a vertex, a colon and its neighbours, as on the other lines";
        let (vertex, others) =
            split_at_colon(&line).ok_or_else(|| Error::unexpected(&line, expected))?;
        self.starts.push(self.labels.pushed());
        [vertex].into_iter().chain(others).try_for_each(|it| self.labels.push(&unquote(it)?))
    }

    /// The labels, and two ends for each edge.
    fn finish(self, is_one_each: bool) -> Result<(Labels, Vec<u32>)> {
        let (labels, ids) = self.labels.finish()?;
        let mut has_line = vec![false; labels.len() as usize];
        let mut ends = Vec::with_capacity(2 * (ids.len() - self.starts.len()));
        for (&start, end) in
            self.starts.iter().zip(self.starts.iter().copied().skip(1).chain([ids.len()]))
        {
            let (vertex, others) = (ids[start], &ids[start + 1..end]);
            if is_one_each && std::mem::replace(&mut has_line[vertex as usize], true) {
                let found = format!("two lines for vertex {}", quote(&labels.get(vertex)));
                return Err(Error::found(found, "one graph; save each in a file of its own"));
            }
            ends.extend(others.iter().flat_map(|&other| [vertex, other]));
        }
        Ok((labels, ends))
    }
}

fn read(mut input: Input) -> Result<Graph> {
    let mut lists = Lists::default();
    let layout = &input.options.layout;
    if layout.label_columns.is_some() {
        return Err(Error::new(NO_LABEL_COLUMNS));
    }
    let sample = input.lines.sample()?;
    let has_colons = layout.ignore_column.is_empty() && has_colons(&sample);
    let first = sample.content(&MARKS).next().filter(|_| layout.header.is_none());
    let counts = first.and_then(|line| Counts::of(0, SEMICOLONS.split(line)));
    if has_colons {
        read_words(&mut input, &mut lists)?;
    } else {
        read_fields(&mut input, &mut lists)?;
    }
    let lines = lists.starts.len() as u64;
    let (labels, ends) = lists.finish(has_colons)?;
    let mut report = input.finish();
    warn_of_lookalikes(&labels, "vertices", &mut report);
    let mut graph = Graph::new(ends, labels, report)?;
    // If the line is a count, it has added at most one edge.
    if let Some(&[vertices, edges]) = counts.as_ref().map(|it| &it.numbers[..])
        && vertices == lines - 1
        && (graph.edges() as u64).checked_sub(edges).is_some_and(|added| added <= 1)
        && lines > 3
    {
        let message = "the first line seems to count what follows; give --header if it does";
        graph.report.warn(None, message);
    }
    Ok(graph)
}

fn read_words(input: &mut Input, lists: &mut Lists) -> Result<()> {
    let mut marked = Marked::default();
    input.lines.for_each(|number, line| match line.trim_start() {
        line if is_marked_label(line) => marked.add(number, line),
        line if line.is_empty() || line.starts_with(MARKS) => Ok(()),
        line => lists.add_words(line),
    })?;
    let labels = |line: &str| {
        let (vertex, others) = split_at_colon(line)?;
        Some([vertex].into_iter().chain(others).map(str::to_owned).collect())
    };
    let late = marked.settle(labels, lists.labels.seen()?, u64::MAX, &mut input.report);
    late.into_iter()
        .try_for_each(|(number, line)| lists.add_words(line).map_err(|it| it.at(number)))
}

fn read_fields(input: &mut Input, lists: &mut Lists) -> Result<()> {
    let mut splitter = Sheet::sample(input)?.start(input, None)?;
    let mut is_header = input.options.layout.header == Some(true);
    let mut record = Record::default();
    while splitter.read(&mut input.lines, &mut record)? {
        if !record.comment && !std::mem::take(&mut is_header) {
            lists.add_fields(&record)?;
        }
    }
    let late = splitter.late_sets(lists.labels.seen()?, &mut input.report);
    late.iter().try_for_each(|record| lists.add_fields(record))
}
