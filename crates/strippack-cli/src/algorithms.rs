//! `strippack algorithms`

use std::process::ExitCode;

use anyhow::Result;
use strippack::catalog::{self, ALGORITHMS, Algorithm};

#[derive(clap::Args)]
pub struct Arguments {
    /// The algorithm to describe; without it, all are listed
    name: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let lines = match &arguments.name {
        Some(name) => describe(catalog::find(name)?),
        None => list(),
    };
    crate::print(&(lines.join("\n") + "\n"))?;
    Ok(ExitCode::SUCCESS)
}

fn list() -> Vec<String> {
    let mut lines = Vec::new();
    for family in ALGORITHMS.chunk_by(|a, b| a.family == b.family) {
        lines.push(family[0].family.name().to_owned());
        lines.extend(
            family.iter().map(|each| format!("  {:<10} {}. {}", each.name, each.title, each.summary)),
        );
        lines.push(String::new());
    }
    lines.push("`strippack algorithms NAME` shows an algorithm's parameters and source.".to_owned());
    lines
}

fn describe(algorithm: &Algorithm) -> Vec<String> {
    let limit = algorithm.usual_steps.map(|steps| format!("; with no limit given, a run takes {steps}"));
    let mut lines = vec![
        format!("{}: {}", algorithm.name, algorithm.title),
        algorithm.summary.to_owned(),
        format!("Source: {}.", algorithm.citation),
        format!("Its steps are {}{}.", algorithm.step.many, limit.unwrap_or_default()),
    ];
    for parameter in algorithm.parameters {
        let when = parameter.only_when.map(|(key, value)| format!(" Only with {key}={value}."));
        lines.push(format!("\n--set {}={}", parameter.key, parameter.default));
        lines.push(format!("    {}. {}{}", parameter.label, parameter.help, when.unwrap_or_default()));
        lines.push(format!("    Takes {}.", parameter.accepts()));
    }
    for preset in algorithm.presets {
        let settings: Vec<String> =
            preset.settings.iter().map(|(key, value)| format!("{key}={value}")).collect();
        lines.push(format!("\n--preset {}", preset.name));
        lines.push(format!(
            "    {}: {} {}, {}",
            preset.label,
            preset.steps,
            algorithm.step.many,
            settings.join(" ")
        ));
    }
    lines
}
