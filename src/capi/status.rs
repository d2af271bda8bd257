//! Statuses and the version.

use core::ffi::c_char;

#[cfg(feature = "hosted")]
use super::hosted_status::*;

/// Whether a call worked. A "no" is an answer, not an error: the verdict is in the result.
pub type lbcert_status = i32;

/// The call worked; from a checker, the answer is proven.
pub const LBCERT_OK: i32 = 0;
/// A pointer is null that must point to something.
pub const LBCERT_NULL_ARGUMENT: i32 = 1;
/// The buffer ran out. The size from the matching `_workspace` function always suffices.
pub const LBCERT_WORKSPACE_TOO_SMALL: i32 = 2;
/// `starts` does not begin with 0, or falls.
pub const LBCERT_BAD_OFFSETS: i32 = 3;
/// A row, column or vertex number is too large.
pub const LBCERT_INDEX_OUT_OF_RANGE: i32 = 4;
/// A vertex lists a neighbour that does not list it back.
pub const LBCERT_NOT_SYMMETRIC: i32 = 5;
/// There are more than `LBCERT_MAX_SIZE` rows, columns or vertices, or 2^32 entries or more.
pub const LBCERT_TOO_LARGE: i32 = 6;
/// The answer does not prove its claim about this input.
pub const LBCERT_BAD_CERTIFICATE: i32 = 7;
/// A weight is negative, infinite or not a number, or the sum of the weights is infinite.
pub const LBCERT_BAD_WEIGHT: i32 = 8;
/// The arguments do not go together: they overlap in a way that the top of this header forbids, a
/// pointer is misaligned, an object's bytes were moved, or as the function says.
pub const LBCERT_BAD_ARGUMENT: i32 = 9;
/// A wrapper such as `lbcert.hpp` could not allocate a workspace. No function of this header returns it.
pub const LBCERT_OUT_OF_MEMORY: i32 = 10;
/// A given order does not hold each column once. The fault is the first column that is out of range
/// or repeated.
pub const LBCERT_BAD_ORDER: i32 = 11;
/// A PQ-tree's journal has no room for the call, which has changed nothing.
pub const LBCERT_JOURNAL_FULL: i32 = 12;

/// The most rows, columns or vertices that an input may have.
#[allow(dead_code)] // It is for the header.
pub const LBCERT_MAX_SIZE: u32 = 500_000_000;
const _: () = assert!(LBCERT_MAX_SIZE == crate::MAX_SIZE);

/// No row, column or node.
pub const LBCERT_NONE: u32 = 0xFFFF_FFFF;

/// What `status` means, as a static string. Never null.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_status_message(status: lbcert_status) -> *const c_char {
    let message = match status {
        LBCERT_OK => c"no error",
        LBCERT_NULL_ARGUMENT => c"a required pointer is null",
        LBCERT_WORKSPACE_TOO_SMALL => c"the workspace is too small",
        LBCERT_BAD_OFFSETS => c"the offsets do not rise from 0",
        LBCERT_INDEX_OUT_OF_RANGE => c"a row, column or vertex number is out of range",
        LBCERT_NOT_SYMMETRIC => c"a vertex lists a neighbour that does not list it back",
        LBCERT_TOO_LARGE => c"the input is too large",
        LBCERT_BAD_CERTIFICATE => c"the certificate is wrong for this input",
        LBCERT_BAD_WEIGHT => c"a weight is negative, too large or not a number",
        LBCERT_BAD_ARGUMENT => c"the arguments overlap, are misaligned or do not go together",
        LBCERT_OUT_OF_MEMORY => c"out of memory",
        LBCERT_BAD_ORDER => c"the given order does not hold each column once",
        LBCERT_JOURNAL_FULL => c"the tree's journal is full",
        #[cfg(feature = "hosted")]
        LBCERT_BAD_REQUEST => c"the request is malformed, or does not go with the input",
        #[cfg(feature = "hosted")]
        LBCERT_BAD_FILE => c"a file cannot be read",
        #[cfg(feature = "hosted")]
        LBCERT_INTERNAL_ERROR => c"lbcert has met a bug of its own; please report it",
        _ => c"unknown status",
    };
    message.as_ptr()
}

/// The version of the linked library, as a static string. `LBCERT_VERSION` is the header's.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
