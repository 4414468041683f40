//! The MAX66140's commands that use SHA-1: page MACs, authenticated writes and secrets. All of them are slow.

use super::layout::*;
use super::memory::{copy, find_counter};
use super::message::{BUFFER_FIELD, CHALLENGE_END, CHALLENGE_START, COUNTER_FIELD, PAGE_FIELD};
use crate::iso15693::codes::NO_ERROR;
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// The message of a page's MAC has this bit beside the page's number. That of a secret has neither high bit there.
const PAGE_MAC_MARK: u8 = 0x40;
const PARTIAL_SECRET_BITS: u8 = 0x3F;

// The control byte of Generate Secret, to load a secret.
const LOAD: u8 = 0xF0;
const LOAD_AND_PROTECT: u8 = 0x0F;
const LOAD_AND_LOCK: u8 = 0xAA;
// Its low nibble, to compute a secret from the page in its high nibble.
const COMPUTE: u8 = 0x05;
const COMPUTE_AND_LOCK: u8 = 0x0A;

pub fn commands(p: &mut Program) {
    compute_page_mac(p);
    copy_buffer(p);
    generate_secret(p);

    p.routine("write_guarded");
    p.call("keep_time");
    p.write(WRITE_ANTI_TEARING);

    p.routine("send_status");
    p.send(NO_ERROR);
    p.send(STATUS);
    p.goto("send_crc");
}

/// The parameters are a page and a challenge of five bytes.
fn compute_page_mac(p: &mut Program) {
    let challenge = PARAMETERS.at(1);
    command(p, "compute_page_mac", 6);
    p.set(SLOW, 1);
    p.set(PAGE, PARAMETERS);
    p.goto_if(above(PAGE, LAST_PAGE), "no_such_block");

    p.call("start_message");
    p.set_all(CHALLENGE_START, challenge.bytes::<2>());
    p.set_all(CHALLENGE_END, challenge.at(2).bytes::<3>());
    p.load(PAGE).or(PAGE_MAC_MARK).store(PAGE_FIELD);
    p.call("hash");

    p.call("keep_time");
    p.send(NO_ERROR);
    p.send(STATUS);
    p.set(POINTER, MESSAGE.address());
    p.set(COUNT, MAC_LENGTH);
    p.goto("send_variables");
}

/// The parameters are a block and a MAC.
fn copy_buffer(p: &mut Program) {
    command(p, "copy_buffer", 1 + MAC_LENGTH);
    p.set(SLOW, 1);
    p.set(BLOCK, PARAMETERS);
    p.goto_if(above(BLOCK, CONTROL_BLOCK), "no_such_block");
    p.goto_if(differs(BLOCK, BUFFER_BLOCK), "no_buffer");
    p.call("may_copy");

    // The MAC signs the page as it stands, the buffer, and the block's write counter.
    p.call("find_page");
    p.call("start_message");
    copy(p, BUFFER_FIELD, BUFFER, BLOCK_SIZE);
    p.set(PAGE_FIELD, PAGE);
    find_counter(p);
    p.set(COUNTER_FIELD, ADDRESS.cell());
    p.increment(ADDRESS);
    p.set(COUNTER_FIELD.at(1), ADDRESS.cell());
    p.call("hash");
    p.call("may_with_mac");

    // The copy uses the buffer up.
    copy(p, NEW, BUFFER, BLOCK_SIZE);
    p.set(BUFFER_BLOCK, EMPTY);

    // The blocks of the last page have anti-tearing.
    p.when(at_least(BLOCK, USER_BLOCK), |p| p.call("latch_block").goto("write_guarded"));

    // So has a page in EPROM mode, whose bits can only be cleared.
    p.load(PAGE).plus(PROTECTION.0).store(ADDRESS);
    p.when(is(ADDRESS.cell(), EPROM), |p| {
        p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
        for byte in (0..BLOCK_SIZE).map(|offset| NEW.at(offset)) {
            p.load(byte).and(ADDRESS.cell()).store(byte);
            p.increment(ADDRESS);
        }
        p.call("latch_block");
        p.goto("write_guarded")
    });

    p.call("latch_block");
    p.call("keep_time");
    p.write(WRITE);
    p.goto("send_status");
}

/// The parameters are a control byte, and a secret or a partial one.
fn generate_secret(p: &mut Program) {
    let (control, given) = (PARAMETERS, PARAMETERS.at(1));
    command(p, "generate_secret", 1 + BLOCK_SIZE);
    p.set(SLOW, 1);
    p.set(STATUS, INTACT);

    let loads =
        [(LOAD, SECRET_PROTECTION.into()), (LOAD_AND_PROTECT, Operand::from(EPROM)), (LOAD_AND_LOCK, LOCKED.into())];
    for (code, protection) in loads {
        p.set(NEW_PROTECTION, protection);
        p.goto_if(is(control, code), "load_secret");
    }

    // NEW_PROTECTION is now LOCKED, which is right for COMPUTE_AND_LOCK.
    let function = SCRATCH;
    p.load(control).and(0x0F).store(function);
    p.when(differs(function, COMPUTE_AND_LOCK), |p| {
        p.goto_if(differs(function, COMPUTE), "no_such_block");
        p.set(NEW_PROTECTION, SECRET_PROTECTION)
    });
    p.top_bits(PAGE, control, 4);
    p.goto_if(above(PAGE, LAST_PAGE), "no_such_block");

    // The new secret is the start of the MAC of the page and the partial secret.
    p.routine("compute_secret");
    p.call("may_compute_secret");
    p.call("start_message");
    copy(p, PAGE_FIELD, given, BLOCK_SIZE);
    p.load(given).and(PARTIAL_SECRET_BITS).store(PAGE_FIELD);
    p.call("hash");
    copy(p, NEW, MESSAGE, BLOCK_SIZE);
    p.goto("store_secret");

    p.routine("load_secret");
    p.call("may_load_secret");
    copy(p, NEW, given, BLOCK_SIZE);

    p.routine("store_secret");
    p.set(BLOCK, SECRET_BLOCK).call("latch_block");
    p.load(NEW_PROTECTION).latch(SECRET_PROTECTION);
    p.goto("write_guarded");
}
