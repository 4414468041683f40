//! ISO/IEC 15693-3: whether a request is meant for this tag, and the commands that change its state.

use super::codes::*;
use super::frames::{check_custom, command};
use super::layout::*;
use super::profile::Profile;
use crate::microcode::*;

pub fn route(p: &mut Program, profile: &Profile) {
    p.routine("route");
    profile.dialect.screen(p);

    // The inventory flag goes with Inventory, and with no other command.
    p.when(is(COMMAND, INVENTORY), |p| {
        p.goto_if(any(FLAGS, INVENTORY_FLAG), "inventory");
        p.goto("listen")
    });
    p.goto_if(any(FLAGS, INVENTORY_FLAG), "listen");

    // No request is both addressed and for the selected tag.
    p.goto_if(all(FLAGS, ADDRESS_FLAG | SELECT_FLAG), "listen");

    // A custom command is for one maker's chips.
    check_custom(p).when(Test::ZERO, |p| p.goto_if(differs(MAKER, profile.maker), "listen"));

    // An addressed request is heard in every state, by the tag with that UID.
    p.when(any(FLAGS, ADDRESS_FLAG), |p| {
        for byte in 0..UID_LENGTH {
            p.goto_if(differs(UID.at(byte), profile.uid.at(byte)), "for_another_tag");
        }
        p.goto("dispatch")
    });

    // Only the selected tag hears the select flag, and a quiet tag hears only what is addressed.
    p.when(any(FLAGS, SELECT_FLAG), |p| p.goto_if(differs(STATE, SELECTED), "listen"));
    if profile.quiet_hears_reset {
        p.goto_if(is(COMMAND, RESET_TO_READY), "dispatch");
    }
    p.goto_if(is(STATE, QUIET), "listen");

    p.routine("dispatch");
    p.switch(COMMAND, &[&profile.commands[..], &[(SELECT, "select")]].concat());
    if let Some(error) = profile.unsupported {
        p.goto_if(any(FLAGS, ADDRESS_FLAG | SELECT_FLAG), error);
    }
    p.goto("listen");
    select(p, profile);
}

fn select(p: &mut Program, profile: &Profile) {
    // Selecting another tag returns this one from SELECTED to READY, in silence.
    command(p, "for_another_tag", 0);
    p.goto_if(differs(COMMAND, SELECT), "listen");
    p.when(is(STATE, SELECTED), |p| p.set(STATE, READY));
    p.goto("listen");

    // Select is always addressed.
    command(p, "select", 0);
    p.goto_if(none(FLAGS, ADDRESS_FLAG), "listen");
    p.set(STATE, SELECTED);
    profile.dialect.when_selected(p);
    p.goto("done");
}

/// The routines `stay_quiet` and `reset_to_ready`, for a chip that keeps to the standard.
pub fn standard_states(p: &mut Program) {
    // Stay quiet is always addressed, and never answered.
    command(p, "stay_quiet", 0);
    p.when(any(FLAGS, ADDRESS_FLAG), |p| p.set(STATE, QUIET));
    p.goto("listen");

    command(p, "reset_to_ready", 0);
    p.set(STATE, READY);
    p.goto("done");
}
