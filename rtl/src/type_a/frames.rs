//! The main loop: take in a request, and hand it to the routine for the tag's state.

use super::variables::*;
use crate::microcode::*;

/// Starts the program. `longest` is the length of the family's longest command, and `power_up` runs when the field comes.
pub fn receive(p: &mut Program, longest: u8, power_up: impl FnOnce(&mut Program) -> &mut Program) {
    // A frame that is too long keeps overwriting the byte after the longest command.
    let too_long = REQUEST.at(longest + 1).index();

    p.routine("power_up");
    p.wait(EEPROM_READY);
    power_up(p);
    p.set(HOME, IDLE);

    // After any error the tag returns to the state that it was woken from.
    p.routine("fall_back");
    p.set(STATE, HOME);

    p.routine("listen");
    p.wait(FINISHED);
    p.signal(LISTEN);
    p.set(LENGTH, 0);

    // A last, partial byte is stored like the others, and not counted.
    p.routine("receive");
    p.wait(BYTE_READY | FRAME_ENDED);
    p.set(LENGTH.var(), RECEIVED);
    p.put(HEARD_BYTE);
    p.when(event(BYTE_READY), |p| {
        p.signal(TAKE);
        p.when(differs(LENGTH, too_long), |p| p.increment(LENGTH));
        p.goto("receive")
    });
    p.report_end();
    p.set(BITS, RECEIVED_BITS);

    // A pause with no data bit after it is no frame, and changes nothing.
    p.or(LENGTH).goto_if(Test::ZERO, "listen");
    p.goto_if(at_least(STATE, ACTIVE), "active");
    p.switch(STATE, &[(READY1, "ready1"), (READY2, "ready2")]);
    p.goto("asleep");

    p.routine("send_crc");
    p.send_crc();
    p.goto("listen");
}
