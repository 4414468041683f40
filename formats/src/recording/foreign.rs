//! Keeps out the frames that no tag of ours can take: Type A above 106 kbit/s, and FeliCa.
//!
//! Both begin their dips two, three or four half bits apart, so the gaps in a burst of dips give its bit rate.

use std::collections::{BTreeMap, VecDeque};

use tagcore_model::session::Edge;

/// Dips that begin further apart than this, in carrier periods, belong to different bursts.
const LONGEST_GAP: u64 = 320;
/// A burst is judged by this many of its dips, which reach past a FeliCa frame's preamble and sync code.
const MOST_DIPS: usize = 128;
/// The shortest frame at a higher rate, a byte and its CRC, has at least this many gaps.
const FEWEST_GAPS: usize = 12;
/// How far a dip may start off its place, in carrier periods.
const JITTER: u64 = 6;
/// Each bit rate in kbit/s, with its half bit in carrier periods.
const RATES: [(u32, u64); 3] = [(212, 32), (424, 16), (848, 8)];
/// FeliCa starts with 48 equal bits. Noise may come before the first.
const PREAMBLE: std::ops::Range<usize> = 4..36;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    TypeA(u32),
    Felica(u32),
    /// A card's answer at a higher rate, whose changes of phase can dip for as long as a pause.
    Subcarrier,
}

/// What a burst is whose dips begin at `starts`, if it is foreign.
fn judge(starts: &[u64]) -> Option<Kind> {
    if starts.len() <= FEWEST_GAPS {
        return None;
    }
    RATES.into_iter().find_map(|(rate, half_bit)| {
        let gaps = Vec::from_iter(starts.windows(2).map(|pair| half_bits(pair[1] - pair[0], half_bit)));
        let [two, three, four] = [2, 3, 4].map(|length| gaps.iter().filter(|gap| **gap == Some(length)).count());
        // Without gaps of two and of three, a slower rate or a plain subcarrier would fit too.
        let is_varied = 8 * two >= gaps.len() && three >= 2;
        if !is_varied || 10 * (two + three + four) < 9 * gaps.len() {
            return None;
        }
        let has_preamble = gaps.get(PREAMBLE).is_some_and(|gaps| gaps.iter().all(|gap| *gap == Some(2)));
        Some(match rate {
            848 if has_preamble || four == 0 => Kind::Subcarrier,
            _ if has_preamble => Kind::Felica(rate),
            _ => Kind::TypeA(rate),
        })
    })
}

/// A gap in half bits, if it is near a whole number: within the jitter, and three eighths of one.
fn half_bits(gap: u64, half_bit: u64) -> Option<u64> {
    let count = (gap + half_bit / 2) / half_bit;
    (gap.abs_diff(count * half_bit) <= JITTER.min(3 * half_bit / 8)).then_some(count)
}

/// How many foreign frames of each kind there were.
#[derive(Default)]
pub(super) struct Tally(BTreeMap<Kind, u64>);

impl Tally {
    pub fn note(&self) -> Option<String> {
        let parts = Vec::from_iter(self.0.iter().filter_map(|(kind, count)| {
            let (technology, rate) = match kind {
                Kind::TypeA(rate) => ("Type A", rate),
                Kind::Felica(rate) => ("FeliCa", rate),
                Kind::Subcarrier => return None,
            };
            let frames = if *count == 1 { "frame that looks" } else { "frames that look" };
            Some(format!("{count} {frames} like {technology} at {rate} kbit/s"))
        }));
        let spoken = "the tags take only Type A at 106 kbit/s and ISO 15693";
        (!parts.is_empty()).then(|| format!("left out {}; {spoken}", parts.join(", and ")))
    }
}

/// Passes edges on, but for the pauses in foreign frames.
#[derive(Default)]
pub(super) struct Sieve {
    /// When the first dips of the burst under way began, and when its latest did.
    starts: Vec<u64>,
    latest: u64,
    /// Whether that burst is foreign. Its pauses are held until this is known.
    is_foreign: Option<bool>,
    held: Vec<Edge>,
    /// The edges that the caller has not yet taken.
    pub passed: VecDeque<Edge>,
    pub tally: Tally,
}

impl Sieve {
    /// Takes the start of a dip of any depth and length, before the pause that it may turn out to be.
    pub fn dip(&mut self, start: u64) {
        if start > self.latest + LONGEST_GAP {
            self.end_burst();
        }
        self.latest = start;
        if self.is_foreign.is_none() {
            self.starts.push(start);
            if self.starts.len() == MOST_DIPS {
                self.decide();
            }
        }
    }

    pub fn edge(&mut self, edge: Edge) {
        if !matches!(&edge, Edge::Pause(pause) if pause.start <= self.latest + LONGEST_GAP) {
            self.end_burst();
            return self.passed.push_back(edge);
        }
        match self.is_foreign {
            None => self.held.push(edge),
            Some(false) => self.passed.push_back(edge),
            Some(true) => {}
        }
    }

    fn decide(&mut self) {
        let kind = judge(&self.starts);
        match kind {
            Some(kind) => *self.tally.0.entry(kind).or_default() += 1,
            None => self.passed.extend(self.held.iter().cloned()),
        }
        self.held.clear();
        self.starts.clear();
        self.is_foreign = Some(kind.is_some());
    }

    fn end_burst(&mut self) {
        if self.is_foreign.is_none() {
            self.decide();
        }
        self.is_foreign = None;
    }
}
