//! Maps the strip to a canvas, with zoom and pan.

pub type Point = (f64, f64);

/// In the strip, `x` and `y` are the bottom left corner. On the screen they are the top left one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn between(a: Point, b: Point) -> Self {
        Self { x: a.0.min(b.0), y: a.1.min(b.1), width: (a.0 - b.0).abs(), height: (a.1 - b.1).abs() }
    }

    pub fn contains(&self, (x, y): Point) -> bool {
        (self.x..=self.x + self.width).contains(&x) && (self.y..=self.y + self.height).contains(&y)
    }

    pub fn centre(&self) -> Point {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    /// Whether any of it shows on a canvas of this size.
    pub fn shows_on(&self, (width, height): Point) -> bool {
        self.x < width && self.y < height && self.x + self.width > 0.0 && self.y + self.height > 0.0
    }

    /// A share of the way from here to `target`.
    pub fn towards(&self, target: &Self, share: f64) -> Self {
        let mix = |from: f64, to: f64| from + (to - from) * share;
        Self {
            x: mix(self.x, target.x),
            y: mix(self.y, target.y),
            width: mix(self.width, target.width),
            height: mix(self.height, target.height),
        }
    }
}

/// Room around the strip for the labels of its lines, in pixels.
const PADDING: Point = (24.0, 30.0);
/// A canvas of at least this width has room for those labels beside an upright strip.
const ROOMY_CANVAS: f64 = 560.0;
const ROOMY_PADDING: f64 = 62.0;
const MOST_ZOOM: f64 = 1e5;

/// Where the person has moved to. It outlasts changes of the canvas and of the layout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// 1 fits the whole strip.
    zoom: f64,
    /// The middle of the view, as shares of the strip's width and height.
    focus: Point,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, focus: (0.5, 0.5) }
    }
}

impl Camera {
    pub fn is_zoomed(&self) -> bool {
        self.zoom > 1.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// In CSS pixels.
    pub canvas: Point,
    /// The width and the height of strip to frame.
    pub strip: Point,
    /// The strip is turned a quarter clockwise, and grows to the right.
    pub sideways: bool,
    pub camera: Camera,
}

impl Viewport {
    /// Whether lying on its side makes the strip enough larger to be worth the turn of the head.
    pub fn suits_sideways(canvas: Point, strip: Point) -> bool {
        let scale = |sideways| Self { canvas, strip, sideways, camera: Camera::default() }.scale();
        strip.1 > 2.0 * strip.0 && scale(true) > 1.15 * scale(false)
    }

    /// Pixels for one unit of length.
    pub fn scale(&self) -> f64 {
        let (across, down) = if self.sideways { (self.strip.1, self.strip.0) } else { self.strip };
        let room = |canvas: f64, padding: f64| (canvas - 2.0 * padding).max(1.0);
        let beside = if self.canvas.0 >= ROOMY_CANVAS && !self.sideways { ROOMY_PADDING } else { PADDING.0 };
        self.camera.zoom * (room(self.canvas.0, beside) / across).min(room(self.canvas.1, PADDING.1) / down)
    }

    pub fn to_screen(&self, (x, y): Point) -> Point {
        let (focus, scale) = (self.camera.focus, self.scale());
        let (x, y) = ((x - focus.0 * self.strip.0) * scale, (y - focus.1 * self.strip.1) * scale);
        let (right, down) = if self.sideways { (y, x) } else { (x, -y) };
        (self.canvas.0 / 2.0 + right, self.canvas.1 / 2.0 + down)
    }

    pub fn to_strip(&self, screen: Point) -> Point {
        let (focus, scale) = (self.camera.focus, self.scale());
        let (right, down) =
            ((screen.0 - self.canvas.0 / 2.0) / scale, (screen.1 - self.canvas.1 / 2.0) / scale);
        let (x, y) = if self.sideways { (down, right) } else { (right, -down) };
        (x + focus.0 * self.strip.0, y + focus.1 * self.strip.1)
    }

    pub fn rect_to_screen(&self, rect: &Rect) -> Rect {
        Rect::between(
            self.to_screen((rect.x, rect.y)),
            self.to_screen((rect.x + rect.width, rect.y + rect.height)),
        )
    }

    /// The camera that zooms by `factor` and carries what is at the pixel `from` to the pixel `to`.
    pub fn moved(&self, from: Point, to: Point, factor: f64) -> Camera {
        let zoom = (self.camera.zoom * factor).min(MOST_ZOOM);
        if zoom <= 1.0 {
            return Camera::default();
        }
        let (x, y) = self.camera.focus;
        let (held, reached) =
            (self.to_strip(from), Self { camera: Camera { zoom, focus: (x, y) }, ..*self }.to_strip(to));
        let (x, y) = (x + (held.0 - reached.0) / self.strip.0, y + (held.1 - reached.1) / self.strip.1);
        Camera { zoom, focus: (x.clamp(0.0, 1.0), y.clamp(0.0, 1.0)) }
    }

    pub fn middle(&self) -> Point {
        (self.canvas.0 / 2.0, self.canvas.1 / 2.0)
    }
}

/// The height to frame once the layout reaches `top`. It stays as the layout shrinks, so that a shorter one looks
/// shorter. A first nest can be twice as long as the last, so there it follows before the picture gets too small.
pub fn next_frame(frame: f64, top: f64, may_shrink: bool) -> f64 {
    if may_shrink && frame > 1.25 * top { 1.08 * top } else { frame.max(top) }
}

/// Whether two pictures of this strip are larger one above the other than side by side.
pub fn suits_stacking((width, height): Point) -> bool {
    !(0.6..2.6).contains(&(height / width))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_grows_at_once_and_shrinks_only_when_far_too_large() {
        assert_eq!([120.0, 90.0, 50.0].map(|top| next_frame(100.0, top, true)), [120.0, 100.0, 54.0]);
        assert_eq!(next_frame(100.0, 50.0, false), 100.0);
    }

    fn viewport(sideways: bool) -> Viewport {
        Viewport { canvas: (448.0, 260.0), strip: (10.0, 20.0), sideways, camera: Camera::default() }
    }

    fn assert_near(found: Point, wanted: Point) {
        assert!(
            (found.0 - wanted.0).abs() + (found.1 - wanted.1).abs() < 1e-9,
            "{found:?} is not {wanted:?}"
        );
    }

    #[test]
    fn the_strip_grows_upwards_or_to_the_right() {
        assert_near(viewport(false).to_screen((0.0, 0.0)), (174.0, 230.0));
        assert_near(viewport(false).to_screen((10.0, 20.0)), (274.0, 30.0));
        assert_near(viewport(true).to_screen((0.0, 0.0)), (24.0, 30.0));
        assert_near(viewport(true).to_screen((10.0, 20.0)), (424.0, 230.0));
    }

    #[test]
    fn zooming_and_dragging_keep_the_strip_under_the_pointer() {
        for view in [viewport(false), viewport(true)] {
            let moved = Viewport { camera: view.moved((200.0, 90.0), (215.0, 100.0), 3.0), ..view };
            assert_near(moved.to_screen(view.to_strip((200.0, 90.0))), (215.0, 100.0));
            assert_eq!(moved.scale(), 3.0 * view.scale());
            assert_eq!(moved.moved((0.0, 0.0), (0.0, 0.0), 0.1), Camera::default());
        }
    }

    #[test]
    fn only_a_long_roll_on_a_wide_canvas_lies_down() {
        assert!(Viewport::suits_sideways((800.0, 500.0), (10.0, 100.0)));
        assert!(!Viewport::suits_sideways((400.0, 800.0), (10.0, 100.0)));
        assert!(!Viewport::suits_sideways((800.0, 500.0), (10.0, 15.0)));
    }
}
