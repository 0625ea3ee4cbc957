//! The files of nesting research. Their strip runs along x, so they are turned a quarter anticlockwise.

pub(super) mod esicup;
pub(super) mod jagua;

use super::{ReadOption, ReadOptions, Reading, Survey, scale};
use crate::formats::text::excerpt;
use crate::model::limits::check_outlines;
use crate::model::{Angle, Angles, Fault, Instance, Item, Length, Path, Point, Refusal, Shape};

/// A piece as the file gives it.
struct ListedPiece {
    /// The outline, then the holes.
    rings: Vec<Vec<Point>>,
    quantity: u32,
    angles: Angles,
}

/// Each piece with its label, or with what is wrong with it, worded to follow its name.
type Entry = (String, Result<ListedPiece, String>);

fn job(
    name: &str,
    width: f64,
    entries: impl Iterator<Item = Entry>,
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<Reading, Refusal> {
    let factor = scale(options, survey)?;
    let (mut items, mut faults, mut pieces, mut vertices) = (Vec::new(), Vec::new(), 0, 0);
    for (index, (label, piece)) in entries.enumerate() {
        let item = piece.and_then(|piece| piece.into_item(factor));
        pieces += item.as_ref().map_or(1, |item| u64::from(item.quantity).max(1));
        vertices += item.iter().flat_map(|item| &item.shape).map(|shape| shape.vertex_count()).sum::<usize>();
        check_outlines(pieces, vertices)?;
        match item {
            Ok(item) => items.push(item.labelled(label)),
            Err(cause) => {
                let name = if label.is_empty() { (index + 1).to_string() } else { excerpt(&label) };
                faults.push(Fault::new(format!("piece \"{name}\" {cause}")));
            }
        }
    }
    Refusal::unless_empty(faults)?;
    if items.is_empty() {
        return Err(Fault::new("the file has no pieces").into());
    }
    if !(0.0..=Length::MAX_SIDE.to_f64()).contains(&(width * factor)) {
        let cause = format!("the strip's width must be from 0 to {}", Length::MAX_SIDE);
        return Err(Fault::new(cause).into());
    }
    if factor != 1.0 {
        survey.notice(ReadOption::Scale, format!("the pieces and the strip were scaled by {factor}"));
    }
    let mut instance = Instance::new(Length::nearest(width * factor), items);
    (instance.name, instance.unit) = (name.trim().to_owned(), options.unit);
    Ok(Reading { instance, ..Reading::default() })
}

impl ListedPiece {
    fn into_item(self, factor: f64) -> Result<Item, String> {
        let turned = |ring: &Vec<Point>| Path::polygon(ring).moved(|[x, y]| [0.0 - y * factor, x * factor]);
        let mut rings = self.rings.iter().map(turned);
        let shape = Shape::new(rings.next().unwrap_or_default(), rings.collect(), Vec::new());
        Ok(Item::shaped(shape.map_err(|fault| fault.to_string())?).times(self.quantity).turning(self.angles))
    }
}

fn quantity(number: Option<f64>) -> Result<u32, String> {
    let count = number.filter(|count| *count >= 0.0 && count.fract() == 0.0);
    count
        .map(|count| count as u32)
        .ok_or_else(|| "has a quantity that is no whole number from 0 up".to_owned())
}

fn angles(degrees: impl Iterator<Item = Option<f64>>) -> Result<Angles, String> {
    let degrees: Option<Vec<f64>> = degrees.take(Angles::MOST + 2).collect();
    let angles =
        Angles::only(degrees.ok_or("has an angle that is no number")?.into_iter().map(Angle::from_degrees));
    match angles.listed().is_some_and(|listed| listed.len() > Angles::MOST) {
        true => Err(format!("is past the limit of {} angles", Angles::MOST)),
        false => Ok(angles),
    }
}

/// A number with a decimal point or comma.
fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}
