//! Lets Ctrl-C stop a search instead of the program, and makes signals wait while files change.

use std::process;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, Once, PoisonError};

#[cfg(unix)]
use nix::sys::signal::{SigSet, SigmaskHow, Signal};

use crate::memory;

/// What a shell reports for a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

/// Set while a search runs that no Ctrl-C has stopped yet.
static IS_SEARCHING: AtomicBool = AtomicBool::new(false);
/// Held during [`uninterrupted`] work. The handler has its own thread, and exits only with this.
static EXIT: Mutex<()> = Mutex::new(());

/// While it lives, the first Ctrl-C is only noted. Any other ends the program as usual.
pub struct Interrupt(());

impl Interrupt {
    pub fn catch() -> Self {
        IS_SEARCHING.store(true, Ordering::Relaxed);
        // The handler's thread inherits the blocked signals, so none can end the program there.
        with_signals_blocked(set_handler);
        Self(())
    }

    pub fn has_come(&self) -> bool {
        !IS_SEARCHING.load(Ordering::Relaxed)
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        IS_SEARCHING.store(false, Ordering::Relaxed);
    }
}

/// Runs `work` to its end: a signal takes effect after it, and a lack of memory before it.
///
/// So `work` must not wait for another program, allocate much, or call this function.
pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    memory::ensure_spare();
    with_signals_blocked(|| {
        let _exit = EXIT.lock().unwrap_or_else(PoisonError::into_inner);
        work()
    })
}

/// Makes a write beyond `ulimit -f` an error like a full disk, and not a fatal signal.
pub fn survive_file_size_limit() {
    #[cfg(unix)]
    let _ = SigSet::from(Signal::SIGXFSZ).thread_block();
}

fn set_handler() {
    static ONCE: Once = Once::new();
    // Unlike `ctrlc::set_handler`, this fails if SIGINT is ignored, and leaves it so.
    ONCE.call_once(|| {
        _ = ctrlc::try_set_handler(|| {
            if !IS_SEARCHING.swap(false, Ordering::Relaxed) {
                let _exit = EXIT.lock();
                process::exit(INTERRUPTED);
            }
        });
    });
}

#[cfg(unix)]
fn with_signals_blocked<T>(work: impl FnOnce() -> T) -> T {
    let before = SigSet::all().thread_swap_mask(SigmaskHow::SIG_BLOCK);
    let result = work();
    _ = before.and_then(|mask| mask.thread_set_mask());
    result
}

/// With no signal mask, only the handler can make Ctrl-C wait.
#[cfg(not(unix))]
fn with_signals_blocked<T>(work: impl FnOnce() -> T) -> T {
    set_handler();
    work()
}
