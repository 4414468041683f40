//! The parts from which a guard is built: lock bits, and the block-locking bits that freeze them.
//!
//! A write is judged by the bits as they stood before it. A frozen bit stays as it is, and the write is still acknowledged.

use super::layout::*;
use crate::microcode::*;

/// A block-locking bit, and the bits that it freezes in the four bytes of its own page.
pub struct Freeze {
    pub bit: u8,
    pub frozen: [u8; 4],
}

/// The three block-locking bits in LOCK0.
pub const STATIC_BLOCK_LOCKS: u8 = 0x07;
pub const STATIC_FREEZES: [Freeze; 3] = [
    Freeze { bit: 0x01, frozen: [0, 0, 0x08, 0x00] }, // page 03h
    Freeze { bit: 0x02, frozen: [0, 0, 0xF0, 0x03] }, // 04h-09h
    Freeze { bit: 0x04, frozen: [0, 0, 0x00, 0xFC] }, // 0Ah-0Fh
];

/// Refuses a write to PAGE, which is below 10h, if it holds the UID or is locked. The plane must be the first.
pub fn refuse_if_statically_locked(p: &mut Program) -> &mut Program {
    p.goto_if(below(PAGE, STATIC_LOCK_PAGE), "nak0");
    // From 03h on, a page's number is that of its bit in the two lock bytes.
    p.when(differs(PAGE, STATIC_LOCK_PAGE), |p| {
        p.set(ADDRESS, LOCK0.0);
        refuse_if_locked(p, PAGE, 2)
    })
}

/// Refuses a write if the lock bit numbered `bit` is set. There are `length` lock bytes, from ADDRESS on.
pub fn refuse_if_locked(p: &mut Program, bit: Var, length: u8) -> &mut Program {
    for byte in 1..length {
        p.when(at_least(bit, 8 * byte), |p| p.increment(ADDRESS));
    }
    let masks = p.table((0..8).map(|place| 1 << place));
    p.load(bit).and(7).translate(masks);
    p.and(ADDRESS.cell()).goto_if(!Test::ZERO, "nak0")
}

/// Clears BCC1 and the frozen static lock bits in DATA, for a write to page 02h. The plane must be the first.
pub fn drop_frozen_static_bits(p: &mut Program) -> &mut Program {
    drop_bits(p, [0xFF, 0, 0, 0]);
    drop_frozen_bits(p, LOCK0, &STATIC_FREEZES)
}

/// Clears those bits of DATA that the block-locking bits in `block_locks` freeze.
pub fn drop_frozen_bits<'p>(
    p: &'p mut Program,
    block_locks: impl Into<Operand>,
    freezes: &[Freeze],
) -> &'p mut Program {
    let block_locks = block_locks.into();
    for freeze in freezes {
        p.when(any(block_locks, freeze.bit), |p| drop_bits(p, freeze.frozen));
    }
    p
}

/// Clears `bits` in the four bytes of DATA, so that the write does not set them.
pub fn drop_bits(p: &mut Program, bits: [u8; 4]) -> &mut Program {
    for (byte, bits) in (0..).zip(bits) {
        match bits {
            0x00 => continue,
            0xFF => p.set(DATA.at(byte), 0),
            _ => p.load(DATA.at(byte)).and(!bits).store(DATA.at(byte)),
        };
    }
    p
}
