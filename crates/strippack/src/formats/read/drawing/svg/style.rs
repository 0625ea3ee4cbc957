//! The few CSS properties that bear on what is cut.

use std::cell::Cell;
use std::collections::BTreeMap;

use kurbo::Affine;
use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, Declaration, DeclarationTokenizer, PseudoClass, Rule, StyleSheet};

use super::viewport::Viewport;
use crate::model::Fault;

const PROPERTIES: [&str; 12] = [
    "display",
    "visibility",
    "opacity",
    "fill",
    "fill-rule",
    "stroke",
    "color",
    "clip-path",
    "mask",
    "transform",
    "transform-origin",
    "transform-box",
];
/// Steps of matching selectors, which can take exponential time.
const MOST_STEPS: u32 = 100_000_000;
/// Matching recurses once for each part of a selector.
const LONGEST_SELECTOR: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Paint {
    /// The black fill of an element of which nothing is said.
    Unstated,
    None,
    Colour([u8; 3]),
    /// Whatever `color` is.
    Current,
    /// A gradient or a pattern.
    Other,
}

impl Paint {
    fn parse(text: &str) -> Option<Self> {
        match svgtypes::Paint::from_str(&text.to_ascii_lowercase()).ok()? {
            svgtypes::Paint::None => Some(Self::None),
            svgtypes::Paint::Inherit => None,
            svgtypes::Paint::Color(colour) if colour.alpha == 0 => Some(Self::None),
            svgtypes::Paint::Color(colour) => Some(Self::Colour([colour.red, colour.green, colour.blue])),
            _ => Some(Self::Other),
        }
    }
}

/// The properties that are inherited.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub fill: Paint,
    pub stroke: Paint,
    pub is_even_odd: bool,
    pub is_visible: bool,
    current: Paint,
}

impl Default for Style {
    fn default() -> Self {
        let current = Paint::Colour([0; 3]);
        Self { fill: Paint::Unstated, stroke: Paint::None, is_even_odd: false, is_visible: true, current }
    }
}

impl Style {
    pub fn under(self, declared: &Declared) -> Self {
        let paint = |name| match declared.get(name)? {
            text if text.eq_ignore_ascii_case("currentcolor") => Some(Paint::Current),
            text => Paint::parse(text),
        };
        Self {
            fill: paint("fill").unwrap_or(self.fill),
            stroke: paint("stroke").unwrap_or(self.stroke),
            current: paint("color").filter(|&paint| paint != Paint::Current).unwrap_or(self.current),
            is_even_odd: declared.is("fill-rule", "evenodd").unwrap_or(self.is_even_odd),
            is_visible: declared.is("visibility", "visible").unwrap_or(self.is_visible),
        }
    }

    /// That of the line, or else of the fill.
    pub fn colour(self) -> Option<[u8; 3]> {
        let paint = if self.stroke == Paint::None { self.fill } else { self.stroke };
        match if paint == Paint::Current { self.current } else { paint } {
            Paint::Colour(colour) => Some(colour),
            _ => None,
        }
    }
}

/// What is said of one element, for each of [`PROPERTIES`].
#[derive(Clone, Copy)]
pub(super) struct Declared<'a>([Option<&'a str>; PROPERTIES.len()]);

impl<'a> Declared<'a> {
    fn get(&self, name: &str) -> Option<&'a str> {
        let value = self.0[PROPERTIES.iter().position(|&each| each == name)?]?.trim();
        (!value.is_empty() && value != "inherit").then_some(value)
    }

    fn is(&self, name: &str, word: &str) -> Option<bool> {
        self.get(name).map(|value| value.eq_ignore_ascii_case(word))
    }

    pub fn hides(&self) -> bool {
        let opacity = self.get("opacity").and_then(|value| value.trim_end_matches('%').parse().ok());
        self.is("display", "none") == Some(true) || opacity == Some(0.0)
    }

    pub fn clips(&self) -> bool {
        ["clip-path", "mask"].iter().any(|name| self.is(name, "none") == Some(false))
    }

    /// `None` if it cannot be read.
    pub fn transform(&self, viewport: Viewport) -> Option<Affine> {
        let Some(text) = self.get("transform").filter(|&text| text != "none") else {
            return Some(Affine::IDENTITY);
        };
        // CSS adds the units that the attribute takes for granted.
        let text = text.replace("px", "").replace("deg", "");
        let svgtypes::Transform { a, b, c, d, e, f } = text.parse().ok()?;
        let transform = Affine::new([a, b, c, d, e, f]);
        let Some(origin) = self.get("transform-origin") else { return Some(transform) };
        if self.is("transform-box", "view-box") == Some(false) {
            return None;
        }
        let origin: svgtypes::TransformOrigin = origin.parse().ok()?;
        let shift =
            Affine::translate((viewport.resolve(origin.x_offset, 0), viewport.resolve(origin.y_offset, 1)));
        Some(shift * transform * shift.inverse())
    }
}

pub(super) struct Css<'a> {
    /// The least specific first.
    rules: Vec<Rule<'a>>,
    steps: Cell<u32>,
    /// By the element's place in the file, as clones ask again.
    known: BTreeMap<u32, Declared<'a>>,
}

impl<'a> Css<'a> {
    pub fn new(document: &'a Document) -> Self {
        let styles = document.descendants().filter(|node| node.tag_name().name() == "style");
        let texts =
            styles.flat_map(|style| style.children()).filter(Node::is_text).filter_map(|text| text.text());
        let mut rules: Vec<Rule> = texts.flat_map(|text| StyleSheet::parse(text).rules).collect();
        rules.retain(|rule| {
            rule.declarations.iter().any(|declaration| PROPERTIES.contains(&declaration.name))
                && rule.selector.to_string().len() <= LONGEST_SELECTOR
        });
        rules.sort_by_cached_key(|rule| rule.selector.specificity());
        Self { rules, steps: Cell::new(0), known: BTreeMap::new() }
    }

    pub fn declared(&mut self, node: Node<'a, 'a>) -> Result<Declared<'a>, Fault> {
        if let Some(declared) = self.known.get(&node.id().get()) {
            return Ok(*declared);
        }
        let element = Element { node, steps: &self.steps };
        let matching = self.rules.iter().filter(|rule| element.step(1) && rule.selector.matches(&element));
        let matching = matching.filter(|rule| element.step(rule.declarations.len()));
        let inline = DeclarationTokenizer::from(node.attribute("style").unwrap_or_default());
        let mut declarations: Vec<Declaration> =
            matching.flat_map(|rule| rule.declarations.clone()).chain(inline).collect();
        if !element.step(1) {
            return Err(Fault::new("the drawing's style sheet has too many rules for its elements"));
        }
        declarations.sort_by_key(|declaration| declaration.important);
        let value = |name| {
            let last = declarations.iter().rfind(|declaration| declaration.name.eq_ignore_ascii_case(name));
            last.map(|declaration| declaration.value).or(node.attribute(name))
        };
        let declared = Declared(PROPERTIES.map(value));
        if !self.rules.is_empty() {
            self.known.insert(node.id().get(), declared);
        }
        Ok(declared)
    }
}

#[derive(Clone, Copy)]
struct Element<'a, 'css> {
    node: Node<'a, 'a>,
    steps: &'css Cell<u32>,
}

impl Element<'_, '_> {
    /// Whether there were that many steps left.
    fn step(&self, count: usize) -> bool {
        self.steps.set(self.steps.get().saturating_add(count as u32));
        self.steps.get() <= MOST_STEPS
    }
}

impl simplecss::Element for Element<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        Some(Self { node: self.node.parent_element().filter(|_| self.step(1))?, ..*self })
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        Some(Self { node: self.node.prev_sibling_element().filter(|_| self.step(1))?, ..*self })
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        self.node.attribute(name).is_some_and(|value| self.step(value.len() / 16) && operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.node.prev_sibling_element().is_none()
    }
}
