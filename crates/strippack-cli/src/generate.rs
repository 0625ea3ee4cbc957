//! `strippack generate`

use std::process::ExitCode;

use anyhow::{Result, bail};
use strippack::formats::{Export, Subject};
use strippack::generate::{self, GENERATORS, Generator};

use crate::output::{self, Output};
use crate::{convert, files, solve};

#[derive(clap::Args)]
pub struct Arguments {
    /// The family of jobs; without it, all are listed with their parameters
    name: Option<String>,
    /// Set a parameter of the generator
    #[arg(long, value_name = "KEY=VALUE", value_parser = solve::key_and_value, requires = "name")]
    set: Vec<(String, String)>,
    /// Where the random numbers start
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write the job as .csv (packR), .cutlist.csv or .project.json [default: packR CSV on standard output]
    #[arg(long, short, value_name = "FILE", value_parser = Output::parser(), requires = "name")]
    output: Vec<Output>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let Some(name) = &arguments.name else {
        crate::print(&GENERATORS.iter().map(|generator| describe(generator)).collect::<Vec<_>>().join("\n"))?;
        return Ok(ExitCode::SUCCESS);
    };
    let made = generate::find(name)?.generate(&arguments.set.iter().cloned().collect(), arguments.seed)?;
    if arguments.output.is_empty() {
        crate::print(&String::from_utf8(Export::Packr.write(&Subject::new(&made.instance, None))?)?)?;
        return Ok(ExitCode::SUCCESS);
    }
    let mut outputs = arguments.output.clone();
    for output in outputs.iter_mut().filter(|output| output.kind == Export::LayoutCsv) {
        output.kind = Export::Packr;
    }
    if let Some(output) = outputs.iter().find(|output| output.kind.needs_layout()) {
        let name = files::name(&output.path);
        bail!("{name} would hold a layout; a job is written as .csv, .cutlist.csv or .project.json");
    }
    let printed = crate::print(&convert::summary(&made.instance));
    output::write_all(&outputs, |_| Subject::new(&made.instance, None))?;
    printed?;
    Ok(ExitCode::SUCCESS)
}

fn describe(generator: &Generator) -> String {
    let optimum = if generator.knows_optimum { "known" } else { "not known" };
    let mut lines = vec![
        format!("{}: {}", generator.name, generator.summary),
        format!("  After {}. The optimum is {optimum}.", generator.citation),
    ];
    for parameter in generator.parameters {
        let setting = format!("{}={}", parameter.key, parameter.default);
        lines.push(format!("  --set {setting:<16} {} Takes {}.", parameter.help, parameter.accepts()));
    }
    lines.join("\n") + "\n"
}
