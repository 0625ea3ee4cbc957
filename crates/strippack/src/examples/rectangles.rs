//! The examples of rectangles.

use crate::model::{Instance, Item, Length, Unit};
use crate::solver::Random;

fn numbered(width: u32, optimum: Option<u32>, sizes: &[(u32, u32)]) -> Instance {
    let items =
        (1_u32..).zip(sizes).map(|(id, &(width, height))| Item::new(width, height).labelled(id.to_string()));
    Instance { stated_optimum: optimum.map(Length::from), ..Instance::new(width, items) }
}

/// Fills a square, but only in a way that no cut from edge to edge takes apart.
pub(super) fn pinwheel() -> Instance {
    numbered(50, Some(50), &[(30, 20), (20, 30), (20, 30), (10, 10), (30, 20)])
}

/// Wallace and Wu (2020), Table 2.1.
pub(super) fn thesis_h() -> Instance {
    numbered(
        40,
        Some(40),
        &[(7, 6), (40, 16), (5, 20), (24, 24), (7, 4), (4, 4), (7, 8), (4, 20), (5, 4), (7, 6)],
    )
}

/// Wallace and Wu (2020), Table 3.1.
pub(super) fn thesis_i() -> Instance {
    let widths = [6, 4, 3, 7, 6, 6, 8, 6, 3, 8, 1, 3, 6, 3, 1, 8, 1, 5, 7, 8];
    let heights = [8, 11, 10, 4, 12, 11, 12, 3, 4, 3, 9, 1, 8, 11, 11, 9, 9, 11, 1, 7];
    numbered(25, Some(30), &widths.into_iter().zip(heights).collect::<Vec<_>>())
}

/// A rectangle cut into `count` pieces and shuffled, so its height is the optimum.
pub(super) fn mosaic(width: u32, height: u32, count: usize, seed: u64) -> Instance {
    let mut random = Random::new(seed);
    let mut sizes = vec![(width, height)];
    while sizes.len() < count {
        // The largest of a few, so that the pieces vary in size and none stays huge.
        let drawn = (0..6).map(|_| random.below(sizes.len()));
        let index = drawn.max_by_key(|&index| sizes[index].0 * sizes[index].1).unwrap_or(0);
        let (width, height) = sizes[index];
        let across = random.below((width * width + height * height) as usize) < (width * width) as usize;
        let side = if across { width } else { height };
        if side >= 6 {
            let cut = side / 4 + 1 + random.below(side as usize / 2) as u32;
            let (kept, rest) = if across {
                ((cut, height), (side - cut, height))
            } else {
                ((width, cut), (width, side - cut))
            };
            sizes[index] = kept;
            sizes.push(rest);
        }
    }
    random.shuffle(&mut sizes);
    numbered(width, Some(height), &sizes)
}

/// Random sides from 5 to 100, on a strip so wide that the packing is about square.
pub(crate) fn offcuts(count: u32) -> Instance {
    let mut random = Random::new(1);
    let mut side = || 5 + random.below(96) as u32;
    let sizes: Vec<(u32, u32)> = (0..count).map(|_| (side(), side())).collect();
    numbered((count * 2750).isqrt().max(100), None, &sizes)
}

pub(super) fn bookcases() -> Instance {
    let parts: [(&str, u32, u32, u32); 9] = [
        ("Side", 300, 900, 6),
        ("Top", 320, 640, 3),
        ("Bottom", 300, 564, 3),
        ("Shelf", 280, 562, 9),
        ("Door", 296, 420, 6),
        ("Plinth", 80, 564, 3),
        ("Divider", 280, 260, 4),
        ("Drawer front", 140, 560, 4),
        ("Drawer side", 110, 270, 8),
    ];
    let items =
        parts.map(|(label, width, height, count)| Item::new(width, height).labelled(label).times(count));
    let mut instance = Instance { unit: Some(Unit::Millimetre), ..Instance::new(2070, items) };
    instance.rules.kerf = 3.into();
    instance
}
