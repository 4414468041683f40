//! The MAX66140's commands that use SHA-1: page MACs, authenticated writes and secrets.

use super::accelerator::{SHA_NEXT, SHA_RESTART, SHA_RESULT};
use super::layout::*;
use super::memory::{copy, find_counter};
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

const MAC_LENGTH: u8 = 20;

pub fn commands(p: &mut Program) {
    let challenge = PARAMETERS.at(1);
    command(p, "compute_page_mac", 6).set(SLOW, 1).set(PAGE, PARAMETERS);
    p.goto_if(below(LAST_PAGE, PAGE), "no_such_block").call("start_message");
    p.set_all(MESSAGE.at(36), challenge.bytes::<2>()).set_all(MESSAGE.at(52), challenge.at(2).bytes::<3>());
    p.load(PAGE).or(0x40).store(MESSAGE.at(40)).call("hash").call("keep_time").send(0).send(STATUS);
    p.set(POINTER, MESSAGE.address()).set(COUNT, MAC_LENGTH).goto("send_variables");

    copy_buffer(p);
    generate_secret(p);
    p.routine("write_guarded").call("keep_time").write(WRITE_ANTI_TEARING);
    p.routine("send_status").send(0).send(STATUS).goto("send_crc");
}

fn copy_buffer(p: &mut Program) {
    command(p, "copy_buffer", 1 + MAC_LENGTH).set(SLOW, 1).set(BLOCK, PARAMETERS);
    p.goto_if(below(CONTROL_BLOCK, BLOCK), "no_such_block").goto_if(differs(BLOCK, BUFFER_BLOCK), "no_buffer");
    p.call("may_copy").call("find_page").call("start_message");
    copy(p, MESSAGE.at(32), BUFFER, 8).set(MESSAGE.at(40), PAGE);
    find_counter(p).set(MESSAGE.at(52), ADDRESS.cell()).increment(ADDRESS).set(MESSAGE.at(53), ADDRESS.cell());
    p.call("hash").call("may_with_mac");

    copy(p, NEW, BUFFER, 8).set(BUFFER_BLOCK, EMPTY);
    p.when(at_least(BLOCK, USER_BLOCK), |p| p.call("latch_block").goto("write_guarded"));
    p.load(PAGE).plus(PROTECTION.0).store(ADDRESS).when(is(ADDRESS.cell(), EPROM), |p| {
        p.set_shifted(ADDRESS, BLOCK, 3);
        for byte in NEW.bytes::<8>() {
            p.load(byte).and(ADDRESS.cell()).store(byte).increment(ADDRESS);
        }
        p.call("latch_block").goto("write_guarded")
    });
    p.call("latch_block").call("keep_time").write(WRITE).goto("send_status");
}

fn generate_secret(p: &mut Program) {
    let (control, given, protection) = (PARAMETERS, PARAMETERS.at(1), MORE_BLOCKS);
    command(p, "generate_secret", 9).set(SLOW, 1).set(STATUS, 0);
    for (code, becomes) in [(0xF0, SECRET_PROTECTION.into()), (0x0F, Operand::from(EPROM)), (0xAA, LOCKED.into())] {
        p.set(protection, becomes).goto_if(is(control, code), "load_secret");
    }
    p.load(control).and(0x0F).store(SCRATCH).when(differs(SCRATCH, 0x0A), |p| {
        p.goto_if(differs(SCRATCH, 0x05), "no_such_block").set(protection, SECRET_PROTECTION)
    });
    p.top_bits(PAGE, control, 4).goto_if(below(LAST_PAGE, PAGE), "no_such_block");

    p.routine("compute_secret").call("may_compute_secret").call("start_message");
    copy(p, MESSAGE.at(40), given, 8).load(given).and(0x3F).store(MESSAGE.at(40)).call("hash");
    copy(p, NEW, MESSAGE, 8).goto("store_secret");
    copy(p.routine("load_secret").call("may_load_secret"), NEW, given, 8);
    p.routine("store_secret").set(BLOCK, SECRET_BLOCK).call("latch_block").load(protection).latch(SECRET_PROTECTION);
    p.goto("write_guarded");
}

pub fn hashing(p: &mut Program) {
    // Fills in what the three messages share, with FFh where they differ, and sets STATUS. It takes PAGE.
    p.subroutine("start_message", |p| {
        let (crc_address, blocks) = (SOURCE, RESULT);
        p.load(0xFF);
        (20..40).chain(52..55).fold(&mut *p, |p, byte| p.store(MESSAGE.at(byte)));
        p.set_all(MESSAGE, SECRET.bytes::<4>()).set_all(MESSAGE.at(48), SECRET.at(4).bytes::<4>());
        p.set_all(MESSAGE.at(41), OWN_UID.bytes::<7>());
        // The padding of 55 bytes: a one, zeros, and the length of 440 bits.
        p.set(MESSAGE.at(55), 0x80).set_all(MESSAGE.at(62), [0x01, 0xB8]).load(0);
        (56..62).fold(&mut *p, |p, byte| p.store(MESSAGE.at(byte)));

        p.store(STATUS).either(is(PAGE, LAST_PAGE), |p| p.load(2), |p| p.load(4)).store(blocks);
        p.set_shifted(COUNT, blocks, 3)
            .set_shifted(ADDRESS, PAGE, 5)
            .set(POINTER, MESSAGE.at(4).address())
            .call("fetch");
        p.set_shifted(crc_address, PAGE, 2).plus(CRCS.0).store(crc_address).set(POINTER, MESSAGE.at(4).address());
        p.count_down(blocks, |p| {
            p.call("crc_8").xor(crc_address.cell()).when(!Test::ZERO, |p| p.set(STATUS, 0xFF)).increment(crc_address)
        })
    });

    // Replaces MESSAGE by its MAC. SHA-1's words are big-endian, and the engine takes each low byte first. A turn of
    // the first loop is longer than the engine's 8 clocks.
    p.subroutine("hash", |p| {
        p.put(SHA_RESTART).set(POINTER, MESSAGE.address()).repeat(
            |p| {
                p.load(POINTER)
                    .xor(3)
                    .store(SOURCE)
                    .load(SOURCE.var())
                    .put(SHA_NEXT)
                    .increment(POINTER)
                    .xor(MESSAGE.address_after(64))
            },
            !Test::ZERO,
        );
        p.wait_at_most(ACCELERATOR_READY, 8 + 2048);
        p.set(POINTER, MESSAGE.address())
            .set(COUNT, MAC_LENGTH)
            .count_down(COUNT, |p| p.set(POINTER.var(), SHA_RESULT).put(SHA_NEXT).increment(POINTER))
    });
}
