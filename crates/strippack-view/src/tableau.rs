//! What stands on the board after some of a solver's remarks.

use strippack::explain::{Area, Candidate, Event, Gap, Opening, Remark};
use strippack::model::{Length, Placement};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tableau {
    pub placed: Vec<Placement>,
    pub wasted: Vec<Area>,
    pub levels: Vec<Area>,
    /// The rest is of the decision that is being made.
    pub gap: Option<Gap>,
    /// The measure, once the pieces have been judged by it.
    pub measure: Option<String>,
    pub waiting: Vec<Candidate>,
    pub arrived: Option<Placement>,
    pub openings: Vec<Opening>,
    /// The last of `placed` is moving in.
    pub is_landing: bool,
    pub penalised: Option<(Length, Vec<usize>)>,
}

impl Tableau {
    /// Up to and with the remark at this index.
    pub fn at(remarks: &[Remark], index: usize) -> Self {
        let mut tableau = Self::default();
        let told = &remarks[..remarks.len().min(index + 1)];
        told.iter().for_each(|remark| tableau.build_up(&remark.event));
        let ends_decision = |remark: &Remark| matches!(remark.event, Event::Placed(_) | Event::Wasted(_));
        let earlier = &told[..told.len().saturating_sub(1)];
        let decision = earlier.iter().rposition(ends_decision).map_or(0, |end| end + 1);
        told[decision..].iter().for_each(|remark| tableau.consider(&remark.event));
        // The pieces wait while the gap is looked at, too.
        if let (None, Some(Event::Scores(_, waiting))) =
            (&tableau.measure, remarks.get(index + 1).map(|next| &next.event))
        {
            tableau.waiting.clone_from(waiting);
        }
        tableau
    }

    fn build_up(&mut self, event: &Event) {
        match event {
            Event::Emptied => *self = Self::default(),
            Event::Wasted(area) => self.wasted.push(*area),
            Event::Opened(area) => {
                self.levels.retain(|level| level.y != area.y);
                self.levels.push(*area);
            }
            Event::Placed(piece) => self.placed.push(*piece),
            Event::Rearranged(layout) => self.placed.clone_from(&layout.placements),
            _ => {}
        }
    }

    fn consider(&mut self, event: &Event) {
        match event {
            Event::Gap(gap) => self.gap = Some(gap.clone()),
            Event::Scores(measure, waiting) => {
                (self.measure, self.waiting) = (Some(measure.clone()), waiting.clone())
            }
            Event::Arrived(piece) => self.arrived = Some(*piece),
            Event::Openings(openings) => self.openings.clone_from(openings),
            Event::Placed(_) => self.is_landing = true,
            Event::Penalised(line, pieces) => self.penalised = Some((*line, pieces.clone())),
            _ => {}
        }
    }

    pub fn height(&self) -> Length {
        self.placed.iter().map(Placement::top).max().unwrap_or_default()
    }
}

/// The greatest height that any of these remarks reaches.
pub fn ceiling(remarks: &[Remark]) -> Length {
    let top = |remark: &Remark| match &remark.event {
        Event::Placed(piece) => Some(piece.top()),
        Event::Opened(area) => Some(area.y + area.height),
        _ => None,
    };
    remarks.iter().filter_map(top).max().unwrap_or_default()
}
