//! What the engines need to know of an air interface. Times are in carrier periods.

use std::ops::Range;

use tagcore_model::iso15693::{self, Modulation, Signalling};
use tagcore_model::session::Response;
use tagcore_model::{Air, Frame};

use crate::codec::{BadLoad, Request};
use crate::idle::Schedule;
use crate::type_a::{self, manchester, miller};
use crate::vicinity::{self, pulse_position, subcarrier};

/// How long after an answer's end the field must last for the reader to know that it has ended.
pub(crate) const TAIL: u64 = type_a::BIT;

/// The request flags that hold until a request has others: the high rate on one subcarrier.
const USUAL_FLAGS: u8 = 0x02;

/// The air interface, and how answers are sent on it at present.
#[derive(Clone, Copy, Debug)]
pub(crate) enum AirInterface {
    TypeA,
    Vicinity(Signalling),
}

impl AirInterface {
    pub fn new(air: Air) -> Self {
        if air == Air::TypeA {
            AirInterface::TypeA
        } else {
            AirInterface::Vicinity(Modulation::from_flags(USUAL_FLAGS).into())
        }
    }

    pub fn air(self) -> Air {
        if matches!(self, AirInterface::TypeA) { Air::TypeA } else { Air::Iso15693 }
    }

    /// Follows what a request asks of its answer. That also holds for the answers to lone ends of frame after it.
    pub fn follow(&mut self, request: &Frame) {
        if let (AirInterface::Vicinity(signalling), Some(bytes @ [flags, ..])) = (self, request.payload(Air::Iso15693))
        {
            *signalling = iso15693::Request::parse(bytes)
                .map_or(Modulation::from_flags(*flags).into(), |request| request.signalling());
        }
    }

    /// The requests that a reader's `pauses` make.
    pub fn requests(self, pauses: &[Range<u64>]) -> Vec<Request> {
        match self {
            AirInterface::TypeA => miller::decode(pauses),
            AirInterface::Vicinity(_) => pulse_position::decode(pauses),
        }
    }

    /// From the end of `request` until the reader calls it silence.
    pub fn patience(self, request: &Frame) -> u64 {
        match self {
            AirInterface::TypeA => type_a::slot(request, type_a::LAST_SLOT + 1),
            AirInterface::Vicinity(signalling) => vicinity::patience(request, signalling),
        }
    }

    /// From the end of an answer to the next request.
    pub fn guard(self) -> u64 {
        match self {
            AirInterface::TypeA => type_a::GUARD,
            AirInterface::Vicinity(_) => vicinity::GUARD,
        }
    }

    /// No answer lasts longer than this.
    pub fn longest_answer(self) -> u64 {
        match self {
            AirInterface::TypeA => type_a::LONGEST_ANSWER,
            AirInterface::Vicinity(signalling) => signalling.frame_time(vicinity::MOST_BYTES),
        }
    }

    /// Load edges further apart than this belong to different answers.
    pub fn gap(self) -> u64 {
        match self {
            AirInterface::TypeA => type_a::GAP,
            AirInterface::Vicinity(_) => vicinity::GAP,
        }
    }

    /// When to try a proof that a DUT is idle.
    pub fn idle_schedule(self) -> Schedule {
        match self {
            AirInterface::TypeA => Schedule { settling: 2048, first_stretch: 3 * 1024 },
            AirInterface::Vicinity(_) => Schedule { settling: 12_800, first_stretch: 4096 },
        }
    }

    /// From the start of an answer to its first edge.
    pub fn lead(self) -> u64 {
        match self {
            AirInterface::TypeA => 0,
            AirInterface::Vicinity(signalling) => subcarrier::lead(signalling),
        }
    }

    /// The end of an answer, if the last of `edges` is its last.
    pub fn end(self, edges: &[u64]) -> Option<u64> {
        match self {
            AirInterface::TypeA => manchester::end(edges),
            AirInterface::Vicinity(signalling) => subcarrier::end(signalling, edges),
        }
    }

    /// The edges that send `answer` from `start` on.
    pub fn encode(self, answer: &Frame, start: u64) -> Vec<u64> {
        match self {
            AirInterface::TypeA => manchester::encode(&answer.bits(), start).collect(),
            AirInterface::Vicinity(signalling) => subcarrier::encode(signalling, answer.bytes(), start),
        }
    }

    /// One tag's answer to `request`. Every edge must lie within `jitter` of its place.
    pub fn decode(self, request: &Frame, edges: &[u64], jitter: u64) -> Result<Frame, BadLoad> {
        match self {
            AirInterface::TypeA => manchester::decode(request, edges, jitter),
            AirInterface::Vicinity(signalling) => subcarrier::decode(signalling, edges, jitter),
        }
    }

    /// What a reader makes of the load of all `tags` at once, and when that answer starts.
    pub fn superpose(self, request: &Frame, tags: &[Vec<u64>]) -> (Response, Option<u64>) {
        match self {
            AirInterface::TypeA => manchester::superpose(request, tags),
            AirInterface::Vicinity(signalling) => subcarrier::superpose(signalling, tags),
        }
    }

    /// Whether an answer to `request` may start `delay` after it. An error gives the cause.
    pub fn check_delay(self, request: &Frame, delay: u64) -> Result<(), String> {
        match self {
            AirInterface::TypeA => type_a::check_delay(request, delay),
            AirInterface::Vicinity(_) => vicinity::check_delay(request, delay),
        }
    }
}
