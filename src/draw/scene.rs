//! What the canvas shows, in floats.

use std::sync::Arc;

use strippack::explain::{Dots, Grid};
use strippack::formats::piece_colour;
use strippack::model::{Cut, Instance, Item, Layout, Length, Placement};
use strippack::run::Layer;
use strippack_view::figures::Lengths;
use strippack_view::gallery::Gallery;
use strippack_view::outline::Pose;
use strippack_view::viewport::{Point, Rect};

const GALLERY_ASPECT: f64 = 1.5;
/// The ends of the shading, as in `.ramp` of the style sheet.
const PALE: [f64; 3] = [253.0, 246.0, 227.0];
const DEEP: [f64; 3] = [232.0, 104.0, 42.0];

pub struct ScenePiece {
    pub rect: Rect,
    pub colour: [u8; 3],
    /// The same for one copy of one item in every layout of a job, so that it can glide between them.
    pub identity: usize,
    pub placement: Placement,
    /// `None` for a piece that fills `rect`.
    pub pose: Option<Box<Pose>>,
    /// Or breaks another rule.
    pub overlaps: bool,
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
    pub pieces: Vec<ScenePiece>,
    pub has_outlines: bool,
    pub lengths: Lengths,
    /// The strip ends at `used` by decree, and the pieces are still being pushed apart.
    pub is_trial: bool,
    /// False for pieces that are only set out to be looked at.
    pub has_strip: bool,
    width: f64,
    /// The height of strip in use. Below it, what no piece covers is waste.
    pub used: f64,
    pub lines: Vec<Line>,
    pub layers: Vec<Layer>,
    pub cuts: Vec<Cut>,
    pub grid: Option<Grid>,
    /// Where the last piece could have gone.
    pub next: Option<Dots>,
}

impl Scene {
    pub fn new(job: &Arc<Instance>, layout: &Layout) -> Self {
        let rect = |placed: &Placement| {
            let [x, y, width, height] = [placed.x, placed.y, placed.width, placed.height].map(Length::to_f64);
            Rect { x, y, width, height }
        };
        let pieces = layout.placements.iter().map(|placed| (*placed, rect(placed)));
        Self { has_strip: true, ..Self::of(job, pieces, (job.rules.width.to_f64(), layout.height.to_f64())) }
    }

    /// Every copy of these items, in rows.
    pub fn gallery(job: &Arc<Instance>, items: &[usize]) -> Self {
        let copies = items.iter().flat_map(|&index| {
            let item = &job.items[index];
            let loose = Placement::new(index, (Length::ZERO, Length::ZERO), (item.width, item.height), false);
            std::iter::repeat_n((loose, (item.width.to_f64(), item.height.to_f64())), item.quantity as usize)
        });
        let (loose, sizes): (Vec<Placement>, Vec<Point>) = copies.unzip();
        let Gallery { rects, size } = Gallery::new(&sizes, GALLERY_ASPECT);
        // An empty picture still needs a scale to draw a piece at.
        let blank = if job.rules.width > Length::ZERO { job.rules.width.to_f64() } else { 100.0 };
        Self::of(
            job,
            loose.into_iter().zip(rects),
            if size.0 > 0.0 { size } else { (blank, blank / GALLERY_ASPECT) },
        )
    }

    fn of(
        job: &Arc<Instance>,
        pieces: impl Iterator<Item = (Placement, Rect)>,
        (width, used): Point,
    ) -> Self {
        let mut copies_before = 0;
        let first_copy = |item: &Item| {
            copies_before += item.quantity as usize;
            copies_before - item.quantity as usize
        };
        let mut next_copy: Vec<usize> = job.items.iter().map(first_copy).collect();
        let has_outlines = job.has_outlines();
        let piece = |(placement, rect): (Placement, Rect)| {
            next_copy[placement.item] += 1;
            ScenePiece {
                rect,
                colour: piece_colour(placement.item),
                identity: next_copy[placement.item] - 1,
                placement,
                pose: has_outlines.then(|| Pose::of(job, &placement)).flatten().map(Box::new),
                overlaps: false,
            }
        };
        let (job, pieces) = (Arc::clone(job), pieces.map(piece).collect());
        Self {
            lengths: Lengths::of(&job),
            job,
            pieces,
            has_outlines,
            is_trial: false,
            has_strip: false,
            width,
            used,
            lines: Vec::new(),
            layers: Vec::new(),
            cuts: Vec::new(),
            grid: None,
            next: None,
        }
    }

    /// For a job that is shown in another unit than its own. It comes before [`Self::with_lines`].
    pub fn measured_in(self, lengths: Lengths) -> Self {
        Self { lengths, ..self }
    }

    /// Adds a lower bound and a height, each with its name.
    pub fn with_lines(self, bound: (&'static str, Length), height: (&'static str, Length)) -> Self {
        let line = |((name, at), is_bound): ((_, Length), _)| Line {
            height: at.to_f64(),
            name,
            value: self.lengths.show(at),
            is_bound,
        };
        Self { lines: [(bound, true), (height, false)].map(line).into(), ..self }
    }

    /// Colours the pieces by a value each, from pale for none to deep for the largest.
    pub fn shade(&mut self, values: &[f64]) {
        let largest = values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        for (piece, value) in self.pieces.iter_mut().zip(values) {
            let mix = |channel: usize| PALE[channel] + (DEEP[channel] - PALE[channel]) * value / largest;
            piece.colour = [0, 1, 2].map(|channel| mix(channel) as u8);
        }
    }

    /// Makes this a search's work in progress, with how far each piece overlaps others.
    pub fn mark_overlaps(&mut self, overlaps: &[f64]) {
        self.is_trial = true;
        self.pieces.iter_mut().zip(overlaps).for_each(|(piece, &overlap)| piece.overlaps = overlap > 0.0);
    }

    /// Marks the pieces that break a rule.
    pub fn mark_faults(&mut self, is_at_fault: &[bool]) {
        self.pieces
            .iter_mut()
            .zip(is_at_fault)
            .for_each(|(piece, &is_at_fault)| piece.overlaps = is_at_fault);
    }

    pub fn used_height(&self) -> String {
        self.lengths.show(Length::nearest(self.used))
    }

    pub fn width(&self) -> f64 {
        self.width
    }

    /// The greatest height at which anything is drawn.
    pub fn top(&self) -> f64 {
        self.lines.iter().map(|line| line.height).fold(self.used, f64::max)
    }

    pub fn piece_at(&self, point: Point, shown: usize) -> Option<usize> {
        let is_hit = |ScenePiece { rect, pose, .. }: &ScenePiece| {
            rect.contains(point) && pose.as_ref().is_none_or(|pose| pose.covers(rect, point))
        };
        self.pieces.iter().take(shown).position(is_hit)
    }
}
