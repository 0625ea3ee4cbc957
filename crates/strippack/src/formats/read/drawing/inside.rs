//! Which closed contour a line lies in.

use super::contour::{Contour, Effort, FLATNESS};
use crate::model::plane::{edges, extent, minus, nearest_on_edge, norm, plus, times, winding};
use crate::model::{Fault, Point};

const CELLS: usize = 64;
const SAMPLES: u32 = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    /// Inside, though it may touch.
    Inside,
    /// On the contour all along.
    Along,
    Across,
    Outside,
}

/// Closed contours, the largest first, and for each cell of a grid those whose box reaches it.
pub(super) struct Contours {
    pub all: Vec<Contour>,
    cells: Vec<Vec<u32>>,
    low: Point,
    high: Point,
}

impl Contours {
    pub fn new(mut all: Vec<Contour>, effort: &mut Effort) -> Result<Self, Fault> {
        // The box counts too, since the loops of a line that crosses itself cancel out.
        let size = |contour: &Contour| contour.box_area() + contour.area.abs();
        all.sort_by(|a, b| size(b).total_cmp(&size(a)));
        let (low, high) = extent(all.iter().flat_map(|contour| [contour.low, contour.high]));
        let mut contours = Self { all, cells: vec![Vec::new(); CELLS * CELLS], low, high };
        for index in 0..contours.all.len() {
            let [from, to] = [contours.all[index].low, contours.all[index].high].map(|at| contours.cell(at));
            effort.spend(20 * (to[0] - from[0] + 1) * (to[1] - from[1] + 1))?;
            for x in from[0]..=to[0] {
                (from[1]..=to[1]).for_each(|y| contours.cells[x * CELLS + y].push(index as u32));
            }
        }
        Ok(contours)
    }

    fn cell(&self, point: Point) -> [usize; 2] {
        let share = |axis: usize| (point[axis] - self.low[axis]) / (self.high[axis] - self.low[axis]);
        [0, 1].map(|axis| ((share(axis) * CELLS as f64) as usize).min(CELLS - 1))
    }

    /// How a line lies to those of the first `count` contours that it meets, from the smallest up to the first
    /// that holds it.
    pub fn around(
        &self,
        line: &Contour,
        count: usize,
        effort: &mut Effort,
    ) -> Result<Vec<(usize, Relation)>, Fault> {
        self.around_probes(&probes(line), times(plus(line.low, line.high), 0.5), count, effort)
    }

    /// The smallest contour around a point.
    pub fn around_point(&self, point: Point, effort: &mut Effort) -> Result<Option<usize>, Fault> {
        Ok(self.around_probes(&[point], point, self.all.len(), effort)?.pop().map(|(index, _)| index))
    }

    fn around_probes(
        &self,
        probes: &[Point],
        middle: Point,
        count: usize,
        effort: &mut Effort,
    ) -> Result<Vec<(usize, Relation)>, Fault> {
        let ([x, y], (low, high), mut met) = (self.cell(middle), extent(probes.iter().copied()), Vec::new());
        let cell = &self.cells[x * CELLS + y];
        for index in cell[..cell.partition_point(|&index| (index as usize) < count)].iter().rev() {
            let contour = &self.all[*index as usize];
            effort.spend(1)?;
            let slack = FLATNESS * contour.diagonal();
            if (0..2)
                .any(|axis| high[axis] < contour.low[axis] - slack || low[axis] > contour.high[axis] + slack)
            {
                continue;
            }
            match relation(probes, contour, effort)? {
                Relation::Outside => {}
                Relation::Across => met.push((*index as usize, Relation::Across)),
                holding => {
                    met.push((*index as usize, holding));
                    break;
                }
            }
        }
        Ok(met)
    }
}

/// Whether some of the line lies inside one of these contours.
pub(super) fn enters_any(line: &Contour, contours: &[&Contour], effort: &mut Effort) -> Result<bool, Fault> {
    effort.spend(contours.len())?;
    for contour in contours.iter().filter(|contour| contour.box_meets(line)) {
        if matches!(relation(&probes(line), contour, effort)?, Relation::Inside | Relation::Across) {
            return Ok(true);
        }
    }
    Ok(false)
}

fn probes(line: &Contour) -> Vec<Point> {
    let corners = line.points.iter().step_by(line.points.len().div_ceil(SAMPLES as usize)).copied();
    corners.chain(line.samples(SAMPLES)).collect()
}

fn relation(probes: &[Point], contour: &Contour, effort: &mut Effort) -> Result<Relation, Fault> {
    let slack = 2.0 * FLATNESS * contour.diagonal();
    let (mut some_in, mut some_out) = (false, false);
    for &probe in probes {
        if !contour.box_holds(probe, slack) {
            some_out = true;
            continue;
        }
        effort.spend(contour.points.len())?;
        let seen = if winding(&contour.points, probe) == 0 { &mut some_out } else { &mut some_in };
        let touches = |edge| norm(minus(probe, nearest_on_edge(probe, edge))) <= slack;
        *seen = *seen || !edges(&contour.points).any(touches);
    }
    Ok(match (some_in, some_out) {
        (true, false) => Relation::Inside,
        (false, false) => Relation::Along,
        (true, true) => Relation::Across,
        (false, true) => Relation::Outside,
    })
}
