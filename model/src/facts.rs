//! What a chip's record says of it, whatever its content.

use crate::layers::type_a::Identity;
use crate::{Air, Chip, Family, Layout, Region};
use std::ops::Range;

impl Chip {
    /// The name that scripts, images and options use.
    pub fn name(self) -> &'static str {
        self.record().name
    }

    /// The maker's name for the product.
    pub fn product(self) -> &'static str {
        self.record().product
    }

    /// The chip's family.
    pub fn family(self) -> Family {
        self.record().behaviour.family()
    }

    /// Whether the chip has no RTL core, so that only the model can play it. Every chip has one, so this is false.
    pub fn is_model_only(self) -> bool {
        false
    }

    /// Whether it has a supply pin and a PWM.
    pub fn has_lighting(self) -> bool {
        self.record().lighting.is_some()
    }

    /// How its memory is organised.
    pub fn layout(self) -> Layout {
        self.record().behaviour.geometry().layout
    }

    /// The air interface that the chip speaks.
    pub fn air(self) -> Air {
        match self.layout() {
            Layout::Type2 | Layout::Classic | Layout::Type4 => Air::TypeA,
            Layout::Vicinity => Air::Iso15693,
        }
    }

    /// The number of blocks that a reader can address. For the plain tag this is only the default.
    pub fn blocks(self) -> usize {
        self.record().behaviour.geometry().blocks
    }

    /// The bytes in a block. For the plain tag this is only the default.
    pub fn block_size(self) -> usize {
        self.record().behaviour.geometry().block_size
    }

    /// The blocks that hold the user's data. A MIFARE Classic's sector trailers lie among them.
    pub fn user_blocks(self) -> Range<usize> {
        self.record().behaviour.geometry().user_blocks
    }

    /// Whether a block holds the user's data, and nothing else.
    pub fn is_user_block(self, block: usize) -> bool {
        self.user_blocks().contains(&block) && self.role(block).is_none()
    }

    /// The bytes in its default UID. A MIFARE Classic and the ISO/IEC 14443-4 card also take other lengths.
    pub fn uid_len(self) -> usize {
        self.default_uid().len()
    }

    /// A UID of the chip's own family, as it is printed on a tag.
    pub fn default_uid(self) -> &'static [u8] {
        self.record().default_uid
    }
}

/// What tagcore's other crates ask. It may change in any release.
#[doc(hidden)]
impl Chip {
    /// What the UID of a dump must start with, to be taken for this chip's.
    pub fn uid_prefix(self) -> &'static [u8] {
        self.record().uid_prefix
    }

    /// The lengths that its UID may have, ascending.
    pub fn uid_lengths(self) -> Vec<usize> {
        self.record().behaviour.uid_lengths().map_or_else(|| vec![self.uid_len()], Vec::from)
    }

    /// Whether it enciphers its parity bits, so that they may look wrong.
    pub fn enciphers_parity(self) -> bool {
        self.layout() == Layout::Classic
    }

    /// A Type A chip's ATQA and SAK, as it ships.
    pub fn identity(self) -> Option<Identity> {
        self.record().behaviour.identity()
    }

    /// The named regions of its state, beside its blocks.
    pub fn regions(self) -> &'static [Region] {
        self.record().behaviour.regions()
    }

    /// Whether the number and the size of its blocks can be chosen.
    pub fn is_resizable(self) -> bool {
        self.regions().iter().any(|region| region.form == crate::Form::Geometry)
    }

    /// What a block is for, unless it is the user's.
    pub fn role(self, block: usize) -> Option<&'static str> {
        self.record().behaviour.role(block)
    }

    /// The bytes of its blocks that hold passwords, access codes or keys.
    pub fn secret_bytes(self) -> Vec<Range<usize>> {
        self.record().behaviour.secret_bytes()
    }

    /// Why it can hold no NDEF message, if it cannot: the rest of a sentence that starts with its name.
    pub fn why_no_ndef(self) -> Option<&'static str> {
        self.record().behaviour.why_no_ndef()
    }
}
