//! Controls that know nothing of the job or the run.

pub mod alert;
pub mod angles;
pub mod chart;
pub mod fields;
pub mod file_button;
pub mod icon;
pub mod long_table;
pub mod parameters;
pub mod prose;
pub mod qr;
pub mod scrubber;
