//! Infineon NLM0011, and the NLM0010, which is the same hardware with a microprogram that lacks constant lumen output.

mod clo;
mod commands;
mod ecc;
mod guard;
mod layout;
mod lighting;
mod mode;
mod operating_time;
mod pwm;
mod top;

use crate::iso15693::{self, Chip, RESET_TO_READY, STAY_QUIET};
use crate::microcode::*;
use crate::{Options, Probe, verilog};
pub use layout::MEMORY_SIZE;
use layout::*;

const INFINEON: u8 = 0x05;

fn program(has_clo: bool) -> Assembled {
    let chip = Chip {
        uid: block(UID_BLOCK),
        afi: AFI,
        dsfid: 0.into(),
        maker: INFINEON.into(),
        commands: vec![
            (STAY_QUIET, "stay_quiet"),
            (0x20, "read_single"),
            (0x21, "write_single"),
            (0x23, "read_multiple"),
            (RESET_TO_READY, "reset_to_ready"),
            (0x27, "write_afi"),
            (0x28, "lock_afi"),
            (0xA0, "write_byte"),
        ],
        reports_unsupported: true,
        quiet_hears_reset: true,
        home_page: None,
    };
    let mut p = Program::new(VARIABLES_END);
    p.routine("power_up").wait(EEPROM_READY).set(PRESENTED, 0).goto_if(any(top::STATUS, top::LIGHTING), "lighting");
    iso15693::shared_routines(&mut p, &chip);
    commands::states(&mut p);
    commands::read(&mut p);
    commands::write(&mut p);
    guard::guard(&mut p);
    lighting::lighting(&mut p);
    ecc::ecc(&mut p);
    clo::set_high_time(&mut p, has_clo);
    p.assemble()
}

pub fn verilog(has_clo: bool, options: &Options, clock_hz: u32) -> String {
    let program = program(has_clo);
    if has_clo {
        verilog::generate(top::Nlm::<11>::new(&program, options, clock_hz), &options.name)
    } else {
        verilog::generate(top::Nlm::<10>::new(&program, options, clock_hz), &options.name)
    }
}

pub fn probes(has_clo: bool) -> Vec<Probe> {
    let mut probes = iso15693::probes(&program(has_clo));
    probes.extend([
        Probe::variable("codes_presented", PRESENTED),
        Probe::register("lighting", "mode.in_lighting", 1),
        Probe::register("minutes", "operating_time.minute_count", 8),
        Probe::register("four_hour_units", "operating_time.unit_count", 16),
        Probe::register("pwm_high_time", "generator.threshold", 16),
    ]);
    probes
}
