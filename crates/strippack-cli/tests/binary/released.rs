//! A script written against a release finds its commands, flags and choices.

use crate::{Desk, Reply};

/// Of commit 03b78c8.
const RELEASE_1: &str = include_str!("../frozen/flags-1.txt");

/// `usage` is like `solve --rotate`, `solve --format svg` or `solve --width <W>`.
fn is_understood(usage: &str) -> bool {
    let desk = Desk::new();
    match usage.split_once(" <") {
        Some((flag, _)) => {
            let Reply { err, .. } = desk.run(flag);
            err.contains("a value is required for")
        }
        // Help is given only if the words before it are understood.
        None => desk.run(&format!("{usage} --help")).status == 0,
    }
}

#[test]
fn every_released_flag_is_understood() {
    let lost: Vec<&str> = RELEASE_1.lines().filter(|usage| !is_understood(usage)).collect();
    assert!(lost.is_empty(), "{lost:?}");
}

#[test]
fn a_lost_or_changed_flag_would_be_noticed() {
    for usage in [
        "fold",
        "solve --fold",
        "solve --fold <N>",
        "solve --format fold",
        "solve --rotate <N>",
        "solve --width",
    ] {
        assert!(!is_understood(usage), "{usage}");
    }
}
