//! The MAX66140's commands that need no SHA-1.

use super::layout::*;
use super::memory::{copy, find_counter};
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

pub const CUSTOM_READ: u8 = 0xA4;
const NO_BUFFER: u8 = 0xA3;

pub fn read(p: &mut Program) {
    command(p, "read_single", 1).set(MORE_BLOCKS, 0).goto("read");
    command(p, "read_multiple", 2).set(MORE_BLOCKS, PARAMETERS.at(1));
    p.routine("read").set(BLOCK, PARAMETERS).call("may_read").send(0);
    p.increment(MORE_BLOCKS).count_down(MORE_BLOCKS, |p| {
        p.when(any(FLAGS, OPTION_FLAG), |p| p.call("security_byte").wait(CAN_SEND).signal(SEND));
        p.set_shifted(ADDRESS, BLOCK, 3).set(COUNT, 8).count_down(COUNT, |p| p.send(ADDRESS.cell()).increment(ADDRESS));
        p.when(is(COMMAND, CUSTOM_READ), |p| {
            find_counter(p).send(ADDRESS.cell()).increment(ADDRESS).send(ADDRESS.cell())
        });
        p.increment(BLOCK)
    });
    p.goto("send_crc");
}

pub fn afi_and_dsfid(p: &mut Program) {
    let new_byte = |cell: Cell| NEW.at(cell.0 % 8);
    for (write, lock, value, lock_byte) in
        [("write_afi", "lock_afi", AFI, AFI_LOCK), ("write_dsfid", "lock_dsfid", DSFID, DSFID_LOCK)]
    {
        command(p, write, 1).set(ADDRESS, lock_byte.0).call("may_change").set(BLOCK, USER_BLOCK).call("fetch_block");
        p.set(new_byte(value), PARAMETERS).goto("write_register");
        command(p, lock, 0).set(ADDRESS, lock_byte.0).call("may_lock").set(BLOCK, CONTROL_BLOCK).call("fetch_block");
        p.set(new_byte(lock_byte), LOCKED).goto("write_register");
    }
    p.routine("write_register").call("latch_block").goto("write_anti_tearing");
}

pub fn buffer(p: &mut Program) {
    command(p, "write_buffer", 9).goto_if(below(CONTROL_BLOCK, PARAMETERS), "no_such_block");
    copy(p, BUFFER, PARAMETERS.at(1), 8).set(BUFFER_BLOCK, PARAMETERS).goto("done");

    command(p, "read_buffer", 0).goto_if(is(BUFFER_BLOCK, EMPTY), "no_buffer").send(0).send(BUFFER_BLOCK);
    p.set(POINTER, BUFFER.address()).set(COUNT, 8);
    p.routine("send_variables").count_down(COUNT, |p| p.send(POINTER.var()).increment(POINTER)).goto("send_crc");

    p.routine("no_buffer").load(NO_BUFFER).goto("conclude");
}
