//! The pattern of a shirt and a pair of trousers, in centimetres. The cloth's grain runs along the strip.

use super::part;
use crate::model::Segment::{Cubic, Line};
use crate::model::{Angle, Angles, Instance, Item, Path, Point, Segment, Unit};

pub(super) fn job() -> Instance {
    let either_way_up = Angles::only([Angle::ZERO, Angle::from_degrees(180.0)]);
    let items = shirt().into_iter().chain(trousers()).map(|item| item.turning(either_way_up.clone()));
    Instance { unit: Some(Unit::Centimetre), ..Instance::new(150, items) }
}

#[rustfmt::skip]
fn shirt() -> Vec<Item> {
    let front = Path::new([0.0, 0.0], [
        Cubic([14.0, 0.0], [24.0, 1.0], [30.0, 7.0]),
        Cubic([28.5, 20.0], [28.5, 35.0], [31.0, 48.0]),
        Cubic([24.0, 48.0], [22.0, 54.0], [25.0, 69.0]),
        Line([11.0, 74.0]),
        Cubic([11.0, 68.0], [7.0, 65.0], [0.0, 65.0]),
    ]);
    let back = symmetric([
        Cubic([14.0, 0.0], [22.0, 1.0], [28.0, 7.0]),
        Cubic([26.5, 20.0], [26.5, 35.0], [29.0, 48.0]),
        Cubic([24.0, 48.5], [22.5, 54.0], [23.0, 66.0]),
        Line([0.0, 66.0]),
    ]);
    let sleeve = Path::new([-14.0, 0.0], [
        Line([14.0, 0.0]),
        Line([22.0, 48.0]),
        Cubic([14.0, 48.0], [11.0, 60.0], [0.0, 60.0]),
        Cubic([-10.0, 60.0], [-12.0, 49.5], [-22.0, 48.0]),
    ]);
    let yoke = lengthwise(&symmetric([
        Line([23.0, 0.0]),
        Cubic([23.0, 3.0], [23.5, 6.0], [24.5, 8.0]),
        Line([8.5, 13.5]),
        Cubic([7.5, 10.5], [4.0, 9.5], [0.0, 9.5]),
    ]));
    let collar = lengthwise(&symmetric([
        Cubic([8.0, 0.0], [15.0, 0.6], [20.5, 1.5]),
        Line([23.5, 9.5]),
        Cubic([16.0, 7.5], [8.0, 7.0], [0.0, 7.0]),
    ]));
    let stand = lengthwise(&symmetric([
        Cubic([9.0, 0.0], [17.0, 0.5], [23.0, 2.0]),
        Cubic([23.0, 4.5], [22.0, 5.8], [20.0, 5.7]),
        Cubic([14.0, 4.9], [7.0, 4.5], [0.0, 4.5]),
    ]));
    let cuff = lengthwise(&symmetric([
        Line([13.0, 0.0]),
        Line([13.0, 5.0]),
        Cubic([13.0, 7.0], [12.0, 8.0], [10.0, 8.0]),
        Line([0.0, 8.0]),
    ]));
    let pocket = symmetric([Line([6.5, 2.5]), Line([6.5, 15.0]), Line([0.0, 15.0])]);
    let mut items = vec![piece("Shirt back", back, [-17.0, 15.0], 36.0)];
    items.extend(pair("Shirt front", front, [5.0, 15.0], 36.0));
    items.extend(pair("Sleeve", sleeve, [0.0, 4.0], 20.0));
    items.extend([
        piece("Yoke", yoke, [1.5, -10.0], 20.0).times(2),
        piece("Collar", collar, [4.0, 12.0], 7.0).times(2),
        piece("Collar stand", stand, [3.0, 12.0], 7.0).times(2),
        piece("Cuff", cuff, [1.0, -6.0], 12.0).times(4),
        piece("Breast pocket", pocket, [-5.2, 4.0], 9.0),
    ]);
    items
}

#[rustfmt::skip]
fn trousers() -> Vec<Item> {
    let front = Path::new([5.0, 0.0], [
        Line([27.0, 0.0]),
        Cubic([27.0, 30.0], [30.0, 55.0], [31.0, 78.0]),
        Cubic([31.5, 88.0], [30.0, 97.0], [28.0, 103.0]),
        Line([6.5, 102.0]),
        Line([5.0, 86.0]),
        Cubic([4.7, 81.0], [3.0, 78.5], [-1.0, 77.5]),
        Cubic([3.0, 62.0], [5.0, 35.0], [5.0, 0.0]),
    ]);
    let back = Path::new([4.0, 0.0], [
        Line([30.0, 0.0]),
        Cubic([30.0, 30.0], [33.0, 55.0], [35.5, 78.0]),
        Cubic([36.5, 88.0], [36.5, 97.0], [35.0, 104.0]),
        Line([24.0, 106.0]),
        Line([21.5, 97.0]),
        Line([21.5, 106.5]),
        Line([11.0, 109.0]),
        Line([6.0, 88.0]),
        Cubic([4.5, 80.0], [0.0, 77.5], [-7.0, 76.5]),
        Cubic([0.0, 62.0], [4.0, 35.0], [4.0, 0.0]),
    ]);
    let waistband = lengthwise(&symmetric([
        Cubic([8.0, 0.0], [16.0, 1.0], [24.0, 3.0]),
        Line([22.5, 9.0]),
        Cubic([15.0, 7.0], [7.5, 6.0], [0.0, 6.0]),
    ]));
    let bag = Path::new([0.0, 30.0], [
        Line([0.0, 7.0]),
        Cubic([0.0, 2.0], [3.0, 0.0], [7.0, 0.0]),
        Cubic([13.0, 0.0], [17.0, 5.0], [18.0, 14.0]),
        Cubic([13.0, 17.0], [11.5, 23.0], [11.5, 30.0]),
    ]);
    let fly = Path::new([0.0, 0.0], [
        Cubic([4.0, 0.5], [6.0, 3.0], [6.0, 7.0]),
        Line([6.0, 20.0]),
        Line([0.0, 20.0]),
    ]);
    let pocket = symmetric([Line([6.5, 3.0]), Line([8.0, 17.0]), Line([0.0, 17.0])]);
    let mut items = Vec::from(pair("Trouser back", back, [17.0, 12.0], 44.0));
    items.extend(pair("Trouser front", front, [16.0, 12.0], 44.0));
    items.extend(pair("Pocket bag", bag, [6.0, 19.0], 9.0));
    items.extend(pair("Fly", fly, [1.0, 3.0], 9.0));
    items.extend([
        piece("Waistband", waistband, [4.5, 12.0], 7.0).times(4),
        piece("Back pocket", pocket, [-5.6, 5.0], 9.0).times(2),
    ]);
    items
}

/// A whole piece from its right half, which starts at the origin and ends above it.
fn symmetric(half: impl IntoIterator<Item = Segment>) -> Path {
    let mut whole = Path::new([0.0, 0.0], half);
    whole.segments.extend(mirrored(&whole).reversed().segments);
    whole
}

/// Only for paths without arcs, whose bulges it would have to turn round.
fn mirrored(path: &Path) -> Path {
    path.moved(|[x, y]| [0.0 - x, y])
}

/// Bands are cut with their long side on the grain, which stretches least.
fn lengthwise(path: &Path) -> Path {
    path.moved(|[x, y]| [y, 0.0 - x])
}

/// A piece with a grain line that rises from `foot`.
fn piece(label: &str, outline: Path, foot: Point, length: f64) -> Item {
    let ([x, bottom], top, barb) = (foot, foot[1] + length, (length / 16.0).min(1.5));
    let arrowhead =
        |tip: f64, back: f64| Path::new([x - barb, back], [Line([x, tip]), Line([x + barb, back])]);
    let lines = [
        Path::new(foot, [Line([x, top])]),
        arrowhead(top, top - 2.0 * barb),
        arrowhead(bottom, bottom + 2.0 * barb),
    ];
    let marks = lines.map(|line| Path { layer: "Grain".to_owned(), ..line });
    part(label, outline, Vec::new(), marks.into())
}

/// Cloth has a face, so a left piece is no turned right one.
fn pair(label: &str, outline: Path, [x, y]: Point, length: f64) -> [Item; 2] {
    let right = piece(&format!("{label}, right"), mirrored(&outline), [-x, y], length);
    [piece(&format!("{label}, left"), outline, [x, y], length), right]
}
