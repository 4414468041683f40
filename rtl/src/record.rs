//! What a family says about each of its cores.

use crate::air::{self, Air};
use crate::common::accelerator::Accelerator;
use crate::common::eeprom::EepromSizes;
use crate::error::LONGEST_FRONT_END_DELAY;
use crate::microcode::{Assembled, Timing, timing};
use crate::probe::Probe;

/// All that the one top level needs to become a core.
#[derive(Debug)]
pub struct CoreRecord {
    /// Its name, in lower case.
    pub name: &'static str,
    /// Its air interface.
    pub air: Air,
    /// The size and the timing of its EEPROM.
    pub eeprom: EepromSizes,
    /// The bytes of the EEPROM that it uses, from address zero on.
    pub memory_size: usize,
    /// Its accelerator has the pins `vcc`, `age`, `pwm` and `pwm_en`.
    pub has_lighting: bool,
    /// It draws random numbers, and has the pins `nonce_push`, `nonce_data`, `nonce_full` and `entropy`.
    pub draws_numbers: bool,
    pub(crate) program: fn() -> Assembled,
    /// Builds its own hardware, for a clock of so many hertz.
    pub(crate) accelerator: Option<fn(u32) -> Accelerator>,
    /// What a waveform shows of it beyond the blocks that every core has, given its program.
    pub(crate) probes: fn(&Assembled) -> Vec<Probe>,
}

impl CoreRecord {
    /// The slowest paths of its microprogram, with a tick in every clock and behind the slowest front end.
    pub fn timing(&self) -> Timing {
        let deadlines = air::deadlines(self.air, LONGEST_FRONT_END_DELAY, self.eeprom.time_after_ready());
        timing::check(&(self.program)(), &deadlines)
    }
}
