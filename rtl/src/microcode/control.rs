//! Conditions, loops and assignments, built from the sequencer's instructions. All of them spoil the accumulator.

use super::instruction::Condition;
use super::operand::{Operand, Var};
use super::program::Program;

#[derive(Clone, Copy)]
enum Question {
    Equal(Operand, Operand),
    NoneOf(Operand, Operand),
    AllOf(Operand, Operand),
    Below(Operand, Operand),
    Event(u64),
    Zero,
    Carry,
}

/// Something that the tag finds true or false. `!` gives its opposite.
#[derive(Clone, Copy)]
pub struct Test {
    question: Question,
    expected: bool,
}

impl Test {
    /// The accumulator is zero. Asking keeps it.
    pub const ZERO: Test = Test::of(Question::Zero);
    /// The last addition carried. Asking keeps the accumulator.
    pub const CARRY: Test = Test::of(Question::Carry);

    const fn of(question: Question) -> Test {
        Test { question, expected: true }
    }
}

impl std::ops::Not for Test {
    type Output = Test;

    fn not(self) -> Test {
        Test { expected: !self.expected, ..self }
    }
}

pub fn is(left: impl Into<Operand>, right: impl Into<Operand>) -> Test {
    Test::of(Question::Equal(left.into(), right.into()))
}

pub fn differs(left: impl Into<Operand>, right: impl Into<Operand>) -> Test {
    !is(left, right)
}

/// No bit of `mask` is set in `value`.
pub fn none(value: impl Into<Operand>, mask: impl Into<Operand>) -> Test {
    Test::of(Question::NoneOf(value.into(), mask.into()))
}

pub fn any(value: impl Into<Operand>, mask: impl Into<Operand>) -> Test {
    !none(value, mask)
}

/// Every bit of `mask` is set in `value`.
pub fn all(value: impl Into<Operand>, mask: impl Into<Operand>) -> Test {
    Test::of(Question::AllOf(value.into(), mask.into()))
}

pub fn below(left: impl Into<Operand>, right: impl Into<Operand>) -> Test {
    Test::of(Question::Below(left.into(), right.into()))
}

pub fn above(left: impl Into<Operand>, right: impl Into<Operand>) -> Test {
    below(right, left)
}

pub fn at_least(left: impl Into<Operand>, right: impl Into<Operand>) -> Test {
    !below(left, right)
}

/// Any of the sequencer's `events` holds. Asking keeps the accumulator.
pub fn event(events: u64) -> Test {
    Test::of(Question::Event(events))
}

/// A number of 16 bits, low byte first, for [`Program::add_to`].
pub fn wide(number: i16) -> [Operand; 2] {
    number.to_le_bytes().map(Operand::Literal)
}

impl Program {
    pub fn goto(&mut self, routine: &str) -> &mut Self {
        self.jump(Condition::Always, routine)
    }

    pub fn goto_if(&mut self, test: Test, routine: &str) -> &mut Self {
        let (in_carry, set_if_true) = match test.question {
            Question::Equal(left, Operand::Literal(0)) => {
                self.load(left);
                (false, true)
            }
            Question::Equal(left, right) => {
                self.load(left).xor(right);
                (false, true)
            }
            Question::NoneOf(value, mask) => {
                self.load(value).and(mask);
                (false, true)
            }
            Question::AllOf(value, mask) => {
                self.load(value).xor(0xFF).and(mask);
                (false, true)
            }
            // left + 256 - right carries exactly when left is not the smaller.
            Question::Below(left, Operand::Literal(right @ 1..)) => {
                self.load(left).minus(right);
                (true, false)
            }
            // 255 - left + right carries exactly when right is the greater.
            Question::Below(Operand::Literal(left), right) => {
                self.load(right).plus(!left);
                (true, true)
            }
            Question::Below(left, right) => {
                self.load(left).xor(0xFF).plus(right);
                (true, true)
            }
            Question::Event(events) => {
                self.test(events);
                (true, true)
            }
            Question::Zero => (false, true),
            Question::Carry => (true, true),
        };
        let condition = match (in_carry, test.expected == set_if_true) {
            (true, true) => Condition::Carry,
            (true, false) => Condition::NoCarry,
            (false, true) => Condition::Zero,
            (false, false) => Condition::NotZero,
        };
        self.jump(condition, routine)
    }

    /// Goes to the routine listed for `value`, and runs on if there is none.
    pub fn switch(&mut self, value: impl Into<Operand>, cases: &[(u8, &str)]) -> &mut Self {
        self.load(value);
        // Each XOR undoes the previous case's, so the value is loaded once.
        let mut previous = 0;
        for &(case, routine) in cases {
            self.xor(previous ^ case).jump(Condition::Zero, routine);
            previous = case;
        }
        self
    }

    pub fn when(&mut self, test: Test, body: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        let end = self.unnamed_label();
        body(self.goto_if(!test, &end)).label(&end)
    }

    pub fn either(
        &mut self,
        test: Test,
        then: impl FnOnce(&mut Self) -> &mut Self,
        otherwise: impl FnOnce(&mut Self) -> &mut Self,
    ) -> &mut Self {
        let end = self.unnamed_label();
        otherwise(self.when(test, |p| then(p).goto(&end))).label(&end)
    }

    /// Runs `body` once, and again for as long as `again` holds.
    pub fn repeat(&mut self, body: impl FnOnce(&mut Self) -> &mut Self, again: Test) -> &mut Self {
        let start = self.unnamed_label();
        body(self.label(&start)).goto_if(again, &start)
    }

    /// Runs `body` once, and again until `done` holds.
    pub fn repeat_until(&mut self, body: impl FnOnce(&mut Self), done: Test) -> &mut Self {
        let start = self.unnamed_label();
        body(self.label(&start));
        self.goto_if(!done, &start)
    }

    /// Runs `body` for as long as `test` holds, which may be never.
    pub fn as_long_as(&mut self, test: Test, body: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        let start = self.unnamed_label();
        self.label(&start).when(test, |p| body(p).goto(&start))
    }

    /// Runs `body` as often as `counter` says, where zero is 256, and leaves that at zero.
    pub fn count_down(&mut self, counter: Var, body: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        self.repeat(|p| body(p).decrement(counter), !Test::ZERO)
    }

    /// Leaves the value in the accumulator too.
    pub fn set(&mut self, variable: impl Into<Operand>, value: impl Into<Operand>) -> &mut Self {
        self.load(value).store(variable)
    }

    /// Leaves the new value in the accumulator, and the carry set if it wrapped.
    pub fn increment(&mut self, variable: Var) -> &mut Self {
        self.load(variable).plus(1).store(variable)
    }

    /// Leaves the new value in the accumulator.
    pub fn decrement(&mut self, variable: Var) -> &mut Self {
        self.load(variable).minus(1).store(variable)
    }

    /// Takes `number` from the accumulator, by adding its complement. It leaves the carry clear if that borrowed.
    pub fn minus(&mut self, number: u8) -> &mut Self {
        assert!(number != 0, "zero has no complement that carries");
        self.plus(number.wrapping_neg())
    }

    /// Sets `variable`, and the accumulator, to `value` shifted left by `distance`.
    pub fn set_shifted(&mut self, variable: Var, value: impl Into<Operand>, distance: u8) -> &mut Self {
        let value = value.into();
        self.load(value).plus(value).store(variable);
        (1..distance).fold(self, |p, _| p.plus(variable).store(variable))
    }

    /// Sets `variable`, and the accumulator, to `value` rotated left by `distance`.
    pub fn set_rotated(&mut self, variable: Var, value: impl Into<Operand>, distance: u8) -> &mut Self {
        let value = value.into();
        self.load(value).plus(value).plus_with_carry(0).store(variable);
        (1..distance).fold(self, |p, _| p.plus(variable).plus_with_carry(0).store(variable))
    }

    /// Adds `right` to the variables from `sum` on, low byte first. It leaves the carry set if they wrapped.
    pub fn add_to(&mut self, sum: Var, right: &[Operand]) -> &mut Self {
        for (byte, &right) in (0..).zip(right) {
            self.load(sum.at(byte));
            if byte == 0 { self.plus(right) } else { self.plus_with_carry(right) }.store(sum.at(byte));
        }
        self
    }

    /// Sets the variables from `first` on to `values`.
    pub fn set_all<T: Into<Operand>>(&mut self, first: Var, values: impl IntoIterator<Item = T>) -> &mut Self {
        (0..).zip(values).fold(self, |p, (offset, value)| p.set(first.at(offset), value))
    }

    /// Shifts the top `count` bits out of `source`, into the bottom of `variable` and the accumulator.
    pub fn top_bits(&mut self, variable: Var, source: Var, count: u8) -> &mut Self {
        self.set(variable, 0);
        (0..count).fold(self, |p, _| {
            p.load(source).plus(source).store(source);
            p.load(variable).plus_with_carry(variable).store(variable)
        })
    }

    /// Takes `right` from `left`, both low byte first, into `result`. It leaves the carry set if `right` is the greater.
    pub fn subtract(&mut self, result: Var, left: &[Operand], right: &[Operand]) -> &mut Self {
        // left - right is the complement of (the complement of left) + right.
        for (byte, (&left, &right)) in (0..).zip(left.iter().zip(right)) {
            self.load(left).xor(0xFF);
            if byte == 0 { self.plus(right) } else { self.plus_with_carry(right) }.xor(0xFF).store(result.at(byte));
        }
        self
    }
}
