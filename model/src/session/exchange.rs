//! What a reader learns from one request.

use std::fmt;

use crate::Frame;

/// What the reader heard after a request.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Response {
    /// No answer, or one that the loss of the field cut short.
    Silence,
    /// One tag's answer, or the same answer from several.
    Frame(Frame),
    /// Several tags answered differently. These are the data bits that they sent before the first collision, in the
    /// order sent, without parity bits and without the reader's bits of a split byte.
    Collision(Vec<bool>),
}

impl Response {
    /// The answer, if there was exactly one.
    pub fn frame(&self) -> Option<&Frame> {
        match self {
            Response::Frame(frame) => Some(frame),
            _ => None,
        }
    }
}

impl fmt::Display for Response {
    /// Script notation: `none`, the frame, or `collision`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Response::Silence => f.pad("none"),
            Response::Frame(frame) => frame.fmt(f),
            Response::Collision(_) => f.pad("collision"),
        }
    }
}

/// A request and what came of it. Times are in carrier periods.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exchange {
    /// The start of the request's first pause.
    pub start: u64,
    /// The end of the request's last pause.
    pub request_end: u64,
    /// What the reader sent.
    pub request: Frame,
    /// What the reader heard.
    pub response: Response,
    /// From `request_end` to the answer's first edge, or in ISO 15693 to the start of its start of frame.
    /// `None` for silence.
    pub delay: Option<u64>,
}

impl Exchange {
    /// For the crates that simulate a reader. The arguments are the fields.
    #[doc(hidden)]
    pub fn new(start: u64, request_end: u64, request: Frame, response: Response, delay: Option<u64>) -> Self {
        Exchange { start, request_end, request, response, delay }
    }
}
