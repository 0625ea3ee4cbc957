//! Concave pieces with whole-number vertices, few enough for an exact model on a grid of step 1.

use super::part;
use crate::model::{Instance, Path};

/// Each where it lies in a layout 8 high.
#[rustfmt::skip]
const TILES: [(&str, &[[u8; 2]]); 7] = [
    ("Cross", &[[6, 2], [8, 2], [8, 3], [9, 3], [9, 5], [8, 5], [8, 6], [6, 6], [6, 5], [5, 5], [5, 3], [6, 3]]),
    ("Flag", &[[0, 4], [2, 6], [4, 4], [4, 8], [0, 8]]),
    ("Hook", &[[8, 0], [10, 0], [10, 4], [9, 4], [9, 2], [7, 2], [7, 1], [8, 1]]),
    ("Arrow", &[[1, 1], [3, 1], [3, 3], [4, 3], [4, 4], [2, 6], [0, 4], [0, 3], [1, 3]]),
    ("Arch", &[[4, 5], [6, 5], [6, 6], [8, 6], [8, 5], [10, 5], [10, 7], [9, 8], [5, 8], [4, 7]]),
    ("Cup", &[[0, 0], [4, 0], [4, 3], [3, 3], [3, 1], [1, 1], [1, 3], [0, 3]]),
    ("Stairs", &[[4, 0], [8, 0], [8, 1], [7, 1], [7, 2], [6, 2], [6, 3], [5, 3], [5, 4], [4, 4]]),
];

pub(super) fn job() -> Instance {
    let tile = |(label, vertices): (&str, &[[u8; 2]])| {
        let vertices: Vec<_> = vertices.iter().map(|vertex| vertex.map(f64::from)).collect();
        part(label, Path::polygon(&vertices), Vec::new(), Vec::new())
    };
    Instance::new(10, TILES.map(tile))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Layout, Placement, verify};

    #[test]
    fn the_tiles_interlock_where_they_are_drawn() {
        let job = job();
        let placement = |(index, (_, vertices)): (usize, (&str, &[[u8; 2]]))| {
            let least = |axis: usize| u32::from(vertices.iter().map(|at| at[axis]).min().unwrap()).into();
            let item = &job.items[index];
            Placement::new(index, (least(0), least(1)), (item.width, item.height), false)
        };
        let layout = Layout::new(8.into(), TILES.into_iter().enumerate().map(placement).collect());
        assert_eq!((verify(&job, &layout), job.area()), (Ok(()), 76.0));
    }
}
