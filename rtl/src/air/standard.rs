//! Which air interface a core has.

/// The bit periods before the earliest Type A answer.
pub const FIRST_TYPE_A_SLOT: u32 = 9;
/// The slots that a slow ISO/IEC 15693 command lets pass.
const LATE_SLOTS: u32 = 2;

/// The standard that a core speaks on the air.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    /// ISO/IEC 14443 Type A.
    TypeA,
    /// ISO/IEC 15693.
    Vicinity,
}

/// A standard, and what a family needs beyond it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Air {
    pub(crate) standard: Standard,
    /// The slots that a slow command lets pass. It is zero if no command is slow.
    pub(crate) late_slots: u32,
    /// ISO/IEC 15693 only: an answer can be sent at twice the standard's rate.
    pub(crate) has_double_rate: bool,
}

impl Air {
    pub(crate) const TYPE_A: Air = Air { standard: Standard::TypeA, late_slots: 0, has_double_rate: false };
    pub(crate) const VICINITY: Air =
        Air { standard: Standard::Vicinity, late_slots: LATE_SLOTS, has_double_rate: false };

    /// Type A, where a slow command is answered in this slot. Slots are numbered as the standard's n is.
    pub(crate) const fn type_a_with_slow_slot(slot: u32) -> Air {
        Air { late_slots: slot - FIRST_TYPE_A_SLOT, ..Air::TYPE_A }
    }
}
