//! Jobs that come with the product.

mod garments;
mod laser_parts;
mod rectangles;
mod tiles;

pub(crate) use rectangles::offcuts;
use rectangles::{bookcases, mosaic, pinwheel, thesis_h, thesis_i};

use crate::model::{Instance, Item, Path, Shape};

/// A job to try things on.
#[derive(Debug)]
#[non_exhaustive]
pub struct Example {
    /// A short name that stays the same, for links.
    pub key: &'static str,
    /// As shown in a list.
    pub title: &'static str,
}

impl Example {
    /// The job.
    pub fn instance(&self) -> Instance {
        let (_, make) =
            ENTRIES.iter().find(|(each, _)| each.key == self.key).expect("every example is listed");
        Instance { name: self.title.to_owned(), ..make() }
    }
}

/// Every example: those of rectangles, then those with outlines, each smallest first.
// Without what makes them, so that a program that only lists them, as the page's first view does, links none.
pub static EXAMPLES: &[Example] = &{
    let (mut all, mut at) = ([OPENING; ENTRIES.len()], 0);
    while at < all.len() {
        all[at] = Example { ..ENTRIES[at].0 };
        at += 1;
    }
    all
};

type Entry = (Example, fn() -> Instance);

const ENTRIES: &[Entry] = &[
    (Example { key: "pinwheel", title: "Pinwheel, 5 pieces" }, pinwheel),
    (Example { key: "h", title: "Thesis H, 10 pieces" }, thesis_h),
    (Example { key: "i", title: "Thesis I, 20 pieces" }, thesis_i),
    (Example { key: "mosaic-25", title: "Mosaic, 25 pieces" }, || mosaic(40, 30, 25, 3)),
    (Example { key: "bookcases", title: "Bookcases, 46 parts" }, bookcases),
    (OPENING, opening),
    (Example { key: "mosaic-200", title: "Mosaic, 200 pieces" }, || mosaic(240, 200, 200, 1)),
    (Example { key: "offcuts-500", title: "Offcuts, 500 pieces" }, || offcuts(500)),
    (Example { key: "mosaic-2000", title: "Mosaic, 2,000 pieces" }, || mosaic(900, 750, 2000, 1)),
    (Example { key: "tiles", title: "Tiles, 7 pieces" }, tiles::job),
    (Example { key: "garments", title: "Shirt and trousers, 30 pieces" }, garments::job),
    (Example { key: "laser-parts", title: "Laser parts, 38 parts" }, laser_parts::job),
];

/// What the page opens with.
#[doc(hidden)]
pub const OPENING: Example = Example { key: "mosaic-50", title: "Mosaic, 50 pieces" };

/// [`OPENING`]'s job, which links no other example.
#[doc(hidden)]
pub fn opening() -> Instance {
    Instance { name: OPENING.title.to_owned(), ..mosaic(120, 100, 50, 1) }
}

/// The example with this key.
pub fn find(key: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.key == key)
}

fn part(label: &str, outline: Path, holes: Vec<Path>, marks: Vec<Path>) -> Item {
    Item::shaped(Shape::new(outline, holes, marks).expect("a test builds every example")).labelled(label)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Problem;
    use crate::model::plane::winding;

    #[test]
    fn every_example_is_a_job_of_the_size_that_its_title_says() {
        for example in EXAMPLES {
            let instance = example.instance();
            assert!(
                example.title.replace(',', "").contains(&format!(" {} p", instance.piece_count())),
                "{example:?}"
            );
            let (optimum, bound) = (instance.stated_optimum, Problem::new(instance).unwrap().lower_bound());
            assert!(optimum.is_none_or(|optimum| optimum == bound.height), "{example:?}");
        }
    }

    #[test]
    fn every_mark_lies_on_its_piece() {
        let items = EXAMPLES.iter().flat_map(|example| example.instance().items);
        let mut points = 0;
        for (label, shape) in items.filter_map(|item| Some((item.label, item.shape?))) {
            for point in shape.marks().iter().flat_map(|mark| mark.polyline(0.01)) {
                assert_eq!(shape.rings().iter().map(|ring| winding(ring, point)).sum::<i32>(), 1, "{label}");
                points += 1;
            }
        }
        assert!(points > 100);
    }
}
