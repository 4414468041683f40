//! What a recording holds of a reader's field.

use std::ops::Range;

/// A change in a reader's field, as an analog front end reports it. Times are in carrier periods.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edge {
    /// The field comes.
    FieldOn(u64),
    /// It pauses.
    Pause(Range<u64>),
    /// It goes.
    FieldOff(u64),
    /// The recording ends. A field that is on stays on.
    End(u64),
}
