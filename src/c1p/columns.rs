//! The columns of a Tucker submatrix whose five or more rows are known: a chain and `z`.
//!
//! A *class* is a set of columns that lie in exactly the same rows of the chain. The chain fixes
//! the order of its classes. The rows still conflict on a subset of the columns exactly when
//! neighbours on the chain still overlap there, and `z` is still not consecutive in that order of
//! the classes.

use super::spans::{Line, Span};
use super::witness::WitnessBuffer;
use crate::budget::Budget;
use crate::matrix::accumulate;
use crate::{Arena, Error, TuckerFamily};

pub(super) const fn budget(columns: u64) -> Budget {
    Budget::NONE.array::<bool>(columns + 1).array::<bool>(columns).words(3, columns + 1)
}

/// Writes the rows and the *places* of the columns, in the family's order.
pub(super) fn tucker(
    line: &Line,
    path: &[u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<TuckerFamily, Error> {
    let arena = &mut arena.scope();
    let kept = minimal_places(line, path, arena)?;
    arrange(line, path, kept, witness, arena)
}

/// What a chain asks of a set of places.
struct Chain<'a> {
    line: &'a Line<'a>,
    /// The places that its rows cover.
    union: core::ops::Range<u32>,
    starts_class: &'a [bool],
    /// Neighbours `R`, `S` overlap while `R \ S`, `R ∩ S` and `S \ R` each keep a place. All three
    /// are stretches. For each place: 1 + the start of the shortest that ends there, or 0.
    needs: &'a [u32],
}

fn minimal_places<'a>(
    line: &Line,
    path: &[u32],
    arena: &mut Arena<'a>,
) -> Result<&'a [bool], Error> {
    let kept = arena.take(line.places() as usize, true)?;
    let arena = &mut arena.scope();
    let chain = Chain::new(line, path, arena)?;
    let pinned = chain.violation(kept).expect("the chain conflicts with z");

    // Keep the places of one violation, and any place at which a needed stretch would otherwise end
    // without one. `latest` is 1 + the last place kept, or 0.
    let mut latest = 0;
    for place in 0..line.places() {
        let keep = pinned.contains(&place) || latest < chain.needs[place as usize];
        kept[place as usize] = keep;
        latest = if keep { place + 1 } else { latest };
    }
    // A place of the violation can still go if the others that were kept make up for it.
    for place in pinned {
        kept[place as usize] = false;
        kept[place as usize] = !(chain.holds_together(kept) && chain.violation(kept).is_some());
    }
    Ok(kept)
}

impl<'a> Chain<'a> {
    fn new<'b: 'a>(line: &'a Line, path: &[u32], arena: &mut Arena<'b>) -> Result<Self, Error> {
        let spans = path.iter().map(|&index| line.spans[index as usize]);
        let starts_class = arena.take(line.places() as usize + 1, false)?;
        let (mut start, mut end) = (line.places(), 0);
        for span in spans.clone() {
            starts_class[span.left as usize] = true;
            starts_class[span.right as usize + 1] = true;
            (start, end) = (start.min(span.left), end.max(span.right + 1));
        }
        let needs = arena.take(line.places() as usize, 0)?;
        for (a, b) in spans.clone().zip(spans.skip(1)) {
            let (r, s) = if a.left < b.left { (a, b) } else { (b, a) };
            for (first, last) in [(r.left, s.left - 1), (s.left, r.right), (r.right + 1, s.right)] {
                needs[last as usize] = (first + 1).max(needs[last as usize]);
            }
        }
        Ok(Self { line, union: start..end, starts_class, needs })
    }

    fn holds_together(&self, kept: &[bool]) -> bool {
        let mut latest = 0;
        self.union.clone().all(|place| {
            latest = if kept[place as usize] { place + 1 } else { latest };
            latest >= self.needs[place as usize]
        })
    }

    /// Kept places of three classes that read 1-0-1 in `z`; or 0-1-0, and a 1 outside the chain.
    fn violation(&self, kept: &[bool]) -> Option<heapless::Vec<u32, 4>> {
        self.read([true, false, true], kept).or_else(|| {
            let mut places = self.read([false, true, false], kept)?;
            let mut outside = (0..self.union.start).chain(self.union.end..self.line.places());
            places.extend([outside.find(|&place| kept[place as usize] && self.line.z_has(place))?]);
            Some(places)
        })
    }

    /// Kept places of three classes, from left to right, at which `z` has these `digits`. Each is
    /// taken from the first class that offers it.
    fn read(&self, digits: [bool; 3], kept: &[bool]) -> Option<heapless::Vec<u32, 4>> {
        let mut places = self.union.clone();
        let take = |digit| {
            let mut in_new_class = false;
            places.find(|&place| {
                in_new_class |= self.starts_class[place as usize];
                in_new_class && kept[place as usize] && self.line.z_has(place) == digit
            })
        };
        digits.into_iter().map(take).collect()
    }
}

/// The overlap graph of families I to III is a cycle through the rows in their fixed order, the
/// long rows last. The chain and `z` are that cycle, so it only has to be turned.
fn arrange(
    line: &Line,
    path: &[u32],
    kept: &[bool],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<TuckerFamily, Error> {
    let kept_before = arena.take(kept.len() + 1, 0)?;
    let mut places = arena.list(kept.len())?;
    for place in (0..line.places()).filter(|&place| kept[place as usize]) {
        kept_before[place as usize + 1] = 1;
        places.push(place);
    }
    accumulate(kept_before);
    let mut z = arena.list(places.len())?;
    z.extend(places.iter().copied().filter(|&place| line.z_has(place)));

    let k = path.len() + 1;
    // The row at any number of steps below 2k round the cycle, and its kept places.
    let cycle = |steps: usize| match path.get(if steps < k { steps } else { steps - k }) {
        None => (line.z, &*z),
        Some(&index) => {
            let Span { left, right, row } = line.spans[index as usize];
            let (start, end) = (kept_before[left as usize], kept_before[right as usize + 1]);
            (row, &places[start as usize..end as usize])
        }
    };
    // The family's order starts at the first row of two places that follows a longer one.
    let is_long = |steps| cycle(steps).1.len() > 2;
    let first = (1..k).find(|&steps| is_long(steps - 1) && !is_long(steps)).unwrap_or(0);
    let (family, pairs) = match (is_long(first + k - 2), is_long(first + k - 1)) {
        (true, _) => (TuckerFamily::II, k - 2),
        (_, true) => (TuckerFamily::III, k - 1),
        _ => (TuckerFamily::I, k - 1),
    };
    witness.rows.extend((first..first + k).map(|steps| cycle(steps).0));

    // The first rows are a path: each has two places, and shares one with the next. The path starts
    // at the place of the first row that the second lacks.
    let (start, next) = (cycle(first).1, cycle(first + 1).1);
    let mut place = start[usize::from(next.contains(&start[0]))];
    witness.columns.push(place);
    for (_, pair) in (first..first + pairs).map(cycle) {
        // `place` is one of the pair. It cancels itself in the XOR, which leaves the other one.
        place ^= pair[0] ^ pair[1];
        witness.columns.push(place);
    }
    if family != TuckerFamily::I {
        // One kept place is not on the path. Each of the others is in both lists and cancels itself
        // in the XOR, which leaves that one.
        let left_over = places.iter().chain(witness.columns.iter()).fold(0, |a, b| a ^ b);
        witness.columns.push(left_over);
    }
    Ok(family)
}

#[cfg(test)]
mod tests {
    use core::mem::MaybeUninit;

    use super::*;
    use crate::Matrix;

    /// Counting only one of the two differences, as the paper does, loses column 0 or 5 here.
    #[test]
    fn neighbours_keep_a_column_in_both_differences() {
        let entries = [1, 2, 2, 3, 3, 4, 5, 0, 1, 2, 3, 4, 0, 2, 3, 4, 5];
        let matrix = Matrix::new(6, &[0, 2, 4, 7, 12, 17], &entries).unwrap();
        let mut buffer = [MaybeUninit::uninit(); 1024];
        let arena = &mut Arena::new(&mut buffer);
        let line = Line::new(matrix, &[0, 1, 2, 3, 4], &[0, 1, 2, 3, 4, 5], arena).unwrap();
        let index = |row| line.spans.iter().position(|span| span.row == row).unwrap() as u32;
        let path = [0, 1, 2, 3].map(index);

        let mut witness = WitnessBuffer::new(matrix, arena).unwrap();
        let family = tucker(&line, &path, &mut witness, arena).unwrap();
        let answer = crate::C1p::Tucker(witness.finish(family));
        assert_eq!(crate::check::c1p(matrix, &answer, arena), Ok(()));
        assert_eq!(family, TuckerFamily::II);
    }
}
