//! The plain tag's commands on blocks, AFI and DSFID.

use super::layout::*;
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// Runs `body` with ADDRESS at each of the command's blocks in turn.
pub fn each_block(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.set(ADDRESS, BLOCK).load(MORE_BLOCKS).plus(1).store(COUNT).count_down(COUNT, |p| body(p).increment(ADDRESS))
}

/// Runs `body` with the plane of each of a block's bytes in reach.
fn each_byte(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.set(BYTE, 0).repeat(|p| body(p.load(BYTE).put(PLANE)).increment(BYTE).xor(BLOCK_SIZE), !Test::ZERO)
}

/// Takes the first block from the request, and leaves the block size in the accumulator.
fn blocks(p: &mut Program, more: impl Into<Operand>) -> &mut Program {
    p.set(BLOCK, PARAMETERS).set(MORE_BLOCKS, more).load(LAST_BYTE).and(7).plus(1).store(BLOCK_SIZE)
}

fn send_security_byte(p: &mut Program) -> &mut Program {
    p.load(LOCK_PLANE).put(PLANE).send(ADDRESS.cell())
}

/// With the option flag, a write or a lock is answered after the next lone end of frame.
fn obey_option(p: &mut Program) -> &mut Program {
    p.load(FLAGS).and(OPTION_FLAG).store(AFTER_EOF)
}

pub fn read(p: &mut Program) {
    blocks(command(p, "read_single", 1), 0).goto("read");
    blocks(command(p, "read_multiple", 2), PARAMETERS.at(1));
    each_block(p.routine("read").call("may_reach").send(0), |p| {
        each_byte(p.when(any(FLAGS, OPTION_FLAG), send_security_byte), |p| p.send(ADDRESS.cell()))
    });
    p.goto("send_crc");

    blocks(command(p, "security_status", 2), PARAMETERS.at(1)).call("may_reach").send(0);
    each_block(p, send_security_byte).goto("send_crc");
}

pub fn write(p: &mut Program) {
    blocks(p.routine("write_single"), 0).plus(1).xor(PARAMETER_COUNT).goto_if(!Test::ZERO, "listen");
    obey_option(p).call("may_reach").set(POINTER, PARAMETERS.at(1).address()).goto("write_blocks");

    // The request's length is PARAMETER_COUNT + EXCESS, and must be 2 + BLOCK_SIZE x (MORE_BLOCKS + 1).
    blocks(p.routine("write_multiple"), PARAMETERS.at(1))
        .store(COUNT)
        .set_all(ANNOUNCED, [BLOCK_SIZE.into(), Operand::from(0)]);
    p.count_down(COUNT, |p| p.add_to(ANNOUNCED, &[MORE_BLOCKS.into(), 0.into()]));
    p.add_to(EXCESS, &[PARAMETER_COUNT.into(), 0.into()]).add_to(EXCESS, &[0xFE.into(), 0xFF.into()]);
    p.goto_if(differs(EXCESS, ANNOUNCED), "listen").goto_if(differs(EXCESS.at(1), ANNOUNCED.at(1)), "listen");
    obey_option(p).set(SLOW, 1).call("may_reach").goto_if(is(END, TOO_LONG), "refused");
    p.set(POINTER, PARAMETERS.at(2).address());

    each_block(p.routine("write_blocks").call("may_write"), |p| {
        each_byte(p, |p| p.load(POINTER.var()).latch(ADDRESS.cell()).increment(POINTER))
    });
    p.goto("write");

    for (routine, value, lock) in [("write_afi", AFI, AFI_LOCK), ("write_dsfid", DSFID, DSFID_LOCK)] {
        obey_option(command(p, routine, 1)).set(ADDRESS, lock.0).call("may_change");
        p.load(PARAMETERS).latch(value).goto("write_anti_tearing");
    }
    for (routine, lock) in [("lock_afi", AFI_LOCK), ("lock_dsfid", DSFID_LOCK)] {
        obey_option(command(p, routine, 0)).set(ADDRESS, lock.0).goto("lock");
    }
    blocks(obey_option(command(p, "lock_block", 1)), 0)
        .call("may_reach")
        .set(ADDRESS, BLOCK)
        .load(LOCK_PLANE)
        .put(PLANE);
    p.routine("lock").call("may_lock").load(1).latch(ADDRESS.cell()).goto("write_anti_tearing");
}
