//! Infineon my-d move (SLE 66R01P) and my-d move lean (SLE 66R01L).
//!
//! Both are the same hardware, with different microprograms.

mod commands;
mod counter;
mod guard;
mod layout;
mod password;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::microcode::{Assembled, Program};
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::region::Region;
use crate::type2::layout::{IDENTITY, PAGE, page, state_names};
use crate::{type_a, type2};
use layout::Variant;

pub const LEAN: CoreRecord = CoreRecord {
    name: "sle66r01l",
    air: Air::TYPE_A,
    // The data books' 3.8 ms.
    eeprom: eeprom_sizes! { address_bits: 8, latch_bits: 4, write_time: 51_528, steady_bits: 0 },
    memory_size: Variant::Lean.memory_size(),
    has_lighting: false,
    draws_numbers: false,
    program: || program(Variant::Lean),
    accelerator: None,
    probes,
};

pub const MOVE: CoreRecord = CoreRecord {
    name: "sle66r01p",
    memory_size: Variant::Move.memory_size(),
    program: || program(Variant::Move),
    ..LEAN
};

pub fn lean_regions() -> Vec<Region> {
    vec![Region::new("blocks", page(0), Variant::Lean.memory_size(), "Blocks 00h to 0Fh, of 4 bytes each")]
}

pub fn move_regions() -> Vec<Region> {
    let blocks = 4 * usize::from(Variant::Move.blocks());
    vec![
        Region::new("blocks", page(0), blocks, "Blocks 00h to 25h, of 4 bytes each"),
        Region::new("password", layout::PASSWORD, 4, "The password, in the order in which it is sent"),
        Region::new("retry-count", layout::RETRY_COUNT, 1, "The wrong passwords since the last right one"),
    ]
}

struct Requests;

impl type_a::Frames for Requests {
    fn longest(&self) -> u8 {
        commands::LONGEST
    }
}

fn program(variant: Variant) -> Assembled {
    let mut p = Program::new();
    type_a::receive(&mut p, &Requests);
    type_a::wake(&mut p, &IDENTITY, |p| guard::wake(p, variant));
    type_a::select(&mut p, &IDENTITY, commands::skip_selection);
    type2::answers(&mut p);
    commands::dispatch(&mut p, variant);
    commands::read(&mut p, variant);
    commands::write(&mut p, variant);
    guard::subroutines(&mut p, variant);
    if variant == Variant::Move {
        password::commands(&mut p);
        counter::decrement(&mut p);
    }
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let block = Probe::variable("block", program, PAGE);
    type_a::probes(program, state_names()).into_iter().chain([block]).collect()
}
