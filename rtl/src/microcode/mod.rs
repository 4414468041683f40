//! The language in which the chips' command logic is written, for the sequencer.
//!
//! A chip's Rust functions append to a [`Program`], once, when its Verilog is generated. So a Rust `if` or `for`
//! chooses what goes into the ROM, while [`Program::when`] and [`Program::repeat`] run on the tag.

mod assembler;
mod control;
mod operand;
mod peripherals;

pub use assembler::{Assembled, Program};
pub use control::{Test, all, any, at_least, below, differs, event, is, none};
pub use operand::{Cell, Operand, Port, Var};
pub use peripherals::*;
