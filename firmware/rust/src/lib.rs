//! Both problems in `no_std` Rust without an allocator: `const fn`s size a static workspace.
#![no_std]

use core::ffi::{c_char, c_int};
use core::fmt::{self, Write};
use core::mem::MaybeUninit;

use lbcert::{Arena, C1p, Error, Graph, Interval, Matrix, c1p, check, interval};

/// The most rows, columns or vertices, and the most entries.
const MOST: u32 = 32;
const MOST_ENTRIES: usize = 256;

/// An answer stays in the arena while it is checked, so the two sizes add up.
const MATRIX_BYTES: usize =
    c1p::workspace(MOST, MOST, MOST_ENTRIES) + check::matrix_workspace(MOST, MOST);
const GRAPH_BYTES: usize =
    interval::workspace(MOST, MOST_ENTRIES) + check::graph_workspace(MOST, MOST_ENTRIES);
const BYTES: usize = if MATRIX_BYTES > GRAPH_BYTES { MATRIX_BYTES } else { GRAPH_BYTES };

fn solve_matrix(matrix: Matrix, mut arena: Arena) -> Result<(), Error> {
    print(format_args!("matrix {}", matrix.columns()));
    (0..matrix.rows()).for_each(|row| print_list(" |", matrix.row(row)));
    let answer = c1p::solve(matrix, &mut arena)?;
    check::c1p(matrix, &answer, &mut arena)?;
    match answer {
        C1p::Order(order) => print_list("\n  order", order),
        C1p::Tucker(tucker) => {
            print(format_args!("\n  {}", tucker.family));
            print_list(" rows", tucker.rows);
            print_list(" columns", tucker.columns);
        }
    }
    print(format_args!("\n"));
    Ok(())
}

fn solve_graph(graph: Graph, mut arena: Arena) -> Result<(), Error> {
    print(format_args!("graph {}", graph.vertices()));
    (0..graph.vertices()).for_each(|vertex| print_list(" |", graph.neighbors(vertex)));
    let answer = interval::solve(graph, &mut arena)?;
    check::interval(graph, &answer, &mut arena)?;
    match answer {
        Interval::Model { left, right } => {
            print_list("\n  left", left);
            print_list(" right", right);
        }
        Interval::Obstruction(found) => {
            print(format_args!("\n  {}", found.family));
            print_list(" vertices", found.vertices);
        }
    }
    print(format_args!("\n"));
    Ok(())
}

/// A path and a cycle, as matrices and as graphs.
fn solve_chains(buffer: &mut [MaybeUninit<u8>]) -> Result<(), Error> {
    const PAIRS: [u32; 5] = [0, 2, 4, 6, 8];
    solve_matrix(Matrix::new(4, &PAIRS[..4], &[0, 1, 1, 2, 2, 3])?, Arena::new(buffer))?;
    solve_graph(Graph::new(&[0, 1, 3, 5, 6], &[1, 0, 2, 1, 3, 2])?, Arena::new(buffer))?;
    solve_matrix(Matrix::new(4, &PAIRS, &[0, 1, 1, 2, 2, 3, 0, 3])?, Arena::new(buffer))?;
    solve_graph(Graph::new(&PAIRS, &[1, 3, 0, 2, 1, 3, 0, 2])?, Arena::new(buffer))
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    static mut WORKSPACE: [MaybeUninit<u8>; BYTES] = [MaybeUninit::uninit(); BYTES];
    let workspace = &raw mut WORKSPACE;
    // SAFETY: `main` runs once, and nothing else can name the buffer.
    let outcome = solve_chains(unsafe { &mut *workspace });
    outcome.inspect_err(|error| print(format_args!("\n{error}\n"))).is_err().into()
}

unsafe extern "C" {
    fn board_print(text: *const c_char);
    safe fn abort() -> !;
}

struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            // SAFETY: the string ends with a NUL.
            unsafe { board_print([byte, 0].as_ptr().cast()) }
        }
        Ok(())
    }
}

fn print(text: fmt::Arguments) {
    // The console cannot fail.
    let _ = Console.write_fmt(text);
}

fn print_list(before: &str, list: &[u32]) {
    print(format_args!("{before}"));
    list.iter().for_each(|number| print(format_args!(" {number}")));
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}
