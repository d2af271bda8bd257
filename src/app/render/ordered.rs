//! A matrix in an order of its columns, with all that an answer says of its cells. The text, the
//! picture and the regions of a certificate are made from this, so they agree.

use super::List;
use super::arrange::places;
use crate::app::data::{Labels, Matrix, Pool, Rows};
use crate::{Arena, Change, Cost, Fit, Regions, fit, genome};

/// A cell that is not a plain 0. Where several share a spot in a picture, the greatest is seen.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cell {
    Undecided,
    /// A 0 between the ones of its row, where those are counted.
    Gap,
    One,
    /// A 1 in a dropped row or column.
    Dropped,
    /// A 0 that is changed to 1.
    Added,
    /// A 1 that is changed to 0.
    Removed,
}

/// The first and the last place of a part of the order.
pub type Stretch = [u32; 2];

pub struct Ordered<'a> {
    pub matrix: &'a Matrix,
    pub order: &'a [u32],
    /// Rising.
    pub dropped: &'a [u32],
    /// They are no part of the order, and take the places after it.
    pub dropped_columns: &'a [u32],
    /// The lengths of the stretches of the order that the rows hold together.
    pub segments: List,
    /// The segments whose rows also join their last column to their first, rising.
    pub rings: List,
    /// What a column is called.
    pub thing: &'static str,
    places: List,
    /// Set for a fit, which alone tells undecided cells from zeros.
    cost: Option<Cost>,
    /// By rising row.
    changes: &'a [Change],
}

impl<'a> Ordered<'a> {
    /// A checked order that suits every row but the `dropped` ones, with its regions as segments.
    pub fn in_regions(matrix: &'a Matrix, order: &'a [u32], dropped: &'a [u32]) -> Self {
        Self { dropped, ..Self::on_circle(matrix, order) }.cut_into_regions()
    }

    /// An order of all but the `dropped_columns`, which suits every row.
    pub fn without_columns(
        matrix: &'a Matrix,
        order: &'a [u32],
        dropped_columns: &'a [u32],
    ) -> Self {
        let places = places(order.iter().chain(dropped_columns), matrix.columns);
        Self { dropped_columns, places, ..Self::on_circle(matrix, order) }.cut_into_regions()
    }

    fn cut_into_regions(self) -> Self {
        let (genome, mut room) = (self.matrix.genome(), Vec::new());
        room.reserve_exact(genome::regions_workspace(self.matrix.rows(), self.matrix.columns));
        let regions = genome::regions(
            genome,
            self.order,
            self.dropped,
            &mut Arena::new(room.spare_capacity_mut()),
        );
        let Regions { columns, rings } =
            regions.expect("the order is checked, and the room suffices");
        Self {
            segments: columns.iter().map(|it| it.len() as u32).collect(),
            rings: rings.to_vec(),
            ..self
        }
    }

    /// Hands `show` this, or if the matrix has signs, the same with one column for each marker.
    pub fn shown<T>(&self, show: impl FnOnce(&Ordered) -> T) -> T {
        let Some(signs) = &self.matrix.signs else { return show(self) };
        let (mut labels, mut places) = (Pool::default(), vec![0; self.order.len()]);
        for (column, place) in signs.halved(self.order).into_iter().zip(0..) {
            labels.push(&signs.labels.get(column)).expect("a pool has held twice as many");
            (places[column as usize], places[signs.partner(column) as usize]) = (place, place);
        }
        let (order, whole) = (Vec::from_iter(0..labels.len()), self.matrix);
        let entries = whole.entries.iter().map(|&column| places[column as usize]).collect();
        let rows = Rows::without_repeats(whole.starts.clone(), entries, labels.len());
        let halved = Matrix::new(
            rows,
            whole.row_labels.clone(),
            Labels::spelled(labels),
            whole.report.clone(),
        );
        let matrix =
            &Matrix { topology: whole.topology, telomeres: whole.telomeres.clone(), ..halved };
        show(&Ordered {
            dropped: self.dropped,
            segments: self.segments.iter().map(|length| length / 2).collect(),
            rings: self.rings.clone(),
            thing: "marker",
            ..Ordered::on_circle(matrix, &order)
        })
    }

    /// For each segment, whether a kept telomere row lies at its first place, and at its last. A row
    /// that fills the segment counts for the first, unless another marks an end.
    pub fn ends(&self) -> Vec<[bool; 2]> {
        let (joins, mut ends) = (self.joins(), vec![[false; 3]; self.segments.len()]);
        let kept = (0..self.matrix.rows())
            .filter(|&row| self.matrix.is_telomere(row) && !self.is_dropped(row));
        for [first, last] in kept.filter_map(|row| self.stretch(row)) {
            let segment = joins.partition_point(|&join| join <= first);
            let start = segment.checked_sub(1).map_or(0, |before| joins[before]);
            let is_whole = last + 1 - first == self.segments[segment];
            ends[segment][if is_whole { 2 } else { usize::from(first > start) }] = true;
        }
        ends.into_iter().map(|[first, last, whole]| [first || whole && !last, last]).collect()
    }

    /// A row's label, with a T if it is a telomere row.
    pub fn row_label(&self, row: u32) -> String {
        format!(
            "{}{}",
            self.matrix.row_labels.get(row),
            if self.matrix.is_telomere(row) { " T" } else { "" }
        )
    }

    /// No joins are marked.
    pub fn on_circle(matrix: &'a Matrix, order: &'a [u32]) -> Self {
        let (segments, places) = (vec![matrix.columns], places(order, matrix.columns));
        Self {
            matrix,
            order,
            dropped: &[],
            dropped_columns: &[],
            segments,
            rings: Vec::new(),
            thing: "column",
            places,
            cost: None,
            changes: &[],
        }
    }

    pub fn fitted(matrix: &'a Matrix, fit: &'a Fit<List, Vec<Change>>) -> Self {
        let (segments, plain) = (fit.segments.clone(), Self::on_circle(matrix, &fit.order));
        Self { segments, cost: Some(fit.cost), changes: &fit.changes, ..plain }
    }

    pub fn is_dropped(&self, row: u32) -> bool {
        self.dropped.binary_search(&row).is_ok()
    }

    /// The column at each place.
    pub fn columns(&self) -> List {
        [self.order, self.dropped_columns].concat()
    }

    pub fn is_in_order(&self, column: u32) -> bool {
        (self.place(column) as usize) < self.order.len()
    }

    /// The lengths of the pieces of the order that none of the rows that `count` crosses.
    pub fn held_together_by(&self, count: impl Fn(u32) -> bool) -> List {
        let mut furthest = vec![0; self.order.len()];
        let rows = (0..self.matrix.rows()).filter(|&row| count(row));
        for [first, last] in rows.filter_map(|row| self.stretch(row)) {
            furthest[first as usize] = last.max(furthest[first as usize]);
        }
        fit::segment_lengths(&furthest).collect()
    }

    /// The places at which one segment follows another, rising.
    pub fn joins(&self) -> List {
        joins(&self.segments)
    }

    /// The rows by their stretches, so that they form a staircase; empty rows last.
    pub fn staircase(&self) -> List {
        let mut rows = Vec::from_iter(0..self.matrix.rows());
        rows.sort_by_cached_key(|&row| self.stretch(row).unwrap_or([u32::MAX; 2]));
        rows
    }

    /// From the first to the last 1 of a row, once its changes are made.
    pub fn stretch(&self, row: u32) -> Option<Stretch> {
        let join = |[first, _]: Stretch, [_, last]: Stretch| [first, last];
        if !self.changes_in(row).is_empty() {
            let ones = self.runs(row).into_iter().filter(|run| run.1.is_one());
            return ones.map(|run| run.0).reduce(join);
        }
        let ones = self.matrix.row(row).iter().filter(|&&column| self.is_in_order(column));
        let places = ones.map(|&column| [self.place(column); 2]);
        places.reduce(|[first, last], [place, _]| [first.min(place), last.max(place)])
    }

    /// The cells of a row from left to right. Only gaps come in runs of more than one.
    pub fn runs(&self, row: u32) -> Vec<(Stretch, Cell)> {
        let change =
            |it: &Change| (it.column, if it.to == 1 { Cell::Added } else { Cell::Removed });
        let is_kept = !self.is_dropped(row);
        let one =
            |column| if is_kept && self.is_in_order(column) { Cell::One } else { Cell::Dropped };
        let cells = (self.changes_in(row).iter().map(change))
            .chain(self.matrix.row(row).iter().map(|&column| (column, one(column))))
            .chain(self.undecided(row).iter().map(|&column| (column, Cell::Undecided)));
        let mut runs = Vec::from_iter(cells.map(|(column, cell)| ([self.place(column); 2], cell)));
        // The sort is stable, so a change hides what the file says.
        runs.sort_by_key(|run| run.0);
        runs.dedup_by_key(|run| run.0);
        if self.cost == Some(Cost::Gaps)
            && let Some([first, last]) = self.stretch(row)
        {
            let between = runs.windows(2).map(|pair| [pair[0].0[1] + 1, pair[1].0[0] - 1]);
            let gaps = between.filter(|&[from, to]| first < from && from <= to && to < last);
            runs.extend(Vec::from_iter(gaps.map(|gap| (gap, Cell::Gap))));
            runs.sort_by_key(|run| run.0);
        }
        runs
    }

    pub fn changes_in(&self, row: u32) -> &'a [Change] {
        let rest = &self.changes[self.changes.partition_point(|it| it.row < row)..];
        &rest[..rest.partition_point(|it| it.row == row)]
    }

    pub fn place(&self, column: u32) -> u32 {
        self.places[column as usize]
    }

    fn undecided(&self, row: u32) -> &'a [u32] {
        if self.cost.is_some() { self.matrix.undecided_view().row(row) } else { &[] }
    }
}

impl Cell {
    /// Whether it is a 1 once the changes are made.
    pub fn is_one(self) -> bool {
        matches!(self, Self::One | Self::Dropped | Self::Added)
    }

    /// Its entry in a legend.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::One => "a 1",
            Self::Dropped => "a 1 that is dropped",
            Self::Added => "a 0 that should be 1",
            Self::Removed => "a 1 that should be 0",
            Self::Gap => "a gap",
            Self::Undecided => "undecided",
        }
    }

    /// Its character in a grid.
    pub fn sign(self) -> &'static str {
        match self {
            Self::One | Self::Dropped => "1",
            Self::Added => "+",
            Self::Removed => "×",
            Self::Gap => "o",
            Self::Undecided => "?",
        }
    }

    /// Those that only a fit has, in the order of a legend.
    pub const OF_FITS: [Self; 4] = [Self::Added, Self::Removed, Self::Gap, Self::Undecided];
}

/// The places at which one segment follows another. The lengths' sum must fit.
pub fn joins(segments: &[u32]) -> List {
    let ends = segments.iter().scan(0, |end, length| {
        *end += length;
        Some(*end)
    });
    ends.take(segments.len().saturating_sub(1)).collect()
}

/// `order`, cut into pieces of these lengths.
pub fn pieces<'a>(mut order: &'a [u32], lengths: &[u32]) -> impl Iterator<Item = &'a [u32]> {
    lengths.iter().filter_map(move |&length| order.split_off(..length as usize))
}

/// The cell at each of a row's `places`. `None` is a plain 0.
pub fn spread(runs: Vec<(Stretch, Cell)>, places: usize) -> Vec<Option<Cell>> {
    let mut cells = vec![None; places];
    for ([first, last], cell) in runs {
        cells[first as usize..=last as usize].fill(Some(cell));
    }
    cells
}
