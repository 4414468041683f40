//! Where an instruction finds its byte.

/// A byte of the work RAM.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Var(pub u8);

/// A byte of the EEPROM.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell(pub u8);

/// A byte that another block shows or takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Port(pub u8);

/// In the order of the instruction's source field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Source {
    Literal,
    Work,
    Eeprom,
    Port,
}

/// A number, a [`Var`], a [`Cell`], a [`Port`], or what a variable points to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operand {
    pub(super) source: Source,
    pub(super) indirect: bool,
    pub(super) low: u8,
}

impl Var {
    /// The variable `offset` bytes on.
    pub const fn at(self, offset: u8) -> Var {
        Var(self.0 + offset)
    }

    /// `N` variables from this one on.
    pub fn bytes<const N: usize>(self) -> [Operand; N] {
        std::array::from_fn(|offset| self.at(offset as u8).into())
    }

    /// The variable whose address this one holds.
    pub fn var(self) -> Operand {
        Operand { source: Source::Work, indirect: true, low: self.0 }
    }

    /// The EEPROM byte whose address this variable holds.
    pub fn cell(self) -> Operand {
        Operand { source: Source::Eeprom, indirect: true, low: self.0 }
    }
}

impl Cell {
    /// The byte `offset` further on.
    pub const fn at(self, offset: u8) -> Cell {
        Cell(self.0 + offset)
    }

    /// `N` bytes from this one on.
    pub fn bytes<const N: usize>(self) -> [Operand; N] {
        std::array::from_fn(|offset| self.at(offset as u8).into())
    }
}

impl From<u8> for Operand {
    fn from(low: u8) -> Operand {
        Operand { source: Source::Literal, indirect: false, low }
    }
}

impl From<Var> for Operand {
    fn from(Var(low): Var) -> Operand {
        Operand { source: Source::Work, indirect: false, low }
    }
}

impl From<Cell> for Operand {
    fn from(Cell(low): Cell) -> Operand {
        Operand { source: Source::Eeprom, indirect: false, low }
    }
}

impl From<Port> for Operand {
    fn from(Port(low): Port) -> Operand {
        Operand { source: Source::Port, indirect: false, low }
    }
}
