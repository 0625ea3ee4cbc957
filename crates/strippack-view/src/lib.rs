//! The page's arithmetic, apart from the page so that it is tested without a browser.

pub mod axis;
pub mod dots;
pub mod drawing;
pub mod figures;
pub mod gallery;
pub mod outline;
pub mod pace;
pub mod parts;
pub mod pile;
pub mod queue;
pub mod raster;
pub mod rows;
pub mod tableau;
pub mod thumbnail;
pub mod viewport;
