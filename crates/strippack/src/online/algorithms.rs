//! The catalog's entries for the on-line algorithms.

use super::Strategy;
use super::arrivals::{self, ARRIVAL};
use super::azar::Azar;
use super::bilevel::{BiLevels, Sinking};
use super::fit::Fit;
use super::level::{Depth, Levels};
use super::shelf::{Heights, Shelves};
use crate::explain::Insight;
use crate::model::{Fault, Refusal};
use crate::solver::{Abilities, Algorithm, Family, Need, Parameter, Range, Settings, steps};

const RATIO: Parameter = Parameter::new(
    "r",
    "Ratio of shelf heights",
    Range::Number(0.05, 0.99),
    "Each height of shelf is this share of the next. Near 1, shelves fit tightly but are many.",
)
.or("0.5");
const UNIT: Parameter = Parameter::new(
    "unit",
    "One shelf height",
    Range::Number(0.001, 1e9),
    "Shelves are this high, times a power of the ratio.",
)
.or("1");
const CLASSES: Parameter = Parameter::new(
    "m",
    "Classes of width",
    Range::Whole(1, 100),
    "Pieces of which at least this many fit across share a class.",
)
.or("8");
const THRESHOLD: Parameter = Parameter::new(
    "y",
    "Wide from",
    Range::Number(0.01, 0.5),
    "From this share of the strip's width, a piece gets a level to itself.",
)
.or("0.25");

/// What several algorithms have in common.
struct Kind {
    parameters: &'static [Parameter],
    needs_met: &'static [Need],
}

const IN_LEVELS: &[Need] = &[Need::Rectangles, Need::Guillotine];
const PLAIN: Kind = Kind { parameters: &[ARRIVAL], needs_met: IN_LEVELS };
const SHELF: Kind = Kind { parameters: &[ARRIVAL, RATIO, UNIT], needs_met: IN_LEVELS };
const HARMONIC: Kind = Kind { parameters: &[ARRIVAL, RATIO, UNIT, CLASSES], needs_met: IN_LEVELS };
const BUFFERED: Kind = Kind { parameters: &[ARRIVAL, THRESHOLD], needs_met: IN_LEVELS };
/// A piece that sinks crosses the cut between two levels.
const SINKING: Kind = Kind { parameters: &[ARRIVAL], needs_met: &[Need::Rectangles] };

pub(super) type Maker = fn(&Settings) -> Box<dyn Strategy>;

/// Declares each entry together with its strategy, which a [`Packer`](super::Packer) needs without a job.
macro_rules! algorithms {
    ($($entry:ident = $name:literal like $kind:ident, $title:literal, $summary:literal, $citation:literal, $maker:expr;)+) => {
        $(pub(crate) const $entry: Algorithm = Algorithm {
            name: $name,
            title: $title,
            family: Family::Online,
            summary: $summary,
            citation: $citation,
            step: steps("piece", "pieces"),
            usual_steps: None,
            parameters: $kind.parameters,
            presets: &[],
            curves: &[],
            insight: Some(Insight::Placements),
            abilities: Abilities::meeting($kind.needs_met).online(),
            build: |setup| arrivals::build(setup, $maker),
        };)+

        pub(super) const ALL: &[&Algorithm] = &[$(&$entry,)+];
        /// In the order of [`ALL`].
        const MAKERS: &[Maker] = &[$($maker,)+];
    };
}

algorithms! {
    NFL = "nfl" like PLAIN, "Next fit level (NFL)",
        "Stands each piece on the top level, or opens a new one when the piece is too wide for it.",
        "Coffman and Shor (1990), as described by Ntene and van Vuuren (2008), section 2",
        |_| Box::new(Levels::new(Fit::Next, Depth::Growing));
    FFL = "ffl" like PLAIN, "First fit level (FFL)",
        "Gives each piece to the lowest level with room for it. Only the top level can grow.",
        "Coffman and Shor (1990), as described by Ntene and van Vuuren (2008), section 2",
        |_| Box::new(Levels::new(Fit::First, Depth::Growing));
    BFL = "bfl" like PLAIN, "Best fit level (BFL)",
        "Gives each piece to the level in which it leaves the least room. Only the top level can grow.",
        "Coffman and Shor (1990), as described by Ntene and van Vuuren (2008), section 2",
        |_| Box::new(Levels::new(Fit::Best, Depth::Growing));
    MNFL = "mnfl" like PLAIN, "Modified next fit level (MNFL)",
        "Next fit, where the first piece of a level fixes its height.",
        "Ntene and van Vuuren (2008), section 5.1",
        |_| Box::new(Levels::new(Fit::Next, Depth::Fixed));
    MFFL = "mffl" like PLAIN, "Modified first fit level (MFFL)",
        "First fit, where the first piece of a level fixes its height.",
        "Ntene and van Vuuren (2008), section 5.1",
        |_| Box::new(Levels::new(Fit::First, Depth::Fixed));
    MBFL = "mbfl" like PLAIN, "Modified best fit level (MBFL)",
        "Best fit, where the first piece of a level fixes its height.",
        "Ntene and van Vuuren (2008), section 5.1",
        |_| Box::new(Levels::new(Fit::Best, Depth::Fixed));
    NFS = "nfs" like SHELF, "Next fit shelf (NFS)",
        "Rounds each height up to a power of r, and fills the last shelf of that height.",
        "Baker and Schwarz (1983), as described by Ntene and van Vuuren (2008), section 3.1",
        |settings| Box::new(Shelves::new(Fit::Next, powers(settings), 1));
    FFS = "ffs" like SHELF, "First fit shelf (FFS)",
        "Rounds each height up to a power of r, and takes the lowest such shelf with room.",
        "Baker and Schwarz (1983), as described by Ntene and van Vuuren (2008), section 3.1",
        |settings| Box::new(Shelves::new(Fit::First, powers(settings), 1));
    BFS = "bfs" like SHELF, "Best fit shelf (BFS)",
        "Rounds each height up to a power of r, and takes the fullest such shelf with room.",
        "Coffman and Shor (1993), as described by Ntene and van Vuuren (2008), section 3.1",
        |settings| Box::new(Shelves::new(Fit::Best, powers(settings), 1));
    HS = "hs" like HARMONIC, "Harmonic shelf (HS)",
        "Keeps pieces apart by height and by how many of them fit across the strip.",
        "Csirik and Woeginger (1997), as described by Ntene and van Vuuren (2008), section 3.2",
        |settings| Box::new(Shelves::new(Fit::First, powers(settings), settings.number(&CLASSES)));
    SDEV = "sdev" like PLAIN, "Shelf deviation (SDev)",
        "A piece too tall for every shelf opens one that is higher by the deviation of the heights so far.",
        "Ntene and van Vuuren (2008), section 6.1",
        |_| Box::new(Shelves::new(Fit::First, Heights::deviation(), 1));
    SDIFF = "sdiff" like PLAIN, "Shelf difference (SDiff)",
        "A piece too tall for every shelf opens one that is higher by as much as the piece was too tall.",
        "Ntene and van Vuuren (2008), section 6.2",
        |_| Box::new(Shelves::new(Fit::First, Heights::difference(), 1));
    AZAR = "azar" like BUFFERED, "Azar and Epstein",
        "Sorts narrow pieces onto levels that they can reach from above, and gives each wide one its own.",
        "Azar and Epstein (1997), as described by Ntene and van Vuuren (2008), section 4.1",
        |settings| Box::new(Azar::new(settings.number(&THRESHOLD)));
    BINFL = "binfl" like PLAIN, "Bi-level next fit (BiNFL)",
        "Fills two levels at a time, the upper from the side at which the lower is shorter.",
        "Coffman, Downey and Winkler (2002), as described by Ntene and van Vuuren (2008), section 4.2",
        |_| Box::new(BiLevels::new(Sinking::Never));
    CA = "ca" like SINKING, "Compression (CA)",
        "Fills two levels at a time; pieces at the edge of the upper slide down if the lower holds them.",
        "Coffman, Downey and Winkler (2002), as described by Ntene and van Vuuren (2008), section 4.3",
        |_| Box::new(BiLevels::new(Sinking::FromTheEdge));
    CPF = "cpf" like SINKING, "Compression part fit (CPF)",
        "Fills two levels at a time; a piece of the upper sinks if it is taller than the hollow below it.",
        "Ntene and van Vuuren (2008), section 5.2",
        |_| Box::new(BiLevels::new(Sinking::Partly));
    CFF = "cff" like SINKING, "Compression full fit (CFF)",
        "Fills two levels at a time; a piece of the upper sinks if the hollow below it holds all of it.",
        "Ntene and van Vuuren (2008), section 5.3",
        |_| Box::new(BiLevels::new(Sinking::Fully));
    CC = "cc" like SINKING, "Compression combo (CC)",
        "Fills two levels at a time; a piece of the upper sinks into any hollow that is wide enough.",
        "Ntene and van Vuuren (2008), section 5.4",
        |_| Box::new(BiLevels::new(Sinking::Both));
}

fn powers(settings: &Settings) -> Heights {
    Heights::Powers { unit: settings.number(&UNIT), ratio: settings.number(&RATIO) }
}

/// The on-line algorithm with this name, and what makes its strategy.
pub(super) fn find(name: &str) -> Result<(&'static Algorithm, Maker), Refusal> {
    if let Some(index) = ALL.iter().position(|algorithm| algorithm.name == name) {
        return Ok((ALL[index], MAKERS[index]));
    }
    let known: Vec<&str> = ALL.iter().map(|algorithm| algorithm.name).collect();
    Err(Fault::new(format!("\"{name}\" is no on-line algorithm; those are {}", known.join(", "))).into())
}
