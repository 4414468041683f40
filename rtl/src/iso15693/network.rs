//! ISO/IEC 15693-3: whether a request is meant for this tag, and the commands that change its state.

use super::layout::*;
use super::{Chip, check_custom, command};
use crate::microcode::*;

const INVENTORY: u8 = 0x01;
pub const STAY_QUIET: u8 = 0x02;
const SELECT: u8 = 0x25;
pub const RESET_TO_READY: u8 = 0x26;

pub fn route(p: &mut Program, chip: &Chip) {
    p.routine("route")
        .when(is(COMMAND, INVENTORY), |p| p.goto_if(any(FLAGS, INVENTORY_FLAG), "inventory").goto("listen"));
    p.goto_if(any(FLAGS, INVENTORY_FLAG), "listen").goto_if(all(FLAGS, ADDRESS_FLAG | SELECT_FLAG), "listen");
    check_custom(p).when(Test::ZERO, |p| p.goto_if(differs(MAKER, chip.maker), "listen"));
    p.when(any(FLAGS, ADDRESS_FLAG), |p| {
        for byte in 0..8 {
            p.goto_if(differs(UID.at(byte), chip.uid.at(byte)), "for_another_tag");
        }
        p.goto("dispatch")
    });
    p.when(any(FLAGS, SELECT_FLAG), |p| p.goto_if(differs(STATE, SELECTED), "listen"));
    if chip.quiet_hears_reset {
        p.goto_if(is(COMMAND, RESET_TO_READY), "dispatch");
    }
    p.goto_if(is(STATE, QUIET), "listen");

    p.routine("dispatch").switch(COMMAND, &[&chip.commands[..], &[(SELECT, "select")]].concat());
    if chip.reports_unsupported {
        p.goto_if(any(FLAGS, ADDRESS_FLAG | SELECT_FLAG), "not_supported");
    }
    p.goto("listen");

    command(p, "for_another_tag", 0).goto_if(differs(COMMAND, SELECT), "listen");
    p.when(is(STATE, SELECTED), |p| p.set(STATE, READY)).goto("listen");
    command(p, "select", 0).goto_if(none(FLAGS, ADDRESS_FLAG), "listen").set(STATE, SELECTED).goto("done");
}

/// The routines `stay_quiet` and `reset_to_ready`, for a chip that keeps to the standard.
pub fn standard_states(p: &mut Program) {
    command(p, "stay_quiet", 0).when(any(FLAGS, ADDRESS_FLAG), |p| p.set(STATE, QUIET)).goto("listen");
    command(p, "reset_to_ready", 0).set(STATE, READY).goto("done");
}
