//! The ISO/IEC 14443-4 card: an NFC Forum Type 4 tag, whose identity and ATS lie in its memory.

mod accelerator;
mod blocks;
mod files;
mod layout;
mod session;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::microcode::{Assembled, Program};
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::type_a::{self, variables::STATE_NAMES};
use layout::IDENTITY;
pub use layout::regions;

pub const CORE: CoreRecord = CoreRecord {
    name: "iso14443_4",
    air: Air::TYPE_A,
    // The my-d's 3.8 ms, for up to 255 bytes.
    eeprom: eeprom_sizes! { address_bits: 10, latch_bits: 8, write_time: 51_528, steady_bits: 0 },
    memory_size: layout::MEMORY_SIZE,
    has_lighting: false,
    draws_numbers: false,
    program,
    accelerator: Some(accelerator::build),
    probes,
};

fn program() -> Assembled {
    let mut p = Program::new();
    type_a::receive(&mut p, &session::Requests);
    type_a::wake(&mut p, &IDENTITY, |p| p);
    type_a::select(&mut p, &IDENTITY, |p| p);
    session::active(&mut p);
    blocks::blocks(&mut p);
    files::command(&mut p);
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let own = [
        Probe::variable("block_number", program, blocks::NUMBER),
        Probe::variable("last_pcb", program, blocks::LAST_PCB),
        Probe::variable("selected_file", program, files::SELECTED),
    ];
    type_a::probes(program, STATE_NAMES.into_iter().chain(["PROTOCOL"])).into_iter().chain(own).collect()
}
