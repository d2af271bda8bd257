//! Writes the lines out as an order of the columns.

use core::hint::select_unpredictable;

use super::classes::{FREE, HIGH, LOW, Lines};
use crate::pq::{ENDS_CLASS, ENDS_LINE};

/// Where a line goes in the order.
#[derive(Clone, Copy)]
struct Slot {
    /// Turns a place on the line into one of the order.
    offset: u32,
    /// The place of the order after the line's last.
    end: u32,
    is_reversed: bool,
}

impl Lines<'_> {
    /// The lines come by their lowest columns, each turned so that this column is in its first half.
    /// Within a class the columns rise. So input that is sorted already stays as it is.
    pub fn lay_out(mut self, layout: &mut [u32]) {
        let mut next = 0;
        for (column, number) in self.columns.iter().zip(0..) {
            if column.class == FREE {
                layout[next as usize] = number | ENDS_CLASS | ENDS_LINE;
                next += 1;
                continue;
            }
            let class = &mut self.classes[column.class as usize];
            let line = &mut self.lines[class.line as usize];
            if line.classes < u32::MAX - 1 {
                let [low, high] = line.ends;
                let is_reversed = class.ends[LOW] - low > high - class.ends[HIGH];
                let offset = if is_reversed {
                    high.wrapping_add(next)
                } else {
                    u32::wrapping_sub(next, low)
                };
                next += high - low;
                line.ends = [offset, next];
                line.classes = u32::MAX - u32::from(is_reversed);
            }
            let Slot { offset, end, is_reversed } = Slot {
                offset: line.ends[0],
                end: line.ends[1],
                is_reversed: line.classes != u32::MAX,
            };
            let [low, high] = class.ends;
            let place = select_unpredictable(
                is_reversed,
                offset.wrapping_sub(high),
                offset.wrapping_add(low),
            );
            class.ends = [low + u32::from(!is_reversed), high - u32::from(is_reversed)];
            layout[place as usize] = number
                | (u32::from(high - low == 1) * ENDS_CLASS)
                | (u32::from(place + 1 == end) * ENDS_LINE);
        }
    }
}
