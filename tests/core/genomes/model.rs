//! Small genomes, and what suits them, by the definitions.

use std::collections::BTreeSet;

use fastrand::Rng;
use lbcert::{END, Genome, GenomeWitness, Topology};

use crate::brute;
use crate::inputs::Rows;

pub const TOPOLOGIES: [Topology; 3] = [Topology::Linear, Topology::Circular, Topology::Rings];

/// For each molecule its columns in order, a circle's from its least.
pub type Layout = Vec<Vec<u32>>;

#[derive(Clone, Debug)]
pub struct Model {
    pub input: Rows,
    pub topology: Topology,
    pub telomeres: Vec<bool>,
}

impl Model {
    /// Arcs of one or two circles, and a few rows of any kind. Some rows have twins.
    pub fn random(topology: Topology, rows: usize, columns: u32, random: &mut Rng) -> Self {
        let columns = random.u32(1..=columns + 3).min(columns);
        let split = if random.bool() { random.u32(..columns) } else { 0 };
        let (strays, longest, wraps) = (random.u32(..4), random.u32(2..6), random.u32(..3) > 0);
        let mut all = Vec::<Vec<u32>>::new();
        for _ in 0..random.usize(..=2 * rows).min(rows) {
            let (first, size) =
                if random.u32(..columns) < split { (0, split) } else { (split, columns - split) };
            let (start, length) =
                (random.u32(..size), random.u32(1..=longest).max(random.u32(..4)));
            let arc = (start..start + length).filter(|&it| wraps || it < size);
            all.push(match random.u32(..10) {
                0 if !all.is_empty() => all[random.usize(..all.len())].clone(),
                dice if dice <= strays => {
                    (0..random.u32(..4)).map(|_| random.u32(..columns)).collect()
                }
                _ => arc.map(|it| first + it % size).collect(),
            });
        }
        let share = if topology == Topology::Circular { 0 } else { random.u32(..5) };
        let share = if topology == Topology::Rings && random.bool() { 0 } else { share };
        let telomeres = all.iter().map(|_| random.u32(..6) < share).collect();
        Self { input: Rows::new(columns, all).shuffled(random), topology, telomeres }
    }

    pub fn genome(&self) -> Genome<'_> {
        Genome::new(self.input.matrix(), self.topology, &self.telomeres).unwrap()
    }

    pub fn all_but(&self, dropped: &[u32]) -> Vec<u32> {
        (0..self.input.count()).filter(|row| !dropped.contains(row)).collect()
    }

    /// The columns of each, and whether it is a circle. A linear genome is a single one.
    pub fn molecules(&self) -> Vec<(Vec<u32>, bool)> {
        let all = Vec::from_iter(0..self.input.columns);
        if self.topology != Topology::Rings {
            return vec![(all, self.topology == Topology::Circular)];
        }
        let mut sets = Vec::from_iter(all.iter().map(|&column| (vec![column], true)));
        for (row, &is_telomere) in self.input.rows.iter().zip(&self.telomeres) {
            let met =
                Vec::from_iter(sets.extract_if(.., |it| row.iter().any(|c| it.0.contains(c))));
            let mut columns = Vec::from_iter(met.iter().flat_map(|it| it.0.clone()));
            columns.sort_unstable();
            sets.extend(
                (!met.is_empty()).then(|| (columns, !is_telomere && met.iter().all(|it| it.1))),
            );
        }
        sets.sort();
        sets
    }

    /// Each of `rows` with its places in `order`, as bits.
    fn placed(&self, rows: &[u32], order: &[u32]) -> Vec<(u32, u32)> {
        let bit = |row, at: usize| u32::from(self.input.has(row, order[at])) << at;
        rows.iter().map(|&row| (row, (0..order.len()).map(|at| bit(row, at)).sum())).collect()
    }

    /// Whether a row is consecutive on a circle, or within a chromosome and if need be at its end.
    fn holds(&self, &(row, places): &(u32, u32), length: usize, cuts: Option<u32>) -> bool {
        let Some(cuts) = cuts else {
            return (places & !(places << 1 | places >> (length - 1))).count_ones() <= 1;
        };
        let (inside, borders) = (places & places << 1, places ^ places << 1);
        let is_at_end = !self.telomeres[row as usize] || cuts & borders != 0;
        places == 0 || borders.count_ones() == 2 && cuts & inside == 0 && is_at_end
    }

    /// Whether the order of one molecule suits these `rows`.
    fn suits(&self, rows: &[u32], order: &[u32], is_circle: bool) -> bool {
        let rows = self.placed(rows, order);
        cuttings(order, is_circle)
            .any(|cuts| rows.iter().all(|it| self.holds(it, order.len(), cuts)))
    }

    /// For each molecule, its orders that suit `rows`.
    pub fn orders(&self, rows: &[u32]) -> Vec<BTreeSet<Vec<u32>>> {
        let of = |(columns, is_circle): (Vec<u32>, bool)| {
            orders_of(&columns, is_circle).filter(|it| self.suits(rows, it, is_circle)).collect()
        };
        self.molecules().into_iter().map(of).collect()
    }

    pub fn fit(&self, rows: &[u32]) -> bool {
        self.orders(rows).iter().all(|orders| !orders.is_empty())
    }

    /// The least weight that any order loses, however a line is cut into chromosomes.
    #[cfg(feature = "exact")]
    pub fn least_weight(&self, weights: &[f64]) -> f64 {
        let of = |(columns, is_circle): (Vec<u32>, bool)| {
            let mut least = f64::INFINITY;
            for order in orders_of(&columns, is_circle) {
                let rows = self.placed(&self.all_but(&[]), &order);
                for cuts in cuttings(&order, is_circle) {
                    let lost = rows.iter().filter(|it| !self.holds(it, order.len(), cuts));
                    least = least.min(lost.map(|it| weights[it.0 as usize]).sum());
                }
            }
            least
        };
        self.molecules().into_iter().map(of).sum()
    }

    pub fn layout(&self, order: &[u32]) -> Layout {
        let of = |(columns, is_circle): (Vec<u32>, bool)| {
            let mut own = Vec::from_iter(order.iter().copied().filter(|it| columns.contains(it)));
            let least = own.iter().position(|&it| it == columns[0]).unwrap();
            own.rotate_left(if is_circle { least } else { 0 });
            own
        };
        self.molecules().into_iter().map(of).collect()
    }

    pub fn is_suited_by(&self, rows: &[u32], order: &[u32]) -> bool {
        brute::is_permutation(order, self.input.columns)
            && self
                .layout(order)
                .iter()
                .zip(self.molecules())
                .all(|(it, of)| self.suits(rows, it, of.1))
    }

    pub fn is_refuted_by(&self, witness: &GenomeWitness<impl AsRef<[u32]>>) -> bool {
        !self.fit(witness.tucker.rows.as_ref())
    }
}

fn orders_of(columns: &[u32], is_circle: bool) -> impl Iterator<Item = Vec<u32>> {
    let all = brute::permutations(columns.len() as u32).into_iter();
    let all = all.filter(move |it| !is_circle || it[0] == 0);
    all.map(|it| it.iter().map(|&at| columns[at as usize]).collect())
}

/// Every way to cut a line into chromosomes, with bit `i` for a cut before place `i`. A circle has
/// the one way `None`.
fn cuttings(order: &[u32], is_circle: bool) -> impl Iterator<Item = Option<u32>> + use<> {
    let length = order.len();
    let ways = if is_circle { 1 } else { 1 << (length - 1) };
    (0..ways).map(move |inner| (!is_circle).then_some(1 | inner << 1 | 1 << length))
}

pub fn has_ends(witness: &GenomeWitness<impl AsRef<[u32]>>) -> bool {
    witness.tucker.columns.as_ref().contains(&END)
}
