//! Whatever is done to a file, its reader answers with a sound job or a cause.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use strippack::formats;

use super::{dxf, model_with, nesting, page, plate};
use crate::check_damaged;

const NUMBERS: [&str; 12] =
    ["0", "-1", "1", "2", "0.5", "360", "1e-300", "1e-9", "999999999", "1e308", "NaN", ""];

fn samples() -> [Vec<u8>; 5] {
    let svg = page(
        "<style>.a { stroke: red }</style><symbol id='s' viewBox='0 0 4 4'><ellipse rx='2' ry='1'/></symbol>
         <g transform='matrix(1 0 0 1 5 5) rotate(30)'><path class='a' d='M0 0h60a20 25 10 0 1 0 40C40 50 20 30 0 40z m9 9q5 9 9 0z'/></g>
         <use href='#s' x='200' width='20' height='20'/><rect x='300' width='30' height='20' rx='4'/><text x='305' y='9'>A</text>
         <polyline points='0,200 50,200 50,250'/><line x1='50' y1='250' y2='200'/>",
    );
    let dxf = model_with(
        "0 LAYER 2 Cut 62 1",
        &format!("0 BLOCK 2 B 10 1 20 1 {} 0 CIRCLE 10 4 20 4 40 2 0 ENDBLK", plate([0, 0, 9, 8], "8 Cut")),
        "0 INSERT 2 B 10 100 20 0 41 2 42 1 50 30 0 ARC 10 0 20 0 40 20 50 180 51 0 \
         0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 2 41 1 10 -20 20 0 10 0 20 30 10 20 20 0 \
         0 SPLINE 70 1 11 200 21 0 11 220 21 0 11 210 21 20 0 ELLIPSE 10 300 20 0 11 9 21 9 40 0.5 \
         0 LWPOLYLINE 70 1 10 400 20 0 42 0.5 10 420 20 0 10 410 20 20 0 MTEXT 10 410 20 5 1 {\\H2;A}",
    );
    [svg.into(), dxf.into(), dxf::binary(true), nesting::JAGUA.into(), nesting::esicup().into()]
}

/// Most changes replace a number, as the file then still parses and reaches the geometry.
fn damage(file: &mut Vec<u8>, (kind, at, number, byte): (u8, Index, &str, u8)) {
    let is_digit = |at: usize| file.get(at).is_some_and(u8::is_ascii_digit);
    let starts: Vec<usize> = (1..file.len()).filter(|&at| is_digit(at) && !is_digit(at - 1)).collect();
    let place = at.index(file.len());
    let stretch = place..file.len().min(place + usize::from(byte % 32));
    match kind {
        0 => file[place] = byte,
        1 => drop(file.splice(stretch, [byte])),
        2 => drop(file.splice(place..place, file[stretch].to_vec())),
        // The binary DXF has no digits. Its one length is a radius, as eight bytes.
        _ if starts.is_empty() => {
            let radius = file.windows(8).position(|bytes| bytes == 12.5_f64.to_le_bytes());
            match (radius, number.parse::<f64>()) {
                (Some(at), Ok(wild)) => file[at..at + 8].copy_from_slice(&wild.to_le_bytes()),
                _ => file.truncate(place + 1),
            }
        }
        _ => {
            let start = *at.get(&starts);
            let end = (start..).find(|&at| !is_digit(at)).unwrap();
            file.splice(start..end, number.bytes());
        }
    }
}

#[test]
fn no_damage_makes_a_reader_panic() {
    for sample in samples() {
        let change = (0..16_u8, any::<Index>(), select(&NUMBERS), any::<u8>());
        check_damaged(400, prop::collection::vec(change, 1..4), |changes| {
            let mut file = sample.clone();
            changes.iter().for_each(|&change| damage(&mut file, change));
            let reading = formats::read(&file, "");
            match &reading {
                Ok(reading) => {
                    for shape in reading.instance.items.iter().flat_map(|item| &item.shape) {
                        let is_sound = shape.area() > 0.0 && shape.area().is_finite();
                        prop_assert!(is_sound, "{}", String::from_utf8_lossy(&file));
                    }
                }
                Err(refusal) => prop_assert!(!refusal.to_string().is_empty()),
            }
            Ok(reading.is_ok())
        });
    }
}

#[test]
fn the_samples_are_whole_before_the_damage() {
    assert_eq!(samples().map(|file| super::open(file).job.items.len()), [4, 5, 1, 2, 2]);
}
