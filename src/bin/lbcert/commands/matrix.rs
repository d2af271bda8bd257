//! `c1p`, `tree`, `conflicts` and `repair`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::listing::Listing;
use super::solve;
use crate::answer::{MatrixAnswer, Problem, Repaired};
use crate::args::{self, MatrixArgs};
use crate::certificate::write::Json;
use crate::failure::Result;
use crate::read::{self, Layout, Matrix, Options, Part, count};
use crate::render::text::Page;
use crate::render::{anges, svg};
use crate::system::{files, progress, terminal};

/// The plain answer explains this many dropped rows unasked.
const EXPLAINED_UNASKED: usize = 3;

pub fn c1p(args: &args::C1p) -> Result<bool> {
    let problem = if args.circular { Problem::Circular } else { Problem::C1p };
    let job = Job::new(problem, &args.matrix);
    let matrix = job.read()?;
    if !args.circular {
        return job.finish(&matrix, &solve::c1p(matrix.view()?, args.odd_cycle)?);
    }
    warn_of_unused_columns(&matrix);
    job.finish(&matrix, &solve::circular(matrix.view()?)?)
}

pub fn tree(args: &args::Tree) -> Result<bool> {
    let (anges_tree, listing) = (args.anges_tree.as_deref(), Listing::asked_for(args));
    let job = Job { anges_tree, listing, ..Job::new(Problem::Tree, &args.matrix) };
    let matrix = job.read()?;
    job.finish(&matrix, &solve::tree(matrix.view()?)?)
}

pub fn conflicts(args: &args::Conflicts) -> Result<bool> {
    let anges_tree = args.anges_tree.as_deref();
    let job = Job { anges_tree, ..Job::new(Problem::Conflicts, &args.matrix) };
    let matrix = job.read()?;
    job.finish(&matrix, &solve::conflicts(matrix.view()?)?)
}

pub fn repair(args: &args::Repair) -> Result<bool> {
    let [weights, kept, dropped, anges_tree] =
        [&args.weights, &args.kept, &args.dropped, &args.anges_tree].map(Option::as_deref);
    let job = Job { weights, kept, dropped, anges_tree, ..Job::new(Problem::Repair, &args.matrix) };
    if args.time_limit.is_some() && !args.exact {
        terminal::warn("--time-limit has no effect without --exact");
    }
    let matrix = job.read()?;
    let (view, weights) = (matrix.view()?, matrix.weights.as_deref());
    let (repair, search) = match args.exact {
        true => solve::exact(view, weights, args.time_limit).map(|it| (it.0, Some(it.1)))?,
        false => (solve::greedy(view, weights)?, None),
    };
    let explained = match args.matrix.showing.json {
        _ if args.explain => usize::MAX,
        true => 0,
        false => EXPLAINED_UNASKED,
    };
    let explanations = solve::explain(view, &repair.dropped, explained)?;
    job.finish(&matrix, &MatrixAnswer::Repair(Repaired { repair, explanations, search }))
}

/// The matrix as the solvers see it: transposed if asked, then weighted.
pub fn load(
    file: &Path,
    options: &Options,
    transpose: bool,
    weights: Option<&Path>,
) -> Result<Matrix> {
    let mut matrix = read::matrix(progress::watched(file), options)?;
    terminal::warn_of_reading(&matrix.report);
    if transpose {
        matrix.transpose()?;
    }
    if let Some(path) = weights {
        let report = read::weights(progress::watched(path), options.limits, &mut matrix)?;
        terminal::warn_of_reading(&report);
        matrix.report.notes.push(format!("weights from {}", report.file));
    }
    Ok(matrix)
}

/// What one run reads and writes.
struct Job<'a> {
    problem: Problem,
    args: &'a MatrixArgs,
    weights: Option<&'a Path>,
    kept: Option<&'a Path>,
    dropped: Option<&'a Path>,
    anges_tree: Option<&'a Path>,
    listing: Option<Listing>,
}

impl<'a> Job<'a> {
    fn new(problem: Problem, args: &'a MatrixArgs) -> Self {
        Self {
            problem,
            args,
            weights: None,
            kept: None,
            dropped: None,
            anges_tree: None,
            listing: None,
        }
    }

    fn read(&self) -> Result<Matrix> {
        let MatrixArgs { transpose, showing, reading } = self.args;
        let outputs = [showing.svg.as_deref(), self.kept, self.dropped, self.anges_tree];
        files::vet(&[Some(&reading.file), self.weights], &outputs)?;
        let keep_text = self.kept.or(self.dropped).is_some();
        let options = Options { keep_text, ..reading.options(Layout::default()) };
        let matrix = load(&reading.file, &options, *transpose, self.weights)?;
        if self.anges_tree.is_some() {
            anges::admit(&matrix.column_labels)?;
        }
        Ok(matrix)
    }

    /// Checks the answer, saves the files and prints. A closed pipe thus loses no file.
    fn finish(&self, matrix: &Matrix, answer: &MatrixAnswer) -> Result<bool> {
        answer.check(self.problem, matrix.view()?, matrix.weights.as_deref())?;
        self.save(matrix, answer)?;
        if self.args.showing.json {
            self.print_json(matrix, answer)
        } else {
            self.print(matrix, answer)
        }?;
        Ok(answer.holds().unwrap_or(true))
    }

    fn save(&self, matrix: &Matrix, answer: &MatrixAnswer) -> Result<()> {
        let mut contents = Vec::new();
        if let Some(path) = &self.args.showing.svg {
            contents.push((
                PathBuf::as_path(path),
                svg::matrix(self.problem, matrix, answer).into_bytes(),
            ));
        }
        if let Some(path) = self.anges_tree {
            match anges::Rows::of(matrix, answer) {
                Some(rows) => {
                    let tree = solve::tree_of_consistent(rows.view()?)?;
                    contents.push((path, rows.write(&tree, matrix).into_bytes()));
                }
                None => terminal::warn(&format!(
                    "there is no tree, so {} was not written; `lbcert conflicts` and \
                     `lbcert repair` write one for any matrix",
                    path.display()
                )),
            }
        }
        for (path, part) in [(self.kept, Part::Kept), (self.dropped, Part::Dropped)] {
            if let (Some(path), MatrixAnswer::Repair(repaired)) = (path, answer) {
                let mut bytes = Vec::new();
                matrix.write_rows(&repaired.repair.dropped, part, &mut bytes)?;
                contents.push((path, bytes));
            }
        }
        files::save(&contents)
    }

    fn print_json(&self, matrix: &Matrix, answer: &MatrixAnswer) -> Result<()> {
        let (mut out, transpose) = (terminal::stdout().0, Some(self.args.transpose));
        let mut json =
            Json::begin(&mut out, self.problem, &matrix.report, transpose, self.weights)?;
        json.matrix_answer(matrix, answer)?;
        if let (Some(listing), MatrixAnswer::Tree { tree, .. }) = (self.listing, answer) {
            listing.seed.map_or(Ok(()), |seed| json.field("seed", seed))?;
            let key = if listing.seed.is_some() { "sample" } else { "list" };
            json.orders(key, &matrix.column_labels, |each| {
                listing.for_each(matrix.view()?, tree, each)
            })?;
        }
        json.end()?;
        Ok(out.flush()?)
    }

    fn print(&self, matrix: &Matrix, answer: &MatrixAnswer) -> Result<()> {
        let mut page = Page::new(self.args.showing.full);
        page.matrix_read(matrix)?;
        page.matrix_answer(self.problem, matrix, answer)?;
        if let (Some(listing), MatrixAnswer::Tree { tree, .. }) = (self.listing, answer) {
            page.paragraph(&match listing.seed {
                Some(seed) => format!("Orders drawn uniformly, with --seed {seed}:"),
                None => "The orders, from the first:".to_owned(),
            })?;
            page.blank()?;
            listing.for_each(matrix.view()?, tree, &mut |it| {
                page.one_line(&matrix.column_labels, it)
            })?;
        }
        Ok(page.out.flush()?)
    }
}

/// A column in no row has to go somewhere, and no row may wrap past it.
fn warn_of_unused_columns(matrix: &Matrix) {
    let mut is_used = vec![false; matrix.columns as usize];
    matrix.entries.iter().for_each(|&column| is_used[column as usize] = true);
    if let Some(first) = is_used.iter().position(|&used| !used) {
        let unused = count(is_used.iter().filter(|&&used| !used).count(), "column");
        let label = read::quote(&matrix.column_labels.get(first as u32));
        terminal::warn(&format!(
            "a column that is in no row cuts the circle, and the file has {unused} of \
             that kind, such as {label}"
        ));
    }
    if matrix.unused_markers > 0 && !matrix.transposed {
        terminal::warn(&format!(
            "a marker that is a 1 in no row would cut the circle, so {} of that kind took no part",
            count(matrix.unused_markers, "marker")
        ));
    }
}
