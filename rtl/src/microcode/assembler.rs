//! The sequencer's instructions, and their encoding.

use super::operand::{Operand, Port, Source, Var};
use std::collections::HashMap;

const JUMP: u16 = 1 << 15;
const INDIRECT: u16 = 1 << 11;
const VARIANT: u16 = 1 << 10;

/// Bits 14 to 12 of an instruction that is no jump.
#[derive(Clone, Copy)]
enum Operation {
    Load,
    And,
    Or,
    Xor,
    Add,
    Store,
    Signal,
    Test,
}

/// Bits 14 to 12 of a jump: negate, on carry, on zero.
#[derive(Clone, Copy)]
pub(super) enum Condition {
    Zero = 0b001,
    Carry = 0b010,
    Always = 0b100,
    NotZero = 0b101,
    NoCarry = 0b110,
}

enum Instruction {
    Plain(u16),
    Jump(Condition, String),
}

/// A microprogram being written. It starts with the routine `power_up`.
///
/// There is no stack. A call leaves in the subroutine's own link variable the address of a jump back to the caller.
/// Those jumps lie at the bottom of the ROM, where one byte can name them. So a subroutine may leave by `goto`, and
/// may not call itself.
#[derive(Default)]
pub struct Program {
    code: Vec<Instruction>,
    labels: HashMap<String, usize>,
    routines: Vec<(usize, String)>,
    /// Where each call comes back to.
    returns: Vec<String>,
    /// The subroutines. Their links fill the work RAM from the top down.
    subroutines: Vec<String>,
    current_link: Option<Var>,
    work: Vec<u8>,
    unnamed: usize,
}

/// What a sequencer is built from.
pub struct Assembled {
    pub words: Vec<u16>,
    /// The work RAM's initial content.
    pub work: Vec<u8>,
    /// The routine that each word belongs to.
    pub routines: Vec<String>,
}

impl Program {
    /// A program whose variables lie below `variables_end`. Its tables follow them.
    pub fn new(variables_end: Var) -> Program {
        Program { work: vec![0; variables_end.0.into()], ..Default::default() }
    }

    fn emit(&mut self, operation: Operation, variant: u16, operand: Operand) -> &mut Self {
        let indirect = if operand.indirect { INDIRECT } else { 0 };
        let word = (operation as u16) << 12 | indirect | variant | (operand.source as u16) << 8;
        self.code.push(Instruction::Plain(word | u16::from(operand.low)));
        self
    }

    /// Sets the accumulator. Like the three logical operations, it leaves the carry alone.
    pub fn load(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.emit(Operation::Load, 0, operand.into())
    }

    pub fn and(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.emit(Operation::And, 0, operand.into())
    }

    pub fn or(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.emit(Operation::Or, 0, operand.into())
    }

    pub fn xor(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.emit(Operation::Xor, 0, operand.into())
    }

    pub fn plus(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.emit(Operation::Add, 0, operand.into())
    }

    pub fn plus_with_carry(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.emit(Operation::Add, VARIANT, operand.into())
    }

    /// Puts the accumulator in a variable.
    pub fn store(&mut self, variable: impl Into<Operand>) -> &mut Self {
        let variable = variable.into();
        assert_eq!(variable.source, Source::Work);
        self.emit(Operation::Store, 0, variable)
    }

    /// Hands the accumulator to the EEPROM, for its next write to `cell`.
    pub fn latch(&mut self, cell: impl Into<Operand>) -> &mut Self {
        let cell = cell.into();
        assert_eq!(cell.source, Source::Eeprom);
        self.emit(Operation::Store, 0, cell)
    }

    /// Hands the accumulator to another block.
    pub fn put(&mut self, port: Port) -> &mut Self {
        self.emit(Operation::Store, 0, port.into())
    }

    /// Raises `strobes` for one clock.
    pub fn signal(&mut self, strobes: u8) -> &mut Self {
        self.emit(Operation::Signal, 0, strobes.into())
    }

    /// Sets the carry if any of `events` holds, and clears it otherwise.
    pub(super) fn test(&mut self, events: u8) -> &mut Self {
        self.emit(Operation::Test, 0, events.into())
    }

    /// Stays here until any of `events` holds. It keeps the accumulator and spoils the carry.
    pub fn wait(&mut self, events: u8) -> &mut Self {
        self.emit(Operation::Test, VARIANT, events.into())
    }

    pub(super) fn jump(&mut self, condition: Condition, label: &str) -> &mut Self {
        self.code.push(Instruction::Jump(condition, label.into()));
        self
    }

    pub(super) fn unnamed_label(&mut self) -> String {
        self.unnamed += 1;
        self.unnamed.to_string()
    }

    pub(super) fn label(&mut self, name: &str) -> &mut Self {
        assert!(self.labels.insert(name.into(), self.code.len()).is_none(), "{name} is defined twice");
        self
    }

    /// Starts a routine, which the code before it runs into. Waveforms show its name.
    pub fn routine(&mut self, name: &str) -> &mut Self {
        self.routines.push((self.code.len(), name.into()));
        self.label(name)
    }

    fn link(&mut self, name: &str) -> Var {
        let index = self.subroutines.iter().position(|known| known == name).unwrap_or_else(|| {
            self.subroutines.push(name.into());
            self.subroutines.len() - 1
        });
        Var(u8::MAX - index as u8)
    }

    /// Defines a routine for `call`, which returns at the end of `body`.
    pub fn subroutine(&mut self, name: &str, body: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        self.current_link = Some(self.link(name));
        body(self.routine(name)).back();
        self.current_link = None;
        self
    }

    /// Returns from the subroutine being defined, with the accumulator and the carry as they are.
    pub fn back(&mut self) -> &mut Self {
        let Var(link) = self.current_link.expect("only a subroutine returns");
        self.code.push(Instruction::Plain(JUMP | (Condition::Always as u16) << 12 | INDIRECT | u16::from(link)));
        self
    }

    /// Runs a subroutine. It does not receive the accumulator.
    pub fn call(&mut self, name: &str) -> &mut Self {
        let (link, back) = (self.link(name), self.unnamed_label());
        self.returns.push(back.clone());
        let way_back = u8::try_from(self.returns.len()).expect("at most 255 calls");
        self.load(way_back).store(link).jump(Condition::Always, name).label(&back)
    }

    /// Puts constants in the work RAM.
    pub fn table(&mut self, bytes: impl IntoIterator<Item = u8>) -> Var {
        let start = u8::try_from(self.work.len()).expect("tables fit in the work RAM");
        self.work.extend(bytes);
        Var(start)
    }

    pub fn assemble(self) -> Assembled {
        assert!(self.work.len() + self.subroutines.len() <= 256, "tables and links overlap");
        let origin = 1 + self.returns.len();
        let position = |label: &str| *self.labels.get(label).unwrap_or_else(|| panic!("{label} is not defined"));
        let jump = |condition: Condition, label: &str| {
            let target = origin + position(label);
            assert!(target < 1 << 11, "{label} is out of a jump's reach");
            JUMP | (condition as u16) << 12 | target as u16
        };
        let routine =
            |index: usize| self.routines.iter().rfind(|(start, _)| *start <= index).expect("a routine").1.clone();
        let vectors = std::iter::once("power_up").chain(self.returns.iter().map(String::as_str));
        let vectors = vectors.map(|label| (jump(Condition::Always, label), routine(position(label))));
        let code = self.code.iter().enumerate().map(|(index, instruction)| match instruction {
            Instruction::Plain(word) => (*word, routine(index)),
            Instruction::Jump(condition, label) => (jump(*condition, label), routine(index)),
        });
        let (words, routines) = vectors.chain(code).unzip();
        Assembled { words, routines, work: self.work.clone() }
    }
}
