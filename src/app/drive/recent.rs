//! The last obstructions found in a stream of small graphs.
//!
//! A generator writes many graphs in a row that share most of their edges, so a recent obstruction
//! is often in the next graph too. Finding it here is far quicker than solving. It is only a
//! proposal, which the checker still has to accept.

use std::collections::VecDeque;

use crate::app::data::Graph;
use crate::{Obstruction, ObstructionFamily};

/// The pairs of this many vertices fit the bits of `Pairs`.
const MOST_VERTICES: u32 = 16;
const MOST_KEPT: usize = 512;

type Pairs = u128;

#[derive(Default)]
pub struct Recent {
    /// Newest first: the pairs among an obstruction's vertices, and those that are edges.
    patterns: VecDeque<[Pairs; 2]>,
    obstructions: VecDeque<(ObstructionFamily, heapless::Vec<u32, { MOST_VERTICES as usize }>)>,
}

impl Recent {
    pub fn find(&self, graph: &Graph) -> Option<Obstruction<&[u32]>> {
        let edges = edges(graph)?;
        let place = self.patterns.iter().position(|&[among, pattern]| edges & among == pattern)?;
        let (family, vertices) = &self.obstructions[place];
        Some(Obstruction { family: *family, vertices })
    }

    pub fn add(&mut self, graph: &Graph, found: Obstruction<&[u32]>) {
        let (Some(edges), Ok(vertices)) = (edges(graph), found.vertices.try_into()) else { return };
        let pairs = |&v: &u32| found.vertices.iter().map(move |&u| bit(u, v));
        let among = found.vertices.iter().flat_map(pairs).fold(0, |all, it| all | it);
        self.patterns.truncate(MOST_KEPT - 1);
        self.obstructions.truncate(MOST_KEPT - 1);
        self.patterns.push_front([among, edges & among]);
        self.obstructions.push_front((found.family, vertices));
    }
}

fn edges(graph: &Graph) -> Option<Pairs> {
    let earlier = |v: u32| {
        let neighbors = &graph.neighbors
            [graph.starts[v as usize] as usize..graph.starts[v as usize + 1] as usize];
        let all = neighbors.iter().fold(0u32, |all, u| all | 1 << u);
        Pairs::from(all & ((1 << v) - 1)) << first_bit(v)
    };
    (graph.vertices <= MOST_VERTICES)
        .then(|| (1..graph.vertices).fold(0, |all, v| all | earlier(v)))
}

/// The bit of a pair, or none unless `u` < `v`.
fn bit(u: u32, v: u32) -> Pairs {
    if u < v { 1 << (first_bit(v) + u) } else { 0 }
}

fn first_bit(v: u32) -> u32 {
    v * (v - 1) / 2
}
