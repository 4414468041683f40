//! What every Type A program keeps in its work RAM.

use crate::microcode::{Var, variables};

/// The request, without parity bits. It lies at zero, so that a length is also a pointer.
pub const REQUEST: Var = Var::buffer("REQUEST", 25);

variables! {
    /// The request's whole bytes. The count stops at one more than the longest command has.
    pub LENGTH;
    /// The bits after those bytes.
    pub BITS;
    pub STATE;
    /// IDLE or HALT: where the tag was woken from, and where an error sends it.
    pub HOME;
    /// The command for this cascade level, and the level's five bytes. Those of the last stay while the tag is selected.
    pub SEL;
    pub LEVEL[5];
    /// A loop's counter, a pointer into the work RAM and a byte, which any routine may use.
    pub COUNT;
    pub POINTER;
    pub SCRATCH;
}

// The values of STATE. READY2 is also the state at a third cascade level. A family's own states follow ACTIVE.
pub const IDLE: u8 = 0;
pub const HALT: u8 = 1;
pub const READY1: u8 = 2;
pub const READY2: u8 = 3;
pub const ACTIVE: u8 = 4;
pub const STATE_NAMES: [&str; 5] = ["IDLE", "HALT", "READY1", "READY2", "ACTIVE"];
