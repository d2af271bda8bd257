//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use lbcert::app::{Encoding, Format, Separator};
use lbcert::{Cost, GraphClass};

/// Consecutive ones and interval graphs, with a proof for every answer
#[derive(Parser)]
#[command(
    name = "lbcert",
    version,
    propagate_version = true,
    max_term_width = 100,
    after_help = "\
Examples:
  lbcert c1p genes.csv --svg answer.svg
  lbcert fit graves.csv --prove
  lbcert repair markers.acs --exact --explain
  lbcert interval graph.col --json > answer.json
  lbcert check graph.col answer.json
  nauty-geng 8 | lbcert interval - --count

Exit status: 0 for yes, 1 for no, 2 for an error."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Order the columns so that each row's ones are consecutive, or show why that is impossible
    #[command(after_help = "\
Examples:
  lbcert c1p genes.csv
  lbcert c1p graves.csv --transpose --svg graves.svg
  lbcert c1p markers.acs --smallest --time-limit 10
  lbcert c1p plasmid.sets --circular --json")]
    C1p(C1p),
    /// Give each vertex an interval, or show a forbidden subgraph
    #[command(after_help = "\
Examples:
  lbcert interval overlaps.edges --svg overlaps.svg
  lbcert interval graph.col --unit --json
  nauty-geng -T 9 | lbcert interval - --count")]
    Interval(Interval),
    /// Find an elimination order and the maximal cliques, or a hole
    #[command(after_help = "\
Examples:
  lbcert chordal graph.col
  nauty-geng 7 | lbcert chordal - --filter no")]
    Chordal(GraphArgs),
    /// Show all consecutive orders as a PQ-tree, and count them
    #[command(after_help = "\
Examples:
  lbcert tree genes.csv --list 10
  lbcert tree genes.csv --sample 100 --seed 1 --json
  lbcert tree plasmid.sets --circular
  lbcert tree markers.acs --anges-tree markers.pqtree")]
    Tree(Tree),
    /// Find every group of rows that has no consecutive order
    #[command(after_help = "\
Examples:
  lbcert conflicts genes.csv
  lbcert conflicts markers.acs --anges-tree markers.pqrtree")]
    Conflicts(Conflicts),
    /// Find the best order for noisy data, the cells that are wrong, and a proof of how good it is
    #[command(after_help = "\
Examples:
  lbcert fit graves.csv --svg graves.svg --reordered sorted.csv
  lbcert fit graves.csv --cost gaps --exact --given chronology.txt
  lbcert fit markers.acs --prove --time-limit 60 --json > fit.json

Ctrl-C stops the search, and gives the best order so far.")]
    Fit(Fit),
    /// Drop rows, columns or vertices until the rest get a yes, and say why each must go
    #[command(after_help = "\
Examples:
  lbcert repair genes.csv --weights support.csv --explain
  lbcert repair markers.acs --exact --time-limit 60
  lbcert repair markers.acs --drop columns --exact --prove --json > repair.json
  lbcert repair markers.acs --telomeres --signed --anges-tree markers.pqtree
  lbcert repair graph.col --drop vertices --class chordal
  lbcert repair markers.acs --kept kept.acs --dropped dropped.acs")]
    Repair(Repair),
    /// Verify that an answer saved with --json is right for a file
    #[command(after_help = "\
Examples:
  lbcert check genes.csv answer.json
  lbcert check genes.csv theirs.json --strict
  lbcert c1p genes.csv --json | lbcert check genes.csv -

Exit status: 0 if the certificate is right, 1 if it is wrong, 2 if it cannot be read.")]
    Check(Check),
    /// Print the completion script for a shell
    #[command(after_help = "\
Examples:
  lbcert completions bash > ~/.local/share/bash-completion/completions/lbcert")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "\
Examples:
  lbcert man | man -l -")]
    Man,
}

#[derive(Args)]
pub struct C1p {
    /// Set the columns round a circle
    #[arg(long)]
    pub circular: bool,
    /// With a no, also give an odd cycle of the incompatibility graph
    #[arg(long, conflicts_with = "circular")]
    pub odd_cycle: bool,
    /// With a no, look for the Tucker submatrix with the fewest rows; Ctrl-C returns the smallest so far
    #[arg(long, conflicts_with = "circular")]
    pub smallest: bool,
    /// Stop the search of --smallest after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<Duration>,
    #[command(flatten)]
    pub matrix: MatrixArgs,
}

#[derive(Args)]
pub struct Interval {
    /// Ask for intervals of equal length
    #[arg(long)]
    pub unit: bool,
    /// With a no, also give an asteroidal triple and its three paths
    #[arg(long)]
    pub asteroidal: bool,
    #[command(flatten)]
    pub graph: GraphArgs,
}

#[derive(Args)]
pub struct Tree {
    /// Also give the first N orders
    #[arg(long, value_name = "N")]
    pub list: Option<u64>,
    /// Also give N orders, each drawn uniformly at random
    #[arg(long, value_name = "N", conflicts_with = "list")]
    pub sample: Option<u64>,
    /// Make the sample repeatable [default: a random seed, which is reported]
    #[arg(long, value_name = "S", requires = "sample")]
    pub seed: Option<u64>,
    /// Write the tree in ANGES's syntax
    #[arg(long, value_name = "FILE")]
    pub anges_tree: Option<PathBuf>,
    #[command(flatten)]
    pub genome: GenomeArgs,
    #[command(flatten)]
    pub matrix: MatrixArgs,
}

#[derive(Args)]
pub struct Conflicts {
    /// Write the tree in ANGES's syntax, with an R-node for each conflict
    #[arg(long, value_name = "FILE")]
    pub anges_tree: Option<PathBuf>,
    #[command(flatten)]
    pub genome: GenomeArgs,
    #[command(flatten)]
    pub matrix: MatrixArgs,
}

#[derive(Args)]
pub struct GenomeArgs {
    /// Set all columns round one circle
    #[arg(long, conflicts_with_all = ["rings", "telomeres"])]
    pub circular: bool,
    /// Set each connected set of columns round a circle of its own
    #[arg(long)]
    pub rings: bool,
    /// Read the rows that an acs file marks with T, and put each at the end of a chromosome
    #[arg(long, conflicts_with = "transpose")]
    pub telomeres: bool,
    /// Show the columns 2m-1 and 2m as marker m, or if they are reversed as -m
    #[arg(long)]
    pub signed: bool,
}

#[derive(Args)]
pub struct Fit {
    /// Count the cells to change (flips), or the zeros between a row's ones (gaps) [default: flips]
    #[arg(long, value_name = "COST", value_parser = costs())]
    pub cost: Option<Cost>,
    /// Take the rows' weights from `row,weight` lines
    #[arg(long, value_name = "FILE")]
    pub weights: Option<PathBuf>,
    /// Try to prove the order best, within a limit that grows with --effort; this suits few
    /// distinct columns
    #[arg(long)]
    pub exact: bool,
    /// Add a lower bound that `lbcert check` can verify: a packing of Tucker submatrices
    #[arg(long)]
    pub prove: bool,
    /// Also score this order, a label on each line; the order found never costs more
    #[arg(long, value_name = "FILE")]
    pub given: Option<PathBuf>,
    #[arg(long, value_name = "N", help = effort_help())]
    pub effort: Option<u32>,
    /// Vary the search; one seed always gives one answer [default: 0]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// Stop the search after this long, and return the best order so far
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<Duration>,
    /// Write the table in the new order, with its original cells
    #[arg(long, value_name = "FILE")]
    pub reordered: Option<PathBuf>,
    #[command(flatten)]
    pub matrix: MatrixArgs,
}

#[derive(Args)]
pub struct Repair {
    /// What to drop: rows or columns of a matrix, or vertices of a graph
    #[arg(long, value_name = "ITEMS", default_value = "rows")]
    pub drop: Items,
    /// What the other vertices must form; unit is a unit interval graph [default: interval]
    #[arg(long, value_name = "CLASS", value_parser = classes())]
    pub class: Option<GraphClass>,
    /// Take the weights of the rows, columns or vertices from `label,weight` lines
    #[arg(long, value_name = "FILE")]
    pub weights: Option<PathBuf>,
    /// Give a Tucker submatrix or a forbidden subgraph for all that is dropped
    #[arg(long)]
    pub explain: bool,
    /// Drop the least total weight; Ctrl-C returns the best repair so far
    #[arg(long)]
    pub exact: bool,
    /// Add a lower bound that `lbcert check` can verify; with --exact, a proof of the optimum
    #[arg(long)]
    pub prove: bool,
    /// Stop --exact and --prove after this long, and return the best repair so far
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<Duration>,
    /// Write the kept rows or columns, in the input's format
    #[arg(long, value_name = "FILE")]
    pub kept: Option<PathBuf>,
    /// Write the dropped rows or columns, in the input's format
    #[arg(long, value_name = "FILE")]
    pub dropped: Option<PathBuf>,
    /// Write the tree of what is kept in ANGES's syntax
    #[arg(long, value_name = "FILE")]
    pub anges_tree: Option<PathBuf>,
    #[command(flatten)]
    pub genome: GenomeArgs,
    #[command(flatten)]
    pub matrix: MatrixArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Items {
    Rows,
    Columns,
    Vertices,
}

#[derive(Args)]
pub struct Check {
    /// The weights of a fit or a repair [default: the file that the certificate names]
    #[arg(long, value_name = "FILE")]
    pub weights: Option<PathBuf>,
    /// Trust the certificate in nothing: use this for one that comes from someone else
    ///
    /// The file is read by the flags given here alone, no file that the certificate names is
    /// opened, and the status is 1 if a weight, a bound, "optimal" or "smallest" is left
    /// unverified.
    #[arg(long)]
    pub strict: bool,
    /// Print the verdict as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub reading: Reading,
    /// The saved answer, or - for standard input
    #[arg(value_hint = ValueHint::FilePath, help_heading = None)]
    pub certificate: PathBuf,
}

#[derive(Args)]
pub struct MatrixArgs {
    /// Swap rows and columns, so that the file's rows are put in order
    #[arg(long)]
    pub transpose: bool,
    #[command(flatten)]
    pub showing: Showing,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct GraphArgs {
    /// With a no, look for the forbidden subgraph with the fewest vertices; Ctrl-C returns the smallest so far
    #[arg(long, conflicts_with_all = ["count", "filter"])]
    pub smallest: bool,
    /// Stop the search of --smallest after this long, for each graph
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<Duration>,
    /// Only say how many of the file's graphs get a yes
    #[arg(long, conflicts_with_all = ["svg", "filter"])]
    pub count: bool,
    /// Only copy the graph6 lines that get this answer
    #[arg(long, value_name = "ANSWER", conflicts_with_all = ["svg", "json"])]
    pub filter: Option<Verdict>,
    #[command(flatten)]
    pub showing: Showing,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Verdict {
    Yes,
    No,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Showing {
    /// Print the answer as JSON, which `lbcert check` can verify
    #[arg(long)]
    pub json: bool,
    /// Do not shorten long lists on a terminal
    #[arg(long)]
    pub full: bool,
    /// Also draw the answer
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
    /// Leave the title and the caption out of the picture
    #[arg(long, requires = "svg")]
    pub no_title: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Reading (only where the file is misread)")]
pub struct Reading {
    /// The input, perhaps gzipped, or - for standard input
    #[arg(value_hint = ValueHint::FilePath, help_heading = None)]
    pub file: PathBuf,
    /// The file's format
    #[arg(long, value_name = "NAME", value_parser = formats(), ignore_case = true)]
    pub format: Option<Format>,
    /// The first line names the fields
    #[arg(long, overrides_with = "no_header")]
    pub header: bool,
    /// The first line is data
    #[arg(long)]
    pub no_header: bool,
    /// A table's first field names the row
    #[arg(long, overrides_with = "no_row_labels")]
    pub row_labels: bool,
    /// A table's first field is a cell
    #[arg(long)]
    pub no_row_labels: bool,
    /// A table's first N columns describe the row, and are no cells
    #[arg(long, value_name = "N", conflicts_with_all = ["row_labels", "no_row_labels"])]
    pub label_columns: Option<u32>,
    /// Pass over the column with this header, such as notes or totals; may be repeated
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    pub ignore_column: Vec<String>,
    /// The sheet of a workbook [default: the first that holds anything]
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// What stands between fields: comma, semicolon, tab, bar or space
    #[arg(long, value_name = "NAME")]
    pub separator: Option<Separator>,
    /// The text encoding, such as windows-1251 or shift_jis
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<Encoding>,
    /// Pass over the first N lines
    #[arg(long, value_name = "N")]
    pub skip: Option<u64>,
    /// Lift the limits on declared size, line length, unpacked size and nesting
    #[arg(long)]
    pub no_limits: bool,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::names()).try_map(|name| name.parse::<Format>())
}

fn costs() -> impl TypedValueParser<Value = Cost> {
    PossibleValuesParser::new([Cost::Flips, Cost::Gaps].map(Cost::name)).try_map(|it| it.parse())
}

fn classes() -> impl TypedValueParser<Value = GraphClass> {
    PossibleValuesParser::new(["interval", "unit", "chordal"]).try_map(|it| it.parse())
}

fn effort_help() -> String {
    let default = lbcert::fit::Options::default().effort;
    format!("How long to search; 0 gives the first order found [default: {default}]")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse() {
        Ok(seconds @ 0.0..) => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        _ => Err("expected a number of seconds, 0 or more"),
    }
}
