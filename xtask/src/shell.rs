//! Running other programs.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

/// A command from its words. Looking the program up finds `npm.cmd` on Windows too.
pub fn command(words: &str) -> Command {
    let mut words = words.split_whitespace();
    let program = words.next().unwrap_or_default();
    let mut command = Command::new(which::which(program).unwrap_or_else(|_| program.into()));
    command.args(words);
    command
}

/// Where Cargo builds.
pub fn target_folder() -> Result<PathBuf> {
    Ok(std::path::absolute(std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))?)
}

pub trait Execute {
    /// Shows the command, runs it, and fails if it does.
    fn execute(&mut self) -> Result<()>;
    /// What it prints, if it succeeds.
    fn printed(&mut self) -> Option<String>;
    /// Whether it succeeds in time. It is killed otherwise.
    fn succeeds_within(&mut self, limit: Duration) -> bool;
}

impl Execute for Command {
    fn execute(&mut self) -> Result<()> {
        let program = PathBuf::from(self.get_program()).file_stem().unwrap_or_default().to_owned();
        let words: Vec<_> =
            [&*program].into_iter().chain(self.get_args()).map(|word| word.to_string_lossy()).collect();
        let shown = words.join(" ");
        eprintln!("$ {shown}");
        let status = self.status().with_context(|| format!("cannot start `{shown}`"))?;
        ensure!(status.success(), "`{shown}` failed ({status})");
        Ok(())
    }

    fn printed(&mut self) -> Option<String> {
        let output = self.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn succeeds_within(&mut self, limit: Duration) -> bool {
        let Ok(mut child) = self.spawn() else { return false };
        let started = Instant::now();
        while started.elapsed() < limit {
            if let Ok(Some(status)) = child.try_wait() {
                return status.success();
            }
            std::thread::sleep(Duration::from_millis(200));
        }
        let _ = child.kill().and_then(|()| child.wait());
        false
    }
}
