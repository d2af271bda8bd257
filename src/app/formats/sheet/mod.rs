//! Files of fields, as spreadsheets write them: what separates the fields, and what they are.
//!
//! Every decision is taken from the same sample of first lines, and the title lines are found
//! without regard to the options, so a recorded layout gives the same reading again.

pub mod aside;
mod columns;
pub mod extras;
pub mod grid;
pub mod list;
pub mod record;
mod separator;
mod splitter;
pub mod survey;

use record::{Cut, Record};
use splitter::Splitter;

use super::input::Input;
use super::text::lines::Sample;
use crate::app::data::{Report, Result, Separator, count};

/// A title is at most this many records.
const TITLE_RECORDS: usize = 20;

/// The first records of a file.
pub struct Sheet {
    pub separator: Separator,
    /// Another separator that splits the lines as evenly.
    rival: Option<Separator>,
    pub records: Vec<Record>,
    /// Whether the records are the whole file.
    pub complete: bool,
    /// What the flags about columns do to each record, these included.
    pub cut: Cut,
}

impl Sheet {
    /// Looks at the start of the file without consuming it.
    pub fn sample(input: &mut Input) -> Result<Self> {
        Self::sample_with(input, None)
    }

    /// The same, with the labels of the rows in this field, if the flags choose none.
    pub fn sample_with(input: &mut Input, labels: Option<usize>) -> Result<Self> {
        let (layout, csv) = (&input.options.layout, input.is_spreadsheet());
        let sample = input.lines.sample()?;
        let (separator, rival) = match layout.separator.or(separator::declared(&sample)) {
            Some(separator) => (separator, None),
            None => separator::guess(&sample, csv),
        };
        let cut = columns::cut(layout, labels, || records(&sample, separator, Cut::default()))?;
        let records = records(&sample, separator, cut.clone()).map(|it| it.sample()).collect();
        Ok(Self { separator, rival, records, complete: sample.complete, cut })
    }

    /// Commits to this reading: passes over all before `first`, and returns the splitter.
    pub fn start(&self, input: &mut Input, first: Option<&Record>) -> Result<Splitter> {
        let mut splitter = Splitter::new(self.separator, self.cut.clone());
        columns::describe(&input.options.layout, &self.cut, &mut input.report);
        input.report.layout.separator = Some(self.separator);
        if let Some(rival) = self.rival {
            let message = format!(
                "fields were split at each {}, but a {rival} fits too; --separator decides",
                self.separator
            );
            input.report.warn(None, message);
        }
        if separator::declared(&input.lines.sample()?).is_some() {
            input.lines.next()?;
        }
        if let Some(first) = first {
            self.note_title(first, &mut input.report);
            while input.lines.number() + 1 < first.line
                && let Some((number, line)) = input.lines.next()?
            {
                splitter.set_aside(number, line)?;
            }
        }
        Ok(splitter)
    }

    fn note_title(&self, first: &Record, report: &mut Report) {
        let above = self.records.iter().take_while(|it| it.line < first.line);
        let titles = above.filter(|it| !it.comment).count();
        if titles > 0 {
            let titles = count(titles, "title line");
            report.note(format!("{titles} above line {} skipped", first.line));
        }
    }
}

fn records(
    sample: &Sample,
    separator: Separator,
    cut: Cut,
) -> impl Iterator<Item = Record> + use<> {
    let (mut lines, mut splitter) = (sample.replay(), Splitter::new(separator, cut));
    if separator::declared(sample).is_some() {
        _ = lines.next();
    }
    // A fault is reported when the reader gets there; here it may be only the sample's end.
    std::iter::from_fn(move || {
        let mut record = Record::default();
        splitter.read(&mut lines, &mut record).ok()?.then_some(record)
    })
}
