//! All that the set-up knows of the computer that it runs on. Tests make one of their own.

use std::collections::BTreeMap;
use std::env;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::shell::{Execute, command};

#[derive(Clone)]
pub struct Machine {
    /// Where programs are looked for.
    pub path: Vec<PathBuf>,
    /// The values of the variables `CHROMIUM` and `FIREFOX`.
    pub named_browsers: BTreeMap<String, PathBuf>,
    pub cache: PathBuf,
    /// Rust's name for the platform.
    pub host: String,
    /// The site that has the tools' releases.
    pub github: String,
    /// How long a server may stay silent before the next way is tried.
    pub patience: Duration,
    pub registries_only: bool,
}

impl Machine {
    pub fn this(registries_only: bool) -> Result<Self> {
        let caches = match env::var_os("XDG_CACHE_HOME").filter(|folder| !folder.is_empty()) {
            Some(folder) => PathBuf::from(folder),
            None => env::home_dir().context("there is no home folder")?.join(".cache"),
        };
        let mut named_browsers = BTreeMap::new();
        for variable in ["CHROMIUM", "FIREFOX"] {
            if let Some(program) = env::var_os(variable).filter(|program| !program.is_empty()) {
                named_browsers.insert(variable.into(), program.into());
            }
        }
        Ok(Self {
            named_browsers,
            path: env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect(),
            cache: caches.join("strippack"),
            host: command("rustc --print host-tuple").printed().context("rustc does not run")?,
            github: "https://github.com".into(),
            patience: Duration::from_secs(10),
            registries_only,
        })
    }

    pub fn find(&self, program: &str) -> Option<PathBuf> {
        which::which_in(program, env::join_paths(&self.path).ok(), ".").ok()
    }

    /// A command from its words.
    pub fn command(&self, words: &str) -> Result<Command> {
        let (program, arguments) = words.split_once(' ').unwrap_or((words, ""));
        let mut command = Command::new(self.find(program).with_context(|| format!("there is no {program}"))?);
        command.args(arguments.split_whitespace()).env("PATH", env::join_paths(&self.path)?);
        // Several of the tools would add a backtrace to their errors.
        command.env_remove("RUST_BACKTRACE");
        Ok(command)
    }

    pub fn may_leave_registries(&self) -> Result<()> {
        ensure!(!self.registries_only, "not tried, because of --registries-only");
        Ok(())
    }

    /// Keeps other tasks from installing the same thing until the result is dropped.
    pub fn lock(&self, name: &str) -> Result<File> {
        let path = self.cache.join(format!("{name}.lock"));
        let file = fs::create_dir_all(&self.cache).and_then(|()| File::create(&path));
        let file = file.with_context(|| format!("cannot write to the cache {}", self.cache.display()))?;
        file.lock()?;
        Ok(file)
    }

    /// The place of a folder in the cache, rid of what an interrupted or failed way has left there.
    pub fn cleared(&self, name: &str) -> Result<PathBuf> {
        let folder = self.cache.join(name);
        if folder.exists() {
            fs::remove_dir_all(&folder).with_context(|| format!("cannot remove {}", folder.display()))?;
        }
        Ok(folder)
    }
}
