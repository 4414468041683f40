//! The fields of an instruction word, which the assembler writes and `common::sequencer` reads.

// Bits 15 to 12: the operation.
pub const OPERATION_SHIFT: u64 = 12;
pub const LOAD: u64 = 0;
pub const AND: u64 = 1;
pub const OR: u64 = 2;
pub const XOR: u64 = 3;
pub const ADD: u64 = 4;
pub const STORE: u64 = 5;
/// Its strobes are bits 7 to 0.
pub const SIGNAL: u64 = 6;
/// Its events are bits 8 to 0.
pub const TEST: u64 = 7;
pub const STROBES: u64 = 0xFF;
pub const EVENTS: u64 = 0x1FF;
/// The jump that has no condition, and so is never taken.
pub const LOOK_UP: u64 = JUMP >> OPERATION_SHIFT;

// A jump has these in place of an operation. It is taken if a flag that it names is set, or with NEGATE if none is.
pub const JUMP: u64 = 1 << 15;
pub const NEGATE: u64 = 1 << 14;
pub const ON_CARRY: u64 = 1 << 13;
pub const ON_ZERO: u64 = 1 << 12;
/// A jump's target is bits 10 to 0.
pub const TARGET_BITS: u32 = 11;

/// Bits 7 to 0 name the variable that holds the address, or the low bits of the target.
pub const INDIRECT: u64 = 1 << 11;
/// ADD takes the carry in, and TEST waits.
pub const VARIANT: u64 = 1 << 10;

// Bits 9 and 8: where the operand is.
pub const SOURCE_SHIFT: u64 = 8;
pub const SOURCES: u64 = 0b11;
pub const LITERAL: u64 = 0;
pub const WORK_RAM: u64 = 1;
pub const EEPROM: u64 = 2;
pub const PORT: u64 = 3;

/// The clocks that an instruction takes, and an indirect one.
pub const CLOCKS: u32 = 2;
pub const INDIRECT_CLOCKS: u32 = 3;
