//! Maxim MAX66140: ISO/IEC 15693 secure memory with SHA-1.

mod accelerator;
mod authentication;
mod commands;
mod guard;
mod layout;
mod memory;
mod sha1;

use crate::air::Standard;
use crate::common::eeprom::eeprom_sizes;
use crate::iso15693::{self, Chip, RESET_TO_READY, STAY_QUIET};
use crate::microcode::*;
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::region::{Layout, Region};
use layout::*;

const MAXIM: u8 = 0x2B;

pub const CORE: CoreRecord = CoreRecord {
    name: "max66140",
    air: Standard::Vicinity,
    // A write takes 9.03 ms. The datasheet allows 9 to 10, and this puts every answer within 10 too.
    eeprom: eeprom_sizes! { address_bits: 8, latch_bits: 4, write_time: 122_400, steady_bits: COUNTERS.0 as u16 },
    memory_size: MEMORY_SIZE,
    has_lighting: false,
    program,
    accelerator: Some(accelerator::build),
    probes,
};

pub fn regions() -> Vec<Region> {
    let blocks = usize::from(SECRET_BLOCK);
    vec![
        Region::new("blocks", block(0), 8 * blocks, "Blocks 00h to 11h, of 8 bytes each"),
        Region::new("secret", SECRET, 8, "The secret, which is block 12h"),
        Region::new("crcs", CRCS, blocks, "The CRC-8 of each of blocks 00h to 11h"),
        Region::new("secret-crc", CRCS.at(SECRET_BLOCK), 1, "The CRC-8 of the secret")
            .laid_out(Layout::Crc8Of("secret")),
        Region::new("uid", OWN_UID, 8, "The UID, low byte first").laid_out(Layout::Reversed),
        Region::new("ic-reference", IC_REFERENCE, 1, "The IC reference of Get System Information"),
        Region::new(
            "secret-protection",
            SECRET_PROTECTION,
            1,
            "AAh locks the secret, and 0Ah lets it only be computed",
        ),
        Region::new("counters", COUNTERS, 2 * blocks, "The write counter of each of blocks 00h to 11h, low byte first"),
    ]
}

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
    let mut p = Program::new();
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

fn probes(program: &Assembled) -> Vec<Probe> {
    let mut probes = iso15693::probes(program);
    probes.extend([
        Probe::variable("buffer_block", program, BUFFER_BLOCK),
        Probe::register("sha1_twenty", "accelerator.sha1.stage", 3),
        Probe::register("sha1_round", "accelerator.sha1.round", 5),
    ]);
    probes
}
