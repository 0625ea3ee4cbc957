//! The no-fit sets. Each is drawn when it is first needed, over as many slices as that takes.

use std::sync::Arc;

use super::SLICE;
use super::bits::{BitRows, runs};
use super::board::Board;
use super::sums::{Canvas, Convex};
use crate::model::Point;
use crate::model::plane::{minus, signed_area, times};
use crate::polygon::convex::convex_parts;

/// Past 64 MB, all sets are dropped, and drawn again as they are needed.
const MOST_WORDS: usize = 8 << 20;
/// What a set takes besides its bits.
const OVERHEAD_WORDS: usize = 8;
/// An outline with no more vertices is never simplified.
const FEW_VERTICES: usize = 40;
/// By how many steps any other may grow.
const GIVE: f64 = 0.25;
/// Where a cell is sampled: off the lines that round coordinates make.
const SAMPLE: Point = [0.414_213_56, 0.577_350_27];
const MOST_PROBES: usize = 24;
const NOT_DRAWN: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outlines {
    Exact,
    /// Detailed ones may grow by a fraction of a step, which makes their sets much quicker to draw.
    Simplified,
}

/// The cells whose sample lies in a pose or within half a kerf of it. Two pieces that share one are too close.
pub(super) struct Core {
    pub cells: BitRows,
    /// A few of them that lie far apart, as column and row.
    pub probes: Vec<[i64; 2]>,
}

/// A set that is partly drawn.
struct Drawing {
    poses: [usize; 2],
    fixed: Vec<Convex>,
    mirrored: Vec<Convex>,
    /// Pairs of them that are on the canvas.
    painted: u64,
    canvas: Canvas,
}

pub(super) struct Sets {
    pub board: Arc<Board>,
    outlines: Outlines,
    /// For each part that is cut up so far, its convex polygons, the largest first.
    convex: Vec<Vec<Vec<Point>>>,
    /// For a moving pose and then a fixed one, their place in `drawn`. Empty for a pose that has not moved yet.
    places: Vec<Vec<u32>>,
    drawn: Vec<BitRows>,
    cores: Vec<Option<Core>>,
    words: usize,
    drawing: Option<Drawing>,
}

impl Sets {
    pub fn new(board: Arc<Board>, outlines: Outlines) -> Self {
        let places = vec![Vec::new(); board.poses.len()];
        let cores = board.poses.iter().map(|_| None).collect();
        Self {
            board,
            outlines,
            convex: Vec::new(),
            places,
            drawn: Vec::new(),
            cores,
            words: 0,
            drawing: None,
        }
    }

    /// Cuts parts into convex polygons. No set can be asked for until this says that all are.
    pub fn cut_up(&mut self, work: &mut usize) -> bool {
        for part in &self.board.parts().parts[self.convex.len()..] {
            if *work >= SLICE {
                return false;
            }
            let vertices: usize = part.shape.rings().iter().map(Vec::len).sum();
            let is_exact = self.outlines == Outlines::Exact || vertices <= FEW_VERTICES;
            let mut polygons = convex_parts(&part.shape, if is_exact { 0.0 } else { GIVE * self.board.step });
            polygons.sort_by(|a, b| signed_area(b).total_cmp(&signed_area(a)));
            self.convex.push(polygons);
            *work += 40 * vertices;
        }
        true
    }

    /// How far the preparation has come, in a sentence.
    pub fn progress(&self) -> String {
        let (parts, poses) = (self.board.poses_of.len(), self.board.poses.len() as u64);
        match self.convex.len() {
            cut if cut < parts => format!("Cutting outline {} of {parts} into convex polygons.", cut + 1),
            _ => format!("{} of up to {} no-fit sets are prepared.", self.drawn.len(), poses * poses),
        }
    }

    /// The dots on which `moving` is too close to `fixed`, or `None` if the slice is over before they are drawn.
    ///
    /// The first bit is the lowest and leftmost dot at which their spans meet: 1 − the span of `moving`.
    pub fn no_fit(&mut self, fixed: usize, moving: usize, work: &mut usize) -> Option<&BitRows> {
        let place = match self.places[moving].get(fixed) {
            Some(&place) if place != NOT_DRAWN => place as usize,
            _ => self.draw([fixed, moving], work)?,
        };
        Some(&self.drawn[place])
    }

    #[cold]
    fn draw(&mut self, poses: [usize; 2], work: &mut usize) -> Option<usize> {
        let begun = self.drawing.take().filter(|drawing| drawing.poses == poses);
        let mut drawing = begun.unwrap_or_else(|| self.begin(poses, work));
        let reach = (self.board.parts().kerf - self.board.parts().slack) / self.board.step;
        let Drawing { fixed, mirrored, painted, canvas, .. } = &mut drawing;
        let count = mirrored.len() as u64;
        while *painted < fixed.len() as u64 * count {
            let (one, other) = (&fixed[(*painted / count) as usize], &mirrored[(*painted % count) as usize]);
            *work += canvas.paint(one, other, reach);
            *painted += 1;
            if *work >= SLICE {
                self.drawing = Some(drawing);
                return None;
            }
        }
        let [fixed, moving] = poses;
        self.make_room(drawing.canvas.dots.word_count());
        if self.places[moving].is_empty() {
            self.places[moving] = vec![NOT_DRAWN; self.board.poses.len()];
            self.words += self.board.poses.len() / 2;
            *work += self.board.poses.len() / 64;
        }
        self.places[moving][fixed] = self.drawn.len() as u32;
        self.drawn.push(drawing.canvas.dots);
        Some(self.drawn.len() - 1)
    }

    /// Two pieces meet where the one, plus the other mirrored in its corner, covers the offset between them.
    fn begin(&self, poses: [usize; 2], work: &mut usize) -> Drawing {
        let [fixed_span, moving_span] = poses.map(|pose| self.board.poses[pose].span);
        let centre = moving_span.map(|span| (span - 1) as f64);
        let fixed = self.polygons(poses[0], |point| point, work);
        let mirrored = self.polygons(poses[1], |point| minus(centre, point), work);
        let canvas = Canvas::new([0, 1].map(|axis| fixed_span[axis] + moving_span[axis] - 1));
        Drawing { poses, fixed, mirrored, painted: 0, canvas }
    }

    /// The pose's convex polygons, in steps from its box's corner, and then `moved`.
    fn polygons(&self, pose: usize, moved: impl Fn(Point) -> Point, work: &mut usize) -> Vec<Convex> {
        let (board, mut ring) = (&self.board, Vec::new());
        let motion = board.part(pose).shape.motion(board.poses[pose].angle, [0.0; 2]);
        *work += board.part(pose).shape.hull().len() / 16;
        let convex = |polygon: &Vec<Point>| {
            ring.clear();
            ring.extend(polygon.iter().map(|&point| moved(times(motion(point), 1.0 / board.step))));
            *work += 2 + ring.len();
            Convex::new(&ring)
        };
        self.convex[board.poses[pose].part].iter().map(convex).collect()
    }

    pub fn core(&mut self, pose: usize, work: &mut usize) -> &Core {
        if self.cores[pose].is_none() {
            let core = self.sample(pose, work);
            self.make_room(core.cells.word_count() + 2 * core.probes.len());
            self.cores[pose] = Some(core);
        }
        self.cores[pose].as_ref().expect("it has just been sampled")
    }

    fn sample(&self, pose: usize, work: &mut usize) -> Core {
        let (parts, step, size) = (self.board.parts(), self.board.step, self.board.poses[pose].size);
        let half_kerf = parts.kerf / 2.0 / step;
        // A simplified outline can reach past its box, where no set looks.
        let cells = [0, 1].map(|axis| ((size[axis] + parts.kerf) / step - SAMPLE[axis]).ceil() as i64);
        let mut canvas = Canvas::new(cells);
        let shift = Convex::new(&[minus([half_kerf; 2], SAMPLE)]);
        for polygon in self.polygons(pose, |point| point, work) {
            *work += canvas.paint(&polygon, &shift, half_kerf - parts.slack / step);
        }
        let stretches = |row| runs(canvas.dots.row(row)).map(move |run| (run, row));
        let ends = (0..cells[1]).flat_map(stretches).flat_map(|(run, row)| {
            [run.start, (run.start + run.end) / 2, run.end - 1].map(|column| [column, row])
        });
        let ends: Vec<[i64; 2]> = ends.collect();
        // The golden ratio puts each probe far from the earlier ones.
        let probe =
            |index: usize| ends[((0.5 + index as f64 * 0.618_034).fract() * ends.len() as f64) as usize];
        Core { probes: (0..ends.len().min(MOST_PROBES)).map(probe).collect(), cells: canvas.dots }
    }

    fn make_room(&mut self, words: usize) {
        if self.words + words > MOST_WORDS {
            self.places.fill_with(Vec::new);
            self.cores.fill_with(|| None);
            self.drawn.clear();
            self.words = 0;
        }
        self.words += words + OVERHEAD_WORDS;
    }
}
