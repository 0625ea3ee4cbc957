//! What a layout file claims, and whether it holds.

use serde::Deserialize;

use super::STAMP;
use super::agreement::agrees;
use super::numbers::Number;
use super::placement::{PlacementRecord, precision};
use crate::model::{Instance, Layout, Length, Placement, Point, Refusal, printable, verify};

#[derive(Deserialize)]
struct Body {
    width: Number,
    height: Number,
    lower_bound: Option<Number>,
    #[serde(default)]
    optimal: bool,
    /// Other programs may use the name for something else.
    #[serde(default)]
    grid_optimal: serde_json::Value,
    placements: Vec<PlacementRecord>,
}

/// What a layout file claims. Nothing in it is verified until [`Self::fault`] is asked.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LayoutFile {
    /// The strip's width.
    pub width: Length,
    /// The height and the placements.
    pub layout: Layout,
    /// The bound that it states, if any.
    pub lower_bound: Option<Length>,
    /// Whether it says that no layout is shorter.
    pub optimal: bool,
    /// Whether it says that no layout on its grid is shorter.
    pub grid_optimal: bool,
    /// The outline and the holes of each placement.
    rings: Vec<Vec<Vec<Point>>>,
}

/// Reads a layout file. Fields that it does not know are ignored; a later version is refused.
pub fn read(bytes: &[u8]) -> Result<LayoutFile, Refusal> {
    let body: Body = STAMP.parse(&STAMP.decode(bytes)?)?;
    let precision = precision(&body.placements);
    let placements = body.placements.iter().map(|each| each.import(precision)).collect::<Result<_, _>>()?;
    Ok(LayoutFile {
        width: body.width.length(precision)?,
        layout: Layout::new(body.height.length(precision)?, placements),
        lower_bound: body.lower_bound.map(|bound| bound.length(precision)).transpose()?,
        optimal: body.optimal,
        grid_optimal: body.grid_optimal == true,
        rings: body.placements.iter().map(PlacementRecord::rings).collect(),
    })
}

impl LayoutFile {
    /// The first claim that does not hold for this job: of the strip, an outline, the layout or its bound.
    pub fn fault(&self, instance: &Instance) -> Option<String> {
        let slack = Length::nearest(if instance.has_outlines() { instance.tolerance() } else { 0.0 });
        let is_near = |a: Length, b: Length| a <= b + slack && b <= a + slack;
        let (width, stated) = (instance.rules.width, self.width);
        if !is_near(width, stated) {
            return Some(format!("the layout is for a strip {stated} wide, but the job's is {width} wide"));
        }
        let mut placements = self.layout.placements.iter().zip(&self.rings);
        if let Some(cause) = placements.find_map(|(placed, rings)| outline_fault(instance, placed, rings)) {
            return Some(cause);
        }
        let tops = self.layout.placements.iter().map(Placement::top);
        let reached = tops.max().unwrap_or_default() + instance.rules.margin;
        let height = if is_near(reached, self.layout.height) { reached } else { self.layout.height };
        if let Err(violation) = verify(instance, &Layout::new(height, self.layout.placements.clone())) {
            return Some(violation.to_string());
        }
        match self.lower_bound.filter(|&bound| !is_near(bound, height))? {
            bound if bound > height => {
                Some(format!("its lower bound {bound} is above its own height {height}"))
            }
            bound => self.optimal.then(|| format!("it is called optimal above its lower bound {bound}")),
        }
    }
}

fn outline_fault(instance: &Instance, placed: &Placement, rings: &[Vec<Point>]) -> Option<String> {
    let item = instance.items.get(placed.item)?;
    let cause = if rings.is_empty() {
        item.shape.as_ref().map(|_| "has no outline".to_owned())?
    } else if agrees(instance, &*item.outline().ok()?, placed, rings) {
        return None;
    } else {
        format!(
            "has an outline or holes that are not those of the job's piece, turned by {}°",
            placed.rotation
        )
    };
    let name = instance.item_name(placed.item);
    Some(format!("piece \"{}\" at ({}, {}) {cause}", printable(&name), placed.x, placed.y))
}
