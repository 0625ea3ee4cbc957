//! Names the build after everything that the page and its worker must agree on, and lets the page be split.

use std::hash::{DefaultHasher, Hash, Hasher};

const SHARED: [&str; 5] = [
    "Cargo.lock",
    "crates/strippack/src",
    "crates/strippack-protocol/src",
    "crates/strippack-worker/src",
    "src/worker",
];

fn main() -> std::io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for root in SHARED {
        println!("cargo::rerun-if-changed={root}");
        for entry in walkdir::WalkDir::new(root).sort_by_file_name() {
            let entry = entry?;
            if entry.file_type().is_file() {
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
