//! The plain tag's commands on blocks, AFI and DSFID.

use super::blocks::{each_block, each_byte, take_blocks};
use super::layout::*;
use crate::iso15693::codes::{NO_ERROR, OPTION_FLAG};
use crate::iso15693::layout::*;
use crate::iso15693::{command, obey_option};
use crate::microcode::*;

/// The second parameter of a command on several blocks: their number, less one.
const BLOCKS_AFTER_FIRST: Var = PARAMETERS.at(1);

fn send_security_byte(p: &mut Program) -> &mut Program {
    p.load(LOCK_PLANE).put(PLANE);
    p.send(ADDRESS.cell())
}

pub fn read(p: &mut Program) {
    command(p, "read_single", 1);
    take_blocks(p, 0);
    p.goto("read");

    command(p, "read_multiple", 2);
    take_blocks(p, BLOCKS_AFTER_FIRST);

    // With the option flag, each block follows its security byte.
    p.routine("read");
    p.call("may_reach");
    p.send(NO_ERROR);
    each_block(p, |p| {
        p.when(any(FLAGS, OPTION_FLAG), send_security_byte);
        each_byte(p, |p| p.send(ADDRESS.cell()))
    });
    p.goto("send_crc");

    command(p, "security_status", 2);
    take_blocks(p, BLOCKS_AFTER_FIRST);
    p.call("may_reach");
    p.send(NO_ERROR);
    each_block(p, send_security_byte);
    p.goto("send_crc");
}

pub fn write_blocks(p: &mut Program) {
    // The parameters are a block's number and its bytes.
    p.routine("write_single");
    take_blocks(p, 0);
    p.load(BLOCK_SIZE).plus(1).xor(PARAMETER_COUNT);
    p.goto_if(!Test::ZERO, "listen");
    obey_option(p);
    p.call("may_reach");
    p.set(POINTER, PARAMETERS.at(1).address());
    p.goto("write_blocks");

    p.routine("write_multiple");
    take_blocks(p, BLOCKS_AFTER_FIRST);
    check_announced_length(p);
    obey_option(p);
    p.set(SLOW, 1);
    p.call("may_reach");
    // The data must have fitted in the request's buffer. That bounds the loops over its blocks and bytes.
    p.goto_if(is(END, TOO_LONG), "refused");
    p.set(POINTER, PARAMETERS.at(2).address());

    p.routine("write_blocks");
    p.call("may_write");
    each_block(p, |p| {
        each_byte(p, |p| {
            p.at_most(LONGEST_DATA.into());
            p.load(POINTER.var()).latch(ADDRESS.cell());
            p.increment(POINTER)
        })
    });
    p.goto("write");
}

/// A Write multiple blocks gets silence unless it has two parameters, and then BLOCK_SIZE x (MORE_BLOCKS + 1) bytes.
fn check_announced_length(p: &mut Program) {
    p.set(COUNT, BLOCK_SIZE);
    p.set_all(ANNOUNCED, [BLOCK_SIZE.into(), Operand::from(0)]);
    p.count_down(COUNT, |p| p.add_to(ANNOUNCED, &[MORE_BLOCKS.into(), 0.into()]));

    let sent = EXCESS;
    p.add_to(sent, &[PARAMETER_COUNT.into(), 0.into()]);
    p.add_to(sent, &wide(-2));
    p.goto_if(differs(sent, ANNOUNCED), "listen");
    p.goto_if(differs(sent.at(1), ANNOUNCED.at(1)), "listen");
}

pub fn write_registers(p: &mut Program) {
    for (routine, value, lock) in [("write_afi", AFI, AFI_LOCK), ("write_dsfid", DSFID, DSFID_LOCK)] {
        command(p, routine, 1);
        obey_option(p);
        p.set(ADDRESS, lock.0).call("may_change");
        p.load(PARAMETERS).latch(value);
        p.goto("write_anti_tearing");
    }
}

pub fn lock(p: &mut Program) {
    for (routine, lock) in [("lock_afi", AFI_LOCK), ("lock_dsfid", DSFID_LOCK)] {
        command(p, routine, 0);
        obey_option(p);
        p.set(ADDRESS, lock.0);
        p.goto("lock");
    }

    command(p, "lock_block", 1);
    obey_option(p);
    take_blocks(p, 0);
    p.call("may_reach");
    p.set(ADDRESS, BLOCK);
    p.load(LOCK_PLANE).put(PLANE);

    // Sets the lock byte at ADDRESS.
    p.routine("lock");
    p.call("may_lock");
    p.load(LOCKED).latch(ADDRESS.cell());
    p.goto("write_anti_tearing");
}
