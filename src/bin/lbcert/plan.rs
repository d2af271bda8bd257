//! From the flags to a request.

use std::path::PathBuf;
use std::time::Duration;

use lbcert::app::{Attachment, Error, Problem, Request};

use crate::args::{self, GenomeArgs, GraphArgs, Items, MatrixArgs, Reading, Showing, Verdict};
use crate::terminal;

/// A request, and what the engine leaves to the command.
pub struct Plan {
    pub request: Request,
    pub input: PathBuf,
    pub outputs: Vec<(Attachment, PathBuf)>,
    pub time_limit: Option<Duration>,
}

impl Plan {
    pub fn c1p(args: args::C1p) -> Self {
        let problem = if args.circular { Problem::Circular } else { Problem::C1p };
        let mut plan = Self::matrix(problem, args.matrix, None);
        plan.request.odd_cycle = args.odd_cycle;
        plan.shrink(args.smallest, args.time_limit);
        plan
    }

    pub fn tree(args: args::Tree) -> Self {
        let mut plan = Self::matrix(Problem::Tree, args.matrix, args.anges_tree);
        (plan.request.list, plan.request.sample) = (args.list, args.sample);
        plan.request.seed = args.seed;
        plan.for_genome(args.genome)
    }

    pub fn conflicts(args: args::Conflicts) -> Self {
        Self::matrix(Problem::Conflicts, args.matrix, args.anges_tree).for_genome(args.genome)
    }

    pub fn repair(args: args::Repair) -> Result<Self, Error> {
        let for_matrices = [
            ("--transpose", args.matrix.transpose),
            ("--kept", args.kept.is_some()),
            ("--dropped", args.dropped.is_some()),
            ("--anges-tree", args.anges_tree.is_some()),
        ];
        let GenomeArgs { circular, rings, telomeres, signed } = args.genome;
        if (circular || rings || telomeres || signed) && !matches!(args.drop, Items::Rows) {
            let fault = "--circular, --rings, --telomeres and --signed need --drop rows";
            return Err(Error::Request(fault.into()));
        }
        let problem = match (args.drop, for_matrices.iter().find(|flag| flag.1)) {
            (Items::Rows | Items::Columns, _) if args.class.is_some() => {
                return Err(Error::Request("--class needs --drop vertices".into()));
            }
            (Items::Vertices, Some((flag, _))) => {
                let fault = format!("{flag} is for a matrix, and --drop vertices for a graph");
                return Err(Error::Request(fault));
            }
            (Items::Rows, _) => Problem::Repair,
            (Items::Columns, _) => Problem::DropColumns,
            (Items::Vertices, None) => Problem::DropVertices,
        };
        if args.time_limit.is_some() && !args.exact && !args.prove {
            terminal::warn("--time-limit has no effect without --exact or --prove");
        }
        let mut plan = Self::matrix(problem, args.matrix, args.anges_tree);
        (plan.request.class, plan.request.prove) = (args.class, args.prove);
        (plan.request.exact, plan.request.explain) = (args.exact, args.explain);
        (plan.request.weights, plan.time_limit) = (args.weights, args.time_limit);
        plan.request.kept = plan.save(Attachment::Kept, args.kept);
        plan.request.dropped = plan.save(Attachment::Dropped, args.dropped);
        Ok(plan.for_genome(args.genome))
    }

    pub fn fit(args: args::Fit) -> Self {
        let mut plan = Self::matrix(Problem::Fit, args.matrix, None);
        (plan.request.cost, plan.request.weights) = (args.cost, args.weights);
        (plan.request.exact, plan.request.prove) = (args.exact, args.prove);
        (plan.request.effort, plan.request.seed) = (args.effort, args.seed);
        (plan.request.given, plan.time_limit) = (args.given, args.time_limit);
        plan.request.reordered = plan.save(Attachment::Reordered, args.reordered);
        plan
    }

    pub fn interval(args: args::Interval) -> Self {
        let problem = if args.unit { Problem::UnitInterval } else { Problem::Interval };
        let mut plan = Self::graph(problem, args.graph);
        plan.request.asteroidal = args.asteroidal;
        plan
    }

    pub fn chordal(args: GraphArgs) -> Self {
        Self::graph(Problem::Chordal, args)
    }

    pub fn check(args: args::Check) -> Self {
        let mut plan = Self::reading(args.reading);
        (plan.request.certificate, plan.request.weights) = (Some(args.certificate), args.weights);
        (plan.request.strict, plan.request.json) = (args.strict, args.json);
        plan
    }

    fn matrix(problem: Problem, args: MatrixArgs, anges_tree: Option<PathBuf>) -> Self {
        let mut plan = Self::answering(problem, args.reading, args.showing);
        plan.request.transpose = args.transpose;
        plan.request.anges_tree = plan.save(Attachment::AngesTree, anges_tree);
        plan
    }

    fn graph(problem: Problem, args: GraphArgs) -> Self {
        let mut plan = Self::answering(problem, args.reading, args.showing);
        plan.request.count = args.count;
        plan.request.filter = args.filter.map(|wanted| wanted == Verdict::Yes);
        plan.shrink(args.smallest, args.time_limit);
        plan
    }

    fn answering(problem: Problem, reading: Reading, showing: Showing) -> Self {
        let mut plan = Self::reading(reading);
        (plan.request.problem, plan.request.json) = (Some(problem), showing.json);
        plan.request.shorten &= !showing.full;
        plan.request.svg = plan.save(Attachment::Svg, showing.svg);
        plan.request.no_title = showing.no_title;
        plan
    }

    fn reading(args: Reading) -> Self {
        let choice = |yes: bool, no: bool| (yes || no).then_some(yes);
        let mut request = Request::default();
        request.header = choice(args.header, args.no_header);
        request.row_labels = choice(args.row_labels, args.no_row_labels);
        (request.format, request.separator) = (args.format, args.separator);
        (request.encoding, request.skip) = (args.encoding, args.skip);
        (request.label_columns, request.ignore_column) = (args.label_columns, args.ignore_column);
        (request.sheet, request.no_limits) = (args.sheet, args.no_limits);
        (request.color, request.shorten) = (terminal::has_color(), terminal::shows_answer());
        Self { request, input: args.file, outputs: Vec::new(), time_limit: None }
    }

    fn for_genome(mut self, args: GenomeArgs) -> Self {
        (self.request.circular, self.request.rings) = (args.circular, args.rings);
        (self.request.telomeres, self.request.signed) = (args.telomeres, args.signed);
        self
    }

    fn shrink(&mut self, smallest: bool, time_limit: Option<Duration>) {
        if time_limit.is_some() && !smallest {
            terminal::warn("--time-limit has no effect without --smallest");
        }
        (self.request.smallest, self.time_limit) = (smallest, time_limit);
    }

    /// Notes where an attachment goes, and returns whether it is wanted at all.
    fn save(&mut self, attachment: Attachment, path: Option<PathBuf>) -> bool {
        path.map(|path| self.outputs.push((attachment, path))).is_some()
    }
}
