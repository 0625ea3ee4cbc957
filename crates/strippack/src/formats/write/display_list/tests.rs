use super::*;
use crate::model::plane::winding;
use crate::model::verify;
use crate::testing::example;

/// Two shelves, one above the other, inside a margin of 1.
fn shelves() -> (Instance, Layout) {
    let mut job = Instance::new(302, [Item::new(300, 40).labelled("Shelf").times(2)]);
    job.rules.margin = 1.into();
    job.rules.guillotine = true;
    let shelf = |y: u32| Placement::new(0, (1.into(), y.into()), (300.into(), 40.into()), false);
    let layout = Layout::new(82.into(), vec![shelf(1), shelf(41)]);
    assert_eq!(verify(&job, &layout), Ok(()));
    (job, layout)
}

fn in_words<'a>(elements: impl Iterator<Item = Element<'a>>) -> Vec<String> {
    let in_words = |element| match element {
        Element::Stock(Stock { extent, margin }) => {
            format!("stock {} by {}, margin {margin}", extent.width, extent.height)
        }
        Element::Piece(piece) => format!("piece at {}", piece.extent.y),
        Element::Label(label) => format!("label of {}", label.item()),
        Element::Cuts => "cuts".to_owned(),
    };
    elements.map(in_words).collect()
}

#[test]
fn the_stock_lies_behind_the_pieces_and_a_label_comes_and_goes_with_its_piece() {
    let (job, layout) = shelves();
    let list = DisplayList::new(&job, &layout);
    let stock = "stock 302 by 82, margin 1";
    assert_eq!(
        in_words(list.elements()),
        [stock, "piece at 1", "label of 0", "piece at 41", "label of 0", "cuts"]
    );
    let upper = list.elements_where(|extent| extent.top() > 50.into());
    assert_eq!(in_words(upper), [stock, "piece at 41", "label of 0", "cuts"]);
}

#[test]
fn only_a_guillotine_job_has_cuts_and_they_are_found_on_request() {
    let (mut job, layout) = shelves();
    let list = DisplayList::new(&job, &layout);
    assert_eq!(list.elements().count(), 6);
    assert!(list.cuts.get().is_none());
    // Four trim the margin, and one parts the shelves.
    assert_eq!(list.cuts().iter().filter(|cut| !cut.trim).count(), 1);
    job.rules.guillotine = false;
    assert!(DisplayList::new(&job, &layout).cuts().is_empty());
}

#[test]
fn a_captions_room_is_all_material() {
    let shares = [-0.499, -0.25, 0.0, 0.25, 0.499];
    for job in ["tiles", "garments", "laser-parts"].map(example) {
        for (item, degrees) in (0..job.items.len()).flat_map(|item| [(item, 0.0), (item, 33.0)]) {
            let shape = ItemShape::new(job.items[item].outline().unwrap());
            let outline = shape.placed(Angle::from_degrees(degrees), [0.0; 2]);
            let rings = outline.rings();
            for Room { middle, size } in outline.rooms() {
                assert!(size[0] * size[1] > outline.thickness() * outline.thickness() * 0.45);
                for (x, y) in shares.into_iter().flat_map(|x| shares.map(|y| (x, y))) {
                    let point = [middle[0] + x * size[0], middle[1] + y * size[1]];
                    let turns: i32 = rings.iter().map(|ring| winding(ring, point)).sum();
                    assert_eq!(turns, 1, "{} at {degrees}°", job.item_name(item));
                }
            }
        }
    }
}
