//! A rotated part as level runs of material, from which it can be painted on a raster of any step.

use super::geometry::{Cell, RotatedPart, X, Y};

/// The raster is made no finer than this, along a piece's longer side.
pub(super) const ROWS: usize = 48;
/// An edge whose normal has less of an x than this is level, and bounds no run.
const LEVEL: f64 = 1e-9;
/// Runs that are this share of a row's height apart come from cells that touch.
const TOUCHING: f64 = 1e-6;

/// From where to where a row has material.
#[derive(Clone, Copy)]
pub(super) struct MaterialRun {
    pub left: f64,
    pub right: f64,
}

pub(super) struct Scanlines {
    bottom: f64,
    rows_per_unit: f64,
    /// Where each row begins in `runs`, and where the last ends.
    starts: Vec<u32>,
    runs: Vec<MaterialRun>,
}

impl Scanlines {
    /// Of the part with `padding` around it. They are made once, so the padding must always be the same.
    pub fn of(rotated: &RotatedPart, padding: f64) -> &Self {
        rotated.scanlines.get_or_init(|| Self::new(rotated, padding))
    }

    fn new(rotated: &RotatedPart, padding: f64) -> Self {
        let bounds = rotated.bounds.grown(padding);
        let row_height = (bounds.high[Y] - bounds.low[Y]) / ROWS as f64;
        let mut starts = vec![0];
        let mut runs: Vec<MaterialRun> = Vec::new();
        let mut of_cells = Vec::new();
        for row in 0..ROWS {
            let y = bounds.low[Y] + (row as f64 + 0.5) * row_height;
            of_cells.clear();
            of_cells.extend(rotated.cells.iter().filter_map(|cell| run_through(cell, y, padding)));
            of_cells.sort_unstable_by(|a, b| a.left.total_cmp(&b.left));

            // Padded cells overlap, and material must not be counted twice. So runs that meet become one.
            let row_start = runs.len();
            for &run in &of_cells {
                match runs[row_start..].last_mut() {
                    Some(last) if run.left <= last.right + TOUCHING * row_height => {
                        last.right = last.right.max(run.right);
                    }
                    _ => runs.push(run),
                }
            }
            starts.push(runs.len() as u32);
        }
        Self { bottom: bounds.low[Y], rows_per_unit: 1.0 / row_height, starts, runs }
    }

    /// The material at this height, from left to right.
    pub fn runs_at(&self, y: f64) -> &[MaterialRun] {
        let row = (y - self.bottom) * self.rows_per_unit;
        if !(0.0..ROWS as f64).contains(&row) {
            return &[];
        }
        let row = row as usize;
        &self.runs[self.starts[row] as usize..self.starts[row + 1] as usize]
    }
}

/// Where the level line at `y` crosses a padded cell.
fn run_through(cell: &Cell, y: f64, padding: f64) -> Option<MaterialRun> {
    let bounds = cell.bounds.grown(padding);
    if y <= bounds.low[Y] || y >= bounds.high[Y] {
        return None;
    }
    // A convex cell is what lies behind all of its edges, so each edge can only shorten the run.
    let mut run = MaterialRun { left: bounds.low[X], right: bounds.high[X] };
    for edge in cell.edges.iter().filter(|edge| edge.normal[X].abs() > LEVEL) {
        let x = (edge.distance + padding - edge.normal[Y] * y) / edge.normal[X];
        if edge.normal[X] > 0.0 {
            run.right = run.right.min(x);
        } else {
            run.left = run.left.max(x);
        }
    }
    (run.left < run.right).then_some(run)
}
