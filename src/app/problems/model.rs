//! An interval for each vertex: the yes of `interval` and `unit-interval`.

use std::io::{self, Write};

use super::class::{Claim, Class, Numbers, Proof, Verdict};
use crate::Interval;
use crate::app::certificate::fields::{self, Certificate};
use crate::app::certificate::lookup::{Axis, Judged, require, take};
use crate::app::certificate::names::Name;
use crate::app::data::{Graph, Labels, quote};
use crate::app::render::label::{width, word};
use crate::app::render::svg::{self, DroppedVertices, canvas::Canvas};
use crate::app::render::text::page::{GOOD, LABEL_WIDTH, LIST_LINES, Page, WIDTH, name, padded};

pub const WHY_NO_HOLE: &str = "the interval that ends first would meet both of its neighbours at \
                               that end, so they would meet each other.";

/// `E` is the type of an end.
pub struct Model<'a, E: Clone> {
    left: Numbers<'a, E>,
    right: Numbers<'a, E>,
    /// The vertices that a repair has dropped, rising. Their ends mean nothing.
    dropped: &'a [u32],
}

/// A solver's answer, as the app holds it.
pub fn verdict<'a, E: Clone, C>(answer: Interval<&'a [u32], &'a [E]>) -> Verdict<'a, C>
where
    C: Class<Proof<'a> = Model<'a, E>>,
{
    match answer {
        Interval::Model { left, right } => Verdict::Yes(Model::new([left, right], &[])),
        Interval::Obstruction(found) => Verdict::no(found),
    }
}

/// The same, as a checker takes it.
pub fn claimed<'v, 'a: 'v, E: Clone + 'a, C>(
    claim: Claim<'v, 'a, C>,
) -> Interval<&'v [u32], &'v [E]>
where
    C: Class<Proof<'a> = Model<'a, E>>,
{
    match claim {
        Claim::Yes(Model { left, right, .. }) => Interval::Model { left, right },
        Claim::No(found) => Interval::Obstruction(found),
    }
}

impl<'a, E: Clone> Model<'a, E> {
    pub fn new([left, right]: [impl Into<Numbers<'a, E>>; 2], dropped: &'a [u32]) -> Self {
        Self { left: left.into(), right: right.into(), dropped }
    }
}

impl<E: Copy + Into<u64>> Model<'_, E> {
    /// The value of `"intervals"`.
    pub fn saved<'l>(&self, labels: &'l Labels) -> Vec<fields::Interval<'l>> {
        // A solver's ends stay below twice the square of `MAX_SIZE`, which fits.
        let interval = |(vertex, [left, right]): (u32, [u64; 2])| fields::Interval {
            vertex: Name::Of(labels, vertex),
            left: left as i64,
            right: right as i64,
        };
        self.intervals().map(interval).collect()
    }

    /// Each vertex with the ends of its interval.
    fn intervals(&self) -> impl Iterator<Item = (u32, [u64; 2])> {
        let ends = self.left.iter().zip(&*self.right).map(|(&a, &b)| [a.into(), b.into()]);
        (0..).zip(ends).filter(|(vertex, _)| self.dropped.binary_search(vertex).is_err())
    }

    fn left_to_right(&self) -> Vec<(u32, [u64; 2])> {
        let mut intervals: Vec<_> = self.intervals().collect();
        intervals.sort_unstable_by_key(|&(vertex, ends)| (ends, vertex));
        intervals
    }
}

impl<E: Copy + Into<u64>> Proof for Model<'_, E> {
    const READING: &'static str = "Two vertices are joined exactly when their intervals meet.";

    fn save<'a>(&'a self, labels: &'a Labels, to: &mut Certificate<'a>) {
        to.intervals = Some(self.saved(labels));
    }

    /// A line for each interval from left to right, with a bar where there is room.
    fn text(&self, labels: &Labels, page: &mut Page) -> io::Result<()> {
        let intervals = self.left_to_right();
        let Some(last) = intervals.iter().map(|it| it.1[1]).max() else { return Ok(()) };
        let widest = labels.iter().map(|it| width(&word(&it))).max().unwrap_or(0).min(LABEL_WIDTH);
        let digits = last.to_string().len();
        let room = WIDTH.saturating_sub(widest + 2 * digits + 10) as u64;
        let scale = (room / (last + 1)).min(3) as usize;
        page.blank()?;
        page.each(intervals.into_iter(), 2 * LIST_LINES, |page, (vertex, [left, right])| {
            let label = labels.get(vertex);
            let label = if page.is_shortened { name(labels, vertex).into() } else { word(&label) };
            write!(page.out, "  {}  [{left:digits$}, {right:digits$}]", padded(&label, widest))?;
            if scale > 0 {
                write!(page.out, "  {:1$}", "", scale * left as usize)?;
                page.styled(GOOD, "━".repeat(scale * (right - left + 1) as usize))?;
            }
            page.blank()
        })
    }

    fn picture(&self, labels: &Labels, dropped: &DroppedVertices) -> (Canvas, String) {
        let caption = "; two are joined exactly when their bars overlap";
        (svg::intervals::draw(labels, self.left_to_right(), dropped), caption.into())
    }
}

/// The left and right ends by vertex, all shifted alike so that none is negative. The `dropped`
/// vertices, which are rising, must have none.
pub fn saved_ends(
    saved: &mut Certificate,
    graph: &Graph,
    vertices: &Axis,
    dropped: &[u32],
) -> Judged<[Vec<u64>; 2]> {
    let intervals = take(&mut saved.intervals, "intervals")?;
    let count = graph.vertices as usize;
    let kept = count - dropped.len();
    let miscount = || format!("it has {} intervals for {kept} vertices", intervals.len());
    require(intervals.len() == kept, miscount)?;
    let least = intervals.iter().map(|it| it.left.min(it.right)).fold(0, i64::min);
    let (mut left, mut right, mut is_given) = (vec![0; count], vec![0; count], vec![false; count]);
    for interval in intervals {
        let vertex = vertices.one(&interval.vertex)? as usize;
        let name = || quote(&interval.vertex.label());
        let stray = || format!("vertex {} is dropped, but has an interval", name());
        require(dropped.binary_search(&(vertex as u32)).is_err(), stray)?;
        let repeat = || format!("vertex {} has two intervals", name());
        require(!std::mem::replace(&mut is_given[vertex], true), repeat)?;
        (left[vertex], right[vertex]) =
            (interval.left.abs_diff(least), interval.right.abs_diff(least));
    }
    Ok([left, right])
}
