//! One folder for each page, and the parts that pages share.

mod algorithm_fields;
pub mod compare;
mod dispute;
mod export_menu;
pub mod instances;
mod job_field;
pub mod learn;
mod lengths;
mod rules_form;
pub mod solve;
mod width_prompt;
