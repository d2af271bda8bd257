//! A part's own table, in which twins are one item, and the way back to the input's numbers.

use alloc::vec::Vec;
use core::hash::{BuildHasher, BuildHasherDefault};
use std::collections::HashMap;
use std::hash::DefaultHasher;

use super::clash::Clash;
use super::context::{Context, Work};
use super::ledger::Shares;
use super::table::{Kind, Sets, Table};
use crate::genome::unrolled::Unrolled;
use crate::topology::Telomeres;
use crate::weights::Weights;
use crate::{Matrix, NONE, Step, Witness};

/// The items of the input with their links.
pub(super) struct Source<'a> {
    pub kind: Kind,
    pub links: Matrix<'a>,
    pub weights: Weights<'a>,
    /// Set for a genome, whose unrolled rows are the links.
    pub unrolled: Option<Unrolled<'a>>,
    /// For each link its number in its part's table. Parts of rows can share a column, so for a
    /// matrix it is `NONE` again between parts.
    pub numbers: Vec<u32>,
}

/// What the items and links of a part's table are in the input.
pub(super) struct Originals {
    /// For each item, the twins that it stands for, rising.
    pub twins: Sets,
    links: Vec<u32>,
}

impl Source<'_> {
    pub fn telomeres(&self) -> Telomeres<'_> {
        self.unrolled.map(|it| it.telomeres).unwrap_or_default()
    }

    /// Rows with the same links are twins only if they also agree in this.
    fn nature(&self, member: u32) -> [bool; 2] {
        self.unrolled
            .map_or([false; 2], |it| [it.telomeres.has(member), it.is_complemented(member)])
    }

    /// The table of `members`, its items' weights, and what they stand for. Twins stay or go
    /// together in some lightest repair, so they become one item of their joint weight.
    pub fn copy(
        &mut self,
        members: &[u32],
        cx: &mut Context,
    ) -> Work<(Table, Vec<f64>, Originals)> {
        let is_graph = matches!(self.kind, Kind::Vertices(_));
        let (mut links, mut weights, mut pairs) = (Sets::empty(), Vec::new(), Vec::new());
        let (mut by_hash, mut sorted) = (HashMap::with_capacity(members.len()), Vec::new());
        let mut natures = Vec::new();
        for &member in members {
            let nature = self.nature(member);
            sorted.clear();
            sorted.extend(self.links.row(member).iter().copied().chain(is_graph.then_some(member)));
            sorted.sort_unstable();
            sorted.dedup();
            let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one((&sorted, nature));
            let mut item = *by_hash.entry(hash).or_insert(weights.len());
            if item == weights.len() || links.get(item) != sorted || natures[item] != nature {
                item = weights.len();
                links.push(sorted.iter().copied());
                weights.push(0.0);
                natures.push(nature);
            }
            weights[item] += self.weights.of(member);
            pairs.push([item as u32, member]);
            cx.spend(100 + 20 * sorted.len())?;
        }
        let twins = Sets::gather(weights.len(), pairs.iter().copied());

        let mut originals = Vec::new();
        if is_graph {
            pairs.iter().for_each(|&[item, vertex]| self.numbers[vertex as usize] = item);
        }
        for link in &mut links.items {
            let number = &mut self.numbers[*link as usize];
            if *number == NONE {
                *number = originals.len() as u32;
                originals.push(*link);
            }
            *link = *number;
        }
        originals.iter().for_each(|&link| self.numbers[link as usize] = NONE);
        cx.spend(10 * links.items.len())?;
        let link_count = if is_graph { weights.len() } else { originals.len() };
        let mut table = Table::new(self.kind, links, link_count);
        if natures.iter().any(|&[is_telomere, _]| is_telomere) {
            table.telomeres = natures.iter().map(|&[is_telomere, _]| is_telomere).collect();
        }
        Ok((table, weights, Originals { twins, links: originals }))
    }
}

impl Originals {
    /// The first of the twins that `item` stands for.
    pub fn item(&self, item: u32) -> u32 {
        self.twins.get(item as usize)[0]
    }

    pub fn witness(&self, clash: &Clash) -> Witness<Vec<u32>> {
        clash.renumbered(|it| self.item(it), |it| self.links[it as usize]).into_witness()
    }

    /// The steps that hand each item's weight to its first twin, in the order of its sum.
    pub fn twin_steps(&self) -> impl Iterator<Item = Step> {
        self.twins
            .iter()
            .flat_map(|all| all[1..].iter().map(|&item| Step::Twin { item, of: all[0] }))
    }

    /// Spreads each share over the twins of its items, filling one twin after the other.
    pub fn packing(&self, shares: &Shares, weights: Weights) -> Vec<(Witness<Vec<u32>>, f64)> {
        // For each item, the place of the twin that is being filled, and the weight that it has left.
        let mut filling: Vec<(usize, f64)> =
            self.twins.iter().map(|it| (0, weights.of(it[0]))).collect();
        let mut packing = Vec::new();
        for (clash, mut owed) in shares.iter().map(|(clash, share)| (clash, *share)) {
            loop {
                for &item in &clash.items {
                    let (place, left) = &mut filling[item as usize];
                    while let (0.0, Some(&next)) =
                        (*left, self.twins.get(item as usize).get(*place + 1))
                    {
                        (*place, *left) = (*place + 1, weights.of(next));
                    }
                }
                let share =
                    clash.items.iter().map(|&it| filling[it as usize].1).fold(owed, f64::min);
                if share == 0.0 {
                    break;
                }
                let twin = |item: u32| self.twins.get(item as usize)[filling[item as usize].0];
                let member = clash.renumbered(twin, |it| self.links[it as usize]);
                packing.push((member.into_witness(), share));
                clash.items.iter().for_each(|&item| filling[item as usize].1 -= share);
                owed -= share;
            }
        }
        packing
    }
}
