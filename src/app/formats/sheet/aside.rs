//! Keeps the fields that `--label-columns` and `--ignore-column` take out of a table, to put them
//! back beside their rows.

use super::grid::Plan;
use super::record::{Cut, Record};
use crate::app::data::{Layout, Pool, Result};

/// The name of an ignored column of a table that had no header. A number would name a column of
/// cells, since those get their numbers as labels.
const UNNAMED: &str = "ignored";

#[derive(Debug, Default)]
pub struct Aside {
    fields: Vec<Field>,
    /// A text for each field: the header's, and then each row's.
    texts: Pool,
    /// What takes these fields out of the written table again.
    pub flags: Layout,
}

#[derive(Debug)]
struct Field {
    /// Its place in a line of the file.
    from: usize,
    /// Its place in a line that is written.
    to: usize,
    /// Whether it holds the row's label, or the first part of it.
    is_name: bool,
}

impl Aside {
    /// `indent` blank fields at the start of each line are not written.
    pub fn new(
        cut: &Cut,
        plan: &Plan,
        indent: usize,
        given: &Layout,
        header: Option<&Record>,
    ) -> Result<Self> {
        let label_columns = given.label_columns.filter(|&it| it > 0);
        // Labels that had no field, or were found in a later one, get a field before all others.
        let gains_field = label_columns.is_none() && (!plan.row_labels || !cut.name.is_empty());
        let (mut aside, mut removed) = (Self::default(), cut.removed.clone());
        removed.dedup();
        let others = plan.columns + usize::from(label_columns.is_none());
        for (removed_before, &from) in removed.iter().enumerate() {
            let is_name = cut.name.first() == Some(&from);
            if is_name && gains_field {
                continue;
            }
            let before = (from - removed_before).saturating_sub(indent) + usize::from(gains_field);
            let to = aside.fields.len() + before.min(others);
            let is_ignored = cut.ignored.binary_search(&from).is_ok();
            let name = header.map_or(if is_ignored { UNNAMED } else { "" }, |it| it.uncut(from));
            if is_ignored {
                let flag = if name.is_empty() { (to + 1).to_string() } else { name.to_owned() };
                aside.flags.ignore_column.push(flag);
            }
            aside.texts.push(name)?;
            aside.fields.push(Field { from, to, is_name });
        }
        aside.flags.ignore_column.dedup();
        if header.is_some() && aside.fields.iter().all(|it| it.from == it.to) {
            aside.flags.ignore_column.clone_from(&given.ignore_column);
        }
        aside.flags.label_columns = label_columns;
        Ok(aside)
    }

    pub fn add(&mut self, row: &Record) -> Result<()> {
        self.fields.iter().try_for_each(|it| self.texts.push(row.uncut(it.from)).map(drop))
    }

    /// All the fields of a row's line, or without a row, of the header.
    ///
    /// The label of a row with a blank or repeated name depends on its place, so an explicit line
    /// has the label in place of the name.
    pub fn around<'a>(
        &'a self,
        row: Option<u32>,
        label: &'a str,
        cells: impl Iterator<Item = &'a str>,
        is_explicit: bool,
    ) -> Vec<&'a str> {
        let first = row.map_or(0, |row| row + 1) * self.fields.len() as u32;
        let own_label = self.flags.label_columns.is_none().then_some(label);
        let mut others = own_label.into_iter().chain(cells);
        let mut line = Vec::new();
        for (field, index) in self.fields.iter().zip(first..) {
            line.extend(others.by_ref().take(field.to - line.len()));
            let is_label = field.is_name && is_explicit && row.is_some();
            line.push(if is_label { label } else { self.texts.get(index) });
        }
        line.extend(others);
        line
    }
}
