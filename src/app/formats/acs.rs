//! ANGES's ancestral contiguous sets: `id|weight;species:marker... X marker... T`.

use std::io::{self, Write};

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::sets::warn_of_stray_marks;
use super::text::lines::Sample;
use super::text::number::{is_number, weight};
use super::text::words::words;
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
pub struct Line<'a> {
    pub id: &'a str,
    weight: Option<&'a str>,
    species: &'a str,
    /// All after the colon.
    pub markers: &'a str,
}

impl<'a> Line<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let (id, rest) = line.split_once('|')?;
        let (about, markers) = rest.split_once(':')?;
        let (weight, species) = match about.split_once(';') {
            Some((weight, species)) => (Some(weight.trim()), species),
            None => (None, about),
        };
        Some(Self { id: id.trim(), weight, species, markers })
    }

    /// Whether the line ends in `T`.
    pub fn is_set_aside(&self) -> bool {
        let before = self.markers.trim_end().strip_suffix('T');
        before.is_some_and(|it| it.is_empty() || it.ends_with(char::is_whitespace))
    }
}

fn recognises(sample: &Sample) -> bool {
    let first = sample.content(&['#']).next().and_then(Line::parse);
    // `gi|42: a b` is a named set: here the first marker follows the colon directly.
    first.is_some_and(|line| {
        let direct = !line.markers.starts_with(char::is_whitespace) && !line.markers.is_empty();
        line.weight.is_some() || direct && !line.id.contains([' ', ',', '\t', ':'])
    })
}

fn read(mut input: Input) -> Result<Matrix> {
    let (mut ids, mut ones, mut others) = (Interner::new(), Interner::new(), Interner::new());
    let (mut starts, mut weights) = (vec![0], Vec::new());
    let (mut set_aside, mut bare_weights) = (0, Tally::default());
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
        let aside = line.is_set_aside();
        let (mut markers, mut decided) = (words(line.markers), !aside);
        while let Some(marker) = markers.next() {
            match marker {
                "T" => markers.clone().end()?,
                "X" => decided = false,
                _ if marker.contains('|') => return Err(Error::unexpected(marker, "a marker")),
                _ if decided => ones.push(marker)?,
                _ => others.push(marker)?,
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
        weights.push(weight);
        starts.push(offset(ones.pushed())?);
        Ok(())
    })?;
    let mut report = input.finish();
    let message = "a number without \";\" after it was read as the species, so the row weighs 0";
    report.warn_of(bare_weights, message);
    if set_aside > 0 {
        report.note(format!("{} marked T set aside", count(set_aside, "row")));
    }
    let row_labels = ids.finish_apart("rows", &mut report)?;
    let (column_labels, entries) = ones.finish()?;
    warn_of_stray_marks(&column_labels, &mut report);
    let unused_markers = count_missing(&others.finish()?.0, &column_labels);
    let rows = Rows::without_repeats(starts, entries, column_labels.len());
    Ok(Matrix {
        weights: Some(weights),
        unused_markers,
        original: kept.map(|lines| Box::new(Text(lines)) as _),
        ..Matrix::new(rows, row_labels, column_labels, report)
    })
}

/// How many of `markers` are not among `columns`.
fn count_missing(markers: &Labels, columns: &Labels) -> u32 {
    let index = markers.index();
    markers.len() - columns.iter().filter_map(|it| index.get(&it)).count() as u32
}

/// The lines of the file.
#[derive(Debug)]
struct Text(Pool);

impl Original for Text {
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let columns = selection.matrix.transposed.then(|| selection.columns.index());
        let mut rows = 0..;
        for text in (0..self.0.len()).map(|i| self.0.get(i)) {
            let line = Line::parse(text).expect("it was parsed before");
            if line.is_set_aside() {
                if selection.part == Part::Kept {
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
            let Some(columns) = &columns else {
                writeln!(out, "{}", line.markers)?;
                continue;
            };
            let stays = |it: &&str| columns.get(it).is_none_or(|it| selection.has_column(it));
            let markers: Vec<&str> = words(line.markers).filter(stays).collect();
            writeln!(out, "{}", markers.join(" "))?;
        }
        Ok(())
    }
}
