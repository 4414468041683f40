//! What the library needs to know of a family.

use crate::microcode::{Cell, Operand};

/// Where a family keeps its identity, and which of the standard's choices it makes.
pub struct Profile {
    /// Low byte first.
    pub uid: Cell,
    pub afi: Cell,
    pub dsfid: Operand,
    /// The IC manufacturer's code, which its custom commands carry.
    pub maker: Operand,
    /// Its commands beyond Inventory and Select, and their routines.
    pub commands: Vec<(u8, &'static str)>,
    /// It answers an unknown command with an error, if that is addressed or selected.
    pub reports_unsupported: bool,
    /// It hears an unaddressed Reset to ready even when it is quiet.
    pub quiet_hears_reset: bool,
    /// The EEPROM's plane that holds the cells above, if it has several. Each request starts with that in reach.
    pub home_plane: Option<u8>,
}
