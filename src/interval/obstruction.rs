//! From a Tucker submatrix of the clique matrix to a Lekkerkerker-Boland subgraph.
//!
//! The Tucker rows are vertices. Each of three special cliques holds a further vertex that is
//! adjacent to exactly the Tucker rows in that clique, because the rows are minimal over all
//! columns. Those three are the asteroidal triple.

use crate::arena::List;
use crate::budget::Budget;
use crate::chordal::Visits;
use crate::{Arena, Error, ObstructionFamily, Tucker, TuckerFamily};

pub(super) const fn budget(vertices: u64) -> Budget {
    Budget::NONE.array::<bool>(vertices).words(1, vertices)
}

/// Writes the subgraph's vertices in the order of its family. The rows of `tucker` are ranks.
pub(super) fn complete(
    visits: &Visits,
    closers: &[u32],
    tucker: Tucker<&[u32]>,
    vertices: &mut List<u32>,
    arena: &mut Arena,
) -> Result<ObstructionFamily, Error> {
    let is_row = arena.take(visits.vertex.len(), false)?;
    for &rank in tucker.rows {
        is_row[rank as usize] = true;
    }
    let adjacent_rows = arena.take(is_row.len(), 0)?;
    for rank in 0..is_row.len() {
        for &neighbor in visits.earlier(rank as u32) {
            adjacent_rows[rank] += u32::from(is_row[neighbor as usize]);
            adjacent_rows[neighbor as usize] += u32::from(is_row[rank]);
        }
    }
    let completion = |column: usize| {
        let mut clique = visits.clique(closers[tucker.columns[column] as usize]);
        let rows = clique.clone().filter(|&rank| is_row[rank as usize]).count() as u32;
        let found =
            clique.find(|&rank| !is_row[rank as usize] && adjacent_rows[rank as usize] == rows);
        found.expect("the Tucker rows are minimal over all cliques")
    };

    // A chordal graph has no row-minimal member of family I beyond these two.
    vertices.extend(tucker.rows.iter().copied());
    let special_columns = match (tucker.family, &mut **vertices) {
        (TuckerFamily::I, [_, _, _]) => [1, 0, 2],
        (TuckerFamily::I, [a, b, c, d]) => {
            [*a, *b, *c, *d] = [*d, *c, *a, *b];
            [0, 2, 1]
        }
        (family, rows) => family.special_columns(rows.len()),
    };
    special_columns.iter().for_each(|&column| vertices.push(completion(column)));
    for rank in vertices.iter_mut() {
        *rank = visits.vertex[*rank as usize];
    }
    Ok(match tucker.family {
        TuckerFamily::I | TuckerFamily::II => ObstructionFamily::Tent,
        TuckerFamily::III => ObstructionFamily::Net,
        TuckerFamily::IV => ObstructionFamily::LongClaw,
        TuckerFamily::V => ObstructionFamily::Umbrella,
    })
}
