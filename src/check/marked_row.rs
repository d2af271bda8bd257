//! One row of a noisy matrix, spread out so that any of its cells is read at once.

use super::{get, set};
use crate::budget::Budget;
use crate::{Arena, Error, NONE, Noisy};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Value {
    Zero,
    One,
    Undecided,
}

pub(super) struct MarkedRow<'m, 'a> {
    noisy: Noisy<'m>,
    row: u32,
    /// For each column, the last row that wrote to it and what it wrote. Any other row has a 0.
    marks: &'a mut [(u32, Value)],
}

impl<'m, 'a> MarkedRow<'m, 'a> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.array::<(u32, Value)>(columns)
    }

    pub fn new(noisy: Noisy<'m>, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let marks = arena.take(noisy.columns() as usize, (NONE, Value::Zero))?;
        Ok(Self { noisy, row: NONE, marks })
    }

    /// Moves to a row that it has not been at before.
    pub fn load(&mut self, row: u32) -> Result<(), Error> {
        self.row = row;
        // The ones come last, since a cell that both matrices list is a 1.
        for &column in self.noisy.undecided.row(row) {
            self.replace(column, Value::Undecided)?;
        }
        for &column in self.noisy.ones.row(row) {
            self.replace(column, Value::One)?;
        }
        Ok(())
    }

    pub fn get(&self, column: u32) -> Result<Value, Error> {
        Ok(self.read(get(self.marks, column)?))
    }

    /// Stores `value`, and returns what was there.
    pub fn replace(&mut self, column: u32, value: Value) -> Result<Value, Error> {
        let mark = set(self.marks, column, (self.row, value))?;
        Ok(self.read(mark))
    }

    fn read(&self, (row, value): (u32, Value)) -> Value {
        if row == self.row { value } else { Value::Zero }
    }
}
