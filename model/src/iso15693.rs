//! ISO/IEC 15693-3: the requests and the numbers that its chips share, and what the plain tag stores.

pub use crate::families::plain::registers::{LARGEST_BLOCK, MOST_BLOCKS, Registers};
pub use crate::layers::iso15693::regions::identifiers;
pub use crate::layers::iso15693::request::{Inventory, Modulation, Request, code, error};
pub use crate::layers::iso15693::signalling::Signalling;
pub use crate::layers::iso15693::transaction::slot;
