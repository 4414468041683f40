//! A microprogram being written, and the method that appends each of the sequencer's instructions.

use super::instruction::{Bound, Condition, Instruction, Operation, SignalNames, Table};
use super::operand::{Operand, Port, Var};
use std::collections::HashMap;

/// What every link gives as its owner, so that the assembler can keep the links together.
pub(super) const LINKS: &str = "the links";
/// Points to the entry of a table that is being looked up.
const TABLE_POINTER: Var = Var::declared(module_path!(), "TABLE_POINTER", &[]);

/// A microprogram being written. It starts with the routine `power_up`.
///
/// There is no stack. A call leaves in the subroutine's own link variable the address of a jump back to the caller.
/// Those jumps lie at the bottom of the ROM, where one byte can name them. So a subroutine may leave by `goto`, and
/// may not call itself.
pub struct Program {
    pub(super) names: SignalNames,
    pub(super) code: Vec<Instruction>,
    /// These three give places in `code`.
    pub(super) labels: HashMap<String, usize>,
    pub(super) routines: Vec<(usize, String)>,
    pub(super) bounds: Vec<(usize, Bound)>,
    /// Where each call comes back to.
    pub(super) returns: Vec<String>,
    pub(super) tables: Vec<Vec<u8>>,
    /// The variables by whose values the timing check keeps paths apart.
    pub(super) modes: Vec<Var>,
    current_link: Option<Var>,
    unnamed_labels: usize,
    /// The literals and variables that the accumulator is known to equal, and which therefore need no loading.
    in_accumulator: Vec<Operand>,
}

impl Program {
    /// An empty program, for a sequencer whose events and strobes have these names.
    pub fn with_names(names: SignalNames) -> Program {
        Program {
            names,
            code: vec![],
            labels: HashMap::new(),
            routines: vec![],
            bounds: vec![],
            returns: vec![],
            tables: vec![],
            modes: vec![],
            current_link: None,
            unnamed_labels: 0,
            in_accumulator: vec![],
        }
    }

    fn append(&mut self, instruction: Instruction) -> &mut Self {
        self.code.push(instruction);
        self
    }

    /// Appends an instruction that changes the accumulator.
    fn compute(&mut self, operation: Operation, operand: Operand) -> &mut Self {
        self.in_accumulator.clear();
        self.append(Instruction::Data(operation, operand))
    }

    fn accumulator_equals(&mut self, operand: Operand) -> &mut Self {
        if matches!(operand, Operand::Literal(_) | Operand::AddressOf(_) | Operand::Variable(_)) {
            self.in_accumulator.push(operand);
        }
        self
    }

    /// Sets the accumulator. Like the three logical operations, it leaves the carry alone. It takes no word if the
    /// accumulator is known to hold `operand` already.
    pub fn load(&mut self, operand: impl Into<Operand>) -> &mut Self {
        let operand = operand.into();
        if self.in_accumulator.contains(&operand) {
            return self;
        }
        self.compute(Operation::Load, operand).accumulator_equals(operand)
    }

    pub fn and(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.compute(Operation::And, operand.into())
    }

    pub fn or(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.compute(Operation::Or, operand.into())
    }

    pub fn xor(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.compute(Operation::Xor, operand.into())
    }

    pub fn plus(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.compute(Operation::Add, operand.into())
    }

    pub fn plus_with_carry(&mut self, operand: impl Into<Operand>) -> &mut Self {
        self.compute(Operation::AddWithCarry, operand.into())
    }

    /// Puts the accumulator in a variable.
    pub fn store(&mut self, variable: impl Into<Operand>) -> &mut Self {
        let variable = variable.into();
        assert!(matches!(variable, Operand::Variable(_) | Operand::VariableAt(_)), "{variable} is no variable");
        self.append(Instruction::Data(Operation::Store, variable)).accumulator_equals(variable)
    }

    /// Hands the accumulator to the EEPROM, for its next write to `cell`.
    pub fn latch(&mut self, cell: impl Into<Operand>) -> &mut Self {
        let cell = cell.into();
        assert!(matches!(cell, Operand::Cell(_) | Operand::CellAt(_)), "{cell} is no cell");
        self.append(Instruction::Data(Operation::Store, cell))
    }

    /// Hands the accumulator to another block.
    pub fn put(&mut self, port: Port) -> &mut Self {
        self.append(Instruction::Data(Operation::Store, port.into()))
    }

    /// Raises `strobes` for one clock.
    pub fn signal(&mut self, strobes: u64) -> &mut Self {
        self.append(Instruction::Signal(strobes))
    }

    /// Sets the carry if any of `events` holds, and clears it otherwise.
    pub(super) fn test(&mut self, events: u64) -> &mut Self {
        self.append(Instruction::Test(events))
    }

    /// Sleeps until any of `events` holds. It keeps the accumulator and spoils the carry.
    pub fn wait(&mut self, events: u64) -> &mut Self {
        self.append(Instruction::Wait(events))
    }

    /// A `wait` whose events are sure to come within so many `clocks`. The timing check takes that on trust.
    pub fn wait_at_most(&mut self, events: u64, clocks: u32) -> &mut Self {
        self.bounds.push((self.code.len(), Bound::Clocks(clocks)));
        self.wait(events)
    }

    /// States that this point is passed at most so many `times` for one request, in a loop whose end the timing check
    /// cannot work out. It takes that on trust.
    pub fn at_most(&mut self, times: u32) -> &mut Self {
        self.bounds.push((self.code.len(), Bound::Passes(times)));
        self
    }

    /// Tells the timing check that the time which a path is allowed depends on `variable`.
    pub fn timing_depends_on(&mut self, variable: Var) -> &mut Self {
        self.modes.push(variable);
        self
    }

    pub(super) fn jump(&mut self, condition: Condition, label: &str) -> &mut Self {
        if condition == Condition::NotZero {
            self.accumulator_equals(Operand::Literal(0));
        }
        self.append(Instruction::Jump(condition, label.into()))
    }

    pub(super) fn unnamed_label(&mut self) -> String {
        self.unnamed_labels += 1;
        self.unnamed_labels.to_string()
    }

    pub(super) fn label(&mut self, name: &str) -> &mut Self {
        assert!(self.labels.insert(name.into(), self.code.len()).is_none(), "{name} is defined twice");
        self.in_accumulator.clear();
        self
    }

    /// Starts a routine, which the code before it runs into. Waveforms and listings show its name.
    pub fn routine(&mut self, name: &str) -> &mut Self {
        self.routines.push((self.code.len(), name.into()));
        self.label(name)
    }

    /// Defines a routine for `call`, which returns at the end of `body`.
    pub fn subroutine(&mut self, name: &'static str, body: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        self.current_link = Some(link_of(name));
        body(self.routine(name)).back();
        self.current_link = None;
        self
    }

    /// Returns from the subroutine being defined, with the accumulator and the carry as they are.
    pub fn back(&mut self) -> &mut Self {
        let link = self.current_link.expect("only a subroutine returns");
        self.append(Instruction::Return(link))
    }

    /// Runs a subroutine. It does not receive the accumulator.
    pub fn call(&mut self, name: &'static str) -> &mut Self {
        let back = self.unnamed_label();
        self.returns.push(back.clone());
        let way_back = u8::try_from(self.returns.len()).expect("at most 255 calls");
        self.load(way_back).store(link_of(name));
        self.append(Instruction::Call(name.into())).label(&back)
    }

    /// Puts constants in the ROM, one to a word. Equal tables share their words.
    pub fn table(&mut self, bytes: impl IntoIterator<Item = u8>) -> Table {
        let bytes = Vec::from_iter(bytes);
        Table(self.tables.iter().position(|known| *known == bytes).unwrap_or_else(|| {
            self.tables.push(bytes);
            self.tables.len() - 1
        }))
    }

    /// Replaces the accumulator by the entry of `table` that it numbers. It spoils the carry.
    pub fn translate(&mut self, table: Table) -> &mut Self {
        self.append(Instruction::AddTable(table)).store(TABLE_POINTER);
        self.in_accumulator.clear();
        self.append(Instruction::LookUp(table, TABLE_POINTER))
    }

    /// Loads entry `index` of `table`. It spoils the carry.
    pub fn look_up(&mut self, table: Table, index: impl Into<Operand>) -> &mut Self {
        self.load(index).translate(table)
    }
}

/// The variable that says where the subroutine of this name returns to.
fn link_of(subroutine: &'static str) -> Var {
    Var::declared(LINKS, subroutine, &[])
}
