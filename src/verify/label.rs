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
        let (is_vicinity, is_nibble) = (air == Air::Iso15693, answer.and_then(Frame::last_bits).is_some());
        self.outcome.unwrap_or(match answer.map(Frame::bytes) {
            Some([0x0]) if is_nibble => "NACK0",
            Some([0x1]) if is_nibble => "NACK1",
            Some([0x4]) if is_nibble => "NACK4",
            Some([0x01, code, _, _]) if is_vicinity => match code {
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
