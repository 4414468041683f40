//! Follows every path of a microprogram, from its wait for a request to its next.
//!
//! A path forks at a jump that may go either way. The path that is furthest back goes on first, so a loop is unrolled
//! before its exits are followed. Paths that meet go on as one, with the time of the slower and the values of both.

use super::report::{Deadlines, Race, Timing, WorstPath};
use super::values::{Bytes, Case, Values};
use crate::microcode::assembled::Assembled;
use crate::microcode::encoding::*;
use crate::microcode::instruction::Bound;
use crate::microcode::peripherals::*;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The instruction at which a program waits for a request's next byte, or for its end.
const RESTING: u64 = TEST << OPERATION_SHIFT | VARIANT | BYTE_READY | FRAME_ENDED;
/// A path is given up once it has taken this many times as long as its race could allow.
const PATIENCE: u32 = 2;
/// A variable that still gains values after this many passes of one `send` is taken to hold anything there.
const PASSES_BEFORE_WIDENING: u32 = 20;

/// What two paths must share to go on as one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    /// The address of each call that is open, and then that of the next instruction.
    addresses: Vec<usize>,
    /// How often the path has passed each instruction that has a stated bound on that, by its depth in calls and its
    /// address. A return forgets the counts below it, which lets paths meet again and can only allow more of them.
    passes: BTreeMap<(usize, usize), u32>,
    race: Race,
    /// The values of the variables on which the timing depends.
    modes: Vec<Bytes>,
    /// A byte of the request has yet to be taken.
    byte_ready: bool,
}

#[derive(Clone)]
struct Path<'a> {
    place: Place,
    values: Values,
    /// The clocks since its race began.
    clocks: u32,
    routines: Vec<&'a str>,
}

struct Walk<'a> {
    program: &'a Assembled,
    deadlines: &'a Deadlines,
    open: BTreeMap<Place, Path<'a>>,
    /// All that the variables have held after each `send`, and how often that has grown.
    after_sending: BTreeMap<Place, (Rc<[Bytes; 256]>, u32)>,
    worst: BTreeMap<Race, WorstPath>,
}

/// Finds the slowest paths of a core's `program`.
///
/// # Panics
/// If the program never waits for a request.
pub fn check(program: &Assembled, deadlines: &Deadlines) -> Timing {
    let mut walk =
        Walk { program, deadlines, open: BTreeMap::new(), after_sending: BTreeMap::new(), worst: BTreeMap::new() };
    for rest in (0..program.words.len()).filter(|&address| u64::from(program.words[address]) == RESTING) {
        for (race, byte_ready) in [(Race::ReceivedByte, true), (Race::Answer, false)] {
            let place = Place { addresses: vec![rest], passes: BTreeMap::new(), race, modes: vec![], byte_ready };
            let values = Values::of(Rc::new([Bytes::ALL; 256]));
            walk.go_to(rest + 1, Path { place, values, clocks: CLOCKS, routines: vec![&program.routines[rest]] });
        }
    }
    assert!(!walk.open.is_empty(), "the program never waits for a request");
    while let Some((_, path)) = walk.open.pop_first() {
        walk.step(path);
    }
    Timing { worst: walk.worst.into_values().collect() }
}

impl<'a> Walk<'a> {
    /// Adds `path` to the open ones, at `address`.
    fn go_to(&mut self, address: usize, mut path: Path<'a>) {
        // A slow command is still in the race for the first slot until it waits for its own.
        let longest = if path.place.race == Race::Answer { Race::SlowAnswer } else { path.place.race };
        if path.clocks > PATIENCE * longest.deadline(self.deadlines) || address >= self.program.words.len() {
            return self.record(&path, None);
        }
        let routine = self.program.routines[address].as_str();
        if !path.routines.contains(&routine) {
            path.routines.push(routine);
        }
        path.place.addresses.pop();
        path.place.addresses.push(address);
        path.place.modes = self.program.modes.iter().map(|&mode| path.values.variable(mode)).collect();
        if let Some(other) = self.open.remove(&path.place) {
            path.values.include(other.values);
            if other.clocks > path.clocks {
                (path.clocks, path.routines) = (other.clocks, other.routines);
            }
        }
        self.open.insert(path.place.clone(), path);
    }

    /// Ends the race of `path` after so many `clocks`, or with none as one that has no bound.
    fn record(&mut self, path: &Path<'a>, clocks: Option<u32>) {
        let race = path.place.race;
        let slowness = |clocks: Option<u32>| clocks.unwrap_or(u32::MAX);
        if self.worst.get(&race).is_none_or(|worst| slowness(clocks) > slowness(worst.clocks)) {
            let routines = path.routines.iter().map(|routine| routine.to_string()).collect();
            self.worst.insert(race, WorstPath { race, clocks, deadline: race.deadline(self.deadlines), routines });
        }
    }

    /// Carries out the next instruction of `path`.
    fn step(&mut self, mut path: Path<'a>) {
        let address = *path.place.addresses.last().expect("a path is somewhere");
        let word = u64::from(self.program.words[address]);
        let mut longest_wait = None;
        for &(_, bound) in self.program.bounds.iter().filter(|(bounded, _)| *bounded == address) {
            match bound {
                Bound::Clocks(clocks) => longest_wait = Some(clocks),
                Bound::Passes(most) => {
                    let passes = path.place.passes.entry((path.place.addresses.len(), address)).or_default();
                    *passes += 1;
                    if *passes > most {
                        return;
                    }
                }
            }
        }
        path.clocks += if word & INDIRECT == 0 { CLOCKS } else { INDIRECT_CLOCKS };

        let next = match word >> OPERATION_SHIFT {
            LOOK_UP => Some(self.look_up(word, path)),
            _ if word & JUMP != 0 => return self.jump(address, word, path),
            SIGNAL => self.signal(word & STROBES, path),
            TEST if word & VARIANT != 0 => self.wait(word, longest_wait, path),
            TEST => Some(test(word & EVENTS, path)),
            _ => Some(compute(word, path)),
        };
        if let Some(path) = next {
            self.go_to(address + 1, path);
        }
    }

    fn look_up(&self, word: u64, mut path: Path<'a>) -> Path<'a> {
        let is_entry = |entry: u16| u64::from(entry) >> SOURCE_SHIFT == 0;
        let entry_at = |target: usize| self.program.words.get(target).copied().filter(|&entry| is_entry(entry));
        let entries = targets(word, &path).into_iter().map(|target| entry_at(target).map(|entry| entry as u8));
        match entries.collect::<Option<Bytes>>() {
            Some(entries) => path.values.compute(LOAD, false, entries, None),
            // Past its table a look-up executes some other word, which changes only the registers.
            None => path.values = Values::of(path.values.variables),
        }
        path
    }

    fn jump(&mut self, address: usize, word: u64, mut path: Path<'a>) {
        let [target] = targets(word, &path)[..] else {
            // A store through an unknown pointer may have changed the link, so the path may go anywhere.
            return self.record(&path, None);
        };
        let is_taken = |case: &Case| {
            let is_set = (word & ON_CARRY != 0 && case.carry) || (word & ON_ZERO != 0 && case.accumulator == 0);
            is_set != (word & NEGATE != 0)
        };
        if word & (ON_CARRY | ON_ZERO) != 0 {
            for (taken, next) in [(true, target), (false, address + 1)] {
                if let Some(values) = path.values.provided(|case| is_taken(case) == taken) {
                    self.go_to(
                        next,
                        Path { values, place: path.place.clone(), routines: path.routines.clone(), ..path },
                    );
                }
            }
            return;
        }
        if self.program.calls.contains(&address) {
            path.place.addresses.push(address);
        } else if word & INDIRECT != 0 {
            path.place.addresses.pop();
            path.place.passes.retain(|&(depth, _), _| depth <= path.place.addresses.len());
        }
        self.go_to(target, path);
    }

    /// A write or a byte of the answer ends one race and begins another.
    fn signal(&mut self, strobes: u64, mut path: Path<'a>) -> Option<Path<'a>> {
        path.place.byte_ready &= strobes & (TAKE | LISTEN) == 0;
        let next_race = match strobes {
            SEND_SPLIT => Race::AfterSplitByte,
            _ if strobes & SEND != 0 => Race::NextByte,
            _ if strobes & WRITE != 0 => Race::AfterWrite,
            _ => return Some(path),
        };
        self.record(&path, Some(path.clocks));
        (path.place.race, path.clocks) = (next_race, 0);
        path.routines = Vec::from_iter(path.place.addresses.last().map(|&at| self.program.routines[at].as_str()));

        // A loop that sends needs no bound. It is followed until it brings no new values.
        let mut variables = *path.values.variables;
        let mut growths = 0;
        if let Some((before, count)) = self.after_sending.get(&path.place) {
            for (now, before) in variables.iter_mut().zip(before.iter()) {
                *now = now.union(*before);
                if now != before && *count >= PASSES_BEFORE_WIDENING {
                    *now = Bytes::ALL;
                }
            }
            if variables == **before {
                return None;
            }
            growths = count + 1;
        }
        path.values = Values::of(Rc::new(variables));
        self.after_sending.insert(path.place.clone(), (path.values.variables.clone(), growths));
        Some(path)
    }

    fn wait(&mut self, word: u64, longest: Option<u32>, mut path: Path<'a>) -> Option<Path<'a>> {
        let deadline = path.place.race.deadline(self.deadlines);
        match (word & EVENTS, path.place.race) {
            (_, Race::ReceivedByte) if word == RESTING => {
                self.record(&path, Some(path.clocks));
                return None;
            }
            // The answer is whole, or there is none.
            (FINISHED, _) => return None,
            // The transmitter takes the next byte as the last bit of the one before begins.
            (CAN_SEND, Race::NextByte | Race::AfterSplitByte) => {
                path.clocks = path.clocks.max(deadline - self.deadlines.bit + CLOCKS);
            }
            (LATE, Race::Answer) => {
                path.place.race = Race::SlowAnswer;
                path.clocks = path.clocks.max(self.deadlines.slow_answer - self.deadlines.slot + CLOCKS);
            }
            // Nothing is queued yet, the slot has been waited for, and the race after a write begins with this wait.
            (CAN_SEND | EEPROM_READY, _) | (LATE, Race::SlowAnswer | Race::AfterWrite) => {}
            _ => match longest {
                Some(clocks) => path.clocks += clocks,
                None => {
                    self.record(&path, None);
                    return None;
                }
            },
        }
        path.values.set_carry(&[false, true]);
        Some(path)
    }
}

/// The addresses that a jump may lead to.
fn targets(word: u64, path: &Path<'_>) -> Vec<usize> {
    let page = (word % (1 << TARGET_BITS)) as usize & !usize::from(u8::MAX);
    addresses(word, path).members().into_iter().map(|low| page + usize::from(low)).collect()
}

/// The addresses that an instruction's low byte may stand for.
fn addresses(word: u64, path: &Path<'_>) -> Bytes {
    if word & INDIRECT == 0 { Bytes::from_iter([word as u8]) } else { path.values.variable(word as u8) }
}

/// Any event may hold, but BYTE_READY is known.
fn test(events: u64, mut path: Path<'_>) -> Path<'_> {
    match events {
        BYTE_READY => path.values.set_carry(&[path.place.byte_ready]),
        _ => path.values.set_carry(&[false, true]),
    }
    path
}

/// An instruction with an operand. Cells and ports may hold anything.
fn compute(word: u64, mut path: Path<'_>) -> Path<'_> {
    let (operation, with_carry) = (word >> OPERATION_SHIFT, word & VARIANT != 0);
    let addresses = addresses(word, &path);
    match (operation, word >> SOURCE_SHIFT & SOURCES) {
        (STORE, WORK_RAM) => path.values.store(addresses),
        (STORE, _) => {}
        (_, LITERAL) => path.values.compute(operation, with_carry, addresses, None),
        (_, WORK_RAM) => {
            let addresses = addresses.members();
            let operands = addresses.iter().fold(Bytes::default(), |all, &at| all.union(path.values.variable(at)));
            let variable = (addresses.len() == 1).then(|| addresses[0]);
            path.values.compute(operation, with_carry, operands, variable);
        }
        _ => path.values.compute(operation, with_carry, Bytes::ALL, None),
    }
    path
}
