//! From a tag to a bitstream, through Yosys, nextpnr and IceStorm, and from there to a board or a simulation.

mod cache;
mod flow;
mod programmer;
mod single_port_ram;
mod target;
mod tool;
mod unpack;

pub use flow::{Bitstream, Report};
pub use programmer::Programmer;
pub use tagcore_rtl::{Board, ClockSource};
pub use target::Target;
