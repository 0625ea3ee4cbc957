//! The files and the options that describe a job.

use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use strippack::formats::{self, Reading};
use strippack::model::{Angle, Angles, EachRule, Instance, Length, Problem, Rounding, printable};

use crate::files;
use crate::output::Output;
use crate::reading::ReadArguments;

#[derive(clap::Args)]
#[command(next_help_heading = "The job")]
pub struct JobArguments {
    /// The pieces; several files make one job, and - reads standard input
    #[arg(value_name = "FILE", required = true, help_heading = None)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    rules: RuleArguments,
    #[command(flatten)]
    reading: ReadArguments,
}

#[derive(clap::Args)]
pub struct RuleArguments {
    /// The strip's width, in place of the file's: 1220, 122cm or "48 1/2 in"
    #[arg(long, value_name = "W", allow_negative_numbers = true)]
    width: Option<String>,
    /// Allow quarter turns
    #[arg(long)]
    rotate: bool,
    /// The angles at which an outline may lie, in place of the file's: degrees such as 0,180, or free
    #[arg(long, value_name = "LIST", conflicts_with = "rotate", allow_hyphen_values = true)]
    angles: Option<Angles>,
    /// Cut only from edge to edge
    #[arg(long)]
    guillotine: bool,
    /// The least distance between two pieces
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    kerf: Option<String>,
    /// Kept free at both sides, the start and the end
    #[arg(long, value_name = "M", allow_negative_numbers = true)]
    margin: Option<String>,
}

impl RuleArguments {
    pub fn apply(&self, instance: &mut Instance) -> Result<()> {
        let new_width = length(instance, "--width", self.width.as_deref(), Rounding::Down)?;
        let new_kerf = length(instance, "--kerf", self.kerf.as_deref(), Rounding::Up)?;
        let new_margin = length(instance, "--margin", self.margin.as_deref(), Rounding::Up)?;
        let has_outlines = instance.has_outlines();
        let EachRule { width, kerf, margin, rotate, angles, guillotine } = instance.rules.each_mut();
        *width = new_width.unwrap_or(*width);
        *kerf = new_kerf.unwrap_or(*kerf);
        *margin = new_margin.unwrap_or(*margin);
        *guillotine |= self.guillotine;
        if self.rotate {
            *rotate = true;
            // The file's angles would come before it.
            *angles = None;
        }
        match &self.angles {
            Some(given) if has_outlines => *angles = Some(given.clone()),
            Some(given) => *rotate = turns_rectangles(given)?,
            None => {}
        }
        Ok(())
    }
}

/// Plain rectangles either lie as given, or may take a quarter turn too.
fn turns_rectangles(angles: &Angles) -> Result<bool> {
    let Some(listed) = angles.listed().filter(|listed| listed.iter().all(|angle| angle.is_square())) else {
        bail!("--angles {angles}: a job of plain rectangles allows only quarter turns");
    };
    let is_as_given = |angle: &Angle| angle.degrees() % 180.0 == 0.0;
    if !listed.iter().any(is_as_given) {
        bail!("--angles {angles}: plain rectangles cannot be made to turn; add 0, or swap their sides");
    }
    Ok(!listed.iter().all(is_as_given))
}

impl JobArguments {
    /// Parts the last file from the job, unless it is the only one.
    pub fn take_last_file(&mut self) -> Option<PathBuf> {
        if self.files.len() > 1 { self.files.pop() } else { None }
    }

    /// Refuses an output that would replace one of the job's files.
    pub fn spare(&self, outputs: &[Output]) -> Result<()> {
        self.files.iter().try_for_each(|file| outputs.iter().try_for_each(|output| output.spare(file)))
    }

    /// The job under the options' rules. It is not checked, and may lack a width.
    pub fn read(&self) -> Result<Reading> {
        let mut reading = self.reading.read(&self.files)?;
        let instance = &mut reading.instance;
        let stored = instance.rules.clone();
        self.rules.apply(instance)?;
        let rules = &instance.rules;
        instance.stated_optimum.take_if(|_| rules.width != stored.width);
        if reading.outcome.take_if(|_| *rules != stored).is_some() {
            crate::say("notice: the stored layout was made under other rules, and is left out");
        }
        Ok(reading)
    }

    pub fn check(&self, reading: Reading) -> Result<Problem> {
        if reading.instance.rules.width == Length::ZERO && self.rules.width.is_none() {
            bail!(
                "{} does not say how wide the strip is; give it with --width",
                files::job_name(&self.files)
            );
        }
        reading.into_problem().map_err(|refusal| files::job_refused(&self.files, &refusal))
    }

    pub fn load(&self) -> Result<Problem> {
        self.check(self.read()?)
    }
}

/// An option's length in the job's unit. A job without a unit takes on the one that the option names.
fn length(
    instance: &mut Instance,
    flag: &str,
    text: Option<&str>,
    rounding: Rounding,
) -> Result<Option<Length>> {
    let Some(text) = text else { return Ok(None) };
    let typed = formats::parse_length(text, instance.unit, rounding)
        .map_err(|cause| anyhow!("{flag} \"{}\" {cause}", printable(text)))?;
    if let (None, Some(unit)) = (instance.unit, typed.unit) {
        crate::say(&format!(
            "notice: the pieces name no unit, so they are read in {unit}, as {flag} is (see --units)"
        ));
        instance.unit = typed.unit;
    }
    if !typed.exact {
        crate::say(&format!("notice: {flag} was rounded to {}", typed.length));
    }
    Ok(Some(typed.length))
}
