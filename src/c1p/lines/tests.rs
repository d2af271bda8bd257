//! The stage against the tree alone. A row that waits still gets the right answer, so these tests also
//! say which rows may wait.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::MaybeUninit;

use super::{Lines, MANY_PAIRS, Reached, line_up, place_rows};
use crate::c1p::{self, Feed};
use crate::{Arena, C1p, Matrix, Orders, PqTree, check, tree};

struct Random(u64);

impl Random {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % count
    }

    fn shuffled<T>(&mut self, mut list: Vec<T>) -> Vec<T> {
        (1..list.len()).for_each(|at| list.swap(at, self.below(at + 1)));
        list
    }
}

fn stretch(columns: core::ops::Range<u32>) -> Vec<u32> {
    columns.collect()
}

/// Requires the verdict and the tree that adding row after row gives, and a certificate that passes.
fn reached(columns: u32, rows: &[Vec<u32>]) -> Reached {
    let (mut starts, entries) = (vec![0], rows.concat());
    rows.iter().for_each(|row| starts.push(starts[starts.len() - 1] + row.len() as u32));
    let matrix = Matrix::new(columns, &starts, &entries).unwrap();
    let mut buffer = vec![MaybeUninit::uninit(); 5 * tree::workspace(matrix.rows(), columns, 0)];
    let arena = &mut Arena::new(&mut buffer);

    let mut plain = PqTree::new(columns, arena).unwrap();
    let holds = rows.iter().all(|row| plain.add(row).unwrap());
    let answer = c1p::solve(matrix, arena).unwrap();
    assert_eq!(matches!(answer, C1p::Order(_)), holds, "{rows:?}");
    assert_eq!(check::c1p(matrix, &answer, arena), Ok(()), "{rows:?}");
    let orders = tree::solve(matrix, arena).unwrap();
    assert_eq!(check::tree(matrix, &orders, arena), Ok(()), "{rows:?}");
    if let Orders::Tree(found) = orders {
        let expected = plain.snapshot(arena).unwrap();
        assert_eq!(found.kinds.len(), expected.kinds.len(), "{rows:?}");
        assert_eq!(tree::count(&found, arena), tree::count(&expected, arena), "{rows:?}");
    }

    let (mut listed, order) = (arena.list(rows.len()).unwrap(), &mut vec![0; columns as usize]);
    let joints = &mut arena.list(order.len()).unwrap();
    line_up(matrix, Feed::All, &mut listed, order, (joints, false), arena).unwrap()
}

#[test]
fn the_stage_settles_nearly_all_random_matrices_as_the_tree_does() {
    let (mut random, mut placed, mut refuted) = (Random(1), 0, 0);
    let trials = if cfg!(miri) { 20 } else { 30_000 };
    for _ in 0..trials {
        let columns = 4 + random.below(40);
        let hidden = random.shuffled(stretch(0..columns as u32));
        let (longest, is_noisy) = (2 + random.below(columns - 1), random.below(2) == 0);
        let mut rows = vec![];
        for _ in 0..random.below(2 * columns) {
            let length = 2 + random.below(longest - 1).min(random.below(2 * longest));
            let mut row = hidden[random.below(columns - length + 1)..][..length].to_vec();
            let stray = hidden[random.below(columns)];
            if is_noisy && random.below(columns / 2) == 0 && !row.contains(&stray) {
                row[random.below(length)] = stray;
            }
            rows.push(row);
        }
        match reached(columns as u32, &rows) {
            Reached::Conflict(_) => refuted += 1,
            Reached::Row(count) => placed += usize::from(count == rows.len()),
        }
    }
    assert!(refuted > trials / 10 && placed + refuted >= trials * 95 / 100, "{placed}, {refuted}");
}

#[test]
fn a_row_with_a_repeat_waits() {
    let rows = [vec![0, 1, 2], vec![2, 3, 2], vec![3, 4], vec![1; 9]];
    assert_eq!(reached(5, &rows), Reached::Row(2));
    assert_eq!(reached(3, &[vec![0, 1, 1], vec![1, 2], vec![0, 2]]), Reached::Row(2));
}

#[test]
fn a_row_that_leaves_many_nested_lines_waits() {
    for (depth, placed) in [(8, 9), (9, 9)] {
        let mut rows: Vec<_> = (0..depth).map(|level| stretch(1..40 - level)).collect();
        rows.push(vec![0, 1]);
        assert_eq!(reached(40, &rows), Reached::Row(placed));
    }
}

#[test]
fn rows_wait_when_the_lines_are_used_up() {
    let rows: Vec<_> = (2..60).map(|end| stretch(0..end)).collect();
    assert_eq!(reached(60, &rows), Reached::Row(38));
}

#[test]
#[cfg_attr(miri, ignore)]
fn many_pairs_wait() {
    let columns = MANY_PAIRS as u32 + 1;
    let mut rows = Random(2).shuffled((1..columns).map(|end| vec![end - 1, end]).collect());
    assert_eq!(reached(columns, &rows), Reached::Row(0));
    rows.push(stretch(5..50));
    assert_eq!(reached(columns, &rows), Reached::Row(1));
}

/// The first 32 pairs are apart, and each later one moves one of them.
#[test]
fn the_stage_stops_when_its_moves_are_used_up() {
    let rows: Vec<u32> = (0..63).flat_map(|start| [start, start + 1]).collect();
    let starts: Vec<u32> = (0..64).map(|row| 2 * row).collect();
    let matrix = Matrix::new(64, &starts, &rows).unwrap();
    for (most_moves, placed) in [(0, 33), (4, 37), (200, 63)] {
        let mut buffer = vec![MaybeUninit::uninit(); c1p::workspace(63, 64, 0)];
        let arena = &mut Arena::new(&mut buffer);
        let (mut lines, mut rows) = (Lines::new(64, arena).unwrap(), arena.list(63).unwrap());
        rows.extend((0..63).step_by(2).chain((1..63).step_by(2)));
        let reached =
            place_rows(matrix, Feed::All, &mut rows, most_moves, &mut lines, &mut [0; 64], arena);
        assert_eq!(reached, Ok(Reached::Row(placed)));
    }
}
