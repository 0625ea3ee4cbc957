//! The layout on a canvas.

mod gestures;
mod glide;
mod layout_view;
mod paint;
mod scene;
mod theme;

pub use layout_view::LayoutView;
pub use scene::{Line, Scene};
