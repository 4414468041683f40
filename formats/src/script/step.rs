//! What a reader does or checks: the one vocabulary of scripts, random traffic and served readers.

use std::ops::RangeInclusive;

use tagcore_model::session::{Coding, Ticks};
use tagcore_model::{Frame, nlm::Pwm};

use super::expect::Expected;
use crate::choice::Nonce;

/// The most bytes in a frame, a `crc` counting as one.
pub const LONGEST_FRAME: usize = 4096;
/// What may follow `set ticks`.
pub(super) const TICKS: [(&str, Ticks); 3] =
    [("every", Ticks::EveryClock), ("second", Ticks::EverySecondClock), ("irregular", Ticks::Irregular)];

/// One thing that a reader does or checks. Times are in carrier periods.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// A request, and how long after it the field drops.
    Send(Frame, Option<u64>),
    /// Wakes and selects a Type A tag.
    Activate,
    /// What the latest answer must be.
    Expect(Expected),
    /// How long after its request the latest answer must have started.
    Delay(RangeInclusive<u64>),
    /// Lets time pass.
    Wait(u64),
    /// Switches the field.
    Field(bool),
    /// Sets the length of the reader's pauses.
    Pause(u64),
    /// Sets how early or late its pauses come.
    Jitter(u64),
    /// Sets its ISO 15693 coding.
    Coding(Coding),
    /// Sets the clocks in a carrier period.
    Ticks(Ticks),
    /// Sets a random number for a tag to draw. As a line, it is for every tag that draws such numbers.
    Nonce(Nonce),
    /// Switches the supply of a chip that has one.
    Vcc(bool),
    /// What the PWM pin must show. `None` is high impedance.
    ExpectPwm(Option<Pwm>),
    /// Reads the PWM pin, whatever it shows.
    Pwm,
}
