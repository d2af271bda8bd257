//! One view of matrices and graphs, so that one search serves both.
//!
//! | | an *item* is | a *point* is | an item *touches* | two items *meet* if they |
//! |---|---|---|---|---|
//! | matrix | a row | a column | its columns | share a column |
//! | graph | a vertex | a vertex | itself and its neighbours | are joined |

use alloc::vec::Vec;

use super::set::Set;
use crate::workspace::filled;
use crate::{Arena, Error, GraphClass, Matrix};

#[derive(Clone, Copy)]
pub(super) struct Incidence<'a> {
    /// `None` for a matrix.
    pub class: Option<GraphClass>,
    /// For each item, the points that it touches, without repeats.
    pub points: Matrix<'a>,
    /// For each point, the items that touch it, rising.
    pub items: Matrix<'a>,
    /// In a graph: 0, 1, 2, …, so that one vertex can be handed out as a list.
    vertices: &'a [u32],
}

impl<'a> Incidence<'a> {
    pub fn workspace(lists: Matrix) -> usize {
        let entries = lists.entries().len().saturating_add(lists.rows() as usize);
        let (rows, columns) = (u64::from(lists.rows()), u64::from(lists.columns()));
        let both =
            Matrix::budget(rows, entries as u64).and(Matrix::budget(columns, entries as u64));
        both.words(1, rows).bytes()
    }

    /// `lists` are the rows of a matrix, or with a `class` the neighbours in a symmetric graph.
    pub fn new(
        lists: Matrix,
        class: Option<GraphClass>,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let vertices = &*arena.identity(if class.is_some() { lists.rows() as usize } else { 0 })?;
        let most = u32::try_from(lists.entries().len() + vertices.len());
        let mut entries = arena.list(most.map_err(|_| Error::TooLarge)? as usize)?;
        let mut starts = arena.list(lists.rows() as usize + 1)?;
        let mut distinct = Set::new(lists.columns())?;
        starts.push(0);
        for (item, list) in lists.iter().enumerate() {
            distinct.extend(vertices.get(item).into_iter().chain(list).copied());
            entries.extend(distinct.members.iter().copied());
            starts.push(entries.len() as u32);
            distinct.clear();
        }
        let points = Matrix::trusted(lists.columns(), starts.into_slice(), entries.into_slice());
        Ok(Self { class, points, items: points.transpose(arena)?, vertices })
    }

    pub fn is_graph(self) -> bool {
        self.class.is_some()
    }

    pub fn touches(self, item: u32, point: u32) -> bool {
        self.items.row(point).binary_search(&item).is_ok()
    }

    /// The items that meet whichever item touches `point`.
    #[inline]
    pub fn items_at(self, point: u32) -> &'a [u32] {
        if self.is_graph() { &self.vertices[point as usize..][..1] } else { self.items.row(point) }
    }

    /// The points that can be in a witness because `item` is.
    pub fn points_of(self, item: u32) -> &'a [u32] {
        if self.is_graph() { &self.vertices[item as usize..][..1] } else { self.points.row(item) }
    }

    /// A word for each item.
    pub fn per_item(self, value: u32) -> Result<Vec<u32>, Error> {
        filled(self.points.rows() as usize, value)
    }

    /// A word for each point.
    pub fn per_point(self, value: u32) -> Result<Vec<u32>, Error> {
        filled(self.items.rows() as usize, value)
    }

    pub fn item_set(self) -> Result<Set, Error> {
        Set::new(self.points.rows())
    }

    pub fn point_set(self) -> Result<Set, Error> {
        Set::new(self.items.rows())
    }
}
