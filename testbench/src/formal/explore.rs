//! Proves properties of a microprogram by running the sequencer's gates on unknown values.
//!
//! A command takes up to 20,000 clocks, which is too deep for clock-by-clock induction. So the induction is over whole
//! turns of the program: from reset to rest, and from any state at rest that meets the invariant back to rest. Every path
//! between is followed to its end. A path forks where the next instruction depends on an unknown, and paths that come to
//! the same place go on as one.
//!
//! | Output of the circuit | Meaning |
//! |---|---|
//! | `place` | The flip-flops that say where a path is. The path with the lowest goes on first, so a loop ends before its exit is followed. |
//! | `forks` | Those of them on which a path forks. The others are unknown only for the one clock in which a table's entry is read. |
//! | `at_rest`, `invariant` | The place where a turn ends, and what must hold there. |
//! | `cleared` | The flip-flops that a reset clears, beside `place`. All others may then hold anything. |
//! | `assumed` | Is taken for granted as a turn starts. It is 1 unless the proof is bounded. |
//! | `holds_NAME` | Must be high in every clock. |
//! | `reaches_NAME` | Must be able to go high, or the proof would say nothing. |

use std::collections::{BTreeMap, BTreeSet};

use super::circuit::{Circuit, Clock};
use super::formulas::{FALSE, Formulas, Literal, TRUE};
use super::solver::Solver;

/// A turn that takes more clocks than this, over all its paths, is taken to have a loop without end.
const PATIENCE: usize = 2_000_000;

struct Path {
    /// When this path is taken.
    condition: Literal,
    state: Vec<Literal>,
}

struct Explorer<'a> {
    circuit: &'a Circuit,
    formulas: Formulas,
    solver: Solver,
    place: Vec<(usize, bool)>,
    forks: Vec<(usize, bool)>,
    open: BTreeMap<Vec<bool>, Path>,
    /// Where each jump back led from and to, and the condition of the last path that took it.
    jumps: BTreeMap<Vec<bool>, Literal>,
    unreached: BTreeSet<&'a str>,
}

pub fn prove(circuit: &Circuit) -> Result<(), String> {
    let mut explorer = Explorer {
        circuit,
        formulas: Formulas::default(),
        solver: Solver::start(),
        place: circuit.latches_of("place"),
        forks: circuit.latches_of("forks"),
        open: BTreeMap::new(),
        jumps: BTreeMap::new(),
        unreached: circuit.outputs.keys().map(String::as_str).filter(|name| name.starts_with("reaches_")).collect(),
    };
    let first = Vec::from_iter(circuit.initial.iter().map(|bit| bit.unwrap_or(FALSE)));
    let mut reset = explorer.unknown_but_for_the_place(&first);
    circuit.latches_of("cleared").into_iter().for_each(|(latch, _)| reset[latch] = FALSE);
    let rest = explorer.turn(reset, &["assumed"])?;

    let any_rest = explorer.unknown_but_for_the_place(&rest);
    let again = explorer.turn(any_rest, &["assumed", "invariant"])?;
    assert!(explorer.place_of(&rest) == explorer.place_of(&again), "a program rests in one place");
    explorer.unreached.first().map_or(Ok(()), |name| Err(format!("{name} is never so")))
}

impl Explorer<'_> {
    fn unknown_but_for_the_place(&mut self, known: &[Literal]) -> Vec<Literal> {
        let mut state = Vec::from_iter(known.iter().map(|_| self.formulas.variable()));
        self.place.iter().for_each(|&(latch, _)| state[latch] = known[latch]);
        state
    }

    fn place_of(&self, state: &[Literal]) -> Vec<bool> {
        self.place.iter().map(|&(latch, inverted)| (state[latch] == TRUE) != inverted).collect()
    }

    fn is_possible(&mut self, a: Literal, b: Literal) -> bool {
        let both = self.formulas.and(a, b);
        self.solver.is_possible(&self.formulas, both)
    }

    /// Follows every path from `state`, in which the outputs `given` are high. Returns a state at rest.
    fn turn(&mut self, state: Vec<Literal>, given: &[&str]) -> Result<Vec<Literal>, String> {
        let mut clock = self.circuit.clock(&state);
        let given = Vec::from_iter(given.iter().map(|name| clock.output(name, &mut self.formulas)[0]));
        let condition = self.formulas.all(given);
        self.open.insert(self.place_of(&state), Path { condition, state });

        // A broken invariant is reported last, since a broken property says more.
        let mut rest: Result<Vec<Literal>, &str> = Err("no path comes to rest");
        let mut is_broken = false;
        for count in 0..PATIENCE {
            let Some((place, path)) = self.open.pop_first() else {
                return if is_broken { Err("the invariant fails".into()) } else { Ok(rest?) };
            };
            let mut clock = self.circuit.clock(&path.state);
            if count == 0 || clock.output("at_rest", &mut self.formulas)[0] != TRUE {
                self.check(path.condition, &mut clock)?;
                let state = clock.next(&mut self.formulas);
                self.go_on(&place, Path { state, ..path });
            } else {
                is_broken |= self.can_be(path.condition, &mut clock, "invariant", false);
                assert!(rest.iter().all(|rest| self.place_of(rest) == place), "a program rests in one place");
                rest = Ok(path.state);
            }
        }
        Err("a loop does not end".into())
    }

    fn can_be(&mut self, condition: Literal, clock: &mut Clock<'_>, output: &str, level: bool) -> bool {
        let bit = clock.output(output, &mut self.formulas)[0];
        self.is_possible(condition, if level { bit } else { !bit })
    }

    fn check(&mut self, condition: Literal, clock: &mut Clock<'_>) -> Result<(), String> {
        let mut broken = Vec::new();
        for name in self.circuit.outputs.keys() {
            if name.starts_with("holds_") && self.can_be(condition, clock, name, false) {
                broken.push(format!("{name} fails"));
            }
            if self.unreached.contains(name.as_str()) && self.can_be(condition, clock, name, true) {
                self.unreached.remove(name.as_str());
            }
        }
        if broken.is_empty() { Ok(()) } else { Err(broken.join(", and ")) }
    }

    /// Adds a path that has come from the place `from`, or its forks, to the open ones.
    fn go_on(&mut self, from: &[bool], mut path: Path) {
        if let Some(test) = self.forks.iter().map(|&(latch, _)| path.state[latch]).find(|bit| !bit.is_constant()) {
            for taken in [test, !test] {
                let known = |&bit: &Literal| {
                    if bit == taken {
                        TRUE
                    } else if bit == !taken {
                        FALSE
                    } else {
                        bit
                    }
                };
                let condition = self.formulas.and(path.condition, taken);
                self.go_on(from, Path { condition, state: path.state.iter().map(known).collect() });
            }
            return;
        }
        // A path that cannot be taken does no harm until it loops. It is in a loop if it takes a jump back that was taken
        // before, and only a changed condition can have ended that.
        let place = self.place_of(&path.state);
        if place.as_slice() <= from
            && self.jumps.insert([from, &place].concat(), path.condition).is_some_and(|before| before != path.condition)
            && !self.is_possible(path.condition, TRUE)
        {
            return;
        }
        if let Some(other) = self.open.remove(&place) {
            for (bit, others) in path.state.iter_mut().zip(other.state) {
                *bit = self.formulas.choose(path.condition, *bit, others);
            }
            path.condition = self.formulas.or(path.condition, other.condition);
        }
        self.open.insert(place, path);
    }
}
