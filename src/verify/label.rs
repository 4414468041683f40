//! What a step of the traffic counts for.

use tagcore_model::{Air, Frame};

/// A state, a command and an outcome.
pub(super) type Cell = [&'static str; 3];

/// What a step is, as far as that is known before it is played.
#[derive(Clone, Debug)]
pub(super) struct Label {
    /// The protocol's state.
    pub state: &'static str,
    /// The other states that hold: of the memory, of the session, or of the request itself.
    pub conditions: Vec<&'static str>,
    pub command: &'static str,
    /// The request starts a write.
    pub writes: bool,
    /// The outcome, unless the answer gives it.
    pub outcome: Option<&'static str>,
}

impl Label {
    pub fn new(state: &'static str, command: &'static str) -> Self {
        Label { state, conditions: Vec::new(), command, writes: false, outcome: None }
    }

    pub fn note(&mut self, condition: &'static str, holds: bool) {
        self.conditions.extend(holds.then_some(condition));
    }

    /// The field drops after this request. Unless that tears a write, nothing is claimed for the command.
    pub fn cut(&mut self, in_a_write: bool) {
        if in_a_write {
            self.outcome = Some("torn");
        } else {
            *self = Label { outcome: Some("silence"), ..Label::new(self.state, "field-loss") };
        }
    }

    pub fn outcome(&self, air: Air, answer: Option<&Frame>) -> &'static str {
        self.outcome.or(answer.and_then(nak_name)).unwrap_or(match answer.map(Frame::bytes) {
            Some([0x01, code, _, _]) if air == Air::Iso15693 => match code {
                0x01 => "error-01",
                0x0F => "error-0F",
                0x10 => "error-10",
                0x11 => "error-11",
                0x12 => "error-12",
                0xA3 => "error-A3",
                _ => "another-error",
            },
            _ if self.writes => "written",
            Some(_) => "answer",
            None => "silence",
        })
    }
}

/// The outcome that a Type A tag's answer is, if it is a NAK.
pub(super) fn nak_name(answer: &Frame) -> Option<&'static str> {
    match answer.bytes() {
        _ if answer.last_bits().is_none() => None,
        [0x0] => Some("NACK0"),
        [0x1] => Some("NACK1"),
        [0x4] => Some("NACK4"),
        [0x5] => Some("NACK5"),
        _ => None,
    }
}
