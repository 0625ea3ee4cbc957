//! Reviewing the parts of a drawing before they are packed.

use strippack::model::{Angle, Angles, Instance, Item, Length, ShapeFault};

/// The sets of angles that have a name.
pub fn named_angles() -> [(&'static str, Angles); 4] {
    [
        ("As drawn", Angles::default()),
        ("0° and 180°", Angles::only([Angle::ZERO, Angle::QUARTERS[2]])),
        ("Quarter turns", Angles::quarters()),
        ("Free", Angles::FREE),
    ]
}

/// The angles that the rules give to every part that has none fixed, if they give any.
pub fn job_angles(job: &Instance) -> Option<Angles> {
    job.rules.angles.clone().or_else(|| job.rules.rotate.then(Angles::quarters))
}

/// The width between the margins that the widest part needs as it is drawn.
pub fn widest_part(job: &Instance) -> Length {
    job.items.iter().map(|item| item.width).max().unwrap_or_default()
}

/// A round width on which the parts make a layout that is about square, for someone who only wants to try.
pub fn trial_width(job: &Instance) -> Length {
    let needed = widest_part(job).to_f64().max((job.area() / 0.7).sqrt()) + 2.0 * job.rules.margin.to_f64();
    let step = 10_f64.powf(needed.max(1e-6).log10().floor()) / 2.0;
    Length::nearest((needed / step).ceil() * step).min(Length::MAX_SIDE)
}

/// A factor above 0, as a number or a ratio: `2.5`, `2,5`, `96/72` or `1:4`.
pub fn parse_factor(text: &str) -> Option<f64> {
    let number =
        |text: &str| text.trim().replace(',', ".").parse::<f64>().ok().filter(|&number| number > 0.0);
    let (above, below) = text.split_once(['/', ':']).unwrap_or((text, "1"));
    Some(number(above)? / number(below)?).filter(|factor| factor.is_normal())
}

fn is_about(one: f64, other: f64) -> bool {
    (one / other - 1.0).abs() < 1e-5
}

/// For each part, the index of the other that has its outline, perhaps at another size if that is allowed.
fn twins(parts: &[Item], others: &[Item], any_size: bool) -> Vec<Option<usize>> {
    let is_as_large = |one: &Item, other: &Item| is_about(one.width.to_f64(), other.width.to_f64());
    let is_alike = |one: &Item, other: &Item| {
        let sides = |item: &Item| item.shape.as_ref().map(|shape| shape.outline().segments.len());
        let aspect = |item: &Item| item.width.to_f64() / item.height.to_f64();
        sides(one) == sides(other)
            && is_about(aspect(one), aspect(other))
            && (any_size || is_as_large(one, other))
    };
    if parts.len() <= others.len() && parts.iter().zip(others).all(|(one, other)| is_alike(one, other)) {
        return (0..parts.len()).map(Some).collect();
    }
    let mut unclaimed: Vec<Option<usize>> = (0..others.len()).map(Some).collect();
    let mut twins = vec![None; parts.len()];
    for (by_label, by_size) in [(true, true), (true, false), (false, true), (false, false)] {
        for (part, twin) in parts.iter().zip(&mut twins).filter(|(_, twin)| twin.is_none()) {
            let suits = |&mut at: &mut usize| {
                let other = &others[at];
                is_alike(part, other)
                    && (!by_label || other.label == part.label)
                    && (!by_size || is_as_large(part, other))
            };
            *twin = unclaimed.iter_mut().find_map(|at| at.take_if(suits));
        }
    }
    twins
}

/// Gives parts that were read anew what the person had set since the reading `before`: name, quantity, angles and
/// perhaps scale. Rectangles that the person added stay.
pub fn carry_over(
    read: &[Item],
    before: &[Item],
    edited: &[Item],
    keeps_size: bool,
) -> Result<Vec<Item>, ShapeFault> {
    let edits = twins(before, edited, true);
    let growth = |at: usize| Some(edited[edits[at]?].width.to_f64() / before[at].width.to_f64());
    // A part that is new is most likely of the same drawing as the last that was there.
    let usual = (0..before.len()).rev().find_map(growth).unwrap_or(1.0);
    let carried = read.iter().zip(twins(read, before, !keeps_size)).map(|(item, earlier)| {
        let factor = if keeps_size { earlier.and_then(growth).unwrap_or(usual) } else { 1.0 };
        let mut item = if factor == 1.0 { item.clone() } else { item.scaled(factor)? };
        if let Some(twin) = earlier.and_then(|at| edits[at]).map(|at| &edited[at]) {
            item.take_choices_of(twin);
        }
        Ok(item)
    });
    let added =
        edited.iter().enumerate().filter(|&(at, item)| item.shape.is_none() && !edits.contains(&Some(at)));
    carried.chain(added.map(|(_, item)| Ok(item.clone()))).collect()
}

#[cfg(test)]
mod tests {
    use strippack::model::Shape;

    use super::*;

    fn wedge(width: f64, height: f64) -> Item {
        Item::shaped(Shape::polygon(&[[0.0, 0.0], [width, 0.0], [0.0, height]]).unwrap())
    }

    #[test]
    fn a_new_reading_keeps_what_the_person_has_set() {
        let before = [wedge(2.0, 4.0).labelled("path1")];
        let edited = [wedge(20.0, 40.0).labelled("Fin").times(7).turning(Angles::FREE), Item::new(3, 3)];
        let carried = carry_over(&[wedge(5.0, 5.0), before[0].clone()], &before, &edited, true).unwrap();
        assert_eq!(carried, [wedge(50.0, 50.0), edited[0].clone(), edited[1].clone()]);
        let resized = carry_over(&[wedge(4.0, 8.0)], &before, &edited, false).unwrap();
        assert_eq!((resized[0].width, resized[0].quantity), (4.into(), 7));
    }

    #[test]
    fn parts_of_one_shape_are_told_apart_by_their_labels() {
        let read = [wedge(1.0, 1.0).labelled("small"), wedge(9.0, 9.0).labelled("large")];
        let carried = carry_over(&read, &read, &[read[1].clone().times(3)], true).unwrap();
        assert_eq!(carried, [read[0].clone(), read[1].clone().times(3)]);
    }

    #[test]
    fn a_new_part_of_an_old_shape_keeps_its_own_size() {
        let (read, before) = ([wedge(90.0, 20.0), wedge(1.0, 1.0)], [wedge(2.0, 2.0)]);
        assert_eq!(carry_over(&read, &before, &[before[0].clone().times(4)], true).unwrap(), read);
    }

    #[test]
    fn a_factor_is_a_number_or_a_ratio_above_zero() {
        assert_eq!(["2,5", "96 / 64", "1:4"].map(parse_factor), [2.5, 1.5, 0.25].map(Some));
        assert_eq!(["", "0", "-1/-2", "1/0", "inf", "NaN", "twice"].map(parse_factor), [None; 7]);
    }

    #[test]
    fn a_trial_width_is_round_and_takes_the_widest_part() {
        assert_eq!(trial_width(&Instance::new(0, [wedge(312.0, 10.0)])), 350.into());
        assert_eq!(trial_width(&Instance::new(0, [wedge(10.0, 10.0).times(100)])), 85.into());
    }
}
