//! What the library needs to know of a family.

use crate::microcode::{Cell, Operand, Program};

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
    /// The error routine for an unknown command that is addressed or selected, unless that gets silence too.
    pub unsupported: Option<&'static str>,
    /// It hears an unaddressed Reset to ready even when it is quiet.
    pub quiet_hears_reset: bool,
    /// The EEPROM's plane that holds the cells above, if it has several. Each request starts with that in reach.
    pub home_plane: Option<u8>,
    pub dialect: &'static dyn Dialect,
}

/// Where a family's own code goes into the library's routines. By default each method appends nothing.
pub trait Dialect {
    /// STATE has been set to READY.
    fn at_field_on(&self, _p: &mut Program) {}

    /// A request is whole, and nothing else is known of it. This may go to `listen`, or to `inventory`.
    fn screen(&self, _p: &mut Program) {}

    /// An inventory's mask fits. POINTER is past it, and must be moved past any other parameters. The slot's first bit is
    /// bit COUNT of the cell at ADDRESS, and both must be kept.
    fn after_mask(&self, _p: &mut Program) {}

    /// An inventory is about to be answered, and this may send another answer. After a lone end of frame, FLAGS no longer
    /// holds the request's.
    fn before_inventory_answer(&self, _p: &mut Program) {}

    /// Select is about to be answered.
    fn when_selected(&self, _p: &mut Program) {}
}

/// The dialect that adds nothing.
pub struct Standard;

impl Dialect for Standard {}
