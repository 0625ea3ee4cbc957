//! One folder for each page, and the parts that pages share.

mod export_menu;
pub mod instances;
mod rules_form;
pub mod solve;
