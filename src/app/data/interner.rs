//! Numbers labels in the order of their first appearance.
//!
//! On a large file nearly every lookup misses the cache. So labels wait in a batch, and each
//! level of the lookup is first touched for the whole batch, which lets the misses overlap. A
//! general table such as `hashbrown` cannot do that; `docs/performance.md` has the comparison.

use std::hash::{BuildHasher, Hasher};
use std::hint::black_box;
use std::mem;

use foldhash::fast::RandomState;

use super::error::{Error, Result};
use super::labels::{Label, Labels, Pool, plain_number};
use super::phrases::quote;
use super::report::Report;

const BATCH: usize = 256;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Slot {
    hash: u32,
    id: u32,
}

const FREE: Slot = Slot { hash: 0, id: NONE };

#[derive(Clone, Copy)]
enum Waiting {
    /// A label that is a place in `direct`.
    Number(u32),
    /// The hash of a label, and its index in `waiting_text`.
    Text(u32, u32),
}

pub struct Interner {
    labels: Pool,
    /// The id of each label pushed, but for those that wait.
    ids: Vec<u32>,
    /// Ids by the label's value. It grows only while it is dense enough.
    direct: Vec<u32>,
    /// Whether `slots` has numbers, which `direct` may since have grown to cover.
    spilled: bool,
    /// Linear probing, at most half full.
    slots: Vec<Slot>,
    used_slots: usize,
    hasher: RandomState,
    waiting: Vec<Waiting>,
    waiting_text: Pool,
}

impl Default for Interner {
    fn default() -> Self {
        Self::new()
    }
}

impl Interner {
    pub fn new() -> Self {
        Self {
            labels: Pool::default(),
            ids: Vec::new(),
            direct: Vec::new(),
            spilled: false,
            slots: vec![FREE; 16],
            used_slots: 0,
            hasher: RandomState::default(),
            waiting: Vec::with_capacity(BATCH),
            waiting_text: Pool::default(),
        }
    }

    /// How many labels have been pushed, repeats included.
    #[inline]
    pub fn pushed(&self) -> usize {
        self.ids.len() + self.waiting.len()
    }

    #[inline(always)]
    pub fn push(&mut self, label: &str) -> Result<()> {
        let waiting = match plain_number(label) {
            Some(number) if (number as usize) < self.direct.len() || self.cover(number) => {
                Waiting::Number(number)
            }
            _ => Waiting::Text(self.hash(label), self.waiting_text.push(label)?),
        };
        self.waiting.push(waiting);
        if self.waiting.len() == BATCH {
            self.flush()?;
        }
        Ok(())
    }

    /// A test of whether a label has been pushed.
    pub fn seen(&mut self) -> Result<impl Fn(&str) -> bool> {
        self.flush()?;
        let all = &*self;
        Ok(move |label: &str| {
            let direct = plain_number(label).and_then(|it| all.direct.get(it as usize));
            direct.is_some_and(|&id| id != NONE)
                || all.find(all.hash(label), label.as_bytes()).is_ok()
        })
    }

    /// The distinct labels, and the id of each label pushed.
    pub fn finish(mut self) -> Result<(Labels, Vec<u32>)> {
        self.flush()?;
        Ok((Labels::spelled(self.labels), self.ids))
    }

    /// One label for each pushed. A second "a" becomes "a#2", with a warning.
    pub fn finish_apart(self, things: &str, report: &mut Report) -> Result<Labels> {
        let (distinct, ids) = self.finish()?;
        let repeats = ids.len() - distinct.len() as usize;
        if repeats == 0 {
            return Ok(distinct);
        }
        let (taken, mut apart) = (distinct.index(), Pool::default());
        let mut copies = vec![0u64; distinct.len() as usize];
        let mut example = None;
        for id in ids {
            let (label, copy) = (distinct.get(id), &mut copies[id as usize]);
            *copy += 1;
            if *copy == 1 {
                apart.push(&label)?;
                continue;
            }
            while taken.get(&format!("{label}#{copy}")).is_some() {
                *copy += 1;
            }
            let renamed = apart.push(&format!("{label}#{copy}"))?;
            example.get_or_insert((label, renamed));
        }
        if let Some((label, renamed)) = example {
            let (old, new) = (quote(&label), quote(apart.get(renamed)));
            let message = format!(
                "two {things} are named {old}; both are kept, the second as {new} \
                 ({repeats} renamed in all)"
            );
            report.warn(None, message);
        }
        Ok(Labels::spelled(apart))
    }

    /// Grows `direct` to hold `number`, if that takes only a few places for each label.
    fn cover(&mut self, number: u32) -> bool {
        if u64::from(number) >= (1 << 16) + 8 * u64::from(self.labels.len()) {
            self.spilled = true;
            return false;
        }
        let length = number as usize + 1;
        self.direct.resize(length, NONE);
        true
    }

    #[inline]
    fn hash(&self, label: &str) -> u32 {
        let mut hasher = self.hasher.build_hasher();
        hasher.write(label.as_bytes());
        let hash = hasher.finish();
        (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32
    }

    #[inline(never)]
    fn flush(&mut self) -> Result<()> {
        if self.pushed() >= NONE as usize {
            return Err(Error::too_many("entries"));
        }
        self.make_room(self.waiting_text.len() as usize);
        self.warm_cache();
        let (mut batch, mut texts) =
            (mem::take(&mut self.waiting), mem::take(&mut self.waiting_text));
        for waiting in batch.drain(..) {
            let id = match waiting {
                Waiting::Number(number) => match self.direct[number as usize] {
                    NONE => self.add_number(number)?,
                    id => id,
                },
                Waiting::Text(hash, index) => match self.find(hash, texts.bytes(index)) {
                    Ok(id) => id,
                    Err(free) => {
                        let id = self.labels.push(texts.get(index))?;
                        self.slots[free] = Slot { hash, id };
                        self.used_slots += 1;
                        id
                    }
                },
            };
            self.ids.push(id);
        }
        texts.clear();
        (self.waiting, self.waiting_text) = (batch, texts);
        Ok(())
    }

    /// Loads what the batch will need, in loops whose steps do not wait for each other.
    fn warm_cache(&self) {
        let mask = self.slots.len() - 1;
        let first = self.waiting.iter().map(|waiting| match *waiting {
            Waiting::Number(number) => self.direct[number as usize],
            Waiting::Text(hash, _) => self.slots[hash as usize & mask].id,
        });
        black_box(first.fold(0, |all, id| all ^ id));
        let (mut likely, mut count) = ([0; BATCH], 0);
        for waiting in &self.waiting {
            if let Waiting::Text(hash, _) = *waiting {
                let id = self.slots[self.probe(hash, hash as usize)].id;
                likely[count] = id;
                count += usize::from(id != NONE);
            }
        }
        let labels = likely[..count].iter().map(|&id| self.labels.bytes(id));
        black_box(labels.clone().fold(0, |all, label| all ^ label.len()));
        black_box(labels.fold(0, |all, label| all ^ label.last().unwrap_or(&0)));
    }

    /// The first slot from `place` on that is free or has this hash.
    #[inline]
    fn probe(&self, hash: u32, mut place: usize) -> usize {
        loop {
            place &= self.slots.len() - 1;
            if self.slots[place].hash == hash || self.slots[place].id == NONE {
                return place;
            }
            place += 1;
        }
    }

    /// The label's id, or else the free slot for it.
    #[inline]
    fn find(&self, hash: u32, label: &[u8]) -> Result<u32, usize> {
        let mut place = self.probe(hash, hash as usize);
        loop {
            match self.slots[place].id {
                NONE => return Err(place),
                id if self.labels.bytes(id) == label => return Ok(id),
                _ => place = self.probe(hash, place + 1),
            }
        }
    }

    fn add_number(&mut self, number: u32) -> Result<u32> {
        let label = Label::number(number);
        let label = &*label;
        let find = || self.find(self.hash(label), label.as_bytes());
        let id = match self.spilled.then(find) {
            Some(Ok(id)) => id,
            _ => self.labels.push(label)?,
        };
        self.direct[number as usize] = id;
        Ok(id)
    }

    fn make_room(&mut self, more: usize) {
        let needed = 2 * (self.used_slots + more);
        if needed > self.slots.len() {
            let old = mem::replace(&mut self.slots, vec![FREE; needed.next_power_of_two()]);
            let mask = self.slots.len() - 1;
            for slot in old.into_iter().filter(|slot| slot.id != NONE) {
                let mut place = slot.hash as usize & mask;
                while self.slots[place].id != NONE {
                    place = (place + 1) & mask;
                }
                self.slots[place] = slot;
            }
        }
    }
}
