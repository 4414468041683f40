//! The names of frames.

use crate::{Frame, Memory};
use std::fmt::Debug;

/// A request and its answer in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Words {
    /// What the reader asked.
    pub request: String,
    /// What the tag answered, if one did.
    pub answer: Option<String>,
    /// Whether the request is a command of the family that named it.
    pub(crate) is_known: bool,
}

impl Words {
    pub(crate) fn known(request: impl Into<String>, answer: Option<String>) -> Self {
        Words { request: request.into(), answer, is_known: true }
    }

    pub(crate) fn unknown(request: impl Into<String>, answer: Option<String>) -> Self {
        Words { request: request.into(), answer, is_known: false }
    }
}

/// Names the frames of one conversation with one family. It sees them all, in order.
pub(crate) trait Namer: Debug + Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words;

    /// Learns of a tag in the field, of any family, before the first frame.
    fn meet(&mut self, _tag: &Memory) {}
}

/// Bytes in hex, with a space between two.
pub(crate) fn hex(bytes: &[u8]) -> String {
    Frame::new(bytes).to_string()
}
