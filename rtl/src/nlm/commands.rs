//! The NLM001x's commands: the datasheet's table 12.

use super::layout::*;
use crate::iso15693::codes::*;
use crate::iso15693::command;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// The one custom command, and the code within it for Write byte.
pub const CUSTOM: u8 = 0xA0;
const WRITE_BYTE: u8 = 0x90;

/// Starts the routine for a command that does not support the option flag.
fn without_option<'p>(p: &'p mut Program, name: &str, parameters: u8) -> &'p mut Program {
    command(p, name, parameters);
    p.goto_if(any(FLAGS, OPTION_FLAG), "not_supported")
}

pub fn states(p: &mut Program) {
    // Stay quiet is always addressed. With the option flag it is answered.
    command(p, "stay_quiet", 0);
    p.goto_if(none(FLAGS, ADDRESS_FLAG), "listen");
    p.set(STATE, QUIET);
    p.goto_if(any(FLAGS, OPTION_FLAG), "done");
    p.goto("listen");

    // Reset to ready is for a quiet chip, or with the select flag for the selected one, which alone has come this far.
    command(p, "reset_to_ready", 0);
    p.when(none(FLAGS, SELECT_FLAG), |p| p.goto_if(differs(STATE, QUIET), "listen"));
    p.set(STATE, READY);
    p.goto("done");
}

pub fn read(p: &mut Program) {
    without_option(p, "read_single", 1);
    p.set(MORE_BLOCKS, 0);
    p.goto("read");

    without_option(p, "read_multiple", 2);
    p.set(MORE_BLOCKS, PARAMETERS.at(1));

    p.routine("read");
    p.set(BLOCK, PARAMETERS);
    p.call("may_read");
    p.send(NO_ERROR);
    p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
    p.increment(MORE_BLOCKS);
    p.count_down(MORE_BLOCKS, |p| {
        let visible = SCRATCH;
        p.call("visible_bits").store(visible);
        p.set(COUNT, BLOCK_SIZE);
        p.count_down(COUNT, |p| {
            p.load(ADDRESS.cell()).and(visible).send_accumulator();
            p.increment(ADDRESS)
        });
        p.increment(BLOCK)
    });
    p.goto("send_crc");
}

pub fn write(p: &mut Program) {
    without_option(p, "write_single", 1 + BLOCK_SIZE);
    p.set(BLOCK, PARAMETERS);
    p.goto_if(above(BLOCK, LOCK_BLOCK), "no_such_block");
    p.call("may_be_code");
    p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
    p.set(POINTER, PARAMETERS.at(1).address());
    p.set(COUNT, BLOCK_SIZE);
    p.goto("write_bytes");

    let (code, block, byte, data) = (PARAMETERS, PARAMETERS.at(1), PARAMETERS.at(3), PARAMETERS.at(4));
    command(p, "write_byte", 5);
    p.goto_if(differs(code, WRITE_BYTE), "refused");
    p.set(BLOCK, block);
    p.goto_if(above(BLOCK, LOCK_BLOCK), "refused");
    p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
    p.load(byte).and(BLOCK_SIZE - 1).or(ADDRESS).store(ADDRESS);
    p.set(POINTER, data.address());
    p.set(COUNT, 1);

    // Writes COUNT bytes of BLOCK, from POINTER to ADDRESS.
    p.routine("write_bytes");
    p.call("may_write");
    p.count_down(COUNT, |p| {
        p.call("allowed_value").latch(ADDRESS.cell());
        p.increment(ADDRESS);
        p.increment(POINTER)
    });
    // The access codes and the service area have anti-tearing.
    p.goto_if(at_least(BLOCK, CODE_1_BLOCK), "write_anti_tearing");
    p.goto_if(is(BLOCK, CODE_2_BLOCK), "write_anti_tearing");
    p.goto("write");
}

pub fn afi(p: &mut Program) {
    without_option(p, "write_afi", 1);
    p.call("may_change_afi");
    p.load(PARAMETERS).latch(AFI);
    p.goto("write_anti_tearing");

    without_option(p, "lock_afi", 0);
    p.call("may_change_afi");
    p.load(SERVICE_LOCKS).and(!AFI_LOCK_BITS).latch(SERVICE_LOCKS);
    p.goto("write_anti_tearing");
}
