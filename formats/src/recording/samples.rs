//! A sampled field: its edges, and the real tag's answers between them.

use std::cell::RefCell;

use tagcore_model::session::{Edge, Exchange};
use tagcore_model::{Air, CARRIER_HZ, Frame};

use super::foreign::{Sieve, Tally};
use super::slicer::{Ripple, Slicer};
use super::source::{Clock, Fault, Progress};
use super::survey::Survey;
use super::wav::{WINDOW, Wav};
use super::{card, vicinity_card};

/// How long after its request an answer is looked for. In Type A, 100 ms hold a write and 1,024 bytes.
const LONGEST_TYPE_A: u64 = CARRIER_HZ / 10;
const LONGEST_VICINITY: u64 = CARRIER_HZ / 4;

pub struct Samples<'a> {
    /// The slicer reads ahead, and the search for an answer goes back.
    wav: RefCell<Wav<'a>>,
    air: Air,
    clock: Clock,
    count: u64,
    survey: Survey,
    /// What the latest replay has left out.
    foreign: RefCell<Tally>,
}

impl<'a> Samples<'a> {
    pub(super) fn check(mut wav: Wav<'a>, air: Air, progress: Progress) -> Result<Self, Fault> {
        let (clock, count) = (wav.clock(), wav.length());
        let survey = Survey::of(&mut wav, air, progress)?;
        Ok(Samples { wav: RefCell::new(wav), air, clock, count, survey, foreign: RefCell::default() })
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let restored = "it has no DC level, so its lowest point is taken for no field. \
                        AC coupling can hide a loss of the field, or make up requests";
        self.survey.is_restored.then(|| restored.into()).into_iter().chain(self.foreign.borrow().note()).collect()
    }

    /// In carrier periods.
    pub fn length(&self) -> u64 {
        self.clock.periods(self.count)
    }

    pub fn edges(&self) -> impl Iterator<Item = Result<Edge, Fault>> {
        let (mut slicer, mut ripple) = (Slicer::new(self.clock, self.air, 0.0), Ripple::new(self.clock));
        let (mut sieve, mut carrier_until) = (Sieve::default(), 0);
        let mut slice = move |from: u64| -> Result<Vec<Edge>, Fault> {
            let samples = self.wav.borrow_mut().window(from, from + WINDOW)?;
            for (sample, now) in samples.into_iter().zip(from..) {
                if now == carrier_until {
                    let (carrier, until) = self.survey.carrier_at(now);
                    slicer.expect(carrier);
                    carrier_until = until;
                }
                if ripple.push(sample) {
                    sieve.dip(self.clock.periods(now));
                }
                slicer.push(sample);
                // A sample makes one edge at most.
                if let Some(edge) = slicer.edges.pop() {
                    sieve.edge(edge);
                }
            }
            if from + WINDOW >= self.count {
                sieve.edge(Edge::End(self.length()));
                self.foreign.replace(std::mem::take(&mut sieve.tally));
            }
            Ok(sieve.passed.drain(..).collect())
        };
        (0..self.count).step_by(WINDOW as usize).flat_map(move |from| match slice(from) {
            Ok(edges) => Vec::from_iter(edges.into_iter().map(Ok)),
            Err(cause) => vec![Err(cause)],
        })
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
