//! The main loop: take in a request, and hand it to the routine for the tag's state.

use super::variables::*;
use crate::microcode::*;

/// What a family adds to the main loop. Each method but the first appends to the program.
pub trait Frames {
    /// The length of its longest request, or as much of that as it wants in REQUEST.
    fn longest(&self) -> u8;

    /// Runs when the field comes.
    fn power_up(&self, _: &mut Program) {}

    /// Runs once any answer has been sent, before the tag listens again.
    fn before_listening(&self, _: &mut Program) {}

    /// Runs for each whole byte of a request, which LENGTH then points at.
    fn after_byte(&self, _: &mut Program) {}
}

/// Starts the program.
pub fn receive(p: &mut Program, family: &impl Frames) {
    // A frame that is too long keeps overwriting the byte after the longest command.
    let too_long = REQUEST.at(family.longest() + 1).index();

    p.routine("power_up");
    p.wait(EEPROM_READY);
    family.power_up(p);
    p.set(HOME, IDLE);

    // After any error the tag returns to the state that it was woken from.
    p.routine("fall_back");
    p.set(STATE, HOME);

    p.routine("listen");
    p.wait(FINISHED);
    family.before_listening(p);
    p.signal(LISTEN);
    p.set(LENGTH, 0);

    // A last, partial byte is stored like the others, and not counted.
    p.routine("receive");
    p.wait(BYTE_READY | FRAME_ENDED);
    p.set(LENGTH.var(), RECEIVED);
    p.put(HEARD_BYTE);
    p.when(event(BYTE_READY), |p| {
        p.signal(TAKE);
        family.after_byte(p);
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
