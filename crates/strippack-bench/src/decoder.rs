//! The decoder's speed, growth and memory.

use anyhow::Result;
use strippack_speed::decode_microseconds;

const PIECES: [u32; 4] = [131, 1_310, 13_100, 131_000];
const COMPARED_AT: u32 = 200;

#[derive(clap::Args)]
pub struct Arguments {
    /// Time only this many pieces, and print only the microseconds for one layout
    #[arg(long)]
    pieces: Option<std::num::NonZeroU32>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    if let Some(pieces) = arguments.pieces {
        println!("{}", decode_microseconds(pieces.get(), true));
        return Ok(());
    }
    let [tuned, plain] = [true, false].map(|tuned| decode_microseconds(COMPARED_AT, tuned));
    println!(
        "{COMPARED_AT} pieces: {tuned:.1} µs a layout, plain {plain:.1} µs: {:.1} times as fast",
        plain / tuned
    );
    let mut previous = None;
    for pieces in PIECES {
        let time = decode_microseconds(pieces, true);
        let growth =
            previous.replace(time).map(|previous| format!(", {:.1} times the last", time / previous));
        println!("{pieces} pieces: {time:.1} µs a layout{}", growth.unwrap_or_default());
    }
    if let Some(megabytes) = peak_megabytes() {
        println!("peak memory: {megabytes:.0} MB");
    }
    Ok(())
}

/// Only Linux tells.
pub fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find(|line| line.starts_with("VmHWM"))?;
    Some(line.split_whitespace().nth(1)?.parse::<f64>().ok()? / 1024.0)
}
