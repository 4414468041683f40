//! Which requests the chips hear, how a command starts, and their one error.

use super::accelerator::PERSISTENT_QUIET;
use super::layout::*;
use crate::iso15693::codes::*;
use crate::iso15693::layout::*;
use crate::iso15693::{Dialect, SLOT_BITS, command, obey_option};
use crate::microcode::*;

pub const NXP: u8 = 0x04;

const TWO_SUBCARRIERS_FLAG: u8 = 0x01;
const PROTOCOL_EXTENSION_FLAG: u8 = 0x08;

const INVENTORY_READ: u8 = 0xA0;
const FAST_INVENTORY_READ: u8 = 0xA1;
const GET_RANDOM_NUMBER: u8 = 0xB2;
const SET_PASSWORD: u8 = 0xB3;

/// The routine of each command but the three inventories and Select.
pub const COMMANDS: [(u8, &str); 30] = [
    (STAY_QUIET, "stay_quiet"),
    (READ_SINGLE_BLOCK, "read_single"),
    (WRITE_SINGLE_BLOCK, "write_single"),
    (LOCK_SINGLE_BLOCK, "lock_block"),
    (READ_MULTIPLE_BLOCKS, "read_multiple"),
    (RESET_TO_READY, "end_quiet"),
    (WRITE_AFI, "write_afi"),
    (LOCK_AFI, "lock_afi"),
    (WRITE_DSFID, "write_dsfid"),
    (LOCK_DSFID, "lock_dsfid"),
    (GET_SYSTEM_INFORMATION, "system_information"),
    (GET_SECURITY_STATUS, "security_status"),
    (0xA2, "set_eas"),
    (0xA3, "reset_eas"),
    (0xA4, "lock_eas"),
    (0xA5, "eas_alarm"),
    (0xA6, "protect_eas_or_afi"),
    (0xA7, "write_eas_id"),
    (0xAB, "nxp_system_information"),
    (GET_RANDOM_NUMBER, "get_random_number"),
    (SET_PASSWORD, "set_password"),
    (0xB4, "write_password"),
    (0xB5, "lock_password"),
    (0xB6, "protect_page"),
    (0xB7, "lock_page_protection"),
    (0xB9, "destroy"),
    (0xBA, "enable_privacy"),
    (0xBB, "protect_with_64_bits"),
    (0xBC, "stay_quiet_persistently"),
    (0xBD, "read_signature"),
];

/// Which of the chips have a command.
#[derive(Clone, Copy)]
pub enum Chips {
    All,
    /// The SLIX-L and the SLIX2.
    WithPrivacy,
    Slix2,
}

impl Chips {
    /// Whether this chip is one of them.
    pub fn include_this(self) -> Test {
        let telling_password = match self {
            Chips::All => EAS_PASSWORD,
            Chips::WithPrivacy => PRIVACY_PASSWORD,
            Chips::Slix2 => READ_PASSWORD,
        };
        any(OWN_PASSWORDS, telling_password)
    }

    /// Starts the routine of a command that these chips have, whatever its length.
    pub fn routine<'p>(self, p: &'p mut Program, name: &str) -> &'p mut Program {
        p.routine(name);
        match self {
            Chips::All => p,
            _ => p.goto_if(!self.include_this(), "fail"),
        }
    }

    /// The same for one with so many `parameters`. Any other length gets silence.
    pub fn command<'p>(self, p: &'p mut Program, name: &str, parameters: u8) -> &'p mut Program {
        self.routine(p, name).goto_if(differs(PARAMETER_COUNT, parameters), "listen")
    }

    /// The same for a write.
    pub fn write_command<'p>(self, p: &'p mut Program, name: &str, parameters: u8) -> &'p mut Program {
        obey_option(self.command(p, name, parameters))
    }
}

/// The request is addressed, or is for the selected tag.
pub fn is_for_this_tag_alone() -> Test {
    any(FLAGS, ADDRESS_FLAG | SELECT_FLAG)
}

/// Sets the flag in `cell`, and answers.
pub fn set_flag(p: &mut Program, cell: impl Into<Operand>) -> &mut Program {
    p.load(SET).latch(cell).goto("write_anti_tearing")
}

pub fn routines(p: &mut Program) {
    // Only a request for this tag alone gets the error.
    p.routine("fail");
    p.goto_if(any(FLAGS, INVENTORY_FLAG), "listen");
    p.goto_if(is_for_this_tag_alone(), "refused");
    p.goto("listen");

    Chips::Slix2.command(p, "stay_quiet_persistently", 0);
    p.when(any(FLAGS, ADDRESS_FLAG), |p| p.load(SET).put(PERSISTENT_QUIET));
    p.goto("stay_quiet");

    command(p, "end_quiet", 0);
    p.load(0).put(PERSISTENT_QUIET);
    p.goto("reset_to_ready");
}

/// What NXP adds to the standard's routines.
pub struct Icode;

impl Dialect for Icode {
    fn at_field_on(&self, p: &mut Program) {
        p.when(event(ACCELERATOR_READY), |p| p.set(STATE, QUIET));
    }

    fn screen(&self, p: &mut Program) {
        p.load(DESTROYED).or(SILENCED);
        p.goto_if(!Test::ZERO, "listen");
        p.when(differs(PRIVACY, 0), |p| {
            p.when(differs(COMMAND, GET_RANDOM_NUMBER), |p| p.goto_if(differs(COMMAND, SET_PASSWORD), "listen"))
        });
        p.goto_if(any(FLAGS, PROTOCOL_EXTENSION_FLAG), "listen");

        p.when(is(COMMAND, FAST_INVENTORY_READ), |p| {
            p.goto_if(any(FLAGS, TWO_SUBCARRIERS_FLAG), "listen");
            p.load(FLAGS).signal(SET_FAST_MODULATION);
            p.set(COMMAND, INVENTORY_READ)
        });
        p.when(is(COMMAND, INVENTORY_READ), |p| {
            p.goto_if(differs(MAKER, NXP), "listen");
            p.goto_if(any(FLAGS, INVENTORY_FLAG), "inventory");
            p.goto("listen")
        });
    }

    fn after_mask(&self, p: &mut Program) {
        p.when(is(COMMAND, INVENTORY_READ), |p| {
            // The bytes of the UID that the mask and the slot give away whole are not sent.
            p.set(UID_FROM, OWN_UID.at(UID_LENGTH).0);
            p.when(any(FLAGS, OPTION_FLAG), |p| {
                p.set(UID_FROM, ADDRESS);
                p.when(none(FLAGS, ONE_SLOT_FLAG), |p| {
                    p.when(at_least(COUNT, 8 - SLOT_BITS), |p| p.increment(UID_FROM))
                })
            });
            p.set(BLOCK, POINTER.var()).increment(POINTER);
            p.set(MORE_BLOCKS, POINTER.var()).increment(POINTER);
            p.call("find_blocks").call("may_read")
        });
    }

    fn before_inventory_answer(&self, p: &mut Program) {
        p.when(is(COMMAND, INVENTORY_READ), |p| {
            p.send(NO_ERROR);
            p.as_long_as(below(UID_FROM, OWN_UID.at(UID_LENGTH).0), |p| {
                p.at_most(UID_LENGTH.into());
                p.send(UID_FROM.cell()).increment(UID_FROM)
            });
            p.set(WITH_SECURITY, 0);
            p.goto("send_blocks")
        });
    }

    fn when_selected(&self, p: &mut Program) {
        p.load(0).put(PERSISTENT_QUIET);
    }
}
