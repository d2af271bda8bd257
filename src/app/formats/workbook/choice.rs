//! Which sheet of a workbook is read.

use super::super::options::Limits;
use super::cells::Cells;
use crate::app::data::{Error, Report, Result, quote};

/// How many sheets a message names.
const MOST_LISTED: usize = 30;
/// The search for a sheet that holds anything stops here. Many sheets may share one large part.
const MOST_EMPTY: usize = 100;

/// Is offered each sheet in turn, and keeps the one that is named, or else the first visible one
/// that holds anything.
pub struct Choice {
    wanted: Option<String>,
    limits: Limits,
    names: Vec<String>,
    empty_sheets: usize,
    chosen: Option<(String, Cells)>,
}

impl Choice {
    pub fn new(wanted: Option<String>, limits: Limits) -> Self {
        Self { wanted, limits, names: Vec::new(), empty_sheets: 0, chosen: None }
    }

    /// Calls `read` only if this sheet may be the one.
    pub fn offer(
        &mut self,
        name: &str,
        is_visible: bool,
        read: impl FnOnce(&mut Cells) -> Result<()>,
    ) -> Result<()> {
        self.names.push(name.to_owned());
        let may_be = match &self.wanted {
            Some(wanted) => wanted == name && self.chosen.is_none(),
            None => is_visible && self.chosen.as_ref().is_none_or(|it| it.1.is_empty()),
        };
        if may_be {
            if self.empty_sheets == MOST_EMPTY {
                let found = format!("{MOST_EMPTY} empty sheets");
                return Err(Error::found(found, "cells; --sheet names the sheet to read"));
            }
            let mut cells = Cells::new(name, &self.limits);
            read(&mut cells)?;
            self.empty_sheets += usize::from(cells.is_empty());
            if self.chosen.is_none() || !cells.is_empty() {
                self.chosen = Some((name.to_owned(), cells));
            }
        }
        Ok(())
    }

    /// The chosen sheet as text.
    pub fn finish(mut self, report: &mut Report) -> Result<String> {
        let Some((name, cells)) = self.chosen.take() else {
            return Err(self.nothing_chosen());
        };
        match self.names.len() {
            1 => {}
            _ if self.wanted.is_some() => report.note(format!("sheet {}", quote(&name))),
            n => report.note(format!("sheet {} of {n}, chosen without --sheet", quote(&name))),
        }
        report.layout.sheet = Some(name);
        cells.into_text(report)
    }

    fn nothing_chosen(&self) -> Error {
        let mut names: Vec<_> = self.names.iter().take(MOST_LISTED).map(|it| quote(it)).collect();
        if self.names.len() > MOST_LISTED {
            names.push("...".to_owned());
        }
        let choices = format!("--sheet takes one of {}", names.join(", "));
        Error::new(match &self.wanted {
            _ if names.is_empty() => "the workbook has no sheet of cells".to_owned(),
            Some(wanted) => format!("no sheet is named {}; {choices}", quote(wanted)),
            None => format!("every sheet is hidden; {choices}"),
        })
    }
}
