//! Boolean formulas, as an and-inverter graph.

use std::collections::HashMap;
use std::ops::Not;

/// A constant, a gate or a variable, which the lowest bit inverts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Literal(u64);

pub const FALSE: Literal = Literal(0);
pub const TRUE: Literal = Literal(1);
/// Variables are numbered from here on, and take no room.
const VARIABLES: u64 = 1 << 40;

impl Not for Literal {
    type Output = Literal;

    fn not(self) -> Literal {
        Literal(self.0 ^ 1)
    }
}

impl Literal {
    pub fn is_constant(self) -> bool {
        self <= TRUE
    }

    pub fn is_inverted(self) -> bool {
        self.0 & 1 == 1
    }

    /// The same for a literal and its opposite.
    pub fn node(self) -> u64 {
        self.0 / 2
    }
}

/// Formulas, with constants folded and equal gates shared.
#[derive(Default)]
pub struct Formulas {
    gates: Vec<[Literal; 2]>,
    known: HashMap<[Literal; 2], Literal>,
    variables: u64,
}

impl Formulas {
    pub fn variable(&mut self) -> Literal {
        self.variables += 1;
        Literal(VARIABLES + 2 * self.variables)
    }

    /// The inputs of the gate that `literal` is, or is the opposite of.
    pub fn inputs(&self, literal: Literal) -> Option<[Literal; 2]> {
        self.gates.get(usize::try_from(literal.node()).ok()?.checked_sub(1)?).copied()
    }

    #[inline]
    pub fn and(&mut self, a: Literal, b: Literal) -> Literal {
        match (a.min(b), a.max(b)) {
            (FALSE, _) => FALSE,
            (TRUE, other) => other,
            (a, b) if a == b => a,
            (a, b) if a == !b => FALSE,
            (a, b) => self.gate(a, b),
        }
    }

    fn gate(&mut self, a: Literal, b: Literal) -> Literal {
        // (x and y) or (x and not y) is x. That undoes a branch where its two sides meet.
        if a.is_inverted()
            && b.is_inverted()
            && let (Some([p, q]), Some([r, s])) = (self.inputs(a), self.inputs(b))
            && let Some((x, _)) = [(p, q), (q, p)].into_iter().find(|&(x, y)| [r, s] == [x, !y] || [s, r] == [x, !y])
        {
            return !x;
        }
        *self.known.entry([a, b]).or_insert_with(|| {
            self.gates.push([a, b]);
            Literal(2 * self.gates.len() as u64)
        })
    }

    pub fn or(&mut self, a: Literal, b: Literal) -> Literal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Literal, b: Literal) -> Literal {
        self.choose(a, !b, b)
    }

    pub fn all(&mut self, bits: impl IntoIterator<Item = Literal>) -> Literal {
        bits.into_iter().fold(TRUE, |all, bit| self.and(all, bit))
    }

    pub fn choose(&mut self, test: Literal, then: Literal, otherwise: Literal) -> Literal {
        if then == otherwise {
            return then;
        }
        let (then, otherwise) = (self.and(test, then), self.and(!test, otherwise));
        self.or(then, otherwise)
    }
}
