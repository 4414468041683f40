//! The supervisor's microprogram. `docs/board-protocol.md` specifies its messages and its records.

mod commands;
mod flash;
mod messages;
mod ports;
mod storage;

use crate::microcode::{Assembled, Program, Table, Test, differs, event, is, none};
use ports::*;

/// What a design says about itself, to the host and in its records.
pub struct Identity {
    pub chip: u8,
    pub board: u8,
    /// The carrier periods by which the core answers early.
    pub front_end_delay: u8,
    /// The CRC-32 of the memory that it was built with.
    pub origin: u32,
    /// The bytes of that memory.
    pub size: usize,
}

pub fn program(identity: &Identity) -> Assembled {
    let mut p = Program::with_names(NAMES);
    flash::wake(p.routine("power_up").load(0).put(CONTROL)).call("restore");
    // Saving and the host take turns, so that neither a busy reader nor a noisy line can shut the other out.
    p.routine("idle").when(event(CHANGED), |p| p.set(UNSAVED, 1));
    p.when(none(MODE, TESTING), |p| p.goto_if(differs(UNSAVED, 0), "save"));
    p.routine("serve").goto_if(event(BYTE_ARRIVED), "receive");
    p.when(is(UNSAVED, 0), |p| p.wait(BYTE_ARRIVED | CHANGED)).goto("idle");

    messages::receive(&mut p);
    messages::reply(&mut p);
    commands::commands(&mut p, identity);
    storage::storage(&mut p, identity);
    flash::subroutines(&mut p);

    // Copies the core's memory. It returns zero if no write touched that meanwhile.
    p.subroutine("snapshot", |p| {
        p.when(event(CHANGED), |p| p.set(UNSAVED, 1)).signal(FORGET_CHANGE);
        each_byte(p, |p| p.goto_if(event(CHANGED), "snapshot_over").signal(FETCH).wait(IDLE));
        p.routine("snapshot_over").load(0).when(event(CHANGED), |p| p.load(1))
    });
    // Gives the core the copy. It is held in reset meanwhile, so no reader sees a part of it. That takes the tag off
    // the air as a gap in the field would. The delay before the first byte lets a running write come to its end.
    p.subroutine("install", |p| {
        p.load(MODE).and(!RELEASE_CORE).put(CONTROL).set(COUNT, 0).count_down(COUNT, |p| p);
        each_byte(p, |p| p.signal(STORE).wait(IDLE)).signal(FORGET_CHANGE).load(MODE).put(CONTROL)
    });
    p.assemble()
}

/// Runs `body` with the bridge at each byte of the memory.
fn each_byte(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.signal(REWIND).repeat(|p| body(p).signal(ADVANCE), !event(AT_END))
}

/// Runs `body` with each of the first `count` entries of `table` in the accumulator.
fn each_entry(
    p: &mut Program,
    table: Table,
    count: u8,
    body: impl FnOnce(&mut Program) -> &mut Program,
) -> &mut Program {
    p.set(POINTER, 0).repeat(|p| body(p.look_up(table, POINTER)).increment(POINTER), differs(POINTER, count))
}

/// Passes the four bytes of the CRC, in BYTE, to a subroutine that adds each to the CRC in the usual way.
fn append_crc<'p>(p: &'p mut Program, subroutine: &'static str) -> &'p mut Program {
    // They are all read first, as adding them would change those still to come.
    for byte in 0..4 {
        p.wait(IDLE).set(CANDIDATE.at(byte), CRC_LOWEST).put(CRC_ADD);
    }
    p.set(POINTER, CANDIDATE.address());
    p.repeat(
        |p| {
            p.load(POINTER.var())
                .xor(0xFF)
                .store(BYTE)
                .call(subroutine)
                .increment(POINTER)
                .xor(CANDIDATE.address_after(4))
        },
        !Test::ZERO,
    )
}
