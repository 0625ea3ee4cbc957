//! The dots in the Minkowski sum of two convex polygons. Lengths are in steps of the grid.

use std::ops::Range;

use super::bits::{BitRows, fill, masks};
use crate::model::Point;
use crate::model::plane::{edges, extent, minus, norm, plus, times};

#[derive(Clone, Copy)]
struct Side {
    /// Rises from 0 to 4 with the direction's angle.
    bearing: f64,
    along: Point,
    length: f64,
}

/// A convex polygon as its sides, by their direction. A sum has the sides of both polygons, in that order.
pub(super) struct Convex {
    /// Where the first side begins.
    start: Point,
    sides: Vec<Side>,
    low: Point,
    high: Point,
}

impl Convex {
    /// From an anticlockwise ring, or one point.
    pub fn new(ring: &[Point]) -> Self {
        let side = |along: Point| {
            let rightward = along[0] / (along[0].abs() + along[1].abs());
            let bearing = if along[1] >= 0.0 { 1.0 - rightward } else { 3.0 + rightward };
            Side { bearing, along, length: norm(along) }
        };
        let vectors = edges(ring).map(|(from, to)| minus(to, from)).filter(|&along| along != [0.0; 2]);
        let mut sides: Vec<Side> = vectors.map(side).collect();
        sides.sort_by(|a, b| a.bearing.total_cmp(&b.bearing));
        // The box says where the sorted sides start, even if rounding has exchanged two of them.
        let (low, high) = extent(ring.iter().copied());
        let (_, leftmost) = sides.iter().fold((0.0, 0.0), |(x, leftmost), side| {
            (x + side.along[0], f64::min(leftmost, x + side.along[0]))
        });
        Self { start: [low[0] - leftmost, low[1]], sides, low, high }
    }
}

/// Collects the dots of many sums.
pub(super) struct Canvas {
    /// The first bit of the first row is the dot (0, 0).
    pub dots: BitRows,
    size: [i64; 2],
    /// For each row, where the sum in hand begins and ends.
    spans: Vec<[f64; 2]>,
}

impl Canvas {
    pub fn new(size: [i64; 2]) -> Self {
        Self { dots: BitRows::new(size[0], size[1]), size, spans: vec![[0.0; 2]; size[1] as usize] }
    }

    /// The dots that lie strictly between two values on this axis.
    fn between(&self, axis: usize, low: f64, high: f64) -> Range<i64> {
        (floor(low).saturating_add(1)).max(0)..ceiling(high).min(self.size[axis])
    }

    /// Adds the dots that are nearer to the sum than `reach`, or deeper in it if that is negative. Returns the work.
    pub fn paint(&mut self, one: &Convex, other: &Convex, reach: f64) -> usize {
        let (low, high) = (plus(one.low, other.low), plus(one.high, other.high));
        let [columns, rows] = [0, 1].map(|axis| self.between(axis, low[axis] - reach, high[axis] + reach));
        let is_full =
            |row| masks(columns.clone()).all(|(word, mask)| self.dots.row(row)[word] & mask == mask);
        let Some(first) = rows.clone().find(|&row| !is_full(row)) else {
            return 1 + rows.count() / 8;
        };
        let rows = first..rows.end;
        self.spans[rows.start as usize..rows.end as usize].fill([f64::INFINITY, f64::NEG_INFINITY]);

        let (mut ones, mut others) = (one.sides.iter().peekable(), other.sides.iter().peekable());
        let mut corner = plus(one.start, other.start);
        while let Some(side) = ones
            .next_if(|side| others.peek().is_none_or(|rival| side.bearing <= rival.bearing))
            .or_else(|| others.next())
        {
            self.trace_side(corner, side, reach, &rows);
            if reach > 0.0 {
                self.trace_disc(corner, reach, &rows);
            }
            corner = plus(corner, side.along);
        }
        for row in rows.clone() {
            let [left, right] = self.spans[row as usize];
            let columns = self.between(0, left, right);
            fill(self.dots.row_mut(row), columns);
        }
        let corners = one.sides.len() + other.sides.len();
        rows.count() * (2 + columns.count() / 512) / 2 + corners * (1 + reach.max(0.0) as usize / 4)
    }

    /// A side that runs upwards is on the right.
    fn trace_side(&mut self, corner: Point, side: &Side, reach: f64, rows: &Range<i64>) {
        let [across, up] = side.along;
        if up == 0.0 {
            return;
        }
        // Moving a side inwards would leave rows without one, so it only slides along them.
        let from = plus(corner, times([up, -across], reach.max(0.0) / side.length));
        let (slide, to) = (reach.min(0.0) * side.length / up, from[1] + up);
        for row in ceiling(from[1].min(to)).max(rows.start)..rows.end.min(floor(from[1].max(to)) + 1) {
            let x = from[0] + across * ((row as f64 - from[1]) / up).clamp(0.0, 1.0) + slide;
            let [left, right] = &mut self.spans[row as usize];
            if up > 0.0 { *right = right.max(x) } else { *left = left.min(x) }
        }
    }

    fn trace_disc(&mut self, [x, y]: Point, radius: f64, rows: &Range<i64>) {
        for row in ceiling(y - radius).max(rows.start)..rows.end.min(floor(y + radius) + 1) {
            let rise = row as f64 - y;
            let half = (radius * radius - rise * rise).max(0.0).sqrt();
            let [left, right] = &mut self.spans[row as usize];
            (*left, *right) = (left.min(x - half), right.max(x + half));
        }
    }
}

/// Without the library call that [`f64::floor`] is on a plain x86-64.
fn floor(value: f64) -> i64 {
    let whole = value as i64;
    whole.saturating_sub(i64::from(whole as f64 > value))
}

fn ceiling(value: f64) -> i64 {
    floor(-value).saturating_neg()
}
