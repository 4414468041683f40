//! What the accumulator, the carry and the variables may hold at one point of a path.
//!
//! Each variable has a set of values. The accumulator and the carry are kept beside the value of the one variable that
//! they were worked out from, so that a jump on them narrows that variable's set. That is what ends a loop.

use crate::microcode::encoding::{ADD, AND, LOAD, OR};
use std::rc::Rc;

/// Some of the 256 bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bytes([u128; 2]);

impl Bytes {
    pub const ALL: Bytes = Bytes([u128::MAX; 2]);

    pub fn union(self, other: Bytes) -> Bytes {
        Bytes([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    /// Returns whether `byte` is new.
    fn insert(&mut self, byte: u8) -> bool {
        let (half, bit) = (&mut self.0[usize::from(byte / 128)], 1 << (byte % 128));
        let is_new = *half & bit == 0;
        *half |= bit;
        is_new
    }

    pub fn members(self) -> Vec<u8> {
        let mut members = vec![];
        for (first, mut bits) in [(0, self.0[0]), (128, self.0[1])] {
            while bits != 0 {
                members.push(first + bits.trailing_zeros() as u8);
                bits &= bits - 1;
            }
        }
        members
    }
}

impl FromIterator<u8> for Bytes {
    fn from_iter<T: IntoIterator<Item = u8>>(bytes: T) -> Bytes {
        let mut set = Bytes::default();
        for byte in bytes {
            set.insert(byte);
        }
        set
    }
}

/// One way that the registers may be.
#[derive(Clone, Copy)]
pub struct Case {
    /// The value of the variable that they come from, or zero if there is none.
    origin: u8,
    pub accumulator: u8,
    pub carry: bool,
}

impl Case {
    /// What the sequencer's `operation` makes of it.
    fn after(self, operation: u64, with_carry: bool, operand: u8) -> Case {
        let accumulator = match operation {
            LOAD => operand,
            AND => self.accumulator & operand,
            OR => self.accumulator | operand,
            ADD => {
                let sum = u16::from(self.accumulator) + u16::from(operand) + u16::from(with_carry && self.carry);
                return Case { accumulator: sum as u8, carry: sum > 0xFF, ..self };
            }
            _ => self.accumulator ^ operand,
        };
        Case { accumulator, ..self }
    }
}

/// All that the registers and the work RAM may hold. It may include more than a tag can reach, and never less.
#[derive(Clone)]
pub struct Values {
    pub variables: Rc<[Bytes; 256]>,
    /// The address of the variable that the cases come from.
    origin: Option<u8>,
    cases: Vec<Case>,
}

impl Values {
    /// The registers may hold anything, and the variables these sets.
    pub fn of(variables: Rc<[Bytes; 256]>) -> Values {
        Values { variables, origin: None, cases: cases_of([Bytes::ALL; 2]) }
    }

    pub fn variable(&self, address: u8) -> Bytes {
        self.variables[usize::from(address)]
    }

    fn set_variable(&mut self, address: u8, values: Bytes) {
        if self.variable(address) != values {
            Rc::make_mut(&mut self.variables)[usize::from(address)] = values;
        }
    }

    /// The accumulator's values with the carry clear, and with it set.
    fn by_carry(&self) -> [Bytes; 2] {
        let mut sets = [Bytes::default(); 2];
        for case in &self.cases {
            sets[usize::from(case.carry)].insert(case.accumulator);
        }
        sets
    }

    fn forget_origin(&mut self) {
        (self.origin, self.cases) = (None, cases_of(self.by_carry()));
    }

    /// Carries out `operation` with an operand that is one of `operands`, and is the `variable` at that address, if any.
    pub fn compute(&mut self, operation: u64, with_carry: bool, operands: Bytes, variable: Option<u8>) {
        if operation == LOAD {
            // Only the carry survives a load.
            self.cases.iter_mut().for_each(|case| case.accumulator = 0);
            self.forget_origin();
        }
        let operands = operands.members();
        let is_known = self.cases.iter().all(|case| case.accumulator == self.cases[0].accumulator);
        if variable.is_some() && variable == self.origin {
            self.cases.iter_mut().for_each(|case| *case = case.after(operation, with_carry, case.origin));
        } else if let [operand] = operands[..] {
            self.cases.iter_mut().for_each(|case| *case = case.after(operation, with_carry, operand));
        } else if is_known && variable.is_some() {
            self.forget_origin();
            let with = |&origin: &u8| {
                self.cases.iter().map(move |&case| Case { origin, ..case }.after(operation, with_carry, origin))
            };
            (self.cases, self.origin) = (operands.iter().flat_map(with).collect(), variable);
        } else {
            self.forget_origin();
            let mut results = [Bytes::default(); 2];
            for case in &self.cases {
                for &operand in &operands {
                    let result = case.after(operation, with_carry, operand);
                    results[usize::from(result.carry)].insert(result.accumulator);
                }
                if results == [Bytes::ALL; 2] {
                    break;
                }
            }
            self.cases = cases_of(results);
        }
    }

    /// Stores the accumulator at one of `addresses`.
    pub fn store(&mut self, addresses: Bytes) {
        let stored = Bytes::from_iter(self.cases.iter().map(|case| case.accumulator));
        let addresses = addresses.members();
        if let [address] = addresses[..] {
            self.set_variable(address, stored);
            self.origin = Some(address);
            self.cases.iter_mut().for_each(|case| case.origin = case.accumulator);
            return;
        }
        self.forget_origin();
        for address in addresses {
            self.set_variable(address, self.variable(address).union(stored));
        }
    }

    /// Gives the carry any of `levels`.
    pub fn set_carry(&mut self, levels: &[bool]) {
        let with_each = |&case: &Case| levels.iter().map(move |&carry| Case { carry, ..case });
        self.cases = self.cases.iter().flat_map(with_each).collect();
        self.drop_equal_cases();
    }

    fn drop_equal_cases(&mut self) {
        let mut seen = [[Bytes::default(); 2]; 256];
        self.cases.retain(|case| seen[usize::from(case.origin)][usize::from(case.carry)].insert(case.accumulator));
    }

    /// What remains if the registers `are_so`, unless nothing does.
    pub fn provided(&self, are_so: impl Fn(&Case) -> bool) -> Option<Values> {
        let cases = Vec::from_iter(self.cases.iter().copied().filter(are_so));
        let origins = Bytes::from_iter(cases.iter().map(|case| case.origin));
        let mut values = Values { variables: self.variables.clone(), origin: self.origin, cases };
        if let Some(address) = self.origin {
            values.set_variable(address, origins);
        }
        (!values.cases.is_empty()).then_some(values)
    }

    /// Takes in all that `other` may hold.
    pub fn include(&mut self, mut other: Values) {
        if !Rc::ptr_eq(&self.variables, &other.variables) {
            for (own, others) in Rc::make_mut(&mut self.variables).iter_mut().zip(other.variables.iter()) {
                *own = own.union(*others);
            }
        }
        self.cases.append(&mut other.cases);
        if self.origin == other.origin {
            self.drop_equal_cases();
        } else {
            self.forget_origin();
        }
    }
}

/// The cases for these values of the accumulator with the carry clear, and with it set.
fn cases_of([clear, set]: [Bytes; 2]) -> Vec<Case> {
    let with = |values: Bytes, carry| {
        values.members().into_iter().map(move |accumulator| Case { origin: 0, accumulator, carry })
    };
    with(clear, false).chain(with(set, true)).collect()
}
