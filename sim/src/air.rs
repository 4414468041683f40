//! What the engines need to know of an air interface. Times are in carrier periods.
//!
//! Load is given as its edges: the times at which it rises and falls in turn, starting with a rise.

use std::ops::Range;

use tagcore_model::iso15693::Modulation;
use tagcore_model::{Air, Frame};

use crate::Response;
use crate::type_a::{self, manchester, miller};
use crate::vicinity::{self, pulse_position, subcarrier};

/// How long after an answer's end the field must last for the reader to know that it has ended.
pub(crate) const TAIL: u64 = type_a::BIT;

/// A request on the air.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Request {
    pub frame: Frame,
    /// The start of the first pause.
    pub start: u64,
    /// The end of the last pause.
    pub end: u64,
}

/// The air interface, and how answers are sent on it at present.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Link {
    TypeA,
    Vicinity(Modulation),
}

impl Link {
    pub fn new(air: Air) -> Self {
        if air == Air::TypeA { Link::TypeA } else { Link::Vicinity(Modulation::from_flags(0x02)) }
    }

    pub fn air(self) -> Air {
        if matches!(self, Link::TypeA) { Air::TypeA } else { Air::Iso15693 }
    }

    /// Follows a request's flags. They also hold for the answers to lone ends of frame after it.
    pub fn follow(&mut self, request: &Frame) {
        if let (Link::Vicinity(modulation), Some([flags, ..])) = (self, request.payload(Air::Iso15693)) {
            *modulation = Modulation::from_flags(*flags);
        }
    }

    /// The requests that a reader's `pauses` make.
    pub fn requests(self, pauses: &[Range<u64>]) -> Vec<Request> {
        match self {
            Link::TypeA => miller::decode(pauses),
            Link::Vicinity(_) => pulse_position::decode(pauses),
        }
    }

    /// From the end of `request` until the reader calls it silence.
    pub fn patience(self, request: &Frame) -> u64 {
        match self {
            Link::TypeA => type_a::slot(request, type_a::LAST_SLOT + 1),
            Link::Vicinity(modulation) => vicinity::patience(request, modulation),
        }
    }

    /// From the end of an answer to the next request.
    pub fn guard(self) -> u64 {
        match self {
            Link::TypeA => type_a::GUARD,
            Link::Vicinity(_) => vicinity::GUARD,
        }
    }

    /// No answer lasts longer than this.
    pub fn longest_answer(self) -> u64 {
        match self {
            Link::TypeA => type_a::LONGEST_ANSWER,
            Link::Vicinity(modulation) => modulation.frame_time(vicinity::MOST_BYTES),
        }
    }

    /// Load edges further apart than this belong to different answers.
    pub fn gap(self) -> u64 {
        match self {
            Link::TypeA => type_a::GAP,
            Link::Vicinity(_) => vicinity::GAP,
        }
    }

    /// How long a core's pins must have been quiet before a proof of idleness is tried, and the first stretch over
    /// which its state is compared. They suit the cores' timers, and a poor choice would only cost time.
    ///
    /// The stretch doubles after each failure. It is a multiple of the irregular tick pattern's length.
    pub fn settling(self) -> (u64, u64) {
        match self {
            Link::TypeA => (2048, 3 * 1024),
            Link::Vicinity(_) => (12_800, 4096),
        }
    }

    /// From the start of an answer to its first edge.
    pub fn lead(self) -> u64 {
        match self {
            Link::TypeA => 0,
            Link::Vicinity(modulation) => subcarrier::lead(modulation),
        }
    }

    /// The end of an answer, if the last of `edges` is its last.
    pub fn end(self, edges: &[u64]) -> Option<u64> {
        match self {
            Link::TypeA => manchester::end(edges),
            Link::Vicinity(modulation) => subcarrier::end(modulation, edges),
        }
    }

    /// The edges that send `answer` from `start` on.
    pub fn encode(self, answer: &Frame, start: u64) -> Vec<u64> {
        match self {
            Link::TypeA => manchester::encode(&answer.air_bits(), start).collect(),
            Link::Vicinity(modulation) => subcarrier::encode(modulation, answer.bytes(), start),
        }
    }

    /// One tag's answer to `request`. Every edge must lie within `jitter` of its place. An error gives the time and the
    /// cause.
    pub fn decode(self, request: &Frame, edges: &[u64], jitter: u64) -> Result<Frame, (u64, String)> {
        match self {
            Link::TypeA => manchester::decode(request, edges, jitter),
            Link::Vicinity(modulation) => subcarrier::decode(modulation, edges, jitter),
        }
    }

    /// What a reader makes of the load of all `tags` at once, and when that answer starts.
    pub fn superpose(self, request: &Frame, tags: &[Vec<u64>]) -> (Response, Option<u64>) {
        match self {
            Link::TypeA => manchester::superpose(request, tags),
            Link::Vicinity(modulation) => subcarrier::superpose(modulation, tags),
        }
    }

    /// Whether an answer to `request` may start `delay` after it. An error gives the cause.
    pub fn check_delay(self, request: &Frame, delay: u64) -> Result<(), String> {
        match self {
            Link::TypeA => type_a::check_delay(request, delay),
            Link::Vicinity(_) => vicinity::check_delay(request, delay),
        }
    }
}

/// Checks that each of the `due` edges is among `edges`, within `jitter` of its place, and that there are no more.
pub(crate) fn match_edges(edges: &[u64], due: impl IntoIterator<Item = u64>, jitter: u64) -> Result<(), (u64, String)> {
    let mut actual = edges.iter();
    for due in due {
        match actual.next() {
            Some(edge) if edge.abs_diff(due) <= jitter => {}
            Some(&edge) => return Err((edge, format!("`load` has an edge where the subcarrier's is due at {due} fc"))),
            None => return Err((due, "the subcarrier stops within a half bit".into())),
        }
    }
    actual.next().map_or(Ok(()), |&edge| Err((edge, "the subcarrier goes on after the end of frame".into())))
}
