//! Lets Ctrl-C stop a search instead of the program.

use std::process;
use std::sync::atomic::{AtomicBool, Ordering};

/// What a shell reports for a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static STOPPED: AtomicBool = AtomicBool::new(false);

/// While it lives, the first Ctrl-C is only noted. Any other ends the program as usual.
pub struct Interrupt(());

impl Interrupt {
    pub fn catch() -> Self {
        // If no handler can be set, Ctrl-C keeps its usual meaning.
        _ = ctrlc::set_handler(|| {
            if STOPPED.swap(true, Ordering::Relaxed) {
                process::exit(INTERRUPTED);
            }
        });
        Self(())
    }

    pub fn has_come(&self) -> bool {
        STOPPED.load(Ordering::Relaxed)
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        STOPPED.store(true, Ordering::Relaxed);
    }
}
