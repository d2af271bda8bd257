//! The linear program over some clashes: drop fractions of items, as cheaply as hits them all.
//!
//! This is the dual simplex method. Its shares are a packing at every moment, so it can stop at any
//! time, and go on after clashes are added or items are fixed. Nothing rests on its accuracy, since
//! a bound is always worked out anew from the shares.
//!
//! A basis is some *tight* clashes, which are hit exactly, and as many *basic* items, whose
//! fractions that determines. Every other item is at one of its limits. Only the inverse of that
//! square system is stored, so a clash that is not tight costs nothing but a look.

use alloc::vec;
use alloc::vec::Vec;

use super::context::{Context, Work};
use super::table::Sets;

/// A fraction that is off by less than this is right.
pub(super) const SLACK: f64 = 1e-7;
/// A rate below this is too inexact to divide by, and one below `NOISE` is 0.
const SMALLEST_PIVOT: f64 = 1e-6;
const NOISE: f64 = 1e-11;
/// Two steps that differ by less than this are equally long. The costs add up to about 1.
const TIE: f64 = 1e-15;
/// The inverse then takes 32 MB, and a pivot up to a few milliseconds.
const MOST_TIGHT: usize = 2000;
/// The most clashes that one look through all of them adds to the watched ones.
const WATCHED_AT_ONCE: usize = 40;

pub(super) enum Outcome {
    /// The fractions hit every clash.
    Solved,
    /// The shares are worth more than the cutoff.
    CutOff,
    /// The items that are not kept cannot hit this clash.
    Impossible(usize),
    /// It reached a limit of pivots or of size.
    Unfinished,
}

/// A condition that the fractions break.
#[derive(Clone, Copy)]
enum Fault {
    Unhit(usize),
    /// The basic item at this place is below (1) or above (-1) its limits.
    Beyond(usize, f64),
}

/// What can give way to mend a fault.
#[derive(Clone, Copy)]
enum Entering {
    /// An item leaves its limit.
    Item(usize),
    /// The tight clash at this place is hit more than exactly.
    Surplus(usize),
}

pub(super) struct Simplex {
    costs: Vec<f64>,
    pub limits: Vec<[f64; 2]>,
    pub fractions: Vec<f64>,
    /// For each item, its cost less the shares on it.
    reduced: Vec<f64>,
    is_basic: Vec<bool>,
    clashes: Sets,
    needed: Vec<f64>,
    /// The clashes that are looked at before every pivot.
    watched: Vec<usize>,
    pub tight: Vec<usize>,
    /// One for each tight clash.
    pub shares: Vec<f64>,
    basic: Vec<usize>,
    /// Entry `[p][t]` is how fast basic item `p` rises with the surplus of tight clash `t`.
    inverse: Vec<Vec<f64>>,
    /// For each item, how fast it mends the present fault.
    rates: Vec<f64>,
}

impl Simplex {
    /// Every fraction may rise to `most`.
    pub fn new(costs: Vec<f64>, most: f64) -> Self {
        let count = costs.len();
        Self {
            limits: vec![[0.0, most]; count],
            fractions: vec![0.0; count],
            reduced: costs.clone(),
            is_basic: vec![false; count],
            rates: vec![0.0; count],
            costs,
            clashes: Sets::empty(),
            needed: Vec::new(),
            watched: Vec::new(),
            tight: Vec::new(),
            shares: Vec::new(),
            basic: Vec::new(),
            inverse: Vec::new(),
        }
    }

    pub fn add(&mut self, items: impl IntoIterator<Item = u32>, needed: usize) {
        self.clashes.push(items);
        self.needed.push(needed as f64);
    }

    pub fn items(&self, clash: usize) -> &[u32] {
        self.clashes.get(clash)
    }

    /// What the fractions cost. That is also what the shares are worth.
    pub fn value(&self) -> f64 {
        self.costs.iter().zip(&self.fractions).map(|(cost, fraction)| cost * fraction).sum()
    }

    /// Pivots until the value exceeds `cutoff`, or until step `until` at the latest.
    pub fn solve(&mut self, cutoff: f64, until: u64, cx: &mut Context) -> Work<Outcome> {
        self.refresh();
        let mut outcome = Outcome::Unfinished;
        // Enough for any program that is not going round in circles.
        for pivots in 1..1000 + 50 * self.costs.len() {
            if self.value() > cutoff {
                outcome = Outcome::CutOff;
                break;
            }
            let Some((fault, amount)) = self.worst_fault(cx)? else {
                outcome = Outcome::Solved;
                break;
            };
            if let Fault::Unhit(clash) = fault
                && self.is_impossible(clash)
            {
                return Ok(Outcome::Impossible(clash));
            }
            if self.tight.len() >= MOST_TIGHT || cx.steps >= until {
                break;
            }
            if !self.pivot(fault, amount, cx)? {
                // The kept items rule out some clash, which the basis hides. Start afresh.
                self.forget_basis();
            } else if pivots % 256 == 0 {
                self.refresh();
            }
        }
        self.correct_shares();
        cx.spend(self.tight.len().pow(2) + 4 * self.costs.len()).map(|()| outcome)
    }

    fn is_impossible(&self, clash: usize) -> bool {
        let most = self.items(clash).iter().map(|&item| self.limits[item as usize][1]);
        most.sum::<f64>() < self.needed[clash]
    }

    fn shortfall(&self, clash: usize) -> f64 {
        let hits = self.items(clash).iter().map(|&item| self.fractions[item as usize]);
        self.needed[clash] - hits.sum::<f64>()
    }

    fn worst_fault(&mut self, cx: &mut Context) -> Work<Option<(Fault, f64)>> {
        // Each fault is measured by its distance from the fractions.
        let distance = |it: &Self, clash: usize| {
            let shortfall = it.shortfall(clash);
            (shortfall > SLACK).then(|| shortfall * shortfall / it.items(clash).len() as f64)
        };
        let mut worst = (0.0, None);
        for (place, &item) in self.basic.iter().enumerate() {
            let ([least, most], fraction) = (self.limits[item], self.fractions[item]);
            let (amount, sign) = (f64::max(least - fraction, fraction - most), least - fraction);
            if amount > SLACK && amount * amount > worst.0 {
                worst = (amount * amount, Some((Fault::Beyond(place, sign.signum()), amount)));
            }
        }
        for &clash in &self.watched {
            if let Some(distance) = distance(self, clash).filter(|&it| it > worst.0) {
                worst = (distance, Some((Fault::Unhit(clash), self.shortfall(clash))));
            }
        }
        cx.spend(10 * self.watched.len())?;
        if worst.1.is_some() {
            return Ok(worst.1);
        }

        let all = (0..self.needed.len()).filter_map(|it| Some((distance(self, it)?, it)));
        let mut unhit: Vec<(f64, usize)> = all.collect();
        cx.spend(2 * self.clashes.items.len() + 20 * unhit.len())?;
        unhit.sort_by(|a, b| b.0.total_cmp(&a.0));
        let at_once = WATCHED_AT_ONCE + self.tight.len() / 2;
        let stale = self.watched.len().saturating_sub(2 * at_once);
        self.watched.drain(..stale);
        self.watched.extend(unhit.iter().take(at_once).map(|it| it.1));
        Ok(unhit.first().map(|&(_, clash)| (Fault::Unhit(clash), self.shortfall(clash))))
    }

    /// Mends a fault of size `amount`. Returns false if nothing can.
    fn pivot(&mut self, fault: Fault, amount: f64, cx: &mut Context) -> Work<bool> {
        let mut surplus_rates = self.find_rates(fault);
        let Some((entering, step, flipped)) = self.ratio_test(&surplus_rates, amount) else {
            return Ok(false);
        };
        self.reduced.iter_mut().zip(&self.rates).for_each(|(cost, rate)| *cost -= step * rate);
        self.shares.iter_mut().zip(&surplus_rates).for_each(|(it, rate)| *it -= step * rate);
        for &item in &flipped {
            let [least, most] = self.limits[item];
            self.fractions[item] = least + most - self.fractions[item];
        }
        let place = match entering {
            Entering::Surplus(place) => place,
            Entering::Item(item) => {
                surplus_rates.push(self.rates[item]);
                self.make_basic(item)
            }
        };

        // The fault takes the place of what entered, and each basic item is rewritten in its terms.
        let (pivot, mut changed) = (surplus_rates[place], 0);
        for (row, &item) in self.inverse.iter_mut().zip(&self.basic) {
            let factor = row[place] / pivot;
            if factor.abs() > NOISE {
                row.iter_mut().zip(&surplus_rates).for_each(|(it, rate)| *it -= factor * rate);
                self.fractions[item] += factor * amount;
                changed += 1;
            }
            row[place] = if factor.abs() > NOISE { factor } else { 0.0 };
        }
        match fault {
            Fault::Unhit(clash) => (self.tight[place], self.shares[place]) = (clash, step),
            Fault::Beyond(basic, sign) => {
                let item = self.basic.swap_remove(basic);
                (self.is_basic[item], self.reduced[item]) = (false, sign * step);
                self.fractions[item] = self.limits[item][usize::from(sign < 0.0)];
                self.inverse.swap_remove(basic);
                self.inverse.iter_mut().for_each(|row| _ = row.swap_remove(place));
                self.tight.swap_remove(place);
                self.shares.swap_remove(place);
            }
        }
        if !flipped.is_empty() {
            self.correct_fractions();
        }
        cx.spend((changed / 2 + 30) * self.tight.len() + 6 * self.costs.len()).map(|()| true)
    }

    /// Fills `rates`, and returns the same for the surplus of each tight clash.
    fn find_rates(&mut self, fault: Fault) -> Vec<f64> {
        let mut surplus_rates = vec![0.0; self.tight.len()];
        self.rates.fill(0.0);
        match fault {
            Fault::Beyond(place, sign) => self.rates[self.basic[place]] = sign,
            Fault::Unhit(clash) => {
                self.clashes.get(clash).iter().for_each(|&item| self.rates[item as usize] = 1.0)
            }
        }
        for (row, &item) in self.inverse.iter().zip(&self.basic) {
            let rate = self.rates[item];
            if rate != 0.0 {
                surplus_rates.iter_mut().zip(row).for_each(|(sum, it)| *sum += rate * it);
            }
        }
        for (rate, &clash) in surplus_rates.iter_mut().zip(&self.tight) {
            if rate.abs() <= NOISE {
                *rate = 0.0;
            } else {
                self.clashes.get(clash).iter().for_each(|&it| self.rates[it as usize] -= *rate);
            }
        }
        surplus_rates
    }

    /// Raises the share of the fault as far as that pays. Returns what stops it, the share, and the
    /// items that were passed on the way, which go to their other limits.
    fn ratio_test(
        &self,
        surplus_rates: &[f64],
        amount: f64,
    ) -> Option<(Entering, f64, Vec<usize>)> {
        let mut stops = Vec::new();
        for (place, (&rate, share)) in surplus_rates.iter().zip(&self.shares).enumerate() {
            if rate > SMALLEST_PIVOT {
                stops.push((share.max(0.0) / rate, rate, Entering::Surplus(place)));
            }
        }
        for (item, &rate) in self.rates.iter().enumerate() {
            if rate.abs() > SMALLEST_PIVOT && !self.is_basic[item] {
                let [least, most] = self.limits[item];
                if least < most && (rate > 0.0) == (self.fractions[item] == least) {
                    let step = (self.reduced[item] / rate).max(0.0);
                    stops.push((step, rate.abs(), Entering::Item(item)));
                }
            }
        }
        // `max` leaves the sign of a zero to the platform, and that must not decide the order.
        stops.sort_by(|a, b| a.0.abs().total_cmp(&b.0.abs()));
        let (mut left, mut flipped) = (amount, Vec::new());
        for &(_, rate, entering) in &stops {
            let Entering::Item(item) = entering else { break };
            left -= rate * (self.limits[item][1] - self.limits[item][0]);
            if left <= SLACK {
                break;
            }
            flipped.push(item);
        }
        let rest = &stops[flipped.len()..];
        let tied = rest.iter().take_while(|it| it.0 <= rest[0].0 + TIE);
        let &(step, _, entering) = tied.max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some((entering, step, flipped))
    }

    /// Adds `item` to the basis, with a place among the tight clashes that stands for its own
    /// fraction until a fault takes it. Returns that place.
    fn make_basic(&mut self, item: usize) -> usize {
        let holds = |&place: &usize| self.items(self.tight[place]).contains(&(item as u32));
        let holders: Vec<usize> = (0..self.tight.len()).filter(holds).collect();
        for row in &mut self.inverse {
            row.push(-holders.iter().map(|&place| row[place]).sum::<f64>());
        }
        let mut own = vec![0.0; self.tight.len()];
        own.push(1.0);
        self.inverse.push(own);
        self.basic.push(item);
        (self.is_basic[item], self.reduced[item]) = (true, 0.0);
        self.tight.push(usize::MAX);
        self.shares.push(0.0);
        self.tight.len() - 1
    }

    /// Takes in new limits, and undoes the rounding errors of past pivots.
    fn refresh(&mut self) {
        self.correct_shares();
        for item in (0..self.costs.len()).filter(|&item| !self.is_basic[item]) {
            self.fractions[item] = self.limits[item][usize::from(self.reduced[item] < -TIE)];
        }
        self.correct_fractions();
        let is_exact = |&clash: &usize| self.shortfall(clash).abs() < SLACK / 10.0;
        if !self.tight.iter().all(is_exact) || !self.value().is_finite() {
            self.forget_basis();
        }
    }

    fn correct_fractions(&mut self) {
        let shortfalls: Vec<f64> = self.tight.iter().map(|&clash| self.shortfall(clash)).collect();
        for (row, &item) in self.inverse.iter().zip(&self.basic) {
            self.fractions[item] += row.iter().zip(&shortfalls).map(|(a, b)| a * b).sum::<f64>();
        }
    }

    /// Makes the shares on each basic item add up to its cost.
    fn correct_shares(&mut self) {
        self.reduce_costs();
        for (row, &item) in self.inverse.iter().zip(&self.basic) {
            let error = self.reduced[item];
            if error != 0.0 {
                self.shares.iter_mut().zip(row).for_each(|(share, rate)| *share += error * rate);
            }
        }
        self.reduce_costs();
    }

    fn reduce_costs(&mut self) {
        self.reduced.copy_from_slice(&self.costs);
        for (&clash, share) in self.tight.iter().zip(&self.shares) {
            self.clashes.get(clash).iter().for_each(|&item| self.reduced[item as usize] -= share);
        }
    }

    fn forget_basis(&mut self) {
        self.watched.append(&mut self.tight);
        (self.shares, self.basic, self.inverse) = <_>::default();
        self.is_basic.fill(false);
        self.reduced.copy_from_slice(&self.costs);
        self.fractions.iter_mut().zip(&self.limits).for_each(|(it, limits)| *it = limits[0]);
    }
}
