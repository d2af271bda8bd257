//! A small matrix, drawn with its labels.

use std::io::Write;

use anstyle::Style;

use super::super::label::{clipped, width};
use super::page::{FAINT, LABEL_WIDTH, PLAIN, Page, Result, WIDTH, padded};

/// `None` stands for rows or columns that are left out.
pub struct Grid {
    pub rows: Vec<Option<String>>,
    pub columns: Vec<Option<String>>,
}

impl Grid {
    /// Whether the columns' labels fit above them.
    pub fn fits(&self) -> bool {
        let heads = shown(&self.columns, "…");
        2 + widest(&shown(&self.rows, "⋮")) + heads.iter().map(|it| 2 + width(it)).sum::<usize>()
            <= WIDTH
    }
}

impl Page<'_> {
    /// `sign` gives each cell but the plain zeros, by its places in `grid`. Columns whose labels do
    /// not fit get letters, so there must be no more of them than letters.
    pub(super) fn grid(
        &mut self,
        grid: &Grid,
        sign: impl Fn(usize, usize) -> Option<(Style, &'static str)>,
    ) -> Result {
        let (rows, labels) = (shown(&grid.rows, "⋮"), shown(&grid.columns, "…"));
        let mut letters = ('A'..='Z').map(String::from);
        let letter =
            |it: &Option<String>| it.as_ref().and_then(|_| letters.next()).unwrap_or("…".into());
        let heads =
            if grid.fits() { labels.clone() } else { grid.columns.iter().map(letter).collect() };
        self.blank()?;
        writeln!(self.out, "  {}  {}", padded("", widest(&rows)), heads.join("  "))?;
        for (i, row) in rows.iter().enumerate() {
            if grid.rows[i].is_none() {
                writeln!(self.out, "  {row}")?;
                continue;
            }
            write!(self.out, "  {}", padded(row, widest(&rows)))?;
            let mut owed = 0;
            for (j, head) in heads.iter().enumerate() {
                let spare = width(head).saturating_sub(1);
                write!(self.out, "{:1$}", "", owed + 2 + spare / 2)?;
                owed = spare - spare / 2;
                match grid.columns[j].as_ref().map(|_| sign(i, j)) {
                    None => self.styled(PLAIN, "…"),
                    Some(None) => self.styled(FAINT, "·"),
                    Some(Some((style, sign))) => self.styled(style, sign),
                }?;
            }
            self.blank()?;
        }
        if !grid.fits() {
            self.blank()?;
            for (j, label) in labels.iter().enumerate().filter(|it| grid.columns[it.0].is_some()) {
                writeln!(self.out, "  {} = {label}", heads[j])?;
            }
        }
        Ok(())
    }
}

fn shown(labels: &[Option<String>], gap: &str) -> Vec<String> {
    labels.iter().map(|it| clipped(it.as_deref().unwrap_or(gap), LABEL_WIDTH)).collect()
}

fn widest(labels: &[String]) -> usize {
    labels.iter().map(|it| width(it)).max().unwrap_or(0)
}
