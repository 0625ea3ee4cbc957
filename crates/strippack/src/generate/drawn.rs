//! Jobs whose sides are drawn at random, so that the optimum is not known.

use std::collections::BTreeSet;

use super::{Generated, Generator, LONGEST, PIECES, between};
use crate::model::{Fault, Item};
use crate::solver::{Choose, Parameter, Random, Range, Settings};

const BENGTSSON_WIDTH: Parameter =
    Parameter::new("width", "Strip width", Range::Whole(9, LONGEST), "The published jobs have 25 or 40.")
        .or("25");

pub(super) static BENGTSSON: Generator = Generator {
    name: "bengtsson",
    title: "Bengtsson",
    summary: "Heights of 12r + 1 and widths of 8r + 1, rounded, where r is uniform from 0 to 1.",
    citation: "Bengtsson (1982)",
    parameters: &[PIECES, BENGTSSON_WIDTH],
    knows_optimum: false,
    make: |settings, random| {
        let mut side = |span: f64| (span * random.share() + 1.0).round() as u32;
        let items = (0..settings.number(&PIECES)).map(|_: u32| Item::new(side(8.0), side(12.0)));
        Ok(Generated::unproved(settings.number(&BENGTSSON_WIDTH), items))
    },
};

choices! {
    Uniform {
        One = "1" "1: sides to 10, strip 10",
        Two = "2" "2: sides to 10, strip 30",
        Three = "3" "3: sides to 35, strip 40",
        Four = "4" "4: sides to 35, strip 100",
        Five = "5" "5: sides to 100, strip 100",
        Six = "6" "6: sides to 100, strip 300",
    }
}

const UNIFORM_CLASS: Parameter =
    Parameter::new("class", "Class", Uniform::RANGE, "Sets the longest side and the strip's width.").or("4");

pub(super) static BERKEY_WANG: Generator = Generator {
    name: "berkey-wang",
    title: "Berkey–Wang",
    summary: "Both sides uniform, in six classes.",
    citation: "Berkey and Wang (1987)",
    parameters: &[PIECES, UNIFORM_CLASS],
    knows_optimum: false,
    make: |settings, random| {
        let classes = [(10, 10), (10, 30), (35, 40), (35, 100), (100, 100), (100, 300)];
        let (longest, width) = classes[settings.choice::<Uniform>(&UNIFORM_CLASS) as usize];
        let mut side = || between(random, 1, longest);
        Ok(Generated::unproved(width, (0..settings.number(&PIECES)).map(|_: u32| Item::new(side(), side()))))
    },
};

choices! {
    Kind {
        Wide = "7" "7: mostly wide",
        Tall = "8" "8: mostly tall",
        Large = "9" "9: mostly large",
        Small = "10" "10: mostly small",
    }
}

const MAIN_KIND: Parameter =
    Parameter::new("class", "Class", Kind::RANGE, "The kind that seven pieces in ten are of.").or("10");

pub(super) static MARTELLO_VIGO: Generator = Generator {
    name: "martello-vigo",
    title: "Martello–Vigo",
    summary: "On a strip of 100, 70% wide, tall, large or small pieces, and 10% of each other kind.",
    citation: "Martello and Vigo (1998)",
    parameters: &[PIECES, MAIN_KIND],
    knows_optimum: false,
    make: |settings, random| {
        let main: Kind = settings.choice(&MAIN_KIND);
        let item = |_: u32| {
            // Four draws in ten go to each kind in turn, and the other six to the main one.
            let ranges = match Kind::VARIANTS.get(random.below(10)).unwrap_or(&main) {
                Kind::Wide => [(67, 100), (1, 50)],
                Kind::Tall => [(1, 50), (67, 100)],
                Kind::Large => [(50, 100), (50, 100)],
                Kind::Small => [(1, 50), (1, 50)],
            };
            let [width, height] = ranges.map(|(least, most)| between(random, least, most));
            Item::new(width, height)
        };
        Ok(Generated::unproved(100, (0..settings.number(&PIECES)).map(item)))
    },
};

const ASPECT: Parameter = Parameter::new(
    "aspect",
    "Largest aspect ratio",
    Range::Number(1.2, 100.0),
    "The most that a piece's long side is of its short one.",
)
.or("3");
const AREA: Parameter = Parameter::new(
    "area",
    "Largest area ratio",
    Range::Number(1.5, 1000.0),
    "The most that one piece's area is of another's.",
)
.or("10");
const DISTINCT: Parameter = Parameter::new(
    "distinct",
    "Share of distinct sizes",
    Range::Number(0.0, 1.0),
    "At 1 no two pieces are alike; at 0 all are.",
)
.or("0.5");
const WIDTH_RATIO: Parameter = Parameter::new(
    "width-ratio",
    "Width ratio",
    Range::Number(1.0, 1000.0),
    "The strip's width over the mean side. The widest piece always fits.",
)
.or("8");

pub(super) static BORTFELDT_GEHRING: Generator = Generator {
    name: "bortfeldt-gehring",
    title: "Bortfeldt–Gehring",
    summary: "Random sizes within a largest aspect ratio and area ratio, some of them repeated.",
    citation: "Bortfeldt and Gehring (2006)",
    parameters: &[PIECES, ASPECT, AREA, DISTINCT, WIDTH_RATIO],
    knows_optimum: false,
    make: within_ratios,
};

fn within_ratios(settings: &Settings, random: &mut Random) -> Result<Generated, Fault> {
    let count: u32 = settings.number(&PIECES);
    let [aspect, area_ratio, distinct, width_ratio] =
        [ASPECT, AREA, DISTINCT, WIDTH_RATIO].map(|each| settings.number::<f64>(&each));
    let kinds = ((f64::from(count) * distinct).round() as usize).max(1);
    // Even the narrowest ratios then hold more whole sizes than are needed.
    let least_area = (20.0 * kinds as f64).max(2500.0);
    let mut sizes = BTreeSet::new();
    while sizes.len() < kinds {
        let area = least_area * (1.0 + (area_ratio - 1.0) * random.share());
        let stretch = libm::pow(aspect, random.share() - 0.5);
        let [width, height] = [area.sqrt() * stretch, area.sqrt() / stretch].map(f64::round);
        if (1.0..=area_ratio).contains(&(width * height / least_area))
            && width.max(height) <= aspect * width.min(height)
        {
            sizes.insert((width as u32, height as u32));
        }
    }
    let mut items: Vec<Item> = sizes.iter().map(|&(width, height)| Item::new(width, height)).collect();
    random.shuffle(&mut items);
    for _ in kinds..count as usize {
        items[random.below(kinds)].quantity += 1;
    }
    let sides: f64 =
        items.iter().map(|item| (item.width + item.height).to_f64() * f64::from(item.quantity)).sum();
    let width = (width_ratio * sides / f64::from(2 * count)).round() as u32;
    Ok(Generated::unproved(width.max(sizes.last().map_or(0, |size| size.0)), items))
}
