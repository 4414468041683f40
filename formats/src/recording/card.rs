//! Demodulates a real Type A tag's answer from the envelope.
//!
//! Load modulation may raise the envelope or lower it, and can change sign within a frame. So a half bit counts as
//! modulated by how much the envelope varies in it, whatever the direction.

use bitvec::vec::BitVec;

use super::source::Clock;

const BIT: u64 = 128;
const HALF: u64 = 64;
/// One period of the subcarrier.
const SUBCARRIER: u64 = 16;
/// No answer starts this soon after a request, so the noise is measured up to here.
const QUIET: u64 = 1024;
/// The overshoot after the last pause is over by then.
const SETTLED: u64 = 256;
/// How much stronger than the noise a start bit must be.
const SIGNAL: f64 = 4.0;
/// How much stronger than the noise any later bit must be.
const FADED: f64 = 2.5;
/// How much stronger than its other half a bit's modulated half must be.
const CONTRAST: f64 = 1.5;
/// The least noise, as a part of the step between two levels of coarse samples. A flicker between them deviates by half
/// a step at most, which then starts no answer.
const ROUNDING: f64 = 0.2;

/// Running sums, from which the spread of any span follows at once.
struct Spread {
    clock: Clock,
    sums: Vec<(f64, f64)>,
}

impl Spread {
    fn new(samples: &[f32], clock: Clock) -> Self {
        let mut sums = vec![(0.0, 0.0)];
        let (mut sum, mut squares) = (0.0, 0.0);
        for sample in samples {
            let offset = f64::from(sample - samples[0]);
            (sum, squares) = (sum + offset, squares + offset * offset);
            sums.push((sum, squares));
        }
        Spread { clock, sums }
    }

    /// The strength of the subcarrier in the half bit that starts at `time`, if the samples reach that far.
    ///
    /// It is that of the weakest of three periods, so a step in the envelope counts for nothing. The fourth period is
    /// left out, since the envelope lags behind the load.
    fn at(&self, time: u64) -> Option<f64> {
        (0..3).try_fold(f64::MAX, |weakest, period| Some(weakest.min(self.deviation(time + period * SUBCARRIER)?)))
    }

    /// The envelope's standard deviation over one period of the subcarrier.
    fn deviation(&self, time: u64) -> Option<f64> {
        let [from, until] = [time, time + SUBCARRIER].map(|time| self.clock.samples(time) as usize);
        let (before, after, count) = (self.sums.get(from)?, self.sums.get(until)?, (until - from).max(1) as f64);
        let mean = (after.0 - before.0) / count;
        Some(((after.1 - before.1) / count - mean * mean).max(0.0).sqrt())
    }

    fn halves(&self, time: u64) -> Option<(f64, f64)> {
        Some((self.at(time)?, self.at(time + HALF)?))
    }
}

/// The bits of the first answer in `samples`, which start where a request ends. The start bit is left out.
pub(super) fn demodulate(samples: &[f32], clock: Clock) -> Option<BitVec> {
    let spread = Spread::new(samples, clock);
    let mut quiet: Vec<f64> = (SETTLED..QUIET).step_by(16).map(|time| spread.at(time)).collect::<Option<_>>()?;
    quiet.sort_by(f64::total_cmp);
    // A synthetic recording has no noise at all.
    let carrier = f64::from(samples[clock.samples(SETTLED) as usize]);
    let noise = quiet[quiet.len() / 2].max(carrier.abs() / 2000.0).max(ROUNDING * smallest_flicker(samples));

    let mut time = QUIET;
    loop {
        if spread.at(time)? > SIGNAL * noise {
            // The start bit is near. The shortest answer has five bits to lock on to.
            let contrast = |start: u64| -> f64 {
                (0..5).filter_map(|bit| spread.halves(start + bit * BIT)).map(|(a, b)| (a - b).abs()).sum()
            };
            let start =
                (time - SUBCARRIER..time + 2 * SUBCARRIER).max_by(|a, b| contrast(*a).total_cmp(&contrast(*b)))?;
            let (bits, whole) = read(&spread, start, noise);
            if bits.len() >= 5 && bits[0] {
                return whole.then(|| bits[1..].to_bitvec());
            }
            time += HALF;
        }
        time += 4;
    }
}

/// The step between two levels, as the smallest by which one sample differs from two equal ones around it.
///
/// Samples of 8 bits can be flat where the noise is measured, and flicker later. The file's format does not tell, since
/// they are often saved as wider ones.
fn smallest_flicker(samples: &[f32]) -> f64 {
    let flickers = samples.windows(3).filter(|three| three[0] == three[2] && three[0] != three[1]);
    flickers.map(|three| (three[1] - three[0]).abs()).reduce(f32::min).map_or(0.0, f64::from)
}

/// Reads bits for as long as they are clear, and says whether the frame then ended as it should.
fn read(spread: &Spread, start: u64, noise: f64) -> (BitVec, bool) {
    let mut bits = BitVec::new();
    let mut previous = 0.0;
    while let Some((first, second)) = spread.halves(start + bits.len() as u64 * BIT) {
        let (strong, weak) = (first.max(second), first.min(second));
        if strong < (FADED * noise).max(previous / 4.0) {
            return (bits, true);
        }
        if strong < CONTRAST * weak {
            break;
        }
        bits.push(first > second);
        previous = strong;
    }
    (bits, false)
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLOCK: Clock = Clock { rate: 10_000_000 };
    const ACK: [bool; 4] = [false, true, false, true];

    /// An envelope with a little noise, in which each of `tags` adds `depth` while it loads.
    fn envelope(tags: &[&[bool]], depth: f32) -> Vec<f32> {
        let level = |sample: u64| {
            let time = CLOCK.periods(sample).wrapping_sub(1172);
            let loads = |bits: &&&[bool]| {
                let bit = [true].iter().chain(**bits).nth((time / BIT) as usize);
                bit.is_some_and(|&bit| bit == (time % BIT < HALF)) && time % 16 < 8
            };
            3000.0 + (sample * 7919 % 23) as f32 + depth * tags.iter().filter(loads).count() as f32
        };
        (0..2500).map(level).collect()
    }

    #[test]
    fn an_answer_is_read_whichever_way_it_moves_the_envelope() {
        for depth in [-2500.0, -120.0, 120.0, 900.0] {
            assert_eq!(demodulate(&envelope(&[&ACK], depth), CLOCK), Some(BitVec::from_iter(ACK)), "{depth}");
        }
    }

    #[test]
    fn silence_a_collision_and_a_cut_off_answer_give_nothing() {
        assert_eq!(demodulate(&envelope(&[], 0.0), CLOCK), None);
        assert_eq!(demodulate(&envelope(&[&[true; 9], &[true, true, true, true, false]], 300.0), CLOCK), None);
        assert_eq!(demodulate(&envelope(&[&[true; 9]], 300.0)[..1500], CLOCK), None);
        assert_eq!(demodulate(&[], CLOCK), None);
    }
}
