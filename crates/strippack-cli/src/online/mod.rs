//! `strippack online`

mod lines;
mod piece;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use strippack::catalog::Algorithm;
use strippack::formats::layout_json;
use strippack::model::{Instance, Layout, Unit, printable, verify};
use strippack::online::{Packer, advise};
use strippack::run::{Config, Outcome};

use crate::job::RuleArguments;
use crate::{reading, solve};

#[derive(clap::Args)]
#[command(mut_arg("width", |width| width.required(true).help("The strip's width: 1220, 122cm or \"48 1/2 in\"")))]
#[command(
    after_help = "Each line of standard input is a piece: `300 762.5`, `300,762.5,Shelf` or `4 @ 300 x 762.5 Shelf`.\n\
    Each piece is answered at once by a line of JSON, and a line that is refused by one with \"error\"."
)]
pub struct Arguments {
    /// One of the on-line algorithms that `strippack algorithms` lists
    #[arg(long, short, value_name = "NAME", default_value = "mffl")]
    algorithm: String,
    /// Set a parameter of the algorithm
    #[arg(long, value_name = "KEY=VALUE", value_parser = solve::key_and_value)]
    set: Vec<(String, String)>,
    /// The unit of bare numbers and of the answers: mm, cm, m, in or ft
    #[arg(long, value_name = "U", value_parser = reading::unit)]
    units: Option<Unit>,
    #[command(flatten)]
    rules: RuleArguments,
}

/// The strip, and all that lies on it.
struct Line {
    packer: Packer,
    job: Instance,
    layout: Layout,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let (mut job, mut config) = (Instance::default(), Config::new(&arguments.algorithm));
    job.unit = arguments.units;
    arguments.rules.apply(&mut job)?;
    config.settings.extend(arguments.set.iter().cloned());
    let mut line = Line { packer: Packer::new(&job.rules, &config)?, job, layout: Layout::default() };

    let (mut input, mut output, mut refused) =
        (lines::Lines::new(std::io::stdin().lock()), std::io::stdout().lock(), 0);
    for number in 1_u64.. {
        let Some(text) = input.read().context("cannot read standard input")? else { break };
        let answer = text.and_then(|text| line.answer(&text, number)).unwrap_or_else(|error| {
            let cause = printable(&format!("{error:#}"));
            crate::say(&format!("line {number}: {cause}"));
            refused += 1;
            format!("{{\"line\":{number},\"error\":{}}}\n", serde_json::Value::from(cause))
        });
        match output.write_all(answer.as_bytes()).and_then(|()| output.flush()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => break,
            written => written.context("cannot write the output")?,
        }
    }
    line.close()?;
    ensure!(refused == 0, "{refused} of the lines could not be placed");
    Ok(ExitCode::SUCCESS)
}

impl Line {
    fn answer(&mut self, text: &str, number: u64) -> Result<String> {
        let (text, mut answer) = (text.trim_start_matches('\u{FEFF}').trim(), String::new());
        if piece::is_blank(text) {
            return Ok(answer);
        }
        let item = piece::read(text, self.job.unit, number)?;
        for _ in 0..item.quantity {
            let mut placed = self.packer.place(&item)?;
            placed.item = self.job.items.len();
            answer += &layout_json::answer(number, &item, &placed, self.packer.height());
            self.layout.placements.push(placed);
        }
        self.job.items.push(item);
        Ok(answer)
    }

    fn close(mut self) -> Result<()> {
        let (count, height) = (self.layout.placements.len(), self.packer.height());
        if count > 0 {
            self.layout.height = height;
            verify(&self.job, &self.layout).context("the layout is invalid, which is a bug")?;
            crate::say(&format!(
                "{count} placed: height {height}, waste {:.2}%",
                100.0 * self.job.waste(height)
            ));
        }
        Ok(())
    }
}

/// The rows that an on-line algorithm adds to the summary of `solve`.
pub fn summary(instance: &Instance, algorithm: &Algorithm, outcome: &Outcome) -> String {
    if !algorithm.is_online() {
        return String::new();
    }
    let (advice, unit) = (advise(instance), instance.unit_suffix());
    let shelves = outcome.shelf_height.filter(|&height| height != outcome.layout.height);
    let mut rows = vec![
        ("Shelf height", shelves.map(|height| format!("{height}{unit} (the last shelf in full)"))),
        ("Advice", Some(advice.basis)),
    ];
    rows.extend(advice.classes.into_iter().map(|class| ("", Some(class.text))));
    crate::table(&rows)
}
