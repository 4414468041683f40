//! The language in which the chips' command logic is written, for the sequencer.
//!
//! A chip's Rust functions append to a [`Program`], once, when its Verilog is generated. So a Rust `if` or `for`
//! chooses what goes into the ROM, while [`Program::when`] and [`Program::repeat`] run on the tag.

mod assembled;
mod assembler;
mod control;
pub mod encoding;
mod instruction;
pub mod operand;
mod peripherals;
mod program;
pub mod timing;
pub mod wiring;

pub use assembled::{Assembled, Variable};
pub use control::{Test, above, all, any, at_least, below, differs, event, is, none, wide};
pub use instruction::SignalNames;
pub(crate) use operand::variables;
pub use operand::{Cell, Operand, Port, Var};
pub use peripherals::*;
pub use program::Program;
pub use timing::{Deadlines, Timing};
