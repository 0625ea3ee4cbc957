//! `strippack study`

mod instances;
mod journal;
mod pool;
mod text;

use std::collections::BTreeSet;
use std::num::{NonZeroU32, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use strippack::model::printable;
use strippack::study::{Plan, Report, Source, Study, StudyPreset, View};

use crate::files;
use journal::Journal;

#[derive(clap::Args)]
pub struct Arguments {
    /// The study file
    #[arg(value_name = "STUDY.json", required_unless_present = "preset", conflicts_with = "preset")]
    file: Option<PathBuf>,
    /// A published design in place of a file: online or ich-ch
    #[arg(long, value_name = "NAME")]
    preset: Option<String>,
    /// Files or folders of jobs, in place of the study's own
    #[arg(long, value_name = "PATH", num_args = 1..)]
    instances: Vec<String>,
    /// Where each result is appended; runs that it holds are not repeated [default: STUDY.results.csv]
    #[arg(long, short, value_name = "FILE.csv")]
    output: Option<PathBuf>,
    /// Run only the Ith of N parts, counted from 1
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<(u32, NonZeroU32)>,
    /// How many runs at once [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Report on this arrival order alone [default: the mean over all]
    #[arg(long, value_name = "ORDER", conflicts_with_all = ["json", "shard"])]
    arrival: Option<String>,
    /// Print every report in full, as JSON
    #[arg(long, conflicts_with = "shard")]
    json: bool,
    /// Print the study file, to edit, and run nothing
    #[arg(long)]
    print: bool,
}

fn shard(text: &str) -> Result<(u32, NonZeroU32)> {
    let parse = || {
        let (index, count) = text.split_once('/')?;
        let (index, count): (u32, NonZeroU32) = (index.parse().ok()?, count.parse().ok()?);
        (1..=count.get()).contains(&index).then_some((index, count))
    };
    parse().context("it must have the form I/N, with I from 1 to N")
}

impl Arguments {
    /// The study, and the folder that its paths start from.
    fn study(&self) -> Result<(Study, &Path)> {
        let (mut study, mut folder) = match &self.file {
            Some(path) => (
                Study::read(&files::read(path)?).map_err(|refusal| files::refused(path, &refusal))?,
                files::folder(path),
            ),
            None => (StudyPreset::find(self.preset.as_deref().unwrap_or_default())?.study(), Path::new("")),
        };
        if !self.instances.is_empty() {
            (study.instances, folder) =
                (self.instances.iter().cloned().map(Source::File).collect(), Path::new(""));
        }
        Ok((study, folder))
    }

    fn results(&self) -> PathBuf {
        let name = self.file.as_deref().filter(|&path| path != "-");
        let name = name.unwrap_or(Path::new(self.preset.as_deref().unwrap_or("study")));
        let part = self.shard.map(|(index, count)| format!("-{index}-of-{count}")).unwrap_or_default();
        self.output.clone().unwrap_or_else(|| name.with_extension(format!("results{part}.csv")))
    }
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let (study, folder) = arguments.study()?;
    if arguments.print {
        crate::print(&study.write())?;
        return Ok(ExitCode::SUCCESS);
    }
    if let Some(arrival) = arguments.arrival.as_ref().filter(|&arrival| !study.arrivals.contains(arrival)) {
        bail!("the study has no arrival order \"{}\"", printable(arrival));
    }
    let plan = Plan::new(&study, |name| instances::open(&folder.join(name)))?;
    let path = arguments.results();
    let (mut journal, mut records) = Journal::open(&path, &plan)?;
    let done: BTreeSet<u32> = records.iter().map(|record| record.trial).collect();
    let is_ours = |&number: &u32| {
        arguments.shard.is_none_or(|(index, count)| plan.shard_of(number, count) + 1 == index)
    };
    let missing: Vec<u32> =
        (0..plan.trial_count()).filter(is_ours).filter(|number| !done.contains(number)).collect();
    crate::say(&format!(
        "{} to do; {} holds {} already",
        text::counted(missing.len(), "run"),
        files::name(&path),
        done.len()
    ));

    let threads =
        arguments.threads.or(std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    pool::run(&plan, &missing, threads, |record| {
        records.push(record);
        journal.append(&plan, &record)
    })?;
    // A part holds no instance with all its results.
    if arguments.shard.is_some() {
        return Ok(ExitCode::SUCCESS);
    }
    let report = |view: &View| Report::new(&plan, &records, view);
    crate::print(&match arguments.json {
        true => serde_json::to_string(&plan.views().iter().map(report).collect::<Vec<_>>())? + "\n",
        false => {
            let pooled = plan.views().into_iter().filter(|view| view.arrival.is_none());
            let shown = pooled.map(|mut view| {
                view.arrival.clone_from(&arguments.arrival);
                text::report(&study.name, &report(&view))
            });
            shown.collect::<Vec<_>>().join("\n")
        }
    })?;
    Ok(ExitCode::SUCCESS)
}
