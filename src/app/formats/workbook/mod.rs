//! Workbooks. Like gzip, a workbook is a container: one of its sheets becomes comma-separated
//! text, which the formats of fields then read.

mod archive;
mod cells;
mod choice;
mod compound;
mod excel;
mod ods;
mod xls_guard;
mod xlsx_guard;

use std::fmt::Display;
use std::io::{Cursor, Read};

use archive::Package;
use choice::Choice;

use super::options::{Limits, Options};
use super::text::source::{Bytes, peek};
use crate::app::data::{Error, Report, Result, Separator, printable};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

/// The text of a sheet if `bytes` are a workbook, and else `bytes` themselves.
///
/// For a workbook, `report` gets the sheet's name, and `options` get the layout of the text.
pub fn open(bytes: Bytes, options: &mut Options, report: &mut Report) -> Result<Bytes> {
    let (head, bytes) = peek(bytes, 4)?;
    if head != ZIP && head != COMPOUND {
        return match options.layout.sheet {
            None => Ok(bytes),
            Some(_) => Err(Error::new("this is no workbook, so --sheet does not apply")),
        };
    }
    if options.layout.separator.is_some_and(|it| it != Separator::Comma) {
        return Err(Error::new("this is a workbook, so --separator does not apply"));
    }
    let (limits, mut file) = (options.limits, Vec::new());
    bytes.take(limits.workbook_bytes.saturating_add(1)).read_to_end(&mut file)?;
    Budget::new(&limits).spend(file.len() as u64)?;

    let mut choice = Choice::new(options.layout.sheet.clone(), limits);
    if head == COMPOUND {
        excel::read_xls(&file, &limits, &mut choice)?;
    } else {
        match archive::inspect(&file, &limits)? {
            Package::Excel => excel::read_xlsx(&file, &mut choice)?,
            Package::OpenDocument => ods::read(&file, &limits, &mut choice)?,
        }
    }
    drop(file);
    let text = choice.finish(report)?;
    options.layout.separator = Some(Separator::Comma);
    options.layout.encoding = None;
    // The byte-order mark keeps a first cell such as `%PDF-` from being taken for a file's type.
    Ok(Box::new("\u{feff}".as_bytes().chain(Cursor::new(text))))
}

/// Counts the bytes that a workbook unpacks to.
struct Budget {
    spent: u64,
    limit: u64,
}

impl Budget {
    fn new(limits: &Limits) -> Self {
        Self { spent: 0, limit: limits.workbook_bytes }
    }

    fn spend(&mut self, bytes: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > self.limit {
            return Err(Error::new(format!(
                "the workbook unpacks to more than {} bytes; --no-limits lifts this",
                self.limit
            )));
        }
        Ok(())
    }
}

fn damaged(cause: impl Display) -> Error {
    let cause = printable(cause);
    Error::found(format_args!("damage ({cause})"), "a whole workbook; is the file cut off?")
}

fn encrypted() -> Error {
    Error::found("an encrypted workbook", "one without a password; save a copy without it")
}

fn no_workbook(what: &str) -> Error {
    Error::found(what, "text or an .xlsx, .xls or .ods workbook; unpack it, or save it as one")
}
