//! NXP's Ultralight, NTAG203 and Ultralight C.
//!
//! The first two are one core, in whose memory a constant says which it is. The third has a DES engine.

mod accelerator;
mod authentication;
mod commands;
mod des;
mod des_tables;
mod guard;
mod layout;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::microcode::{Assembled, Program};
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::type_a::{self, DoubleUid};
use crate::type2::{self, layout::*};
use layout::Variant;
pub use layout::{NTAG203_PAGES, ULTRALIGHT_C_PAGES, ULTRALIGHT_PAGES, regions};

/// The slot in which a real Ultralight C answers both frames of AUTHENTICATE.
const AUTHENTICATION_SLOT: u32 = 90;

pub const WITHOUT_CIPHER: CoreRecord = CoreRecord {
    name: "ultralight",
    air: Air::TYPE_A,
    // The my-d's 3.8 ms.
    eeprom: eeprom_sizes! { address_bits: 8, latch_bits: 4, write_time: 51_528, steady_bits: 0 },
    memory_size: Variant::WithoutCipher.memory_size(),
    has_lighting: false,
    draws_numbers: false,
    program: || program(Variant::WithoutCipher),
    accelerator: None,
    probes,
};

pub const WITH_CIPHER: CoreRecord = CoreRecord {
    name: "ultralight_c",
    air: Air::type_a_with_slow_slot(AUTHENTICATION_SLOT),
    memory_size: Variant::UltralightC.memory_size(),
    draws_numbers: true,
    program: || program(Variant::UltralightC),
    accelerator: Some(accelerator::build),
    ..WITHOUT_CIPHER
};

impl type_a::Frames for Variant {
    fn longest(&self) -> u8 {
        commands::LONGEST
    }

    fn power_up(&self, p: &mut Program) {
        if *self == Variant::UltralightC {
            authentication::power_up(p);
        }
    }
}

fn program(variant: Variant) -> Assembled {
    let (mut p, identity) = (Program::new(), DoubleUid { stays_ready: true, ..IDENTITY });
    type_a::receive(&mut p, &variant);
    type_a::wake(&mut p, &identity, |p| guard::wake(p, variant));
    type_a::select(&mut p, &identity, type2::skip_selection);
    type2::answers(&mut p);
    type2::writes(&mut p, &variant);
    commands::dispatch(&mut p, variant);
    commands::write_counter(&mut p, variant);
    guard::subroutines(&mut p);
    if variant == Variant::UltralightC {
        authentication::authenticate(&mut p);
    }
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let states = state_names().chain(["AUTH_TOKEN"]);
    type_a::probes(program, states).into_iter().chain([Probe::variable("page", program, PAGE)]).collect()
}
