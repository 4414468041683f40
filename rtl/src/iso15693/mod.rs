//! The microcode library of ISO/IEC 15693-3: frames, states, address modes, inventory and answers.
//!
//! A family supplies a [`Profile`], a routine for each of its commands, and `power_up`, which runs into
//! [`shared_routines`]. A command ends at `done`, at `write` or `write_anti_tearing`, at `send_crc`, at `listen` for
//! silence, or at one of the error routines.

mod answers;
pub mod codes;
mod frames;
mod identity;
mod inventory;
pub mod layout;
mod network;
mod profile;

use crate::microcode::{Assembled, Program};
use crate::probe::Probe;
pub use frames::{command, obey_option};
pub use identity::system_information;
pub use inventory::SLOT_BITS;
pub use network::standard_states;
pub use profile::{Dialect, Profile, Standard};

/// The routines that every ISO/IEC 15693 chip has, from `field_on` on.
pub fn shared_routines(p: &mut Program, profile: &Profile) {
    frames::receive(p, profile);
    network::route(p, profile);
    inventory::inventory(p, profile);
    answers::answers(p);
}

/// The probes of an ISO/IEC 15693 core.
pub fn probes(program: &Assembled) -> Vec<Probe> {
    vec![
        Probe::variable("state", program, layout::STATE).labelled(layout::STATE_NAMES),
        Probe::variable("awaited_eofs", program, layout::AWAITED_EOFS),
        Probe::register("rx_part", "air.demodulator.part", 3).labelled(["none", "start", "first", "later", "end"]),
        Probe::register("rx_1_of_256", "air.demodulator.one_of_256", 1),
        Probe::register("tx_part", "air.modulator.part", 2).labelled(["none", "start", "data", "end"]),
    ]
}
