//! Tucker submatrices, alone and among their rows.

use super::super::List;
use super::super::arrange::{abridged, row_name};
use super::canvas::{Canvas, Font, GREY, PALE, PALE_RED, RED, short};
use super::plot::{Head, cells};
use crate::app::data::{Labels, Matrix};
use crate::{END, GenomeConflict, Tucker};

/// A larger submatrix is drawn without its middle, and without the rest of its rows.
const MOST_DRAWN: usize = 21;
/// The most rows and columns that are drawn round a submatrix.
const MOST_ROUND: usize = 30;
const MOST_CONFLICTS: usize = 9;
const CONFLICTS_ABREAST: usize = 3;
const GAP: f64 = 40.0;
const ENDS: &str = "A T is the end of a chromosome, next to the telomere row that has it.";

/// On the left its place in the file, on the right the submatrix in its family's order.
pub fn picked_out(matrix: &Matrix, tucker: &Tucker<List>, pivot: Option<u32>) -> Canvas {
    let mut panels = Vec::new();
    if tucker.columns.len() <= MOST_DRAWN {
        panels.push(in_context(matrix, tucker, pivot));
    }
    panels.push((format!("Tucker's family {}", tucker.family), alone(matrix, tucker, pivot)));
    let mut canvas = abreast(panels, 0.0);
    if let Some(pivot) = pivot {
        let pivot = short(&matrix.column_labels.get(pivot));
        canvas.note(
            &format!(
                "The circle is cut at {pivot}: a row that has it is inverted, and marked “not”."
            ),
            Font::NOTE,
        );
    }
    if tucker.columns.contains(&END) {
        canvas.note(ENDS, Font::NOTE);
    }
    canvas
}

pub fn conflicts(matrix: &Matrix, conflicts: &[GenomeConflict<List>]) -> Canvas {
    let mut canvas = Canvas::default();
    let panel = |(conflict, number): (&GenomeConflict<List>, u32)| {
        let (rows, family) = (conflict.rows.len(), conflict.witness.tucker.family);
        let heading = format!("Conflict {number}: {rows} rows, family {family}");
        (heading, alone(matrix, &conflict.witness.tucker, conflict.witness.pivot))
    };
    let mut panels: Vec<_> = conflicts.iter().zip(1..).take(MOST_CONFLICTS).map(panel).collect();
    let width =
        |(heading, it): &(String, Canvas)| Font::HEADING.width(heading).max(it.max[0] - it.min[0]);
    let pitch = panels.iter().map(width).fold(0.0, f64::max) + GAP;
    while !panels.is_empty() {
        let line = abreast(panels.drain(..CONFLICTS_ABREAST.min(panels.len())).collect(), pitch);
        let top = if canvas.max[1] > 0.0 { canvas.max[1] + GAP } else { 0.0 };
        let origin = [0.0, top - line.min[1]];
        canvas.place(line, origin);
    }
    if conflicts.len() > MOST_CONFLICTS {
        canvas.note(&format!("and {} more", conflicts.len() - MOST_CONFLICTS), Font::NOTE);
    }
    let shown = || conflicts.iter().take(MOST_CONFLICTS).map(|it| &it.witness);
    if shown().any(|it| it.pivot.is_some()) {
        canvas.note(
            "Each circle is cut at a column: a row that has it is inverted, and marked “not”.",
            Font::NOTE,
        );
    }
    if shown().any(|it| it.tucker.columns.contains(&END)) {
        canvas.note(ENDS, Font::NOTE);
    }
    canvas
}

/// Panels side by side under their headings, with their cells level, at least `pitch` apart.
fn abreast(panels: Vec<(String, Canvas)>, pitch: f64) -> Canvas {
    let top = panels.iter().map(|it| it.1.min[1]).fold(0.0, f64::min);
    let (mut canvas, mut left) = (Canvas::default(), 0.0);
    for (heading, panel) in panels {
        canvas.text([left, top - 14.0], &heading, Font::HEADING);
        let origin = [left - panel.min[0], 0.0];
        canvas.place(panel, origin);
        left = (canvas.max[0] + GAP).max(left + pitch);
    }
    canvas
}

fn alone(matrix: &Matrix, tucker: &Tucker<List>, pivot: Option<u32>) -> Canvas {
    let (rows, columns) =
        (abridged(tucker.rows.len(), MOST_DRAWN), abridged(tucker.columns.len(), MOST_DRAWN));
    let head = |label: String| Head { label, is_marked: false };
    let row = |i: usize| head(row_name(matrix, tucker.rows[i], pivot));
    let column = |j: usize| head(matrix.column_labels.get_or_end(tucker.columns[j]).to_string());
    let is_one =
        |i: usize, j: usize| rows[i].zip(columns[j]).is_some_and(|(i, j)| tucker.has_one(i, j));
    cells(
        &rows.iter().map(|it| it.map(row)).collect::<Vec<_>>(),
        &columns.iter().map(|it| it.map(column)).collect::<Vec<_>>(),
        |i, j| if is_one(i, j) { RED } else { PALE },
    )
}

/// All of a small matrix; else the submatrix's rows, with as many of their columns as fit.
fn in_context(matrix: &Matrix, tucker: &Tucker<List>, pivot: Option<u32>) -> (String, Canvas) {
    let is_small = matrix.rows().max(matrix.columns) as usize <= MOST_ROUND;
    let (mut rows, mut columns) = (tucker.rows.clone(), tucker.columns.clone());
    columns.retain(|&column| column != END);
    columns.extend(pivot);
    let others: Box<dyn Iterator<Item = u32>> = match is_small {
        true => Box::new(0..matrix.columns),
        false => Box::new(tucker.rows.iter().flat_map(|&row| matrix.row(row).iter().copied())),
    };
    let mut heading = if is_small { "In the matrix" } else { "In its rows of the matrix" };
    for column in others {
        if !columns.contains(&column) {
            if columns.len() == MOST_ROUND {
                heading = "In part of its rows of the matrix";
                break;
            }
            columns.push(column);
        }
    }
    if is_small {
        rows = (0..matrix.rows()).collect();
    }
    rows.sort_unstable();
    rows.dedup();
    columns.sort_unstable();
    let heads = |items: &[u32], labels: &Labels, marked: &[u32]| -> Vec<_> {
        let head = |item: &u32| Head {
            label: labels.get(*item).to_string(),
            is_marked: marked.contains(item),
        };
        items.iter().map(head).map(Some).collect()
    };
    let color = |i: usize, j: usize| {
        let is_picked = tucker.rows.contains(&rows[i]) && tucker.columns.contains(&columns[j]);
        match (is_picked, matrix.row(rows[i]).contains(&columns[j])) {
            (true, true) => RED,
            (true, false) => PALE_RED,
            (false, true) => GREY,
            (false, false) => PALE,
        }
    };
    let row_heads = heads(&rows, &matrix.row_labels, &tucker.rows);
    let column_heads = heads(&columns, &matrix.column_labels, &tucker.columns);
    (heading.to_owned(), cells(&row_heads, &column_heads, color))
}
