#![no_main]

use lbcert::app::private::{self as read, Limits, Options, Part, Source};

const NAMES: [&str; 18] = [
    "-",
    "a.csv",
    "a.sets",
    "a.acs",
    "a.mtx",
    "a.edges",
    "a.col",
    "a.graph",
    "a.g6",
    "a.paj",
    "a.gml",
    "a.graphml",
    "a.gmt",
    "a.hgr",
    "a.soc",
    "a.cat",
    "a.adjlist",
    "a.lst",
];
const LIMITS: Limits = Limits {
    declared_size: 300,
    line_bytes: 1 << 12,
    unpacked_bytes: 1 << 14,
    workbook_bytes: 1 << 16,
    nesting: 20,
};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = Options { limits: LIMITS, keep_text: true, ..Options::default() };
    // The last byte picks the file's name, so that any sample file is a valid start.
    let Some((&choice, bytes)) = bytes.split_last() else { return };
    if let Some(name) = NAMES.get((usize::from(choice) + 1) % (NAMES.len() + 2)) {
        let mut options = options;
        // Its high bits pick flags about columns.
        options.layout.label_columns = (choice >= 224).then_some(2);
        options.layout.ignore_column.extend((choice & 160 == 160).then(|| "3".to_owned()));
        matrix(|| Source::bytes(name, bytes), options.clone());
        return graphs(|| Source::bytes(name, bytes), options);
    }
    let mut weighted = read::matrix(Source::bytes("a.sets", "c1: a\nc2: b\n"), &options).unwrap();
    if read::weights(Source::bytes("w.csv", bytes), LIMITS, &mut weighted.weighable_rows()).is_ok()
    {
        assert!(
            weighted.weights.take().unwrap().iter().all(|it| (0.0..f64::INFINITY).contains(it))
        );
    }
    if let Ok((order, _)) = read::given_order(Source::bytes("o.csv", bytes), LIMITS, &weighted) {
        assert!(order == [0, 1] || order == [1, 0]);
    }
});

fn matrix(source: impl Fn() -> Source, options: Options) {
    let Ok(mut matrix) = read::matrix(source(), &options) else { return };
    assert_eq!(
        lbcert::Matrix::new(matrix.columns, &matrix.starts, &matrix.entries).unwrap().rows(),
        matrix.rows()
    );
    assert_distinct(&matrix.row_labels);
    assert_distinct(&matrix.column_labels);
    let layout = matrix.report.layout.clone();
    let again = read::matrix(source(), &Options { layout, ..options }).unwrap();
    assert_eq!((&again.starts, &again.entries), (&matrix.starts, &matrix.entries));
    // The format `sets` holds any label but one with a line break.
    let has_break = |labels: &read::Labels| labels.iter().any(|it| it.contains('\n'));
    let is_broken = has_break(&matrix.row_labels) || has_break(&matrix.column_labels);
    let kept = if is_broken { "kept.csv" } else { "kept.sets" };
    for _ in 0..2 {
        let dropped: Vec<u32> = (0..matrix.rows()).step_by(2).collect();
        // This fails unless what it writes reads back the same.
        read::write_part(&matrix, &dropped, Part::Kept, kept).unwrap();
        _ = read::write_part(&matrix, &dropped, Part::Dropped, &matrix.report.file);
        let undecided = matrix.undecided_view();
        lbcert::Matrix::new(matrix.columns, undecided.starts(), undecided.entries()).unwrap();
        for row in 0..matrix.rows() {
            assert!(undecided.row(row).iter().all(|it| !matrix.row(row).contains(it)));
        }
        if let Ok(name) = read::reordered_name(&matrix, None) {
            let reversed = |count: u32| Vec::from_iter((0..count).rev());
            let (rows, columns) = (reversed(matrix.rows()), reversed(matrix.columns));
            read::write_reordered(&matrix, &rows, &columns, &name).unwrap();
        }
        matrix.transpose().unwrap();
    }
}

fn graphs(source: impl Fn() -> Source, options: Options) {
    let Ok(mut graphs) = read::graphs(source(), &options) else { return };
    let layout = graphs.graph().report.layout.clone();
    let mut again = read::graphs(source(), &Options { layout, ..options }).unwrap();
    while let Ok(true) = graphs.advance() {
        assert!(again.advance().unwrap());
        let graph = graphs.graph();
        assert_eq!(again.graph().neighbors, graph.neighbors);
        let view = lbcert::Graph::new(&graph.starts, &graph.neighbors).unwrap();
        assert_eq!(view.vertices(), graph.labels.len());
        assert_distinct(&graph.labels);
        for vertex in 0..graph.vertices {
            let is_edge = |&it: &u32| it != vertex && view.neighbors(it).contains(&vertex);
            assert!(view.neighbors(vertex).iter().take(2).all(is_edge));
        }
    }
}

fn assert_distinct(labels: &read::Labels) {
    let index = labels.index();
    assert!(labels.iter().zip(0..).all(|(label, place)| index.get(&label) == Some(place)));
}
