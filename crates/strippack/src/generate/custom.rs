//! Sides and quantities from beta distributions over ranges of one's own, after 2DCPackGen.

use super::{Generated, Generator, LONGEST, WIDTH};
use crate::model::{Fault, Item, MAX_PIECES};
use crate::solver::{Choose, Parameter, Random, Range, Settings};

choices! {
    Proportions {
        Any = "any" "Any",
        Small = "small" "Mostly small",
        Large = "large" "Mostly large",
        Square = "square" "Near square",
        Long = "long" "Long and narrow",
    }
}

choices! {
    Demand {
        Any = "any" "Any",
        Low = "low" "Mostly few",
        Middle = "middle" "Mostly middling",
        High = "high" "Mostly many",
    }
}

const fn side(key: &'static str, label: &'static str, help: &'static str) -> Parameter {
    Parameter::new(key, label, Range::Whole(1, LONGEST), help)
}

const COUNT: Range = Range::Whole(1, MAX_PIECES);
const SIZES: Parameter = Parameter::new("sizes", "Sizes", COUNT, "How many rows the list has.").or("20");
const WIDTHS: [Parameter; 2] = [
    side("min-width", "Least width", "The shortest side across the strip.").or("5"),
    side("max-width", "Greatest width", "The longest side across the strip.").or("40"),
];
const HEIGHTS: [Parameter; 2] = [
    side("min-height", "Least height", "The shortest side along the strip.").or("5"),
    side("max-height", "Greatest height", "The longest side along the strip.").or("40"),
];
const QUANTITIES: [Parameter; 2] = [
    Parameter::new("min-quantity", "Least quantity", COUNT, "The fewest copies of a size.").or("1"),
    Parameter::new("max-quantity", "Greatest quantity", COUNT, "The most copies of a size.").or("4"),
];
const SHAPE: Parameter =
    Parameter::new("shape", "Shapes", Proportions::RANGE, "Where in their ranges the sides tend to lie.")
        .or("any");
const DEMAND: Parameter =
    Parameter::new("demand", "Quantities", Demand::RANGE, "Where in their range the quantities tend to lie.")
        .or("any");

pub(super) static CUSTOM: Generator = Generator {
    name: "custom",
    title: "2DCPackGen",
    summary: "Your own ranges for sides and quantities, each drawn from a beta distribution.",
    citation: "Silva, Oliveira and Wäscher (2014)",
    parameters: &[
        SIZES,
        WIDTH,
        WIDTHS[0],
        WIDTHS[1],
        HEIGHTS[0],
        HEIGHTS[1],
        SHAPE,
        QUANTITIES[0],
        QUANTITIES[1],
        DEMAND,
    ],
    knows_optimum: false,
    make,
};

/// A beta distribution's α and β.
type Beta = (usize, usize);
const FLAT: Beta = (1, 1);
const LOW: Beta = (2, 5);
const MIDDLE: Beta = (4, 4);
const HIGH: Beta = (5, 2);

/// For whole α and β, the α-th smallest of α + β − 1 uniform numbers has this distribution.
fn draw((alpha, beta): Beta, [least, most]: [u32; 2], random: &mut Random) -> u32 {
    let mut shares: Vec<f64> = (1..alpha + beta).map(|_| random.share()).collect();
    shares.sort_unstable_by(f64::total_cmp);
    least + (shares[alpha - 1] * f64::from(most - least + 1)) as u32
}

fn range(settings: &Settings, ends: &[Parameter; 2]) -> Result<[u32; 2], Fault> {
    let [least, most] = ends.map(|end| settings.number(&end));
    let reversed = || Fault::new(format!("{} is {least}, above the {} of {most}", ends[0].key, ends[1].key));
    (least <= most).then_some([least, most]).ok_or_else(reversed)
}

fn make(settings: &Settings, random: &mut Random) -> Result<Generated, Fault> {
    range(settings, &[WIDTHS[1], WIDTH])?;
    let (widths, heights, quantities) =
        (range(settings, &WIDTHS)?, range(settings, &HEIGHTS)?, range(settings, &QUANTITIES)?);
    let shape: Proportions = settings.choice(&SHAPE);
    let demand = [FLAT, LOW, MIDDLE, HIGH][settings.choice::<Demand>(&DEMAND) as usize];
    let item = |_: u32| {
        let (across, along) = match shape {
            Proportions::Any => (FLAT, FLAT),
            Proportions::Small => (LOW, LOW),
            Proportions::Large => (HIGH, HIGH),
            Proportions::Square => (FLAT, MIDDLE),
            Proportions::Long => (LOW, HIGH),
        };
        let width = draw(across, widths, random);
        let near_width =
            [width - width / 5, width + width / 5].map(|side| side.clamp(heights[0], heights[1]));
        let height = draw(along, if shape == Proportions::Square { near_width } else { heights }, random);
        Item::new(width, height).times(draw(demand, quantities, random))
    };
    let made = Generated::unproved(settings.number(&WIDTH), (0..settings.number(&SIZES)).map(item));
    match made.instance.piece_count() {
        count if count > MAX_PIECES => {
            Err(Fault::new(format!("that makes {count} pieces, past the limit of {MAX_PIECES}")))
        }
        _ => Ok(made),
    }
}
