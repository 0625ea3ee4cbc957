//! The layout on a canvas.

mod gestures;
mod glide;
mod layout_view;
mod paint;
mod scene;
mod theme;

pub use layout_view::LayoutView;
pub use scene::{Line, Scene};
pub fn piece_colour(i: usize) -> [u8; 3] {
    [
        [150, 190, 230],
        [240, 200, 130],
        [160, 210, 170],
        [230, 160, 160],
        [200, 180, 225],
        [235, 225, 150],
        [140, 205, 205],
    ][i % 7]
}
