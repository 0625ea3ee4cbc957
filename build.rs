//! Names the build after everything that the page and its worker must agree on, and lets the page be split.

use std::hash::{DefaultHasher, Hash, Hasher};

const SHARED: [&str; 5] = [
    "Cargo.lock",
    "crates/strippack/src",
    "crates/strippack-protocol/src",
    "crates/strippack-worker/src",
    "src/worker",
];
/// Files and folders that are no part of the page, so that editing them does not build it again.
const TESTS: [&str; 4] = ["tests.rs", "tests", "testing.rs", "testing"];

fn main() -> std::io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for root in SHARED {
        let entries = walkdir::WalkDir::new(root).sort_by_file_name().into_iter();
        for entry in entries.filter_entry(|entry| !TESTS.iter().any(|name| entry.file_name() == *name)) {
            let entry = entry?;
            if entry.file_type().is_file() {
                // File by file, since Cargo would watch a folder with its tests. A new file is still noticed,
                // because an old one has to name it.
                println!("cargo::rerun-if-changed={}", entry.path().display());
                std::fs::read(entry.path())?.hash(&mut hasher);
            }
        }
    }
    println!("cargo::rustc-env=STRIPPACK_BUILD={:016x}", hasher.finish());
    if std::env::var_os("CARGO_FEATURE_SPLIT").is_some() {
        println!("cargo::rustc-link-arg-bin=page=--emit-relocs");
    }
    Ok(())
}
