//! A sampled field: its edges, and the real tag's answers between them.

use std::cell::RefCell;

use tagcore_model::session::{Edge, Exchange};
use tagcore_model::{Air, CARRIER_HZ, Frame};

use super::slicer::{Peak, Slicer};
use super::source::{Clock, Fault, Progress};
use super::wav::Wav;
use super::{card, vicinity_card};

/// The samples that are sliced at a time.
const BLOCK: u64 = 1 << 16;
/// How long after its request an answer is looked for. In Type A, 100 ms hold a write and 1,024 bytes.
const LONGEST_TYPE_A: u64 = CARRIER_HZ / 10;
const LONGEST_VICINITY: u64 = CARRIER_HZ / 4;

pub struct Samples<'a> {
    /// The slicer reads ahead, and the search for an answer goes back.
    wav: RefCell<Wav<'a>>,
    air: Air,
    clock: Clock,
    count: u64,
    /// The strongest carrier.
    level: f32,
}

impl<'a> Samples<'a> {
    pub(super) fn check(mut wav: Wav<'a>, air: Air, progress: Progress) -> Result<Self, Fault> {
        let (clock, count) = (wav.clock(), wav.length());
        let mut peak = Peak::new(clock);
        for from in (0..count).step_by(BLOCK as usize) {
            wav.window(from, from + BLOCK)?.into_iter().for_each(|sample| peak.push(sample));
            progress(from, count);
        }
        let level = peak
            .level()
            .ok_or("it holds no steady carrier. Record the field's envelope with its DC level, or I and Q")?;
        Ok(Samples { wav: RefCell::new(wav), air, clock, count, level })
    }

    /// In carrier periods.
    pub fn length(&self) -> u64 {
        self.clock.periods(self.count)
    }

    pub fn edges(&self) -> impl Iterator<Item = Result<Edge, Fault>> {
        let mut slicer = Slicer::new(self.clock, self.air, self.level);
        let blocks = (0..self.count).step_by(BLOCK as usize).flat_map(move |from| {
            match self.wav.borrow_mut().window(from, from + BLOCK) {
                Ok(samples) => {
                    samples.into_iter().for_each(|sample| slicer.push(sample));
                    Vec::from_iter(slicer.edges.drain(..).map(Ok))
                }
                Err(cause) => vec![Err(cause)],
            }
        });
        blocks.chain([Ok(Edge::End(self.length()))])
    }

    /// What the real tag answered to the request of `exchange` before `until`, if that can be made out.
    ///
    /// `answer_frame` makes a frame of the bits that answer a Type A request.
    pub fn answer(
        &self,
        exchange: &Exchange,
        until: u64,
        answer_frame: fn(&Frame, &[bool]) -> Frame,
    ) -> Result<Option<Frame>, Fault> {
        let (from, clock) = (exchange.request_end, self.clock);
        let longest = if self.air == Air::TypeA { LONGEST_TYPE_A } else { LONGEST_VICINITY };
        let until = until.min(from + longest);
        let samples = self.wav.borrow_mut().window(clock.samples(from), clock.samples(until))?;
        if self.air == Air::Iso15693 {
            return Ok(vicinity_card::demodulate(&samples, clock));
        }
        let frame =
            card::demodulate(&samples, clock).map(|bits| answer_frame(&exchange.request, &Vec::from_iter(bits)));
        // Parity is not judged, because some cards encrypt it.
        Ok(frame.and_then(|frame| match (frame.last_bits(), frame.bytes()) {
            (None, bytes @ [_, ..]) => Some(Frame::new(bytes).starting_at_bit(frame.first_bit())),
            (Some(4), [_]) if frame.first_bit() == 0 => Some(frame),
            _ => None,
        }))
    }
}
