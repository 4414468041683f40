//! The commands on blocks, and the SLIX2's counter and page protection.

use super::layout::*;
use super::requests::{Chips, set_flag};
use crate::iso15693::codes::{NO_ERROR, OPTION_FLAG};
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// The four bytes of a Write single block.
const DATA: Var = PARAMETERS.at(1);

/// Takes the first block from the request, and `more` as the number after it.
fn take_blocks(p: &mut Program, more: impl Into<Operand>) -> &mut Program {
    p.set(BLOCK, PARAMETERS);
    p.set(MORE_BLOCKS, more);
    p.call("find_blocks")
}

/// Points ADDRESS at the security byte of BLOCK.
pub fn seek_lock(p: &mut Program) -> &mut Program {
    p.load(BLOCK).plus(BLOCK_LOCKS.0).store(ADDRESS)
}

/// Selects the plane of BLOCK, and points ADDRESS at its first byte.
fn seek(p: &mut Program) -> &mut Program {
    p.set_shifted(ADDRESS, BLOCK, BLOCK_SIZE.ilog2() as u8);
    p.load(0).plus_with_carry(0).put(PLANE)
}

/// Runs `body` with BLOCK at each of the command's blocks in turn.
fn each_block(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.repeat(|p| body(p).increment(BLOCK), at_least(FINAL_BLOCK, BLOCK))
}

pub fn read(p: &mut Program) {
    command(p, "read_single", 1);
    take_blocks(p, 0);
    p.goto("read");

    command(p, "read_multiple", 2);
    take_blocks(p, PARAMETERS.at(1));

    p.routine("read");
    p.call("may_read");
    p.load(FLAGS).and(OPTION_FLAG).store(WITH_SECURITY);
    p.send(NO_ERROR);

    p.routine("send_blocks");
    each_block(p, |p| {
        p.when(differs(WITH_SECURITY, 0), |p| seek_lock(p).send(ADDRESS.cell()));
        seek(p).set(COUNT, BLOCK_SIZE);
        p.count_down(COUNT, |p| p.send(ADDRESS.cell()).increment(ADDRESS));
        p.load(SYSTEM_PLANE).put(PLANE)
    });
    p.goto("send_crc");

    command(p, "security_status", 2);
    take_blocks(p, PARAMETERS.at(1));
    p.send(NO_ERROR);
    each_block(p, |p| seek_lock(p).send(ADDRESS.cell()));
    p.goto("send_crc");
}

pub fn write(p: &mut Program) {
    Chips::All.write_command(p, "lock_block", 1);
    take_blocks(p, 0).call("may_write");
    p.goto_if(is(BLOCK, COUNTER_BLOCK), "fail");
    set_flag(seek_lock(p), ADDRESS.cell());

    Chips::All.write_command(p, "write_single", 1 + BLOCK_SIZE);
    take_blocks(p, 0).call("may_write");
    p.goto_if(is(BLOCK, COUNTER_BLOCK), "write_counter");
    seek(p).call("latch_data");
    p.goto("write");

    // One value adds one to the count, and any other is stored.
    p.routine("write_counter");
    p.load(DATA).xor(1).or(DATA.at(1)).or(DATA.at(2)).or(DATA.at(3));
    p.when(Test::ZERO, |p| {
        p.call("may_count");
        p.set_all(DATA, COUNTER.bytes::<2>());
        p.add_to(DATA, &wide(1));
        p.goto_if(Test::CARRY, "fail");
        p.load(DATA).latch(COUNTER);
        p.load(DATA.at(1)).latch(COUNTER.at(1));
        p.goto("write_anti_tearing")
    });
    p.call("may_preset");
    p.set(ADDRESS, COUNTER.0).call("latch_data");
    p.goto("write_anti_tearing");

    // Latches the four bytes after the request's first parameter, from ADDRESS on.
    p.subroutine("latch_data", |p| {
        (0..BLOCK_SIZE).fold(p, |p, byte| p.load(DATA.at(byte)).latch(ADDRESS.cell()).increment(ADDRESS))
    });
}

pub fn protect(p: &mut Program) {
    let (pointer, conditions) = (PARAMETERS, PARAMETERS.at(1));
    Chips::Slix2.write_command(p, "protect_page", 2);
    p.call("may_protect");
    p.goto_if(at_least(pointer, COUNTER_BLOCK), "fail");
    p.load(pointer).latch(PROTECTION_POINTER);
    p.load(conditions).latch(PROTECTION_CONDITIONS);
    p.goto("write_anti_tearing");

    Chips::Slix2.write_command(p, "lock_page_protection", 1);
    p.call("may_protect");
    p.goto_if(differs(pointer, PROTECTION_POINTER), "fail");
    set_flag(p, PROTECTION_LOCKED);

    Chips::Slix2.write_command(p, "protect_with_64_bits", 0);
    p.set(NEEDED, READ_PASSWORD | WRITE_PASSWORD).call("need");
    set_flag(p, PROTECTION_64_BIT);
}
