//! Arithmetic on points, and on rings: closed polygons whose first vertex is not repeated.

/// Across the strip, and along it.
pub type Point = [f64; 2];

pub(crate) fn plus(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1]]
}

pub(crate) fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

pub(crate) fn times(a: Point, factor: f64) -> Point {
    [a[0] * factor, a[1] * factor]
}

pub(crate) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

/// Positive when `b` points to the left of `a`.
pub(crate) fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub(crate) fn norm(a: Point) -> f64 {
    dot(a, a).sqrt()
}

/// Positive when the way from `a` over `b` to `c` bends to the left.
pub(crate) fn bend(a: Point, b: Point, c: Point) -> f64 {
    cross(minus(b, a), minus(c, b))
}

/// Turns a point about the origin by the angle that has this [direction](super::Angle::direction).
pub(crate) fn turn([x, y]: Point, [cosine, sine]: Point) -> Point {
    [x * cosine - y * sine, x * sine + y * cosine]
}

/// The unit vector to the right of the way from `from` to `to`: outwards, on an anticlockwise ring.
pub(crate) fn outward(from: Point, to: Point) -> Point {
    let along = minus(to, from);
    times([along[1], -along[0]], 1.0 / norm(along))
}

pub(crate) fn nearest_on_edge(point: Point, (from, to): (Point, Point)) -> Point {
    let along = minus(to, from);
    let share = dot(minus(point, from), along) / dot(along, along).max(f64::MIN_POSITIVE);
    plus(from, times(along, share.clamp(0.0, 1.0)))
}

pub(crate) fn edges(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> + Clone {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

/// Each vertex between its two neighbours.
pub(crate) fn corners(ring: &[Point]) -> impl Iterator<Item = [Point; 3]> {
    let count = ring.len();
    (0..count).map(move |at| [ring[(at + count - 1) % count], ring[at], ring[(at + 1) % count]])
}

/// Negative for a clockwise ring.
pub(crate) fn signed_area(ring: &[Point]) -> f64 {
    edges(ring).map(|(from, to)| cross(minus(from, ring[0]), minus(to, ring[0]))).sum::<f64>() / 2.0
}

/// How often the ring goes round the point anticlockwise.
pub(crate) fn winding(ring: &[Point], point: Point) -> i32 {
    let crossing = |(from, to): (Point, Point)| match (from[1] <= point[1], to[1] <= point[1]) {
        (true, false) => i32::from(bend(from, to, point) > 0.0),
        (false, true) => -i32::from(bend(from, to, point) < 0.0),
        _ => 0,
    };
    edges(ring).map(crossing).sum()
}

/// The bottom left and the top right corner of the box around these points.
pub(crate) fn extent(points: impl IntoIterator<Item = Point>) -> (Point, Point) {
    points.into_iter().fold(([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]), |(low, high), [x, y]| {
        ([low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)])
    })
}

/// The convex hull, anticlockwise.
pub(crate) fn hull(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut points: Vec<Point> = points.into_iter().collect();
    points.sort_unstable_by(|a, b| (a[0] + 0.0).total_cmp(&(b[0] + 0.0)).then(a[1].total_cmp(&b[1])));
    let mut hull = Vec::new();
    for _half in 0..2 {
        let start = hull.len();
        for &point in &points {
            while matches!(hull[start..], [.., a, b] if bend(a, b, point) <= 0.0) {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}

/// The ring without the vertices at which it goes straight on or stands still.
pub(crate) fn without_idle_vertices(mut ring: Vec<Point>) -> Vec<Point> {
    let (low, high) = extent(ring.iter().copied());
    let noise = 1e-12 * norm(minus(high, low));
    ring.dedup_by(|a, b| norm(minus(*a, *b)) <= noise);
    while matches!(ring[..], [first, .., last] if norm(minus(first, last)) <= noise) {
        ring.pop();
    }
    let bends = |&[a, b, c]: &[Point; 3]| {
        let (arriving, leaving) = (minus(b, a), minus(c, b));
        cross(arriving, leaving).abs() > 1e-12 * dot(arriving, leaving)
    };
    corners(&ring).filter(bends).map(|[_, vertex, _]| vertex).collect()
}
