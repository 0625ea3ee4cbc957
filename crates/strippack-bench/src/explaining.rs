//! What the events of the teaching views cost a search, beside a decoder loop that has none.

use strippack_speed::{decode_microseconds, run_microseconds};

const PIECES: u32 = 200;

pub fn run() {
    println!("{PIECES} pieces. The decoder alone: {:.1} µs a layout", decode_microseconds(PIECES, true));
    for (algorithm, steps) in [("ga", 200), ("sa", 30), ("swo", 100)] {
        let [off, on] = [false, true].map(|explains| run_microseconds(algorithm, PIECES, steps, explains));
        println!("{algorithm}: {off:.1} µs with events off, {on:.1} µs with them on");
    }
}
