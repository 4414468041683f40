//! The part of the microprogram that all ISO/IEC 15693 chips share: frames, states, address modes and inventory.
//!
//! A chip supplies a routine for each of its commands, and `power_up`, which ends at `field_on`. A command ends at
//! `done`, `send_crc`, `listen` for silence, or one of the error routines.

mod inventory;
pub mod layout;
mod network;

use crate::microcode::*;
use crate::probe::Probe;
use layout::*;
pub use network::{RESET_TO_READY, STAY_QUIET, standard_states};

/// What the shared routines need to know of a chip.
pub struct Chip {
    /// Low byte first.
    pub uid: Cell,
    pub afi: Cell,
    pub dsfid: Operand,
    pub maker: Operand,
    /// Its commands beyond Inventory and Select, and their routines.
    pub commands: Vec<(u8, &'static str)>,
    pub reports_unsupported: bool,
    /// It hears an unaddressed Reset to ready even when it is quiet.
    pub quiet_hears_reset: bool,
    /// What to put where, before each request, to have the cells above in reach.
    pub home_page: Option<(Port, u8)>,
}

pub fn shared_routines(p: &mut Program, chip: &Chip) {
    receive(p, chip);
    network::route(p, chip);
    inventory::inventory(p, chip);
    answer(p);
}

/// Starts the routine for a command with `parameters` bytes. Any other length gets silence.
pub fn command<'p>(p: &'p mut Program, name: &str, parameters: u8) -> &'p mut Program {
    p.routine(name).goto_if(differs(PARAMETER_COUNT, parameters), "listen")
}

/// Leaves zero in the accumulator if the command is one of A0h to DFh, which carry a maker's code.
fn check_custom(p: &mut Program) -> &mut Program {
    p.load(COMMAND).plus(0x60).and(0xC0)
}

fn receive(p: &mut Program, chip: &Chip) {
    p.timing_depends_on(SLOW).routine("field_on").set(STATE, READY);
    p.routine("forget").set(AWAITED_EOFS, 0);
    p.routine("listen").wait(FINISHED).signal(LISTEN).set(END, 0).store(EXCESS).store(EXCESS.at(1));
    if let Some((port, page)) = chip.home_page {
        p.load(page).put(port);
    }

    // The places of an absent maker's code and UID are skipped, so that the parameters always lie at one address.
    p.routine("receive").wait(BYTE_READY | FRAME_ENDED).set(END.var(), RECEIVED).put(HEARD_BYTE);
    p.when(event(BYTE_READY), |p| {
        p.signal(TAKE);
        p.either(is(END, TOO_LONG), |p| p.add_to(EXCESS, &[1.into(), 0.into()]), |p| p.increment(END));
        p.when(is(END, MAKER.index()), |p| check_custom(p).when(!Test::ZERO, |p| p.increment(END)));
        p.when(is(END, UID.index()), |p| {
            p.load(FLAGS).and(INVENTORY_FLAG | ADDRESS_FLAG).xor(ADDRESS_FLAG);
            p.when(!Test::ZERO, |p| p.set(END, PARAMETERS.address()))
        });
        p.goto("receive")
    });
    p.report_end().goto_if(event(DAMAGED), "forget").goto_if(differs(RECEIVED_BITS, 0), "forget");
    p.goto_if(is(END, 0), "lone_eof");

    let shortest = PARAMETERS.index() + 2;
    p.set(AWAITED_EOFS, 0).store(AFTER_EOF).store(SLOW);
    p.goto_if(!event(CRC_GOOD), "listen").goto_if(below(END, shortest), "listen");
    p.load(END).plus(shortest.wrapping_neg()).store(PARAMETER_COUNT);
    p.load(FLAGS).signal(SET_MODULATION).goto("route");

    p.routine("lone_eof").goto_if(is(AWAITED_EOFS, 0), "listen");
    p.plus(0xFF).store(AWAITED_EOFS).goto_if(!Test::ZERO, "listen");
    p.goto_if(is(RESULT, INVENTORY_MATCHED), "inventory_answer").goto("send_result");
}

fn answer(p: &mut Program) {
    let errors = [
        ("not_supported", 0x01),
        ("refused", 0x0F),
        ("no_such_block", 0x10),
        ("already_locked", 0x11),
        ("locked", 0x12),
    ];
    for (routine, code) in errors {
        p.routine(routine).load(code).goto("conclude");
    }
    p.routine("write_anti_tearing").call("keep_time").write(WRITE_ANTI_TEARING).goto("done");
    p.routine("write").call("keep_time").write(WRITE);
    p.routine("done").load(0);

    // Takes the error code, or zero, from the accumulator.
    p.routine("conclude").store(RESULT);
    p.when(differs(AFTER_EOF, 0), |p| p.set(AWAITED_EOFS, 1).goto("listen")).call("keep_time");
    p.routine("send_result").when(differs(RESULT, 0), |p| p.send(ERROR_FLAG)).send(RESULT);
    p.routine("send_crc").send_crc().goto("listen");

    // A slow command may need more than t1. Whatever it has needed, its answer or its write starts at slot 2.
    p.subroutine("keep_time", |p| p.when(differs(SLOW, 0), |p| p.wait(LATE)));
}

/// Answers Get System Information, with the three bytes that follow the AFI.
pub fn system_information(p: &mut Program, chip: &Chip, memory_and_reference: [Operand; 3]) {
    let all_fields = 0x0F;
    command(p, "system_information", 0).send_all([0, all_fields]);
    inventory::send_uid(p, chip);
    p.send(chip.dsfid).send(chip.afi).send_all(memory_and_reference).goto("send_crc");
}

/// The probes of an ISO/IEC 15693 core.
pub fn probes(program: &Assembled) -> Vec<Probe> {
    let own = [
        Probe::variable("state", program, STATE).labelled(["READY", "QUIET", "SELECTED"]),
        Probe::variable("awaited_eofs", program, AWAITED_EOFS),
        Probe::register("rx_part", "air.demodulator.part", 3).labelled(["none", "start", "first", "later", "end"]),
        Probe::register("rx_1_of_256", "air.demodulator.one_of_256", 1),
        Probe::register("tx_part", "air.modulator.part", 2).labelled(["none", "start", "data", "end"]),
    ];
    own.into_iter().chain(Probe::common(program)).collect()
}
