//! The loops that several parts of the supervisor's microprogram share.

use super::layout::*;
use super::ports::*;
use crate::microcode::{Program, Var, event, is};

/// Takes 2,048 clocks, or 75 us.
pub fn delay(p: &mut Program) -> &mut Program {
    p.set(COUNT, 0);
    p.count_down(COUNT, |p| p)
}

/// Runs `body` with the bridge at each byte of the memory.
pub fn each_byte(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.signal(REWIND);
    p.repeat(|p| body(p).signal(ADVANCE), !event(AT_END))
}

/// Runs `body` with each of `bytes` in BYTE. They are a table in the ROM.
pub fn each_constant<'p>(
    p: &'p mut Program,
    bytes: &[u8],
    body: impl FnOnce(&mut Program) -> &mut Program,
) -> &'p mut Program {
    let table = p.table(bytes.iter().copied());
    p.set(POINTER, 0);
    let turn = |p: &mut Program| {
        p.look_up(table, POINTER).store(BYTE);
        body(p).increment(POINTER);
    };
    p.repeat_until(turn, is(POINTER, bytes.len() as u8))
}

/// Runs `body` with each of `count` variables from `first` on in BYTE.
pub fn each_variable(
    p: &mut Program,
    first: Var,
    count: u8,
    body: impl FnOnce(&mut Program) -> &mut Program,
) -> &mut Program {
    p.set(POINTER, first.address());
    let turn = |p: &mut Program| {
        p.set(BYTE, POINTER.var());
        body(p).increment(POINTER);
    };
    p.repeat_until(turn, is(POINTER, first.address_after(count)))
}

/// Passes the four bytes of the CRC, in BYTE, to a subroutine that adds each to the CRC in the usual way.
pub fn append_crc<'p>(p: &'p mut Program, subroutine: &'static str) -> &'p mut Program {
    // They are all read first, as adding them would change those still to come.
    for byte in 0..CRC_LENGTH {
        p.wait(IDLE);
        p.load(CRC_LOWEST).put(CRC_ADD);
        p.xor(0xFF).store(CRC.at(byte));
    }
    each_variable(p, CRC, CRC_LENGTH, |p| p.call(subroutine))
}
