//! Sets pieces out in rows, like words on a page, to look at them before they are packed.

use crate::viewport::{Point, Rect};

pub struct Gallery {
    /// In the order given, with y upwards and the first row at the top.
    pub rects: Vec<Rect>,
    pub size: Point,
}

impl Gallery {
    /// `aspect` is the wanted width over height.
    pub fn new(sizes: &[Point], aspect: f64) -> Self {
        let count = sizes.len().max(1) as f64;
        let spacing = 0.14 * sizes.iter().map(|size| (size.0 * size.1).sqrt()).sum::<f64>() / count;
        let area: f64 = sizes.iter().map(|size| (size.0 + spacing) * (size.1 + spacing)).sum();
        // Rows of mixed heights are about two thirds full.
        let room = sizes.iter().map(|size| size.0).fold((1.5 * area * aspect).sqrt(), f64::max);

        let (mut rects, mut width, mut depth) = (Vec::<Rect>::with_capacity(sizes.len()), 0.0_f64, 0.0);
        while rects.len() < sizes.len() {
            let (first, mut x, mut tallest) = (rects.len(), 0.0, 0.0_f64);
            while let Some(&(across, along)) = sizes.get(rects.len()).filter(|size| x + size.0 <= room) {
                rects.push(Rect { x, y: 0.0, width: across, height: along });
                (width, tallest, x) = (width.max(x + across), tallest.max(along), x + across + spacing);
            }
            depth += tallest + if first == 0 { 0.0 } else { spacing };
            rects[first..].iter_mut().for_each(|rect| rect.y = -depth);
        }
        rects.iter_mut().for_each(|rect| rect.y += depth);
        Self { rects, size: (width, depth) }
    }
}

/// A dragged length in pixels, as text for a round length: the finest that a hand can aim at.
pub fn snapped(pixels: f64, pixels_per_unit: f64) -> String {
    let power = (1.0 / pixels_per_unit).log10().ceil().clamp(-6.0, 9.0);
    let step = 10_f64.powf(power);
    format!("{:.*}", (-power).max(0.0) as usize, (pixels / pixels_per_unit / step).round().max(1.0) * step)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_lie_apart_in_reading_order_inside_the_frame() {
        let sizes: Vec<Point> =
            (1..60).map(|index| (f64::from(index % 7 + 1), f64::from(index % 5 + 1))).collect();
        let Gallery { rects, size } = Gallery::new(&sizes, 1.5);
        assert!((1.0..2.2).contains(&(size.0 / size.1)), "{size:?}");
        for (index, rect) in rects.iter().enumerate() {
            assert_eq!((rect.width, rect.height), sizes[index]);
            assert!(rect.y >= 0.0 && rect.x + rect.width <= size.0 && rect.y + rect.height <= size.1 + 1e-9);
            let follows =
                |earlier: &Rect| earlier.y > rect.y + rect.height || earlier.x + earlier.width < rect.x;
            assert!(rects[..index].iter().all(follows));
        }
    }

    #[test]
    fn a_drag_snaps_to_round_lengths_above_zero() {
        assert_eq!(
            [snapped(103.0, 4.0), snapped(103.0, 0.3), snapped(103.0, 50.0), snapped(0.0, 4.0)],
            ["26", "340", "2.1", "1"]
        );
    }
}
