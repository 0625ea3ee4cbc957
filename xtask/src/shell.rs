//! Running other programs.

use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

/// A command that takes this long has its time shown.
const WORTH_TIMING: Duration = Duration::from_secs(10);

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
    /// Runs it unseen. If it fails, the error is one line of its output.
    fn quietly(&mut self) -> Result<()>;
    /// Like `quietly`, but gives up if it has written nothing to `folder` in time. Installers that cannot
    /// reach their server wait for minutes, whereas a slow download must be left to finish.
    fn download_into(&mut self, folder: &Path, patience: Duration) -> Result<()>;
}

impl Execute for Command {
    fn execute(&mut self) -> Result<()> {
        let mut words = vec![program_name(self)];
        words.extend(self.get_args().map(|word| word.to_string_lossy().into_owned()));
        let shown = words.join(" ");
        eprintln!("$ {shown}");
        let started = Instant::now();
        let status = self.status().with_context(|| format!("cannot start `{shown}`"))?;
        ensure!(status.success(), "`{shown}` failed ({status})");
        if started.elapsed() >= WORTH_TIMING {
            eprintln!("`{shown}` took {} s.", started.elapsed().as_secs());
        }
        Ok(())
    }

    fn printed(&mut self) -> Option<String> {
        let output = self.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn quietly(&mut self) -> Result<()> {
        run_quietly(self, || Ok(()))
    }

    fn download_into(&mut self, folder: &Path, patience: Duration) -> Result<()> {
        let started = Instant::now();
        let bytes_before = bytes_in(folder);
        let mut has_begun = false;
        run_quietly(self, || {
            has_begun = has_begun || bytes_in(folder) != bytes_before;
            ensure!(has_begun || started.elapsed() < patience, "nothing arrived within {patience:?}");
            Ok(())
        })
    }
}

/// Runs a command until it ends, or until `may_go_on` fails.
fn run_quietly(command: &mut Command, mut may_go_on: impl FnMut() -> Result<()>) -> Result<()> {
    // A file, unlike a pipe, never fills up, and is not held open by a child's children.
    let log = tempfile::NamedTempFile::new()?;
    command.stdin(Stdio::null()).stdout(log.as_file().try_clone()?).stderr(log.as_file().try_clone()?);
    let mut child = command.spawn().with_context(|| format!("cannot start {}", program_name(command)))?;
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        }
        if let Err(reason) = may_go_on() {
            child.kill()?;
            child.wait()?;
            return Err(reason);
        }
        std::thread::sleep(Duration::from_millis(20));
    };
    if status.success() {
        return Ok(());
    }
    let output = std::fs::read(log.path())?;
    match cause(&String::from_utf8_lossy(&output)) {
        Some(cause) => bail!("{cause}"),
        None => bail!("{} failed ({status})", program_name(command)),
    }
}

/// The line of a failed program's output that best says why. Some follow it with a backtrace.
fn cause(output: &str) -> Option<&str> {
    let mut lines = output.lines().map(str::trim).filter(|line| !line.is_empty());
    let announced = lines.clone().find(|line| line.to_lowercase().starts_with("error"));
    announced.or(lines.next_back())
}

fn program_name(command: &Command) -> String {
    Path::new(command.get_program()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn bytes_in(folder: &Path) -> u64 {
    let entries = walkdir::WalkDir::new(folder).into_iter().flatten();
    entries.filter_map(|entry| entry.metadata().ok()).filter(Metadata::is_file).map(|file| file.len()).sum()
}

/// Does two things at once, and waits for both.
pub fn side_by_side<A: Send, B>(
    first: impl FnOnce() -> Result<A> + Send,
    second: impl FnOnce() -> Result<B>,
) -> Result<(A, B)> {
    std::thread::scope(|scope| {
        let first = scope.spawn(first);
        let second = second();
        let first = first.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        Ok((first?, second?))
    })
}
