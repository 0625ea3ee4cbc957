//! Fills rectangles into pixels. For many thousands of them this is far quicker than a canvas call each.

use crate::viewport::Rect;

/// A rectangle smaller than this, in pixels, has no room for an edge.
const LEAST_EDGED: usize = 4;

pub struct Raster {
    width: usize,
    height: usize,
    pixels: Vec<[u8; 4]>,
}

impl Raster {
    /// All transparent.
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, pixels: vec![[0; 4]; width * height] }
    }

    /// Neighbours round to the same pixel edge, so no seam opens between them.
    pub fn fill(&mut self, rect: &Rect, [red, green, blue]: [u8; 3]) {
        let span = |start: f64, length: f64, limit: usize| {
            ((start + 0.5) as usize).min(limit)..((start + length + 0.5) as usize).min(limit)
        };
        let (columns, rows) = (span(rect.x, rect.width, self.width), span(rect.y, rect.height, self.height));
        let edged = columns.len().min(rows.len()) >= LEAST_EDGED;
        let (face, edge) = ([red, green, blue, 255], [red / 8 * 5, green / 8 * 5, blue / 8 * 5, 255]);
        for row in rows.clone() {
            let line = &mut self.pixels[row * self.width..][columns.clone()];
            line.fill(if edged && row == rows.start { edge } else { face });
            if edged {
                line[0] = edge;
            }
        }
    }

    /// Red, green, blue and alpha, row by row.
    pub fn bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_meet_and_overhangs_are_clipped() {
        let mut raster = Raster::new(4, 2);
        raster.fill(&Rect::between((-5.0, -5.0), (1.4, 1.0)), [1, 0, 0]);
        raster.fill(&Rect::between((1.4, 0.0), (9.0, 1.0)), [2, 0, 0]);
        let reds: Vec<u8> = raster.bytes().iter().step_by(4).copied().collect();
        assert_eq!(reds, [1, 2, 2, 2, 0, 0, 0, 0]);
    }
}
