//! Asks Z3 whether a formula can be true.

use std::collections::{HashMap, HashSet};
use std::fmt::Write as _;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use super::formulas::{FALSE, Formulas, Literal, TRUE};
use crate::OrFail;

pub struct Solver {
    z3: Child,
    output: BufReader<ChildStdout>,
    declared: HashSet<u64>,
    answers: HashMap<Literal, bool>,
}

fn term(literal: Literal) -> String {
    if literal.is_inverted() { format!("(not n{})", literal.node()) } else { format!("n{}", literal.node()) }
}

impl Solver {
    pub fn start() -> Solver {
        let started = Command::new("z3").args(["-smt2", "-in"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut z3 = started.unwrap_or_else(|error| panic!("cannot run z3: {error}. Install z3."));
        let output = BufReader::new(z3.stdout.take().expect("a pipe"));
        Solver { z3, output, declared: HashSet::new(), answers: HashMap::from([(FALSE, false), (TRUE, true)]) }
    }

    pub fn is_possible(&mut self, formulas: &Formulas, goal: Literal) -> bool {
        if let Some(answer) = self.answers.get(&goal) {
            return *answer;
        }
        let (mut declarations, mut gates, mut open) = (String::new(), String::new(), vec![goal]);
        if self.declared.is_empty() {
            declarations += "(set-logic QF_FD)\n";
        }
        while let Some(literal) = open.pop() {
            let node = literal.node();
            if self.declared.insert(node) {
                writeln!(declarations, "(declare-const n{node} Bool)").or_fail();
                if let Some([a, b]) = formulas.inputs(literal) {
                    writeln!(gates, "(assert (= n{node} (and {} {})))", term(a), term(b)).or_fail();
                    open.extend([a, b]);
                }
            }
        }
        let input = self.z3.stdin.as_mut().expect("a pipe");
        input.write_all(format!("{declarations}{gates}(check-sat-assuming ({}))\n", term(goal)).as_bytes()).or_fail();
        let mut answer = String::new();
        self.output.read_line(&mut answer).or_fail();
        assert!(["sat", "unsat"].contains(&answer.trim()), "z3 answered {answer:?}");
        *self.answers.entry(goal).or_insert(answer.trim() == "sat")
    }
}

impl Drop for Solver {
    fn drop(&mut self) {
        let _ = self.z3.kill().and_then(|()| self.z3.wait());
    }
}
