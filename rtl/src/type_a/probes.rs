//! What a waveform shows of every Type A core.

use super::variables::STATE;
use crate::microcode::Assembled;
use crate::probe::Probe;

/// The tag's state, whose values have `state_names`, and the demodulator's.
pub fn probes(program: &Assembled, state_names: impl Iterator<Item = &'static str>) -> [Probe; 2] {
    [
        Probe::variable("state", program, STATE).labelled(state_names),
        Probe::register("miller_period", "air.demodulator.period", 2).labelled(["none", "start", "first", "later"]),
    ]
}
