//! The writes of a request, and what losing the field in the middle of one leaves behind.

use crate::{Memory, Region};
use std::ops::Range;

/// A write has four equal steps. What is exposed is erased as the second begins, and half written as the third does.
const STEPS: u64 = 4;
const ERASED: u8 = 0xFF;
const HALF_WRITTEN: u8 = 0xF0;

/// What a write erases before it programs, and a tear can therefore damage.
#[derive(Clone, Debug)]
pub(crate) enum Exposed {
    /// The write has anti-tearing: a tear leaves everything old or everything new.
    Nothing,
    /// These bytes of these regions. Whatever else the write changes stays old until the last step.
    Cells(Vec<(&'static str, Range<usize>)>),
}

impl Exposed {
    /// These of [`Memory::bytes`].
    pub fn bytes(cells: Range<usize>) -> Self {
        Exposed::Cells(vec![(Region::BLOCKS, cells)])
    }
}

/// One programming cycle.
#[derive(Clone, Debug)]
struct Write {
    time: Range<u64>,
    exposed: Exposed,
    before: Memory,
    after: Memory,
}

impl Write {
    /// What the write has done `elapsed` after the request.
    fn torn(&self, elapsed: u64) -> Memory {
        let step = elapsed.saturating_sub(self.time.start) / ((self.time.end - self.time.start) / STEPS);
        let (still_erased, exposed) = match (step, &self.exposed) {
            (0, _) => return self.before.clone(),
            (1, Exposed::Cells(exposed)) => (ERASED, exposed),
            (2, Exposed::Cells(exposed)) => (HALF_WRITTEN, exposed),
            _ => return self.after.clone(),
        };
        let mut memory = self.before.clone();
        for (name, cells) in exposed {
            let [mut torn, new] = [&memory, &self.after].map(|side| side.region(name).expect("the family's region"));
            for at in cells.clone() {
                torn[at] = new[at] | still_erased;
            }
            memory.set_region(name, &torn).expect("a region that a command writes can be set");
        }
        memory
    }
}

/// The memory, and the writes of the latest request.
#[derive(Clone, Debug)]
pub(crate) struct Eeprom {
    /// As it is once `writes` have finished.
    memory: Memory,
    writes: Vec<Write>,
}

impl Eeprom {
    pub(crate) fn new(memory: Memory) -> Self {
        Eeprom { memory, writes: Vec::new() }
    }

    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    /// The memory, to change at once. Any write under way is taken as finished.
    pub(crate) fn settled_mut(&mut self) -> &mut Memory {
        self.writes.clear();
        &mut self.memory
    }

    /// Starts a new request.
    pub(crate) fn begin(&mut self) {
        self.writes.clear();
    }

    /// When the request's writes so far have finished, if it has any.
    pub(crate) fn busy_until(&self) -> Option<u64> {
        self.writes.last().map(|write| write.time.end)
    }

    /// The first of the moments `first + k * period` at which no write is under way.
    pub(crate) fn next_slot(&self, first: u64, period: u64) -> u64 {
        first + self.busy_until().unwrap_or(0).saturating_sub(first).next_multiple_of(period)
    }

    /// Makes `change` in one programming cycle, which takes `time` after the request.
    pub(crate) fn program(&mut self, time: Range<u64>, exposed: Exposed, change: impl FnOnce(&mut Memory)) {
        let before = self.memory.clone();
        change(&mut self.memory);
        self.writes.push(Write { time, exposed, before, after: self.memory.clone() });
    }

    /// What is left if the field goes `elapsed` after the request.
    pub(crate) fn torn(&self, elapsed: u64) -> Memory {
        let under_way = self.writes.iter().rfind(|write| write.time.start <= elapsed).or(self.writes.first());
        under_way.map_or_else(|| self.memory.clone(), |write| write.torn(elapsed))
    }
}
