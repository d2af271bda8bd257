//! What the problems about orders share: an order for a yes, and a Tucker submatrix for a no.

use std::io;

use super::answer::Answer;
use super::minimality::{Minimality, ROWS, remark};
use crate::app::certificate::fields::{self, Certificate, Step};
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, judged, take, verdict};
use crate::app::certificate::names::{Name, Names};
use crate::app::data::Matrix;
use crate::app::render::ordered::Ordered;
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::Page;
use crate::app::render::{List, svg};
use crate::owned::matrices::checking;
use crate::{C1p, Circular, Error, OddCycleStep, Tucker, Workspace, check};

/// The answer of `c1p`, or with `CIRCULAR` that of `circular`.
pub enum Ordering<const CIRCULAR: bool> {
    Order(List),
    Refuted(Refutation),
}

/// The proof that no order exists.
pub struct Refutation {
    pub tucker: Tucker<List>,
    /// Set exactly for the circular problem.
    pub pivot: Option<u32>,
    pub odd_cycle: Option<Vec<OddCycleStep>>,
    pub minimality: Option<Minimality>,
}

/// Whether `saved` claims that there is an order.
pub fn claims_yes(saved: &Certificate) -> Judged<bool> {
    verdict(saved, saved.order.is_some() || saved.nodes.is_some(), saved.tucker.is_some())
}

fn shape(is_circular: bool) -> &'static str {
    if is_circular { "circular" } else { "consecutive" }
}

impl<const CIRCULAR: bool> Ordering<CIRCULAR> {
    pub fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        let view = matrix.view();
        match self {
            Self::Order(order) => checking(view, |arena| match CIRCULAR {
                true => check::circular(view, &Circular::Order(order), arena),
                false => check::c1p(view, &C1p::Order(order), arena),
            }),
            Self::Refuted(refutation) => refutation.check(matrix),
        }
    }

    pub fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        if !claims_yes(saved)? {
            let (refutation, accepted) = Refutation::restore(saved, lookup, CIRCULAR)?;
            return Ok((Self::Refuted(refutation), accepted));
        }
        let answer = Self::of_names(&take(&mut saved.order, "order")?, lookup)?;
        Ok((answer, Accepted::fully(format!("the matrix has this {} order", shape(CIRCULAR)))))
    }

    /// The order that `names` spells, once it is checked.
    pub fn of_names(names: &Names, lookup: &Lookup) -> Judged<Self> {
        let answer = Self::Order(lookup.columns.all(names)?);
        let fault = "the order does not hold each column once and keep every row together";
        judged(answer.check(lookup.matrix), fault).map(|()| answer)
    }

    fn ordered<'a>(matrix: &'a Matrix, order: &'a [u32]) -> Ordered<'a> {
        match CIRCULAR {
            true => Ordered::on_circle(matrix, order),
            false => Ordered::on_line(matrix, order, &[]),
        }
    }
}

impl<const CIRCULAR: bool> Answer<Matrix> for Ordering<CIRCULAR> {
    fn holds(&self) -> Option<bool> {
        Some(matches!(self, Self::Order(_)))
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        match self {
            Self::Order(order) => to.order = Some(Names::Of(&matrix.column_labels, order)),
            Self::Refuted(refutation) => refutation.save(matrix, to),
        }
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let order = match self {
            Self::Order(order) => order,
            Self::Refuted(refutation) => return refutation.text(matrix, page),
        };
        let round = if CIRCULAR { " round a circle" } else { "" };
        page.yes(&format!(
            "with the columns in this order{round}, every row's ones are together."
        ))?;
        page.order(&Self::ordered(matrix, order))
    }

    fn picture(&self, matrix: &Matrix) -> Document {
        let order = match self {
            Self::Order(order) => order,
            Self::Refuted(refutation) => return refutation.picture(matrix),
        };
        let remark = if CIRCULAR { "; the last column lies next to the first" } else { "" };
        svg::matrix::ordered(&Self::ordered(matrix, order)).document(
            &format!("A {} order", shape(CIRCULAR)),
            &(svg::matrix::size(matrix) + remark),
        )
    }
}

impl Refutation {
    pub fn new(tucker: Tucker<List>, pivot: Option<u32>) -> Self {
        Self { tucker, pivot, odd_cycle: None, minimality: None }
    }

    pub fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        let (view, tucker) = (matrix.view(), self.tucker.as_slices());
        checking(view, |arena| match self.pivot {
            Some(pivot) => check::circular(view, &Circular::Tucker { pivot, tucker }, arena),
            None => check::c1p(view, &C1p::Tucker(tucker), arena),
        })?;
        let Some(cycle) = &self.odd_cycle else { return Ok(()) };
        let bytes = check::odd_cycle_workspace(view.rows(), view.columns(), cycle.len());
        check::odd_cycle(view, cycle, &mut Workspace::new(bytes)?.arena())
    }

    pub fn restore(
        saved: &mut Certificate,
        lookup: &Lookup,
        is_circular: bool,
    ) -> Judged<(Self, Accepted)> {
        let Lookup { matrix, rows, columns, .. } = lookup;
        let mut tucker = take(&mut saved.tucker, "tucker")?;
        let pivot = is_circular.then(|| columns.one(&take(&mut tucker.pivot, "pivot")?));
        let pivot = pivot.transpose()?;
        let mut refutation = Self::new(lookup.tucker(&tucker)?, pivot);
        let family = refutation.tucker.family;
        let fault =
            format!("these rows and columns, in this order, are not of Tucker's family {family}");
        judged(refutation.check(matrix), &fault)?;
        if let Some(cycle) = saved.odd_cycle.take_if(|_| !is_circular) {
            let step = |Step { pair: [a, b], row }| {
                let row = row.map(|row| rows.one(&row)).transpose()?;
                Ok(OddCycleStep { pair: [columns.one(&a)?, columns.one(&b)?], row })
            };
            refutation.odd_cycle = Some(cycle.into_iter().map(step).collect::<Judged<_>>()?);
            let fault = "the pairs are no odd cycle of the incompatibility graph";
            judged(refutation.check(matrix), fault)?;
        }
        let shape = shape(is_circular);
        let proven =
            format!("the matrix has no {shape} order, by a Tucker submatrix of family {family}");
        Ok((refutation, Accepted::fully(proven)))
    }

    pub fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        let column = |column| Name::Of(&matrix.column_labels, column);
        let step = |&OddCycleStep { pair, row }| Step {
            pair: pair.map(column),
            row: row.map(|row| Name::Of(&matrix.row_labels, row)),
        };
        let pivot = self.pivot.map(column);
        to.tucker = Some(fields::Tucker { pivot, ..fields::Tucker::of(&self.tucker, matrix) });
        to.odd_cycle = self.odd_cycle.as_ref().map(|cycle| cycle.iter().map(step).collect());
        self.minimality.inspect(|it| it.save(to));
    }

    pub fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let shape = if self.pivot.is_some() { "circular order" } else { "order" };
        page.no(&format!("no {shape} of the columns keeps every row's ones together."))?;
        page.tucker(matrix, &self.tucker, self.pivot, "already rule it out")?;
        self.minimality.map_or(Ok(()), |it| it.text(ROWS, page))?;
        self.odd_cycle.as_ref().map_or(Ok(()), |cycle| page.odd_cycle(matrix, cycle))?;
        match self.pivot {
            Some(_) => Ok(()),
            None => page.paragraph(
                "If some of the data may be wrong, `lbcert fit` finds the best order and the cells \
                 to doubt, and `lbcert repair` finds whole rows to drop.",
            ),
        }
    }

    pub fn picture(&self, matrix: &Matrix) -> Document {
        let (rows, columns) = (self.tucker.rows.len(), self.tucker.columns.len());
        let size = svg::matrix::size(matrix);
        let remark = remark(self.minimality);
        svg::tucker::picked_out(matrix, &self.tucker, self.pivot).document(
            &format!("No {} order", shape(self.pivot.is_some())),
            &format!("{size}; these {rows} rows{remark} and {columns} columns rule it out"),
        )
    }
}
