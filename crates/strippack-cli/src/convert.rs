//! `strippack convert`

use std::process::ExitCode;

use anyhow::Result;
use strippack::formats::Subject;
use strippack::model::{Instance, Length, Spread, Summary, printable};

use crate::job::JobArguments;
use crate::output::{self, Output};

#[derive(clap::Args)]
#[command(after_help = output::kinds())]
pub struct Arguments {
    /// Write the job, or a project's layout, to a file
    #[arg(long, short, value_name = "FILE", value_parser = Output::parser())]
    output: Vec<Output>,
    #[command(flatten)]
    job: JobArguments,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    arguments.job.spare(&arguments.output)?;
    let reading = arguments.job.read()?;
    if reading.instance.rules.width != Length::ZERO {
        arguments.job.check(reading.clone())?;
    }
    let listed = if reading.instance.has_outlines() { parts(&reading.instance) } else { String::new() };
    let printed = crate::print(&(summary(&reading.instance) + &listed));
    let mut subject = Subject::new(&reading.instance, reading.outcome.as_ref());
    subject.config = reading.config.as_ref();
    output::write_all(&arguments.output, |_| subject)?;
    printed?;
    Ok(ExitCode::SUCCESS)
}

pub fn summary(instance: &Instance) -> String {
    let unit = instance.unit_suffix();
    let summary = Summary::of(instance);
    let spread = |side: Spread| {
        let named = [
            ("min", side.min),
            ("Q1", side.lower_quartile),
            ("median", side.median),
            ("mean", side.mean),
            ("Q3", side.upper_quartile),
            ("max", side.max),
        ];
        named.map(|(name, value)| format!("{name} {}", (value * 1e4).round() / 1e4)).join(", ") + &unit
    };
    let width = Some(instance.rules.width).filter(|&width| width != Length::ZERO);
    crate::table(&[
        ("Job", Some(printable(&instance.name)).filter(|name| !name.is_empty())),
        ("Pieces", Some(instance.piece_count().to_string())),
        ("Strip width", width.map(|width| format!("{width}{unit}"))),
        ("Known optimum", instance.known_optimum().map(|optimum| format!("{optimum}{unit}"))),
        ("Widths", summary.map(|summary| spread(summary.widths))),
        ("Lengths", summary.map(|summary| spread(summary.heights))),
    ])
}

/// Each part with its size, so that a wrong scale shows before anything is nested.
fn parts(instance: &Instance) -> String {
    let mut text = format!(
        "\n{:>6} {:>10} {:>10} {:>5} {:>5}  {:<12} Part\n",
        "Copies", "Width", "Length", "Holes", "Marks", "Angles"
    );
    for (index, item) in instance.items.iter().enumerate() {
        let [width, height] = [item.width, item.height].map(|side| (side.to_f64() * 1e4).round() / 1e4);
        let (holes, marks) =
            item.shape.as_ref().map_or((0, 0), |shape| (shape.holes().len(), shape.marks().len()));
        let (angles, name) = (item.allowed_angles(&instance.rules), printable(&instance.item_name(index)));
        text += &format!(
            "{:>6} {width:>10} {height:>10} {holes:>5} {marks:>5}  {angles:<12} {name}\n",
            item.quantity
        );
    }
    text
}
