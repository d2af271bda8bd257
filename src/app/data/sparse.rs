//! Builds compressed sparse rows in linear time and little more than their own memory.

use super::error::{Error, Result};
use crate::Matrix;
use crate::matrix::{accumulate, sort_by_row};

#[derive(Debug, Default)]
pub struct Rows {
    pub starts: Vec<u32>,
    pub entries: Vec<u32>,
}

fn refill<T: Clone>(vector: &mut Vec<T>, length: usize, value: T) {
    vector.clear();
    vector.reserve_exact(length);
    vector.resize(length, value);
}

#[inline]
pub fn offset(entries: usize) -> Result<u32> {
    u32::try_from(entries).map_err(|_| Error::too_many("entries"))
}

impl Rows {
    pub fn view(&self, columns: u32) -> Matrix<'_> {
        Matrix::trusted(columns, &self.starts, &self.entries)
    }

    /// Becomes the matrix with these `count` cells, each `[row, column]`, reusing its memory.
    pub fn fill(
        &mut self,
        rows: u32,
        count: usize,
        cells: impl Iterator<Item = [u32; 2]> + Clone,
    ) -> Result<()> {
        refill(&mut self.starts, rows as usize + 2, 0);
        refill(&mut self.entries, offset(count)? as usize, 0);
        sort_by_row(cells, &mut self.starts, &mut self.entries);
        self.starts.pop();
        Ok(())
    }

    /// Becomes the adjacency lists of these `count` edges.
    pub fn fill_graph(
        &mut self,
        vertices: u32,
        count: usize,
        edges: impl Iterator<Item = [u32; 2]> + Clone,
    ) -> Result<()> {
        self.fill(vertices, 2 * count, edges.flat_map(|[u, v]| [[u, v], [v, u]]))
    }

    pub fn transpose_of(matrix: Matrix) -> Result<Self> {
        let (mut rows, flipped) = (Self::default(), matrix.cells().map(|[r, c]| [c, r]));
        rows.fill(matrix.columns(), matrix.entries().len(), flipped)?;
        Ok(rows)
    }

    /// The matrix of a list of row, column, row, column..., made in the list's own memory.
    pub fn from_pairs(mut pairs: Vec<u32>, rows: u32, columns: u32) -> Result<Self> {
        offset(pairs.len() / 2)?;
        let shift = (u32::BITS - rows.leading_zeros()).saturating_sub(BAND_BITS);
        let bands = partition(pairs.as_chunks_mut().0, shift, rows);
        let (mut starts, mut band) = (Vec::new(), Self::default());
        starts.reserve_exact(rows as usize + 1);
        starts.push(0);
        for bounds in bands.windows(2) {
            let first = starts.len() as u32 - 1;
            let cells = pairs.as_chunks().0[bounds[0] as usize..bounds[1] as usize].iter();
            let height = (rows - first).min(1 << shift);
            band.fill(height, cells.len(), cells.map(|&[r, c]| [r - first, c]))?;
            // The entries are half as long as the pairs, so they overwrite only what is done.
            pairs[bounds[0] as usize..bounds[1] as usize].copy_from_slice(&band.entries);
            starts.extend(band.starts[1..].iter().map(|end| bounds[0] + end));
        }
        pairs.truncate(pairs.len() / 2);
        Ok(Self::without_repeats(starts, pairs, columns))
    }

    pub fn without_repeats(starts: Vec<u32>, entries: Vec<u32>, columns: u32) -> Self {
        let mut rows = Self { starts, entries };
        rows.remove_repeats(columns, &mut Vec::new());
        rows.starts.shrink_to_fit();
        rows.entries.shrink_to_fit();
        rows
    }

    /// Keeps the first of each row's equal entries. `seen` is scratch: a bit for each column.
    pub fn remove_repeats(&mut self, columns: u32, seen: &mut Vec<u64>) {
        refill(seen, (columns as usize).div_ceil(64), 0);
        let (mut read, mut kept) = (0, 0);
        for end in &mut self.starts[1..] {
            let start = kept;
            for i in read..*end as usize {
                let column = self.entries[i];
                let (word, bit) = (&mut seen[column as usize / 64], 1 << (column % 64));
                if *word & bit == 0 {
                    *word |= bit;
                    self.entries[kept] = column;
                    kept += 1;
                }
            }
            for &column in &self.entries[start..kept] {
                seen[column as usize / 64] = 0;
            }
            (read, *end) = (*end as usize, kept as u32);
        }
        self.entries.truncate(kept);
    }
}

/// The graph with these pairs of ends, and the number of loops left out.
pub fn graph(mut ends: Vec<u32>, vertices: u32) -> Result<(Rows, usize)> {
    let (pairs, mut kept) = (ends.as_chunks_mut().0, 0);
    for i in 0..pairs.len() {
        let [u, v] = pairs[i];
        pairs[kept] = [u.min(v), u.max(v)];
        kept += usize::from(u != v);
    }
    let loops = pairs.len() - kept;
    ends.truncate(2 * kept);
    let upper = Rows::from_pairs(ends, vertices, vertices)?;
    let mut rows = Rows::default();
    let edges = upper.view(vertices).cells();
    rows.fill_graph(vertices, upper.entries.len(), edges)?;
    Ok((rows, loops))
}

/// Pairs are first split into this many bits' worth of bands, each of which fits the cache.
const BAND_BITS: u32 = 8;

/// Groups `pairs` in place by `row >> shift`, and returns where each group starts and ends.
fn partition(pairs: &mut [[u32; 2]], shift: u32, rows: u32) -> Vec<u32> {
    let band = |pair: [u32; 2]| (pair[0] >> shift) as usize;
    let bands = rows.div_ceil(1 << shift) as usize;
    let mut bounds = vec![0; bands + 1];
    for &pair in &*pairs {
        bounds[band(pair) + 1] += 1;
    }
    accumulate(&mut bounds);
    if pairs.is_sorted_by_key(|&pair| band(pair)) {
        return bounds;
    }
    // Each swap puts one pair in its band for good. Sweeping on, rather than following the
    // displaced pair, keeps the swaps independent of each other.
    let mut next = bounds.clone();
    while next[..bands] != bounds[1..] {
        for b in 0..bands {
            for i in next[b]..bounds[b + 1] {
                let cursor = &mut next[band(pairs[i as usize])];
                pairs.swap(i as usize, *cursor as usize);
                *cursor += 1;
            }
        }
    }
    bounds
}
