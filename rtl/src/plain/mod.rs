//! A plain ISO/IEC 15693 tag of up to 256 blocks of up to 8 bytes.

mod blocks;
mod commands;
mod guard;
mod layout;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::iso15693::codes::*;
use crate::iso15693::{self, Profile};
use crate::microcode::{Assembled, Cell, EEPROM_READY, Program};
use crate::record::CoreRecord;
use crate::region::{Layout, Region};
use layout::*;

pub const CORE: CoreRecord = CoreRecord {
    name: "iso15693",
    air: Air::VICINITY,
    // A write takes 3.8 ms.
    eeprom: eeprom_sizes! { address_bits: 12, latch_bits: 8, write_time: 51_528, steady_bits: 0 },
    memory_size: MEMORY_SIZE,
    has_lighting: false,
    draws_numbers: false,
    program,
    accelerator: None,
    probes: iso15693::probes,
};

pub fn regions() -> Vec<Region> {
    let locks = PLANE_SIZE * usize::from(LOCK_PLANE);
    let system = |cell: Cell| PLANE_SIZE * usize::from(SYSTEM_PLANE) + usize::from(cell);
    vec![
        Region::new("blocks", 0usize, locks, "Byte i of block b is at 100h x i + b").laid_out(Layout::Planes),
        Region::new("locked-blocks", locks, PLANE_SIZE, "A byte for each block: 01h if it is locked, else 00h"),
        Region::new("uid", system(OWN_UID), 8, "The UID, low byte first").laid_out(Layout::Reversed),
        Region::new("dsfid", system(DSFID), 1, "The data storage format identifier"),
        Region::new("afi", system(AFI), 1, "The application family identifier"),
        Region::new("dsfid-locked", system(DSFID_LOCK), 1, "01h if the DSFID is locked, else 00h"),
        Region::new("afi-locked", system(AFI_LOCK), 1, "01h if the AFI is locked, else 00h"),
        Region::new("last-block", system(LAST_BLOCK), 1, "The number of blocks, less one"),
        Region::new("last-byte", system(LAST_BYTE), 1, "The bytes in a block, less one"),
        Region::new("ic-reference", system(IC_REFERENCE), 1, "The IC reference of Get System Information"),
    ]
}

fn program() -> Assembled {
    let profile = Profile {
        uid: OWN_UID,
        afi: AFI,
        dsfid: DSFID.into(),
        maker: MAKER_IN_UID.into(),
        commands: vec![
            (STAY_QUIET, "stay_quiet"),
            (READ_SINGLE_BLOCK, "read_single"),
            (WRITE_SINGLE_BLOCK, "write_single"),
            (LOCK_SINGLE_BLOCK, "lock_block"),
            (READ_MULTIPLE_BLOCKS, "read_multiple"),
            (WRITE_MULTIPLE_BLOCKS, "write_multiple"),
            (RESET_TO_READY, "reset_to_ready"),
            (WRITE_AFI, "write_afi"),
            (LOCK_AFI, "lock_afi"),
            (WRITE_DSFID, "write_dsfid"),
            (LOCK_DSFID, "lock_dsfid"),
            (GET_SYSTEM_INFORMATION, "system_information"),
            (GET_SECURITY_STATUS, "security_status"),
        ],
        unsupported: Some("not_supported"),
        dialect: &iso15693::Standard,
        quiet_hears_reset: false,
        home_plane: Some(SYSTEM_PLANE),
    };
    let mut p = Program::new();
    p.routine("power_up");
    p.wait(EEPROM_READY);
    iso15693::shared_routines(&mut p, &profile);
    iso15693::standard_states(&mut p);
    iso15693::system_information(&mut p, &profile, [LAST_BLOCK, LAST_BYTE, IC_REFERENCE].map(Into::into));
    commands::read(&mut p);
    commands::write_blocks(&mut p);
    commands::write_registers(&mut p);
    commands::lock(&mut p);
    guard::guard(&mut p);
    p.assemble()
}
