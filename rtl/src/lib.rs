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
mod common;
mod iso15693;
mod max;
mod microcode;
mod myd;
mod nlm;
mod plain;
mod probe;
mod verilog;

pub use board::{Board, BoardOptions, ClockSource};
pub use probe::Probe;
use std::fmt;

/// The most that [`Options::front_end_delay`] may be. The microprograms need the rest of the frame delay.
const LONGEST_FRONT_END_DELAY: u32 = 128;
/// Twice the carrier: the clock that the NLM001x's lighting mode counts.
const NOMINAL_CLOCK_HZ: u32 = 27_120_000;

/// A design. Chips that differ only in their factory content share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Core {
    /// my-d move lean. Its memory is its 16 blocks of 4 bytes.
    Sle66r01l,
    /// my-d move. Its memory is its 38 blocks of 4 bytes, the password at 98h, and the retry count at 9Ch.
    Sle66r01p,
    /// The plain ISO/IEC 15693 tag. Byte i of block b is at 100h x i + b, and the block's security byte at 800h + b.
    /// From 900h on come the UID low byte first, DSFID, AFI, their two locks in that order (01h or 00h), the block
    /// count and the block size, each less one, and the IC reference.
    Iso15693,
    /// NLM0011. Its memory is its 18 blocks of 4 bytes, each low byte first.
    Nlm0011,
    /// NLM0010, with the same memory.
    Nlm0010,
    /// MAX66140. Its memory is its 19 blocks of 8 bytes, each block's CRC-8 from 98h on, the UID low byte first at B0h,
    /// the IC reference at B8h, the secret's protection at B9h, and 18 write counters from C0h on, low byte first.
    Max66140,
}

/// How to generate a core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    /// The top module's name, which every other module's name starts with.
    pub name: String,
    /// What the memory holds at first: [`Core::memory_size`] bytes, or none for all zeros.
    pub memory: Vec<u8>,
    /// Carrier periods by which to answer early, up to 128, to make up for the front end's own delay.
    pub front_end_delay: u32,
}

impl Default for Options {
    fn default() -> Options {
        Options { name: "tagcore".into(), memory: vec![], front_end_delay: 0 }
    }
}

/// Why some [`Options`] were refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The name is no plain Verilog identifier.
    ModuleName {
        /// The name as given.
        name: String,
        /// The rule that it breaks.
        reason: &'static str,
    },
    /// The memory is not of the core's size.
    MemorySize {
        /// The bytes given.
        given: usize,
        /// The bytes that the core has.
        expected: usize,
    },
    /// The front end's delay, in carrier periods, is too long.
    FrontEndDelay(u32),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::ModuleName { name, reason } => write!(f, "{name:?} cannot name a Verilog module: {reason}"),
            Error::MemorySize { given, expected } => write!(f, "this core has {expected} bytes of memory, not {given}"),
            Error::FrontEndDelay(delay) => {
                write!(f, "a front end delay of {delay} carrier periods is past the limit of {LONGEST_FRONT_END_DELAY}")
            }
        }
    }
}

impl std::error::Error for Error {}

impl Core {
    /// Every core.
    pub const ALL: &[Core] =
        &[Core::Sle66r01l, Core::Sle66r01p, Core::Iso15693, Core::Nlm0011, Core::Nlm0010, Core::Max66140];

    /// Its name, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Core::Sle66r01l => "sle66r01l",
            Core::Sle66r01p => "sle66r01p",
            Core::Iso15693 => "iso15693",
            Core::Nlm0011 => "nlm0011",
            Core::Nlm0010 => "nlm0010",
            Core::Max66140 => "max66140",
        }
    }

    /// Whether it has the pins `vcc`, `age`, `pwm` and `pwm_en`.
    pub fn has_lighting(self) -> bool {
        matches!(self, Core::Nlm0011 | Core::Nlm0010)
    }

    /// The bytes that the host port reaches, from address zero on.
    pub fn memory_size(self) -> usize {
        match self {
            Core::Sle66r01l => myd::Variant::Lean.memory_size(),
            Core::Sle66r01p => myd::Variant::Move.memory_size(),
            Core::Iso15693 => plain::MEMORY_SIZE,
            Core::Nlm0011 | Core::Nlm0010 => nlm::MEMORY_SIZE,
            Core::Max66140 => max::MEMORY_SIZE,
        }
    }

    /// The core as one self-contained Verilog 2005 file.
    pub fn verilog(self, options: &Options) -> Result<String, Error> {
        self.check(options)?;
        Ok(self.heading() + &self.modules(options, NOMINAL_CLOCK_HZ))
    }

    fn check(self, options: &Options) -> Result<(), Error> {
        verilog::check_module_name(&options.name)?;
        let (given, expected) = (options.memory.len(), self.memory_size());
        if given != 0 && given != expected {
            return Err(Error::MemorySize { given, expected });
        }
        if options.front_end_delay > LONGEST_FRONT_END_DELAY {
            return Err(Error::FrontEndDelay(options.front_end_delay));
        }
        Ok(())
    }

    fn heading(self) -> String {
        format!(
            "// The {} core, generated from Rust by tagcore {}. Do not edit.\n// SPDX-License-Identifier: {}\n",
            self.name(),
            env!("CARGO_PKG_VERSION"),
            env!("CARGO_PKG_LICENSE"),
        )
    }

    fn modules(self, options: &Options, clock_hz: u32) -> String {
        match self {
            Core::Sle66r01l => myd::verilog(myd::Variant::Lean, options),
            Core::Sle66r01p => myd::verilog(myd::Variant::Move, options),
            Core::Iso15693 => plain::verilog(options),
            Core::Nlm0011 | Core::Nlm0010 => nlm::verilog(self == Core::Nlm0011, options, clock_hz),
            Core::Max66140 => max::verilog(options),
        }
    }

    /// Its main internal signals.
    pub fn probes(self) -> Vec<Probe> {
        match self {
            Core::Sle66r01l => myd::probes(myd::Variant::Lean),
            Core::Sle66r01p => myd::probes(myd::Variant::Move),
            Core::Iso15693 => plain::probes(),
            Core::Nlm0011 | Core::Nlm0010 => nlm::probes(self == Core::Nlm0011),
            Core::Max66140 => max::probes(),
        }
    }
}
