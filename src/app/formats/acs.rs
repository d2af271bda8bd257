//! ANGES's ancestral contiguous sets: `id|weight;species:marker... X marker... T`.

use std::io::{self, Write};

use foldhash::HashMap;

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::sets::warn_of_stray_marks;
use super::text::lines::Sample;
use super::text::number::{is_number, weight};
use super::text::words::words;
use super::undecided::Undecided;
use crate::app::data::{
    Error, Interner, Labels, Matrix, Original, Part, Pool, Result, Rows, Selection, Tally, count,
    offset,
};

pub const FORMAT: Definition = Definition {
    extensions: &["acs"],
    evidence: &[Rule {
        name: "lines of the form id|weight;species:markers",
        example: "1|0.5;A,B:1 2\n",
        test: |sample, _| recognises(sample),
    }],
    ..Definition::named("acs", Reads::Matrix(read))
};

/// The parts of a line.
struct Line<'a> {
    id: &'a str,
    weight: Option<&'a str>,
    species: &'a str,
    /// All after the colon.
    markers: &'a str,
}

impl<'a> Line<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (id, rest) = line.split_once('|')?;
        let (about, markers) = rest.split_once(':')?;
        let (weight, species) = match about.split_once(';') {
            Some((weight, species)) => (Some(weight.trim()), species),
            None => (None, about),
        };
        Some(Self { id: id.trim(), weight, species, markers })
    }

    /// Whether a `T` stands among the markers.
    fn is_telomere(&self) -> bool {
        self.markers.contains('T') && words(self.markers).any(|it| it == "T")
    }

    /// The markers that are a 1. A `T` line has the same as its twin.
    fn set(&self) -> Vec<&'a str> {
        let ones = words(self.markers).take_while(|&it| it != "X").filter(|&it| it != "T");
        let mut set = Vec::from_iter(ones.map(plain));
        set.sort_unstable();
        set.dedup();
        set
    }
}

/// ANGES takes markers as integers, so `01` and `+1` are `1`.
fn plain(marker: &str) -> &str {
    let digits = marker.strip_prefix('+').unwrap_or(marker);
    match digits.bytes().all(|byte| byte.is_ascii_digit()) && !digits.is_empty() {
        true => &digits[digits.find(|c| c != '0').unwrap_or(digits.len() - 1)..],
        false => marker,
    }
}

fn recognises(sample: &Sample) -> bool {
    let first = sample.content(&['#']).next().and_then(Line::parse);
    // `gi|42: a b` is a named set: here the first marker follows the colon directly.
    first.is_some_and(|line| {
        let direct = !line.markers.starts_with(char::is_whitespace) && !line.markers.is_empty();
        let is_bare =
            !line.id.contains([',', '\t', ':', '"']) && !line.markers.contains([',', ';']);
        is_bare && (line.weight.is_some() || direct && !line.id.contains(' '))
    })
}

fn read(mut input: Input) -> Result<Matrix> {
    let (mut ids, mut ones, mut others) = (Interner::new(), Interner::new(), Interner::new());
    let (mut starts, mut weights) = (vec![0], Vec::new());
    let (mut set_aside, mut bare_weights, mut undecided) = <(u64, Tally, Undecided)>::default();
    let mut telomeres = input.options.telomeres.then(Vec::new);
    let is_free = input.options.undecided_is_free;
    let mut kept = input.options.keep_text.then(Pool::default);
    input.lines.for_each(|number, text| {
        let opening = text.trim_start();
        let line = match Line::parse(text) {
            _ if opening.is_empty() || opening.starts_with("# ") => return Ok(()),
            None if opening.starts_with('#') => return Ok(()),
            Some(line) if !line.id.is_empty() && !line.id.starts_with('"') => line,
            _ => return Err(Error::unexpected(text, "id|weight;species:markers")),
        };
        let weight = match line.weight {
            None | Some("") => 0.0,
            Some(text) => weight(text, line.id, false)?,
        };
        if line.weight.is_none() && is_number(line.species) {
            bare_weights.add(number);
        }
        let is_telomere = line.is_telomere();
        let aside = is_telomere && telomeres.is_none();
        let mut decided = true;
        for marker in words(line.markers) {
            match marker {
                "T" => {}
                "X" => decided = false,
                _ if marker.contains('|') => return Err(Error::unexpected(marker, "a marker")),
                _ if aside => others.push(plain(marker))?,
                _ if decided => ones.push(marker)?,
                _ => {
                    undecided.add(weights.len(), offset(others.pushed())?, number);
                    others.push(plain(marker))?;
                }
            }
        }
        if let Some(kept) = &mut kept {
            kept.push(text)?;
        }
        if aside {
            set_aside += 1;
            return Ok(());
        }
        ids.push(line.id)?;
        telomeres.iter_mut().for_each(|marks| marks.push(is_telomere));
        weights.push(weight);
        starts.push(offset(ones.pushed())?);
        Ok(())
    })?;
    let mut report = input.finish();
    let message = "a number without \";\" after it was read as the species, so the row weighs 0";
    report.warn_of(bare_weights, message);
    let message = "an undecided marker after X was read as 0, which can turn a yes into a no";
    report.warn_of(undecided.read_as_zeros(is_free), message);
    if set_aside > 0 {
        report.note(format!("{} marked T set aside", count(set_aside, "row")));
    }
    let has_telomeres = telomeres.is_some();
    if let Some(marks) = &telomeres {
        report.note(format!("{} marked T", count(marks.iter().filter(|&&it| it).count(), "row")));
    }
    let row_labels = ids.finish_apart("rows", &mut report)?;
    let (spellings, mut entries) = ones.finish()?;
    let column_labels = merge_spellings(spellings, &mut entries)?;
    warn_of_stray_marks(&column_labels, &mut report);
    let rows = Rows::without_repeats(starts, entries, column_labels.len());
    let (others, other_ids) = others.finish()?;
    let column_of = columns_of(&others, &column_labels);
    let matrix = Matrix {
        weights: Some(weights),
        unused_markers: column_of.iter().filter(|it| it.is_none()).count() as u32,
        original: kept.map(|lines| Box::new(Text { lines, has_telomeres }) as _),
        telomeres,
        ..Matrix::new(rows, row_labels, column_labels, report)
    };
    // A marker that is a 1 in no row costs nothing at either end of an order, so it needs no column.
    undecided.renumber(matrix.view(), |pushed| column_of[other_ids[pushed as usize] as usize]);
    undecided.store(matrix, is_free)
}

/// Makes one column of each integer. One that is spelled in a single way keeps that spelling.
fn merge_spellings(spellings: Labels, entries: &mut [u32]) -> Result<Labels> {
    if spellings.iter().all(|it| plain(&it) == &*it) {
        return Ok(spellings);
    }
    let mut integers = Interner::new();
    spellings.iter().try_for_each(|it| integers.push(plain(&it)))?;
    let (integers, column_of) = integers.finish()?;
    let mut labels = vec![None; integers.len() as usize];
    for (spelling, &column) in spellings.iter().zip(&column_of) {
        let label = &mut labels[column as usize];
        *label = Some(if label.is_none() { spelling } else { integers.get(column) });
    }
    entries.iter_mut().for_each(|it| *it = column_of[*it as usize]);
    let mut pool = Pool::default();
    labels.iter().flatten().try_for_each(|it| pool.push(it).map(drop))?;
    Ok(Labels::spelled(pool))
}

/// For each of `markers`, its place among `columns`.
fn columns_of(markers: &Labels, columns: &Labels) -> Vec<Option<u32>> {
    let (index, mut column_of) = (markers.index(), vec![None; markers.len() as usize]);
    for (label, column) in columns.iter().zip(0..) {
        if let Some(marker) = index.get(plain(&label)) {
            column_of[marker as usize] = Some(column);
        }
    }
    column_of
}

/// The lines of the file.
#[derive(Debug)]
struct Text {
    lines: Pool,
    has_telomeres: bool,
}

impl Text {
    fn lines(&self) -> impl Iterator<Item = (&str, Line<'_>)> {
        let texts = (0..self.lines.len()).map(|i| self.lines.get(i));
        texts.map(|text| (text, Line::parse(text).expect("it was parsed before")))
    }

    fn is_set_aside(&self, line: &Line) -> bool {
        !self.has_telomeres && line.is_telomere()
    }

    /// For the set of each `T` line that is set aside, whether it has twins and all of them are dropped.
    fn orphans(&self, selection: &Selection) -> HashMap<Vec<&str>, Option<bool>> {
        let copies = self.lines().filter(|it| self.is_set_aside(&it.1));
        let mut orphans = HashMap::from_iter(copies.map(|it| (it.1.set(), None)));
        if !orphans.is_empty() && !selection.chooses_columns {
            for ((_, line), row) in self.lines().filter(|it| !self.is_set_aside(&it.1)).zip(0..) {
                let is_dropped = selection.has_row(row) == (selection.part == Part::Dropped);
                if let Some(all) = orphans.get_mut(&line.set()) {
                    *all = Some(all.unwrap_or(true) && is_dropped);
                }
            }
        }
        orphans
    }
}

impl Original for Text {
    fn has_telomeres(&self) -> bool {
        self.has_telomeres
    }

    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let (orphans, columns) = (self.orphans(selection), selection.columns.index());
        let mut rows = 0..;
        for (text, line) in self.lines() {
            if self.is_set_aside(&line) {
                if (orphans[&line.set()] == Some(true)) == (selection.part == Part::Dropped) {
                    writeln!(out, "{text}")?;
                }
                continue;
            }
            let Some(row) = rows.next().filter(|&row| selection.has_row(row)) else {
                continue;
            };
            // A repeated id is written as it was told apart.
            let (before, rest) = text.split_once(line.id).expect("the id is in its line");
            let about = &rest[..rest.len() - line.markers.len()];
            write!(out, "{before}{}{about}", selection.rows.get(row))?;
            if !selection.chooses_columns && !selection.is_explicit {
                writeln!(out, "{}", line.markers)?;
                continue;
            }
            let label = |marker| if columns.get(marker).is_some() { marker } else { plain(marker) };
            let stays = |it: &&str| columns.get(it).is_none_or(|it| selection.has_column(it));
            let markers = Vec::from_iter(words(line.markers).map(label).filter(stays));
            writeln!(out, "{}", markers.join(" "))?;
        }
        Ok(())
    }
}
