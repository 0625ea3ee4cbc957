//! Standard output and error that cannot be written to.

use std::io::Write;
use std::process::Stdio;

use crate::{Desk, Reply, SHELVES};

/// Every command, and each way in which it prints.
const COMMANDS: [&str; 8] = [
    "solve list.csv --width 1220 -a ch -o layout.json",
    "solve list.csv --width 1220 -a ch --json",
    "check list.csv layout.json --width 1220",
    "convert list.csv -o list.cutlist.csv",
    "generate burke",
    "online --width 1220",
    "study --preset online --print",
    "algorithms",
];

fn run_into(desk: &Desk, arguments: &str, out: impl Into<Stdio>, err: impl Into<Stdio>) -> Reply {
    let mut child = desk.command(arguments).stdout(out).stderr(err).spawn().unwrap();
    // Only `online` waits for it.
    let _ = child.stdin.take().unwrap().write_all(b"300 700\n");
    Reply::of(child)
}

fn closed_pipe() -> std::io::PipeWriter {
    std::io::pipe().unwrap().1
}

#[test]
fn a_reader_that_has_left_is_no_error_and_costs_no_file() {
    let desk = Desk::with("list.csv", SHELVES);
    for command in COMMANDS {
        let reply = run_into(&desk, command, closed_pipe(), Stdio::piped()).ok();
        assert!(!reply.err.contains("error"), "{command}: {}", reply.err);
        run_into(&desk, command, closed_pipe(), closed_pipe()).ok();
    }
    assert_eq!(desk.names(), ["layout.json", "list.csv", "list.cutlist.csv"]);
    assert_eq!(run_into(&desk, "solve absent.csv", closed_pipe(), closed_pipe()).status, 2);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_and_costs_no_file_on_another() {
    let desk = Desk::with("list.csv", SHELVES);
    for command in COMMANDS {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        run_into(&desk, command, full, Stdio::piped()).refuses(&["cannot write the output", "os error 28"]);
    }
    assert_eq!(desk.names(), ["layout.json", "list.csv", "list.cutlist.csv"]);
}
