//! The items of a repair with their labels and weights, and all that depends on their kind.

use crate::app::certificate::fields;
use crate::app::certificate::names::{Name, Names};
use crate::app::data::{Graph, Labels, Matrix};
use crate::app::render::List;
use crate::{Arena, Error, GraphClass, Items, Witness, Workspace, check};

#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Rows(&'a Matrix),
    Columns(&'a Matrix),
    Vertices(&'a Graph, GraphClass),
}

impl<'a> Subject<'a> {
    pub fn items(self) -> Items<'a> {
        match self {
            Self::Rows(matrix) if matrix.topology.is_some() => Items::Genome(matrix.genome()),
            Self::Rows(matrix) => Items::Rows(matrix.view()),
            Self::Columns(matrix) => Items::Columns(matrix.view()),
            Self::Vertices(graph, class) => Items::Vertices(graph.view(), class),
        }
    }

    /// What an item is called, in messages and in JSON.
    pub fn thing(self) -> &'static str {
        match self {
            Self::Rows(_) => "row",
            Self::Columns(_) => "column",
            Self::Vertices(..) => "vertex",
        }
    }

    /// What one witness is called, and what several are.
    pub fn witness_names(self) -> [&'static str; 2] {
        match self {
            Self::Rows(_) | Self::Columns(_) => ["Tucker submatrix", "Tucker submatrices"],
            Self::Vertices(..) => ["forbidden subgraph", "forbidden subgraphs"],
        }
    }

    pub fn labels(self) -> &'a Labels {
        match self {
            Self::Rows(matrix) => &matrix.row_labels,
            Self::Columns(matrix) => &matrix.column_labels,
            Self::Vertices(graph, _) => &graph.labels,
        }
    }

    pub fn weights(self) -> Option<&'a [f64]> {
        match self {
            Self::Rows(matrix) => matrix.weights.as_deref(),
            Self::Columns(matrix) => matrix.column_weights.as_deref(),
            Self::Vertices(graph, _) => graph.weights.as_deref(),
        }
    }

    pub fn weight(self, item: u32) -> f64 {
        self.weights().map_or(1.0, |weights| weights[item as usize])
    }

    /// Runs one of the checkers of a repair.
    pub fn checking<T>(
        self,
        checker: impl FnOnce(Items, &mut Arena) -> Result<T, Error>,
    ) -> Result<T, Error> {
        checker(self.items(), &mut Workspace::new(check::items_workspace(self.items()))?.arena())
    }

    /// The entry of `"dropped"` for an item.
    pub fn dropped(self, item: u32, reason: Option<&'a Witness<List>>) -> fields::Dropped<'a> {
        let reason = reason.map(|it| self.witness(it)).unwrap_or_default();
        let mut entry = fields::Dropped { weight: self.weight(item), reason, ..<_>::default() };
        *self.label_in(&mut entry) = Some(Name::Of(self.labels(), item));
        entry
    }

    /// The field of `entry` that names an item of this kind.
    pub fn label_in<'e, 'n>(self, entry: &'e mut fields::Dropped<'n>) -> &'e mut Option<Name<'n>> {
        match self {
            Self::Rows(_) => &mut entry.row,
            Self::Columns(_) => &mut entry.column,
            Self::Vertices(..) => &mut entry.vertex,
        }
    }

    /// A witness as JSON spells it.
    pub fn witness(self, witness: &'a Witness<List>) -> fields::Witness<'a> {
        let mut saved = fields::Witness::default();
        match (self, witness) {
            (Self::Rows(matrix) | Self::Columns(matrix), Witness::Tucker(it)) => {
                saved.tucker = Some(fields::Tucker::of(it, matrix).into());
            }
            (Self::Rows(matrix), Witness::Genome(it)) => {
                saved.tucker = Some(fields::Tucker::with_pivot(it, matrix).into());
            }
            (Self::Rows(matrix), Witness::Star { rows, columns }) => {
                let (rows, columns) = (
                    Names::Of(&matrix.row_labels, rows),
                    Names::Of(&matrix.column_labels, columns),
                );
                saved.star = Some(fields::Star { rows, columns }.into());
            }
            (Self::Vertices(graph, _), Witness::Obstruction(found)) => {
                saved.obstruction = Some(fields::Obstruction::of(found, &graph.labels).into());
            }
            _ => unreachable!("the checkers take no other witness for these items"),
        }
        saved
    }
}
