//! The plain answers about a matrix.

use std::io::Write;

use lbcert::{Conflict, Tree};

use super::super::label::{clipped, orders, weight, width};
use super::super::tree::{Step, is_p, walk};
use super::super::{places, staircase};
use super::grid::Grid;
use super::tucker::size;
use super::{BAD, GOOD, LABEL_WIDTH, LIST_LINES, Page, Result, Token, name, names, padded};
use crate::answer::{List, MatrixAnswer, Problem, Repaired, Search};
use crate::read::{Matrix, count};

/// A matrix with more rows or columns is not drawn.
const MOST_DRAWN: u32 = 24;
/// On a terminal, the list of conflicts stops after this many.
const MOST_CONFLICTS: usize = 8;

impl Page {
    pub fn matrix_read(&mut self, matrix: &Matrix) -> Result {
        let (rows, columns) = (count(matrix.rows(), "row"), count(matrix.columns, "column"));
        let ones = count(matrix.entries.len(), "one");
        let transposed = if matrix.transposed { " once transposed" } else { "" };
        self.source(&matrix.report, &format!("{rows}, {columns}, {ones}{transposed}"))
    }

    pub fn matrix_answer(
        &mut self,
        problem: Problem,
        matrix: &Matrix,
        answer: &MatrixAnswer,
    ) -> Result {
        match answer {
            MatrixAnswer::Order(order) => {
                self.yes(match problem {
                    Problem::Circular => {
                        "with the columns in this order round a circle, every row's ones are \
                     together."
                    }
                    _ => "with the columns in this order, every row's ones are together.",
                })?;
                self.order(matrix, order, &[])
            }
            MatrixAnswer::Tucker(refutation) => self.refutation(matrix, refutation),
            MatrixAnswer::Tree { tree, count } => self.tree(matrix, tree, count),
            MatrixAnswer::Conflicts { conflicts, order } if conflicts.is_empty() => {
                self.verdict(
                    true,
                    "No conflicts:",
                    "in this order, every row's ones are together.",
                )?;
                self.order(matrix, order.as_deref().unwrap_or_default(), &[])
            }
            MatrixAnswer::Conflicts { conflicts, .. } => self.conflicts(matrix, conflicts),
            MatrixAnswer::Repair(repaired) => self.repair(matrix, repaired),
        }
    }

    /// The order, and a small matrix drawn in it.
    fn order(&mut self, matrix: &Matrix, order: &[u32], dropped: &[u32]) -> Result {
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

    fn tree(&mut self, matrix: &Matrix, tree: &Tree<List>, count: &str) -> Result {
        self.yes(&format!(
            "the columns have {} in which every row's ones are together.",
            orders(count)
        ))?;
        self.block(walk(tree, tree.root()).map(|step| match step {
            Step::Open(node) => Token::Mark(if is_p(tree, node) { "(" } else { "[" }),
            Step::Column(column) => Token::Label(&matrix.column_labels, column),
            Step::Close(node) => Token::Mark(if is_p(tree, node) { ")" } else { "]" }),
        }))?;
        self.paragraph("[ ] The data fix the order of these parts, but for reversing it.")?;
        self.prose("( ) These parts may come in any order.")
    }

    fn conflicts(&mut self, matrix: &Matrix, conflicts: &[Conflict<List>]) -> Result {
        let rows: usize = conflicts.iter().map(|it| it.rows.len()).sum();
        self.verdict(
            false,
            &format!("{},", count(conflicts.len(), "conflict")),
            &format!(
                "with {rows} of the {} rows. A conflict is a group of overlapping rows \
                 that no order of the columns keeps together. `lbcert repair` finds rows \
                 to drop.",
                matrix.rows()
            ),
        )?;
        self.each(conflicts.iter().enumerate(), MOST_CONFLICTS, |page, (index, conflict)| {
            let rows = names(&matrix.row_labels, &conflict.rows, ", ");
            let heading = format!("Conflict {}:", index + 1);
            page.verdict(false, &heading, &format!("{} rows ({rows}).", conflict.rows.len()))?;
            page.prose(&format!("{} show it:", size(&conflict.tucker)))?;
            page.submatrix(matrix, &conflict.tucker, None)?;
            page.reason(matrix, &conflict.tucker, None)
        })
    }

    fn repair(&mut self, matrix: &Matrix, repaired: &Repaired) -> Result {
        let Repaired { repair, explanations, search } = repaired;
        let dropped = &repair.dropped;
        if dropped.is_empty() {
            self.verdict(
                true,
                "Nothing to drop:",
                "in this order, every row's ones are together.",
            )?;
            return self.order(matrix, &repair.order, dropped);
        }
        let quality = match *search {
            None => "Heavier rows were kept first; --exact looks for a lighter repair.".to_owned(),
            Some(Search { optimal: true, .. }) => "No repair weighs less.".to_owned(),
            Some(Search { lower_bound, .. }) => format!(
                "The search stopped before it proved this the lightest. No repair weighs \
                 less than {}.",
                weight(lower_bound)
            ),
        };
        let heading = format!("Drop {} of {},", dropped.len(), count(matrix.rows(), "row"));
        self.verdict(
            false,
            &heading,
            &format!("of total weight {}. {quality}", weight(repair.dropped_weight)),
        )?;
        self.blank()?;
        let label = |row: u32| clipped(&matrix.row_labels.get(row), 2 * LABEL_WIDTH);
        let widest = dropped.iter().map(|&row| width(&label(row))).max().unwrap_or(0);
        self.each(dropped.iter(), 2 * LIST_LINES, |page, &row| {
            writeln!(
                page.out,
                "  {}  weight {}",
                padded(&label(row), widest),
                weight(matrix.weight(row))
            )
        })?;
        self.paragraph("In this order of the columns, every other row's ones are together:")?;
        self.order(matrix, &repair.order, dropped)?;
        for (row, tucker) in explanations {
            let heading = format!("Row {}", name(&matrix.row_labels, *row));
            self.verdict(false, &heading, "cannot join the kept rows.")?;
            self.prose(&format!("{} show it:", size(tucker)))?;
            self.submatrix(matrix, tucker, None)?;
            self.reason(matrix, tucker, None)?;
        }
        match dropped.len() - explanations.len() {
            0 => Ok(()),
            rest => self.paragraph(&format!(
                "--explain gives the reason for the other {} too.",
                count(rest, "row")
            )),
        }
    }
}
