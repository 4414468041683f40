//! Maxim MAX66140: ISO/IEC 15693 secure memory with SHA-1.

mod authentication;
mod commands;
mod guard;
mod layout;
mod memory;
mod sha1;
mod top;

use crate::iso15693::{self, Chip, RESET_TO_READY, STAY_QUIET};
use crate::microcode::*;
use crate::{Options, Probe, verilog};
pub use layout::MEMORY_SIZE;
use layout::*;

const MAXIM: u8 = 0x2B;

fn program() -> Assembled {
    let chip = Chip {
        uid: OWN_UID,
        afi: AFI,
        dsfid: DSFID.into(),
        maker: MAXIM.into(),
        commands: vec![
            (STAY_QUIET, "stay_quiet"),
            (0x20, "read_single"),
            (0x23, "read_multiple"),
            (RESET_TO_READY, "reset_to_ready"),
            (0x27, "write_afi"),
            (0x28, "lock_afi"),
            (0x29, "write_dsfid"),
            (0x2A, "lock_dsfid"),
            (0x2B, "system_information"),
            (0xA0, "generate_secret"),
            (0xA1, "write_buffer"),
            (0xA2, "read_buffer"),
            (0xA3, "copy_buffer"),
            (commands::CUSTOM_READ, "read_single"),
            (0xA5, "compute_page_mac"),
        ],
        reports_unsupported: false,
        quiet_hears_reset: false,
        home_page: None,
    };
    let mut p = Program::new(VARIABLES_END);
    p.routine("power_up").wait(EEPROM_READY).set(BUFFER_BLOCK, EMPTY);
    iso15693::shared_routines(&mut p, &chip);
    iso15693::standard_states(&mut p);
    // The datasheet gives the block count as it is, and the block size less one.
    iso15693::system_information(&mut p, &chip, [0x13.into(), 0x07.into(), IC_REFERENCE.into()]);
    commands::read(&mut p);
    commands::afi_and_dsfid(&mut p);
    commands::buffer(&mut p);
    authentication::commands(&mut p);
    authentication::hashing(&mut p);
    memory::subroutines(&mut p);
    guard::guard(&mut p);
    p.assemble()
}

pub fn verilog(options: &Options) -> String {
    verilog::generate(top::Max66140::new(&program(), options), &options.name)
}

pub fn probes() -> Vec<Probe> {
    let mut probes = iso15693::probes(&program());
    probes.extend([
        Probe::variable("buffer_block", BUFFER_BLOCK),
        Probe::register("sha1_twenty", "sha1.stage", 3),
        Probe::register("sha1_round", "sha1.round", 5),
    ]);
    probes
}
