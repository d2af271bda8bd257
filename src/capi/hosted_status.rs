//! The statuses that only the hosted functions return. They are in `lbcert_hosted.h`, but stand
//! outside `hosted/`, since `lbcert_status_message` knows them too.

/// The request is malformed, or does not go with the files or the data.
pub const LBCERT_BAD_REQUEST: i32 = 100;
/// A file cannot be read.
pub const LBCERT_BAD_FILE: i32 = 101;
/// A bug in lbcert was caught before it could do harm. Please report it.
pub const LBCERT_INTERNAL_ERROR: i32 = 102;
