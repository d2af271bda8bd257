//! A breadth-first search from item to item.

use alloc::vec::Vec;
use core::iter::successors;

use super::best::{Best, Halt};
use super::incidence::Incidence;
use super::set::Set;
use crate::{Error, NONE};

/// After `d` steps it holds the points that a path of `d` items reaches, and the items that meet
/// such a path.
pub(super) struct Paths<'a> {
    input: Incidence<'a>,
    pub items: Set,
    pub points: Set,
    /// The items before this place have been stepped from.
    done: usize,
    /// The points from this place on were reached by the last step.
    newest: usize,
    /// The item before each item on its path; `NONE` for those at the start.
    previous: Vec<u32>,
    /// The last item on the path to each point.
    last: Vec<u32>,
}

impl<'a> Paths<'a> {
    pub fn new(input: Incidence<'a>) -> Result<Self, Error> {
        let (items, points) = (input.item_set()?, input.point_set()?);
        let (previous, last) = (input.per_item(NONE)?, input.per_point(NONE)?);
        Ok(Self { input, items, points, done: 0, newest: 0, previous, last })
    }

    pub fn start(&mut self, items: impl IntoIterator<Item = u32>) {
        self.items.clear();
        self.points.clear();
        self.items.extend(items);
        self.items.members.iter().for_each(|&item| self.previous[item as usize] = NONE);
        (self.done, self.newest) = (0, 0);
    }

    /// Makes the paths one item longer, going on only to items that it `may_use`. Returns whether
    /// there was any path to go on with.
    pub fn step(&mut self, may_use: impl Fn(u32) -> bool, best: &mut Best) -> Result<bool, Halt> {
        let frontier = self.done..self.items.members.len();
        (self.done, self.newest) = (frontier.end, self.points.members.len());
        for place in frontier.clone() {
            let item = self.items.members[place];
            let mut steps = self.input.points.row(item).len();
            for &point in self.input.points.row(item) {
                if !self.points.insert(point) {
                    continue;
                }
                self.last[point as usize] = item;
                steps += self.input.items_at(point).len();
                for &next in self.input.items_at(point) {
                    if may_use(next) && self.items.insert(next) {
                        self.previous[next as usize] = item;
                    }
                }
            }
            best.spend(steps)?;
        }
        Ok(!frontier.is_empty())
    }

    /// Collects the items within `radius` steps of `item`.
    pub fn spread(
        &mut self,
        item: u32,
        radius: u32,
        may_use: impl Fn(u32) -> bool,
        best: &mut Best,
    ) -> Result<(), Halt> {
        self.start([item]);
        (0..radius).try_for_each(|_| self.step(&may_use, best).map(drop))
    }

    /// The points that the last step reached.
    pub fn newest(&self) -> &[u32] {
        &self.points.members[self.newest..]
    }

    /// The items on a shortest path to a `point` that was reached.
    pub fn path_to(&self, point: u32) -> impl Iterator<Item = u32> {
        let before = |&item: &u32| Some(self.previous[item as usize]).filter(|&it| it != NONE);
        successors(Some(self.last[point as usize]), before)
    }
}
