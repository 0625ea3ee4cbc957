//! Benchmarks, and checks against published results. Those that need other people's data take its folder.

mod decoder;
mod explaining;
mod jobs;
mod nesting;
mod online;
mod packr_heights;
mod reading;
mod squeaky_wheel;
mod suite;

use clap::Parser;

#[derive(Parser)]
enum Command {
    /// Time the skyline decoder against the plain one, and from 131 to 131,000 pieces
    Decoder(decoder::Arguments),
    /// Time searches with and without the events of the teaching views
    Explaining,
    /// Print the microseconds that auto takes for one attempt on a generated job
    Attempt {
        pieces: u32,
        steps: u32,
        /// Of outlines, not rectangles
        #[arg(long)]
        outlines: bool,
    },
    /// Follow auto on many generated outlines: first layout, density, memory and the wait for a stop
    Nesting(nesting::Arguments),
    /// Time the on-line algorithms from 1,000 to 100,000 pieces
    Online,
    /// Compare with the heights that packR's own program returns
    PackrHeights(packr_heights::Arguments),
    /// Time the readers on 200,000 rows, and their refusals past the limits
    Reading,
    /// Compare with the iterations at which the squeaky wheel's paper reaches its heights
    SqueakyWheel(squeaky_wheel::Arguments),
    /// Solve every file of a folder, and report the means
    Suite(suite::Arguments),
}

fn main() -> anyhow::Result<()> {
    match Command::parse() {
        Command::Decoder(arguments) => decoder::run(&arguments),
        Command::Explaining => {
            explaining::run();
            Ok(())
        }
        Command::Attempt { pieces, steps, outlines: true } => {
            println!("{}", strippack_speed::nest_microseconds(pieces, steps));
            Ok(())
        }
        Command::Nesting(arguments) => nesting::run(&arguments),
        Command::Attempt { pieces, steps, outlines: false } => {
            println!("{}", strippack_speed::run_microseconds("auto", pieces, steps, false));
            Ok(())
        }
        Command::Online => online::run(),
        Command::PackrHeights(arguments) => packr_heights::run(&arguments),
        Command::Reading => reading::run(),
        Command::SqueakyWheel(arguments) => squeaky_wheel::run(&arguments),
        Command::Suite(arguments) => suite::run(&arguments),
    }
}
