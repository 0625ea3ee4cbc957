//! Where a label goes.

use super::Shape;
use crate::model::plane::{edges, minus, nearest_on_edge, norm, plus, times};
use crate::model::{Angle, Point};

const SCAN_LINES: u32 = 15;
const SPANS_TRIED: usize = 3;
const CLIMBS: u32 = 12;

impl Shape {
    /// The centre and radius of a circle that lies wholly in the material, and is about the largest that does.
    /// It takes a hundred or so passes over the vertices, so keep it for all copies of a piece.
    pub(crate) fn inner_circle(&self) -> (Point, f64) {
        let size = self.size_at(Angle::ZERO);
        let circle = |centre: Point| (centre, self.clearance(centre));
        let levels = (1..=SCAN_LINES).map(|line| size[1] * f64::from(line) / f64::from(SCAN_LINES + 1));
        // Of circles that are about as large, the one nearest to the middle.
        let merit = |(centre, radius): &(Point, f64)| radius - 1e-3 * norm(minus(*centre, times(size, 0.5)));
        let better = |best: (Point, f64), other| if merit(&other) > merit(&best) { other } else { best };
        let starts = levels.flat_map(|y| self.widest_spans(y)).map(circle);
        let start = starts.reduce(better).unwrap_or((self.rings[0][0], 0.0));
        (0..CLIMBS).fold(start, |(centre, radius), climb| {
            // A stride shorter than the radius cannot leave the material.
            let stride = 0.5 * radius * libm::pow(0.7, climb.into());
            let way = |eighth: u8| Angle::from_degrees(45.0 * f64::from(eighth)).direction();
            let around = (0..8).map(|eighth| circle(plus(centre, times(way(eighth), stride))));
            around.fold((centre, radius), better)
        })
    }

    fn clearance(&self, point: Point) -> f64 {
        let sides = self.rings.iter().flat_map(|ring| edges(ring));
        sides.map(|side| norm(minus(point, nearest_on_edge(point, side)))).fold(f64::INFINITY, f64::min)
    }

    /// The middles of the widest stretches of material at this height.
    fn widest_spans(&self, y: f64) -> Vec<Point> {
        let crossing = |(from, to): (Point, Point)| {
            ((from[1] <= y) != (to[1] <= y))
                .then(|| from[0] + (y - from[1]) / (to[1] - from[1]) * (to[0] - from[0]))
        };
        let mut crossings: Vec<f64> =
            self.rings.iter().flat_map(|ring| edges(ring)).filter_map(crossing).collect();
        crossings.sort_by(f64::total_cmp);
        let mut spans: Vec<[f64; 2]> = crossings.as_chunks().0.to_vec();
        spans.sort_by(|a, b| (b[1] - b[0]).total_cmp(&(a[1] - a[0])));
        spans.iter().take(SPANS_TRIED).map(|span| [span[0].midpoint(span[1]), y]).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Path;

    #[test]
    fn the_circle_keeps_out_of_holes_and_notches() {
        let ring = Shape::new(Path::circle([0.0; 2], 10.0), vec![Path::circle([0.0; 2], 8.0)], Vec::new());
        let (centre, radius) = ring.unwrap().inner_circle();
        assert!((norm(minus(centre, [10.0; 2])) - 9.0).abs() < 0.05 && (radius - 1.0).abs() < 0.05);

        let pan = [[0.0, 0.0], [40.0, 0.0], [40.0, 6.0], [34.0, 6.0], [34.0, 1.0], [0.0, 1.0]];
        let (centre, radius) = Shape::polygon(&pan).unwrap().inner_circle();
        assert!(norm(minus(centre, [37.0, 3.0])) < 0.1 && radius > 2.9, "{centre:?} {radius}");
    }
}
