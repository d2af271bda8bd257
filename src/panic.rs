//! The panic handler of a C library without `std`. Only a bug in this crate can reach it.

#[cfg(any(unix, windows))]
use libc::abort;

#[cfg(not(any(unix, windows, target_arch = "wasm32")))]
unsafe extern "C" {
    fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    #[cfg(all(target_arch = "wasm32", not(unix)))]
    core::arch::wasm32::unreachable();
    // SAFETY: `abort` asks nothing of its caller.
    #[cfg(any(unix, not(target_arch = "wasm32")))]
    unsafe {
        abort()
    }
}

/// The unwinding tables of Rust's precompiled libraries name this, on Arm for one. Nothing unwinds, so
/// it is never called.
#[cfg(any(unix, windows))]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
