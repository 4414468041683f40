//! The microprogram's main loop: take in a request, or a lone end of frame.

use super::codes::*;
use super::layout::*;
use super::profile::Profile;
use crate::microcode::*;

/// Starts the routine for a command with `parameters` bytes. Any other length gets silence.
pub fn command<'p>(p: &'p mut Program, name: &str, parameters: u8) -> &'p mut Program {
    p.routine(name);
    p.goto_if(differs(PARAMETER_COUNT, parameters), "listen")
}

/// With the option flag, a write or a lock is answered after the next lone end of frame.
pub fn obey_option(p: &mut Program) -> &mut Program {
    p.load(FLAGS).and(OPTION_FLAG).store(AFTER_EOF)
}

/// Leaves zero in the accumulator if the command is a custom one.
pub fn check_custom(p: &mut Program) -> &mut Program {
    p.load(COMMAND).minus(FIRST_CUSTOM_COMMAND).and(!(CUSTOM_COMMANDS - 1))
}

pub fn receive(p: &mut Program, profile: &Profile) {
    p.routine("field_on");
    p.set(STATE, READY);
    profile.dialect.at_field_on(p);

    p.routine("forget");
    p.set(AWAITED_EOFS, 0);

    p.routine("listen");
    p.wait(FINISHED).signal(LISTEN);
    p.set(END, 0);
    p.set_all(EXCESS, [0, 0]);
    if let Some(plane) = profile.home_plane {
        p.load(plane).put(PLANE);
    }

    p.routine("receive");
    p.wait(BYTE_READY | FRAME_ENDED);
    p.set(END.var(), RECEIVED).put(HEARD_BYTE);
    p.when(event(BYTE_READY), |p| count_byte(p).goto("receive"));
    p.report_end();
    check_request(p);
    lone_end_of_frame(p);
}

/// Moves END on. It skips the places of an absent maker's code and UID, so the parameters always lie at one address.
fn count_byte(p: &mut Program) -> &mut Program {
    p.signal(TAKE);
    p.either(is(END, TOO_LONG), |p| p.add_to(EXCESS, &wide(1)), |p| p.increment(END));
    // Only a custom command has a maker's code.
    p.when(is(END, MAKER.index()), |p| check_custom(p).when(!Test::ZERO, |p| p.increment(END)));
    // Only an addressed request has a UID, and beside the inventory flag the address flag means something else.
    p.when(is(END, UID.index()), |p| {
        p.load(FLAGS).and(INVENTORY_FLAG | ADDRESS_FLAG).xor(ADDRESS_FLAG);
        p.when(!Test::ZERO, |p| p.set(END, PARAMETERS.index()))
    })
}

fn check_request(p: &mut Program) {
    // A damaged frame gets silence, and ends the wait for an end of frame.
    p.goto_if(event(DAMAGED), "forget");
    p.goto_if(differs(RECEIVED_BITS, 0), "forget");
    p.goto_if(is(END, 0), "lone_eof");

    // So does any other request end that wait.
    p.set(AWAITED_EOFS, 0);
    p.set(AFTER_EOF, 0);
    p.set(SLOW, 0);

    // A request with a wrong CRC, or without a whole header, gets silence.
    let shortest = PARAMETERS.index() + CRC_LENGTH;
    p.goto_if(!event(CRC_GOOD), "listen");
    p.goto_if(below(END, shortest), "listen");
    p.load(END).minus(shortest).store(PARAMETER_COUNT);
    p.load(FLAGS).signal(SET_MODULATION);
    p.goto("route");
}

/// A lone end of frame starts an inventory's next slot, or asks for the answer to a write with the option flag.
fn lone_end_of_frame(p: &mut Program) {
    p.routine("lone_eof");
    p.goto_if(is(AWAITED_EOFS, 0), "listen");
    p.decrement(AWAITED_EOFS);
    p.goto_if(!Test::ZERO, "listen");
    p.goto_if(is(RESULT, INVENTORY_MATCHED), "inventory_answer");
    p.goto("send_result");
}
