//! NXP's MIFARE Classic: the Mini, the 1K and the 4K.
//!
//! One microprogram runs on two cores, which differ in the size of their memory.

mod accelerator;
mod authentication;
mod commands;
mod crypto1;
mod guard;
mod layout;
mod values;

use crate::air::Air;
use crate::common::eeprom::{EepromSizes, eeprom_sizes};
use crate::microcode::{Assembled, PLANE, Program, above};
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::type_a::{self, variables::*};
pub use layout::Size;
use layout::*;

/// The my-d's 3.8 ms.
const WRITE_TIME: u32 = 51_528;

pub const ONE_K: CoreRecord = CoreRecord {
    name: "mifare1k",
    air: Air::TYPE_A,
    eeprom: EepromSizes {
        size: Size::ONE_K.memory_size(),
        ..eeprom_sizes! { address_bits: 11, latch_bits: 5, write_time: WRITE_TIME, steady_bits: 0 }
    },
    memory_size: Size::ONE_K.memory_size(),
    has_lighting: false,
    draws_numbers: true,
    program: || program(Size::ONE_K),
    accelerator: Some(accelerator::build),
    probes,
};

pub const FOUR_K: CoreRecord = CoreRecord {
    name: "mifare4k",
    eeprom: EepromSizes {
        size: Size::FOUR_K.memory_size(),
        ..eeprom_sizes! { address_bits: 13, latch_bits: 5, write_time: WRITE_TIME, steady_bits: 0 }
    },
    memory_size: Size::FOUR_K.memory_size(),
    program: || program(Size::FOUR_K),
    ..ONE_K
};

struct Requests;

impl type_a::Frames for Requests {
    fn longest(&self) -> u8 {
        commands::LONGEST
    }

    fn power_up(&self, p: &mut Program) {
        authentication::power_up(p);
    }

    /// A NAK has been sent enciphered, though it ended the authentication.
    fn before_listening(&self, p: &mut Program) {
        p.either(above(STATE, ACTIVE), |p| p.load(1), |p| p.load(0)).put(accelerator::ENCIPHER);
    }
}

fn program(size: Size) -> Assembled {
    let (mut p, identity) = (Program::new(), size.identity());
    type_a::receive(&mut p, &Requests);
    type_a::wake(&mut p, &identity, |p| {
        p.load(identity.plane).put(PLANE);
        p.set(LAST_BLOCK, STORED_LAST_BLOCK);
        p.set(BUFFER_VALID, 0)
    });
    type_a::select(&mut p, &identity, |p| p);
    commands::dispatch(&mut p);
    commands::answers(&mut p);
    authentication::authenticate(&mut p);
    commands::read(&mut p);
    commands::write(&mut p);
    values::commands(&mut p);
    guard::subroutines(&mut p);
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let own = [
        Probe::variable("block", program, BLOCK),
        Probe::variable("trailer", program, guard::TRAILER),
        Probe::register("enciphering", "accelerator.enciphering", 1),
        Probe::register("key_bit", "accelerator.key_bit", 1),
    ];
    type_a::probes(program, STATE_NAMES.into_iter().chain(OWN_STATE_NAMES)).into_iter().chain(own).collect()
}
