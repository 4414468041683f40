//! A plain ISO/IEC 15693 tag of up to 256 blocks of up to 8 bytes.

mod commands;
mod guard;
mod layout;
mod top;

use crate::iso15693::{self, Chip, RESET_TO_READY, STAY_QUIET};
use crate::microcode::{Assembled, Program};
use crate::{Options, Probe, verilog};
pub use layout::MEMORY_SIZE;
use layout::*;

fn program() -> Assembled {
    let chip = Chip {
        uid: OWN_UID,
        afi: AFI,
        dsfid: DSFID.into(),
        maker: OWN_UID.at(6).into(),
        commands: vec![
            (STAY_QUIET, "stay_quiet"),
            (0x20, "read_single"),
            (0x21, "write_single"),
            (0x22, "lock_block"),
            (0x23, "read_multiple"),
            (0x24, "write_multiple"),
            (RESET_TO_READY, "reset_to_ready"),
            (0x27, "write_afi"),
            (0x28, "lock_afi"),
            (0x29, "write_dsfid"),
            (0x2A, "lock_dsfid"),
            (0x2B, "system_information"),
            (0x2C, "security_status"),
        ],
        reports_unsupported: true,
        quiet_hears_reset: false,
        home_page: Some((top::PLANE, SYSTEM_PLANE)),
    };
    let mut p = Program::new(VARIABLES_END);
    p.routine("power_up").wait(crate::microcode::EEPROM_READY);
    iso15693::shared_routines(&mut p, &chip);
    iso15693::standard_states(&mut p);
    iso15693::system_information(&mut p, &chip, [LAST_BLOCK, LAST_BYTE, IC_REFERENCE].map(Into::into));
    commands::read(&mut p);
    commands::write(&mut p);
    guard::guard(&mut p);
    p.assemble()
}

pub fn verilog(options: &Options) -> String {
    verilog::generate(top::Plain::new(&program(), options), &options.name)
}

pub fn probes() -> Vec<Probe> {
    iso15693::probes(&program())
}
