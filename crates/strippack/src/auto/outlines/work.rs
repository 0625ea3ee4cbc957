//! The cost model: what each operation is booked as, in units of a little over a nanosecond.
//!
//! Work is counted and never timed, so that a seed replays on any machine. The figures only have to be near enough
//! that a turn takes about a millisecond. They do decide where each turn ends and how much compression gets, so
//! changing any of them changes the layout that a seed gives.

/// One turn of the search: about a millisecond.
pub const TURN: u64 = 700_000;
/// One unit of [`Context::spend`](crate::solver::Context::spend), which is about one placement.
pub const PER_CONTEXT_UNIT: u64 = 35;
/// Simplifying one part and cutting it into cells, in those units.
pub const CONTEXT_UNITS_TO_PREPARE: usize = 2_000;
/// The least that a step of the search costs, so that every turn ends.
pub const STEP: usize = 5;

/// Turning each vertex and finding its normal, and measuring the hull.
pub const fn rotate(vertices: usize, hull_vertices: usize) -> usize {
    100 + 30 * vertices + 4 * hull_vertices
}

/// One rotation, and measuring the part at its other angles, which is about a quarter of one for each.
pub const fn turn_lower(rotation: usize, angles: usize) -> usize {
    rotation * (1 + angles / 4)
}

/// Comparing boxes: each fixed cell's with the moving piece's, and each moving cell's with those that are near.
pub const fn broad_phase(fixed_cells: usize, moving_cells: usize, near_cells: usize) -> usize {
    4 + fixed_cells + moving_cells * (1 + near_cells)
}

/// The separating axes of two cells with this many edges together.
pub const fn narrow_phase(edges: usize) -> usize {
    12 + 2 * edges
}

/// Moving the pieces above a cut, and keeping each within the strip.
pub const fn shorten(pieces: usize) -> usize {
    10 * pieces
}

/// Comparing one piece's box with all others.
pub const fn find_overlaps(pieces: usize) -> usize {
    20 + pieces
}

/// Updating the weights of one piece's pairs.
pub const fn update_weights(pairs: usize) -> usize {
    4 + 2 * pairs
}

/// Comparing all boxes with two windows, copying those that meet one, and looking up the weighted pairs among them.
pub const fn list_neighbours(pieces: usize, found: usize, pairs: usize) -> usize {
    pieces + 2 * found + 6 * pairs
}

/// Comparing one piece's box with its neighbours'.
pub const fn gather_contacts(neighbours: usize) -> usize {
    10 + neighbours
}

/// Sorting the lines, and going over all contacts for each step that is tried.
pub const fn choose_step(lines: usize, steps_tried: usize, contacts: usize) -> usize {
    10 * lines + steps_tried * (6 + contacts)
}

/// Painting one row of one piece on the raster.
pub const PAINT_ROW: usize = 8;

/// Clearing the raster and summing it up, several pixels at a time.
pub const fn sum_raster(pixels: usize) -> usize {
    pixels / 3
}

/// For each column of places and each vector of them, one subtraction for each run of the piece.
pub const fn scan_raster(columns: usize, vectors: usize, runs: usize) -> usize {
    columns * (8 + vectors * (4 + runs))
}

/// Finding the cheapest column, and striking out the places within `radius` of the one that is picked.
pub const fn pick_place(columns: usize, rows: usize, radius: usize) -> usize {
    columns + radius * rows / 2
}
