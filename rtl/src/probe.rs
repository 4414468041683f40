//! The internal signals that a waveform shows.

use crate::air::{self, Air};
use crate::microcode::{Assembled, Var};

/// A signal inside a core.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Probe {
    /// What to call it in a waveform.
    pub name: String,
    /// A register below the top module, such as `controller.eeprom.step`, or a word of a RAM, such as `ram.words[5]`.
    pub path: String,
    /// Its bits.
    pub width: usize,
    /// The names of its values, if they have any.
    pub labels: Vec<(u32, String)>,
}

impl Probe {
    pub(crate) fn register(name: &str, path: &str, width: usize) -> Probe {
        Probe { name: name.into(), path: path.into(), width, labels: vec![] }
    }

    pub(crate) fn variable(name: &str, program: &Assembled, variable: Var) -> Probe {
        let address = program.address_of(variable);
        Probe::register(name, &format!("controller.sequencer.work.words[{address}]"), 8)
    }

    /// Names the values from zero on.
    pub(crate) fn labelled(self, names: impl IntoIterator<Item = impl Into<String>>) -> Probe {
        Probe { labels: (0..).zip(names.into_iter().map(Into::into)).collect(), ..self }
    }

    /// The probes of the blocks that every core has.
    pub(crate) fn common(program: &Assembled, air: Air) -> [Probe; 11] {
        let step_bits = program.address_bits() as usize;
        let steps = ["idle", "prepare", "erased", "half_written", "written", "torn", "recover"];
        [
            Probe::register("routine", "controller.sequencer.step", step_bits).labelled(&program.routines),
            Probe::register("eeprom", "controller.eeprom.step", 3).labelled(steps),
            Probe::register("rx_active", "air.framer.receiver.hearing", 1),
            Probe::register("rx_byte", "air.framer.receiver.collected", 8),
            Probe::register("rx_bit_count", "air.framer.receiver.count", 4),
            Probe::register("rx_error", "air.framer.receiver.error", 1),
            Probe::register("crc", "air.framer.crc.remainder", 16),
            Probe::register("frame_delay_periods", "air.framer.frame_delay.periods", air::period_bits(air)),
            Probe::register("tx_active", "air.framer.transmitter.active", 1),
            Probe::register("tx_byte", "air.framer.transmitter.pending", 8),
            Probe::register("tx_bit", "air.framer.transmitter.current", 1),
        ]
    }
}
