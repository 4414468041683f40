//! What can be set on a simulated reader and its field, and within which limits.

use std::ops::RangeInclusive;

use crate::{Air, CARRIER_HZ};

/// The most carrier periods by which an ISO 15693 reader's pause may come early or late.
pub const MAX_JITTER: u64 = 27;
/// The longest session: 100 years, in carrier periods.
pub const MAX_TIME: u64 = 100 * 8766 * 3600 * CARRIER_HZ;

/// The lengths that a reader's pause may have, in carrier periods.
pub fn pauses(air: Air) -> RangeInclusive<u64> {
    if air == Air::TypeA { 10..=50 } else { 81..=128 }
}

/// How an ISO 15693 reader codes its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coding {
    /// Two bits a pause.
    OneOf4,
    /// A byte a pause.
    OneOf256,
}

/// How `tick` relates to `clk`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ticks {
    /// `tick` is tied high, and `clk` is the carrier.
    #[default]
    EveryClock = 0,
    /// `clk` runs at 27.12 MHz.
    EverySecondClock = 1,
    /// Each carrier period has one, two or three clocks.
    Irregular = 2,
}
