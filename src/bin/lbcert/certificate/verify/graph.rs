//! Saved answers about a graph.

use lbcert::{Asteroidal, Lists, Obstruction, ObstructionFamily, Workspace, check};

use super::super::saved::{self, Saved};
use super::{
    Accepted, Axis, Result, family, judged, lists, require, require_nothing_left, take, verdict,
};
use crate::answer::{GraphAnswer, Problem};
use crate::read::{Graph, quote};

pub fn verify_graph(mut saved: Saved, graph: &Graph) -> Result<Accepted> {
    let problem = saved.problem;
    require(problem.is_about_graphs(), || "it is about a matrix".into())?;
    let (view, vertices) = (graph.view()?, Axis::new(&graph.labels, "vertex"));
    let mut workspace =
        Workspace::new(check::graph_workspace(graph.vertices, graph.neighbors.len()))?;
    let mut check = |answer: GraphAnswer, fault: &str| {
        judged(answer.check(problem, view, &mut workspace.arena()), fault)
    };

    let proves_yes = saved.intervals.is_some() || saved.elimination.is_some();
    let proven = if !verdict(&saved, proves_yes, saved.obstruction.is_some())? {
        let found = take(&mut saved.obstruction, "obstruction")?;
        let family = family(ObstructionFamily::ALL, &found.family)?;
        let found = Obstruction { family, vertices: &vertices.all(&found.vertices)?[..] };
        let fault =
            format!("these vertices, in this order, form no {family} that rules the graph out");
        check(GraphAnswer::Obstruction(found, None), &fault)?;
        if let Some(saved::Asteroidal { triple, paths }) = saved.asteroidal.take() {
            let [a, b, c] = paths.map(|path| vertices.all(&path));
            let [x, y, z] = triple.map(|vertex| vertices.one(&vertex));
            let triple = Asteroidal { triple: [x?, y?, z?], paths: [&a?[..], &b?, &c?] };
            let fault = "the paths do not make the triple asteroidal";
            check(GraphAnswer::Obstruction(found, Some(triple)), fault)?;
        }
        format!("the graph is not {}, since it holds this {family}", problem.class())
    } else if problem == Problem::Chordal {
        let order = &vertices.all(&take(&mut saved.elimination, "elimination")?)?;
        let cliques = take(&mut saved.cliques, "cliques")?;
        let cliques = lists(cliques.iter().map(|clique| vertices.all(clique)))?;
        let cliques = Lists { starts: &cliques.starts[..], items: &cliques.items };
        let fault = "the order is no elimination order, or the cliques are not the maximal ones";
        check(GraphAnswer::Elimination { order, cliques }, fault)?;
        "the graph is chordal, and these are its maximal cliques".to_owned()
    } else {
        let [left, right] = &ends(&take(&mut saved.intervals, "intervals")?, graph, &vertices)?;
        if problem == Problem::UnitInterval {
            let fault = "the intervals differ in length, or do not meet exactly at the edges";
            check(GraphAnswer::UnitIntervals { left, right }, fault)?;
        } else {
            let [left, right] = &ranks([left, right]);
            let fault = "the intervals do not meet exactly where the graph has edges";
            check(GraphAnswer::Intervals { left, right }, fault)?;
        }
        format!("the graph is {}", problem.class())
    };
    require_nothing_left(&saved)?;
    Ok(Accepted::fully(proven))
}

/// The left and right ends by vertex, all shifted alike so that none is negative.
fn ends(intervals: &[saved::Interval], graph: &Graph, vertices: &Axis) -> Result<[Vec<u64>; 2]> {
    let count = graph.vertices as usize;
    let miscount = || format!("it has {} intervals for {count} vertices", intervals.len());
    require(intervals.len() == count, miscount)?;
    let least = intervals.iter().map(|it| it.left.min(it.right)).min().unwrap_or(0);
    let (mut left, mut right, mut is_given) = (vec![0; count], vec![0; count], vec![false; count]);
    for interval in intervals {
        let vertex = vertices.one(&interval.vertex)? as usize;
        let repeat = || format!("vertex {} has two intervals", quote(&interval.vertex));
        require(!std::mem::replace(&mut is_given[vertex], true), repeat)?;
        (left[vertex], right[vertex]) =
            (interval.left.abs_diff(least), interval.right.abs_diff(least));
    }
    Ok([left, right])
}

/// Ends of 32 bits that compare as these do.
fn ranks(ends: [&[u64]; 2]) -> [Vec<u32>; 2] {
    if ends.iter().copied().flatten().all(|&end| end <= u32::MAX.into()) {
        return ends.map(|side| side.iter().map(|&end| end as u32).collect());
    }
    let mut sorted = ends.concat();
    sorted.sort_unstable();
    let rank = |end| sorted.partition_point(|other| other < end) as u32;
    ends.map(|side| side.iter().map(rank).collect())
}
