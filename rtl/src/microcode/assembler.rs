//! Gives variables, tables and labels their addresses, and each instruction its word and its mnemonic.
//!
//! The ROM holds the jump to `power_up`, the jumps by which subroutines return, the tables, and then the code. The work
//! RAM holds the buffer, the other variables in the order of their first use, and then the subroutines' links.

use super::assembled::{Assembled, Variable, address_in};
use super::encoding::*;
use super::instruction::{Condition, Instruction, Operation, Table, names_of};
use super::operand::{Declaration, Operand, Var};
use super::program::{LINKS, Program};

/// One byte of address reaches this far: all of the work RAM, and a page of the ROM.
const PAGE: usize = 256;

impl Program {
    /// # Panics
    /// If a label is missing, two variables share a name, or the program does not fit the sequencer.
    pub fn assemble(self) -> Assembled {
        let (variables, links_start) = allocate(&self.code);
        let vectors = Vec::from_iter(std::iter::once("power_up").chain(self.returns.iter().map(String::as_str)));
        let (table_starts, origin) = place_tables(&self.tables, vectors.len());
        let places = Places { program: &self, variables: &variables, table_starts, origin };

        let mut lines = vec![];
        for label in vectors {
            let jump = Instruction::Jump(Condition::Always, label.into());
            lines.push((places.encode(&jump), places.routine_at(places.position(label))));
        }
        for (table, &start) in self.tables.iter().zip(&places.table_starts) {
            lines.resize(start, ((0, "unused".into()), "table"));
            let entry =
                |&byte: &u8| ((places.data_word(Operation::Load, byte.into()), format!("entry {byte:02X}h")), "table");
            lines.extend(table.iter().map(entry));
        }
        for (position, instruction) in self.code.iter().enumerate() {
            lines.push((places.encode(instruction), places.routine_at(position)));
        }
        assert!(lines.len() <= 1 << TARGET_BITS, "{} words are more than a jump reaches", lines.len());

        let calls = (origin..).zip(&self.code).filter(|(_, instruction)| matches!(instruction, Instruction::Call(_)));
        Assembled {
            words: lines.iter().map(|((word, _), _)| *word as u16).collect(),
            routines: lines.iter().map(|(_, routine)| routine.to_string()).collect(),
            mnemonics: lines.into_iter().map(|((_, mnemonic), _)| mnemonic).collect(),
            calls: calls.map(|(address, _)| address).collect(),
            bounds: self.bounds.iter().map(|&(position, bound)| (origin + position, bound)).collect(),
            modes: self.modes.iter().map(|&mode| address_in(&variables, mode)).collect(),
            variables,
            links_start,
        }
    }
}

fn variable_of(instruction: &Instruction) -> Option<Var> {
    match *instruction {
        Instruction::Data(_, Operand::AddressOf(variable) | Operand::Variable(variable))
        | Instruction::Data(_, Operand::VariableAt(variable) | Operand::CellAt(variable))
        | Instruction::Return(variable) => Some(variable),
        _ => None,
    }
}

/// Places the variables that `code` uses. Returns them, and the address at which the links start.
fn allocate(code: &[Instruction]) -> (Vec<Variable>, usize) {
    let mut used: Vec<Declaration> = vec![];
    for Var { declaration, .. } in code.iter().filter_map(variable_of) {
        match used.iter().find(|known| known.name == declaration.name) {
            Some(known) => assert!(*known == declaration, "two variables are called {}", declaration.name),
            None => used.push(declaration),
        }
    }
    used.sort_by_key(|declaration| (!declaration.is_buffer, declaration.owner == LINKS));

    let (mut variables, mut free, mut links_start) = (vec![], 0, 0);
    for Declaration { owner, name, length, is_buffer } in used {
        assert!(!is_buffer || free == 0, "{name} is a second buffer");
        assert!(free + usize::from(length) <= PAGE, "{name} does not fit in the work RAM");
        variables.push(Variable { name, address: free as u8, length });
        free += usize::from(length);
        if owner != LINKS {
            links_start = free;
        }
    }
    (variables, links_start)
}

/// Places each table within one page, from the address `free` on. Returns their addresses, and the first after them.
fn place_tables(tables: &[Vec<u8>], mut free: usize) -> (Vec<usize>, usize) {
    let mut starts = vec![];
    for table in tables {
        assert!(table.len() <= PAGE, "a table has at most {PAGE} entries");
        if free % PAGE + table.len() > PAGE {
            free = free.next_multiple_of(PAGE);
        }
        starts.push(free);
        free += table.len();
    }
    (starts, free)
}

/// A program, with an address for all that it names.
struct Places<'a> {
    program: &'a Program,
    variables: &'a [Variable],
    table_starts: Vec<usize>,
    /// The address of the first instruction.
    origin: usize,
}

impl<'a> Places<'a> {
    fn position(&self, label: &str) -> usize {
        *self.program.labels.get(label).unwrap_or_else(|| panic!("{label} is not defined"))
    }

    fn routine_at(&self, position: usize) -> &'a str {
        let routine = self.program.routines.iter().rfind(|(start, _)| *start <= position);
        &routine.expect("a program starts with a routine").1
    }

    fn address(&self, variable: Var) -> u64 {
        address_in(self.variables, variable).into()
    }

    /// The word and the mnemonic.
    fn encode(&self, instruction: &Instruction) -> (u64, String) {
        let names = self.program.names;
        match *instruction {
            Instruction::Data(operation, operand) => {
                (self.data_word(operation, operand), data_mnemonic(operation, operand))
            }
            Instruction::Signal(strobes) => {
                (SIGNAL << OPERATION_SHIFT | strobes, format!("signal {}", names_of(strobes, names.strobes)))
            }
            Instruction::Test(events) => {
                (TEST << OPERATION_SHIFT | events, format!("test {}", names_of(events, names.events)))
            }
            Instruction::Wait(events) => {
                (TEST << OPERATION_SHIFT | VARIANT | events, format!("wait {}", names_of(events, names.events)))
            }
            Instruction::Jump(Condition::Always, ref label) => self.jump("jump", NEGATE, label),
            Instruction::Jump(Condition::Zero, ref label) => self.jump("jump_if_zero", ON_ZERO, label),
            Instruction::Jump(Condition::NotZero, ref label) => self.jump("jump_unless_zero", NEGATE | ON_ZERO, label),
            Instruction::Jump(Condition::Carry, ref label) => self.jump("jump_if_carry", ON_CARRY, label),
            Instruction::Jump(Condition::NoCarry, ref label) => {
                self.jump("jump_unless_carry", NEGATE | ON_CARRY, label)
            }
            Instruction::Call(ref label) => self.jump("call", NEGATE, label),
            Instruction::Return(link) => (JUMP | NEGATE | INDIRECT | self.address(link), "return".into()),
            Instruction::AddTable(Table(table)) => {
                let low_byte = Operand::Literal((self.table_starts[table] % PAGE) as u8);
                (self.data_word(Operation::Add, low_byte), data_mnemonic(Operation::Add, low_byte))
            }
            Instruction::LookUp(Table(table), pointer) => {
                let start = self.table_starts[table];
                let page = (start - start % PAGE) as u64;
                (JUMP | INDIRECT | page | self.address(pointer), format!("look_up {start:03X}h"))
            }
        }
    }

    /// The mnemonic gives a routine by its name, and any other target by its address.
    fn jump(&self, mnemonic: &str, condition: u64, label: &str) -> (u64, String) {
        let target = self.origin + self.position(label);
        let is_routine = self.program.routines.iter().any(|(_, name)| name == label);
        let shown = if is_routine { label.into() } else { format!("{target:03X}h") };
        (JUMP | condition | target as u64, format!("{mnemonic} {shown}"))
    }

    fn data_word(&self, operation: Operation, operand: Operand) -> u64 {
        let (operation, variant) = match operation {
            Operation::Load => (LOAD, 0),
            Operation::And => (AND, 0),
            Operation::Or => (OR, 0),
            Operation::Xor => (XOR, 0),
            Operation::Add => (ADD, 0),
            Operation::AddWithCarry => (ADD, VARIANT),
            Operation::Store => (STORE, 0),
        };
        let (indirect, source, low) = match operand {
            Operand::Literal(literal) => (0, LITERAL, literal.into()),
            Operand::AddressOf(variable) => (0, LITERAL, self.address(variable)),
            Operand::Variable(variable) => (0, WORK_RAM, self.address(variable)),
            Operand::VariableAt(pointer) => (INDIRECT, WORK_RAM, self.address(pointer)),
            Operand::Cell(cell) => (0, EEPROM, cell.0.into()),
            Operand::CellAt(pointer) => (INDIRECT, EEPROM, self.address(pointer)),
            Operand::Port(port) => (0, PORT, port.number.into()),
        };
        operation << OPERATION_SHIFT | indirect | variant | source << SOURCE_SHIFT | low
    }
}

fn data_mnemonic(operation: Operation, operand: Operand) -> String {
    let name = match (operation, operand) {
        (Operation::Load, _) => "load",
        (Operation::And, _) => "and",
        (Operation::Or, _) => "or",
        (Operation::Xor, _) => "xor",
        (Operation::Add, _) => "add",
        (Operation::AddWithCarry, _) => "add_with_carry",
        (Operation::Store, Operand::Cell(_) | Operand::CellAt(_)) => "latch",
        (Operation::Store, Operand::Port(_)) => "put",
        (Operation::Store, Operand::Variable(link)) if link.declaration.owner == LINKS => "link",
        (Operation::Store, _) => "store",
    };
    format!("{name} {operand}")
}
