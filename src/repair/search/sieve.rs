//! Finds many clashes without testing all items for each.
//!
//! A test takes time in proportion to the items that it is given, and most clashes are local. So
//! the tests run on *balls* of neighbouring items, small ones first.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::clash::Clash;
use super::context::{Context, Work};
use super::table::{Kind, Table};
use crate::genome::ends::Ends;
use crate::topology::Telomeres;

/// The items of the smallest balls, and the factor from one size to the next.
const FIRST_BALL: usize = 24;
const GROWTH: usize = 4;
/// An item is put back on trial if a ball of this many items has nothing against it.
const TRIAL_BALL: usize = FIRST_BALL * GROWTH;

/// A table, some of whose items are in play.
pub(super) struct Sieve {
    pub table: Table,
    /// Items are in play while their entry equals `game`.
    games: Vec<u64>,
    game: u64,
    /// The last search for balls that reached each item.
    reached: Vec<u64>,
    /// For each neighbourhood, the last search that read it, and how far.
    cursors: Vec<(u64, usize)>,
    search: u64,
}

/// Hears of a clash, and names one of its items to take out of play.
pub(super) type Choose<'a> = dyn FnMut(Clash, &Sieve, &mut Context) -> u32 + 'a;

enum Finding {
    Clash(Clash),
    /// Nothing that is connected to the item clashes.
    Fits,
    /// The largest ball allowed holds no clash.
    FitsNearby,
}

impl Sieve {
    pub fn new(table: Table) -> Self {
        let (games, reached) = (vec![0; table.len()], vec![0; table.len()]);
        let cursors = vec![(0, 0); table.link_count()];
        Self { table, games, game: 1, reached, cursors, search: 0 }
    }

    /// Puts `items` in play, and no others.
    pub fn start(&mut self, items: &[u32]) {
        self.game += 1;
        items.iter().for_each(|&item| self.games[item as usize] = self.game);
    }

    pub fn has(&self, item: u32) -> bool {
        self.games[item as usize] == self.game
    }

    fn set(&mut self, item: u32, is_in_play: bool) {
        self.games[item as usize] = if is_in_play { self.game } else { 0 };
    }

    /// `centre` and the items in play nearest to it, `size` at most.
    pub fn ball(&mut self, centre: u32, size: usize, cx: &mut Context) -> Work<Vec<u32>> {
        self.search += 1;
        self.next_ball(centre, size, cx)
    }

    /// The same, but without the items of earlier balls of this search.
    ///
    /// A neighbourhood that would fill the ball by itself, such as that of a row of all ones, says
    /// little about what is near. It is put off until the shorter ones are used up.
    fn next_ball(&mut self, centre: u32, size: usize, cx: &mut Context) -> Work<Vec<u32>> {
        let (mut ball, mut read) = (vec![centre], 0);
        // So many items of the ball have had their short neighbourhoods read, and so many all.
        let (mut begun, mut done) = (0, 0);
        self.reached[centre as usize] = self.search;
        while done < ball.len() && ball.len() < size {
            let (next, longest) =
                if begun < ball.len() { (&mut begun, size) } else { (&mut done, usize::MAX) };
            for (number, list) in self.table.neighborhoods(ball[*next]) {
                read += 1;
                if list.len() > longest {
                    continue;
                }
                let (search, cursor) = &mut self.cursors[number];
                if core::mem::replace(search, self.search) != self.search {
                    *cursor = 0;
                }
                while let Some(&item) = list.get(*cursor).filter(|_| ball.len() < size) {
                    (*cursor, read) = (*cursor + 1, read + 1);
                    let reached = &mut self.reached[item as usize];
                    if self.games[item as usize] == self.game && *reached != self.search {
                        *reached = self.search;
                        ball.push(item);
                    }
                }
            }
            *next += 1;
        }
        cx.spend(3 * read).map(|()| ball)
    }

    /// Takes items out of play until the rest has no clash. `items` holds all that are in play.
    /// Returns those taken out, in that order.
    pub fn sweep(
        &mut self,
        items: &[u32],
        choose: &mut Choose,
        cx: &mut Context,
    ) -> Work<Vec<u32>> {
        let (mut left, mut removed, mut size) = (items.to_vec(), Vec::new(), FIRST_BALL);
        loop {
            left.retain(|&item| self.has(item));
            if left.len() <= 2 * size {
                return self.clear(left, &mut removed, choose, cx).map(|()| removed);
            }
            let before = removed.len();
            self.search += 1;
            cx.random.shuffle(&mut left);
            for &centre in &left {
                if self.has(centre) && self.reached[centre as usize] != self.search {
                    let ball = self.next_ball(centre, size, cx)?;
                    self.clear(ball, &mut removed, choose, cx)?;
                }
            }
            // While the balls of one size yield a clash each, other such balls will yield more.
            if (removed.len() - before) * size < left.len() {
                size *= GROWTH;
            }
        }
    }

    fn clear(
        &mut self,
        mut items: Vec<u32>,
        removed: &mut Vec<u32>,
        choose: &mut Choose,
        cx: &mut Context,
    ) -> Work {
        while let Some(clash) = self.table.clash(&items, cx)? {
            let chosen = choose(clash, self, cx);
            self.set(chosen, false);
            removed.push(chosen);
            items.retain(|&item| item != chosen);
        }
        Ok(())
    }

    /// Tests `item` with ever larger balls of items in play, up to `largest`.
    fn try_item(&mut self, item: u32, largest: usize, cx: &mut Context) -> Work<Finding> {
        let mut size = FIRST_BALL;
        loop {
            let ball = self.ball(item, size, cx)?;
            match self.table.clash(&ball, cx)? {
                Some(clash) => return Ok(Finding::Clash(clash)),
                None if ball.len() < size => return Ok(Finding::Fits),
                None if size >= largest => return Ok(Finding::FitsNearby),
                None => size = size.saturating_mul(GROWTH),
            }
        }
    }

    /// Gives `each` a clash of every `dropped` item with the other items of the table, until it
    /// returns false. It gets `None` for an item that has none, or if the others clash themselves.
    pub fn reasons(
        &mut self,
        dropped: &[u32],
        each: &mut dyn FnMut(Option<Clash>) -> bool,
        cx: &mut Context,
    ) -> Work {
        self.start(&Vec::from_iter(0..self.table.len() as u32));
        dropped.iter().for_each(|&item| self.set(item, false));
        for &item in dropped {
            let reason = match self.try_item(item, usize::MAX, cx)? {
                Finding::Clash(clash) => Some(clash).filter(|it| it.items.contains(&item)),
                Finding::Fits | Finding::FitsNearby => None,
            };
            if !each(reason) {
                break;
            }
        }
        Ok(())
    }

    /// Puts back into play each of `waiting` that fits, earlier ones first, and returns the others.
    /// The items in play have no clash, and are among `all`.
    ///
    /// Only a test of all items shows that one fits. So those that fit nearby are put back on
    /// trial, and tested together. Whatever that leaves in doubt is tried again in larger balls.
    pub fn restore(&mut self, all: &[u32], waiting: &[u32], cx: &mut Context) -> Work<Vec<u32>> {
        let (mut reasons, mut largest) = (BTreeMap::<u32, Vec<u32>>::new(), TRIAL_BALL);
        loop {
            // A reason counts while it holds its item, and no other that is out of play.
            reasons.retain(|&item, reason| reason.iter().all(|&it| self.has(it) != (it == item)));
            let is_open = |item: &&u32| !self.has(**item) && !reasons.contains_key(item);
            let open: Vec<u32> = waiting.iter().filter(is_open).copied().collect();
            if open.is_empty() {
                return Ok(reasons.into_keys().collect());
            }
            let mut on_trial = BTreeMap::new();
            for (rank, &item) in open.iter().enumerate() {
                match self.try_item(item, largest, cx)? {
                    Finding::Clash(clash) => _ = reasons.insert(item, clash.items),
                    Finding::Fits => self.set(item, true),
                    Finding::FitsNearby => {
                        self.set(item, true);
                        on_trial.insert(item, rank);
                    }
                }
            }
            let choose = &mut |clash: Clash, _: &Sieve, _: &mut Context| {
                let latest = latest(&clash, |item| on_trial.get(&item));
                reasons.insert(latest, clash.items);
                latest
            };
            if !on_trial.is_empty() {
                let in_play: Vec<u32> = all.iter().copied().filter(|&it| self.has(it)).collect();
                if self.table.clash(&in_play, cx)?.is_some() {
                    self.sweep(&in_play, choose, cx)?;
                }
            }
            largest = largest.saturating_mul(GROWTH * GROWTH);
        }
    }

    /// A repair of the items of `likely` and `doubtful`, which favours earlier ones. Returns what it
    /// drops, rising. None of that fits the rest.
    pub fn repair(&mut self, likely: &[u32], doubtful: &[u32], cx: &mut Context) -> Work<Vec<u32>> {
        let all = [likely, doubtful].concat();
        if self.table.kind == Kind::Rows {
            return self.add_rows(&all, cx);
        }
        let mut ranks: Vec<(u32, u32)> = likely.iter().copied().zip(0..).collect();
        ranks.sort_unstable();
        let rank = |item| ranks[ranks.partition_point(|it| it.0 < item)].1;
        self.start(likely);
        let mut removed = self.sweep(likely, &mut |clash, _, _| latest(&clash, rank), cx)?;
        removed.sort_by_key(|&item| rank(item));
        self.restore(&all, &[&removed, doubtful].concat(), cx)
    }

    /// Rows need no balls, since a PQ-tree takes them one at a time.
    fn add_rows(&mut self, rows: &[u32], cx: &mut Context) -> Work<Vec<u32>> {
        let (marks, mut dropped) = (self.table.marks(rows), Vec::new());
        let (copy, telomeres) = (self.table.copy(rows, cx)?, Telomeres::new(&marks));
        let mut workspace = core::mem::take(&mut cx.workspace);
        workspace.reserve(Ends::budget(copy.rows().into(), copy.columns().into()).bytes())?;
        let arena = &mut workspace.arena();
        let mut ends = Ends::new(copy, arena)?;
        let mut tree = ends.tree(telomeres, arena)?;
        for (at, &row) in (0..).zip(rows) {
            dropped.extend((!ends.add_any(at, telomeres, &mut tree)).then_some(row));
            cx.spend(10 * copy.row(at).len())?;
        }
        cx.workspace = workspace;
        dropped.sort_unstable();
        Ok(dropped)
    }
}

/// The item of `clash` with the highest rank.
pub(super) fn latest<R: Ord>(clash: &Clash, rank: impl Fn(u32) -> R) -> u32 {
    clash.items.iter().copied().max_by_key(|&item| rank(item)).expect("a clash has items")
}
