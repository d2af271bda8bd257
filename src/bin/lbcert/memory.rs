//! Makes running out of memory an error message and not an abort.
//!
//! Stable Rust has no hook for a failed allocation, and most allocations of the libraries used here
//! cannot report one. So the allocator itself ends the process.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::{hint, process};

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

struct Reporting;

// SAFETY: each method hands its arguments, and so its contract, to `System`, and none unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

/// Runs out of memory now, if it would otherwise within the next few small allocations.
pub fn ensure_spare() {
    drop(hint::black_box(Vec::<u8>::with_capacity(1 << 20)));
}

#[inline]
fn granted(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        // Standard error has no buffer, so this allocates nothing.
        _ = writeln!(io::stderr(), "error: out of memory: {size} more bytes were refused");
        process::exit(crate::FAILED.into());
    }
    block
}
