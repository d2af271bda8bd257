//! An order of the columns: a label on each line.

use super::input::Input;
use crate::app::data::{Error, Matrix, Report, Result, quote};

pub fn read(mut input: Input, matrix: &Matrix) -> Result<(Vec<u32>, Report)> {
    let (columns, mut order) = (matrix.column_labels.index(), Vec::new());
    let mut is_listed = vec![false; matrix.columns as usize];
    input.lines.for_each(|_, line| {
        let label = line.trim();
        if !label.is_empty() {
            let column = columns.get(label).filter(|&it| !is_listed[it as usize]);
            let column = column.ok_or_else(|| Error::unexpected(label, "a further column"))?;
            is_listed[column as usize] = true;
            order.push(column);
        }
        Ok(())
    })?;
    match is_listed.iter().position(|it| !it) {
        Some(it) => Err(Error::cut_off(quote(&matrix.column_labels.get(it as u32)))),
        None => Ok((order, input.finish())),
    }
}
