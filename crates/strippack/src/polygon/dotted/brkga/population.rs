//! A population of random keys, packed one member after another.

use crate::explain::Role;
use crate::polygon::dotted::board::{Board, Pin, Record};
use crate::polygon::dotted::decoder::Decoder;
use crate::polygon::dotted::no_fit::Sets;
use crate::solver::{Context, Random};

/// A key's lowest bits pick the piece's angle, and the others its turn.
const ANGLE_BITS: u32 = 12;

choices! {
    Founders {
        Sorted = "sorted" "Some sorted",
        Random = "random" "All random",
    }
}

choices! {
    Objective {
        Smooth = "smooth" "Height, then how low the pieces lie",
        Height = "height" "Height alone",
    }
}

/// How generations are made.
#[derive(Clone, Copy)]
pub(in crate::polygon::dotted) struct Breeding {
    pub size: usize,
    /// Shares of the population.
    pub elite: f64,
    pub mutants: f64,
    /// The chance that a key comes from the elite parent.
    pub inheritance: f64,
    pub founders: Founders,
    pub objective: Objective,
    /// Generations without a fitter member, after which all are drawn anew. At 0, never.
    pub renewal: u64,
}

impl Breeding {
    /// How many are elite, offspring and mutants. Crossing needs a member in the elite and one outside it.
    pub fn counts(&self) -> [usize; 3] {
        let share = |share: f64| (share * self.size as f64).round() as usize;
        let elite = share(self.elite).clamp(1, self.size - 1);
        let mutants = share(self.mutants).min(self.size - elite);
        [elite, self.size - elite - mutants, mutants]
    }
}

#[derive(Clone)]
pub(super) struct Individual {
    /// One for each piece.
    keys: Vec<u32>,
    pub role: Role,
    /// Without the margins.
    pub height: f64,
    cost: f64,
}

pub(in crate::polygon::dotted) struct Population {
    pub breeding: Breeding,
    /// The last complete generation, the fittest first.
    pub(super) members: Vec<Individual>,
    /// The layout of the fittest member so far.
    pub(super) leader: Vec<Pin>,
    leading_cost: f64,
    /// Generations since the leader changed.
    idle: u64,
    /// Those of the generation under way that are packed.
    next: Vec<Individual>,
    /// The one that is being packed.
    in_hand: Option<(Vec<u32>, Role)>,
    is_founding: bool,
    has_had_founders: bool,
    /// The part of each piece.
    pieces: Vec<usize>,
    pub(super) decoder: Decoder,
}

impl Population {
    pub fn new(board: &Board, breeding: Breeding) -> Self {
        Self {
            breeding,
            members: Vec::new(),
            leader: Vec::new(),
            leading_cost: f64::INFINITY,
            idle: 0,
            next: Vec::new(),
            in_hand: None,
            is_founding: true,
            has_had_founders: false,
            pieces: board.pieces().collect(),
            decoder: Decoder::new(board),
        }
    }

    /// How many of the generation under way are packed.
    pub fn packed(&self) -> usize {
        self.next.len()
    }

    /// Works on one member for a slice. Says whether that completed a generation.
    pub fn advance(&mut self, sets: &mut Sets, record: &mut Record, context: &mut Context) -> bool {
        let mut work = 0;
        let is_packed = sets.cut_up(&mut work) && {
            if self.in_hand.is_none() {
                self.conceive(&sets.board, &mut context.random);
                work += self.pieces.len();
            }
            self.decoder.advance(sets, &mut work)
        };
        context.spend(work);
        let Some((keys, role)) = self.in_hand.take_if(|_| is_packed) else { return false };
        record.offer(&sets.board, &self.decoder.pins, context);
        let (height, cost) = self.judge(&sets.board);
        if cost < self.leading_cost {
            (self.leading_cost, self.idle) = (cost, 0);
            self.leader.clone_from(&self.decoder.pins);
        }
        self.next.push(Individual { keys, role, height, cost });
        if self.next.len() < self.breeding.size {
            return false;
        }
        self.members = std::mem::take(&mut self.next);
        self.members.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        self.is_founding = self.breeding.renewal > 0 && self.idle >= self.breeding.renewal;
        (self.idle, self.has_had_founders) = (self.idle + 1, true);
        true
    }

    /// Makes the keys of the next member, and hands their order to the decoder.
    fn conceive(&mut self, board: &Board, random: &mut Random) {
        let [elite, offspring, _] = self.breeding.counts();
        if self.next.is_empty() && self.is_founding {
            self.leading_cost = f64::INFINITY;
        } else if self.next.is_empty() {
            let survivor = |member: &Individual| Individual { role: Role::Elite, ..member.clone() };
            self.next.extend(self.members[..elite].iter().map(survivor));
        }
        let (keys, role) = if !self.is_founding && self.next.len() < elite + offspring {
            let parents = [random.below(elite), elite + random.below(self.members.len() - elite)];
            let [elite, other] = parents.map(|parent| &self.members[parent].keys);
            let inherit =
                |(&a, &b): (&u32, &u32)| if random.chance(self.breeding.inheritance) { a } else { b };
            (elite.iter().zip(other).map(inherit).collect(), Role::Offspring)
        } else {
            let mut keys: Vec<u32> = self.pieces.iter().map(|_| random.bits() as u32).collect();
            if self.breeding.founders == Founders::Sorted && !self.has_had_founders {
                self.sort_founder(board, &mut keys);
            }
            (keys, Role::Mutant)
        };
        let mut order: Vec<(u32, usize)> = keys.iter().copied().zip(self.pieces.iter().copied()).collect();
        order.sort_unstable();
        self.decoder.start(order.into_iter().map(|(key, part)| {
            let poses = &board.poses_of[part];
            poses.start + ((key as usize % (1 << ANGLE_BITS) * poses.len()) >> ANGLE_BITS)
        }));
        self.in_hand = Some((keys, role));
    }

    /// Gives the first few founders the largest pieces first: laid flat, and then at the angles that they drew.
    fn sort_founder(&self, board: &Board, keys: &mut [u32]) {
        let founder = self.next.len();
        let measure = |piece: usize| {
            let [width, height] = board.poses[board.flattest(self.pieces[piece])].size;
            let area = board.parts().parts[self.pieces[piece]].shape.area();
            [width * height, area, width.max(height)].get(founder / 2).copied()
        };
        let Some(sizes) = (0..keys.len()).map(measure).collect::<Option<Vec<f64>>>() else { return };
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by(|&a, &b| sizes[b].total_cmp(&sizes[a]));
        let spacing = (u32::MAX >> ANGLE_BITS) / keys.len() as u32;
        for (turn, piece) in order.into_iter().enumerate() {
            let (part, drawn) = (self.pieces[piece], keys[piece] % (1 << ANGLE_BITS));
            let poses = &board.poses_of[part];
            let flat = ((board.flattest(part) - poses.start) << ANGLE_BITS).div_ceil(poses.len()) as u32;
            keys[piece] =
                (turn as u32 * spacing) << ANGLE_BITS | if founder.is_multiple_of(2) { flat } else { drawn };
        }
    }

    /// The height and the cost of the layout that has just been decoded.
    fn judge(&self, board: &Board) -> (f64, f64) {
        let (pins, height) = (&self.decoder.pins, board.height(&self.decoder.pins));
        if self.breeding.objective == Objective::Height {
            return (height, height);
        }
        // Heights on a grid often tie. Of two such layouts, the one with less near its top is closer to a gain.
        let (mut area, mut high_area) = (0.0, 0.0);
        for &pin in pins {
            let (own, level) = (board.part(pin.pose).shape.area(), board.top(pin) / height);
            (area, high_area) = (area + own, high_area + own * level * level * level * level);
        }
        (height, height * (1.0 + 1e-6 * high_area / area))
    }
}
