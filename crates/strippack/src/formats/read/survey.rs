//! What was seen in a file, for showing the person how it was read.

use serde::{Deserialize, Serialize};

use super::table::Row;
use super::{Format, ReadOption, Role};
use crate::formats::text::excerpt;
use crate::model::{Fault, Point, Refusal};

const SAMPLE_ROWS: usize = 12;
const LINES_NAMED: usize = 8;

/// Something that the person should know about how a file was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Notice {
    /// What was done.
    pub text: String,
    /// The option that changes it.
    pub option: Option<ReadOption>,
}

/// A row as it was split into cells. Long cells are cut short.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SampleRow {
    /// Its line in the file, from 1.
    pub line: usize,
    /// One for each of [`Survey::roles`].
    pub cells: Vec<String>,
}

/// Something in a drawing that is in no part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stray {
    /// What it is, such as `path "pocket" (line 12)`.
    pub name: String,
    /// Why it was left out, to follow the name: `crosses itself`.
    pub cause: String,
    /// Where it lies, as polylines in the coordinates of [`Survey::outlines`]. Text and the like have one point.
    pub lines: Vec<Vec<Point>>,
}

/// What was seen in a file, as far as the reading came.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Survey {
    /// What it was read as.
    pub format: Option<Format>,
    /// The encoding, where it was given or had to be guessed.
    pub encoding: Option<String>,
    /// What parted the cells; a space for runs of blanks.
    pub separator: Option<char>,
    /// The tabs of a workbook.
    pub sheets: Vec<String>,
    /// The tab that was read.
    pub sheet: Option<String>,
    /// The column names.
    pub header: Option<SampleRow>,
    /// The first rows of pieces.
    pub rows: Vec<SampleRow>,
    /// The role of each column. While [`ReadOption::Columns`] is needed, this is a proposal.
    pub roles: Vec<Role>,
    /// Each material and thickness in the list, such as `Birch, 18 mm`.
    pub materials: Vec<String>,
    /// The layers, and the colours as `#rrggbb`, of the contours that lie inside a drawing's parts.
    pub layers: Vec<String>,
    /// The outlines and holes of a drawing's parts where they were drawn, as closed polylines in the job's unit
    /// with y upwards. Several drawings lie side by side.
    pub outlines: Vec<Vec<Point>>,
    /// What was left out of a drawing. The notices tell of these too.
    pub strays: Vec<Stray>,
    /// The readings that the person should know of.
    pub notices: Vec<Notice>,
    /// The options that settle the refusal. Empty if there is none, or if the file itself must be mended.
    pub needs: Vec<ReadOption>,
}

impl Survey {
    pub(super) fn notice(&mut self, option: impl Into<Option<ReadOption>>, text: impl Into<String>) {
        self.notices.push(Notice { text: text.into(), option: option.into() });
    }

    /// A notice about some lines, if there are any.
    pub(super) fn notice_lines(
        &mut self,
        option: impl Into<Option<ReadOption>>,
        lines: &[usize],
        text: &str,
    ) {
        let named: Vec<String> = lines.iter().take(LINES_NAMED).map(usize::to_string).collect();
        let named = named.join(", ");
        match lines.len() {
            0 => {}
            1 => self.notice(option, format!("line {named}: {text}")),
            2..=LINES_NAMED => self.notice(option, format!("lines {named}: {text}")),
            count => self.notice(option, format!("lines {named} and {} more: {text}", count - LINES_NAMED)),
        }
    }

    pub(super) fn need(&mut self, option: ReadOption) {
        if !self.needs.contains(&option) {
            self.needs.push(option);
        }
    }

    /// A refusal that this option settles.
    pub(super) fn ask(&mut self, option: ReadOption, message: impl Into<String>) -> Refusal {
        self.need(option);
        Fault::new(message).into()
    }

    pub(super) fn show(&mut self, header: Option<&Row>, rows: &[Row], roles: &[Role]) {
        let rows = &rows[..rows.len().min(SAMPLE_ROWS)];
        let width = rows.iter().chain(header).map(Row::len).max().unwrap_or(0).max(roles.len());
        let sample = |row: &Row| SampleRow {
            line: row.line,
            cells: (0..width).map(|at| excerpt(row.cell(at))).collect(),
        };
        (self.header, self.rows) = (header.map(sample), rows.iter().map(sample).collect());
        self.roles = roles.to_vec();
        self.roles.resize(width, Role::Ignored);
    }
}

/// Some names in quotes, for a message.
pub(super) fn listed<S: AsRef<str>>(names: &[S]) -> String {
    let quoted: Vec<String> =
        names.iter().take(20).map(|name| format!("\"{}\"", excerpt(name.as_ref()))).collect();
    quoted.join(", ") + if names.len() > quoted.len() { " and more" } else { "" }
}
