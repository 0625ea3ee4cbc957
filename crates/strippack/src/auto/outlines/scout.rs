//! Looks at every place in a window at once, roughly, and names the few that are worth a close look.
//!
//! The other pieces are painted on a raster, each with its weight, and summed up along x. What lies under one level
//! run of the moving piece is then the difference of two sums, and a whole column of places is a few vector additions.

use super::form::{Form, Span};
use super::pile::Neighbour;
use super::silhouette::Silhouette;
use crate::model::Point;

/// What a cell that is covered wholly holds, for each unit of weight.
const FULL: f64 = 32.0;
const MOST_WEIGHT: f64 = 1000.0;
/// Suggested places lie this share of the piece's bulk apart.
const APART: f64 = 0.3;
const LANES: usize = 16;

#[derive(Default)]
pub(super) struct Scout {
    origin: Point,
    step: f64,
    columns: usize,
    rows: usize,
    /// Of one column in `sums` and `costs`: the rows, and room for whole vectors.
    stride: usize,
    /// For each line between two columns, all that is painted to its left. Only differences count, so it may wrap.
    sums: Vec<i32>,
    costs: Vec<i32>,
    /// Each column's lowest cost.
    least: Vec<i32>,
    /// For each run of the moving piece, where its ends lie in `sums`.
    stencil: Vec<[usize; 2]>,
    pub work: u64,
}

fn silhouette(form: &Form, halo: f64) -> &Silhouette {
    form.silhouette.get_or_init(|| Silhouette::new(form, halo))
}

impl Scout {
    /// Paints what lies in the window, each piece with `halo` around it.
    pub fn paint<'a>(
        &mut self,
        window: Span,
        step: f64,
        halo: f64,
        pieces: impl Iterator<Item = (&'a Form, &'a Neighbour)>,
    ) {
        let cells = |axis: usize| ((window.high[axis] - window.low[axis]) / step).round() as usize + 1;
        (self.origin, self.step, self.columns, self.rows) = (window.low, step, cells(0), cells(1));
        self.stride = self.rows + LANES;
        let (stride, per_step) = (self.stride, 1.0 / step);
        self.sums.clear();
        self.sums.resize((self.columns + 3) * stride, 0);
        for (form, &Neighbour { at, span, weight, .. }) in
            pieces.filter(|piece| piece.1.span.grown(halo).meets(&window))
        {
            let (outline, full) = (silhouette(form, halo), (FULL * weight.min(MOST_WEIGHT)) as i32);
            let row_at = |y: f64| (((y - self.origin[1]) * per_step + 0.5) as usize).min(self.rows);
            for row in row_at(span.low[1] - halo)..row_at(span.high[1] + halo) {
                for run in outline.runs(self.origin[1] + (row as f64 + 0.5) * step - at[1]) {
                    for (x, sign) in [(run[0], 1), (run[1], -1)] {
                        let x = ((x + at[0] - self.origin[0]) * per_step).clamp(0.0, self.columns as f64);
                        let column = x as i32;
                        let beyond = ((x - f64::from(column)) * f64::from(full)) as i32;
                        let index = (column as usize + 1) * stride + row;
                        self.sums[index] += sign * (full - beyond);
                        self.sums[index + stride] += sign * beyond;
                    }
                }
                self.work += 8;
            }
        }
        // Once to fill each run between its ends, and once more to sum up.
        for _ in 0..2 {
            for column in 1..=self.columns {
                let (left, right) = self.sums.split_at_mut(column * stride);
                let pairs = right[..stride].iter_mut().zip(&left[(column - 1) * stride..]);
                pairs.for_each(|(sum, left)| *sum = sum.wrapping_add(*left));
            }
        }
        self.work += (self.sums.len() / 3) as u64;
    }

    /// Reports up to `count` places for the form that lie apart, the cheapest first. `far` is the furthest corner.
    pub fn suggest(
        &mut self,
        form: &Form,
        halo: f64,
        far: Point,
        count: usize,
        mut report: impl FnMut(f64, Point),
    ) {
        let (step, stride, outline) = (self.step, self.stride, silhouette(form, halo));
        let cells = |length: f64| (length / step + 0.5) as usize;
        let [wide, high] = form.size.map(|side| cells(side + 2.0 * halo).max(1));
        let room = |axis: usize, all: usize, own: usize| {
            let within = cells(far[axis] - form.size[axis] - halo - self.origin[axis]);
            Some(all.checked_sub(own)?.min(within) + 1)
        };
        let Some((columns, rows)) = room(0, self.columns, wide).zip(room(1, self.rows, high)) else { return };
        self.stencil.clear();
        for row in 0..high {
            let ends = |run: &[f64; 2]| run.map(|x| cells(x + halo).min(wide) * stride + row);
            let runs = outline.runs((row as f64 + 0.5) * step - halo);
            self.stencil.extend(runs.iter().map(ends).filter(|[from, to]| from != to));
        }
        self.costs.resize(columns * stride, 0);
        self.least.clear();
        for (column, costs) in self.costs.chunks_exact_mut(stride).enumerate() {
            let sums = &self.sums[column * stride..];
            for (block, costs) in
                costs.as_chunks_mut::<LANES>().0[..rows.div_ceil(LANES)].iter_mut().enumerate()
            {
                let mut total = [0_i32; LANES];
                for ends in &self.stencil {
                    let [from, to] = ends.map(|end| &sums[end + block * LANES..][..LANES]);
                    (0..LANES).for_each(|lane| {
                        total[lane] = total[lane].wrapping_add(to[lane].wrapping_sub(from[lane]))
                    });
                }
                *costs = total;
            }
            self.least.push(least(&costs[..rows]));
        }
        self.work += (columns * (8 + rows.div_ceil(LANES) * (4 + self.stencil.len()))) as u64;
        let apart = (APART * form.bulk / step) as usize + 1;
        for _ in 0..count {
            let cost = least(&self.least);
            let column = self.least.iter().position(|&each| each == cost).unwrap_or(0);
            let row =
                self.costs[column * stride..][..rows].iter().position(|&each| each == cost).unwrap_or(0);
            if cost == i32::MAX {
                return;
            }
            report(
                f64::from(cost),
                [(column, 0), (row, 1)].map(|(cells, axis)| self.origin[axis] + halo + cells as f64 * step),
            );
            for column in column.saturating_sub(apart)..(column + apart + 1).min(columns) {
                let costs = &mut self.costs[column * stride..][..rows];
                costs[row.saturating_sub(apart)..(row + apart + 1).min(rows)].fill(i32::MAX);
                self.least[column] = least(costs);
            }
            self.work += (columns + apart * rows / 2) as u64;
        }
    }
}

fn least(costs: &[i32]) -> i32 {
    costs.iter().copied().fold(i32::MAX, i32::min)
}
