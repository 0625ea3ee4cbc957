//! The cost model: what each operation is booked as, roughly in nanoseconds.
//!
//! Work is counted and never timed, so that a seed replays on any machine. The figures only have to be near enough
//! that a turn takes about a millisecond and that the methods share the time as their weights say. They do decide
//! where each turn ends, so changing any of them changes the layout that a seed gives.

/// One turn of one method: about a millisecond.
pub const TURN: u64 = 1_000_000;
/// One unit of [`Context::spend`](crate::solver::Context::spend), which is about one placement.
pub const PER_CONTEXT_UNIT: u64 = 50;
/// Copying one piece into a packing that is put together from subproblems.
pub const ASSEMBLE_PIECE: usize = 10;

pub mod beam {
    /// Sorting the orientations along both axes, copying the floor, and clearing the table of duplicates.
    pub const fn start(orientations: usize, floor_segments: usize, table_slots: usize) -> usize {
        300 + 70 * orientations + 5 * floor_segments + table_slots / 4
    }

    /// Selecting the best of the candidate moves, which takes linear time.
    pub const fn select(moves: usize) -> usize {
        6 * moves
    }

    /// Sorting the moves that were selected.
    pub const fn sort(moves: usize) -> usize {
        30 + 15 * moves
    }

    /// Copying a parent's counts, and copying and hashing its skyline.
    pub const fn make_child(demands: usize, segments: usize) -> usize {
        60 + demands / 4 + 8 * segments
    }

    /// One pass over a skyline.
    pub const fn find_valley(segments: usize) -> usize {
        10 + 2 * segments
    }

    /// Finding that no orientation fits a valley, and lifting it.
    pub const fn waste_valley(orientations: usize) -> usize {
        20 + orientations
    }

    /// Passing over sides of which no piece is left is cheaper than shifting one into the set of sums.
    pub const fn subset_sums(skipped: usize, shifts: usize) -> usize {
        3 * (skipped / 4 + shifts)
    }

    /// Scoring the moves that fit, passing over those that do not, and forecasting each segment's waste.
    pub const fn branch(scored: usize, orientations: usize, segments: usize) -> usize {
        40 + 12 * scored + orientations / 2 + 8 * segments
    }

    /// Working out one kind's bonus, which takes two powers.
    pub const BONUS: usize = 100;
}

pub mod region {
    /// Copying and sorting the incumbent, and finding the skyline of the pieces that stay.
    pub const fn restart(pieces: usize) -> usize {
        150 * pieces
    }

    /// Sorting and dropping the pieces that stay, valuing those for the beam, and copying the others.
    pub const fn ruin(staying: usize, offered: usize, unplaced: usize) -> usize {
        80 * staying + 150 * offered + 5 * unplaced
    }
}

pub mod orders {
    /// Sorting the orientations, and building the decoder's tables, which grow with their square.
    pub const fn start_round(orientations: usize) -> usize {
        5000 + orientations * (200 + orientations / 2)
    }

    /// Drawing a batch of swaps, and filling gaps. A gap takes longer the more words a set has.
    pub const fn swaps(gaps: usize, words: usize) -> usize {
        500 + gaps * (24 + 3 * words)
    }

    /// Looking through recorded steps for the first that a swap changes, counted in gaps.
    pub const fn gaps_to_scan(steps: usize) -> usize {
        steps / 12 + 3
    }

    /// Exchanging two ranks in every recorded step, counted in gaps.
    pub const fn gaps_to_renumber(steps: usize) -> usize {
        steps / 8
    }
}

/// The tree counts its own work in *visits*: a look at one node.
pub mod cut_tree {
    /// Drawing and sorting the pieces of one move, and the visits that it made.
    pub const fn one_move(visits: usize) -> usize {
        400 + 4 * visits
    }

    /// Trying to build a tree from the incumbent, for each piece.
    pub const READ_PIECE: usize = 100;
    /// Turning the tree into a packing, for each piece.
    pub const WRITE_PIECE: usize = 30;

    /// Sorting a piece within its panel.
    pub const VISITS_TO_SORT: usize = 10;
    /// Logging a node and writing it.
    pub const VISITS_TO_EDIT: usize = 2;
    /// Adding a member to the size of its group, or of a run of members.
    pub const VISITS_TO_MEASURE: usize = 2;
    /// Trying a piece as a new member of a group.
    pub const VISITS_TO_TRY_GROUP: usize = 3;

    /// Undoing an edit is a plain copy.
    pub const fn visits_to_undo(edits: usize) -> usize {
        edits / 2
    }
}

pub mod bands {
    /// Copying and sorting the incumbent, and dealing out its bands.
    pub const fn split(pieces: usize) -> usize {
        80 * pieces
    }
}

pub mod pattern {
    /// Setting up two subproblems, each with a portfolio and a first packing.
    pub const fn start_round(pieces: usize) -> usize {
        20_000 + 100 * pieces.div_ceil(2)
    }
}

pub mod large_first {
    /// Looking through the kinds for a place to part them, and setting up a subproblem.
    pub const fn start_round(kinds: usize) -> usize {
        50_000 + 10 * kinds
    }

    /// Valuing each kind, and compacting the large pieces and finding the space under each.
    pub const fn start_filling(kinds: usize, large_pieces: usize) -> usize {
        super::beam::BONUS * kinds + 500 * large_pieces
    }

    /// Sorting and dropping all pieces that have been placed.
    pub const fn compact(pieces: usize) -> usize {
        200 * pieces
    }
}

pub mod exact {
    /// Setting up a search, and freeing the last one's dead ends.
    pub const START: usize = 20_000;

    /// Looking for the next orientation that can start.
    pub const fn node(orientations: usize) -> usize {
        20 + orientations
    }

    /// Building the profile ahead, and checking the bounds on it.
    pub const fn bounds(started: usize, kinds: usize) -> usize {
        60 + 3 * started + 8 * kinds
    }

    /// The bounds that ran to their end, and building, hashing and looking up a state.
    pub const fn look_up(kinds: usize, stretches: usize) -> usize {
        300 + 5 * kinds * stretches
    }

    /// Finding the columns, and for each node a pass over columns and pieces.
    pub const fn y_check(pieces: usize, nodes: usize) -> usize {
        50 * pieces + nodes * (30 + 4 * pieces)
    }

    /// Adding up the area of a subset.
    pub const fn subset_area(kinds: usize) -> usize {
        50 + 5 * kinds
    }

    /// Joining pairs of blocks, each of which is compared with about half of the Pareto front.
    pub const fn split(pairs: usize, front: usize) -> usize {
        6 + pairs * (8 + front / 2)
    }
}
