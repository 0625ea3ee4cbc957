//! What a person can say about how a file is to be read.

use serde::{Deserialize, Serialize};

use crate::formats::DecimalMark;
use crate::model::{Length, Unit};

/// Settles what a file leaves open, or changes a reading that was noticed. The default works everything out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The kind of file.
    pub format: Option<Format>,
    /// The text's encoding, by a name that browsers know, such as `windows-1250`.
    pub encoding: Option<String>,
    /// What parts the cells of a line. A space stands for any run of blanks.
    pub separator: Option<char>,
    /// A workbook's tab: one of [`Survey::sheets`](super::Survey::sheets).
    pub sheet: Option<String>,
    /// The role of each column, from the left. Further columns are ignored.
    pub columns: Option<Vec<Role>>,
    /// The decimal mark of numbers such as `1,200`, which do not show their own.
    pub decimal: Option<DecimalMark>,
    /// The job's unit. Bare numbers are in it, and all others are converted to it.
    pub unit: Option<Unit>,
    /// One of [`Survey::materials`](super::Survey::materials), or a material or thickness that only one has.
    pub material: Option<String>,
    /// Reads rows that are switched off too.
    pub include_disabled: bool,
    /// Takes the finished sizes where a list has rough ones too.
    pub finished_sizes: bool,
    /// The factor by which a drawing or a nesting file is enlarged.
    pub scale: Option<Length>,
    /// Some of [`Survey::layers`](super::Survey::layers). Their contours inside a part are marks, not holes.
    pub marks: Vec<String>,
    /// Whether a rectangle around a drawing's other outlines is a sheet's frame and is left out, or is a part.
    pub frame: Option<bool>,
}

/// Names one field of [`ReadOptions`], so that each front end can point to its own control for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is described by its field")]
pub enum ReadOption {
    Format,
    Encoding,
    Separator,
    Sheet,
    Columns,
    Decimal,
    Unit,
    Material,
    IncludeDisabled,
    FinishedSizes,
    Scale,
    Marks,
    Frame,
}

/// Declares an enum with the word that names each variant in an option, and its label in a form.
macro_rules! named {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $word:literal $label:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum $name { $(#[doc = $label] $variant,)+ }

        impl $name {
            /// Every one, in the order in which to offer them.
            pub const ALL: &[Self] = &[$(Self::$variant,)+];

            /// As given on the command line.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $word,)+ }
            }

            /// As shown in a form.
            pub fn label(self) -> &'static str {
                match self { $(Self::$variant => $label,)+ }
            }
        }
    };
}

named! {
    /// A kind of file that holds a job. Those with rows may be text or a workbook.
    Format {
        CutList = "cutlist" "Cut list",
        Typed = "typed" "Typed lines",
        Packr = "packr" "packR CSV",
        Literature = "literature" "Plain list from the literature",
        PackLib = "packlib" "2DPackLib instance",
        Json = "json" "Project or layout file",
        Svg = "svg" "SVG drawing",
        Dxf = "dxf" "DXF drawing",
        Jagua = "jagua" "jagua-rs JSON",
        Esicup = "esicup" "ESICUP XML",
    }
}

named! {
    /// What a column holds.
    Role {
        Ignored = "skip" "Not used",
        Label = "label" "Label",
        Width = "width" "Width (across)",
        Height = "height" "Length (along)",
        Quantity = "quantity" "Quantity",
        Size = "size" "Width × length",
        MayTurn = "rotate" "May turn",
        Grain = "grain" "Has a grain",
        Material = "material" "Material",
        Thickness = "thickness" "Thickness",
        Unit = "unit" "Unit",
        Enabled = "enabled" "Switched on",
        Disabled = "disabled" "Switched off",
        Kind = "kind" "Piece or stock",
    }
}
