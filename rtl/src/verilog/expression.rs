//! Expressions, each at the width that it has in Rust.
//!
//! Verilog widens every operand to the widest in its expression. Rust's types make all signals in an operation equally
//! wide, so it is enough to size each literal like its partner and to widen only by concatenation.

use super::layout::comment;
use super::scope::{Scope, Wire};
use super::sources::state_doc;
use rust_hdl::core::ast::{VerilogExpression as Expression, VerilogOp as Op, VerilogOpUnary as UnaryOp};
use rust_hdl::core::atom::AtomKind;
use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};

#[derive(Clone)]
struct Symbol {
    name: String,
    width: usize,
    constant: Option<usize>,
    doc: String,
}

/// What the names in one block's `update` mean in its Verilog module.
#[derive(Default)]
pub struct Symbols {
    known: HashMap<String, Symbol>,
    used_constants: RefCell<BTreeMap<String, Vec<String>>>,
}

pub fn literal(width: usize, value: usize) -> String {
    assert!(value >> width == 0, "{value} does not fit in {width} bits");
    if width == 1 { format!("1'b{value}") } else { format!("{width}'h{value:X}") }
}

pub fn range(width: usize) -> String {
    if width == 1 { String::new() } else { format!("[{}:0] ", width - 1) }
}

/// A name from the syntax tree, as `block$port`.
pub fn key(name: &str) -> String {
    name.trim_start_matches('.').replace('.', "$").replace("::", "$").trim_end_matches("$next").to_owned()
}

impl Symbols {
    pub fn of(scope: &Scope) -> Symbols {
        let mut symbols = Symbols::default();
        for wire in &scope.wires {
            let is_constant = wire.kind == AtomKind::Constant;
            let name = if is_constant { wire.name.to_uppercase() } else { wire.name.clone() };
            symbols.add(wire.name.clone(), name, wire);
        }
        for child in &scope.children {
            for port in child.ports() {
                let name = if child.is_register { child.name.clone() } else { format!("{}_{}", child.name, port.name) };
                symbols.add(format!("{}${}", child.name, port.name), name, port);
            }
        }
        symbols
    }

    fn add(&mut self, path: String, name: String, wire: &Wire) {
        let constant = (wire.kind == AtomKind::Constant).then_some(wire.value);
        self.known.insert(path, Symbol { name, width: wire.width, constant, doc: wire.doc.clone() });
        for (value, variant) in wire.variants.iter().enumerate() {
            let name = variant.replace("::", "_").to_uppercase();
            let doc = state_doc(variant).into();
            self.known.insert(key(variant), Symbol { name, width: wire.width, constant: Some(value), doc });
        }
    }

    fn symbol(&self, name: &str) -> &Symbol {
        self.known.get(&key(name)).unwrap_or_else(|| panic!("{name} is neither a signal nor a Constant"))
    }

    pub fn name(&self, name: &str) -> String {
        let symbol = self.symbol(name);
        if let Some(value) = symbol.constant {
            let text = format!("localparam {}{} = {};", range(symbol.width), symbol.name, literal(symbol.width, value));
            self.used_constants.borrow_mut().insert(symbol.name.clone(), [comment(&symbol.doc), vec![text]].concat());
        }
        symbol.name.clone()
    }

    pub fn width_of(&self, name: &str) -> usize {
        self.symbol(name).width
    }

    /// Declarations of the constants that have been named so far.
    pub fn constants(&self) -> Vec<String> {
        self.used_constants.borrow().values().flatten().cloned().collect()
    }

    /// None for a literal, which fits any width.
    pub fn width(&self, expression: &Expression) -> Option<usize> {
        match expression {
            Expression::Literal(_) => None,
            Expression::Signal(name) => Some(self.width_of(name)),
            Expression::Cast(_, width) | Expression::Slice(_, width, _) => Some(*width),
            Expression::Index(..) | Expression::Unary(UnaryOp::All | UnaryOp::Any | UnaryOp::Xor, _) => Some(1),
            Expression::Binary(_, Op::Eq | Op::Ne | Op::Lt | Op::Le | Op::Gt | Op::Ge, _) => Some(1),
            Expression::Binary(left, Op::Shl | Op::Shr, _) => self.width(left),
            Expression::Binary(left, _, right) => self.width(left).or(self.width(right)),
            Expression::Paren(inner) | Expression::Unary(_, inner) | Expression::IndexReplace(inner, ..) => {
                self.width(inner)
            }
            Expression::Signed(_) | Expression::Unsigned(_) => panic!("signed values are not translated"),
        }
    }

    /// The text of `expression`, which must be `width` bits wide.
    pub fn text(&self, expression: &Expression, width: usize) -> String {
        assert_eq!(self.width(expression).unwrap_or(width), width, "width of {expression:?}");
        match expression {
            Expression::Literal(value) => literal(width, value.as_usize()),
            Expression::Signal(name) => self.name(name),
            Expression::Paren(inner) => self.text(inner, width),
            Expression::Cast(inner, _) => match self.width(inner).unwrap_or(width) {
                from if from < width => format!("{{{}, {}}}", literal(width - from, 0), self.text(inner, from)),
                from if from > width => self.slice(inner, 0, width),
                _ => self.operand(inner, width),
            },
            Expression::Slice(inner, _, offset) => match offset.as_ref() {
                Expression::Literal(offset) => self.slice(inner, offset.as_usize(), width),
                _ => panic!("a slice starts at a literal"),
            },
            Expression::Index(inner, index) => format!("{}[{}]", self.signal(inner), self.count(index)),
            Expression::IndexReplace(inner, index, value) => {
                let (inner, index) = (self.operand(inner, width), self.count(index));
                let value = format!("{{{}, {}}}", literal(width - 1, 0), self.text(value, 1));
                format!("({inner} & ~({} << {index})) | ({value} << {index})", literal(width, 1))
            }
            Expression::Unary(op, inner) => {
                let sign = match op {
                    UnaryOp::Not if width == 1 => '!',
                    UnaryOp::Not => '~',
                    UnaryOp::Neg => '-',
                    UnaryOp::All => '&',
                    UnaryOp::Any => '|',
                    UnaryOp::Xor => '^',
                };
                format!("{sign}{}", self.operand(inner, self.width(inner).unwrap_or(width)))
            }
            Expression::Binary(left, op @ (Op::Shl | Op::Shr), right) => {
                format!("{} {} {}", self.operand(left, width), sign(op), self.count(right))
            }
            Expression::Binary(left, op, right) => {
                let width = self.width(left).or(self.width(right)).unwrap_or(width);
                let chained = matches!(
                    (left.as_ref(), op),
                    (Expression::Binary(_, Op::LogicalAnd, _), Op::LogicalAnd)
                        | (Expression::Binary(_, Op::LogicalOr, _), Op::LogicalOr)
                );
                let left = if chained { self.text(left, width) } else { self.operand(left, width) };
                format!("{left} {} {}", sign(op), self.operand(right, width))
            }
            Expression::Signed(_) | Expression::Unsigned(_) => unreachable!("width refuses these"),
        }
    }

    /// Like `text`, in brackets where Verilog's precedence could matter.
    pub fn operand(&self, expression: &Expression, width: usize) -> String {
        match expression {
            Expression::Paren(inner) => self.operand(inner, width),
            Expression::Binary(..)
            | Expression::IndexReplace(..)
            | Expression::Unary(UnaryOp::All | UnaryOp::Any | UnaryOp::Xor | UnaryOp::Neg, _) => {
                format!("({})", self.text(expression, width))
            }
            _ => self.text(expression, width),
        }
    }

    /// A bit index or a shift distance.
    fn count(&self, expression: &Expression) -> String {
        match expression {
            Expression::Literal(value) => value.as_usize().to_string(),
            _ => self.operand(expression, self.width(expression).expect("a count is a literal or a signal")),
        }
    }

    fn slice(&self, expression: &Expression, offset: usize, width: usize) -> String {
        format!("{}[{}:{offset}]", self.signal(expression), offset + width - 1)
    }

    fn signal(&self, expression: &Expression) -> String {
        match expression {
            Expression::Signal(name) => self.name(name),
            _ => panic!("Verilog selects bits from a signal only, not from {expression:?}"),
        }
    }
}

fn sign(op: &Op) -> &'static str {
    match op {
        Op::Add => "+",
        Op::Sub => "-",
        Op::Mul => panic!("a product is wider than its factors, and is not translated"),
        Op::LogicalAnd => "&&",
        Op::LogicalOr => "||",
        Op::BitXor => "^",
        Op::BitAnd => "&",
        Op::BitOr => "|",
        Op::Shl => "<<",
        Op::Shr => ">>",
        Op::Eq => "==",
        Op::Lt => "<",
        Op::Le => "<=",
        Op::Ne => "!=",
        Op::Ge => ">=",
        Op::Gt => ">",
    }
}
