//! What a repair of any [`Items`](crate::Items) answers, and the proof that none is lighter.

use super::{GenomeWitness, Lists, Obstruction, Tucker};

/// A class of graphs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum GraphClass {
    /// Interval graphs.
    #[default]
    Interval,
    /// Those whose intervals can be equally long.
    UnitInterval,
    /// Chordal graphs.
    Chordal,
}

/// Items to give up, and the yes for the rest. `E` lists the ends of intervals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Removal<L, E> {
    /// The dropped items, rising.
    pub dropped: L,
    /// The sum of their weights.
    pub dropped_weight: f64,
    /// The proof that no more need go.
    pub rest: Rest<L, E>,
}

/// The yes for the items that stay, in the numbers of the whole input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rest<L, E> {
    /// For a matrix: every column that stays, such that each row that stays is consecutive.
    Order(L),
    /// For an interval or unit interval graph: two ends for each vertex. Those of a dropped vertex
    /// mean nothing.
    Intervals {
        /// The left ends.
        left: E,
        /// The right ends.
        right: E,
    },
    /// For a chordal graph.
    Elimination {
        /// Every vertex that stays, such that each one's later neighbours form a clique.
        order: L,
        /// The maximal cliques of those vertices.
        cliques: Lists<L>,
    },
}

/// Items that cannot all stay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness<L> {
    /// One of its rows must go, or one of its columns.
    Tucker(Tucker<L>),
    /// One of its rows must go. It takes the place of `Tucker` for a [`Genome`](crate::Genome).
    Genome(GenomeWitness<L>),
    /// One of its vertices must go.
    Obstruction(Obstruction<L>),
    /// Three or more rows, of which all but two must go, since any three form Tucker's family III.
    /// Only a branching proof about rows may hold one. On a circle, any of them may be complemented.
    Star {
        /// Row numbers of the input.
        rows: L,
        /// For each row a column in which it alone has a 1, and last one in which they all have.
        columns: L,
    },
}

impl<L: AsRef<[u32]>> Witness<L> {
    /// The same witness over plain slices.
    pub fn as_slices(&self) -> Witness<&[u32]> {
        match self {
            Self::Tucker(tucker) => Witness::Tucker(tucker.as_slices()),
            Self::Genome(witness) => Witness::Genome(witness.as_slices()),
            Self::Obstruction(obstruction) => Witness::Obstruction(obstruction.as_slices()),
            Self::Star { rows, columns } => {
                Witness::Star { rows: rows.as_ref(), columns: columns.as_ref() }
            }
        }
    }

    /// Its vertices or rows, or else if `are_columns` its columns. A row with an end counts once.
    pub(crate) fn items(&self, are_columns: bool) -> impl Iterator<Item = u32> + Clone {
        let (list, repeated) = match self.as_slices() {
            Witness::Obstruction(obstruction) => (obstruction.vertices, [None; 3]),
            Witness::Genome(witness) => (witness.tucker.rows, witness.tucker.repeated_places()),
            Witness::Tucker(Tucker { rows, columns, .. }) | Witness::Star { rows, columns } => {
                (if are_columns { columns } else { rows }, [None; 3])
            }
        };
        list.iter().enumerate().filter(move |it| !repeated.contains(&Some(it.0))).map(|it| *it.1)
    }
}

/// A step of a *branching proof*, which comes with a list of [`Witness`]es.
///
/// The proof is any number of `Twin`s, and then any number of trees that have no item in common.
/// Each tree opens with `Part`, and its nodes follow depth first. No repair weighs less than the
/// sum of their `least`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// Two equal rows or columns, or two vertices with the same neighbours, themselves included. Of
    /// two rows, both or neither are telomere rows.
    /// Some lightest repair keeps both or neither, so the one hands its weight to the other.
    Twin {
        /// It weighs nothing from here on.
        item: u32,
        /// It weighs as much as both.
        of: u32,
    },
    /// Opens a tree, each leaf of which must reach `least`. If that and the weights of the tree's
    /// items are all whole, anything above `least - 1` will do.
    Part {
        /// Every repair drops at least this weight of the tree's items.
        least: f64,
    },
    /// A node with two subtrees. The item is dropped in the first, and kept in the second.
    Branch {
        /// An item on which no branch above has decided.
        item: u32,
    },
    /// A member of the next leaf's packing.
    Share {
        /// Its place in the list of witnesses.
        witness: u32,
        /// It counts once for each item that the witness costs, less once for each of the
        /// witness's items that was dropped on the way here.
        share: f64,
    },
    /// A leaf. It reaches the weight that was dropped on the way to it, plus its shares, less
    /// whatever they put on an undecided item beyond that item's weight.
    Leaf,
}
