//! The file and the options that describe a job.

use std::path::PathBuf;

use anyhow::Result;
use strippack::formats;
use strippack::model::{Length, Problem};

use crate::files;

#[derive(clap::Args)]
#[command(next_help_heading = "The job")]
pub struct JobArguments {
    /// The pieces; - reads standard input
    #[arg(help_heading = None)]
    file: PathBuf,
    /// The strip's width, in place of the file's
    #[arg(long, value_name = "W", allow_negative_numbers = true)]
    width: Option<Length>,
    /// Allow quarter turns
    #[arg(long)]
    rotate: bool,
    /// Cut only from edge to edge
    #[arg(long)]
    guillotine: bool,
    /// The least distance between two pieces
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    kerf: Option<Length>,
    /// Kept free at both sides, the start and the end
    #[arg(long, value_name = "M", allow_negative_numbers = true)]
    margin: Option<Length>,
}

impl JobArguments {
    pub fn load(&self) -> Result<Problem> {
        let refused = |refusal| files::refused(&self.file, &refusal);
        let file_name =
            self.file.file_name().filter(|&name| name != "-").unwrap_or_default().to_string_lossy();
        let mut reading = formats::read(&files::read(&self.file)?, &file_name).map_err(refused)?;
        for notice in &reading.notices {
            crate::say(&format!("notice: {notice}"));
        }
        let instance = &mut reading.instance;
        if let Some(width) = self.width.filter(|&width| width != instance.rules.width) {
            (instance.rules.width, instance.stated_optimum) = (width, None);
        }
        let rules = &mut instance.rules;
        rules.kerf = self.kerf.unwrap_or(rules.kerf);
        rules.margin = self.margin.unwrap_or(rules.margin);
        rules.rotate |= self.rotate;
        rules.guillotine |= self.guillotine;
        reading.into_problem().map_err(refused)
    }
}
