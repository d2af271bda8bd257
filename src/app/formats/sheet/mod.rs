//! Files of fields, as spreadsheets write them: what separates the fields, and what they are.
//!
//! Every decision is taken from the same sample of first lines, and the title lines are found
//! without regard to the options, so a recorded layout gives the same reading again.

pub mod grid;
pub mod list;
pub mod record;
mod separator;
pub mod survey;

use record::{Record, Splitter};

use super::input::Input;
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
}

impl Sheet {
    /// Looks at the start of the file without consuming it.
    pub fn sample(input: &mut Input) -> Result<Self> {
        let (given, csv) = (input.options.layout.separator, input.has_spreadsheet_extension());
        let sample = input.lines.sample()?;
        let mut lines = sample.replay();
        let declared = separator::declared(&sample);
        if declared.is_some() {
            lines.next()?;
        }
        let (separator, rival) = match given.or(declared) {
            Some(separator) => (separator, None),
            None => separator::guess(&sample, csv),
        };
        let (mut splitter, mut record) = (Splitter::new(separator), Record::default());
        let mut records = Vec::new();
        // A fault is reported when the reader gets there; here it may be only the sample's end.
        while let Ok(true) = splitter.read(&mut lines, &mut record) {
            records.push(record.sample());
        }
        Ok(Self { separator, rival, records, complete: sample.complete })
    }

    /// Commits to this reading: passes over all before `first`, and returns the splitter.
    pub fn start(&self, input: &mut Input, first: Option<&Record>) -> Result<Splitter> {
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
            while input.lines.number() + 1 < first.line && input.lines.next()?.is_some() {}
        }
        Ok(Splitter::new(self.separator))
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
