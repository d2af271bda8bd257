//! Tests many graphs with one `Bump`, which is reset between them and so stops allocating.
//!
//!     cargo run --example bump --features bumpalo

use bumpalo::Bump;
use lbcert::{Arena, Error, Graph, Interval, interval};

fn main() -> Result<(), Error> {
    let mut bump = Bump::new();
    for vertices in 3..=6 {
        bump.reset();
        let cycle = bump.alloc_slice_fill_iter((0..vertices).map(|v| [v, (v + 1) % vertices]));
        let bytes = Graph::workspace(vertices, cycle.len())
            + interval::workspace(vertices, 2 * cycle.len());
        let arena = &mut Arena::in_bump(&bump, bytes)?;
        match interval::solve(Graph::from_edges(vertices, cycle, arena)?, arena)? {
            Interval::Model { left, right } => println!("C{vertices}: from {left:?} to {right:?}"),
            Interval::Obstruction(it) => println!("C{vertices}: {} {:?}", it.family, it.vertices),
        }
    }
    Ok(())
}
