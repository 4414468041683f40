//! A circuit in BTOR2, as Yosys writes it, and what one clock of it makes of values that are formulas.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::formulas::{FALSE, Formulas, Literal, TRUE};

/// The lowest bit comes first.
type Word = Rc<[Literal]>;

struct Node {
    operator: String,
    width: usize,
    /// Other nodes, and then plain numbers. For a register, where its bits start in the state.
    arguments: Vec<usize>,
    constant: Option<Word>,
}

/// Its state is the bits of all its registers, in one row.
#[derive(Default)]
pub struct Circuit {
    nodes: Vec<Option<Node>>,
    /// Each register, and its next value.
    registers: BTreeMap<usize, usize>,
    pub initial: Vec<Option<Literal>>,
    pub outputs: BTreeMap<String, usize>,
}

impl Circuit {
    pub fn parse(text: &str) -> Circuit {
        let (mut circuit, mut widths) = (Circuit::default(), HashMap::new());
        for line in text.lines().filter(|line| !line.starts_with(';')) {
            let words = Vec::from_iter(line.split(' '));
            let numbers = Vec::from_iter(words[2..].iter().map_while(|word| word.parse::<usize>().ok()));
            let id: usize = words[0].parse().expect("a line starts with its number");
            circuit.nodes.resize_with(id + 1, || None);
            match words[1] {
                "sort" if words[2] == "bitvec" => drop(widths.insert(id, words[3].parse().expect("a width"))),
                "output" => drop(circuit.outputs.insert(words[3].into(), numbers[0])),
                "next" => drop(circuit.registers.insert(numbers[1], numbers[2])),
                "init" => {
                    let (start, bits) =
                        (circuit.node(numbers[1]).arguments[0], circuit.node(numbers[2]).constant.clone());
                    for (at, bit) in (start..).zip(bits.expect("an initial value is constant").iter()) {
                        circuit.initial[at] = Some(*bit);
                    }
                }
                operator => {
                    let (width, mut arguments) = (widths[&numbers[0]], numbers[1..].to_vec());
                    let bits =
                        || words[3].bytes().rev().map(|digit| if digit == b'1' { TRUE } else { FALSE }).collect();
                    if operator == "state" {
                        arguments = vec![circuit.initial.len()];
                        circuit.initial.resize(arguments[0] + width, None);
                    }
                    let constant = (operator == "const").then(bits);
                    circuit.nodes[id] = Some(Node { operator: operator.into(), width, arguments, constant });
                }
            }
        }
        circuit
    }

    fn node(&self, id: usize) -> &Node {
        self.nodes[id].as_ref().expect("an argument is a value")
    }

    /// The bits of the state that `output` is made of, its highest first, and whether each is inverted on the way.
    pub fn latches_of(&self, output: &str) -> Vec<(usize, bool)> {
        let mut formulas = Formulas::default();
        let state = Vec::from_iter(self.initial.iter().map(|_| formulas.variable()));
        let latch = |bit: &Literal| {
            let index = state.binary_search_by_key(&bit.node(), |latch| latch.node());
            (index.unwrap_or_else(|_| panic!("{output} must come straight from flip-flops")), bit.is_inverted())
        };
        self.clock(&state).output(output, &mut formulas).iter().rev().filter(|bit| **bit != FALSE).map(latch).collect()
    }

    /// One clock from `state`, with new variables at the inputs.
    pub fn clock<'a>(&'a self, state: &'a [Literal]) -> Clock<'a> {
        Clock { circuit: self, state, known: vec![None; self.nodes.len()] }
    }
}

/// Works a node out only when it is asked for.
pub struct Clock<'a> {
    circuit: &'a Circuit,
    state: &'a [Literal],
    known: Vec<Option<Word>>,
}

impl Clock<'_> {
    pub fn output(&mut self, name: &str, f: &mut Formulas) -> Word {
        self.value(self.circuit.outputs[name], f)
    }

    pub fn next(&mut self, f: &mut Formulas) -> Vec<Literal> {
        let mut state = Vec::with_capacity(self.state.len());
        self.circuit.registers.values().for_each(|next| state.extend_from_slice(&self.value(*next, f)));
        assert_eq!(state.len(), self.state.len(), "a register has no next value");
        state
    }

    fn value(&mut self, id: usize, f: &mut Formulas) -> Word {
        let node = self.circuit.node(id);
        if let Some(word) = node.constant.as_ref().or(self.known[id].as_ref()) {
            return word.clone();
        }
        let word = self.work_out(node, f);
        assert_eq!(word.len(), node.width, "the width of node {id}");
        self.known[id].insert(word).clone()
    }

    /// At least `width` bits of a node. A byte of the cells is a slice of a very wide shift, whose rest is left unmade.
    fn low_bits(&mut self, id: usize, width: usize, f: &mut Formulas) -> Word {
        let Node { operator, arguments, .. } = self.circuit.node(id);
        match operator.as_str() {
            "ite" if self.value(arguments[0], f)[0] == FALSE => self.low_bits(arguments[2], width, f),
            "srl" => shift_right(&self.value(arguments[0], f), &self.value(arguments[1], f), width, f).into(),
            _ => self.value(id, f),
        }
    }

    fn work_out(&mut self, node: &Node, f: &mut Formulas) -> Word {
        let Node { width, ref arguments, .. } = *node;
        match node.operator.as_str() {
            "input" => (0..width).map(|_| f.variable()).collect(),
            "state" => self.state[arguments[0]..][..width].into(),
            "ite" => match self.value(arguments[0], f)[0] {
                TRUE => self.value(arguments[1], f),
                FALSE => self.value(arguments[2], f),
                test => {
                    let (then, otherwise) = (self.value(arguments[1], f), self.value(arguments[2], f));
                    then.iter().zip(&*otherwise).map(|(a, b)| f.choose(test, *a, *b)).collect()
                }
            },
            "slice" => self.low_bits(arguments[0], arguments[1] + 1, f)[arguments[2]..=arguments[1]].into(),
            operator @ ("uext" | "sext") => {
                let word = self.value(arguments[0], f);
                let fill = if operator == "sext" { word[word.len() - 1] } else { FALSE };
                word.iter().copied().chain(std::iter::repeat_n(fill, arguments[1])).collect()
            }
            operator => {
                let a = self.value(arguments[0], f);
                match arguments.get(1).map(|b| self.value(*b, f)) {
                    None => unary(operator, &a, f),
                    Some(b) => binary(operator, &a, &b, f),
                }
            }
        }
    }
}

fn inverted(word: &[Literal]) -> impl Iterator<Item = Literal> {
    word.iter().map(|bit| !*bit)
}

fn unary(operator: &str, a: &[Literal], f: &mut Formulas) -> Word {
    match operator {
        "not" => inverted(a).collect(),
        "neg" => binary("sub", &vec![FALSE; a.len()], a, f),
        "redand" => [f.all(a.iter().copied())].into(),
        "redor" => [!f.all(inverted(a))].into(),
        _ => panic!("{operator} is not translated"),
    }
}

fn binary(operator: &str, a: &[Literal], b: &[Literal], f: &mut Formulas) -> Word {
    let pairs = || a.iter().copied().zip(b.iter().copied());
    match operator {
        "concat" => b.iter().chain(a).copied().collect(),
        "and" => pairs().map(|(a, b)| f.and(a, b)).collect(),
        "or" => pairs().map(|(a, b)| f.or(a, b)).collect(),
        "xor" => pairs().map(|(a, b)| f.xor(a, b)).collect(),
        "neq" => unary("redor", &binary("xor", a, b, f), f),
        "eq" => inverted(&binary("neq", a, b, f)).collect(),
        "add" => add(a, b.iter().copied(), FALSE, f).0,
        "sub" => add(a, inverted(b), TRUE, f).0,
        "mul" => (0..a.len()).fold(vec![FALSE; a.len()].into(), |sum: Word, place| {
            let term = Vec::from_iter(a.iter().map(|bit| f.and(*bit, b[place])));
            add(&sum, std::iter::repeat_n(FALSE, place).chain(term), FALSE, f).0
        }),
        // a - b borrows exactly when b is the greater.
        "ugte" => [add(a, inverted(b), TRUE, f).1].into(),
        "ult" => inverted(&binary("ugte", a, b, f)).collect(),
        "ulte" => binary("ugte", b, a, f),
        "ugt" => binary("ult", b, a, f),
        // Inverting the sign bits makes the order that of unsigned numbers.
        "slt" => {
            let [a, b] = [a, b].map(|word| [&word[..word.len() - 1], &[!word[word.len() - 1]]].concat());
            binary("ult", &a, &b, f)
        }
        "srl" => shift_right(a, b, a.len(), f).into(),
        "sll" => shift_right(&Vec::from_iter(a.iter().rev().copied()), b, a.len(), f).into_iter().rev().collect(),
        _ => panic!("{operator} is not translated"),
    }
}

/// The sum, and its carry.
fn add(a: &[Literal], b: impl Iterator<Item = Literal>, mut carry: Literal, f: &mut Formulas) -> (Word, Literal) {
    let bit = |(&a, b)| {
        let differ = f.xor(a, b);
        let sum = f.xor(differ, carry);
        carry = f.choose(differ, carry, a);
        sum
    };
    (a.iter().zip(b).map(bit).collect(), carry)
}

/// The low `width` bits of `word`, shifted right by `distance`.
fn shift_right(word: &[Literal], distance: &[Literal], width: usize, f: &mut Formulas) -> Vec<Literal> {
    let Some(top) = distance.iter().rposition(|bit| *bit != FALSE).filter(|_| !word.is_empty()) else {
        return word.iter().copied().chain(std::iter::repeat(FALSE)).take(width).collect();
    };
    let beyond = 1usize.checked_shl(top as u32).and_then(|step| word.get(step..)).unwrap_or_default();
    let far = shift_right(beyond, &distance[..top], width, f);
    if distance[top] == TRUE {
        return far;
    }
    let near = shift_right(word, &distance[..top], width, f);
    far.into_iter().zip(near).map(|(far, near)| f.choose(distance[top], far, near)).collect()
}
