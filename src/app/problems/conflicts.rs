//! Every group of rows that has no order.

use std::io;

use super::answer::{Answer, MatrixProblem};
use super::genome;
use crate::app::certificate::fields::{self, Certificate};
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, judged, require, take, verdict};
use crate::app::certificate::names::Names;
use crate::app::data::{Matrix, count};
use crate::app::error;
use crate::app::host::Job;
use crate::app::render::ordered::Ordered;
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::{Page, names};
use crate::app::render::{List, anges, svg};
use crate::owned::genome::checking;
use crate::{Error, GenomeConflict, check, owned};

/// A shortened list of conflicts stops after this many.
const MOST_CONFLICTS: usize = 8;

pub struct Conflicts {
    conflicts: Vec<GenomeConflict<List>>,
    /// It suits every row outside the conflicts. Only a saved answer with conflicts may lack it.
    order: Option<List>,
}

impl MatrixProblem for Conflicts {
    const SETTINGS: &[&str] = &["anges_tree"];
    const TAKES_GENOMES: bool = true;

    fn solve(matrix: &Matrix, _: &mut Job) -> error::Result<Self> {
        let found = owned::genome::conflicts(matrix.genome())?;
        Ok(Self { conflicts: found.conflicts, order: Some(found.order) })
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        let conflicts = self
            .conflicts
            .iter()
            .map(|it| GenomeConflict { rows: &it.rows[..], witness: it.witness.as_slices() });
        checking(matrix.genome(), |it, arena| {
            check::genome::conflicts(it, conflicts, self.order.as_deref(), arena)
        })
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        let matrix = lookup.matrix;
        let conflicts = take(&mut saved.conflicts, "conflicts")?;
        let holds = verdict(saved, conflicts.is_empty(), !conflicts.is_empty())?;
        let conflict = |it: &fields::Conflict| {
            Ok(GenomeConflict {
                rows: lookup.rows.all(&it.rows)?,
                witness: lookup.reason(&it.tucker)?,
            })
        };
        let conflicts: Vec<_> = conflicts.iter().map(conflict).collect::<Judged<_>>()?;
        let mut order = saved.order.take().map(|order| lookup.columns.all(&order)).transpose()?;
        if holds && order.is_none() {
            // The claim is a bare yes. An order from the solver proves it once it is checked.
            let found = owned::genome::conflicts(matrix.genome())?;
            require(found.conflicts.is_empty(), || "the matrix has a conflict".into())?;
            order = Some(found.order);
        }
        let mut accepted = Accepted::fully(match (holds, &order) {
            (true, _) => "the matrix has a consecutive order, so it has no conflicts".into(),
            (false, Some(_)) => format!(
                "the matrix has {}, and an order for all other rows",
                count(conflicts.len(), "conflict")
            ),
            (false, None) => format!("the matrix has {}", count(conflicts.len(), "conflict")),
        });
        if !holds {
            accepted.leave(
                &["complete"],
                "that the list is complete, with one entry for each failing overlap component",
            );
        }
        let fault = "two conflicts share a row, one lacks its Tucker submatrix, or the order \
         splits another row";
        let answer = Self { conflicts, order };
        judged(answer.check(matrix), fault)?;
        Ok((answer, accepted))
    }

    fn anges_tree(&self, matrix: &Matrix) -> error::Result<Option<String>> {
        Ok(Some(anges::file(matrix, &[], &self.conflicts)?))
    }
}

impl Answer<Matrix> for Conflicts {
    fn holds(&self) -> Option<bool> {
        Some(self.conflicts.is_empty())
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        let conflicts = self.conflicts.iter().map(|it| fields::Conflict {
            rows: Names::Of(&matrix.row_labels, &it.rows),
            tucker: fields::Tucker::with_pivot(&it.witness, matrix),
        });
        genome::save(matrix, to);
        to.conflicts = Some(conflicts.collect());
        to.order = self.order.as_ref().map(|order| Names::Of(&matrix.column_labels, order));
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let conflicts = &self.conflicts;
        if let (true, Some(order)) = (conflicts.is_empty(), &self.order) {
            let yes = format!("in this order, {}.", genome::suits(matrix, "every"));
            page.verdict(true, "No conflicts:", &yes)?;
            return Ordered::in_regions(matrix, order, &[]).shown(|it| page.order(it));
        }
        let rows: usize = conflicts.iter().map(|it| it.rows.len()).sum();
        page.verdict(
            false,
            &format!("{},", count(conflicts.len(), "conflict")),
            &format!(
                "with {rows} of the {} rows. A conflict is a group of overlapping rows \
                 that no order of the columns keeps together{}. `lbcert repair` finds rows \
                 to drop.",
                matrix.rows(),
                genome::setting(matrix).map_or(String::new(), |it| format!(" {it}"))
            ),
        )?;
        page.each(conflicts.iter().enumerate(), MOST_CONFLICTS, |page, (index, conflict)| {
            let rows = names(&matrix.row_labels, &conflict.rows, ", ");
            let heading = format!("Conflict {}:", index + 1);
            page.verdict(false, &heading, &format!("{} rows ({rows}).", conflict.rows.len()))?;
            page.tucker(matrix, &conflict.witness.tucker, conflict.witness.pivot, "show it")
        })
    }

    fn picture(&self, matrix: &Matrix) -> Document {
        let size = genome::caption(matrix);
        if let (true, Some(order)) = (self.conflicts.is_empty(), &self.order) {
            return Ordered::in_regions(matrix, order, &[])
                .shown(svg::matrix::ordered)
                .document("No conflicts", &size);
        }
        svg::tucker::conflicts(matrix, &self.conflicts).document(
            &count(self.conflicts.len(), "conflict"),
            &format!("{size}; each conflict is shown by a Tucker submatrix"),
        )
    }
}
