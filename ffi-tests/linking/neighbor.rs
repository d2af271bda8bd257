//! Another Rust static library, with `std`, an allocator, and panics that unwind.

#[unsafe(no_mangle)]
pub extern "C" fn neighbor_catches_its_own_panic(index: usize) -> i32 {
    std::panic::set_hook(Box::new(|_| {}));
    std::panic::catch_unwind(|| vec![0; index][index]).is_err().into()
}
