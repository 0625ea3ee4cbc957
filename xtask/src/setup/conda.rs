//! Ready-built packages from conda-forge. The client checks them against the channel's checksums.

use std::path::Path;

use anyhow::{Context, Result};

use super::Machine;
use crate::shell::Execute;

/// The quickest first.
const CLIENTS: [&str; 3] = ["micromamba", "mamba", "conda"];

/// Leaves the packages' programs in `folder/bin`.
pub fn install(machine: &Machine, folder: &Path, packages: &[String]) -> Result<()> {
    let client = CLIENTS.into_iter().find(|client| machine.find(client).is_some());
    let client = client.context("there is no micromamba, mamba or conda")?;
    // They depend on a C compiler and its libraries, which a machine that runs Cargo has already.
    let create = format!("{client} create --yes --quiet --no-deps --override-channels --channel conda-forge");
    let seconds = machine.patience.as_secs_f32().to_string();
    machine
        .command(&create)?
        .arg("--prefix")
        .arg(folder)
        .args(packages)
        .env("CONDA_REMOTE_CONNECT_TIMEOUT_SECS", &seconds)
        .env("MAMBA_REMOTE_CONNECT_TIMEOUT_SECS", &seconds)
        .quietly()
}
