//! Collects what the parts have found, in the numbers of the input.

use alloc::rc::Rc;
use alloc::vec::Vec;
use std::collections::HashMap;

use super::part::{Options, Part};
use super::proof::Line;
use crate::weights::Weights;
use crate::{Step, Witness};

#[derive(Default)]
pub(super) struct Tally {
    /// The best repair of the input.
    pub is_dropped: Vec<bool>,
    /// The sum of the parts' bounds, and how many of those are met.
    pub lower_bound: f64,
    pub optimal_parts: usize,
    pub packing: Vec<(Witness<Vec<u32>>, f64)>,
    pub witnesses: Vec<Witness<Vec<u32>>>,
    /// The two halves of the branching proof.
    pub twins: Vec<Step>,
    pub trees: Vec<Step>,
}

impl Tally {
    pub fn add(&mut self, part: &Part, options: Options, weights: Weights) {
        let originals = &part.originals;
        originals.twins.items.iter().for_each(|&it| self.is_dropped[it as usize] = false);
        let dropped = part.best.items.iter().flat_map(|&it| originals.twins.get(it as usize));
        dropped.for_each(|&it| self.is_dropped[it as usize] = true);
        self.lower_bound += part.lower_bound();
        self.optimal_parts += usize::from(part.is_optimal());
        if !options.prove {
            return;
        }
        self.packing.append(&mut originals.packing(&part.packing.shares, weights));
        let (before, mut numbers) = (self.trees.len(), HashMap::new());
        for line in part.groups.all.iter().flat_map(|group| &group.proof.lines) {
            self.trees.push(match *line {
                Line::Part(least) => Step::Part { least },
                Line::Branch(item) => Step::Branch { item: originals.item(item) },
                Line::Share(ref clash, share) => {
                    let witness = *numbers.entry(Rc::as_ptr(clash)).or_insert_with(|| {
                        self.witnesses.push(originals.witness(clash));
                        self.witnesses.len() as u32 - 1
                    });
                    Step::Share { witness, share }
                }
                Line::Leaf => Step::Leaf,
            });
        }
        if self.trees.len() > before {
            self.twins.extend(originals.twin_steps());
        }
    }
}
