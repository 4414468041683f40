//! What can stand behind a tag's pins: a Verilated core, a simulated board, or a board in its self-test.

use std::ops::Range;

use crate::Error;
use crate::board::{Link, VirtualBoard};
use crate::device::Lamp;
use crate::native::{Instance, Run};

// The bits of `Run::pins`.
pub(crate) const FIELD: u32 = 1 << 1;
pub(crate) const PAUSE: u32 = 1 << 2;
pub(crate) const VCC: u32 = 1 << 3;
pub(crate) const AGE: u32 = 1 << 4;

/// What was seen of the PWM pins.
pub(crate) enum Watched {
    /// Their levels in each clock.
    Clocks(Vec<Lamp>),
    /// What a board's own meter says: the level unless it floats, and the period and high time, or zeros.
    Metered(Option<bool>, [u16; 2]),
}

pub(crate) trait Hardware: Send {
    /// Runs to `run.until`, or to the end of the first carrier period in which `load` moves.
    fn run(&mut self, run: &mut Run);

    /// Writes or reads the whole memory.
    fn transfer(&mut self, pins: u32, write: bool, bytes: &mut [u8]) -> Result<(), String>;

    /// Whether it may be run a carrier period at a time.
    fn is_local(&self) -> bool {
        true
    }

    /// Learns that the next thing to happen, from `now` on, is these pauses.
    fn foresee(&mut self, _now: u64, _pins: u32, _pauses: &[Range<u64>]) {}

    /// Starts to watch the PWM pins itself, if two looks in each carrier period would not do.
    fn watch_lamp(&mut self) {}

    fn take_lamp(&mut self) -> Option<Watched> {
        None
    }

    /// Why it has stopped working, if it has.
    fn failure(&self) -> Option<Error> {
        None
    }

    /// The Verilated core, whose inside can be looked at.
    fn core(&mut self) -> Option<&mut Instance> {
        None
    }

    fn board(&mut self) -> Option<&mut Link<VirtualBoard>> {
        None
    }
}

impl Hardware for Instance {
    fn run(&mut self, run: &mut Run) {
        Instance::run(self, run);
    }

    fn transfer(&mut self, pins: u32, write: bool, bytes: &mut [u8]) -> Result<(), String> {
        match Instance::transfer(self, pins, write, bytes) {
            done if done == bytes.len() => Ok(()),
            address => Err(format!("the host port does not acknowledge address {address:02X}h")),
        }
    }

    fn core(&mut self) -> Option<&mut Instance> {
        Some(self)
    }
}
