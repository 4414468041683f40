//! The shape of an exchange on the air, for drawing.

use std::ops::Range;

use tagcore_model::Air;
use tagcore_model::session::{Coding, Exchange};

use crate::air::AirInterface;
use crate::type_a::miller;
use crate::vicinity::pulse_position;

/// Load edges this close are pulses of one burst of subcarrier.
const PULSE: u64 = 16;

/// Works out the pauses and the load of one conversation's exchanges from their frames and times.
#[derive(Clone, Debug)]
pub struct Outline(AirInterface);

impl Outline {
    /// For a conversation on this air interface.
    pub fn new(air: Air) -> Self {
        Outline(AirInterface::new(air))
    }

    /// The next exchange's pauses, and its answer's bursts of subcarrier. Silence and a collision have none.
    pub fn of(&mut self, exchange: &Exchange) -> [Vec<Range<u64>>; 2] {
        let Exchange { start, request_end, ref request, .. } = *exchange;
        self.0.follow(request);
        let places = match self.0 {
            AirInterface::TypeA => Vec::from_iter(miller::encode(request, 0, 0).into_iter().map(|pause| pause.start)),
            AirInterface::Vicinity(_) => {
                let codings = [Coding::OneOf4, Coding::OneOf256].map(|coding| pulse_position::encode(request, coding));
                let misfit = |places: &Vec<u64>| places.last().map(|last| last.abs_diff(request_end - start));
                codings.into_iter().min_by_key(misfit).unwrap_or_default()
            }
        };
        let length = (request_end - start).saturating_sub(places.last().copied().unwrap_or(0)).clamp(10, 128);
        let pauses = places.into_iter().map(|place| start + place..start + place + length).collect();

        let answer = exchange.response.frame().zip(exchange.delay);
        let edges = answer.map_or_else(Vec::new, |(frame, delay)| self.0.encode(frame, request_end + delay));
        let bursts = edges.chunk_by(|one, next| next - one <= PULSE).map(|burst| burst[0]..burst[burst.len() - 1]);
        [pauses, bursts.collect()]
    }
}
