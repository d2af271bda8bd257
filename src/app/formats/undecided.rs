//! Collects the cells that a file leaves undecided, such as `NA`.

use crate::app::data::{Matrix, Result, Rows, Tally, count, offset};

#[derive(Default)]
pub struct Undecided {
    /// A row and a column for each cell. Rows come in rising order.
    places: Vec<u32>,
    tally: Tally,
}

impl Undecided {
    /// Cold, to keep it out of the loop over a file's ordinary cells.
    #[cold]
    pub fn add(&mut self, row: usize, column: u32, line: u64) {
        self.places.extend([row as u32, column]);
        self.tally.add(line);
    }

    /// The cells to warn of as zeros: none if the problem leaves them free.
    pub fn read_as_zeros(&self, is_free: bool) -> Tally {
        if is_free { Tally::default() } else { self.tally }
    }

    /// For a reader that learns the columns last. A cell goes if it has no column, or is a 1 too.
    pub fn renumber(&mut self, ones: crate::Matrix, column_of: impl Fn(u32) -> Option<u32>) {
        if self.places.is_empty() {
            return;
        }
        let listed = std::mem::take(&mut self.places);
        // For each column, the last row seen to have a 1 in it.
        let mut one_in = vec![u32::MAX; ones.columns() as usize];
        for cells in listed.as_chunks::<2>().0.chunk_by(|a, b| a[0] == b[0]) {
            let row = cells[0][0];
            ones.row(row).iter().for_each(|&column| one_in[column as usize] = row);
            let columns = cells.iter().filter_map(|cell| column_of(cell[1]));
            let open = columns.filter(|&column| one_in[column as usize] != row);
            self.places.extend(open.flat_map(|column| [row, column]));
        }
    }

    /// Gives the cells to `matrix`, and counts them in its notes if they are free.
    pub fn store(self, mut matrix: Matrix, is_free: bool) -> Result<Matrix> {
        if !self.places.is_empty() {
            let cells = Rows::from_pairs(self.places, matrix.rows(), matrix.columns)?;
            offset(matrix.entries.len().saturating_add(cells.entries.len()))?;
            if is_free {
                let cells = count(cells.entries.len(), "undecided cell");
                matrix.report.note(format!("{cells} left free"));
            }
            matrix.undecided = Some(cells);
        }
        Ok(matrix)
    }
}
