//! Runs the real binary, as a person or a script would.

mod check;
mod commands;
mod drawings;
mod inputs;
mod online;
mod outlines;
mod outputs;
mod released;
mod solve;
mod streams;
mod study;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

const SHELVES: &str = "label,width,length,qty\nShelf,300,762.5,4\nSide,580,720,2\n";

/// An empty working folder.
struct Desk(tempfile::TempDir);

#[derive(Debug)]
struct Reply {
    status: i32,
    out: String,
    err: String,
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let desk = Self::new();
        desk.write(name, content);
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn names(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.path("")).unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `arguments` are parted by blanks.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_strippack"));
        command.args(arguments.split_whitespace()).current_dir(self.path("")).stdin(Stdio::piped());
        command
    }

    fn start(&self, arguments: &str) -> Child {
        self.command(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    fn pipe(&self, input: &str, arguments: &str) -> Reply {
        let mut child = self.start(arguments);
        // A refusal may come before the input is read.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        Reply::of(child)
    }

    fn run(&self, arguments: &str) -> Reply {
        self.pipe("", arguments)
    }
}

impl Reply {
    fn of(child: Child) -> Self {
        let output = child.wait_with_output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: output.status.code().unwrap_or(-1), out, err }
    }

    #[track_caller]
    fn ok(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.err);
        self
    }

    #[track_caller]
    fn json(self) -> Value {
        serde_json::from_str(&self.ok().out).unwrap()
    }

    #[track_caller]
    fn prints(self, words: &[&str]) -> Self {
        assert!(words.iter().all(|word| self.out.contains(word)), "{words:?} in {self:?}");
        self.ok()
    }

    #[track_caller]
    fn says(self, status: i32, words: &[&str]) -> Self {
        assert!(
            self.status == status && words.iter().all(|word| self.err.contains(word)),
            "{words:?} in {self:?}"
        );
        self
    }

    #[track_caller]
    fn refuses(self, words: &[&str]) -> Self {
        self.says(2, words)
    }
}
