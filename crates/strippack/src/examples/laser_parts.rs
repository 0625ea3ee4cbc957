//! Parts of a small machine, in millimetres. The small ones fit in the openings of the large ones.

use super::part;
use crate::model::Segment::{Arc, Line};
use crate::model::plane::{times, turn};
use crate::model::{Angle, Angles, Instance, Item, Path, Point, Unit};

/// The bulge of a quarter circle.
const QUARTER: f64 = std::f64::consts::SQRT_2 - 1.0;

pub(super) fn job() -> Instance {
    let items = [
        frame().times(2),
        ring().times(2),
        gear("Large gear", 24, 5).times(2),
        gear("Pinion", 9, 0).times(4),
        bracket().times(6),
        gusset().times(4),
        clamp().times(4),
        link().times(6),
        part("Washer", Path::circle([0.0; 2], 13.0), vec![Path::circle([0.0; 2], 5.0)], Vec::new()).times(8),
    ];
    let mut job = Instance::new(400, items.map(|item| item.turning(Angles::quarters())));
    (job.unit, job.rules.kerf, job.rules.margin) = (Some(Unit::Millimetre), 2.into(), 5.into());
    job
}

fn polar(radius: f64, degrees: f64) -> Point {
    times(Angle::from_degrees(degrees).direction(), radius)
}

fn bulge(degrees: f64) -> f64 {
    libm::tan(degrees.to_radians() / 4.0)
}

fn drilled(centres: impl IntoIterator<Item = Point>) -> Vec<Path> {
    centres.into_iter().map(|centre| Path::circle(centre, 3.0)).collect()
}

fn engraved(path: Path) -> Path {
    Path { layer: "Engrave".to_owned(), colour: Some([0, 0, 255]), ..path }
}

/// Around the origin.
fn rounded_rectangle([x, y]: Point, radius: f64) -> Path {
    let corner = |sign: f64| {
        [
            Line([sign * x, sign * (y - radius)]),
            Arc(QUARTER, [sign * (x - radius), sign * y]),
            Line([sign * (radius - x), sign * y]),
            Arc(QUARTER, [-sign * x, sign * (y - radius)]),
        ]
    };
    Path::new([x, radius - y], [1.0, -1.0].into_iter().flat_map(corner))
}

fn frame() -> Item {
    let mut holes = drilled([[80.0, 55.0], [-80.0, 55.0], [-80.0, -55.0], [80.0, -55.0]]);
    holes.push(rounded_rectangle([72.0, 47.0], 8.0));
    part("Frame", rounded_rectangle([90.0, 65.0], 10.0), holes, Vec::new())
}

fn ring() -> Item {
    let mut holes = drilled((0..6).map(|bolt| polar(52.0, 60.0 * f64::from(bolt))));
    holes.push(Path::circle([0.0; 2], 44.0));
    let index_line = engraved(Path::new([0.0, 47.0], [Line([0.0, 57.0])]));
    part("Flange", Path::circle([0.0; 2], 60.0), holes, vec![index_line])
}

/// Of module 4, with arcs for flanks.
fn gear(label: &str, teeth: u32, spokes: u32) -> Item {
    let (pitch, radius) = (360.0 / f64::from(teeth), 2.0 * f64::from(teeth));
    let (root, tip) = (radius - 5.0, radius + 4.0);
    let tooth = |number: u32| {
        let at = |radius: f64, share: f64| polar(radius, pitch * (f64::from(number) + share));
        [Arc(0.1, at(tip, 0.2)), Line(at(tip, 0.4)), Arc(0.1, at(root, 0.6)), Line(at(root, 1.0))]
    };
    let window = |number: u32| {
        let direction = Angle::from_degrees(360.0 * f64::from(number) / f64::from(spokes)).direction();
        let (hub, rim) = (15.0, root - 8.0);
        let sides = [
            Line(polar(rim, -29.0)),
            Arc(bulge(58.0), polar(rim, 29.0)),
            Line(polar(hub, 20.0)),
            Arc(bulge(-40.0), polar(hub, -20.0)),
        ];
        Path::new(polar(hub, -20.0), sides).moved(|point| turn(point, direction))
    };
    let holes = (0..spokes).map(window).chain([Path::circle([0.0; 2], 4.0)]).collect();
    part(label, Path::new([root, 0.0], (0..teeth).flat_map(tooth)), holes, Vec::new())
}

fn bracket() -> Item {
    let sides = [
        Line([70.0, 0.0]),
        Arc(1.0, [70.0, 20.0]),
        Line([30.0, 20.0]),
        Arc(-QUARTER, [20.0, 30.0]),
        Line([20.0, 55.0]),
        Arc(1.0, [0.0, 55.0]),
    ];
    let bend_line = engraved(Path::new([58.0, 2.0], [Line([58.0, 18.0])]));
    part("Bracket", Path::new([0.0; 2], sides), drilled([[70.0, 10.0], [10.0, 55.0]]), vec![bend_line])
}

fn gusset() -> Item {
    let sides = [Line([60.0, 0.0]), Line([60.0, 12.0]), Arc(-0.2, [12.0, 60.0]), Line([0.0, 60.0])];
    part("Gusset", Path::new([0.0; 2], sides), drilled([[50.0, 7.0], [7.0, 50.0]]), Vec::new())
}

fn clamp() -> Item {
    let sides = [
        Line([42.0, 0.0]),
        Line([42.0, 12.0]),
        Line([30.0, 12.0]),
        Arc(0.7, [-30.0, 12.0]),
        Line([-42.0, 12.0]),
        Line([-42.0, 0.0]),
        Line([-20.0, 0.0]),
        Arc(-1.0, [20.0, 0.0]),
    ];
    part("Clamp", Path::new([20.0, 0.0], sides), drilled([[35.0, 6.0], [-35.0, 6.0]]), Vec::new())
}

fn link() -> Item {
    let sides =
        [Arc(-0.08, [60.0, -9.0]), Arc(1.0, [60.0, 9.0]), Arc(-0.08, [0.0, 9.0]), Arc(1.0, [0.0, -9.0])];
    part("Link", Path::new([0.0, -9.0], sides), drilled([[0.0; 2], [60.0, 0.0]]), Vec::new())
}
