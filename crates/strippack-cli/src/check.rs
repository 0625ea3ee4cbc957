//! `strippack check`

use std::process::ExitCode;

use anyhow::{Context, Result};
use strippack::formats::layout_json;

use crate::files;
use crate::job::JobArguments;

const FILES: &str = "The pieces, and last the layout as `solve --json` writes it; - reads standard input";

// The layout is no argument of its own, since clap would then let no option stand before it.
#[derive(clap::Args)]
#[command(override_usage = "strippack check [OPTIONS] <FILE>... <LAYOUT.json>")]
#[command(mut_arg("files", |files| files.help(FILES)))]
pub struct Arguments {
    #[command(flatten)]
    job: JobArguments,
}

pub fn run(Arguments { mut job }: Arguments) -> Result<ExitCode> {
    let path = &job.take_last_file().context("check needs the job's file, and then the layout's")?;
    let problem = job.load()?;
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
