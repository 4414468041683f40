//! NXP's ICODE SLIX, SLIX-L and SLIX2.
//!
//! They are one core, in whose memory two constants say which it is.

mod accelerator;
mod blocks;
mod guard;
mod layout;
mod passwords;
mod registers;
mod requests;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::iso15693::{self, Profile};
use crate::microcode::{Assembled, EEPROM_READY, Program};
use crate::probe::Probe;
use crate::record::CoreRecord;
pub use layout::Variant;
use layout::*;

pub const CORE: CoreRecord = CoreRecord {
    name: "icode",
    air: Air { has_double_rate: true, ..Air::VICINITY },
    // The plain tag's 3.8 ms.
    eeprom: eeprom_sizes! { address_bits: 9, latch_bits: 3, write_time: 51_528, steady_bits: 0 },
    memory_size: MEMORY_SIZE,
    has_lighting: false,
    draws_numbers: true,
    program,
    accelerator: Some(accelerator::build),
    probes,
};

fn program() -> Assembled {
    let profile = Profile {
        uid: OWN_UID,
        afi: AFI,
        dsfid: DSFID.into(),
        maker: requests::NXP.into(),
        commands: requests::COMMANDS.into(),
        unsupported: Some("refused"),
        quiet_hears_reset: false,
        home_plane: Some(SYSTEM_PLANE),
        dialect: &requests::Icode,
    };
    let mut p = Program::new();
    p.routine("power_up");
    p.wait(EEPROM_READY);
    passwords::power_up(&mut p);
    iso15693::shared_routines(&mut p, &profile);
    iso15693::standard_states(&mut p);
    iso15693::system_information(&mut p, &profile, [LAST_BLOCK.into(), (BLOCK_SIZE - 1).into(), IC_REFERENCE.into()]);
    requests::routines(&mut p);
    blocks::read(&mut p);
    blocks::write(&mut p);
    blocks::protect(&mut p);
    registers::afi_and_dsfid(&mut p);
    registers::eas(&mut p);
    registers::information(&mut p);
    passwords::commands(&mut p);
    guard::subroutines(&mut p);
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let own = [
        Probe::variable("passwords_given", program, GIVEN),
        Probe::register("persistent_quiet", "accelerator.quiet", 1),
    ];
    iso15693::probes(program).into_iter().chain(own).collect()
}
