//! How the reader draws a request.

use std::ops::Range;

use tagcore_model::session::Coding;
use tagcore_model::{Air, Frame};

use crate::error::Error;
use crate::type_a::miller;
use crate::vicinity::pulse_position;

pub(crate) struct Reader {
    pub air: Air,
    /// The length of a pause.
    pub pause: u64,
    pub coding: Coding,
    /// How far each ISO 15693 pause is from its place.
    pub jitter: u64,
    /// The pauses drawn so far.
    drawn: u64,
}

impl Reader {
    pub fn new(air: Air) -> Self {
        Reader { air, pause: if air == Air::TypeA { 32 } else { 128 }, coding: Coding::OneOf4, jitter: 0, drawn: 0 }
    }

    /// The pauses that send `frame`, from `start` on. There is at least one.
    pub fn draw(&mut self, frame: &Frame, start: u64) -> Result<Vec<Range<u64>>, Error> {
        let refuse = |cause: &str| Err(Error::Refused(cause.into()));
        if self.air == Air::TypeA {
            return match frame.final_bit() {
                Some(_) => Ok(miller::encode(frame, start, self.pause)),
                None => refuse("a request needs at least one bit"),
            };
        }
        if frame.bytes().is_empty() && !frame.is_eof()
            || frame.last_bits().is_some()
            || !frame.wrong_parity().is_empty()
        {
            return refuse("an ISO 15693 request is whole bytes without parity, or a lone end of frame");
        }
        let pause = |place| {
            // The Thue-Morse sequence mixes early and late, and never falls into step with a frame.
            self.drawn += 1;
            let start = start + place + 2 * self.jitter * u64::from(self.drawn.count_ones() % 2);
            start..start + self.pause
        };
        Ok(pulse_position::encode(frame, self.coding).into_iter().map(pause).collect())
    }
}
