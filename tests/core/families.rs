//! The forbidden families, written out apart from the library's own tables.

use lbcert::{ObstructionFamily, TuckerFamily};

use crate::inputs::Rows;

/// The member with `k` rows, if there is one.
pub fn tucker(family: TuckerFamily, k: u32) -> Option<Rows> {
    let path = |rows: u32| (0..rows).map(|i| vec![i, i + 1]);
    let (columns, rows) = match (family, k) {
        (TuckerFamily::I, 3..) => (k, path(k - 1).chain([vec![0, k - 1]]).collect()),
        (TuckerFamily::II, 4..) => {
            let long = [(0..k - 2).chain([k - 1]).collect(), (1..k).collect()];
            (k, path(k - 2).chain(long).collect())
        }
        (TuckerFamily::III, 3..) => {
            (k + 1, path(k - 1).chain([(1..k - 1).chain([k]).collect()]).collect())
        }
        (TuckerFamily::IV, 4) => (6, vec![vec![0, 1], vec![2, 3], vec![4, 5], vec![1, 3, 5]]),
        (TuckerFamily::V, 4) => (5, vec![vec![0, 1], vec![0, 1, 2, 3], vec![2, 3], vec![0, 3, 4]]),
        _ => return None,
    };
    Some(Rows::new(columns, rows))
}

pub fn tuckers_up_to(most_rows: u32) -> impl Iterator<Item = (TuckerFamily, Rows)> {
    let members =
        move |family| (3..=most_rows).filter_map(move |k| Some((family, tucker(family, k)?)));
    TuckerFamily::ALL.into_iter().flat_map(members)
}

/// Edges written as in the literature: "0-3 1-3".
pub fn edges(text: &str) -> Vec<[u32; 2]> {
    let edge =
        |word: &str| <[&str; 2]>::from(word.split_once('-').unwrap()).map(|v| v.parse().unwrap());
    text.split(' ').map(edge).collect()
}

/// The member with `n` vertices, if there is one.
pub fn obstruction(family: ObstructionFamily, n: u32) -> Option<Vec<[u32; 2]>> {
    let path = |last: u32| (0..last).map(|i| [i, i + 1]);
    let fan = |hub: u32| (0..hub).map(move |i| [i, hub]);
    let k = n.saturating_sub(3);
    Some(match (family, n) {
        (ObstructionFamily::LongClaw, 7) => edges("0-3 1-3 2-3 0-4 1-5 2-6"),
        (ObstructionFamily::Umbrella, 7) => edges("0-1 0-3 0-4 1-2 1-3 1-4 1-5 2-3 2-5 3-6"),
        (ObstructionFamily::Claw, 4) => edges("0-1 0-2 0-3"),
        (ObstructionFamily::Hole, 4..) => path(n - 1).chain([[0, n - 1]]).collect(),
        (ObstructionFamily::Net, 6..) => {
            path(k - 2).chain(fan(k - 1)).chain([[0, k], [k - 2, k + 1], [k - 1, k + 2]]).collect()
        }
        (ObstructionFamily::Tent, 6..) => {
            let tips = [
                [0, k],
                [k - 2, k],
                [k - 3, k + 1],
                [k - 1, k + 1],
                [k - 2, k + 2],
                [k - 1, k + 2],
            ];
            path(k - 3).chain(fan(k - 2)).chain(fan(k - 1)).chain(tips).collect()
        }
        _ => return None,
    })
}

/// Each as its family, its number of vertices and its edges. The claw is left out.
pub fn obstructions_up_to(
    most: u32,
) -> impl Iterator<Item = (ObstructionFamily, u32, Vec<[u32; 2]>)> {
    let members =
        move |&family| (4..=most).filter_map(move |n| Some((family, n, obstruction(family, n)?)));
    ObstructionFamily::ALL
        .iter()
        .filter(|&&family| family != ObstructionFamily::Claw)
        .flat_map(members)
}
