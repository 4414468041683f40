//! The device under test: whatever stands behind a tag's pins.
//!
//! A [`Dut`] needs only the pins of the air interface. All else is a capability that it may lack:
//!
//! | Capability | Without it |
//! |---|---|
//! | [`HostPort`] | It comes with its memory, and only its answers and their times are compared. |
//! | [`Probes`] | A waveform shows only its pins. |
//! | [`Snapshot`] | Its idle time is simulated like any other. |
//! | [`Lighting`] | Its PWM cannot be read. |

use std::any::Any;
use std::ops::Range;

use tagcore_model::session::Ticks;
use tagcore_rtl::Probe;

use crate::error::Error;
use crate::pins::{Pins, PwmPins};

/// Why a core refuses a random number.
pub(crate) const NONCES_FULL: &str = "the core's queue of random numbers is full";

/// Inputs that stand still over some carrier periods.
#[derive(Clone, Debug)]
pub(crate) struct Stimulus {
    pub periods: Range<u64>,
    pub pins: Pins,
    pub ticks: Ticks,
}

/// How far a [`Stimulus`] was played, and what the outputs did in the last period of that.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Progress {
    /// The next period to play.
    pub reached: u64,
    /// How often `load` moved. It did not move in any earlier period.
    pub load_edges: u32,
    /// The PWM pins after the period's first clock, and after its last.
    pub pwm: [PwmPins; 2],
}

pub(crate) trait Dut: Any + Send {
    /// Plays `stimulus` to its end, or to the end of the first carrier period in which `load` moves.
    fn run(&mut self, stimulus: &Stimulus) -> Progress;

    /// Learns that the next thing to happen, from `now` on, is these pauses. The calls of `run` for them still follow.
    fn foresee(&mut self, _now: u64, _pins: Pins, _pauses: &[Range<u64>]) {}

    /// The carrier periods by which its `load` reaches the field late.
    fn front_end_delay(&self) -> u64;

    /// Whether it has a clock of its own, and so ignores [`Stimulus::ticks`].
    fn has_own_clock(&self) -> bool {
        false
    }

    /// Whether a call of `run` is cheap enough to be made for each carrier period.
    fn can_single_step(&self) -> bool {
        true
    }

    /// Why it can no longer be reached, if so. This is no finding about its design.
    fn failure(&self) -> Option<Error> {
        None
    }

    /// Puts a random number behind those that it is still to draw, in no time on the air. The other inputs stay at
    /// `pins`. An error gives the cause.
    fn set_nonce(&mut self, _pins: Pins, _nonce: &[u8]) -> Result<(), String> {
        Err("its random numbers cannot be set".into())
    }

    fn host_port(&mut self) -> Option<&mut dyn HostPort> {
        None
    }

    fn probes(&mut self) -> Option<&mut dyn Probes> {
        None
    }

    fn snapshot(&mut self) -> Option<&mut dyn Snapshot> {
        None
    }

    fn lighting(&mut self) -> Option<&mut dyn Lighting> {
        None
    }
}

/// Reaches the whole memory, in no time on the air. The other inputs stay at `pins`. An error gives the cause.
pub(crate) trait HostPort {
    fn write_memory(&mut self, pins: Pins, bytes: &[u8]) -> Result<(), String>;

    fn read_memory(&mut self, pins: Pins) -> Result<Vec<u8>, String>;
}

/// Shows signals of the inside.
pub(crate) trait Probes {
    fn signals(&self) -> Vec<Probe>;

    /// The present value of each signal, in the same order. More words may follow, which mean nothing.
    fn sample(&mut self) -> &[u32];
}

/// Shows the whole state. One that repeats while the inputs stand still proves that the DUT is idle.
pub(crate) trait Snapshot {
    fn state(&mut self) -> &[u8];
}

/// Watches the PWM pins of a chip with a lighting mode.
pub(crate) trait Lighting {
    fn start_watching(&mut self);

    fn stop_watching(&mut self) -> PwmReading;
}

/// What was seen of the PWM pins.
pub(crate) enum PwmReading {
    /// Their levels in each clock that was simulated.
    Clocks(Vec<PwmPins>),
    /// What a board's own meter says: the level unless the pin floats, and times in clocks, or zeros if it stands still.
    Metered { level: Option<bool>, period: u16, high: u16 },
}
