//! Why a core cannot be generated.

use std::fmt;

/// The most that a front end's delay may be, in carrier periods. The microprograms need the rest of the frame delay.
pub const LONGEST_FRONT_END_DELAY: u32 = 128;

/// Why some [`Options`](crate::Options) were refused.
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
