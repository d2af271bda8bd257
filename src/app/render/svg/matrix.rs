//! A whole matrix in an order of its columns.

use super::super::arrange::places;
use super::super::label::weight;
use super::super::ordered::Ordered;
use super::canvas::{BLUE, Canvas, Font, PALE, PALE_RED, RED, short};
use super::plot::{Head, Raster, cells};
use crate::Lists;
use crate::app::data::{Labels, Matrix, count};

/// With more rows or columns, a matrix is drawn as a raster.
const MOST_LABELLED: usize = 100;
/// Under a raster, this many dropped rows are named.
const MOST_NAMED: usize = 8;

/// The matrix as a staircase. Its `dropped` rows, which are rising, are marked, and come last where
/// rows have labels.
pub fn ordered(ordered: &Ordered) -> Canvas {
    let &Ordered { matrix, order, dropped, .. } = ordered;
    let places = places(order);
    let mut rows = ordered.staircase();
    if rows.len().max(order.len()) <= MOST_LABELLED {
        rows.sort_by_key(|row| dropped.binary_search(row).is_ok());
    }
    let is_dropped = |i: usize| dropped.binary_search(&rows[i]).is_ok();
    let plot = Plot {
        rows: rows.len(),
        thing: ["row", "column"],
        labels: &matrix.column_labels,
        order,
        places: &places,
    };
    let head = |i: usize| Head {
        label: matrix.row_labels.get(rows[i]).to_string(),
        is_marked: is_dropped(i),
    };
    let mut canvas = plot.draw(|i| matrix.row(rows[i]), head, is_dropped);
    if dropped.is_empty() {
        return canvas;
    }
    let font = Font { color: RED, ..Font::LABEL };
    canvas.note(
        &format!("Dropped, in orange: {}", count(dropped.len(), "row")),
        Font { is_bold: true, ..font },
    );
    for &row in dropped.iter().take(MOST_NAMED) {
        let line = format!(
            "{}, weight {}",
            short(&matrix.row_labels.get(row)),
            weight(matrix.weight(row))
        );
        canvas.text([canvas.min[0], canvas.max[1] + 9.0], &line, font);
    }
    if dropped.len() > MOST_NAMED {
        canvas.text(
            [canvas.min[0], canvas.max[1] + 9.0],
            &format!("and {} more", dropped.len() - MOST_NAMED),
            font,
        );
    }
    canvas
}

/// The start of a caption.
pub fn size(matrix: &Matrix) -> String {
    format!("{}, {}", count(matrix.rows(), "row"), count(matrix.columns, "column"))
}

/// A row for each clique, and a column for each vertex.
pub fn cliques(labels: &Labels, order: &[u32], cliques: &Lists<&[u32]>) -> Canvas {
    let places = places(order);
    let mut rows: Vec<&[u32]> = cliques.iter().collect();
    rows.sort_by_cached_key(|clique| clique.iter().map(|&vertex| places[vertex as usize]).min());
    let plot =
        Plot { rows: rows.len(), thing: ["clique", "vertex"], labels, order, places: &places };
    plot.draw(
        |i| rows[i],
        |i| Head { label: format!("clique {}", i + 1), is_marked: false },
        |_| false,
    )
}

struct Plot<'a> {
    rows: usize,
    /// What a row and a column are.
    thing: [&'static str; 2],
    labels: &'a Labels,
    order: &'a [u32],
    places: &'a [u32],
}

impl<'a> Plot<'a> {
    fn draw(
        &self,
        row: impl Fn(usize) -> &'a [u32],
        head: impl Fn(usize) -> Head,
        is_marked: impl Fn(usize) -> bool,
    ) -> Canvas {
        if self.rows.max(self.order.len()) <= MOST_LABELLED {
            let rows: Vec<_> = (0..self.rows).map(|i| Some(head(i))).collect();
            let column =
                |&it: &u32| Some(Head { label: self.labels.get(it).to_string(), is_marked: false });
            let columns: Vec<_> = self.order.iter().map(column).collect();
            return cells(&rows, &columns, |i, j| {
                match (is_marked(i), row(i).contains(&self.order[j])) {
                    (true, true) => RED,
                    (true, false) => PALE_RED,
                    (false, true) => BLUE,
                    (false, false) => PALE,
                }
            });
        }
        let mut raster = Raster::new(self.rows as u64, self.order.len() as u64);
        for (marked, color) in [(false, BLUE), (true, RED)] {
            for i in (0..self.rows).filter(|&i| is_marked(i) == marked) {
                let places = row(i).iter().map(|&column| self.places[column as usize]);
                places.for_each(|place| raster.paint(i as u64, [place.into(); 2], color));
            }
        }
        let across = format!("{}, in order", count(self.order.len(), self.thing[1]));
        raster.draw(&count(self.rows, self.thing[0]), &across)
    }
}
