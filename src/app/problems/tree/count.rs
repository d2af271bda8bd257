//! The number of orders, to as many digits as are shown.

use crate::app::render::List;
use crate::{Error, GenomeTree, owned};

/// A number with more digits is too long to read.
const MOST_SHOWN: usize = 30;

#[derive(Debug, PartialEq, Eq)]
pub enum Count {
    /// In decimal.
    Exact(String),
    /// The first three of its `digits`.
    Rough { leading: String, digits: usize },
}

impl Count {
    pub fn exact(tree: &GenomeTree<List>) -> Result<Self, Error> {
        owned::genome::count(tree).map(Self::Exact)
    }

    /// Enough for [`orders`](Self::orders). All digits of a long number take far more time than the tree.
    pub fn to_show(tree: &GenomeTree<List>) -> Result<Self, Error> {
        let [below, above] = [0, 9].map(|rounding| rough_product(tree.factors(), rounding));
        match below {
            Self::Rough { digits, .. } if digits > MOST_SHOWN && below == above => Ok(below),
            _ => Self::exact(tree),
        }
    }

    pub fn in_full(&self) -> Option<&str> {
        match self {
            Self::Exact(count) => Some(count),
            Self::Rough { .. } => None,
        }
    }

    /// "1 order", "48 orders", or "about 1.23e456 orders".
    pub fn orders(&self) -> String {
        let (count, digits) = match self {
            Self::Exact(count) => (count, count.len()),
            Self::Rough { leading, digits } => (leading, *digits),
        };
        match digits {
            _ if count == "1" => "1 order".to_owned(),
            ..=MOST_SHOWN => format!("{count} orders"),
            _ => format!("about {}.{}e{} orders", &count[..1], &count[1..3], digits - 1),
        }
    }
}

/// Keeps 28 digits, and adds `rounding` before it cuts one off. So 0 gives a lower bound, and 9 an upper.
fn rough_product(factors: impl Iterator<Item = u32>, rounding: u128) -> Count {
    let (mut kept, mut cut) = (1u128, 0);
    for factor in factors {
        kept *= u128::from(factor);
        while kept >= 10u128.pow(28) {
            (kept, cut) = ((kept + rounding) / 10, cut + 1);
        }
    }
    let kept = kept.to_string();
    Count::Rough { leading: kept.chars().take(3).collect(), digits: kept.len() + cut }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Lists, NodeKind, Tree};

    #[test]
    fn a_long_number_is_shown_as_if_all_its_digits_were_known() {
        for columns in (2..200).chain([5000]) {
            let children = Lists { starts: vec![0, columns], items: (0..columns).collect() };
            let tree = Tree { columns, kinds: vec![NodeKind::P as u32], children };
            let tree = GenomeTree { tree, ends: 0, circles: Vec::new(), is_apart: false };
            let shown = Count::to_show(&tree).unwrap();
            assert_eq!(shown.orders(), Count::exact(&tree).unwrap().orders());
            // 28! has 30 digits.
            assert_eq!(shown.in_full().is_some(), columns <= 28);
        }
    }
}
