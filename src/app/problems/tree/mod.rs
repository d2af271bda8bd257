//! All orders of the columns: their PQ-tree, their number, and some of them.

mod picture;

use std::io;

use foldhash::HashSet;

use super::answer::{Answer, MatrixProblem};
use super::c1p::OnLine;
use super::order::{Refutation, claims_yes};
use crate::app::certificate::fields::{self, Certificate};
use crate::app::certificate::lookup::{
    Accepted, Judged, Lookup, Rejection, judged, lists, require, take,
};
use crate::app::certificate::names::{Child, Name, Orders};
use crate::app::data::{Matrix, quote};
use crate::app::error;
use crate::app::host::Job;
use crate::app::listing::Listing;
use crate::app::render::label::orders;
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::{Page, Token};
use crate::app::render::tree::{Step, is_p, walk};
use crate::app::render::{List, anges, svg};
use crate::owned::matrices::checking;
use crate::{Error, NodeKind, Tree, check, owned};

pub enum AllOrders {
    Tree(Counted),
    Refuted(Refutation),
}

pub struct Counted {
    tree: Tree<List>,
    /// The number of orders, in decimal.
    count: String,
    /// How many orders to spell out, and for a sample its seed.
    listed: Option<(u64, Option<u64>)>,
}

impl MatrixProblem for AllOrders {
    const SETTINGS: &[&str] = &["list", "sample", "seed", "anges_tree"];

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        // A short seed is easy to retype, and exact in any JSON parser.
        let seed = || job.request.seed.unwrap_or_else(|| fastrand::u32(..).into());
        let sample = job.request.sample.map(|count| (count, Some(seed())));
        let listed = sample.or(job.request.list.map(|count| (count, None)));
        Ok(match owned::matrices::tree(matrix.view())? {
            crate::Orders::Tree(tree) => {
                Self::Tree(Counted { count: owned::count(&tree)?, tree, listed })
            }
            crate::Orders::Tucker(tucker) => Self::Refuted(Refutation::new(tucker, None)),
        })
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        match self {
            Self::Tree(Counted { tree, count, .. }) => {
                check_tree(matrix, tree).and_then(|()| check_count(matrix, tree, count))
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
        let columns = matrix.columns;
        let child = |child: &Child| match *child {
            Child::Column(ref name) => lookup.columns.one(name),
            Child::Node(index) => {
                (u32::try_from(index).ok().and_then(|it| it.checked_add(columns)))
                    .ok_or_else(|| Rejection::Wrong(format!("there is no node {index}")))
            }
        };
        let kind = |node: &fields::Node| match &*node.kind {
            "p" => Ok(NodeKind::P as u32),
            "q" => Ok(NodeKind::Q as u32),
            other => Err(Rejection::Wrong(format!("there is no kind of node {}", quote(other)))),
        };
        let tree = Tree {
            columns,
            kinds: nodes.iter().map(kind).collect::<Judged<List>>()?,
            children: lists(nodes.iter().map(|node| node.children.iter().map(child).collect()))?,
        };
        let root = saved.root.take().flatten().as_ref().map(child).transpose()?;
        require(root == tree.root(), || "\"root\" is not the root of these nodes".into())?;
        let fault = "the nodes are no tree of the columns, or allow an order that splits a row";
        judged(check_tree(matrix, &tree), fault)?;
        // The checker works modulo a few primes, which a forged number could agree with. So the
        // number is also computed again.
        let miscount = "\"orders\" is not the number of orders that the tree allows";
        judged(check_count(matrix, &tree, &claimed), miscount)?;
        require(owned::count(&tree)? == claimed, || miscount.into())?;

        let (list, sample) = (saved.list.take(), saved.sample.take());
        let is_sampled = sample.is_some();
        for (orders, may_repeat) in [(list, false), (sample, true)] {
            let Some(Orders::Spelled(orders)) = orders else { continue };
            let mut seen = HashSet::default();
            for names in &orders {
                let is_new = may_repeat || seen.insert(lookup.columns.all(names)?);
                require(is_new, || "\"list\" repeats an order".into())?;
                OnLine::of_names(names, lookup)?;
            }
        }
        let mut accepted =
            Accepted::fully("every order that the tree allows is valid, and their number is right");
        accepted.leave(&["complete"], "that the tree is complete, allowing every valid order");
        if is_sampled {
            accepted.leave(&["random"], "that the sample is random");
        }
        Ok((Self::Tree(Counted { tree, count: claimed.into(), listed: None }), accepted))
    }

    fn anges_tree(&self, matrix: &Matrix) -> error::Result<Option<String>> {
        let Self::Tree(_) = self else { return Ok(None) };
        Ok(Some(anges::file(matrix, &[], &[])?))
    }
}

fn check_tree(matrix: &Matrix, tree: &Tree<List>) -> Result<(), Error> {
    let (view, answer) = (matrix.view(), crate::Orders::Tree(tree.as_slices()));
    checking(view, |arena| check::tree(view, &answer, arena))
}

fn check_count(matrix: &Matrix, tree: &Tree<List>, count: &str) -> Result<(), Error> {
    checking(matrix.view(), |arena| check::count(tree, count, arena))
}

impl Answer<Matrix> for AllOrders {
    fn holds(&self) -> Option<bool> {
        Some(matches!(self, Self::Tree(_)))
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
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
            Self::Tree(Counted { tree, count, .. }) => picture::draw(tree, &matrix.column_labels)
                .document(&format!("A PQ-tree of {}", orders(count)), &svg::matrix::size(matrix)),
            Self::Refuted(refutation) => refutation.picture(matrix),
        }
    }
}

impl Counted {
    fn listing<'a>(&'a self, matrix: &'a Matrix) -> Option<Listing<'a>> {
        let (count, seed) = self.listed?;
        Some(Listing { matrix: matrix.view(), tree: self.tree.as_slices(), count, seed })
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        let (tree, labels) = (&self.tree, &matrix.column_labels);
        let child = |&child: &u32| match child.checked_sub(tree.columns) {
            Some(node) => Child::Node(node.into()),
            None => Child::Column(Name::Of(labels, child)),
        };
        let node = |(kind, children): (NodeKind, &[u32])| fields::Node {
            kind: if kind == NodeKind::P { "p" } else { "q" }.into(),
            children: children.iter().map(child).collect(),
        };
        to.nodes = Some(tree.nodes().map(node).collect());
        to.root = Some(tree.root().as_ref().map(child));
        to.orders = Some(self.count.as_str().into());
        if let Some(listing) = self.listing(matrix) {
            to.seed = listing.seed;
            let field = if listing.seed.is_some() { &mut to.sample } else { &mut to.list };
            *field = Some(Orders::Of(labels, listing));
        }
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let Self { tree, count, .. } = self;
        page.yes(&format!(
            "the columns have {} in which every row's ones are together.",
            orders(count)
        ))?;
        page.block(walk(tree, tree.root()).map(|step| match step {
            Step::Open(node) => Token::Mark(if is_p(tree, node) { "(" } else { "[" }),
            Step::Column(column) => Token::Label(&matrix.column_labels, column),
            Step::Close(node) => Token::Mark(if is_p(tree, node) { ")" } else { "]" }),
        }))?;
        page.paragraph("[ ] The data fix the order of these parts, but for reversing it.")?;
        page.prose("( ) These parts may come in any order.")?;
        let Some(listing) = self.listing(matrix) else { return Ok(()) };
        page.paragraph(&match listing.seed {
            Some(seed) => format!("Orders drawn uniformly, with --seed {seed}:"),
            None => "The orders, from the first:".to_owned(),
        })?;
        page.blank()?;
        listing
            .for_each(|order| page.one_line(&matrix.column_labels, order))
            .map_err(io::Error::other)?
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Lists;
    use crate::app::certificate::fields::Input;
    use crate::app::certificate::json;
    use crate::app::formats::{self, Options, Source};
    use crate::app::request::Problem;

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
            assert_eq!(walk(&tree, tree.root()).count() as u32, columns + 2 * depth);

            let file = anges::Rows::of(&matrix, &[], &[]).write(&tree, &matrix);
            assert_eq!(file.matches("_Q").count() as u32, depth - 1);
            let answer = AllOrders::Tree(Counted { tree, count: "2".into(), listed: None });
            assert!(answer.picture(&matrix).file(false).len() < 20_000);
            let (saved, mut out) =
                (answer.certificate(Problem::Tree, Input::default(), &matrix), vec![]);
            json::write(&saved, &mut out).unwrap();
            assert!(String::from_utf8(out).unwrap().contains(r#""root":99999,"#));
        };
        std::thread::Builder::new().stack_size(256 << 10).spawn(write).unwrap().join().unwrap();
    }
}
