//! A witness in the terms of the search, which treats rows, columns and vertices alike.

use alloc::vec::Vec;

use crate::{END, Obstruction, ObstructionFamily, Tucker, TuckerFamily, Witness};

/// Items that cannot all stay. A repair *hits* the clash, by dropping enough of them.
#[derive(Clone)]
pub(super) struct Clash {
    pub shape: Shape,
    /// Distinct.
    pub items: Vec<u32>,
    /// The columns of clashing rows, or the rows of clashing columns. Some may be [`END`].
    pub links: Vec<u32>,
    /// A telomere row may stand in a Tucker submatrix twice. For each such row, by rising place: its
    /// place there with its end, and its index among `items`.
    repeats: Vec<[usize; 2]>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Rows(TuckerFamily),
    Columns(TuckerFamily),
    Vertices(ObstructionFamily),
    Star,
}

impl Clash {
    pub fn new(shape: Shape, items: Vec<u32>, links: Vec<u32>) -> Self {
        Self { shape, items, links, repeats: Vec::new() }
    }

    pub fn of_rows(tucker: Tucker<&[u32]>) -> Self {
        let mut clash =
            Self::new(Shape::Rows(tucker.family), tucker.rows.to_vec(), tucker.columns.to_vec());
        let places = tucker.repeated_places().into_iter().flatten();
        places.clone().rev().for_each(|place| _ = clash.items.remove(place));
        let index = |place: usize| clash.items.iter().position(|&it| it == tucker.rows[place]);
        clash.repeats = places.filter_map(|place| Some([place, index(place)?])).collect();
        clash
    }

    /// How many of its items every repair drops.
    pub fn needed(&self) -> usize {
        if self.shape == Shape::Star { self.items.len() - 2 } else { 1 }
    }

    /// The same clash with other numbers for its items and links.
    pub fn renumbered(&self, item: impl Fn(u32) -> u32, link: impl Fn(u32) -> u32) -> Self {
        let items = self.items.iter().map(|&it| item(it)).collect();
        let links = self.links.iter().map(|&it| if it == END { END } else { link(it) }).collect();
        Self { shape: self.shape, items, links, repeats: self.repeats.clone() }
    }

    pub fn into_witness(self) -> Witness<Vec<u32>> {
        let Self { shape, mut items, links, repeats } = self;
        let repeats = Vec::from_iter(repeats.iter().map(|&[place, index]| (place, items[index])));
        repeats.into_iter().for_each(|(place, row)| items.insert(place, row));
        match shape {
            Shape::Rows(family) => Witness::Tucker(Tucker { family, rows: items, columns: links }),
            Shape::Columns(family) => {
                Witness::Tucker(Tucker { family, rows: links, columns: items })
            }
            Shape::Vertices(family) => {
                Witness::Obstruction(Obstruction { family, vertices: items })
            }
            Shape::Star => Witness::Star { rows: items, columns: links },
        }
    }
}
