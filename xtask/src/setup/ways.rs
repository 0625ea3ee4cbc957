//! Tries the ways to get a tool in turn.

use anyhow::{Result, bail};

pub struct Way<'a, T> {
    /// Where the tool would come from.
    source: String,
    installs: bool,
    attempt: Box<dyn FnOnce() -> Result<T> + 'a>,
}

impl<'a, T> Way<'a, T> {
    /// A way that only looks for what is there, and is silent.
    pub fn look(source: &str, attempt: impl FnOnce() -> Result<T> + 'a) -> Self {
        Self { source: source.into(), installs: false, attempt: Box::new(attempt) }
    }

    /// A way that changes the machine, and says so.
    pub fn install(source: &str, attempt: impl FnOnce() -> Result<T> + 'a) -> Self {
        Self { installs: true, ..Self::look(source, attempt) }
    }
}

/// If no way works, the error says what became of each, and then gives `advice`.
pub fn first_that_works<T>(wanted: &str, advice: &str, ways: Vec<Way<T>>) -> Result<T> {
    let mut tried = String::new();
    for Way { source, installs, attempt } in ways {
        if installs {
            eprintln!("Getting {wanted} from {source}.");
        }
        let reason = match attempt() {
            Ok(found) => return Ok(found),
            Err(reason) => reason,
        };
        if installs {
            eprintln!("  Passed over: {reason:#}");
        }
        tried += &format!("  - {source}: {reason:#}\n");
    }
    bail!("cannot get {wanted}. Tried:\n{tried}{advice}")
}
