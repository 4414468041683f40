//! What random traffic must know of a family of chips.

use std::collections::BTreeSet;

use tagcore_model::{Chip, Frame, Memory, Tag};

use super::dice::Dice;
use super::label::{Cell, Label};

/// What chips can do, by their datasheet and their page of the manual.
///
/// A row is states, commands and outcomes, and stands for every combination of them. The rows for the protocol's
/// states, in capitals, are complete. The others pick out the deep conditions that the traffic must reach.
pub(super) type Rows = &'static [[&'static str; 3]];

pub(super) struct FamilyTraffic {
    /// A tag somewhere in its life, so that a short case can reach what takes a real tag years.
    pub memory: fn(&mut Dice, Chip) -> Memory,
    /// A reader that has just brought its field to a tag with this memory.
    pub protocol: fn(&Memory) -> Box<dyn Protocol>,
    pub possible: fn(Chip) -> Vec<Rows>,
}

impl FamilyTraffic {
    /// Every combination that is possible on `chip`.
    pub fn cells(&self, chip: Chip) -> BTreeSet<Cell> {
        let mut cells = BTreeSet::new();
        for [states, commands, outcomes] in (self.possible)(chip).concat() {
            for state in states.split(' ') {
                for command in commands.split(' ') {
                    cells.extend(outcomes.split(' ').map(|outcome| [state, command, outcome]));
                }
            }
        }
        cells
    }
}

/// A reader's knowledge of a chip, from the moment that the field comes on.
pub(super) trait Protocol {
    /// A request that suits the tag's state, most of the time.
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame;

    /// The same request as it might come through noise.
    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame;

    /// Names the states and the command, before the tag has got `request`.
    fn label(&self, tag: &Tag, request: &Frame) -> Label;

    /// Takes note of an exchange, after the tag has carried it out.
    fn follow(&mut self, tag: &Tag, request: &Frame, answer: Option<&Frame>);

    /// The outcome of the exchange that was followed last, if it takes a reader to make sense of its answer.
    fn outcome(&self) -> Option<&'static str> {
        None
    }

    /// The bytes in a random number of the tag's, or zero if it draws none.
    fn nonce_length(&self) -> usize {
        0
    }

    /// Whether the tag has done something that only a new field lets it do again, or get over.
    fn gains_from_a_new_field(&self) -> bool {
        false
    }
}
