//! A program written against a release keeps compiling.
//!
//! Each file below uses every documented item of one release, with its signature, fields, variants and traits.
//! An error in one means that a change would break the engine's users: mend the engine, and never the file.
#![allow(dead_code, deprecated, irrefutable_let_patterns, unused, clippy::all)]

/// Commit 03b78c8.
mod release_1 {
    include!("frozen/api-1.rs");
}
