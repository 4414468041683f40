//! Counts how often each state has met each command with each outcome.

use std::collections::BTreeMap;

use tagcore_model::{Air, Chip, Frame};

use super::possible;

/// A state, a command and an outcome.
pub(super) type Cell = [&'static str; 3];

/// What a step is, as far as that is known before it is played.
#[derive(Clone, Debug)]
pub(super) struct Label {
    /// The protocol's state.
    state: &'static str,
    /// The other states that hold: of the memory, of the session, or of the request itself.
    conditions: Vec<&'static str>,
    command: &'static str,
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

    fn outcome(&self, chip: Chip, answer: Option<&Frame>) -> &'static str {
        let (is_vicinity, is_nibble) = (chip.air() == Air::Iso15693, answer.and_then(Frame::last_bits).is_some());
        self.outcome.unwrap_or(match answer.map(Frame::bytes) {
            Some([0x0]) if is_nibble => "NACK0",
            Some([0x1]) if is_nibble => "NACK1",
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Coverage {
    chip: Chip,
    /// Every cell that is possible.
    pub counts: BTreeMap<Cell, u64>,
    /// Cells of the protocol's states that came up, though the table of what is possible lacks them.
    pub unlisted: BTreeMap<Cell, u64>,
}

impl Coverage {
    pub fn new(chip: Chip) -> Self {
        Coverage {
            chip,
            counts: possible::cells(chip).into_iter().map(|cell| (cell, 0)).collect(),
            unlisted: [].into(),
        }
    }

    /// Counts a step that has passed.
    pub fn count(&mut self, label: &Label, answer: Option<&Frame>) {
        let outcome = label.outcome(self.chip, answer);
        let cell = [label.state, label.command, outcome];
        *self.counts.get_mut(&cell).unwrap_or_else(|| self.unlisted.entry(cell).or_default()) += 1;
        for condition in &label.conditions {
            for command in [label.command, "any"] {
                self.counts.entry([condition, command, outcome]).and_modify(|count| *count += 1);
            }
        }
    }

    pub fn add(&mut self, other: &Coverage) {
        for (ours, theirs) in [(&mut self.counts, &other.counts), (&mut self.unlisted, &other.unlisted)] {
            theirs.iter().for_each(|(cell, count)| *ours.entry(*cell).or_default() += count);
        }
    }

    pub fn missed(&self) -> impl Iterator<Item = &Cell> {
        self.counts.iter().filter(|(_, count)| **count == 0).map(|(cell, _)| cell)
    }
}
