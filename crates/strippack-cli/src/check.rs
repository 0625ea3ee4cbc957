//! `strippack check`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use strippack::formats::layout_json::{self, LayoutFile};
use strippack::model::{Instance, verify};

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
    if let Some(cause) = fault(problem.instance(), &file) {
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

fn fault(instance: &Instance, file: &LayoutFile) -> Option<String> {
    let (width, height) = (instance.rules.width, file.layout.height);
    if file.width != width {
        return Some(format!("the layout is for a strip {} wide, but the job's is {width} wide", file.width));
    }
    if let Err(violation) = verify(instance, &file.layout) {
        return Some(violation.to_string());
    }
    match file.lower_bound {
        Some(bound) if bound > height => {
            Some(format!("its lower bound {bound} is above its own height {height}"))
        }
        Some(bound) if bound < height && file.optimal => {
            Some(format!("it is called optimal above its lower bound {bound}"))
        }
        _ => None,
    }
}
