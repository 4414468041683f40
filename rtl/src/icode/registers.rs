//! The commands on the AFI, the DSFID and the alarm, and the SLIX2's two that tell of the chip.

use super::layout::*;
use super::requests::{Chips, set_flag};
use crate::iso15693::codes::{NO_ERROR, OPTION_FLAG};
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// The answer to EAS alarm.
const EAS_SEQUENCE: [u8; 32] = [
    0x2F, 0xB3, 0x62, 0x70, 0xD5, 0xA7, 0x90, 0x7F, 0xE8, 0xB1, 0x80, 0x38, 0xD2, 0x81, 0x49, 0x76, 0x82, 0xDA, 0x9A,
    0x86, 0x6F, 0xAF, 0x8B, 0xB0, 0xF1, 0x9C, 0xD1, 0x12, 0xA5, 0x72, 0x37, 0xEF,
];
/// The end of the answer to Get NXP system information.
const FEATURES: [u8; 4] = [0x7F, 0x35, 0x00, 0x00];

pub fn afi_and_dsfid(p: &mut Program) {
    for (write, lock, guard, value, locked) in [
        ("write_afi", "lock_afi", "may_change_afi", AFI, AFI_LOCKED),
        ("write_dsfid", "lock_dsfid", "may_change_dsfid", DSFID, DSFID_LOCKED),
    ] {
        Chips::All.write_command(p, write, 1).call(guard);
        p.load(PARAMETERS).latch(value).goto("write_anti_tearing");

        Chips::All.write_command(p, lock, 0).call(guard);
        set_flag(p, locked);
    }
}

pub fn eas(p: &mut Program) {
    for (routine, flag, value) in [("set_eas", EAS, SET), ("reset_eas", EAS, 0), ("lock_eas", EAS_LOCKED, SET)] {
        Chips::All.write_command(p, routine, 0).call("may_change_eas");
        p.load(value).latch(flag).goto("write_anti_tearing");
    }

    Chips::WithPrivacy.write_command(p, "write_eas_id", 2).call("may_change_eas");
    p.load(PARAMETERS).latch(EAS_ID);
    p.load(PARAMETERS.at(1)).latch(EAS_ID.at(1));
    p.goto("write_anti_tearing");

    // Here the option flag chooses the AFI.
    command(p, "protect_eas_or_afi", 0);
    p.goto_if(none(GIVEN, EAS_PASSWORD), "fail");
    p.when(any(FLAGS, OPTION_FLAG), |p| set_flag(p, AFI_PROTECTED));
    set_flag(p, EAS_PROTECTED);

    alarm(p);
}

fn alarm(p: &mut Program) {
    p.routine("eas_alarm");
    p.goto_if(is(EAS, 0), "listen");
    p.when(any(FLAGS, OPTION_FLAG), |p| p.goto_if(Chips::WithPrivacy.include_this(), "match_eas_id"));
    p.goto_if(differs(PARAMETER_COUNT, 0), "listen");

    p.routine("send_eas_sequence");
    let sequence = p.table(EAS_SEQUENCE);
    p.send(NO_ERROR).set(COUNT, 0);
    p.repeat(
        |p| p.look_up(sequence, COUNT).send_accumulator().increment(COUNT),
        differs(COUNT, EAS_SEQUENCE.len() as u8),
    );
    p.goto("send_crc");

    // The parameters are a mask's length in bits, and its bytes.
    p.routine("match_eas_id");
    let (mask_length, mask) = (PARAMETERS, PARAMETERS.at(1));
    p.when(is(PARAMETER_COUNT, 1), |p| {
        p.goto_if(differs(mask_length, 0), "listen");
        p.send(NO_ERROR).send_all(EAS_ID.bytes::<2>());
        p.goto("send_crc")
    });
    for bytes in 1..=2 {
        p.goto_if(differs(mask.at(bytes - 1), EAS_ID.at(bytes - 1)), "listen");
        p.when(is(PARAMETER_COUNT, 1 + bytes), |p| p.goto_if(is(mask_length, 8 * bytes), "send_eas_sequence"));
    }
    p.goto("listen");
}

pub fn information(p: &mut Program) {
    Chips::Slix2.command(p, "nxp_system_information", 0);
    p.send(NO_ERROR).send_all([PROTECTION_POINTER, PROTECTION_CONDITIONS]);
    // Each lock is a bit, with the AFI's lowest.
    p.set(SCRATCH, 0);
    for lock in [PROTECTION_LOCKED, DSFID_LOCKED, EAS_LOCKED, AFI_LOCKED] {
        // Any value but zero carries.
        p.load(lock).plus(u8::MAX);
        p.load(SCRATCH).plus_with_carry(SCRATCH).store(SCRATCH);
    }
    p.send(SCRATCH).send_all(FEATURES);
    p.goto("send_crc");

    Chips::Slix2.command(p, "read_signature", 0);
    p.send(NO_ERROR).set(ADDRESS, SIGNATURE.0);
    p.repeat(|p| p.send(ADDRESS.cell()).increment(ADDRESS), differs(ADDRESS, SIGNATURE.at(SIGNATURE_LENGTH).0));
    p.goto("send_crc");
}
