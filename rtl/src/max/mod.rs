//! Maxim MAX66140: ISO/IEC 15693 secure memory with SHA-1.

mod accelerator;
mod authentication;
mod commands;
mod guard;
mod layout;
mod memory;
mod message;
mod sha1;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::iso15693::codes::*;
use crate::iso15693::{self, Profile};
use crate::microcode::*;
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::region::{Layout, Region};
use layout::*;

const MAXIM: u8 = 0x2B;

pub const CORE: CoreRecord = CoreRecord {
    name: "max66140",
    air: Air::VICINITY,
    // A write takes 9.03 ms. The datasheet allows 9 to 10, and this puts every answer within 10 too.
    eeprom: eeprom_sizes! { address_bits: 8, latch_bits: 4, write_time: 122_400, steady_bits: COUNTERS.0 as u16 },
    memory_size: MEMORY_SIZE,
    has_lighting: false,
    draws_numbers: false,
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
    let profile = Profile {
        uid: OWN_UID,
        afi: AFI,
        dsfid: DSFID.into(),
        maker: MAXIM.into(),
        commands: vec![
            (STAY_QUIET, "stay_quiet"),
            (READ_SINGLE_BLOCK, "read_single"),
            (READ_MULTIPLE_BLOCKS, "read_multiple"),
            (RESET_TO_READY, "reset_to_ready"),
            (WRITE_AFI, "write_afi"),
            (LOCK_AFI, "lock_afi"),
            (WRITE_DSFID, "write_dsfid"),
            (LOCK_DSFID, "lock_dsfid"),
            (GET_SYSTEM_INFORMATION, "system_information"),
            (commands::GENERATE_SECRET, "generate_secret"),
            (commands::WRITE_BUFFER, "write_buffer"),
            (commands::READ_BUFFER, "read_buffer"),
            (commands::COPY_BUFFER, "copy_buffer"),
            (commands::CUSTOM_READ, "read_single"),
            (commands::COMPUTE_PAGE_MAC, "compute_page_mac"),
        ],
        unsupported: None,
        dialect: &iso15693::Standard,
        quiet_hears_reset: false,
        home_plane: None,
    };
    let mut p = Program::new();
    p.routine("power_up");
    p.wait(EEPROM_READY);
    p.set(BUFFER_BLOCK, EMPTY);
    iso15693::shared_routines(&mut p, &profile);
    iso15693::standard_states(&mut p);
    // The datasheet gives the block count as it is, and the block size less one.
    iso15693::system_information(
        &mut p,
        &profile,
        [(SECRET_BLOCK + 1).into(), (BLOCK_SIZE - 1).into(), IC_REFERENCE.into()],
    );
    commands::read(&mut p);
    commands::afi_and_dsfid(&mut p);
    commands::buffer(&mut p);
    authentication::commands(&mut p);
    message::subroutines(&mut p);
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
