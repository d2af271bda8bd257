//! Is this saved answer right for this file?

use std::cmp;
use std::path::Path;

use serde::Serialize;

use super::table::{Restore, Restored, entry};
use super::{graphs, reread, weights};
use crate::app::certificate::fields::{Certificate, FORMAT, Input};
use crate::app::certificate::json;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, Rejection, Weights};
use crate::app::data::{Graph, Graphs, Matrix, count};
use crate::app::error::{Error, Result};
use crate::app::formats;
use crate::app::host::Job;
use crate::app::problems::genome::Question;
use crate::app::request::Problem;

pub const SETTINGS: &[&str] = &["weights", "strict", "json"];

/// The claims that `strict` takes on nobody's word.
const NEED_PROOF: [&str; 5] = ["weights", "telomeres", "lower_bound", "optimal", "smallest"];

/// The verdict as JSON.
#[derive(Serialize)]
struct Verdict<'a> {
    format: u64,
    problem: Problem,
    input: Input<'a>,
    verdict: &'static str,
    message: &'a str,
    unverified: &'a [&'static str],
    changed_reading: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    proven_bound: Option<f64>,
}

/// A judgement, and how the input was read for it.
struct Checked {
    judgement: Judged<Accepted>,
    input: Input<'static>,
    changed_reading: bool,
}

/// The verdict is yes if the certificate is right.
pub fn run(certificate: &Path, job: &mut Job) -> Result<bool> {
    let source = job.host.open(certificate)?;
    let name = source.name().to_owned();
    let unreadable = |why: String| Error::File(format!("{name}: not a certificate: {why}"));
    let limits = job.request.options(<_>::default()).limits;
    let mut all = json::parse(formats::plain_text(source, limits)?)
        .map(|saved| saved.map_err(|error| unreadable(error.to_string())));
    let mut first = all.next().ok_or_else(|| unreadable("it is empty".into()))??;
    if job.held.is_some() {
        // The caller's data is as the solver saw it, whatever file it came from.
        first.input = Input::default();
    }

    let problem = first.problem;
    let Checked { judgement, input, changed_reading } = match entry(problem).restore {
        Restore::Graph(_) if !is_weighted(problem) => of_graphs(first, all, job)?,
        Restore::Matrix(_) if all.next().transpose()?.is_some() => {
            return Err(unreadable("it holds several answers, but a file holds one matrix".into()));
        }
        Restore::Graph(_) if all.next().transpose()?.is_some() => {
            return Err(unreadable("it holds several answers, but a repair stands alone".into()));
        }
        Restore::Graph(_) => of_weighted_graph(first, job)?,
        Restore::Matrix(_) => of_matrix(first, job)?,
    };
    let lacks_proof = |it: &Accepted| it.unverified.iter().any(|it| NEED_PROOF.contains(it));
    let (verdict, opening, found) = match judgement {
        Ok(it) if job.request.strict && lacks_proof(&it) => {
            ("unverified", "Not all is proven, only that", it)
        }
        Ok(it) => ("right", "Right:", it),
        Err(Rejection::Wrong(fault)) => ("wrong", "Wrong:", Accepted::fully(fault)),
        Err(Rejection::Missing(field)) => {
            return Err(unreadable(format!("missing field `{field}`")));
        }
        Err(Rejection::Failed(error)) => return Err(error.into()),
    };
    let Accepted { proven: message, unverified, caveats, lower_bound } = &found;
    if job.request.json {
        let verdict = Verdict {
            format: FORMAT,
            problem,
            input,
            verdict,
            message,
            unverified,
            changed_reading,
            proven_bound: *lower_bound,
        };
        json::write(&verdict, &mut job.page.out)?;
    } else {
        job.page.verdict(verdict == "right", opening, &format!("{message}."))?;
        caveats.iter().try_for_each(|it| job.page.prose(&format!("Not verified: {it}.")))?;
    }
    Ok(verdict == "right")
}

/// It makes `matrix` the genome that `saved` is about, if it is about one.
pub fn restore_matrix(
    saved: &mut Certificate,
    matrix: &mut Matrix,
    weights: Weights,
) -> Restored<Matrix> {
    let Restore::Matrix(restore) = entry(saved.problem).restore else {
        return Err(Rejection::Wrong("it is about a graph".into()));
    };
    if !saved.problem.is_about_genome() && matrix.genome().telomeres.any() {
        return Err(Rejection::Wrong("it takes no account of the telomere rows".into()));
    }
    let question =
        saved.problem.is_about_genome().then(|| Question::restore(saved, matrix)).transpose()?;
    let (answer, mut accepted) = restore(saved, &Lookup::new(matrix, weights))?;
    question.into_iter().for_each(|it| it.qualify(&mut accepted));
    Ok((answer, accepted))
}

pub fn restore_graph(saved: &mut Certificate, graph: &Graph, weights: Weights) -> Restored<Graph> {
    match entry(saved.problem).restore {
        Restore::Graph(restore) => restore(saved, graph, weights),
        Restore::Matrix(_) => Err(Rejection::Wrong("it is about a matrix".into())),
    }
}

fn is_weighted(problem: Problem) -> bool {
    entry(problem).settings.iter().any(|it| it.contains(&"weights"))
}

fn file_of_weights<'a>(saved: &'a Certificate) -> Option<&'a str> {
    saved.input.weights.as_deref().filter(|_| is_weighted(saved.problem))
}

fn of_matrix(mut saved: Certificate, job: &mut Job) -> Result<Checked> {
    let (mut matrix, changed_reading) = reread::read::<Matrix>(&saved, job)?;
    job.warn_of_reading(&matrix.report);
    if saved.input.transpose == Some(true) {
        matrix.transpose()?;
    }
    let target = weights::side_of(&mut matrix, Some(saved.problem));
    let weights = weights::for_check(target, file_of_weights(&saved), job)?;
    if !job.request.json {
        job.page.matrix_read(&matrix)?;
    }
    Ok(Checked {
        input: Input::of_matrix(&matrix),
        judgement: restore_matrix(&mut saved, &mut matrix, weights).map(|(_, accepted)| accepted),
        changed_reading: changed_reading || weights == Weights::Secret,
    })
}

/// Weights are those of one graph, so a problem that has any is not about a stream.
fn of_weighted_graph(mut saved: Certificate, job: &mut Job) -> Result<Checked> {
    let (graphs, changed_reading) = reread::read::<Box<dyn Graphs>>(&saved, job)?;
    let mut graph = graphs::only(graphs, job)?;
    let weights = weights::for_check(graph.weighable(), file_of_weights(&saved), job)?;
    if !job.request.json {
        job.page.graph_read(&graph)?;
    }
    Ok(Checked {
        judgement: restore_graph(&mut saved, &graph, weights).map(|(_, accepted)| accepted),
        input: Input::of_graph(&graph),
        changed_reading: changed_reading || weights == Weights::Secret,
    })
}

/// The certificates answer the graphs in turn, one each.
fn of_graphs<'a>(
    first: Certificate<'a>,
    rest: impl Iterator<Item = Result<Certificate<'a>>>,
    job: &mut Job,
) -> Result<Checked> {
    let (mut graphs, changed_reading) = reread::read::<Box<dyn Graphs>>(&first, job)?;
    job.warn_of_reading(&graphs.graph().report);
    let wrong = |fault: String| Err(Rejection::Wrong(fault));
    let (mut all, mut done) = ([Ok(first)].into_iter().chain(rest), 0u64);
    // Only minimality can be left open about a graph, so the answer that leaves most speaks for all.
    let mut weakest = Accepted::fully("");
    let left_open = |it: &Accepted| (it.unverified.len(), it.caveats.len());
    let judgement = loop {
        let mut saved = match (all.next().transpose()?, graphs.advance()?) {
            (Some(saved), true) => saved,
            (Some(_), false) => {
                let graphs = count(done, "graph");
                break wrong(format!("there are more answers than the file's {graphs}"));
            }
            (None, true) => {
                let answers = count(done, "answer");
                break wrong(format!("the file has more graphs than the {answers}"));
            }
            (None, false) => {
                if done != 1 {
                    weakest.proven = format!("each of the {done} answers is proven for its graph");
                }
                break Ok(weakest);
            }
        };
        done += 1;
        if is_weighted(saved.problem) {
            break wrong(format!("answer {done} is a repair, which must stand alone"));
        }
        match (restore_graph(&mut saved, graphs.graph(), Weights::Known), graphs.line()) {
            (Ok((_, accepted)), _) => weakest = cmp::max_by_key(weakest, accepted, left_open),
            (Err(Rejection::Wrong(fault)), Some((line, _))) => {
                break wrong(format!("answer {done}, for the graph on line {line}: {fault}"));
            }
            (Err(rejection), _) => break Err(rejection),
        }
    };
    match graphs.line() {
        _ if job.request.json => {}
        Some(_) => job.page.stream_read(&graphs.graph().report)?,
        None => job.page.graph_read(graphs.graph())?,
    }
    Ok(Checked { judgement, input: Input::of(&graphs.graph().report), changed_reading })
}
