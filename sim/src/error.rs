//! What can go wrong in a simulation.

use std::fmt;

use tagcore_model::{CARRIER_HZ, session};

/// Why an engine stopped.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The RTL and the model disagree.
    #[error("the engines disagree on {subject} (tag {}) at {}\n  model: {model}\n  rtl:   {rtl}", tag + 1, Moment(*time))]
    #[non_exhaustive]
    Mismatch {
        /// The carrier period in which the difference shows.
        time: u64,
        /// The tag's place in the field, from 0.
        tag: usize,
        /// What differs: an answer, the memory, or the PWM.
        subject: String,
        /// The model's side.
        model: String,
        /// The RTL's side.
        rtl: String,
    },
    /// The RTL broke the rules of the air interface or of its host port.
    #[error("the RTL of tag {} is at fault at {}: {cause}", tag + 1, Moment(*time))]
    #[non_exhaustive]
    Violation {
        /// The carrier period in which the fault shows.
        time: u64,
        /// The tag's place in the field, from 0.
        tag: usize,
        /// The rule, and how it was broken.
        cause: String,
    },
    /// The caller asked for something that the engine cannot do.
    #[error("{0}")]
    Refused(String),
    /// Verilator or the C++ compiler is missing, or failed.
    #[error("{0}")]
    Build(String),
    /// The waveform could not be written.
    #[error("cannot write the waveform: {0}")]
    Waveform(#[from] std::io::Error),
}

impl Error {
    /// Whether the simulation found a fault (exit status 1), as opposed to not being able to run (exit status 2).
    pub fn is_finding(&self) -> bool {
        matches!(self, Error::Mismatch { .. } | Error::Violation { .. })
    }
}

/// The target is `tagcore::Error`.
impl From<Error> for session::Error {
    fn from(error: Error) -> Self {
        if error.is_finding() { Self::Finding(error.to_string()) } else { Self::Refused(error.to_string()) }
    }
}

/// The waveform's time, in nanoseconds, at the start of a carrier period.
fn nanoseconds(time: u64) -> u64 {
    nanoseconds_of_halves(2 * time)
}

/// The same for a time in half periods, which are the clocks of 27.12 MHz.
pub(crate) fn nanoseconds_of_halves(halves: u64) -> u64 {
    (u128::from(halves) * 500_000_000 / u128::from(CARRIER_HZ)) as u64
}

struct Moment(u64);

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} fc ({} ns in the waveform)", self.0, nanoseconds(self.0))
    }
}
