//! Does a front end's job: turns an envelope into `field` and `pause`.
//!
//! The carrier's level differs from recording to recording and steps within one, so every threshold is a part of it.

use std::ops::RangeInclusive;

use tagcore_model::Air;
use tagcore_model::session::Edge;

use super::source::Clock;

/// In Type A a dip starts below this part of the level, which leaves room for the level to step down by half.
pub(super) const FALL: f32 = 0.4;
/// It ends above this part of the level.
const RISE: f32 = 0.5;
/// A dip of this many carrier periods is a pause. A card's own modulation dips for 8.
const PAUSE: u64 = 12;
/// A dip of this many is a pause if it goes below `DEEP`, which a card's modulation does not.
pub(super) const DEEP_PAUSE: u64 = 9;
const DEEP: f32 = 0.03;
/// In ISO 15693 a dip starts below this part of the level, since the reader may take off as little as a tenth. It ends
/// half-way back from its lowest point.
const SHALLOW_FALL: f32 = 0.94;
/// There its length makes it a pause. A card's modulation dips for 16 carrier periods, or for a half bit of 256.
pub(super) const LONG_PAUSE: RangeInclusive<u64> = 56..=176;
/// A dip longer than this is no pause: the field has gone, or has become weaker.
pub(super) const LONGEST_PAUSE: u64 = 256;
/// The time constant with which the level is followed, in carrier periods. A shallow dip needs a steadier level.
const FOLLOW: u64 = 64;
const SLOW_FOLLOW: u64 = 256;
/// The field is off below this part of the carrier that the survey has found, and on again above twice as much.
const FLOOR: f32 = 1.0 / 16.0;
/// How long the carrier must have been back before the field counts as on, in carrier periods.
const STEADY: u64 = 32;

/// Any dip at all starts below this part of the mean level, and ends above the second. FeliCa may take off only a seventh.
const RIPPLE: [f32; 2] = [0.95, 0.98];

/// Finds where dips of any depth and length start. Their rhythm tells the frames that are not for our tags.
pub(super) struct Ripple {
    /// The weight of a sample in `mean`.
    weight: f32,
    mean: f32,
    is_low: bool,
}

impl Ripple {
    pub fn new(clock: Clock) -> Self {
        Ripple { weight: 1.0 / clock.samples(SLOW_FOLLOW) as f32, mean: 0.0, is_low: false }
    }

    /// Whether a dip starts with this sample.
    pub fn push(&mut self, sample: f32) -> bool {
        let was_low = self.is_low;
        self.is_low = sample < self.mean * RIPPLE[usize::from(was_low)];
        self.mean += self.weight * (sample - self.mean);
        self.is_low && !was_low
    }
}

/// Times are in samples.
#[derive(Clone, Copy)]
enum State {
    /// The envelope has been above the floor since `rising`.
    Off {
        rising: u64,
    },
    Carrier,
    Dip {
        since: u64,
        lowest: f32,
    },
}

pub(super) struct Slicer {
    clock: Clock,
    air: Air,
    floor: f32,
    /// The weight of a sample in `level`.
    weight: f32,
    level: f32,
    state: State,
    now: u64,
    /// The edges that the caller has not yet taken.
    pub edges: Vec<Edge>,
}

impl Slicer {
    pub fn new(clock: Clock, air: Air, carrier: f32) -> Self {
        Slicer {
            clock,
            air,
            floor: FLOOR * carrier,
            weight: 1.0 / clock.samples(if air == Air::TypeA { FOLLOW } else { SLOW_FOLLOW }) as f32,
            level: 0.0,
            state: State::Off { rising: 0 },
            now: 0,
            edges: Vec::new(),
        }
    }

    /// From now on a loss of the field is judged by this carrier.
    pub fn expect(&mut self, carrier: f32) {
        self.floor = FLOOR * carrier;
    }

    pub fn push(&mut self, sample: f32) {
        let now = self.now;
        self.now += 1;
        self.state = match self.state {
            State::Off { .. } if sample < 2.0 * self.floor => State::Off { rising: self.now },
            State::Off { rising } if self.clock.periods(now - rising) >= STEADY => {
                self.level = sample;
                self.edges.push(Edge::FieldOn(self.clock.periods(rising)));
                State::Carrier
            }
            State::Off { rising } => State::Off { rising },
            State::Carrier if sample < self.floor.max(self.fall()) => State::Dip { since: now, lowest: sample },
            State::Carrier => {
                self.level += self.weight * (sample - self.level);
                State::Carrier
            }
            State::Dip { since, lowest } if sample > self.floor.max(self.rise(lowest)) => {
                let pause = self.clock.periods(since)..self.clock.periods(now);
                if self.is_pause(pause.end - pause.start, lowest) {
                    self.edges.push(Edge::Pause(pause));
                }
                State::Carrier
            }
            State::Dip { since, lowest } if self.clock.periods(now - since) <= LONGEST_PAUSE => {
                State::Dip { since, lowest: lowest.min(sample) }
            }
            State::Dip { .. } if sample >= 2.0 * self.floor => {
                self.level = sample;
                State::Carrier
            }
            State::Dip { since, .. } => {
                self.edges.push(Edge::FieldOff(self.clock.periods(since)));
                State::Off { rising: self.now }
            }
        };
    }

    fn fall(&self) -> f32 {
        self.level * if self.air == Air::TypeA { FALL } else { SHALLOW_FALL }
    }

    fn rise(&self, lowest: f32) -> f32 {
        if self.air == Air::TypeA { RISE * self.level } else { lowest.midpoint(self.level) }
    }

    fn is_pause(&self, length: u64, lowest: f32) -> bool {
        match self.air {
            Air::TypeA => length >= if lowest < DEEP * self.level { DEEP_PAUSE } else { PAUSE },
            _ => LONG_PAUSE.contains(&length),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Slices steps of (level, carrier periods), sampled once a period, into the field's spans and the pauses.
    fn slice(steps: &[(f32, usize)]) -> [Vec<(u64, u64)>; 2] {
        let mut slicer = Slicer::new(Clock { rate: 13_560_000 }, Air::TypeA, 1000.0);
        steps.iter().flat_map(|&(level, periods)| vec![level; periods]).for_each(|sample| slicer.push(sample));
        let (mut field, mut pauses) = (Vec::new(), Vec::new());
        for edge in slicer.edges {
            match edge {
                Edge::FieldOn(time) => field.push((time, slicer.now)),
                Edge::FieldOff(time) => field.last_mut().unwrap().1 = time,
                Edge::Pause(pause) => pauses.push((pause.start, pause.end)),
                _ => unreachable!(),
            }
        }
        [field, pauses]
    }

    #[test]
    fn pauses_are_found_on_both_sides_of_a_step_in_level() {
        for weak in [550.0, 300.0] {
            let steps = [(1000.0, 500), (10.0, 30), (1220.0, 10), (1000.0, 460), (weak, 1000), (5.0, 44), (weak, 956)];
            assert_eq!(slice(&steps), [vec![(0, 3000)], vec![(500, 530), (2000, 2044)]]);
        }
    }

    #[test]
    fn a_cards_modulation_and_type_b_are_no_pauses() {
        let steps = [(1000.0, 500), (100.0, 8), (1000.0, 8), (100.0, 9), (1000.0, 100), (750.0, 128), (1000.0, 100)];
        assert_eq!(slice(&steps), [vec![(0, 853)], vec![]]);
    }

    #[test]
    fn a_long_gap_is_a_loss_of_field() {
        let steps = [(3.0, 400), (1000.0, 600), (3.0, 1000), (400.0, 500), (3.0, 500)];
        assert_eq!(slice(&steps), [vec![(400, 1000), (2000, 2500)], vec![]]);
    }
}
