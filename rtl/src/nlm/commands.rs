//! The NLM001x's commands: the datasheet's table 12.

use super::layout::*;
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// The command code within A0h.
const WRITE_BYTE: u8 = 0x90;

fn without_option<'p>(p: &'p mut Program, name: &str, parameters: u8) -> &'p mut Program {
    command(p, name, parameters).goto_if(any(FLAGS, OPTION_FLAG), "not_supported")
}

pub fn states(p: &mut Program) {
    command(p, "stay_quiet", 0).goto_if(none(FLAGS, ADDRESS_FLAG), "listen").set(STATE, QUIET);
    p.goto_if(any(FLAGS, OPTION_FLAG), "done").goto("listen");

    // Only a selected chip hears the select flag.
    command(p, "reset_to_ready", 0).when(none(FLAGS, SELECT_FLAG), |p| p.goto_if(differs(STATE, QUIET), "listen"));
    p.set(STATE, READY).goto("done");
}

pub fn read(p: &mut Program) {
    without_option(p, "read_single", 1).set(MORE_BLOCKS, 0).goto("read");
    without_option(p, "read_multiple", 2).set(MORE_BLOCKS, PARAMETERS.at(1));
    p.routine("read").set(BLOCK, PARAMETERS).call("may_read").send(0);
    p.set_shifted(ADDRESS, BLOCK, 2).increment(MORE_BLOCKS).count_down(MORE_BLOCKS, |p| {
        p.call("visible_bits")
            .store(SCRATCH)
            .set(COUNT, 4)
            .count_down(COUNT, |p| p.load(ADDRESS.cell()).and(SCRATCH).wait(CAN_SEND).signal(SEND).increment(ADDRESS));
        p.increment(BLOCK)
    });
    p.goto("send_crc");
}

pub fn write(p: &mut Program) {
    without_option(p, "write_single", 5).set(BLOCK, PARAMETERS).goto_if(below(LOCK_BLOCK, BLOCK), "no_such_block");
    p.call("may_be_code").set_shifted(ADDRESS, BLOCK, 2).set(POINTER, PARAMETERS.at(1).address()).set(COUNT, 4);
    p.goto("write_bytes");

    command(p, "write_byte", 5).goto_if(differs(PARAMETERS, WRITE_BYTE), "refused");
    p.set(BLOCK, PARAMETERS.at(1)).goto_if(below(LOCK_BLOCK, BLOCK), "refused");
    p.set_shifted(ADDRESS, BLOCK, 2).load(PARAMETERS.at(3)).and(3).or(ADDRESS).store(ADDRESS);
    p.set(POINTER, PARAMETERS.at(4).address()).set(COUNT, 1);

    p.routine("write_bytes").call("may_write");
    p.count_down(COUNT, |p| p.call("allowed_value").latch(ADDRESS.cell()).increment(ADDRESS).increment(POINTER));
    p.goto_if(at_least(BLOCK, CODE_1_BLOCK), "write_anti_tearing");
    p.goto_if(is(BLOCK, CODE_2_BLOCK), "write_anti_tearing").goto("write");

    without_option(p, "write_afi", 1).call("may_change_afi").load(PARAMETERS).latch(AFI).goto("write_anti_tearing");
    without_option(p, "lock_afi", 0).call("may_change_afi");
    p.load(SERVICE_LOCKS).and(!AFI_LOCK_BITS).latch(SERVICE_LOCKS).goto("write_anti_tearing");
}
