//! The static check that a microprogram is always in time. `docs/architecture.md` describes its method.
//!
//! It runs the ROM's words on sets of values, from the wait for a request, and counts clocks on every path. A tick is
//! taken to come in every clock, which is the slowest that a core may be clocked.

mod paths;
mod report;
#[cfg(test)]
mod tests;
mod values;

pub use paths::check;
pub use report::{Deadlines, Timing};
