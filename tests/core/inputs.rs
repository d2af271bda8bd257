//! Owned inputs, random ones, and calls that solve in exactly the promised bytes and then check.

use fastrand::Rng;
use lbcert::{Arena, C1p, Chordal, Graph, Interval, Matrix, Tucker, Workspace, check, owned};

/// Runs `test` on `cases` generators with fixed seeds. A failure prints its seed.
pub fn seeded(cases: u64, mut test: impl FnMut(&mut Rng)) {
    struct Report(u64);
    impl Drop for Report {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("failed with seed {}", self.0);
            }
        }
    }
    for seed in 0..cases {
        let _report = Report(seed);
        test(&mut Rng::with_seed(seed));
    }
}

pub fn with_arena<T>(bytes: usize, run: impl FnOnce(&mut Arena) -> T) -> T {
    run(&mut Workspace::new(bytes).unwrap().arena())
}

pub fn permutation(count: u32, random: &mut Rng) -> Vec<u32> {
    let mut values: Vec<u32> = (0..count).collect();
    random.shuffle(&mut values);
    values
}

/// A matrix, or the adjacency lists of a graph.
#[derive(Clone, Debug)]
pub struct Rows {
    pub columns: u32,
    pub rows: Vec<Vec<u32>>,
    starts: Vec<u32>,
    entries: Vec<u32>,
}

impl Rows {
    pub fn new(columns: u32, rows: Vec<Vec<u32>>) -> Self {
        let mut starts = vec![0];
        for row in &rows {
            starts.push(starts[starts.len() - 1] + row.len() as u32);
        }
        Self { columns, entries: rows.concat(), rows, starts }
    }

    pub fn from_edges(vertices: u32, edges: &[[u32; 2]]) -> Self {
        let mut lists = vec![Vec::new(); vertices as usize];
        for &[a, b] in edges {
            lists[a as usize].push(b);
            lists[b as usize].push(a);
        }
        Self::new(vertices, lists)
    }

    /// Any small matrix, with unsorted and repeated entries.
    pub fn random(most_rows: usize, most_columns: u32, random: &mut Rng) -> Self {
        let columns = random.u32(1..=most_columns + 4).min(most_columns);
        let longest = random.usize(2..=columns as usize + 2);
        let count = random.usize(..=most_rows + 4).min(most_rows);
        let row = |_| (0..random.usize(..=longest)).map(|_| random.u32(..columns)).collect();
        Self::new(columns, (0..count).map(row).collect())
    }

    /// Shuffled intervals, of which `faults` get one entry added or removed.
    pub fn noisy(
        count: usize,
        columns: u32,
        longest: u32,
        faults: usize,
        random: &mut Rng,
    ) -> Self {
        let interval = |_| {
            let start = random.u32(..columns);
            (start..columns.min(start + random.u32(2..=longest))).collect()
        };
        let mut rows: Vec<Vec<u32>> = (0..count).map(interval).collect();
        for _ in 0..faults {
            let row = &mut rows[random.usize(..count)];
            if row.len() > 2 && random.bool() {
                row.remove(random.usize(..row.len()));
            } else {
                row.push(random.u32(..columns));
            }
        }
        Self::new(columns, rows).shuffled(random)
    }

    pub fn shuffled(&self, random: &mut Rng) -> Self {
        let labels = permutation(self.columns, random);
        let relabel = |row: &Vec<u32>| row.iter().map(|&column| labels[column as usize]).collect();
        let mut rows: Vec<Vec<u32>> = self.rows.iter().map(relabel).collect();
        rows.iter_mut().for_each(|row| random.shuffle(row));
        random.shuffle(&mut rows);
        Self::new(self.columns, rows)
    }

    pub fn select(&self, rows: impl IntoIterator<Item = u32>) -> Self {
        Self::new(
            self.columns,
            rows.into_iter().map(|row| self.rows[row as usize].clone()).collect(),
        )
    }

    pub fn has(&self, row: u32, column: u32) -> bool {
        self.rows[row as usize].contains(&column)
    }

    pub fn count(&self) -> u32 {
        self.rows.len() as u32
    }

    pub fn matrix(&self) -> Matrix<'_> {
        Matrix::new(self.columns, &self.starts, &self.entries).unwrap()
    }

    pub fn graph(&self) -> Graph<'_> {
        Graph::new(&self.starts, &self.entries).unwrap()
    }

    pub fn edges(&self) -> Vec<[u32; 2]> {
        let arcs =
            self.rows.iter().zip(0..).flat_map(|(list, a)| list.iter().map(move |&b| [a, b]));
        arcs.filter(|[a, b]| a <= b).collect()
    }

    pub fn bytes(&self, workspace: fn(u32, u32, usize) -> usize) -> usize {
        workspace(self.count(), self.columns, self.entries.len())
    }

    pub fn graph_bytes(&self, workspace: fn(u32, usize) -> usize) -> usize {
        workspace(self.columns, self.entries.len())
    }

    pub fn check_matrix<T>(&self, check: impl FnOnce(Matrix, &mut Arena) -> T) -> T {
        with_arena(check::matrix_workspace(self.count(), self.columns), |a| check(self.matrix(), a))
    }

    pub fn check_graph<T>(&self, check: impl FnOnce(Graph, &mut Arena) -> T) -> T {
        with_arena(self.graph_bytes(check::graph_workspace), |arena| check(self.graph(), arena))
    }

    pub fn c1p(&self) -> C1p<Vec<u32>> {
        let answer = owned::c1p(self.columns, &self.rows).unwrap();
        self.check_matrix(|matrix, arena| check::c1p(matrix, &answer, arena)).unwrap();
        answer
    }

    pub fn tucker(&self) -> Tucker<Vec<u32>> {
        let C1p::Tucker(tucker) = self.c1p() else { panic!("{self:?} has an order") };
        tucker
    }

    pub fn interval(&self) -> Interval<Vec<u32>> {
        let answer = owned::interval(self.columns, &self.edges()).unwrap();
        self.check_graph(|graph, arena| check::interval(graph, &answer, arena)).unwrap();
        answer
    }

    pub fn unit_interval(&self) -> Interval<Vec<u32>, Vec<u64>> {
        let answer = owned::unit_interval(self.columns, &self.edges()).unwrap();
        self.check_graph(|graph, arena| check::unit_interval(graph, &answer, arena)).unwrap();
        answer
    }

    pub fn chordal(&self) -> Chordal<Vec<u32>> {
        let answer = owned::chordal(self.columns, &self.edges()).unwrap();
        self.check_graph(|graph, arena| check::chordal(graph, &answer, arena)).unwrap();
        answer
    }
}

/// The same graph with its vertices renamed and its edges in another order.
pub fn shuffled_graph(vertices: u32, edges: &[[u32; 2]], random: &mut Rng) -> Rows {
    let labels = permutation(vertices, random);
    let mut edges: Vec<_> = edges.iter().map(|edge| edge.map(|v| labels[v as usize])).collect();
    random.shuffle(&mut edges);
    Rows::from_edges(vertices, &edges)
}

/// Any small graph, with loops and doubled edges.
pub fn random_graph(most_vertices: u32, random: &mut Rng) -> Rows {
    let vertices = random.u32(1..=most_vertices);
    let count = random.u32(..=vertices * vertices / 2);
    let edges: Vec<_> = (0..count).map(|_| [0; 2].map(|_| random.u32(..vertices))).collect();
    Rows::from_edges(vertices, &edges)
}

/// Each new vertex joins part of an older vertex's clique.
pub fn random_chordal_graph(vertices: u32, random: &mut Rng) -> Rows {
    let (memory, keep) = (random.usize(1..6), random.u32(3..10));
    let (mut cliques, mut edges) = (vec![vec![0]], Vec::new());
    for vertex in 1..vertices {
        let mut clique =
            cliques[random.usize(cliques.len().saturating_sub(memory)..cliques.len())].clone();
        let newest = clique[clique.len() - 1];
        clique.retain(|&member| member == newest || random.u32(..10) < keep);
        edges.extend(clique.iter().map(|&member| [member, vertex]));
        clique.push(vertex);
        cliques.push(clique);
    }
    shuffled_graph(vertices, &edges, random)
}
