//! Why a row of a genome was dropped.
//!
//! An [`Explainer`] does the work, on the kept rows as they are unrolled and extended. There a
//! dropped telomere row has the end at which it would have to lie.

use core::fmt;

use super::Explainer;
use super::ordered::{Runs, Span, condense, sorted_set, sorting_budget};
use crate::budget::Budget;
use crate::c1p::{self, WitnessBuffer};
use crate::genome::ends::{Ends, Nesting};
use crate::genome::extended::{self, Extended, sides, witness_buffer};
use crate::genome::unrolled::Unrolled;
use crate::topology::Telomeres;
use crate::{Arena, END, Error, Genome, GenomeWitness, NONE, TuckerFamily};

/// As [`Explainer`], for the dropped rows of a [`Genome`].
pub struct GenomeExplainer<'a> {
    unrolled: Unrolled<'a>,
    linear: Explainer<'a>,
    /// Set if there are telomere rows.
    with_ends: Option<WithEnds<'a>>,
}

struct WithEnds<'a> {
    ends: Ends<'a>,
    extended: Extended<'a>,
    /// An order for the kept rows, and each column's place in it.
    order: &'a [u32],
    places: &'a [u32],
    /// For each place, what joins it to the next.
    gaps: &'a [Gap],
    /// For each kept row, its places.
    spans: &'a [Span],
    /// Scratch for [`Runs::new`].
    is_one: &'a mut [bool],
}

#[derive(Clone, Copy)]
struct Gap {
    /// A kept row across it, or `NONE`.
    row: u32,
    /// The number of earlier gaps that no row crosses.
    region: u32,
}

/// The rows, columns and entries that the linear explainer gets, at most.
const fn extended_size(rows: u32, columns: u32, entries: usize) -> (u64, u64, u64) {
    let (all_rows, all_columns) = sides(rows as u64, columns as u64);
    (all_rows, all_columns + 1, Unrolled::most_entries(entries).saturating_add(rows as u64))
}

impl<'a> GenomeExplainer<'a> {
    /// The bytes that [`new`](Self::new) needs at most.
    pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
        let (all_rows, all_columns, all_entries) = extended_size(rows, columns, entries);
        let (rows, columns) = (rows as u64, columns as u64);
        let order = Budget::NONE.words(2, columns).array::<Gap>(columns);
        let with_ends = Ends::order_budget(rows, columns)
            .and(order)
            .and(Extended::budget(rows, columns, all_entries, 0))
            .array::<Span>(rows)
            .array::<bool>(rows + columns + 2);
        let linear = Explainer::budget(all_rows, all_columns, all_entries);
        Unrolled::budget(rows, columns, entries).and(with_ends).and(linear).bytes()
    }

    /// The bytes that one call of [`explain`](Self::explain) needs at most.
    pub const fn explain_workspace(rows: u32, columns: u32, entries: usize) -> usize {
        let (all_rows, all_columns, all_entries) = extended_size(rows, columns, entries);
        let (rows, columns) = (rows as u64, columns as u64);
        let anew = extended::search_budget(rows, columns, all_entries)
            .words(1, columns)
            .array::<bool>(rows);
        let scratch = Explainer::explain_budget(all_rows, all_columns, all_entries)
            .or(sorting_budget(all_rows + 3))
            .or(condense::rows_budget(rows, columns, all_entries, anew))
            .and(Runs::budget(columns))
            .words(1, all_rows + 3);
        WitnessBuffer::budget(all_rows, all_columns).and(scratch).bytes()
    }

    /// Indexes the rows of `genome` that are not `dropped`. Takes linear time.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] gives the place in `dropped`. [`Error::BadArgument`] if there are
    /// telomere rows and the kept rows have no order. [`Error::TooLarge`], [`Error::WorkspaceTooSmall`].
    pub fn new<'b: 'a>(
        genome: Genome<'a>,
        dropped: &[u32],
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let unrolled = Unrolled::new(genome, arena)?;
        let (mut matrix, mut with_ends) = (unrolled.matrix, None);
        if unrolled.telomeres.any() {
            let with_ends = with_ends.insert(WithEnds::new(unrolled, dropped, arena)?);
            // One more column is the end of each dropped row that needs its own.
            let columns = with_ends.extended.matrix().columns() + 1;
            matrix = with_ends.extended.detach_matrix(columns);
        }
        Ok(Self { unrolled, linear: Explainer::new(matrix, dropped, arena)?, with_ends })
    }

    /// A witness made of the dropped `row` and kept rows only, in the time of
    /// [`Explainer::explain`].
    ///
    /// # Errors
    /// Those of [`Explainer::explain`], with [`explain_workspace`](Self::explain_workspace).
    pub fn explain<'b>(
        &mut self,
        row: u32,
        arena: &mut Arena<'b>,
    ) -> Result<GenomeWitness<&'b [u32]>, Error> {
        let Self { unrolled, linear, with_ends } = self;
        let (matrix, telomeres) = (unrolled.matrix, unrolled.telomeres);
        let Some(with_ends) = with_ends else {
            return Ok(unrolled.witness(linear.explain(row, arena)?));
        };
        if !linear.is_dropped(row) {
            return Err(Error::BadArgument);
        }
        let mut witness = witness_buffer(matrix, arena)?;
        let arena = &mut arena.scope();
        let family = if telomeres.has(row) {
            with_ends.explain(*unrolled, row, linear, &mut witness, arena)?
        } else {
            let found = linear.explain(row, arena)?;
            with_ends.extended.restore(found.rows, found.columns, &mut witness);
            found.family
        };
        Ok(unrolled.witness(witness.finish(family)))
    }
}

impl<'a> WithEnds<'a> {
    fn new<'b: 'a>(
        Unrolled { matrix, telomeres, .. }: Unrolled<'a>,
        dropped: &[u32],
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let (is_dropped, columns) = (matrix.flag_rows(dropped, arena)?, matrix.columns());
        let kept = matrix.iter().zip(0..).filter(|it| !is_dropped[it.1 as usize]);
        let (mut ends, order) = (Ends::new(matrix, arena)?, arena.take(columns as usize, 0)?);
        ends.order(kept.clone().map(|it| it.1), telomeres, order, arena)?;

        let places = arena.take(order.len(), 0)?;
        order.iter().zip(0..).for_each(|(&column, place)| places[column as usize] = place);
        let gaps = arena.take(order.len(), Gap { row: NONE, region: 0 })?;
        let spans = arena.take(is_dropped.len(), Span::default())?;
        for (columns, row) in kept {
            let (first, last) = c1p::ends(columns, places);
            spans[row as usize] = Span { start: first, end: last + 1 };
            (first..last).for_each(|place| gaps[place as usize].row = row);
        }
        let mut region = 0;
        for gap in gaps.iter_mut() {
            (gap.region, region) = (region, region + u32::from(gap.row == NONE));
        }

        let mut extended = Extended::with_room(matrix, telomeres, 0, arena)?;
        for (plain, row) in matrix.iter().zip(0..) {
            let needs_end = is_dropped[row as usize] && telomeres.has(row);
            let end = match needs_end.then(|| ends.compare(row)) {
                None | Some(Nesting::Around) => None,
                Some(Nesting::Inside(end)) => Some(columns + end),
                Some(Nesting::Apart) => Some(columns + ends.anchors().len() as u32),
            };
            extended.push(plain.iter().copied().chain(end));
        }
        ends.anchors().for_each(|anchor| extended.push_end(matrix, anchor));
        let is_one = arena.take(order.len() + 2, false)?;
        Ok(Self { ends, extended, order, places, gaps, spans, is_one })
    }

    /// Finds a few kept rows that the telomere `row` cannot join, and then a witness among them. That
    /// takes a search of its own, since `row` may take the place of an anchor.
    fn explain(
        &mut self,
        Unrolled { matrix, telomeres, .. }: Unrolled,
        row: u32,
        linear: &mut Explainer,
        witness: &mut WitnessBuffer,
        arena: &mut Arena,
    ) -> Result<TuckerFamily, Error> {
        let runs = Runs::new(matrix.row(row), self.places, self.is_one, arena)?;
        let mut kept = arena.list(self.spans.len() + self.ends.anchors().len() + 3)?;
        match self.exits(runs) {
            Some(exits) => kept.extend(exits),
            None => {
                let arena = &mut arena.scope();
                let found = linear.explain(row, arena)?.rows.iter();
                kept.extend(found.filter(|&&it| it != row).map(|&it| self.extended.plain_row(it)));
            }
        }
        if let Nesting::Inside(end) = self.ends.compare(row) {
            kept.push(self.ends.anchor(end));
        }
        let kept = sorted_set(kept.into_slice(), arena)?;

        let spans = kept.iter().map(|&it| self.spans[it as usize]);
        let (few, places) = condense::rows(spans, runs, self.order.len() as u32, arena)?;
        let mut marks = arena.list(kept.len() + 1)?;
        marks.extend(kept.iter().map(|&it| telomeres.has(it)).chain([true]));
        let order = arena.take(places.len(), 0)?;
        let family = extended::search((few, Telomeres::new(&marks)), order, witness, arena)?;
        for index in witness.rows.iter_mut() {
            *index = kept.get(*index as usize).copied().unwrap_or(row);
        }
        for column in witness.columns.iter_mut().filter(|column| **column != END) {
            *column = self.order[places[*column as usize] as usize];
        }
        family.ok_or(Error::BadArgument)
    }

    /// Two kept rows of different regions that each lead out of the dropped row. That row then has no
    /// free side, though with its end between the two it would be consecutive.
    fn exits(&self, runs: Runs) -> Option<[u32; 2]> {
        let gaps =
            runs.edges.iter().filter_map(|edge| self.gaps.get(edge.checked_sub(1)? as usize));
        let mut exits = gaps.filter(|gap| gap.row != NONE);
        let first = exits.next()?;
        Some([first.row, exits.find(|other| other.region != first.region)?.row])
    }
}

impl fmt::Debug for GenomeExplainer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GenomeExplainer").finish_non_exhaustive()
    }
}
