//! Sets of numbers that only ever merge. Nothing here can panic, since the checkers use it.

/// For each number, a smaller one of its set, or itself if it is the least. The least names the set.
pub(crate) struct Joined<'a>(&'a mut [u32]);

impl<'a> Joined<'a> {
    /// Each number below the length of `room` is a set of its own.
    pub fn new(room: &'a mut [u32]) -> Self {
        room.iter_mut().zip(0..).for_each(|(link, number)| *link = number);
        Self(room)
    }

    pub fn leader(&mut self, mut number: u32) -> u32 {
        while self.link(number) != number {
            // Skipping every other number keeps later walks short.
            let further = self.link(self.link(number));
            self.set_link(number, further);
            number = further;
        }
        number
    }

    /// Merges the sets of all `numbers`.
    pub fn join(&mut self, numbers: impl IntoIterator<Item = u32>) {
        numbers.into_iter().reduce(|one, other| {
            let (one, other) = (self.leader(one), self.leader(other));
            self.set_link(one.max(other), one.min(other));
            one.min(other)
        });
    }

    /// Numbers the sets by their least members. Returns each member's set, and how many there are.
    pub fn into_numbers(mut self) -> (&'a [u32], u32) {
        let mut count = 0;
        for member in 0..self.0.len() as u32 {
            // A smaller member already holds the number of the set.
            let smaller = self.link(member);
            self.set_link(member, if smaller == member { count } else { self.link(smaller) });
            count += u32::from(smaller == member);
        }
        (self.0, count)
    }

    fn link(&self, number: u32) -> u32 {
        self.0.get(number as usize).copied().unwrap_or(number)
    }

    fn set_link(&mut self, number: u32, to: u32) {
        if let Some(link) = self.0.get_mut(number as usize) {
            *link = to;
        }
    }
}
