//! `strippack check`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use strippack::formats::layout_json;

use crate::files;
use crate::job::JobArguments;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    job: JobArguments,
    /// The layout, as `solve --json` writes it
    #[arg(value_name = "LAYOUT.json", help_heading = None)]
    layout: PathBuf,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let problem = arguments.job.load()?;
    let path = &arguments.layout;
    let file = layout_json::read(&files::read(path)?).map_err(|refusal| files::refused(path, &refusal))?;
    if let Some(cause) = file.fault(problem.instance()) {
        crate::say(&format!("invalid: {cause}"));
        return Ok(ExitCode::FAILURE);
    }
    let height = file.layout.height;
    crate::print(&format!(
        "valid: height {height}, waste {:.2}%\n",
        100.0 * problem.instance().waste(height)
    ))?;
    Ok(ExitCode::SUCCESS)
}
