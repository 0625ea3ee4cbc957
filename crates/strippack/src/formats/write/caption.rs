//! Fits a piece's name and size inside it, for every drawing.

use super::notation::Notation;
use crate::model::{Instance, Placement};

/// The distance between two baselines, in font sizes.
const LEADING: f64 = 1.25;
/// The width of an average letter, with some to spare, in font sizes.
const ADVANCE: f64 = 0.61;
const LONGEST_LABEL: usize = 40;

pub(super) struct Caption {
    lines: Vec<String>,
    pub font_size: f64,
    /// It reads from bottom to top.
    pub is_turned: bool,
}

impl Caption {
    /// Each line, and how far below the piece's middle its baseline lies.
    pub fn baselines(&self) -> impl Iterator<Item = (&str, f64)> {
        let first = 0.35 - LEADING * (self.lines.len() - 1) as f64 / 2.0;
        self.lines
            .iter()
            .enumerate()
            .map(move |(index, line)| (line.as_str(), (first + LEADING * index as f64) * self.font_size))
    }
}

/// A label on one line, without control characters or the two that XML forbids.
pub(super) fn one_line(label: &str) -> String {
    label.replace(|letter: char| letter.is_control() || matches!(letter, '\u{FFFE}' | '\u{FFFF}'), " ")
}

/// What to call a piece in full and in short.
pub(super) struct Names {
    pub full: String,
    pub short: String,
    /// For its size.
    pub notation: Notation,
}

impl Names {
    /// The label, and where there is no room for it, the item's number.
    pub fn of(instance: &Instance, item: usize) -> Self {
        let label = one_line(&instance.item_name(item));
        let short = if label.chars().count() <= 4 || label.parse::<u64>().is_ok() {
            label.clone()
        } else {
            (item + 1).to_string()
        };
        let cut = label.char_indices().nth(LONGEST_LABEL).map(|(end, _)| format!("{}…", &label[..end]));
        Self { full: cut.unwrap_or(label), short, notation: Notation::Decimals }
    }
}

/// The fullest caption that fits `room`, in a font size within `sizes`, the least and the greatest.
pub(super) fn fit(names: &Names, placed: &Placement, room: [f64; 2], sizes: [f64; 2]) -> Option<Caption> {
    if room[0].min(room[1]) < LEADING * sizes[0] {
        return None;
    }
    let size = format!("{} × {}", names.notation.show(placed.width), names.notation.show(placed.height));
    let (full, short) = (names.full.as_str(), names.short.as_str());
    let (full_row, short_row) = (format!("{full} · {size}"), format!("{short} · {size}"));
    let choices: [&[&str]; 6] =
        [&[full, &size], &[&full_row], &[short, &size], &[&short_row], &[full], &[short]];
    choices.into_iter().find_map(|lines| fit_lines(lines, room, sizes))
}

/// These very lines, as large as fits.
pub(super) fn fit_lines(lines: &[&str], room: [f64; 2], sizes: [f64; 2]) -> Option<Caption> {
    let ems = |line: &&str| {
        line.chars().map(|letter| if letter >= '\u{2E80}' { 1.0 } else { ADVANCE }).sum::<f64>()
    };
    let (long, high) = (lines.iter().map(ems).fold(0.0, f64::max) + 0.6, LEADING * lines.len() as f64 + 0.2);
    let [level, turned] =
        [room, [room[1], room[0]]].map(|[across, up]| (across / long).min(up / high).min(sizes[1]));
    let is_turned = turned > level && (level < sizes[0] || turned > 1.4 * level);
    let font_size = if is_turned { turned } else { level };
    (font_size >= sizes[0] && font_size > 0.0).then(|| Caption {
        lines: lines.iter().map(|&line| line.to_owned()).collect(),
        font_size,
        is_turned,
    })
}

/// The font sizes for a drawing at true scale, which can be zoomed.
pub(super) fn true_scale_sizes(instance: &Instance, placed: &Placement) -> [f64; 2] {
    let greatest = instance.rules.width.to_f64() / 45.0;
    [(placed.width.min(placed.height).to_f64() / 10.0).min(greatest / 2.0), greatest]
}

/// A float for a drawing, to seven digits.
pub(super) fn rounded(value: f64) -> f64 {
    format!("{value:.6e}").parse().unwrap_or(value)
}
