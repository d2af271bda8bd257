//! Writes the lines out as an order of the columns, and as the joints from which a tree is built.
//!
//! The columns come by rising number. Each takes the first free place of its class, as does each line
//! when its lowest column comes. That line is turned so that this column is in its first half. So input
//! that is sorted already stays as it is.

use core::hint::select_unpredictable;

use super::classes::{HIGH, LOW, Lines, ROOT};
use crate::arena::prefetch;
use crate::pq::Joint;
use crate::{Arena, Error, NONE};

/// Where a line lies in the order.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    /// Turns a place on the line into one of the order. While the line is unplaced, it is instead
    /// the next class on the way down to the column at hand, or `NONE`.
    offset: u32,
    state: State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unplaced,
    Forwards,
    Backwards,
}

struct Layout<'l, 'a> {
    lines: Lines<'a>,
    frames: &'l mut [Frame],
    joints: &'l mut [Joint],
}

impl Lines<'_> {
    /// `joints` is empty if no tree is wanted. Otherwise it comes full of [`Joint::UNKNOWN`].
    pub fn lay_out(
        self,
        order: &mut [u32],
        joints: &mut [Joint],
        arena: &mut Arena,
    ) -> Result<(), Error> {
        let frames =
            arena.take(self.lines.len(), Frame { offset: NONE, state: State::Unplaced })?;
        let offset = self.lines[ROOT as usize].ends[LOW].wrapping_neg();
        frames[ROOT as usize] = Frame { offset, state: State::Forwards };
        let mut layout = Layout { lines: self, frames, joints };
        for column in 0..order.len() {
            if let Some(&later) = layout.lines.class_of.get(column + 16) {
                prefetch(&layout.lines.classes, later as usize);
            }
            let class = layout.lines.class_of[column];
            if layout.frames[layout.line_of(class)].state == State::Unplaced {
                layout.place_lines_round(class);
            }
            order[layout.take(class, 1) as usize] = column as u32;
        }
        Ok(())
    }
}

impl Layout<'_, '_> {
    fn line_of(&self, class: u32) -> usize {
        self.lines.classes[class as usize].line as usize
    }

    /// Climbs from `innermost` to a line that has its place, and places the others on the way back.
    fn place_lines_round(&mut self, innermost: u32) {
        let mut class = innermost;
        let mut below = NONE;
        while let line = self.line_of(class)
            && self.frames[line].state == State::Unplaced
        {
            self.frames[line].offset = below;
            (below, class) = (class, self.lines.lines[line].parent);
        }
        while below != NONE {
            let line = self.line_of(below);
            let [low, high] = self.lines.lines[line].ends;
            let (start, ends) =
                (self.take(class, high - low), self.lines.classes[below as usize].ends);
            let frame = select_unpredictable(
                ends[LOW] - low > high - ends[HIGH],
                Frame { offset: start.wrapping_add(high), state: State::Backwards },
                Frame { offset: start.wrapping_sub(low), state: State::Forwards },
            );
            (class, below) = (below, core::mem::replace(&mut self.frames[line], frame).offset);
        }
    }

    /// Takes the first `size` free places of a class, and returns where they start in the order.
    #[inline]
    fn take(&mut self, id: u32, size: u32) -> u32 {
        let class = &mut self.lines.classes[id as usize];
        let (Frame { offset, state }, [low, high]) = (self.frames[class.line as usize], class.ends);
        let start;
        (start, class.ends) = select_unpredictable(
            state == State::Forwards,
            (offset.wrapping_add(low), [low + size, high]),
            (offset.wrapping_sub(high), [low, high - size]),
        );
        if let Some(joint) = self.joints.get_mut((start + size - 1) as usize) {
            // After the last columns of a class comes the next class of its line.
            *joint = (*joint).min(Joint::new(class.line, high - low == size));
        }
        start
    }
}
