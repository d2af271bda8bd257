//! The smallest witness of each shape at one point `z`.
//!
//! Every Tucker matrix, and every forbidden graph but the hole and the claw, is three points `x`,
//! `y` and `z`, each two of which are linked by items that miss the third. In each shape `x` and
//! `y` [cross](super::crossing) on a set of items that is easy to list:
//!
//! | shape | Tucker's family | `x` and `y` cross on the items that | and are linked by |
//! |---|---|---|---|
//! | tent | I, II | touch `z` | a path that misses `z` |
//! | net, umbrella | III, V | meet a *hub*, which touches `z` | a path of those items |
//! | long claw | IV | meet a *centre*, which meets a hub | the centre |
//!
//! Whatever fits a line of this table is a conflict, so the linear solver finds a witness in it
//! that is no larger. In a graph `x` and `y` must also not be joined. That needs no test: it would
//! close a hole of four or five vertices, and those are ruled out before six vertices are tried.

use super::best::{Best, Halt};
use super::crossing::Crossings;
use super::incidence::Incidence;
use super::paths::Paths;
use super::set::Set;
use crate::Error;

pub(super) struct Shapes<'a> {
    input: Incidence<'a>,
    /// What `x`, `y` and `z` add to the size of a witness: in a graph they are items too.
    triple: u32,
    /// The items that touch `z`.
    at_z: Set,
    at_hub: Paths<'a>,
    at_centre: Paths<'a>,
    from_x: Paths<'a>,
    crossings: Crossings<'a>,
    conflict: Set,
}

impl<'a> Shapes<'a> {
    pub fn new(input: Incidence<'a>) -> Result<Self, Error> {
        Ok(Self {
            input,
            triple: if input.is_graph() { 3 } else { 0 },
            at_z: input.item_set()?,
            at_hub: Paths::new(input)?,
            at_centre: Paths::new(input)?,
            from_x: Paths::new(input)?,
            crossings: Crossings::new(input)?,
            conflict: input.item_set()?,
        })
    }

    /// The size of the smallest tent or net.
    pub fn fewest_with_a_triple(&self) -> u32 {
        self.triple + 3
    }

    fn move_to(&mut self, z: u32) {
        self.at_z.clear();
        self.at_z.extend(self.input.items.row(z).iter().copied());
    }

    /// In a graph: the holes through `z`.
    pub fn holes(&mut self, z: u32, best: &mut Best) -> Result<(), Halt> {
        self.move_to(z);
        let Self { input, at_z, from_x, conflict, .. } = self;
        let misses_z = |item| !at_z.contains(item);
        for &x in &at_z.members {
            from_x.start(input.items.row(x).iter().copied().filter(|&item| misses_z(item)));
            best.spend(input.items.row(x).len())?;
            let mut size = 4;
            while best.has_room_for(size) && from_x.step(misses_z, best)? {
                let closes = |&&y: &&u32| at_z.contains(y) && !input.touches(x, y);
                if let Some(&y) = from_x.newest().iter().find(closes) {
                    offer(conflict, from_x.path_to(y).chain([x, y, z]), best)?;
                }
                size += 1;
            }
        }
        Ok(())
    }

    /// In a graph: the claws whose centre is `z`.
    pub fn claws(&mut self, z: u32, best: &mut Best) -> Result<(), Halt> {
        let (input, around) = (self.input, self.input.items.row(z));
        for (place, &x) in around.iter().enumerate() {
            let apart = &mut self.at_z;
            apart.clear();
            apart.extend(around[..place].iter().copied().filter(|&y| !input.touches(x, y)));
            best.spend(place)?;
            for (place, &y) in apart.members.iter().enumerate() {
                if let Some(&w) = apart.members[..place].iter().find(|&&w| !input.touches(w, y)) {
                    offer(&mut self.conflict, [z, x, y, w], best)?;
                }
                best.spend(place)?;
            }
        }
        Ok(())
    }

    /// The tents at `z`. In a matrix they include the cycles through it.
    pub fn tents(&mut self, z: u32, best: &mut Best) -> Result<(), Halt> {
        self.move_to(z);
        let Self { input, triple, at_z, from_x, crossings, conflict, .. } = self;
        let misses_z = |item| !at_z.contains(item);
        crossings.find(at_z, |point| !input.is_graph() || misses_z(point), best)?;
        for &[x, _] in &crossings.pairs {
            from_x.start(input.items.row(x).iter().copied().filter(|&item| misses_z(item)));
            best.spend(input.items.row(x).len())?;
            let mut size = *triple + 3;
            while best.has_room_for(size) && from_x.step(misses_z, best)? {
                if let Some((y, proof)) = crossings.partner(at_z, x, from_x.newest(), best)? {
                    let points = [x, y, z].into_iter().take(*triple as usize);
                    offer(conflict, from_x.path_to(y).chain(proof).chain(points), best)?;
                }
                size += 1;
            }
        }
        Ok(())
    }

    /// The nets, umbrellas and long claws at `z`.
    pub fn with_hubs(&mut self, z: u32, best: &mut Best) -> Result<(), Halt> {
        self.move_to(z);
        for &hub in self.input.items.row(z) {
            self.at_hub.spread(hub, 1, |item| !self.at_z.contains(item), best)?;
            self.nets_and_umbrellas(z, hub, best)?;
            if best.wants(self.triple + 4) {
                self.long_claws(z, hub, best)?;
            }
        }
        Ok(())
    }

    fn nets_and_umbrellas(&mut self, z: u32, hub: u32, best: &mut Best) -> Result<(), Halt> {
        let Self { input, triple, at_z, at_hub, from_x, crossings, conflict, .. } = self;
        let is_free = |it| !(at_hub.points.contains(it) || input.is_graph() && at_z.contains(it));
        let may_use = |item| item != hub && at_hub.items.contains(item);
        crossings.find(&at_hub.items, is_free, best)?;
        for &[x, _] in &crossings.pairs {
            from_x.start(input.items.row(x).iter().copied().filter(|&item| may_use(item)));
            best.spend(input.items.row(x).len())?;
            let mut length = 1;
            while best.has_room_for(*triple + length + 1) && from_x.step(may_use, best)? {
                // The two ends of a longer path prove the crossing. A path of one item needs two
                // more for that, which makes an umbrella.
                let is_umbrella = length == 1;
                if (!is_umbrella || best.wants(*triple + 4))
                    && let Some((y, proof)) =
                        crossings.partner(&at_hub.items, x, from_x.newest(), best)?
                {
                    let proof = proof.into_iter().filter(|_| is_umbrella);
                    let points = [x, y, z].into_iter().take(*triple as usize);
                    let items = from_x.path_to(y).chain([hub]).chain(proof).chain(points);
                    offer(conflict, items, best)?;
                }
                length += 1;
            }
        }
        Ok(())
    }

    fn long_claws(&mut self, z: u32, hub: u32, best: &mut Best) -> Result<(), Halt> {
        let Self { input, triple, at_z, at_hub, at_centre, crossings, conflict, .. } = self;
        for &centre in at_hub.items.members.iter().filter(|&&item| item != hub) {
            at_centre.spread(centre, 1, |item| !at_z.contains(item), best)?;
            let is_free = |point| {
                let is_touched = at_hub.points.contains(point) || at_centre.points.contains(point);
                !(is_touched || input.is_graph() && at_z.contains(point))
            };
            crossings.find(&at_centre.items, is_free, best)?;
            if let Some(&[x, y]) = crossings.pairs.first()
                && let Some((_, proof)) = crossings.partner(&at_centre.items, x, &[y], best)?
            {
                let points = [x, y, z].into_iter().take(*triple as usize);
                return offer(conflict, proof.into_iter().chain([hub, centre]).chain(points), best);
            }
        }
        Ok(())
    }
}

/// Hands `items`, which conflict and may repeat, to the linear solver.
fn offer(
    distinct: &mut Set,
    items: impl IntoIterator<Item = u32>,
    best: &mut Best,
) -> Result<(), Halt> {
    distinct.clear();
    distinct.extend(items);
    let witness = best.solve(&distinct.members)?;
    debug_assert!(witness.is_some(), "every shape is a conflict");
    Ok(())
}
