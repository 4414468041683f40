//! The random number, the passwords, privacy and Destroy.

use super::layout::*;
use super::requests::{Chips, is_for_this_tag_alone, set_flag};
use crate::iso15693::codes::NO_ERROR;
use crate::iso15693::layout::*;
use crate::iso15693::{command, obey_option};
use crate::microcode::*;

/// The numbers that are drawn unless something varies them: the first, and what each adds to the one before.
const FIRST_NUMBER: u16 = 0xC35A;
const NUMBER_STEP: u16 = 0x9E37;

pub fn power_up(p: &mut Program) {
    p.set_all(NUMBER, (FIRST_NUMBER - NUMBER_STEP).to_le_bytes());
    p.set(HAS_NUMBER, 0).set(GIVEN, 0).set(SILENCED, 0);
}

pub fn commands(p: &mut Program) {
    command(p, "get_random_number", 0);
    p.add_to(NUMBER, &wide(NUMBER_STEP as i16));
    for byte in [NUMBER, NUMBER.at(1)] {
        p.draw(byte).store(byte);
    }
    p.set(HAS_NUMBER, SET);
    p.send(NO_ERROR).send_all(NUMBER.bytes::<2>());
    p.goto("send_crc");

    command(p, "set_password", 1 + PASSWORD_LENGTH);
    p.call("find_password");
    p.when(differs(IDENTIFIER, PRIVACY_PASSWORD), |p| p.goto_if(!is_for_this_tag_alone(), "fail"));
    p.set(POINTER, PARAMETERS.at(1).address()).call("take_password");
    p.goto_if(differs(IDENTIFIER, PRIVACY_PASSWORD), "done");
    p.goto_if(is(PRIVACY, 0), "done");
    p.load(0).latch(PRIVACY).goto("write_anti_tearing");

    Chips::All.write_command(p, "write_password", 1 + PASSWORD_LENGTH);
    p.goto_if(!is_for_this_tag_alone(), "fail");
    p.call("find_password").call("may_change_password").call("latch_data");
    p.load(GIVEN).xor(IDENTIFIER).store(GIVEN);
    p.goto("write_anti_tearing");

    Chips::All.write_command(p, "lock_password", 1);
    p.call("find_password").call("may_change_password");
    p.load(PASSWORD_LOCKS).or(IDENTIFIER).latch(PASSWORD_LOCKS);
    p.goto("write_anti_tearing");

    start_with_optional_password(p, "destroy");
    p.goto_if(!is_for_this_tag_alone(), "fail");
    need_password(p, DESTROY_PASSWORD);
    set_flag(p, DESTROYED);

    start_with_optional_password(p, "enable_privacy");
    need_password(p, PRIVACY_PASSWORD);
    set_flag(p, PRIVACY);

    subroutines(p);
}

/// Starts a write whose parameters are an XORed password, or none.
fn start_with_optional_password(p: &mut Program, name: &str) {
    Chips::WithPrivacy.routine(p, name);
    p.when(differs(PARAMETER_COUNT, 0), |p| p.goto_if(differs(PARAMETER_COUNT, PASSWORD_LENGTH), "listen"));
    obey_option(p);
}

/// Takes that password if it came, and fails unless it has been given.
fn need_password(p: &mut Program, identifier: u8) {
    p.when(differs(PARAMETER_COUNT, 0), |p| {
        p.set(IDENTIFIER, identifier).set(ADDRESS, password(identifier).0);
        p.set(POINTER, PARAMETERS.address()).call("take_password")
    });
    p.goto_if(none(GIVEN, identifier), "fail");
}

fn subroutines(p: &mut Program) {
    // The first parameter must name one of the chip's passwords. It sets IDENTIFIER, and ADDRESS to that password.
    p.subroutine("find_password", |p| {
        p.goto_if(none(OWN_PASSWORDS, PARAMETERS), "fail");
        p.set(ADDRESS, password(READ_PASSWORD).0).set(IDENTIFIER, READ_PASSWORD);
        p.as_long_as(differs(IDENTIFIER, PARAMETERS), |p| {
            p.goto_if(is(IDENTIFIER, EAS_PASSWORD), "fail");
            p.load(ADDRESS).plus(PASSWORD_LENGTH).store(ADDRESS);
            p.set_shifted(IDENTIFIER, IDENTIFIER, 1)
        })
    });

    // Compares the XORed password at POINTER with the one at ADDRESS. Every byte is compared, whichever is wrong.
    p.subroutine("take_password", |p| {
        p.goto_if(is(HAS_NUMBER, 0), "fail");
        for byte in 0..PASSWORD_LENGTH {
            p.load(POINTER.var()).xor(NUMBER.at(byte % 2)).xor(ADDRESS.cell()).or(SILENCED).store(SILENCED);
            p.increment(POINTER).increment(ADDRESS);
        }
        p.goto_if(differs(SILENCED, 0), "fail");
        p.load(GIVEN).or(IDENTIFIER).store(GIVEN)
    });
}
