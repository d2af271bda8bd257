//! All orders of the columns: their PQ-tree, their number, and some of them.

mod count;
mod json;
mod picture;

use std::io;

use foldhash::HashSet;

use super::answer::{Answer, MatrixProblem};
use super::genome;
use super::order::{BAD_ORDER, Refutation, claims_yes};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, judged, require, take};
use crate::app::certificate::names::Orders;
use crate::app::data::Matrix;
use crate::app::error;
use crate::app::host::Job;
use crate::app::listing::{Listing, check_order, normalized};
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::{Page, Token};
use crate::app::render::tree::{Drawing, Kind, Step};
use crate::app::render::{List, anges};
use crate::owned::genome::checking;
use crate::topology::Molecules;
use crate::{Error, GenomeOrders, GenomeTree, GenomeWitness, Topology, Workspace, check, owned};
use count::Count;

pub enum AllOrders {
    Tree(Counted),
    Refuted(Refutation),
}

pub struct Counted {
    tree: GenomeTree<List>,
    /// It is exact if a certificate is asked for.
    count: Count,
    /// How many orders to spell out, and for a sample its seed.
    listed: Option<(u64, Option<u64>)>,
}

impl MatrixProblem for AllOrders {
    const SETTINGS: &[&str] = &["list", "sample", "seed", "anges_tree"];
    const TAKES_GENOMES: bool = true;

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        // A short seed is easy to retype, and exact in any JSON parser.
        let seed = || job.request.seed.unwrap_or_else(|| fastrand::u32(..).into());
        let sample = job.request.sample.map(|count| (count, Some(seed())));
        let listed = sample.or(job.request.list.map(|count| (count, None)));
        Ok(match owned::genome::tree(matrix.genome())? {
            GenomeOrders::Tree(tree) => {
                let count = if job.request.json { Count::exact } else { Count::to_show };
                Self::Tree(Counted { count: count(&tree)?, tree, listed })
            }
            GenomeOrders::Witness(GenomeWitness { tucker, pivot }) => {
                Self::Refuted(Refutation::new(tucker, pivot))
            }
        })
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        match self {
            Self::Tree(Counted { tree, count, .. }) => {
                check_tree(matrix, tree)?;
                // The checker needs all digits. A rough count rests on its two bounds agreeing.
                count.in_full().map_or(Ok(()), |count| check_count(matrix, tree, count))
            }
            Self::Refuted(refutation) => refutation.check(matrix),
        }
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        if !claims_yes(saved)? {
            let (refutation, accepted) = Refutation::restore(saved, lookup, false)?;
            return Ok((Self::Refuted(refutation), accepted));
        }
        let matrix = lookup.matrix;
        let (nodes, claimed) =
            (take(&mut saved.nodes, "nodes")?, take(&mut saved.orders, "orders")?);
        let tree = json::restore(&nodes, saved.root.take().flatten(), lookup)?;
        let fault = "the nodes are no tree of the columns, or allow an order that splits a row";
        judged(check_tree(matrix, &tree), fault)?;
        // The checker works modulo a few primes, which a forged number could agree with. So the
        // number is also computed again.
        let miscount = "\"orders\" is not the number of orders that the tree allows";
        judged(check_count(matrix, &tree, &claimed), miscount)?;
        require(owned::genome::count(&tree)? == claimed, || miscount.into())?;

        let (list, sample) = (saved.list.take(), saved.sample.take());
        let mut room = Workspace::new(Molecules::budget(matrix.columns.into()).bytes())?;
        let molecules = matrix.genome().molecules(&mut room.arena())?;
        let is_sampled = sample.is_some();
        for (orders, may_repeat) in [(list, false), (sample, true)] {
            let Some(Orders::Spelled(orders)) = orders else { continue };
            let mut seen = HashSet::default();
            for names in &orders {
                let order = lookup.columns.all(names)?;
                judged(
                    checking(matrix.genome(), |it, arena| check_order(it, &order, arena)),
                    BAD_ORDER,
                )?;
                require(may_repeat || seen.insert(normalized(molecules, order)), || {
                    "\"list\" repeats an order".into()
                })?;
            }
        }
        let mut accepted =
            Accepted::fully("every order that the tree allows is valid, and their number is right");
        accepted.leave(&["complete"], "that the tree is complete, allowing every valid order");
        if is_sampled {
            accepted.leave(&["random"], "that the sample is random");
        }
        Ok((
            Self::Tree(Counted { tree, count: Count::Exact(claimed.into()), listed: None }),
            accepted,
        ))
    }

    fn anges_tree(&self, matrix: &Matrix) -> error::Result<Option<String>> {
        let Self::Tree(_) = self else { return Ok(None) };
        Ok(Some(anges::file(matrix, &[], &[])?))
    }
}

fn check_tree(matrix: &Matrix, tree: &GenomeTree<List>) -> Result<(), Error> {
    let answer = GenomeOrders::Tree(tree.as_slices());
    checking(matrix.genome(), |it, arena| check::genome::tree(it, &answer, arena))
}

fn check_count(matrix: &Matrix, tree: &GenomeTree<List>, count: &str) -> Result<(), Error> {
    checking(matrix.genome(), |_, arena| check::genome::count(tree, count, arena))
}

impl Answer<Matrix> for AllOrders {
    fn holds(&self) -> Option<bool> {
        Some(matches!(self, Self::Tree(_)))
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        genome::save(matrix, to);
        match self {
            Self::Tree(counted) => counted.save(matrix, to),
            Self::Refuted(refutation) => refutation.save(matrix, to),
        }
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        match self {
            Self::Tree(counted) => counted.text(matrix, page),
            Self::Refuted(refutation) => refutation.text(matrix, page),
        }
    }

    fn picture(&self, matrix: &Matrix) -> Document {
        match self {
            Self::Tree(counted) => picture::draw(&counted.drawing(matrix)).document(
                &format!("A PQ-tree of {}", counted.count.orders()),
                &genome::caption(matrix),
            ),
            Self::Refuted(refutation) => refutation.picture(matrix),
        }
    }
}

impl Counted {
    fn drawing<'a>(&self, matrix: &'a Matrix) -> Drawing<'a> {
        Drawing::new(self.tree.clone(), matrix).signed(matrix)
    }

    fn listing<'a>(&'a self, matrix: &'a Matrix) -> Option<Listing<'a>> {
        let (count, seed) = self.listed?;
        Some(Listing { genome: matrix.genome(), tree: self.tree.as_slices(), count, seed })
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        json::save(&self.tree, &matrix.column_labels, to);
        to.orders = self.count.in_full().map(Into::into);
        if let Some(listing) = self.listing(matrix) {
            to.seed = listing.seed;
            let field = if listing.seed.is_some() { &mut to.sample } else { &mut to.list };
            *field = Some(Orders::Of(&matrix.column_labels, listing));
        }
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let (drawing, suits) = (&self.drawing(matrix), genome::suits(matrix, "every"));
        page.yes(&format!("the columns have {} in which {suits}.", self.count.orders()))?;
        let brackets = |node: u32| match drawing.kinds[node as usize] {
            Kind::P | Kind::R | Kind::Apart => ["(", ")"],
            Kind::Q => ["[", "]"],
            Kind::C => ["{", "}"],
            Kind::CircularP => ["{ (", ") }"],
        };
        let tokens = drawing.molecules().into_iter().flat_map(|root| {
            [Token::Mark("|")].into_iter().chain(drawing.walk(root).map(|step| match step {
                Step::Open(node) => Token::Mark(brackets(node)[0]),
                Step::Leaf(leaf) => Token::Label(drawing.labels, leaf),
                Step::Close(node) => Token::Mark(brackets(node)[1]),
            }))
        });
        page.block(tokens.skip(1))?;
        page.paragraph("[ ] The data fix the order of these parts, but for reversing it.")?;
        page.prose("( ) These parts may come in any order.")?;
        let is_round = matrix.topology.is_some_and(|it| it != Topology::Linear);
        let legend = [
            (is_round, "{ } These parts lie round a circle, in this order or reversed."),
            (
                drawing.has(Kind::Apart),
                "| The parts on its two sides are separate, and have no order.",
            ),
            (drawing.has_ends(), "T The end of a chromosome."),
            (matrix.signs.is_some(), "Reversing a part changes the signs of its markers."),
        ];
        legend.iter().filter(|it| it.0).try_for_each(|it| page.prose(it.1))?;
        let Some(listing) = self.listing(matrix) else { return Ok(()) };
        page.paragraph(&match listing.seed {
            Some(seed) => format!("Orders drawn uniformly, with --seed {seed}:"),
            None => "The orders, from the first:".to_owned(),
        })?;
        page.blank()?;
        let show = |order: &[u32]| match &matrix.signs {
            Some(signs) => page.one_line(&signs.labels, &signs.halved(order)),
            None => page.one_line(&matrix.column_labels, order),
        };
        listing.for_each(show).map_err(io::Error::other)?
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::certificate::fields::Input;
    use crate::app::formats::{self, Options, Source};
    use crate::app::request::Problem;
    use crate::{Lists, NodeKind, Tree};

    /// A file would need billions of entries to give such a tree, so it is built here.
    #[test]
    fn a_tree_of_100_000_levels_is_written_in_every_form_on_a_small_stack() {
        let write = || {
            let (depth, columns) = (100_000, 100_001);
            let text = format!("%%MatrixMarket matrix coordinate pattern general\n0 {columns} 0\n");
            let matrix = formats::matrix(Source::bytes("m", text), &Options::default()).unwrap();
            let children = |node| [if node == 0 { 0 } else { columns + node - 1 }, node + 1];
            let starts = (0..=depth).map(|node| 2 * node).collect();
            let children = Lists { starts, items: (0..depth).flat_map(children).collect() };
            let tree = Tree { columns, kinds: vec![NodeKind::Q as u32; depth as usize], children };
            let tree = GenomeTree { tree, ends: 0, circles: Vec::new(), is_apart: false };
            let drawing = Drawing::new(tree.clone(), &matrix);
            assert_eq!(drawing.walk(columns + depth - 1).count() as u32, columns + 2 * depth);
            assert_eq!(anges::write(&drawing, "m").matches("_Q").count() as u32, depth);

            let answer =
                AllOrders::Tree(Counted { tree, count: Count::Exact("2".into()), listed: None });
            assert!(answer.picture(&matrix).file(false).len() < 20_000);
            let (saved, mut out) =
                (answer.certificate(Problem::Tree, Input::default(), &matrix), vec![]);
            crate::app::certificate::json::write(&saved, &mut out).unwrap();
            assert!(String::from_utf8(out).unwrap().contains(r#""root":99999,"#));
        };
        std::thread::Builder::new().stack_size(256 << 10).spawn(write).unwrap().join().unwrap();
    }
}
