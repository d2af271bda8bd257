//! Reads the input of a check, and finds out whether the certificate changes what is read.
//!
//! A certificate says how its file was read, and `check` follows that. But a forged one could skip
//! the very row that refutes it. So the file is read by the user's flags first, and again as the
//! certificate says only if that is another way.

use std::cell::RefCell;
use std::io::{self, Cursor, Read};
use std::rc::Rc;

use crate::app::certificate::fields::Certificate;
use crate::app::data::{self, Graphs, Labels, Layout, Matrix, Report, quote};
use crate::app::error::Result;
use crate::app::formats::{self, Options, Source};
use crate::app::host::Job;
use crate::app::request::Request;

/// What a file holds.
pub trait Content: Sized {
    fn take_held(job: &mut Job) -> Result<Option<Self>>;
    fn read(source: Source, options: &Options) -> data::Result<Self>;
    fn report(&self) -> &Report;
    fn is_same(&self, other: &Self) -> bool;
}

/// The input, and whether the certificate has changed it.
pub fn read<T: Content>(saved: &Certificate, job: &mut Job) -> Result<(T, bool)> {
    if let Some(held) = T::take_held(job)? {
        return Ok((held, false));
    }
    // Whether the rows marked T take part belongs to the question, as `transpose` does.
    let is_turned = saved.input.transpose == Some(true);
    let telomeres = saved.problem.is_about_genome() && saved.input.telomeres && !is_turned;
    let request = Request { problem: Some(saved.problem), telomeres, ..job.request.clone() };
    let (own, told) = (request.options(Layout::default()), request.options(saved.input.layout()));
    let source = job.host.open(job.input)?;
    let name = source.name().to_owned();
    let must_keep = !job.request.strict && !job.host.offers(job.input);
    let tape = Tape::of(source, must_keep);
    let first = T::read(Source::new(&name, tape.clone()), &own);
    let kept = tape.0.borrow_mut().kept.take();
    let flags =
        differences(&told.layout, first.as_ref().map_or(&own.layout, |it| &it.report().layout));
    if flags.is_empty() || job.request.strict {
        if !flags.is_empty() {
            job.warn(&format!(
                "{name}: the certificate was made with {flags}, which --strict does not follow"
            ));
        }
        return Ok((first?, false));
    }
    let source = match kept {
        Some(kept) => Source::new(&name, Cursor::new(kept).chain(tape)),
        None => job.host.open(job.input)?,
    };
    let second = T::read(source, &told)?;
    let is_changed = !first.is_ok_and(|first| first.is_same(&second));
    if is_changed {
        job.warn(&format!(
            "{name}: the certificate has it read with {flags}, which changes what is read; \
             --strict reads it by your own flags alone"
        ));
    }
    Ok((second, is_changed))
}

/// The flags that would turn the layout `own` into `told`.
fn differences(told: &Layout, own: &Layout) -> String {
    fn flag<T: PartialEq>(
        told: &Option<T>,
        own: &Option<T>,
        spell: impl Fn(&T) -> String,
    ) -> Option<String> {
        told.as_ref().filter(|_| told != own).map(spell)
    }
    let switch = |name: &'static str| {
        move |&is_on: &bool| format!("--{}{name}", if is_on { "" } else { "no-" })
    };
    let flags = [
        flag(&told.format, &own.format, |it| format!("--format {it}")),
        flag(&told.sheet, &own.sheet, |it| format!("--sheet {}", quote(it))),
        flag(&told.encoding, &own.encoding, |it| format!("--encoding {it}")),
        flag(&Some(told.skip), &Some(own.skip), |it| format!("--skip {it}")),
        flag(&told.separator, &own.separator, |it| format!("--separator {it}")),
        flag(&told.header, &own.header, switch("header")),
        flag(&told.row_labels, &own.row_labels, switch("row-labels")),
        flag(&told.label_columns, &own.label_columns, |it| format!("--label-columns {it}")),
    ];
    let ignored = told.ignore_column.iter().filter(|it| !own.ignore_column.contains(it));
    let ignored = ignored.take(8).map(|it| format!("--ignore-column {}", quote(it)));
    Vec::from_iter(flags.into_iter().flatten().chain(ignored)).join(" ")
}

/// A stream, and a copy of what has been read if it cannot be opened again.
#[derive(Clone)]
struct Tape(Rc<RefCell<Reel>>);

struct Reel {
    stream: Box<dyn Read>,
    kept: Option<Vec<u8>>,
}

impl Tape {
    fn of(source: Source, must_keep: bool) -> Self {
        Self(Rc::new(RefCell::new(Reel {
            stream: source.into_bytes(),
            kept: must_keep.then(Vec::new),
        })))
    }
}

impl Read for Tape {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Reel { stream, kept } = &mut *self.0.borrow_mut();
        let length = stream.read(buffer)?;
        if let Some(kept) = kept {
            kept.extend_from_slice(&buffer[..length]);
        }
        Ok(length)
    }
}

fn are_same(one: &Labels, other: &Labels) -> bool {
    one.len() == other.len() && one.iter().zip(other.iter()).all(|(one, other)| *one == *other)
}

impl Content for Matrix {
    fn take_held(job: &mut Job) -> Result<Option<Self>> {
        job.take_held_matrix()
    }

    fn read(source: Source, options: &Options) -> data::Result<Self> {
        formats::matrix(source, options)
    }

    fn report(&self) -> &Report {
        &self.report
    }

    fn is_same(&self, other: &Self) -> bool {
        (&self.starts, &self.entries, &self.weights, &self.telomeres)
            == (&other.starts, &other.entries, &other.weights, &other.telomeres)
            && self.undecided_view().iter().eq(other.undecided_view().iter())
            && are_same(&self.row_labels, &other.row_labels)
            && are_same(&self.column_labels, &other.column_labels)
    }
}

impl Content for Box<dyn Graphs> {
    fn take_held(job: &mut Job) -> Result<Option<Self>> {
        job.take_held_graph()
    }

    fn read(source: Source, options: &Options) -> data::Result<Self> {
        formats::graphs(source, options)
    }

    fn report(&self) -> &Report {
        &self.graph().report
    }

    /// A stream has not been read yet, so two are the same if they start at the same line.
    fn is_same(&self, other: &Self) -> bool {
        let (one, two) = (self.graph(), other.graph());
        self.line() == other.line()
            && (&one.starts, &one.neighbors) == (&two.starts, &two.neighbors)
            && are_same(&one.labels, &two.labels)
    }
}
