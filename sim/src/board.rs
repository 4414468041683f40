//! An iCE40 board with a core on it: the host's end of its link, and a simulation of the whole board.

pub(crate) mod circuit;
mod flash;
mod fpga;
pub(crate) mod link;
mod log;
mod message;
pub(crate) mod on_air;
mod recorder;
pub(crate) mod self_test;
mod uart;

pub use circuit::{Header, VirtualBoard};
pub use flash::{Flash, FlashTimes};
pub use fpga::Fpga;
pub use link::{BAUD, Link, Monitor, Status, Wire, chip_number};
pub use log::Heard;
