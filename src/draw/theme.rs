//! The style sheet's colours, for a canvas.

use leptos::prelude::window;
use web_sys::Element;

pub struct Theme {
    pub paper: String,
    pub strip: String,
    pub ink: String,
    pub muted: String,
    pub hatch: String,
    pub accent: String,
    pub cut: String,
    pub piece_ink: String,
    pub piece_edge: String,
    pub mark: String,
    pub overlap: String,
    pub dot: String,
    pub font: String,
}

impl Theme {
    pub fn of(element: &Element) -> Self {
        let style = window().get_computed_style(element).ok().flatten();
        let token = |name: &str| {
            style.as_ref().and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
        };
        Self {
            paper: token("--paper"),
            strip: token("--strip"),
            ink: token("--ink"),
            muted: token("--muted"),
            hatch: token("--hatch"),
            cut: token("--cut"),
            accent: token("--accent"),
            piece_ink: token("--piece-ink"),
            piece_edge: token("--piece-edge"),
            mark: token("--mark"),
            overlap: token("--overlap"),
            dot: token("--dot"),
            font: token("font-family"),
        }
    }
}
