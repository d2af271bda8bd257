//! A matrix in an order of its columns.

use super::super::arrange::{places, staircase};
use super::grid::Grid;
use super::page::{BAD, GOOD, Page, Result};
use crate::app::data::Matrix;

/// A matrix with more rows or columns is not drawn.
const MOST_DRAWN: u32 = 24;

impl Page<'_> {
    /// The order, and a small matrix drawn in it.
    pub fn order(&mut self, matrix: &Matrix, order: &[u32], dropped: &[u32]) -> Result {
        self.list(&matrix.column_labels, order)?;
        if matrix.rows().max(matrix.columns) > MOST_DRAWN || matrix.entries.is_empty() {
            return Ok(());
        }
        let mut rows = staircase(matrix, &places(order));
        rows.sort_by_key(|row| dropped.contains(row));
        let row_label = |row: &u32| {
            let remark = if dropped.contains(row) { " (dropped)" } else { "" };
            Some(format!("{}{remark}", matrix.row_labels.get(*row)))
        };
        let grid = Grid {
            rows: rows.iter().map(row_label).collect(),
            columns: order
                .iter()
                .map(|&it| Some(matrix.column_labels.get(it).to_string()))
                .collect(),
        };
        let style = |row: u32| if dropped.contains(&row) { BAD } else { GOOD };
        let one =
            |i: usize, j: usize| matrix.row(rows[i]).contains(&order[j]).then(|| style(rows[i]));
        if grid.fits() { self.grid(&grid, one) } else { Ok(()) }
    }
}
