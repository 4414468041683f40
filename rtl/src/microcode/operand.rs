//! Where an instruction finds its byte.

/// Declares variables, as `NAME;` for a byte and `NAME[LENGTH];` for several in a row.
///
/// The assembler gives a place in the work RAM to those that a program uses. They hold anything until it sets them.
macro_rules! variables {
    ($($(#[$doc:meta])* $visibility:vis $name:ident $([$length:expr])?;)+) => {
        $(
            $(#[$doc])*
            $visibility const $name: $crate::microcode::operand::Var =
                $crate::microcode::operand::Var::declared(module_path!(), stringify!($name), &[$($length)?]);
        )+
    };
}
pub(crate) use variables;

/// A row of bytes in the work RAM.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Declaration {
    /// What tells it from another of the same name, which one program may not use too.
    pub owner: &'static str,
    pub name: &'static str,
    pub length: u8,
    /// It must lie at address zero.
    pub is_buffer: bool,
}

/// A byte of the work RAM.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Var {
    pub(super) declaration: Declaration,
    pub(super) offset: u8,
}

/// A byte of the EEPROM, within its plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell(pub u8);

/// A byte that another block shows or takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Port {
    pub(super) name: &'static str,
    pub(super) number: u8,
}

/// What an instruction works on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand {
    Literal(u8),
    /// The address of a variable, as a literal.
    AddressOf(Var),
    Variable(Var),
    /// The variable whose address this one holds.
    VariableAt(Var),
    Cell(Cell),
    /// The EEPROM byte whose address this variable holds.
    CellAt(Var),
    Port(Port),
}

impl Var {
    /// For [`variables!`], which gives the length only if that is not one.
    pub const fn declared(owner: &'static str, name: &'static str, length: &[u8]) -> Var {
        let length = if let [length] = length { *length } else { 1 };
        Var { declaration: Declaration { owner, name, length, is_buffer: false }, offset: 0 }
    }

    /// Declares the one variable that lies at address zero, so that a count of its bytes is also a pointer into it.
    pub const fn buffer(name: &'static str, length: u8) -> Var {
        Var { declaration: Declaration { owner: "", name, length, is_buffer: true }, offset: 0 }
    }

    /// The byte `offset` further on, in the same variable.
    pub const fn at(self, offset: u8) -> Var {
        assert!(self.offset + offset < self.declaration.length, "the variable is not that long");
        Var { offset: self.offset + offset, ..self }
    }

    /// `N` bytes from this one on.
    pub fn bytes<const N: usize>(self) -> [Operand; N] {
        std::array::from_fn(|offset| self.at(offset as u8).into())
    }

    /// Its address, for a pointer.
    pub const fn address(self) -> Operand {
        Operand::AddressOf(self)
    }

    /// The address one past the `count` bytes from this one on.
    pub const fn address_after(self, count: u8) -> Operand {
        let last = self.at(count - 1);
        Operand::AddressOf(Var { offset: last.offset + 1, ..last })
    }

    /// Its place in the buffer, which is also its address.
    pub const fn index(self) -> u8 {
        assert!(self.declaration.is_buffer, "only the buffer's address is known before the program is assembled");
        self.offset
    }

    /// The variable whose address this one holds.
    pub fn var(self) -> Operand {
        Operand::VariableAt(self)
    }

    /// The EEPROM byte whose address this variable holds.
    pub fn cell(self) -> Operand {
        Operand::CellAt(self)
    }
}

impl Cell {
    /// The byte `offset` further on.
    pub const fn at(self, offset: u8) -> Cell {
        Cell(self.0 + offset)
    }

    /// The host port's address of this cell in `plane`.
    pub const fn in_plane(self, plane: u8) -> usize {
        u16::from_be_bytes([plane, self.0]) as usize
    }

    /// `N` bytes from this one on.
    pub fn bytes<const N: usize>(self) -> [Operand; N] {
        std::array::from_fn(|offset| self.at(offset as u8).into())
    }
}

impl Port {
    /// The port that the hardware knows by `number`, and a listing by `name`.
    pub const fn new(name: &'static str, number: u64) -> Port {
        assert!(number <= u8::MAX as u64, "a port's number is a byte");
        Port { name, number: number as u8 }
    }
}

impl From<Cell> for usize {
    fn from(Cell(address): Cell) -> usize {
        address.into()
    }
}

impl From<u8> for Operand {
    fn from(literal: u8) -> Operand {
        Operand::Literal(literal)
    }
}

impl From<Var> for Operand {
    fn from(variable: Var) -> Operand {
        Operand::Variable(variable)
    }
}

impl From<Cell> for Operand {
    fn from(cell: Cell) -> Operand {
        Operand::Cell(cell)
    }
}

impl From<Port> for Operand {
    fn from(port: Port) -> Operand {
        Operand::Port(port)
    }
}
