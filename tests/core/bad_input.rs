//! Each fault gets its error, wherever in the input it lies.

use lbcert::repair::{self, Explainer};
use lbcert::{
    Error, Graph, Interval, MAX_SIZE, Matrix, Obstruction, ObstructionFamily, PqTree, Tucker,
    TuckerFamily, c1p, check, chordal, interval, owned, unit_interval,
};

use crate::brute;
use crate::inputs::{Rows, random_chordal_graph, random_graph, seeded, with_arena};

#[test]
fn bad_offsets_and_entries_name_their_row() {
    let fault = |columns, starts, entries| Matrix::new(columns, starts, entries).unwrap_err();
    assert_eq!(fault(3, &[1, 2], &[0, 1]), Error::BadOffsets { at: 0 });
    assert_eq!(fault(3, &[0, 2, 1, 2], &[0, 1]), Error::BadOffsets { at: 1 });
    assert_eq!(fault(3, &[0, 1, 3], &[0, 1]), Error::BadOffsets { at: 1 });
    assert_eq!(fault(3, &[0, 1], &[0, 1]), Error::BadOffsets { at: 0 });
    assert_eq!(fault(3, &[], &[0]), Error::BadOffsets { at: 0 });
    assert_eq!(fault(0, &[0, 1], &[0]), Error::IndexOutOfRange { at: 0 });
    assert_eq!(fault(MAX_SIZE + 1, &[0], &[]), Error::TooLarge);
    let after_a_conflict = [[0, 1], [1, 2], [0, 2], [0, u32::MAX]];
    assert_eq!(owned::c1p(3, after_a_conflict), Err(Error::IndexOutOfRange { at: 3 }));
    assert_eq!(Graph::new(&[0, 1, 2], &[1, 2]).unwrap_err(), Error::IndexOutOfRange { at: 1 });
    assert_eq!(owned::interval(2, &[[0, 1], [1, 2]]), Err(Error::IndexOutOfRange { at: 1 }));
    assert_eq!(owned::chordal(u32::MAX, &[]), Err(Error::TooLarge));
}

#[test]
fn solvers_and_checkers_name_a_vertex_whose_neighbour_does_not_list_it() {
    let mut asymmetric = 0;
    seeded(3000, |random| {
        let sound = random_graph(9, random);
        let mut lists = sound.rows.clone();
        for _ in 0..1 << random.u32(..5) {
            let (list, other) =
                (&mut lists[random.usize(..sound.rows.len())], random.u32(..sound.columns));
            if random.bool() { list.push(other) } else { list.retain(|&v| v != other) }
        }
        let graph = Rows::new(sound.columns, lists);
        let is_at_fault = |v: u32| graph.rows[v as usize].iter().any(|&w| !graph.has(w, v));
        if !(0..graph.columns).any(is_at_fault) {
            return;
        }
        asymmetric += 1;
        let errors = [
            with_arena(graph.graph_bytes(interval::workspace), |a| {
                interval::solve(graph.graph(), a).err()
            }),
            with_arena(graph.graph_bytes(chordal::workspace), |a| {
                chordal::solve(graph.graph(), a).err()
            }),
            with_arena(graph.graph_bytes(unit_interval::workspace), |a| {
                unit_interval::solve(graph.graph(), a).err()
            }),
            graph.check_graph(|g, arena| check::interval(g, &sound.interval(), arena).err()),
            graph.check_graph(|g, arena| check::chordal(g, &sound.chordal(), arena).err()),
            graph.check_graph(|g, arena| {
                check::unit_interval(g, &sound.unit_interval(), arena).err()
            }),
        ];
        for error in errors {
            assert!(
                matches!(error, Some(Error::NotSymmetric { at }) if is_at_fault(at)),
                "{error:?}"
            );
        }
    });
    assert!(asymmetric > 1000);
}

/// Swapping the targets of two entries leaves every count as it was.
#[test]
fn asymmetry_that_no_count_shows_is_found() {
    let mut asymmetric = 0;
    seeded(5000, |random| {
        let mut lists = random_chordal_graph(9, random).rows;
        let [(a, i), (b, j)] =
            [0; 2].map(|_| random.usize(..9)).map(|v| (v, random.usize(..lists[v].len())));
        (lists[a][i], lists[b][j]) = (lists[b][j], lists[a][i]);
        let graph = Rows::new(9, lists);
        let is_symmetric = (0..9).all(|v| graph.rows[v as usize].iter().all(|&w| graph.has(w, v)));
        asymmetric += u32::from(!is_symmetric);
        with_arena(1 << 14, |arena| {
            assert_eq!(interval::solve(graph.graph(), arena).is_ok(), is_symmetric);
            assert_eq!(chordal::solve(graph.graph(), arena).is_ok(), is_symmetric);
        });
    });
    assert!(asymmetric > 2000);
}

/// The test of symmetry reads only some lists again, so every way to be asymmetric is tried.
#[test]
fn of_all_directed_graphs_on_five_vertices_only_the_symmetric_ones_are_taken() {
    let arcs: Vec<_> = brute::pairs(5).flat_map(|(a, b)| [[a, b], [b, a]]).collect();
    with_arena(1 << 14, |arena| {
        for chosen in 0u32..1 << arcs.len() {
            let arena = &mut arena.scope();
            let is_chosen = |at: &usize| chosen >> at & 1 == 1;
            let pairs: Vec<_> = (0..arcs.len()).filter(is_chosen).map(|at| arcs[at]).collect();
            let lists = Matrix::from_pairs(5, 5, &pairs, arena).unwrap();
            let graph = Graph::new(lists.starts(), lists.entries()).unwrap();
            let is_symmetric = (chosen ^ chosen >> 1) & 0x5_5555 == 0;
            assert_eq!(interval::solve(graph, arena).is_ok(), is_symmetric, "{pairs:?}");
        }
    });
}

#[test]
fn bad_weights_name_their_row() {
    let input = Rows::new(2, vec![vec![0], vec![1]]);
    let fault = |weights: &[f64]| {
        with_arena(4096, |a| repair::greedy(input.matrix(), Some(weights), a).err())
    };
    for bad in [-1e-9, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX] {
        assert_eq!(fault(&[f64::MAX, bad]), Some(Error::BadWeight { at: 1 }));
    }
    assert_eq!(fault(&[1.0]), Some(Error::BadWeight { at: 1 }));
    assert_eq!(fault(&[1.0; 3]), Some(Error::BadArgument));
}

#[test]
fn misfitting_arguments_are_errors() {
    with_arena(8192, |arena| {
        let (mut small, large) = (PqTree::new(3, arena).unwrap(), PqTree::new(4, arena).unwrap());
        assert_eq!(small.copy_from(&large), Err(Error::BadArgument));
        assert_eq!(small.order(&mut [0; 4]), Err(Error::BadArgument));
        assert_eq!(small.add(&[0, 3]), Err(Error::IndexOutOfRange { at: 1 }));
        assert_eq!(PqTree::new(u32::MAX, arena).err(), Some(Error::TooLarge));

        let matrix = Matrix::new(1, &[0, 0], &[]).unwrap();
        assert_eq!(
            Explainer::new(matrix, &[0, 1], arena).err(),
            Some(Error::IndexOutOfRange { at: 1 })
        );
        let tucker = Tucker { family: TuckerFamily::III, rows: [0; 3], columns: [0; 3] };
        assert_eq!(c1p::odd_cycle(&tucker, arena), Err(Error::BadCertificate));
        let net = Obstruction { family: ObstructionFamily::Net, vertices: [0; 2] };
        assert_eq!(interval::asteroidal(&net, arena), Err(Error::BadCertificate));
    });
}

#[test]
fn a_claw_disproves_only_unit_intervals() {
    let graph = Rows::from_edges(4, &[[0, 1], [0, 2], [0, 3]]);
    let Interval::Obstruction(claw) = graph.unit_interval() else {
        panic!("a claw has no unit model")
    };
    let verdict =
        graph.check_graph(|g, arena| check::interval(g, &Interval::Obstruction(claw), arena));
    assert_eq!(verdict, Err(Error::BadCertificate));
}

#[test]
fn pairs_and_transposes_build_the_same_matrix() {
    seeded(200, |random| {
        let input = Rows::random(8, 8, random);
        let mut pairs: Vec<_> = input
            .rows
            .iter()
            .zip(0..)
            .flat_map(|(row, r)| row.iter().map(move |&c| [c, r]))
            .collect();
        pairs.sort_unstable();
        with_arena(2 * Matrix::workspace(input.columns, pairs.len()), |arena| {
            let built = Matrix::from_pairs(input.columns, input.count(), &pairs, arena).unwrap();
            let flipped = input.matrix().transpose(arena).unwrap();
            assert!(built.entries().iter().eq(pairs.iter().map(|[_, row]| row)));
            assert_eq!((built.starts(), built.entries()), (flipped.starts(), flipped.entries()));
            assert_eq!((flipped.rows(), flipped.columns()), (input.columns, input.count()));
        });
    });
}
