//! The repairs of a matrix, whose yes is an order of the columns that stay.

use std::io;

use super::restore::Judge;
use super::{Repair, Rest, Subject};
use crate::app::certificate::fields::{Certificate, Whole};
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, require, take};
use crate::app::certificate::names::Names;
use crate::app::data::Matrix;
use crate::app::error;
use crate::app::host::Job;
use crate::app::problems::answer::{Answer, MatrixProblem};
use crate::app::problems::genome;
use crate::app::render::ordered::{Ordered, pieces};
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::Page;
use crate::app::render::{anges, svg};
use crate::{Error, Witness};

/// A repair that drops rows, or with `COLUMNS` columns.
pub struct Repaired<const COLUMNS: bool>(Repair);

pub type WithoutRows = Repaired<false>;
pub type WithoutColumns = Repaired<true>;

impl<const COLUMNS: bool> Repaired<COLUMNS> {
    fn subject(matrix: &Matrix) -> Subject<'_> {
        if COLUMNS { Subject::Columns(matrix) } else { Subject::Rows(matrix) }
    }

    fn ordered<'a>(&'a self, matrix: &'a Matrix) -> Ordered<'a> {
        let Rest::Order(order) = &self.0.removal.rest else {
            unreachable!("the checker takes no other yes for a matrix")
        };
        match COLUMNS {
            true => Ordered::without_columns(matrix, order, self.dropped()),
            false => Ordered::in_regions(matrix, order, self.dropped()),
        }
    }
}

impl<const COLUMNS: bool> MatrixProblem for Repaired<COLUMNS> {
    const SETTINGS: &[&str] =
        &["weights", "exact", "prove", "explain", "kept", "dropped", "anges_tree"];
    const TAKES_GENOMES: bool = !COLUMNS;

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        Ok(Self(Repair::solve(Self::subject(matrix), job)?))
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        self.0.check(Self::subject(matrix), Self::subject(matrix).weights())
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        let (items, yes, fault) = match COLUMNS {
            true => (
                &lookup.columns,
                "the order keeps every row together, with",
                "the order does not hold each kept column once and keep every row together",
            ),
            false => (&lookup.rows, "the order suits", "the order does not suit the kept rows"),
        };
        let (subject, weights) = (Self::subject(lookup.matrix), lookup.weights);
        let order = lookup.columns.all(&take(&mut saved.order, "order")?)?;
        let judge = Judge { subject, items, lookup: Some(lookup), weights, fault };
        let (repair, accepted) = judge.restore(saved, yes, |_, _| Ok(Rest::Order(order)))?;
        let answer = Self(repair);
        if let Some(regions) = saved.regions.take() {
            let regions = regions.iter().map(|it| lookup.columns.all(it));
            let regions = regions.collect::<Judged<Vec<_>>>()?;
            let ordered = answer.ordered(lookup.matrix);
            let fault = "\"regions\" are not the stretches of the order that the kept rows connect";
            require(pieces(ordered.order, &ordered.segments).eq(&regions), || fault.into())?;
            if let Some(rings) = saved.rings.take() {
                let fault = "\"rings\" are not the regions that the kept rows close";
                require(
                    rings.iter().map(|it| it.0).eq(ordered.rings.iter().map(|&it| i64::from(it))),
                    || fault.into(),
                )?;
            }
        }
        Ok((answer, accepted))
    }

    fn anges_tree(&self, matrix: &Matrix) -> error::Result<Option<String>> {
        Ok(Some(match COLUMNS {
            true => anges::file(&matrix.without_columns(self.dropped())?, &[], &[])?,
            false => anges::file(matrix, self.dropped(), &[])?,
        }))
    }
}

impl<const COLUMNS: bool> Answer<Matrix> for Repaired<COLUMNS> {
    fn holds(&self) -> Option<bool> {
        None
    }

    fn dropped(&self) -> &[u32] {
        &self.0.removal.dropped
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        let Ordered { order, segments, rings, .. } = self.ordered(matrix);
        let names = |columns| Names::Of(&matrix.column_labels, columns);
        to.order = Some(names(order));
        to.regions = Some(pieces(order, &segments).map(names).collect());
        to.rings = matrix.topology.map(|_| rings.iter().map(|&it| Whole(it.into())).collect());
        genome::save(matrix, to);
        self.0.save(Self::subject(matrix), to);
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let subject = Self::subject(matrix);
        if self.dropped().is_empty() {
            let yes = format!("in this order, {}.", genome::suits(matrix, "every"));
            page.verdict(true, "Nothing to drop:", &yes)?;
        } else {
            self.0.list_dropped(subject, page)?;
            let (columns, rows) =
                if COLUMNS { ("other columns", "every") } else { ("columns", "every other") };
            page.paragraph(&format!(
                "In this order of the {columns}, {}:",
                genome::suits(matrix, rows)
            ))?;
        }
        self.ordered(matrix).shown(|it| page.order(it))?;
        self.0.list_reasons(subject, page, |reason, page| match reason {
            Witness::Tucker(tucker) => page.tucker(matrix, tucker, None, "show it"),
            Witness::Genome(it) => page.tucker(matrix, &it.tucker, it.pivot, "show it"),
            Witness::Obstruction(_) | Witness::Star { .. } => {
                unreachable!("the checker takes no other reason for a matrix")
            }
        })
    }

    fn picture(&self, matrix: &Matrix) -> Document {
        let figure = self.ordered(matrix).shown(svg::matrix::ordered);
        self.0.picture(Self::subject(matrix), figure, &genome::caption(matrix))
    }
}
