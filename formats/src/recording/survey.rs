//! What must be known of a sampled field before it is sliced: its zero, and how strong its carrier is where.

use std::ops::Range;

use tagcore_model::Air;
use tagcore_model::session::Edge;

use super::slicer::{FALL, Slicer};
use super::source::{Clock, Fault, Progress};
use super::wav::Wav;

/// A carrier counts as steady over this many carrier periods.
const STEADY: u64 = 512;
/// An envelope has lost its DC level if it goes below zero by more than this part of its carrier.
const UNDERSHOOT: f32 = 0.5;
/// One that rises to this many times its carrier is upside down.
const OVERSHOOT: f32 = 2.0;
/// A carrier below this part of the strongest could pass for a loss of the field.
const WEAK: f32 = 0.25;
/// So many gaps in a row that keep to the coding's grid are a request, and not noise.
const SOUND_GAPS: u32 = 5;
/// How far a pause may lie off that grid, in carrier periods.
const JITTER: u64 = 20;
/// A request's level is that of a steady carrier at most this long before, in carrier periods.
const RECENT: u64 = 2560;
/// Any further weak stretch is joined to the last.
const MOST_STRETCHES: usize = 4096;

const NO_CARRIER: &str = "it holds no steady carrier. Record the field's envelope with its DC level, or I and Q";

pub(super) struct Survey {
    /// The strongest carrier.
    strongest: f32,
    /// In order, the stretches of samples in which requests ride on a weak carrier, each with its weakest level.
    weak: Vec<(Range<u64>, f32)>,
    /// Whether the DC level was missing, and has been put back.
    pub is_restored: bool,
}

impl Survey {
    /// Reads an ordinary recording once. One that has lost its DC level is raised until its lowest point is zero.
    pub fn of(wav: &mut Wav, air: Air, progress: Progress) -> Result<Self, Fault> {
        let mut carrier = Carrier::measure(wav, progress)?;
        let is_restored = carrier.bottom < -UNDERSHOOT * carrier.strongest;
        if is_restored {
            wav.raise(-carrier.bottom);
            carrier = Carrier::measure(wav, progress)?;
        }
        if carrier.strongest <= 0.0 {
            return Err(NO_CARRIER.into());
        }
        let mut survey = Survey { strongest: carrier.strongest, weak: Vec::new(), is_restored };
        if is_restored || carrier.weakest < WEAK * carrier.strongest {
            let is_sound = survey.find_requests(wav, air, progress)?;
            let is_inverted = carrier.top > OVERSHOOT * carrier.strongest;
            if is_restored && (is_inverted || !is_sound) {
                return Err("it has no DC level: it goes far below zero, and its requests cannot be made out once it \
                            is raised. Record the envelope with DC coupling and not inverted, or I and Q"
                    .into());
            }
        }
        Ok(survey)
    }

    /// The carrier by which a loss of the field is judged at this sample, and the sample at which that changes.
    pub fn carrier_at(&self, sample: u64) -> (f32, u64) {
        match self.weak.get(self.weak.partition_point(|(stretch, _)| stretch.end <= sample)) {
            Some((stretch, level)) if stretch.contains(&sample) => (*level, stretch.end),
            Some((stretch, _)) => (self.strongest, stretch.start),
            None => (self.strongest, u64::MAX),
        }
    }

    /// Slices with no level too low for a carrier, to find the weak stretches. Each reaches from the strong request
    /// before it to the one after it. Returns whether there are requests, and most pauses keep to their grid.
    fn find_requests(&mut self, wav: &mut Wav, air: Air, progress: Progress) -> Result<bool, Fault> {
        let clock = wav.clock();
        let (mut carrier, mut slicer) = (Carrier::new(clock), Slicer::new(clock, air, 0.0));
        let (mut previous, mut run, mut latest_strong) = (0, 0, 0);
        let (mut on_grid, mut off_grid, mut has_requests) = (0_u64, 0_u64, false);
        wav.scan(progress, |sample| {
            carrier.push(sample);
            slicer.push(sample);
            let Some(Edge::Pause(pause)) = slicer.edges.pop() else { return };
            run = if is_on_grid(air, pause.start - previous) { SOUND_GAPS.min(run + 1) } else { 0 };
            previous = pause.start;
            let Some(level) = carrier.recent_level() else { return };
            on_grid += u64::from(run > 0);
            off_grid += u64::from(run == 0);
            if run == SOUND_GAPS {
                has_requests = true;
                if level < WEAK * self.strongest {
                    self.add_weak(latest_strong, level);
                } else {
                    latest_strong = carrier.now;
                    self.end_weak(latest_strong);
                }
            }
        })?;
        Ok(has_requests && on_grid >= 2 * off_grid)
    }

    fn add_weak(&mut self, since: u64, level: f32) {
        let is_full = self.weak.len() == MOST_STRETCHES;
        match self.weak.last_mut() {
            Some((stretch, weakest)) if stretch.end == u64::MAX || is_full => {
                (stretch.end, *weakest) = (u64::MAX, weakest.min(level));
            }
            _ => self.weak.push((since..u64::MAX, level)),
        }
    }

    fn end_weak(&mut self, now: u64) {
        if let Some((stretch, _)) = self.weak.last_mut() {
            stretch.end = stretch.end.min(now);
        }
    }
}

/// Whether two pauses of one request can start `gap` carrier periods apart.
fn is_on_grid(air: Air, gap: u64) -> bool {
    // A half bit and up to two bits; or a slot's half, and up to two symbols of 1 out of 256.
    let (step, steps) = if air == Air::TypeA { (64, 2..=4) } else { (128, 2..=1024) };
    let count = (gap + step / 2) / step;
    steps.contains(&count) && gap.abs_diff(count * step) <= JITTER
}

/// Follows the steady carrier, a block at a time. Times are in samples.
struct Carrier {
    clock: Clock,
    now: u64,
    previous: Option<f32>,
    /// When the block under way ends, and its extremes so far.
    block_end: u64,
    lowest: f32,
    highest: f32,
    /// The end and the level of the latest steady block, and the extremes of all such levels.
    latest: Option<(u64, f32)>,
    strongest: f32,
    weakest: f32,
    /// The lowest and highest levels that lasted for two samples, so that a spike does not count.
    bottom: f32,
    top: f32,
}

impl Carrier {
    fn new(clock: Clock) -> Self {
        Carrier {
            clock,
            now: 0,
            previous: None,
            block_end: clock.samples(STEADY),
            lowest: f32::MAX,
            highest: f32::MIN,
            latest: None,
            strongest: 0.0,
            weakest: f32::MAX,
            bottom: f32::MAX,
            top: f32::MIN,
        }
    }

    fn measure(wav: &mut Wav, progress: Progress) -> Result<Self, Fault> {
        let mut carrier = Carrier::new(wav.clock());
        wav.scan(progress, |sample| carrier.push(sample))?;
        Ok(carrier)
    }

    fn push(&mut self, sample: f32) {
        (self.lowest, self.highest) = (self.lowest.min(sample), self.highest.max(sample));
        if let Some(previous) = self.previous.replace(sample) {
            self.bottom = self.bottom.min(sample.max(previous));
            self.top = self.top.max(sample.min(previous));
        }
        self.now += 1;
        if self.now == self.block_end {
            if self.lowest > FALL * self.highest {
                let level = self.lowest.midpoint(self.highest);
                (self.weakest, self.strongest) = (self.weakest.min(level), self.strongest.max(level));
                self.latest = Some((self.now, level));
            }
            self.block_end += self.clock.samples(STEADY);
            (self.lowest, self.highest) = (f32::MAX, f32::MIN);
        }
    }

    fn recent_level(&self) -> Option<f32> {
        self.latest.filter(|(end, _)| self.clock.periods(self.now - end) <= RECENT).map(|(_, level)| level)
    }
}
