//! Layouts: on a canvas at any size, and as SVG for teaching.

pub mod board;
mod gestures;
mod glide;
mod layout_view;
mod paint;
mod paths;
mod scene;
mod theme;

pub use layout_view::LayoutView;
pub use scene::Scene;
