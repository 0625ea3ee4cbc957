//! SVG: a walk through the elements that would be shown.

mod originals;
mod shapes;
mod style;
mod viewport;

use std::rc::Rc;

use kurbo::Affine;
use originals::Originals;
use roxmltree::{Document, Node};
use style::{Css, Paint, Style};
use viewport::Viewport;

use super::curves::mapped;
use super::sketch::{Sketch, Source};
use super::{notice_names, tidy};
use crate::formats::text::excerpt;
use crate::formats::{Format, ReadOptions, Reading, Survey};
use crate::model::plane::extent;
use crate::model::{Fault, Point, Refusal};

const SVG: &str = "http://www.w3.org/2000/svg";
const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";
const SHAPES: [&str; 7] = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];
/// Elements that draw nothing where they stand.
const UNSEEN: &str = "defs symbol title desc metadata style script clipPath mask marker pattern filter view \
    linearGradient radialGradient meshgradient solidColor font font-face color-profile cursor animate set \
    animateTransform animateMotion";
/// What editors put before a number to make up an id.
const MADE_UP_IDS: &str = "path rect circle ellipse line polyline polygon g use svg symbol layer group shape \
    vector rectangle xmlid surface patch";

pub fn read(document: &Document, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    survey.format = Some(Format::Svg);
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(Fault::new("this XML is no SVG drawing").into());
    }
    let millimetre = super::per_millimetre(options, survey)?;
    let (viewport, to_millimetres) = viewport::page(root, options, survey)?;
    let transform = Affine::scale_non_uniform(millimetre, -millimetre) * to_millimetres;
    let css = Css::new(document);
    let originals = Originals::new(document);
    let line_ends = document.input_text().match_indices('\n').map(|(at, _)| at).collect();
    let sketch = Sketch::new(millimetre);
    let mut walker = Walker {
        sketch,
        css,
        originals,
        line_ends,
        trail: Vec::new(),
        hidden: Vec::new(),
        clipped: Vec::new(),
    };
    walker.sketch.page = viewport.corners().map(|corners| extent(corners.map(|at| mapped(at, transform))));
    let context =
        Context { transform, viewport, style: Style::default(), layer: "".into(), label: "".into() };
    walker.element(root, &context, None)?;
    notice_names(survey, None, "left out, as hidden", &walker.hidden);
    notice_names(survey, None, "read whole, without its clip or mask", &walker.clipped);
    super::job(walker.sketch, options, survey)
}

/// What an element takes over from those around it.
#[derive(Clone)]
struct Context {
    transform: Affine,
    viewport: Viewport,
    style: Style,
    layer: Rc<str>,
    label: Rc<str>,
}

struct Walker<'a> {
    sketch: Sketch,
    css: Css<'a>,
    originals: Originals<'a>,
    line_ends: Vec<usize>,
    /// The elements that the walk is in.
    trail: Vec<Node<'a, 'a>>,
    hidden: Vec<String>,
    clipped: Vec<String>,
}

impl<'a> Walker<'a> {
    /// `user` is the `use` that asks for this element.
    fn element(&mut self, node: Node<'a, 'a>, outer: &Context, user: Option<Node>) -> Result<(), Fault> {
        let kind = node.tag_name().name();
        self.sketch.visit(self.trail.len())?;
        let is_ours = node.tag_name().namespace().is_none_or(|space| space == SVG) || self.trail.is_empty();
        if !is_ours
            || (UNSEEN.split(' ').any(|unseen| unseen == kind) && (kind != "symbol" || user.is_none()))
        {
            return Ok(());
        }
        let letters: usize = node.attributes().map(|attribute| attribute.value().len() + 1).sum();
        self.sketch.count_segments(letters / 64 + node.children().count() / 8)?;
        let declared = self.css.declared(node)?;
        if declared.hides() {
            self.hidden.push(self.name(node));
            return Ok(());
        }
        if declared.clips() {
            self.clipped.push(self.name(node));
        }
        let mut context = Context { style: outer.style.under(&declared), ..outer.clone() };
        let Some(transform) = declared.transform(outer.viewport) else {
            self.sketch.leave_out(&self.name(node), "has a transform that cannot be read", Vec::new());
            return Ok(());
        };
        context.transform *= transform;
        let is_inkscape_layer = node.attribute((INKSCAPE, "groupmode")) == Some("layer");
        if is_inkscape_layer || (kind == "g" && self.trail.len() == 1 && given_name(node).is_some()) {
            context.layer = given_name(node).or(node.attribute("id")).map(tidy).unwrap_or_default().into();
        } else if let Some(label) = given_name(node).filter(|_| !self.trail.is_empty()) {
            // A clone's own name comes before that of its original.
            if user.and_then(given_name).is_none() {
                context.label = tidy(label).into();
            }
        }
        if let Some(layer) = node.attribute("data-layer") {
            context.layer = tidy(layer).into();
        }
        self.trail.push(node);
        self.content(node, context, user)?;
        self.trail.pop();
        Ok(())
    }

    fn content(&mut self, node: Node<'a, 'a>, mut context: Context, user: Option<Node>) -> Result<(), Fault> {
        let mut children = node.children().filter(Node::is_element);
        let corner = context.viewport.point(node, ["x", "y"]);
        match node.tag_name().name() {
            "svg" | "symbol" if self.trail.len() > 1 => {
                let (viewport, transform) = context.viewport.inner(node, user);
                (context.viewport, context.transform) = (viewport, context.transform * transform);
                children.try_for_each(|child| self.element(child, &context, None))
            }
            "svg" | "g" | "a" => children.try_for_each(|child| self.element(child, &context, None)),
            "switch" => {
                let plain = children.find(|child| !child.has_attribute("requiredExtensions"));
                plain.map_or(Ok(()), |child| self.element(child, &context, None))
            }
            "use" => self.clone_of(node, context, corner),
            _ if !context.style.is_visible => {
                self.hidden.push(self.name(node));
                Ok(())
            }
            kind if SHAPES.contains(&kind) => self.shape(node, &context),
            "text" | "flowRoot" => {
                self.sketch.count_segments(node.range().len() / 64)?;
                let words: String =
                    node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect();
                let placed = node.descendants().find(|part| part.has_attribute("x")).unwrap_or(node);
                let (text, at) =
                    (tidy(&words), context.viewport.point(placed, ["x", "y"]).unwrap_or_default());
                if !text.is_empty() {
                    let name = format!("\"{}\" (line {})", excerpt(&text), self.line(node));
                    self.sketch.write(&name, &text, at, context.transform);
                }
                Ok(())
            }
            kind => {
                let cause = if kind == "image" { "is an image" } else { "is of a kind that is not read" };
                self.sketch.leave_out_at(&self.name(node), cause, corner, context.transform);
                Ok(())
            }
        }
    }

    fn clone_of(
        &mut self,
        node: Node<'a, 'a>,
        mut context: Context,
        shift: Option<Point>,
    ) -> Result<(), Fault> {
        let cause = match (self.originals.of(node), shift) {
            (None, _) => "is a clone of something that is not in the file",
            (Some(original), _) if self.trail.contains(&original) => "is a clone of itself",
            (_, None) => shapes::UNREADABLE,
            (Some(original), Some([x, y])) => {
                self.sketch.expect(self.originals.size(original, 0))?;
                context.transform *= Affine::translate((x, y));
                return self.element(original, &context, Some(node));
            }
        };
        self.sketch.leave_out_at(&self.name(node), cause, shift, context.transform);
        Ok(())
    }

    fn shape(&mut self, node: Node, context: &Context) -> Result<(), Fault> {
        let Style { fill, stroke, is_even_odd, .. } = context.style;
        if fill == Paint::None && stroke == Paint::None {
            self.hidden.push(self.name(node));
            return Ok(());
        }
        let paths = match shapes::paths(node, context.viewport) {
            Ok(paths) => paths,
            Err(cause) => {
                self.sketch.leave_out(&self.name(node), cause, Vec::new());
                return Ok(());
            }
        };
        let source = Rc::new(Source {
            fills_nonzero: fill != Paint::None && !is_even_odd,
            is_backdrop: stroke == Paint::None,
            ..self.sketch.source(self.name(node), &context.label)
        });
        for mut path in paths {
            // A fill shows an open path as closed. The black of a file that says nothing is no sign of that.
            if stroke == Paint::None && fill != Paint::Unstated && path.segments.len() > 1 {
                path = path.closed();
            }
            (path.layer, path.colour) = (context.layer.to_string(), context.style.colour());
            self.sketch.draw(&path, context.transform, &source)?;
        }
        Ok(())
    }

    fn line(&self, node: Node) -> usize {
        self.line_ends.partition_point(|&end| end < node.range().start) + 1
    }

    fn name(&self, node: Node) -> String {
        let (kind, line) = (excerpt(node.tag_name().name()), self.line(node));
        match given_name(node).or(node.attribute("id")) {
            Some(name) => format!("{kind} \"{}\" (line {line})", excerpt(&tidy(name))),
            None => {
                let start = line.checked_sub(2).map_or(0, |before| self.line_ends[before] + 1);
                format!("{kind} (line {line}, column {})", node.range().start.saturating_sub(start) + 1)
            }
        }
    }
}

/// The name that a person gave to an element.
fn given_name<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    let title = || node.children().take(4).find(|child| child.tag_name().name() == "title")?.text();
    let is_chosen = |id: &&str| {
        let word = id.trim_matches(|letter: char| !letter.is_alphabetic());
        !word.is_empty() && !MADE_UP_IDS.split(' ').any(|made_up| word.eq_ignore_ascii_case(made_up))
    };
    let name = node.attribute((INKSCAPE, "label")).or(node.attribute("data-name")).or_else(title);
    name.filter(|name| !name.trim().is_empty()).or(node.attribute("id").filter(is_chosen))
}
