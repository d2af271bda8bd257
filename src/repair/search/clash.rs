//! A witness in the terms of the search, which treats rows, columns and vertices alike.

use alloc::vec::Vec;

use crate::{Obstruction, ObstructionFamily, Tucker, TuckerFamily, Witness};

/// Items that cannot all stay. A repair *hits* the clash, by dropping enough of them.
#[derive(Clone)]
pub(super) struct Clash {
    pub shape: Shape,
    pub items: Vec<u32>,
    /// The columns of clashing rows, or the rows of clashing columns.
    pub links: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Rows(TuckerFamily),
    Columns(TuckerFamily),
    Vertices(ObstructionFamily),
    Star,
}

impl Clash {
    /// How many of its items every repair drops.
    pub fn needed(&self) -> usize {
        if self.shape == Shape::Star { self.items.len() - 2 } else { 1 }
    }

    /// The same clash with other numbers for its items and links.
    pub fn renumbered(&self, item: impl Fn(u32) -> u32, link: impl Fn(u32) -> u32) -> Self {
        let items = self.items.iter().map(|&it| item(it)).collect();
        Self { shape: self.shape, items, links: self.links.iter().map(|&it| link(it)).collect() }
    }

    pub fn into_witness(self) -> Witness<Vec<u32>> {
        let Self { shape, items, links } = self;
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
