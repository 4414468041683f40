//! NXP's NTAG21x and Ultralight EV1.
//!
//! They are one core with one microprogram. A few constant bytes in its memory say which chip it is.

mod commands;
mod counters;
mod guard;
mod layout;
mod memory;
mod mirror;
mod password;
mod variant;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::microcode::{Assembled, PLANE, Program};
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::type2::layout::IDENTITY;
use crate::{type_a, type2};
pub use variant::Variant;

pub const CORE: CoreRecord = CoreRecord {
    name: "ntag",
    air: Air::TYPE_A,
    eeprom: eeprom_sizes! {
        address_bits: 10,
        latch_bits: 4,
        // With this an answer after a write comes when a real tag's does, some 53,100 after the request.
        write_time: 51_800,
        // The counters fill the last 16 addresses, which are those that have all the bits of their first.
        steady_bits: layout::system_address(layout::COUNTERS) as u16
    },
    memory_size: layout::MEMORY_SIZE,
    has_lighting: false,
    draws_numbers: false,
    program,
    accelerator: None,
    probes,
};

struct Requests;

impl type_a::Frames for Requests {
    fn longest(&self) -> u8 {
        commands::LONGEST
    }

    fn power_up(&self, p: &mut Program) {
        guard::power_up(p);
        counters::power_up(p);
    }
}

fn program() -> Assembled {
    let mut p = Program::new();
    type_a::receive(&mut p, &Requests);
    type_a::wake(&mut p, &IDENTITY, |p| {
        p.call("read_configuration");
        guard::wake(p);
        // The UID is needed next.
        p.load(layout::FIRST_PLANE).put(PLANE)
    });
    type_a::select(&mut p, &IDENTITY, type2::skip_selection);
    type2::answers(&mut p);
    type2::writes(&mut p, &memory::Memory);
    commands::dispatch(&mut p);
    commands::read(&mut p);
    commands::identify(&mut p);
    counters::commands(&mut p);
    password::authenticate(&mut p);
    guard::subroutines(&mut p);
    memory::subroutines(&mut p);
    mirror::subroutines(&mut p);
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let own = [
        Probe::variable("page", program, type2::layout::PAGE),
        Probe::variable("authenticated", program, layout::AUTHENTICATED),
    ];
    let type_a = type_a::probes(program, type2::layout::state_names());
    type_a.into_iter().chain(own).collect()
}
