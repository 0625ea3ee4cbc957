//! Rates every place in a window at once, roughly, and names the few that are worth a close look. That finds small
//! gaps and holes which random samples would miss.
//!
//! The other pieces are painted on a raster, each with its weight, and prefix sums are taken along x. What lies under
//! one level run of the moving piece is then the difference of two sums. The raster is stored column by column, so
//! the same run at the places above is the next elements in memory, and a column of places is a few vector additions.

use super::geometry::{BoundingBox, PlacedPart, RotatedPart, X, Y};
use super::layout::Neighbour;
use super::scanlines::Scanlines;
use super::work;
use crate::model::Point;

/// What a pixel that is covered wholly holds, for each unit of weight. Less stands for a share of it.
const FULL_PIXEL: f64 = 32.0;
/// A greater weight is painted as this, so that the sum under a piece keeps within 32 bits.
const MOST_WEIGHT: f64 = 1000.0;
/// The places that it names lie this many of the piece's mean sides apart, or they would descend to the same spot.
const APART: f64 = 0.3;
/// The places that are rated at once. The compiler makes vector instructions of arrays of this length.
const LANES: usize = 16;
/// The line left of the first column, and the two that a run which ends at the right edge writes to.
const EXTRA_COLUMNS: usize = 3;
/// The cost of a place that has been named, or is too near one.
const STRUCK_OUT: i32 = i32::MAX;

/// The part of the strip that a raster shows, and the side of a pixel.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub bounds: BoundingBox,
    pub step: f64,
}

/// Where the ends of one run of the moving piece lie in the sums, when the piece is at the raster's origin.
#[derive(Clone, Copy)]
struct StencilRun {
    left: usize,
    right: usize,
}

/// How many places a piece has on the raster.
#[derive(Clone, Copy)]
struct Places {
    columns: usize,
    rows: usize,
}

#[derive(Default)]
pub(super) struct Raster {
    origin: Point,
    step: f64,
    /// Around every piece.
    padding: f64,
    columns: usize,
    rows: usize,
    /// The length of one column in `sums` and `costs`: the rows, and room for whole vectors.
    stride: usize,
    /// For each line between two columns, all that is painted to its left. Only differences count, so it may wrap.
    sums: Vec<i32>,
    stencil: Vec<StencilRun>,
    /// Of the moving piece at each place.
    costs: Vec<i32>,
    /// Each column's lowest cost.
    column_least: Vec<i32>,
    work: usize,
}

impl Raster {
    /// Its work since the last call.
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    /// Starts afresh with the neighbours that reach into the window, each with `padding` around it.
    pub fn paint(&mut self, window: Window, padding: f64, neighbours: &[Neighbour], pieces: &[PlacedPart]) {
        let Window { bounds, step } = window;
        let pixels = |axis: usize| ((bounds.high[axis] - bounds.low[axis]) / step).round() as usize + 1;
        self.origin = bounds.low;
        self.step = step;
        self.padding = padding;
        self.columns = pixels(X);
        self.rows = pixels(Y);
        self.stride = self.rows + LANES;
        self.sums.clear();
        self.sums.resize((self.columns + EXTRA_COLUMNS) * self.stride, 0);

        for neighbour in neighbours {
            if neighbour.bounds.grown(padding).meets(&bounds) {
                self.mark_run_ends(neighbour, &pieces[neighbour.index].rotated);
            }
        }
        // The first pass fills each run between its ends, and the second makes the prefix sums.
        self.accumulate_along_x();
        self.accumulate_along_x();
        self.work += work::sum_raster(self.sums.len());
    }

    /// Writes a piece as differences: its weight where a run starts, and as much less where it ends.
    #[inline(always)]
    fn mark_run_ends(&mut self, neighbour: &Neighbour, rotated: &RotatedPart) {
        let Self { origin, step, padding, columns, rows, stride, .. } = *self;
        let &Neighbour { at, bounds, weight, .. } = neighbour;
        let scanlines = Scanlines::of(rotated, padding);
        let full = (FULL_PIXEL * weight.min(MOST_WEIGHT)) as i32;
        let per_step = 1.0 / step;
        let row_at = |y: f64| (((y - origin[Y]) * per_step + 0.5) as usize).min(rows);

        let sums = &mut self.sums[..];
        let mut mark = |x: f64, row: usize, sign: i32| {
            let x = ((x + at[X] - origin[X]) * per_step).clamp(0.0, columns as f64);
            // An end within a pixel is shared with the next, so that a gap narrower than a pixel still shows.
            let column = x as i32;
            let in_next = ((x - f64::from(column)) * f64::from(full)) as i32;
            let index = (column as usize + 1) * stride + row;
            sums[index] += sign * (full - in_next);
            sums[index + stride] += sign * in_next;
        };
        for row in row_at(bounds.low[Y] - padding)..row_at(bounds.high[Y] + padding) {
            for run in scanlines.runs_at(origin[Y] + (row as f64 + 0.5) * step - at[Y]) {
                mark(run.left, row, 1);
                mark(run.right, row, -1);
            }
            self.work += work::PAINT_ROW;
        }
    }

    /// Adds to each column the one before it.
    fn accumulate_along_x(&mut self) {
        let stride = self.stride;
        for column in 1..self.columns + 1 {
            let (before, own) = self.sums.split_at_mut(column * stride);
            for (sum, previous) in own[..stride].iter_mut().zip(&before[(column - 1) * stride..]) {
                *sum = sum.wrapping_add(*previous);
            }
        }
    }

    /// Reports the cost and corner of up to `count` places within the strip that lie apart, the cheapest first.
    pub fn cheapest_places(
        &mut self,
        rotated: &RotatedPart,
        strip: Point,
        count: usize,
        mut report: impl FnMut(i32, Point),
    ) {
        let Some(places) = self.make_stencil(rotated, strip) else { return };
        self.rate_places(places);

        let radius = (APART * rotated.mean_side / self.step) as usize + 1;
        for _ in 0..count {
            let cost = least(&self.column_least);
            if cost == STRUCK_OUT {
                return;
            }
            let column = self.column_least.iter().position(|&each| each == cost).unwrap_or(0);
            let in_column = &self.costs[column * self.stride..][..places.rows];
            let row = in_column.iter().position(|&each| each == cost).unwrap_or(0);
            let corner =
                |axis: usize, pixels: usize| self.origin[axis] + self.padding + pixels as f64 * self.step;
            report(cost, [corner(X, column), corner(Y, row)]);

            // Non-maximum suppression: the places around this one are not named again.
            for near in column.saturating_sub(radius)..(column + radius + 1).min(places.columns) {
                let costs = &mut self.costs[near * self.stride..][..places.rows];
                costs[row.saturating_sub(radius)..(row + radius + 1).min(places.rows)].fill(STRUCK_OUT);
                self.column_least[near] = least(costs);
            }
            self.work += work::pick_place(places.columns, places.rows, radius);
        }
    }

    /// Rounds the piece's runs to whole pixels. `None` if it is larger than the raster.
    fn make_stencil(&mut self, rotated: &RotatedPart, strip: Point) -> Option<Places> {
        let Self { origin, step, padding, stride, .. } = *self;
        let pixels = |length: f64| (length / step + 0.5) as usize;
        let [width, height] = rotated.size.map(|side| pixels(side + 2.0 * padding).max(1));
        // The piece has to keep within both the raster and the strip.
        let last_in_strip = |axis: usize| pixels(strip[axis] - rotated.size[axis] - padding - origin[axis]);
        let places = Places {
            columns: self.columns.checked_sub(width)?.min(last_in_strip(X)) + 1,
            rows: self.rows.checked_sub(height)?.min(last_in_strip(Y)) + 1,
        };

        let scanlines = Scanlines::of(rotated, padding);
        self.stencil.clear();
        for row in 0..height {
            let index_of = |x: f64| pixels(x + padding).min(width) * stride + row;
            for run in scanlines.runs_at((row as f64 + 0.5) * step - padding) {
                let run = StencilRun { left: index_of(run.left), right: index_of(run.right) };
                if run.left != run.right {
                    self.stencil.push(run);
                }
            }
        }
        Some(places)
    }

    /// Fills `costs` with the weight under the stencil at each place.
    fn rate_places(&mut self, places: Places) {
        let stride = self.stride;
        let vectors = places.rows.div_ceil(LANES);
        self.costs.resize(places.columns * stride, 0);
        self.column_least.clear();
        for (column, costs) in self.costs.chunks_exact_mut(stride).enumerate() {
            let sums = &self.sums[column * stride..];
            let (cost_vectors, _) = costs.as_chunks_mut::<LANES>();
            for (vector, out) in cost_vectors[..vectors].iter_mut().enumerate() {
                let mut total = [0_i32; LANES];
                for run in &self.stencil {
                    let left = &sums[run.left + vector * LANES..][..LANES];
                    let right = &sums[run.right + vector * LANES..][..LANES];
                    for lane in 0..LANES {
                        total[lane] = total[lane].wrapping_add(right[lane].wrapping_sub(left[lane]));
                    }
                }
                *out = total;
            }
            // The last vector may run past the last place.
            self.column_least.push(least(&costs[..places.rows]));
        }
        self.work += work::scan_raster(places.columns, vectors, self.stencil.len());
    }
}

fn least(costs: &[i32]) -> i32 {
    costs.iter().copied().fold(i32::MAX, i32::min)
}
