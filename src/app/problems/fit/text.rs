//! A fit in plain words.

use std::io::{self, Write};

use super::{Fit, Fitted, Limit};
use crate::Cost;
use crate::app::data::{Matrix, count};
use crate::app::render::label::{clipped, weight, width};
use crate::app::render::ordered::{Cell, Ordered};
use crate::app::render::text::page::{LABEL_WIDTH, LIST_LINES, Page, padded};

pub fn write(answer: &Fitted, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
    let (fit, ordered) = (&answer.fit, Ordered::fitted(matrix, &answer.fit));
    let opening = if answer.is_optimal() { "Best order:" } else { "Best order found:" };
    let total = answer.amount(fit.total, matrix);
    page.verdict(true, opening, &format!("{total}. {}", quality(answer)))?;
    page.order(&ordered)?;
    match fit.cost {
        Cost::Flips => {
            changes(fit, matrix, page)?;
            advise_gaps(fit, &ordered, page)?;
        }
        Cost::Gaps => gaps(&ordered, page)?,
    }
    let Some(given) = &answer.given else { return Ok(()) };
    page.paragraph("Beside the given order:")?;
    page.blank()?;
    writeln!(page.out, "  given  {}", answer.amount(given.total, matrix))?;
    writeln!(page.out, "  found  {total}")?;
    let Some(correlation) = rank_correlation(&given.order, &ordered) else { return Ok(()) };
    let reversed = if correlation < 0.0 { ", once one of them is reversed" } else { "" };
    page.paragraph(&format!("Their rank correlation is {:.2}{reversed}.", correlation.abs()))
}

/// What is proven, what is not, and which flag may prove more.
fn quality(answer: &Fitted) -> String {
    let &Fitted { lower_bound, is_exact, limit, .. } = answer;
    let packed = answer.packing.as_ref().map(|it| (it.bound, it.shares.len()));
    if answer.fit.total == 0.0 {
        return "No order has fewer.".into();
    }
    let mut sentences = Vec::new();
    sentences.extend(limit.filter(|_| !answer.is_optimal()).map(|limit| match limit {
        Limit::Stopped => {
            "The search was stopped early, so more time may give a better one.".into()
        }
        Limit::Size => {
            "The exact search reached a limit on its size; --effort allows it more steps.".into()
        }
    }));
    let claim = match answer.is_optimal() {
        true => "No order has fewer".to_owned(),
        false => format!("No order has fewer than {}", weight(lower_bound)),
    };
    sentences.push(match packed {
        _ if lower_bound <= 0.0 => "Nothing is proven about other orders.".into(),
        Some((bound, 1)) if bound >= lower_bound => format!("{claim}, by a Tucker submatrix."),
        Some((bound, shares)) if bound >= lower_bound => {
            format!("{claim}, by a packing of {shares} Tucker submatrices.")
        }
        Some((bound, _)) => format!(
            "{claim}, by the exact search; the packing proves {} of them to a checker.",
            weight(bound)
        ),
        None => format!("{claim}, by the exact search."),
    });
    let advice = match (packed.is_none(), !is_exact && !answer.is_optimal()) {
        (true, true) => Some("--prove adds a lower bound, and --exact looks for the optimum."),
        (true, false) => Some("--prove adds a bound that `lbcert check` can verify."),
        (false, true) => Some("--exact looks for the optimum."),
        (false, false) => None,
    };
    sentences.extend(advice.map(String::from));
    sentences.join(" ")
}

fn changes(fit: &Fit, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
    if fit.changes.is_empty() {
        return Ok(());
    }
    let cells = count(fit.changes.len(), "cell");
    page.paragraph(&format!("With {cells} changed, every row's ones are together:"))?;
    page.blank()?;
    let labels = |it: &crate::Change| {
        [matrix.row_labels.get(it.row), matrix.column_labels.get(it.column)]
            .map(|label| clipped(&label, LABEL_WIDTH))
    };
    let widest = (fit.changes.iter().map(labels))
        .fold([3, 6], |[a, b], [row, column]| [width(&row).max(a), width(&column).max(b)]);
    let line = |page: &mut Page, [row, column]: [&str; 2], change: &str| {
        writeln!(page.out, "  {}  {}  {change}", padded(row, widest[0]), padded(column, widest[1]))
    };
    line(page, ["row", "column"], "change")?;
    page.each(fit.changes.iter(), 2 * LIST_LINES, |page, it| {
        let [row, column] = labels(it);
        line(page, [&row, &column], if it.to == 1 { "0 to 1" } else { "1 to 0" })
    })
}

/// Where many ones are missing, it is cheaper to flip the true ones that link two parts of the order
/// than to fill their rows.
fn advise_gaps(fit: &Fit, ordered: &Ordered, page: &mut Page) -> io::Result<()> {
    let joins = ordered.joins();
    let segment = |place: u32| joins.partition_point(|&join| join <= place);
    let has_link = |changes: &[crate::Change]| {
        let row = changes[0].row;
        let own = ordered.stretch(row).map(|[first, _]| segment(first));
        let leads_out = |it: &crate::Change| own != Some(segment(ordered.place(it.column)));
        ordered.matrix.weight(row) > 0.0 && changes.iter().any(leads_out)
    };
    if joins.is_empty() || !fit.changes.chunk_by(|a, b| a.row == b.row).any(has_link) {
        return Ok(());
    }
    page.paragraph(
        "Some of the ones that are changed would link the parts of the order. If ones are often \
         missing from your data but seldom false, --cost gaps suits it better.",
    )
}

/// There can be far more gaps than ones, so they are counted by row.
fn gaps(ordered: &Ordered, page: &mut Page) -> io::Result<()> {
    let gaps_in = |row: u32| -> u32 {
        let gaps = ordered.runs(row).into_iter().filter(|run| run.1 == Cell::Gap);
        gaps.map(|([first, last], _)| last + 1 - first).sum()
    };
    let rows = (0..ordered.matrix.rows()).map(|row| (row, gaps_in(row)));
    let mut rows = Vec::from_iter(rows.filter(|it| it.1 > 0));
    if rows.is_empty() {
        return Ok(());
    }
    rows.sort_by_key(|it| std::cmp::Reverse(it.1));
    page.paragraph(&format!("The gaps lie in {}:", count(rows.len(), "row")))?;
    page.blank()?;
    let label = |row: u32| clipped(&ordered.matrix.row_labels.get(row), 2 * LABEL_WIDTH);
    let widest = rows.iter().map(|it| width(&label(it.0))).max().unwrap_or(0);
    page.each(rows.iter(), 2 * LIST_LINES, |page, &(row, gaps)| {
        writeln!(page.out, "  {}  {}", padded(&label(row), widest), count(gaps, "gap"))
    })
}

/// Spearman's, which needs two columns.
fn rank_correlation(given: &[u32], found: &Ordered) -> Option<f64> {
    let shift = |(&column, place): (&u32, u32)| f64::from(found.place(column).abs_diff(place));
    let squares: f64 = given.iter().zip(0..).map(shift).map(|it| it * it).sum();
    let n = given.len() as f64;
    (given.len() > 1).then(|| 1.0 - 6.0 * squares / (n * (n * n - 1.0)))
}
