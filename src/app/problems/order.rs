//! What the problems about orders share: an order for a yes, and a Tucker submatrix for a no.

use std::io;

use super::answer::Answer;
use super::genome;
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
use crate::{
    C1p, Circular, END, Error, GenomeOrders, GenomeWitness, OddCycleStep, Tucker, Workspace, check,
    owned,
};

pub const BAD_ORDER: &str = "the order does not hold each column once and keep every row together";

/// The answer of `c1p`, or with `CIRCULAR` that of `circular`.
pub enum Ordering<const CIRCULAR: bool> {
    Order(List),
    Refuted(Refutation),
}

/// The proof that no order exists.
pub struct Refutation {
    /// It has a pivot on a circle, and ends only in a genome.
    pub witness: GenomeWitness<List>,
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
        let answer = Self::Order(lookup.columns.all(&take(&mut saved.order, "order")?)?);
        judged(answer.check(lookup.matrix), BAD_ORDER)?;
        Ok((answer, Accepted::fully(format!("the matrix has this {} order", shape(CIRCULAR)))))
    }

    fn ordered<'a>(matrix: &'a Matrix, order: &'a [u32]) -> Ordered<'a> {
        match CIRCULAR {
            true => Ordered::on_circle(matrix, order),
            false => Ordered::in_regions(matrix, order, &[]),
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
        Self { witness: GenomeWitness { tucker, pivot }, odd_cycle: None, minimality: None }
    }

    pub fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        let (view, witness @ GenomeWitness { tucker, pivot }) =
            (matrix.view(), self.witness.as_slices());
        if matrix.topology.is_some() {
            let answer = &GenomeOrders::Witness(witness);
            return owned::genome::checking(matrix.genome(), |it, arena| {
                check::genome::tree(it, answer, arena)
            });
        }
        checking(view, |arena| match pivot {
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
        let saved_tucker = take(&mut saved.tucker, "tucker")?;
        let GenomeWitness { tucker, mut pivot } = if is_circular {
            lookup.witness(&saved_tucker)?
        } else {
            lookup.reason(&saved_tucker)?
        };
        if is_circular {
            pivot = Some(take(&mut pivot, "pivot")?);
        }
        let (family, shape) = (tucker.family, shape(pivot.is_some()));
        let mut refutation = Self::new(tucker, pivot);
        let fault =
            format!("these rows and columns, in this order, are not of Tucker's family {family}");
        judged(refutation.check(matrix), &fault)?;
        if let Some(cycle) = saved.odd_cycle.take_if(|_| !is_circular && matrix.topology.is_none())
        {
            let step = |Step { pair: [a, b], row }| {
                let row = row.map(|row| rows.one(&row)).transpose()?;
                Ok(OddCycleStep { pair: [columns.one(&a)?, columns.one(&b)?], row })
            };
            refutation.odd_cycle = Some(cycle.into_iter().map(step).collect::<Judged<_>>()?);
            let fault = "the pairs are no odd cycle of the incompatibility graph";
            judged(refutation.check(matrix), fault)?;
        }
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
        to.tucker = Some(fields::Tucker::with_pivot(&self.witness, matrix));
        to.odd_cycle = self.odd_cycle.as_ref().map(|cycle| cycle.iter().map(step).collect());
        self.minimality.inspect(|it| it.save(to));
    }

    pub fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let GenomeWitness { tucker, pivot } = &self.witness;
        let shape = if pivot.is_some() { "circular order" } else { "order" };
        let ends =
            if tucker.columns.contains(&END) { " and each telomere row at an end" } else { "" };
        page.no(&format!("no {shape} of the columns keeps every row's ones together{ends}."))?;
        page.tucker(matrix, tucker, *pivot, "already rule it out")?;
        self.minimality.map_or(Ok(()), |it| it.text(ROWS, page))?;
        self.odd_cycle.as_ref().map_or(Ok(()), |cycle| page.odd_cycle(matrix, cycle))?;
        match (matrix.topology, pivot) {
            (Some(_), _) => page.paragraph(
                "If some of the data may be wrong, `lbcert repair` with the same flags finds rows to drop.",
            ),
            (None, Some(_)) => Ok(()),
            (None, None) => page.paragraph(
                "If some of the data may be wrong, `lbcert fit` finds the best order and the cells \
                 to doubt, and `lbcert repair` finds whole rows to drop.",
            ),
        }
    }

    pub fn picture(&self, matrix: &Matrix) -> Document {
        let GenomeWitness { tucker, pivot } = &self.witness;
        let (rows, columns, size) =
            (tucker.rows.len(), tucker.columns.len(), genome::caption(matrix));
        let remark = remark(self.minimality);
        svg::tucker::picked_out(matrix, tucker, *pivot).document(
            &format!("No {} order", shape(pivot.is_some())),
            &format!("{size}; these {rows} rows{remark} and {columns} columns rule it out"),
        )
    }
}
