//! Packing by hand: each piece falls from above until it rests. Any layout without floating pieces can be built so.

use std::sync::Arc;

use strippack::model::{Instance, Layout, Length, Placement};

/// A piece above the strip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Held {
    pub item: usize,
    pub turned: bool,
    pub x: Length,
}

#[derive(Clone, Debug)]
pub struct Pile {
    pub job: Arc<Instance>,
    pub placed: Vec<Placement>,
}

impl Pile {
    pub fn new(job: Arc<Instance>) -> Self {
        Self { job, placed: Vec::new() }
    }

    /// The item of each piece that is still to place.
    pub fn waiting(&self) -> Vec<usize> {
        let left = |item: usize| {
            self.job.items[item].quantity as usize
                - self.placed.iter().filter(|each| each.item == item).count()
        };
        (0..self.job.items.len()).flat_map(|item| std::iter::repeat_n(item, left(item))).collect()
    }

    pub fn layout(&self) -> Layout {
        let top = self.placed.iter().map(|each| each.top() + self.job.rules.margin).max();
        Layout::new(top.unwrap_or_default(), self.placed.clone())
    }

    fn size(&self, item: usize, turned: bool) -> (Length, Length) {
        let item = &self.job.items[item];
        if turned { (item.height, item.width) } else { (item.width, item.height) }
    }

    /// Every x at which the piece meets an edge of the strip or lines up with another piece. Empty if it cannot lie so.
    fn stops(&self, item: usize, turned: bool) -> Vec<Length> {
        let (rules, width) = (&self.job.rules, self.size(item, turned).0);
        let allowed = !turned || (rules.rotate && self.job.items[item].may_turn);
        let room = rules.margin..=rules.width - rules.margin - width;
        let beside = |other: &Placement| {
            [other.right() + rules.kerf, other.x - rules.kerf - width, other.x, other.right() - width]
        };
        let all = self.placed.iter().flat_map(beside).chain([*room.start(), *room.end()]);
        let mut stops: Vec<Length> = all.filter(|x| allowed && room.contains(x)).collect();
        stops.sort();
        stops.dedup();
        stops
    }

    /// Holds a piece where it would fall lowest, and turned only if it must be.
    pub fn pick(&self, item: usize) -> Option<Held> {
        [false, true].into_iter().find_map(|turned| self.lowest(item, turned))
    }

    /// `None` if the piece cannot turn.
    pub fn turned(&self, held: Held) -> Option<Held> {
        self.lowest(held.item, !held.turned)
    }

    fn lowest(&self, item: usize, turned: bool) -> Option<Held> {
        self.stops(item, turned)
            .into_iter()
            .map(|x| Held { item, turned, x })
            .min_by_key(|&held| self.landing(held).y)
    }

    /// To the stop that puts its middle nearest to `x`.
    pub fn moved_to(&self, held: Held, x: f64) -> Held {
        let wanted = x - self.size(held.item, held.turned).0.to_f64() / 2.0;
        let distance = |stop: &Length| (stop.to_f64() - wanted).abs();
        let nearest =
            self.stops(held.item, held.turned).into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        Held { x: nearest.unwrap_or(held.x), ..held }
    }

    /// To the next stop.
    pub fn nudged(&self, held: Held, rightwards: bool) -> Held {
        let mut stops = self.stops(held.item, held.turned).into_iter();
        let next = if rightwards { stops.find(|&x| x > held.x) } else { stops.rfind(|&x| x < held.x) };
        Held { x: next.unwrap_or(held.x), ..held }
    }

    pub fn landing(&self, Held { item, turned, x }: Held) -> Placement {
        let (rules, size) = (&self.job.rules, self.size(item, turned));
        let below = self
            .placed
            .iter()
            .filter(|other| other.x < x + size.0 + rules.kerf && x < other.right() + rules.kerf);
        Placement::new(
            item,
            (x, below.map(|other| other.top() + rules.kerf).max().unwrap_or(rules.margin)),
            size,
            turned,
        )
    }

    pub fn release(&mut self, held: Held) {
        self.placed.push(self.landing(held));
    }

    /// Takes a piece out. Those above it sink.
    pub fn lift(&mut self, index: usize) -> Held {
        let mut later = self.placed.split_off(index).into_iter().map(|each| Held {
            item: each.item,
            turned: each.is_turned(),
            x: each.x,
        });
        let lifted = later.next().expect("the index is of a placed piece");
        later.for_each(|held| self.release(held));
        lifted
    }
}

#[cfg(test)]
mod tests {
    use strippack::model::{Item, verify};

    use super::*;

    fn pile() -> Pile {
        let mut job = Instance::new(13, [Item::new(5, 4).times(3), Item::new(12, 2)]);
        (job.rules.kerf, job.rules.margin, job.rules.rotate) = (1.into(), 1.into(), true);
        Pile::new(Arc::new(job))
    }

    #[test]
    fn pieces_keep_kerf_and_margin_and_turn_if_they_must() {
        let mut pile = pile();
        for item in pile.waiting() {
            pile.release(pile.pick(item).unwrap());
        }
        let corners: Vec<_> =
            pile.placed.iter().map(|each| (each.x.to_f64(), each.y.to_f64(), each.is_turned())).collect();
        assert_eq!(corners, [(1.0, 1.0, false), (7.0, 1.0, false), (1.0, 6.0, false), (7.0, 6.0, true)]);
        assert_eq!(verify(&pile.job, &pile.layout()), Ok(()));
    }

    #[test]
    fn a_piece_moves_from_stop_to_stop_and_others_sink_when_it_is_lifted() {
        let mut pile = pile();
        let left = pile.pick(0).unwrap();
        assert_eq!(pile.nudged(left, false), left);
        assert_eq!(pile.nudged(left, true), pile.moved_to(left, 11.0));
        assert_eq!(pile.turned(pile.pick(1).unwrap()), None);
        pile.release(left);
        pile.release(left);
        assert_eq!(pile.lift(0), left);
        assert_eq!((pile.placed[0].y, pile.waiting()), (1.into(), vec![0, 0, 1]));
    }
}
