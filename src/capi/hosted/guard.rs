//! Keeps a panic from reaching C.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::capi::boundary::{Failure, Result};
use crate::capi::hosted_status::LBCERT_INTERNAL_ERROR;

/// Runs `call`, and turns a panic into a status. Whatever it was building is dropped, so nothing
/// half-made can be seen afterwards.
pub fn guarded<T>(call: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(call)).unwrap_or(Err(Failure::of(LBCERT_INTERNAL_ERROR)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::capi::boundary::status;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(status(|| guarded(|| panic!("a bug"))), LBCERT_INTERNAL_ERROR);
    }
}
