//! What the canvas shows, in floats.

use std::sync::Arc;

use super::piece_colour;
use strippack::model::{Cut, Instance, Item, Layout, Placement};
use strippack::run::Layer;
use strippack_view::viewport::{Point, Rect};

/// The ends of the shading, as in `.ramp` of the style sheet.
const PALE: [f64; 3] = [253.0, 246.0, 227.0];
const DEEP: [f64; 3] = [232.0, 104.0, 42.0];

pub struct Piece {
    pub rect: Rect,
    pub colour: [u8; 3],
    /// The same for one copy of one item in every layout of a job, so that it can glide between them.
    pub identity: usize,
    pub placement: Placement,
}

/// A labelled height.
pub struct Line {
    pub height: f64,
    pub name: &'static str,
    pub value: String,
    /// Dashed and labelled on the other side.
    pub is_bound: bool,
}

pub struct Scene {
    pub job: Arc<Instance>,
    pub pieces: Vec<Piece>,
    /// The height of strip in use. Below it, what no piece covers is waste.
    pub used: f64,
    pub lines: Vec<Line>,
    pub layers: Vec<Layer>,
    pub cuts: Vec<Cut>,
}

impl Scene {
    pub fn new(job: &Arc<Instance>, layout: &Layout) -> Self {
        let mut copies_before = 0;
        let first_copy = |item: &Item| {
            copies_before += item.quantity as usize;
            copies_before - item.quantity as usize
        };
        let mut next_copy: Vec<usize> = job.items.iter().map(first_copy).collect();
        let piece = |&placement: &Placement| {
            let Placement { item, x, y, width, height, .. } = placement;
            next_copy[item] += 1;
            let rect = Rect { x: x.to_f64(), y: y.to_f64(), width: width.to_f64(), height: height.to_f64() };
            Piece { rect, colour: piece_colour(item), identity: next_copy[item] - 1, placement }
        };
        let pieces = layout.placements.iter().map(piece).collect();
        Self {
            job: Arc::clone(job),
            pieces,
            used: layout.height.to_f64(),
            lines: Vec::new(),
            layers: Vec::new(),
            cuts: Vec::new(),
        }
    }

    /// Colours the pieces by a value each, from pale for none to deep for the largest.
    pub fn shade(&mut self, values: &[f64]) {
        let largest = values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        for (piece, value) in self.pieces.iter_mut().zip(values) {
            let mix = |channel: usize| PALE[channel] + (DEEP[channel] - PALE[channel]) * value / largest;
            piece.colour = [0, 1, 2].map(|channel| mix(channel) as u8);
        }
    }

    pub fn width(&self) -> f64 {
        self.job.rules.width.to_f64()
    }

    /// The greatest height at which anything is drawn.
    pub fn top(&self) -> f64 {
        self.lines.iter().map(|line| line.height).fold(self.used, f64::max)
    }

    pub fn piece_at(&self, point: Point, shown: usize) -> Option<usize> {
        self.pieces.iter().take(shown).position(|piece| piece.rect.contains(point))
    }
}
