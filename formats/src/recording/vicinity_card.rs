//! Demodulates a real ISO 15693 tag's answer from the envelope.
//!
//! With one subcarrier or two, a bit has fc/32 in exactly one of its halves. So that frequency alone is measured, and
//! its phase, which depends on how the load moves the envelope, does not matter.

use std::f64::consts::TAU;

use bitvec::prelude::*;
use tagcore_model::iso15693::Signalling;
use tagcore_model::{Air, CARRIER_HZ, Frame};

use super::source::Clock;

/// A half bit of fc/32 at the high rate.
const HALF: u64 = 256;
/// The grain of time here.
const STEP: u64 = 8;
/// This much is left out at both ends, where the reader's own edges are.
const MARGIN: u64 = 256;
/// How much stronger than its other half a bit's modulated half must be.
const CONTRAST: f64 = 2.0;

/// Running sums of the envelope times a sine and a cosine of fc/32, one pair for each `STEP`.
struct Tone(Vec<(f64, f64)>);

impl Tone {
    fn new(samples: &[f32], clock: Clock) -> Self {
        let mean = samples.iter().copied().map(f64::from).sum::<f64>() / samples.len() as f64;
        let turn = TAU * CARRIER_HZ as f64 / 32.0 / f64::from(clock.rate);
        let (mut sums, mut sum) = (Vec::new(), (0.0, 0.0));
        for (index, sample) in (0..).zip(samples) {
            sums.resize(sums.len().max((clock.periods(index) / STEP) as usize + 1), sum);
            let ((sine, cosine), level) = ((turn * index as f64).sin_cos(), f64::from(*sample) - mean);
            sum = (sum.0 + level * sine, sum.1 + level * cosine);
        }
        Tone(sums)
    }

    /// The strength of fc/32 in a span, if the samples reach that far.
    fn strength(&self, from: u64, length: u64) -> Option<f64> {
        let [before, after] = [from, from + length].map(|time| self.0.get((time / STEP) as usize));
        Some((after?.0 - before?.0).hypot(after?.1 - before?.1))
    }
}

/// The first answer in `samples`, which start where a request ends, if its CRC is right.
pub(super) fn demodulate(samples: &[f32], clock: Clock) -> Option<Frame> {
    let (frame, onset) = strongest_answer(samples, clock)?;
    // What is strongest may be a step in the gain, with the answer before it.
    frame.or_else(|| strongest_answer(samples.get(..clock.samples(onset) as usize)?, clock)?.0)
}

/// The answer that starts where fc/32 first comes near its peak, if there is one, and that time.
fn strongest_answer(samples: &[f32], clock: Clock) -> Option<(Option<Frame>, u64)> {
    let margin = clock.samples(MARGIN) as usize;
    let tone = Tone::new(samples.get(margin..samples.len().checked_sub(margin)?)?, clock);
    let strengths = || (0..).step_by(STEP as usize).map_while(|time| Some((time, tone.strength(time, HALF)?)));
    let peak = strengths().map(|(_, strength)| strength).reduce(f64::max)?;
    // The strength is half its peak when the span reaches half-way into the start of frame's 24 pulses.
    let onset = strengths().find(|(_, strength)| *strength > peak / 2.0)?.0 + HALF / 2;
    Some((Signalling::all().find_map(|signalling| read(&tone, onset, signalling)), onset))
}

fn read(tone: &Tone, onset: u64, signalling: Signalling) -> Option<Frame> {
    let half = signalling.scaled(HALF);
    let bit = signalling.frame_time(0) / 8;
    let clear = |start: u64| {
        let (first, second) = (tone.strength(start, half)?, tone.strength(start + bit - half, half)?);
        (first.max(second) > CONTRAST * first.min(second)).then_some(second > first)
    };
    // A bit vector would go on collecting after the first unclear bit.
    let bits: BitVec = (0..).map_while(|count| clear(onset + 3 * half + count * bit)).fuse().collect();
    // The start of frame ends in a 1, and the end of frame starts with a 0.
    let (_, rest) = bits.split_first().filter(|(first, _)| **first)?;
    let (_, data) = rest.split_last().filter(|(last, data)| !**last && data.len().is_multiple_of(8))?;
    let frame = Frame::new(&Vec::from_iter(data.chunks(8).map(BitSlice::load_le::<u8>)));
    frame.payload(Air::Iso15693).is_some().then_some(frame)
}
