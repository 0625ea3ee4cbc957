//! What a solver has to show on top of a packing, on the grid.

/// A stretch of the strip that no piece crosses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Band {
    pub bottom: i64,
    pub depth: i64,
    /// Of the pieces in it.
    pub area: i128,
}

impl Band {
    pub fn filling(&self, strip_width: i64) -> f64 {
        self.area as f64 / (self.depth as f64 * strip_width as f64)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Marks {
    /// A label, and a value in the job's unit for each spot.
    pub shading: Option<(&'static str, Vec<f64>)>,
    pub bands: Vec<Band>,
    /// The step of the dots on which the pieces lie, in the job's unit.
    pub dots: Option<f64>,
    /// The top of the last shelf, which may lie above every piece on it.
    pub shelf_height: Option<i64>,
}

impl Marks {
    pub fn layers(bands: Vec<Band>) -> Self {
        Self { bands, ..Self::default() }
    }

    /// Layers that count in full, however low their pieces are.
    pub fn shelves(bands: Vec<Band>) -> Self {
        let shelf_height = bands.last().map(|last| last.bottom + last.depth);
        Self { shelf_height, ..Self::layers(bands) }
    }

    pub fn dots(step: f64) -> Self {
        Self { dots: Some(step), ..Self::default() }
    }
}
