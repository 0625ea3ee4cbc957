//! Lengths, and how a `viewBox` is fitted into a size.

use kurbo::Affine;
use roxmltree::Node;
use svgtypes::{Align, AspectRatio, Length, LengthListParser, LengthUnit, ViewBox};

use crate::formats::read::drawing::millimetres;
use crate::formats::text::excerpt;
use crate::formats::{ReadOption, ReadOptions, Survey};
use crate::model::plane::{norm, plus};
use crate::model::{Fault, Point};

const PIXELS_PER_INCH: f64 = 96.0;
/// The axis of a length that has none, such as a radius.
pub(super) const DIAGONAL: usize = 2;

/// What percentages refer to, in user units.
#[derive(Clone, Copy, Default)]
pub(super) struct Viewport {
    corner: Point,
    size: Point,
}

impl Viewport {
    pub fn corners(self) -> Option<[Point; 2]> {
        (self.size[0] > 0.0 && self.size[1] > 0.0).then(|| [self.corner, plus(self.corner, self.size)])
    }

    pub fn resolve(self, length: Length, axis: usize) -> f64 {
        let whole = self.size.get(axis).copied().unwrap_or(norm(self.size) / std::f64::consts::SQRT_2);
        length.number
            * match length.unit {
                LengthUnit::None | LengthUnit::Px => 1.0,
                LengthUnit::Em => 16.0,
                LengthUnit::Ex => 8.0,
                LengthUnit::In => PIXELS_PER_INCH,
                LengthUnit::Cm => PIXELS_PER_INCH / 2.54,
                LengthUnit::Mm => PIXELS_PER_INCH / 25.4,
                LengthUnit::Pt => PIXELS_PER_INCH / 72.0,
                LengthUnit::Pc => PIXELS_PER_INCH / 6.0,
                LengthUnit::Percent => whole / 100.0,
            }
    }

    /// 0 if the attribute is absent, and `None` if it cannot be read.
    pub fn length(self, node: Node, name: &str, axis: usize) -> Option<f64> {
        let Some(text) = stated(node, name) else { return Some(0.0) };
        let is_list = matches!(node.tag_name().name(), "text" | "tspan");
        let length = if is_list { LengthListParser::from(text).next()?.ok() } else { parse(text) };
        Some(self.resolve(length?, axis))
    }

    pub fn point(self, node: Node, [x, y]: [&str; 2]) -> Option<Point> {
        Some([self.length(node, x, 0)?, self.length(node, y, 1)?])
    }

    /// The viewport of a nested `svg` or `symbol`, and the way from there to this one.
    pub fn inner(self, node: Node, user: Option<Node>) -> (Self, Affine) {
        let side = |name, axis| {
            let sized = user.into_iter().chain([node]).find(|&node| stated(node, name).is_some());
            sized.and_then(|node| self.length(node, name, axis)).unwrap_or(self.size[axis])
        };
        let (size, [x, y]) =
            ([side("width", 0), side("height", 1)], self.point(node, ["x", "y"]).unwrap_or_default());
        let (viewport, fit) = view_box(node)
            .map_or((Self { corner: [0.0; 2], size }, Affine::IDENTITY), |view| {
                (view, view.fitted(size, node))
            });
        (viewport, Affine::translate((x, y)) * fit)
    }

    fn fitted(self, size: Point, node: Node) -> Affine {
        let ratio = node.attribute("preserveAspectRatio").and_then(|text| text.parse().ok());
        let AspectRatio { align, slice, .. } = ratio.unwrap_or_default();
        let [x, y] = [0, 1].map(|axis| size[axis] / self.size[axis]);
        let scale = if align == Align::None { [x, y] } else { [if slice { x.max(y) } else { x.min(y) }; 2] };
        let share = match align {
            Align::None | Align::XMinYMin => [0.0, 0.0],
            Align::XMidYMin => [0.5, 0.0],
            Align::XMaxYMin => [1.0, 0.0],
            Align::XMinYMid => [0.0, 0.5],
            Align::XMidYMid => [0.5, 0.5],
            Align::XMaxYMid => [1.0, 0.5],
            Align::XMinYMax => [0.0, 1.0],
            Align::XMidYMax => [0.5, 1.0],
            Align::XMaxYMax => [1.0, 1.0],
        };
        let [e, f] = [0, 1].map(|axis| {
            (size[axis] - self.size[axis] * scale[axis]) * share[axis] - self.corner[axis] * scale[axis]
        });
        Affine::new([scale[0], 0.0, 0.0, scale[1], e, f])
    }
}

pub(super) fn stated<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attribute(name).map(str::trim).filter(|text| !text.is_empty() && *text != "auto")
}

fn parse(text: &str) -> Option<Length> {
    text.parse().ok().or_else(|| text.to_ascii_lowercase().replace(" m", "m").parse().ok())
}

fn view_box(node: Node) -> Option<Viewport> {
    let ViewBox { x, y, w, h } = stated(node, "viewBox").or(stated(node, "viewbox"))?.parse().ok()?;
    Some(Viewport { corner: [x, y], size: [w, h] })
}

/// The page, and the way from its user units to millimetres.
pub(super) fn page(
    root: Node,
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<(Viewport, Affine), Fault> {
    let unreadable =
        |name: &str, text| Fault::new(format!("the drawing's {name} \"{}\" cannot be read", excerpt(text)));
    let side = |name| match stated(root, name).map(|text| (text, parse(text))) {
        Some((_, Some(length))) if length.number > 0.0 => {
            Ok(Some(length).filter(|length| length.unit != LengthUnit::Percent))
        }
        Some((text, _)) => Err(unreadable(name, text)),
        None => Ok(None),
    };
    let (sides, view) = ([side("width")?, side("height")?], view_box(root));
    if let (None, Some(text)) = (view, stated(root, "viewBox")) {
        return Err(unreadable("viewBox", text));
    }
    let pixel = pixel_in_millimetres(root, sides, options, survey);
    // In millimetres at once, so that a page of 90 mm with 90 user units has a scale of exactly 1.
    let size = sides.map(|side| {
        side.map(|side| match side.unit {
            LengthUnit::Mm => side.number,
            LengthUnit::Cm => side.number * 10.0,
            LengthUnit::In => side.number * 25.4,
            _ => Viewport::default().resolve(side, 0) * pixel,
        })
    });
    Ok(match (view, size) {
        (Some(view), [Some(width), Some(height)]) => (view, view.fitted([width, height], root)),
        (Some(view), [Some(width), None]) => (view, Affine::scale(width / view.size[0])),
        (Some(view), [None, Some(height)]) => (view, Affine::scale(height / view.size[1])),
        (Some(view), _) => (view, Affine::scale(pixel)),
        (None, _) => {
            let size = size.map(|side| side.unwrap_or_default() / pixel);
            (Viewport { corner: [0.0; 2], size }, Affine::scale(pixel))
        }
    })
}

/// Says what is assumed, unless the page's size has a real unit.
fn pixel_in_millimetres(
    root: Node,
    sides: [Option<Length>; 2],
    options: &ReadOptions,
    survey: &mut Survey,
) -> f64 {
    let units = || sides.iter().flatten().map(|side| side.unit);
    if units().any(|unit| !matches!(unit, LengthUnit::None | LengthUnit::Px)) {
        return 25.4 / PIXELS_PER_INCH;
    }
    if let Some(unit) = options.unit.filter(|_| units().all(|unit| unit == LengthUnit::None)) {
        survey.notice(ReadOption::Unit, format!("the drawing names no unit, and was read in {unit}"));
        return millimetres(unit);
    }
    let comments = root.prev_siblings().chain(root.children().take(4)).filter(Node::is_comment);
    let is_illustrator =
        comments.filter_map(|comment| comment.text()).any(|text| text.contains("Adobe Illustrator"));
    let version = root.attribute((super::INKSCAPE, "version")).unwrap_or_default();
    let (per_inch, whose) = match (is_illustrator, version.starts_with("0.4") || version.starts_with("0.91"))
    {
        (true, _) => (72.0, ", as Illustrator has it"),
        (_, true) => (90.0, ", as Inkscape had it before 0.92"),
        _ => (PIXELS_PER_INCH, ""),
    };
    let text = format!(
        "the drawing names no unit, and was read at {per_inch} pixels to the inch{whose}; check the sizes"
    );
    survey.notice(ReadOption::Scale, text);
    25.4 / per_inch
}
