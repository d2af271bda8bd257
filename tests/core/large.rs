//! Witnesses of a million rows or vertices come back whole on a small stack.

use lbcert::{ObstructionFamily, TuckerFamily};

use crate::families;
use crate::graphs::obstruction_of;
use crate::inputs::shuffled_graph;

const SIZE: u32 = 1_000_000;

fn on_64_kib_of_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(test).unwrap().join().unwrap();
}

#[test]
fn tucker_matrices_of_a_million_rows() {
    on_64_kib_of_stack(|| {
        for family in [TuckerFamily::I, TuckerFamily::II, TuckerFamily::III] {
            let member = families::tucker(family, SIZE).unwrap();
            // With a long row last, the first round finds no chain.
            let input = if family == TuckerFamily::III {
                member
            } else {
                member.shuffled(&mut fastrand::Rng::with_seed(0))
            };
            let tucker = input.tucker();
            assert_eq!((tucker.family, tucker.rows.len()), (family, SIZE as usize));
        }
    });
}

#[test]
fn obstructions_of_a_million_vertices() {
    on_64_kib_of_stack(|| {
        for family in [ObstructionFamily::Hole, ObstructionFamily::Net, ObstructionFamily::Tent] {
            let edges = families::obstruction(family, SIZE).unwrap();
            let found =
                obstruction_of(&shuffled_graph(SIZE, &edges, &mut fastrand::Rng::with_seed(0)));
            assert_eq!((found.family, found.vertices.len()), (family, SIZE as usize));
        }
    });
}
