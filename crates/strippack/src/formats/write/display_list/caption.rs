//! Fits lines of text into a box, level or turned.

use crate::formats::write::notation::Notation;
use crate::formats::write::one_line;
use crate::model::{Instance, Point};

// These are in font sizes.
/// The distance between two baselines.
const LEADING: f64 = 1.25;
/// How far below the middle of a line its baseline lies.
const BASELINE_DROP: f64 = 0.35;
/// The width of an average letter, with some to spare.
const ADVANCE: f64 = 0.61;
/// Kept free along the lines, and across them.
const PADDING: [f64; 2] = [0.6, 0.2];

/// From here on come the East Asian scripts, whose letters are as wide as they are high.
const FIRST_WIDE_LETTER: char = '\u{2E80}';
/// Upright text is harder to read, so it has to be this many times as large as level text to be chosen.
pub(super) const TURNING_GAIN: f64 = 1.4;
/// In letters.
const LONGEST_LABEL: usize = 40;
const LONGEST_SHORT_NAME: usize = 4;

/// A box that text may fill.
#[derive(Clone, Copy)]
pub struct Room {
    pub middle: Point,
    pub size: Point,
}

/// In the drawing's own units.
#[derive(Clone, Copy)]
pub struct FontSizes {
    pub least: f64,
    pub greatest: f64,
}

impl FontSizes {
    /// Whether a line of the least size fits across the room's short side.
    pub(super) fn may_fit(self, room: Room) -> bool {
        room.size[0].min(room.size[1]) >= LEADING * self.least
    }
}

/// Text that has found its place and size, in the drawing's own units.
pub struct Caption {
    lines: Vec<String>,
    pub middle: Point,
    pub font_size: f64,
    /// It reads from bottom to top.
    pub is_turned: bool,
}

impl Caption {
    /// These very lines, as large as fits.
    pub(super) fn fit(lines: &[&str], room: Room, sizes: FontSizes) -> Option<Self> {
        let long = lines.iter().map(|line| line_length(line)).fold(0.0, f64::max) + PADDING[0];
        let high = LEADING * lines.len() as f64 + PADDING[1];
        let largest_in = |along: f64, across: f64| (along / long).min(across / high).min(sizes.greatest);
        let [width, height] = room.size;
        let level = largest_in(width, height);
        let turned = largest_in(height, width);
        let is_turned = turned > level && (level < sizes.least || turned > TURNING_GAIN * level);
        let font_size = if is_turned { turned } else { level };
        let is_legible = font_size >= sizes.least && font_size > 0.0;
        if !is_legible {
            return None;
        }
        let lines = lines.iter().map(|&line| line.to_owned()).collect();
        Some(Self { lines, middle: room.middle, font_size, is_turned })
    }

    /// Each line, and how far below the middle its baseline lies.
    pub fn baselines(&self) -> impl Iterator<Item = (&str, f64)> {
        let first = BASELINE_DROP - LEADING * (self.lines.len() - 1) as f64 / 2.0;
        let drop = move |index: usize| (first + LEADING * index as f64) * self.font_size;
        self.lines.iter().enumerate().map(move |(index, line)| (line.as_str(), drop(index)))
    }
}

/// In font sizes. It is an estimate, since the program that shows a drawing picks the font.
fn line_length(line: &str) -> f64 {
    line.chars().map(|letter| if letter >= FIRST_WIDE_LETTER { 1.0 } else { ADVANCE }).sum()
}

/// What to call a piece in full and in short.
pub struct Names {
    pub full: String,
    pub short: String,
    /// For its size.
    pub notation: Notation,
}

impl Names {
    /// The label, and where there is no room for it, the item's number.
    pub fn of(instance: &Instance, item: usize) -> Self {
        let label = one_line(&instance.item_name(item));
        // A label that is a number stays, or another number would stand for it.
        let short = if label.chars().count() <= LONGEST_SHORT_NAME || label.parse::<u64>().is_ok() {
            label.clone()
        } else {
            (item + 1).to_string()
        };
        let full = match label.char_indices().nth(LONGEST_LABEL) {
            Some((end, _)) => format!("{}…", &label[..end]),
            None => label,
        };
        Self { full, short, notation: Notation::Decimals }
    }
}
