//! Two points *cross* on a set of items if each is touched by one that misses the other.

use alloc::vec::Vec;
use core::cmp::Reverse;

use super::best::{Best, Halt};
use super::incidence::Incidence;
use super::set::Set;
use crate::Error;
use crate::workspace::push;

pub(super) struct Crossings<'a> {
    input: Incidence<'a>,
    /// The points that were considered: the free ones that one of the items touches.
    points: Set,
    /// Pairs that cross. Of any two points that cross, one comes first in a pair here.
    pub pairs: Vec<[u32; 2]>,
    /// For each of `points`, how many of the items touch it.
    degree: Vec<u32>,
    /// For each of the items, how many of `points` it touches before it misses one.
    streak: Vec<u32>,
}

impl<'a> Crossings<'a> {
    pub fn new(input: Incidence<'a>) -> Result<Self, Error> {
        let (degree, streak) = (input.per_point(0)?, input.per_item(0)?);
        Ok(Self { input, points: input.point_set()?, pairs: Vec::new(), degree, streak })
    }

    /// Finds the crossings on `items` among the points that are free, without trying every pair.
    ///
    /// With the points sorted by falling degree, one crosses an earlier one exactly if some item
    /// touches it and misses that one.
    pub fn find(
        &mut self,
        items: &Set,
        is_free: impl Fn(u32) -> bool,
        best: &mut Best,
    ) -> Result<(), Halt> {
        self.points.members.iter().for_each(|&point| self.degree[point as usize] = 0);
        self.points.clear();
        self.pairs.clear();
        for &item in &items.members {
            self.streak[item as usize] = 0;
            for &point in self.input.points.row(item).iter().filter(|&&point| is_free(point)) {
                self.points.insert(point);
                self.degree[point as usize] += 1;
            }
            best.spend(self.input.points.row(item).len())?;
        }
        let points = &mut self.points.members;
        points.sort_unstable_by_key(|&point| (Reverse(self.degree[point as usize]), point));
        for (&point, place) in points.iter().zip(0..) {
            let mut missed = None;
            for &item in self.input.items.row(point).iter().filter(|&&item| items.contains(item)) {
                match &mut self.streak[item as usize] {
                    streak if *streak == place => *streak += 1,
                    streak => missed = Some(points[*streak as usize]),
                }
            }
            if let Some(missed) = missed {
                push(&mut self.pairs, [point, missed])?;
            }
            best.spend(self.input.items.row(point).len())?;
        }
        Ok(())
    }

    /// The first of `candidates` that was considered and crosses `x`. With it comes the proof: one
    /// of `items` that touches only `x` of the two, and one that touches only the partner.
    pub fn partner(
        &self,
        items: &Set,
        x: u32,
        candidates: &[u32],
        best: &mut Best,
    ) -> Result<Option<(u32, [u32; 2])>, Halt> {
        let only = |touched, missed| {
            let mut touching = self.input.items.row(touched).iter().copied();
            touching.find(|&item| items.contains(item) && !self.input.touches(item, missed))
        };
        for &y in candidates.iter().filter(|&&y| self.points.contains(y)) {
            if let Some(proof) = only(y, x).and_then(|at_y| Some([only(x, y)?, at_y])) {
                return Ok(Some((y, proof)));
            }
            best.spend(self.input.items.row(x).len() + self.input.items.row(y).len())?;
        }
        Ok(None)
    }
}
