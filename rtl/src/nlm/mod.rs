//! Infineon NLM0011, and the NLM0010, which is the same hardware with a microprogram that lacks constant lumen output.

mod accelerator;
mod clo;
mod commands;
mod ecc;
mod guard;
mod layout;
mod lighting;
mod mode;
mod operating_time;
mod pwm;

use crate::air::Air;
use crate::common::eeprom::eeprom_sizes;
use crate::iso15693::codes::*;
use crate::iso15693::{self, Profile};
use crate::microcode::*;
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::region::Region;
use layout::*;

const INFINEON: u8 = 0x05;

pub const WITH_CLO: CoreRecord = CoreRecord {
    name: "nlm0011",
    air: Air::VICINITY,
    // A write takes 3.8 ms. The datasheet says under 4.
    eeprom: eeprom_sizes! { address_bits: 8, latch_bits: 4, write_time: 51_528, steady_bits: 0 },
    memory_size: MEMORY_SIZE,
    has_lighting: true,
    draws_numbers: false,
    program: || program(true),
    accelerator: Some(accelerator::build),
    probes,
};

pub const WITHOUT_CLO: CoreRecord = CoreRecord { name: "nlm0010", program: || program(false), ..WITH_CLO };

pub fn regions() -> Vec<Region> {
    vec![Region::new("blocks", block(0), MEMORY_SIZE, "Blocks 00h to 11h, of 4 bytes each, low byte first")]
}

fn program(has_clo: bool) -> Assembled {
    let profile = Profile {
        uid: block(UID_BLOCK),
        afi: AFI,
        dsfid: 0.into(),
        maker: INFINEON.into(),
        commands: vec![
            (STAY_QUIET, "stay_quiet"),
            (READ_SINGLE_BLOCK, "read_single"),
            (WRITE_SINGLE_BLOCK, "write_single"),
            (READ_MULTIPLE_BLOCKS, "read_multiple"),
            (RESET_TO_READY, "reset_to_ready"),
            (WRITE_AFI, "write_afi"),
            (LOCK_AFI, "lock_afi"),
            (commands::CUSTOM, "write_byte"),
        ],
        unsupported: Some("not_supported"),
        dialect: &iso15693::Standard,
        quiet_hears_reset: true,
        home_plane: None,
    };
    let mut p = Program::new();
    p.routine("power_up")
        .wait(EEPROM_READY)
        .set(PRESENTED, 0)
        .goto_if(any(accelerator::STATUS, accelerator::LIGHTING), "lighting");
    iso15693::shared_routines(&mut p, &profile);
    commands::states(&mut p);
    commands::read(&mut p);
    commands::write(&mut p);
    commands::afi(&mut p);
    guard::guard(&mut p);
    lighting::lighting(&mut p);
    ecc::ecc(&mut p);
    if has_clo {
        clo::high_time_from_curve(&mut p);
    } else {
        clo::fixed_high_time(&mut p);
    }
    p.assemble()
}

fn probes(program: &Assembled) -> Vec<Probe> {
    let mut probes = iso15693::probes(program);
    probes.extend([
        Probe::variable("codes_presented", program, PRESENTED),
        Probe::register("lighting", "accelerator.mode.in_lighting", 1),
        Probe::register("minutes", "accelerator.operating_time.minute_count", 8),
        Probe::register("four_hour_units", "accelerator.operating_time.unit_count", 16),
        Probe::register("pwm_high_time", "accelerator.generator.threshold", 16),
    ]);
    probes
}
