//! The ACTIVE state: the error table, and the commands that read and write blocks.

use super::frames::command;
use super::guard::may_read;
use super::layout::*;
use crate::microcode::*;

pub const RD4B: u8 = 0x30;
pub const RD2B: u8 = 0x31;
const HLTA: u8 = 0x50;
const CPTWR: u8 = 0xA0;
const WR2B: u8 = 0xA1;
const WR1B: u8 = 0xA2;
const SPWD: u8 = 0xB1;
const ACS: u8 = 0xB2;
const DCR16: u8 = 0xD0;

pub fn dispatch(p: &mut Program, variant: Variant) {
    p.routine("active").goto_if(event(DAMAGED), "nack1").goto_if(differs(BITS, 0), "fall_back");
    p.goto_if(is(STATE, CPTWR_DATA), "cptwr_data").set(BLOCK, REQUEST.at(1));
    let mut commands =
        vec![(WR2B, "wr2b"), (WR1B, "wr1b"), (CPTWR, "cptwr"), (RD4B, "read"), (RD2B, "read"), (HLTA, "hlta")];
    if variant == Variant::Move {
        commands.extend([(SPWD, "spwd"), (ACS, "acs"), (DCR16, "dcr16")]);
    }
    p.switch(REQUEST, &commands).goto("fall_back");

    command(p, "hlta", 4).goto_if(at_least(BLOCK, variant.blocks()), "nack0").set(STATE, HALT).goto("listen");
}

pub fn read(p: &mut Program, variant: Variant) {
    may_read(command(p, "read", 4), variant).set(STATE, ACTIVE);
    p.either(is(REQUEST, RD4B), |p| p.load(16), |p| p.load(8)).store(COUNT);
    let wrap_at = SCRATCH;
    p.set(wrap_at, block(UPPER_BLOCKS).0);
    if variant == Variant::Move {
        p.when(at_least(BLOCK, UPPER_BLOCKS), |p| p.set(wrap_at, block(variant.blocks()).0));
    }
    p.set_shifted(ADDRESS, BLOCK, 2).count_down(COUNT, |p| {
        p.send(ADDRESS.cell()).increment(ADDRESS).xor(wrap_at).when(Test::ZERO, |p| p.store(ADDRESS))
    });
    p.goto("send_crc");
}

pub fn write(p: &mut Program, variant: Variant) {
    // A pair that starts at 24h fails on block 25h, which is never writable.
    command(p, "wr2b", 12).goto_if(any(BLOCK, 1), "nack0").goto_if(below(BLOCK, 4), "nack0");
    p.increment(BLOCK).call("may_write").set(BLOCK, REQUEST.at(1)).call("may_write");
    p.set(COUNT, 8).goto("write");

    p.routine("cptwr").goto_if(is(LENGTH, 20), "cptwr_whole");
    command(p, "cptwr_first", 4).call("may_cptwr").set(STATE, CPTWR_DATA).goto("ack");
    command(p, "cptwr_data", 18).set(STATE, ACTIVE);
    for byte in (0..4).rev() {
        p.set(DATA.at(byte), REQUEST.at(byte));
    }
    p.goto("write_block");
    command(p, "cptwr_whole", 20).call("may_cptwr").goto("write_block");

    command(p, "wr1b", 8).call("may_write");
    p.routine("write_block").set(COUNT, 4);
    let mut set_only = vec![(STATIC_LOCK_BLOCK, "write_set_only"), (OTP_BLOCK, "write_set_only")];
    if variant == Variant::Move {
        set_only.push((DYNAMIC_LOCK_BLOCK, "write_set_only"));
    }
    p.switch(BLOCK, &set_only);

    p.routine("write").call("latch_data");
    if variant == Variant::Move {
        p.when(any(IN_FORCE, COUNTER_ON), |p| {
            p.switch(BLOCK, &[(COUNTER_BLOCK, "write_anti_tearing"), (COUNTER_BLOCK + 1, "write_anti_tearing")])
        });
    }
    p.write(WRITE).goto("ack");

    p.routine("write_set_only").call("drop_frozen_bits").set_shifted(ADDRESS, BLOCK, 2);
    for byte in 0..4 {
        p.load(DATA.at(byte)).or(ADDRESS.cell()).latch(ADDRESS.cell()).increment(ADDRESS);
    }
    p.routine("write_anti_tearing").write(WRITE_ANTI_TEARING).goto("ack");

    p.subroutine("latch_data", |p| {
        p.set_shifted(ADDRESS, BLOCK, 2).set(POINTER, DATA.address());
        p.count_down(COUNT, |p| p.load(POINTER.var()).latch(ADDRESS.cell()).increment(ADDRESS).increment(POINTER))
    });
}
