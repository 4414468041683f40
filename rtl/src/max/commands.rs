//! The MAX66140's commands that need no SHA-1.

use super::layout::*;
use super::memory::{copy, find_counter};
use crate::iso15693::codes::{NO_ERROR, OPTION_FLAG};
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

// The custom commands.
pub const GENERATE_SECRET: u8 = 0xA0;
pub const WRITE_BUFFER: u8 = 0xA1;
pub const READ_BUFFER: u8 = 0xA2;
pub const COPY_BUFFER: u8 = 0xA3;
pub const CUSTOM_READ: u8 = 0xA4;
pub const COMPUTE_PAGE_MAC: u8 = 0xA5;

/// The error of a command that finds the buffer empty, or meant for another block.
const NO_BUFFER: u8 = 0xA3;

pub fn read(p: &mut Program) {
    command(p, "read_single", 1);
    p.set(MORE_BLOCKS, 0);
    p.goto("read");

    command(p, "read_multiple", 2);
    p.set(MORE_BLOCKS, PARAMETERS.at(1));

    p.routine("read");
    p.set(BLOCK, PARAMETERS);
    p.call("may_read");
    p.send(NO_ERROR);
    p.increment(MORE_BLOCKS);
    p.count_down(MORE_BLOCKS, |p| send_block(p).increment(BLOCK));
    p.goto("send_crc");
}

fn send_block(p: &mut Program) -> &mut Program {
    // With the option flag, the block follows its security byte.
    p.when(any(FLAGS, OPTION_FLAG), |p| p.call("security_byte").send_accumulator());
    p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
    p.set(COUNT, BLOCK_SIZE);
    p.count_down(COUNT, |p| p.send(ADDRESS.cell()).increment(ADDRESS));

    // Custom Read Block adds the write counter.
    p.when(is(COMMAND, CUSTOM_READ), |p| {
        find_counter(p);
        p.send(ADDRESS.cell());
        p.increment(ADDRESS);
        p.send(ADDRESS.cell())
    })
}

/// AFI, DSFID and their locks are bytes of blocks, so each change is a write of its whole block.
pub fn afi_and_dsfid(p: &mut Program) {
    let new_byte = |cell: Cell| NEW.at(cell.0 % BLOCK_SIZE);
    let registers = [("write_afi", "lock_afi", AFI, AFI_LOCK), ("write_dsfid", "lock_dsfid", DSFID, DSFID_LOCK)];
    for (write, lock, value, lock_byte) in registers {
        command(p, write, 1);
        p.set(ADDRESS, lock_byte.0).call("may_change");
        p.set(BLOCK, USER_BLOCK).call("fetch_block");
        p.set(new_byte(value), PARAMETERS);
        p.goto("write_register");

        command(p, lock, 0);
        p.set(ADDRESS, lock_byte.0).call("may_lock");
        p.set(BLOCK, CONTROL_BLOCK).call("fetch_block");
        p.set(new_byte(lock_byte), LOCKED);
        p.goto("write_register");
    }
    p.routine("write_register");
    p.call("latch_block");
    p.goto("write_anti_tearing");
}

pub fn buffer(p: &mut Program) {
    command(p, "write_buffer", 1 + BLOCK_SIZE);
    p.goto_if(above(PARAMETERS, CONTROL_BLOCK), "no_such_block");
    copy(p, BUFFER, PARAMETERS.at(1), BLOCK_SIZE);
    p.set(BUFFER_BLOCK, PARAMETERS);
    p.goto("done");

    command(p, "read_buffer", 0);
    p.goto_if(is(BUFFER_BLOCK, EMPTY), "no_buffer");
    p.send(NO_ERROR);
    p.send(BUFFER_BLOCK);
    p.set(POINTER, BUFFER.address());
    p.set(COUNT, BLOCK_SIZE);

    // Ends an answer with COUNT variables from POINTER on.
    p.routine("send_variables");
    p.count_down(COUNT, |p| p.send(POINTER.var()).increment(POINTER));
    p.goto("send_crc");

    p.routine("no_buffer");
    p.load(NO_BUFFER).goto("conclude");
}
