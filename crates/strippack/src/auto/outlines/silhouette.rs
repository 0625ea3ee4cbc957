//! A form as level runs of material, from which it can be painted on a raster of any step.

use super::form::Form;

const ROWS: usize = 48;

pub(super) struct Silhouette {
    bottom: f64,
    rows_per_unit: f64,
    /// Where each row begins in `runs`, and where the last ends.
    starts: Vec<u32>,
    runs: Vec<[f64; 2]>,
}

impl Silhouette {
    /// The form with `halo` around it.
    pub fn new(form: &Form, halo: f64) -> Self {
        let span = form.span.grown(halo);
        let step = (span.high[1] - span.low[1]) / ROWS as f64;
        let (mut starts, mut runs, mut row) = (vec![0], Vec::<[f64; 2]>::new(), Vec::new());
        for y in (0..ROWS).map(|row| span.low[1] + (row as f64 + 0.5) * step) {
            for cell in
                form.cells.iter().filter(|cell| cell.span.low[1] - halo < y && y < cell.span.high[1] + halo)
            {
                let mut run = [cell.span.low[0] - halo, cell.span.high[0] + halo];
                for face in cell.faces.iter().filter(|face| face.normal[0].abs() > 1e-9) {
                    let x = (face.level + halo - face.normal[1] * y) / face.normal[0];
                    run =
                        if face.normal[0] > 0.0 { [run[0], run[1].min(x)] } else { [run[0].max(x), run[1]] };
                }
                row.extend((run[0] < run[1]).then_some(run));
            }
            row.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
            let first = runs.len();
            for run in row.drain(..) {
                match runs[first..].last_mut() {
                    Some(last) if run[0] <= last[1] + 1e-6 * step => last[1] = last[1].max(run[1]),
                    _ => runs.push(run),
                }
            }
            starts.push(runs.len() as u32);
        }
        Self { bottom: span.low[1], rows_per_unit: 1.0 / step, starts, runs }
    }

    /// From where to where there is material at this height.
    pub fn runs(&self, y: f64) -> &[[f64; 2]] {
        let row = (y - self.bottom) * self.rows_per_unit;
        match (0.0..ROWS as f64).contains(&row) {
            true => &self.runs[self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize],
            false => &[],
        }
    }
}
