//! The sequencer's instructions as a program holds them, before variables, labels and tables have addresses.

use super::operand::{Operand, Var};
use std::fmt;

/// What an instruction does with its operand and the accumulator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Load,
    And,
    Or,
    Xor,
    Add,
    AddWithCarry,
    Store,
}

/// When a jump is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    Always,
    Zero,
    NotZero,
    Carry,
    NoCarry,
}

/// A row of constants in the ROM.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Table(pub(super) usize);

/// One word of the ROM.
#[derive(Clone, Debug, PartialEq)]
pub enum Instruction {
    Data(Operation, Operand),
    Signal(u64),
    Test(u64),
    Wait(u64),
    Jump(Condition, String),
    /// A jump to a subroutine, whose link has just been set.
    Call(String),
    /// A jump to where this link points.
    Return(Var),
    /// Adds the low byte of a table's address to the accumulator.
    AddTable(Table),
    /// Loads the table's word that this variable points to.
    LookUp(Table, Var),
}

/// What a program tells the timing check about an instruction. The ROM holds none of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bound {
    /// It runs at most this often for one request.
    Passes(u32),
    /// It is a wait that lasts at most this many clocks.
    Clocks(u32),
}

/// What a listing calls each event and strobe. A name for several bits comes before the names of those bits.
#[derive(Clone, Copy)]
pub struct SignalNames {
    pub events: &'static [(u64, &'static str)],
    pub strobes: &'static [(u64, &'static str)],
}

/// The names of `bits`, joined as in Rust.
pub fn names_of(mut bits: u64, names: &[(u64, &str)]) -> String {
    let mut found = vec![];
    for &(mask, name) in names {
        if bits & mask == mask {
            bits &= !mask;
            found.push(name);
        }
    }
    assert!(bits == 0, "the signals {bits:#b} have no name");
    if found.is_empty() { "nothing".into() } else { found.join(" | ") }
}

impl fmt::Display for Var {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.declaration.length {
            1 => write!(f, "{}", self.declaration.name),
            _ => write!(f, "{}+{}", self.declaration.name, self.offset),
        }
    }
}

impl fmt::Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Operand::Literal(literal) => write!(f, "{literal:02X}h"),
            Operand::AddressOf(variable) => write!(f, "&{variable}"),
            Operand::Variable(variable) => write!(f, "{variable}"),
            Operand::VariableAt(pointer) => write!(f, "work[{pointer}]"),
            Operand::Cell(cell) => write!(f, "eeprom[{:02X}h]", cell.0),
            Operand::CellAt(pointer) => write!(f, "eeprom[{pointer}]"),
            Operand::Port(port) => write!(f, "port[{}]", port.name),
        }
    }
}
