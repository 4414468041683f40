//! What every format of a logic analyser's capture gives.

use super::source::Fault;

/// A file of signals that have one bit each.
pub(super) trait Capture {
    /// Reads it from its start.
    fn changes(&mut self) -> Result<Box<dyn Changes + '_>, Fault>;
}

/// One reading of such a file.
pub(super) trait Changes {
    /// Each signal's name and number. Signals may share a number.
    fn signals(&self) -> &[(String, usize)];
    /// The number of the next signal that is given a level, and that level.
    fn change(&mut self) -> Result<Option<(usize, bool)>, Fault>;
    /// The time of that change, or at the end the file's length, in carrier periods.
    fn now(&self) -> u64;
    /// The bytes that have been read, and all of them.
    fn progress(&self) -> (u64, u64);
}
