//! An iCE40 board with a core on it: the host's end of its link, and a simulation of the whole board.

mod circuit;
mod flash;
mod fpga;
mod link;
mod log;
mod message;
mod on_air;
mod recorder;
mod self_test;
mod uart;

pub use circuit::{Header, VirtualBoard};
pub use flash::{Flash, FlashTimes};
pub use fpga::Fpga;
pub use link::{BAUD, Link, Monitor, Status, Wire, chip_number};
pub use log::Heard;
pub(crate) use {on_air::OnAir, self_test::SelfTest};
