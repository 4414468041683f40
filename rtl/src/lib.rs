//! The hardware of tagcore, described in rust-hdl and generated as Verilog.
//!
//! ```
//! use tagcore_rtl::{Core, Options};
//!
//! let options = Options { name: "door_tag".into(), ..Options::default() };
//! let verilog = Core::Sle66r01l.verilog(&options)?;
//! assert!(verilog.contains("module door_tag ("));
//! # Ok::<(), tagcore_rtl::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod air;
mod board;
mod chips;
mod classic;
mod common;
mod cores;
mod error;
mod export;
mod icode;
mod iso15693;
mod max;
mod microcode;
mod myd;
mod nlm;
mod ntag;
mod options;
mod plain;
mod probe;
mod record;
mod region;
mod top;
mod type2;
mod type4;
mod type_a;
mod ultralight;
mod verilog;

pub use board::{Board, BoardOptions, ClockSource};
pub use cores::Core;
pub use error::Error;
pub use options::{ExportOptions, Options};
pub use probe::Probe;

// For tagcore's other crates.
#[doc(hidden)]
pub use {
    air::Air,
    chips::ChipRecord,
    microcode::{Assembled, Timing, Variable},
    record::CoreRecord,
    region::{Layout, Region},
};
