//! Counts how often each state has met each command with each outcome.

use std::collections::BTreeMap;

use tagcore_model::{Air, Frame};

use super::label::{Cell, Label};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Coverage {
    air: Air,
    /// Every cell that is possible.
    pub counts: BTreeMap<Cell, u64>,
    /// Cells of the protocol's states that came up, though the table of what is possible lacks them.
    pub unlisted: BTreeMap<Cell, u64>,
}

impl Coverage {
    pub fn new(air: Air, possible: impl IntoIterator<Item = Cell>) -> Self {
        Coverage { air, counts: possible.into_iter().map(|cell| (cell, 0)).collect(), unlisted: BTreeMap::new() }
    }

    /// Counts a step that has passed.
    pub fn count(&mut self, label: &Label, answer: Option<&Frame>) {
        let outcome = label.outcome(self.air, answer);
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
