//! The writes of a request, and what losing the field in the middle of one leaves behind.

use crate::Memory;
use std::ops::Range;

/// How long a my-d, an NLM001x and the plain tag take to write: 3.8 ms.
pub(crate) const WRITE_TIME: u64 = 51_528;

/// What a write erases before it programs, and a tear can therefore damage.
#[derive(Clone, Debug)]
pub(crate) enum Exposed {
    /// The write has anti-tearing.
    Nothing,
    /// These of [`Memory::bytes`].
    Bytes(Range<usize>),
    /// This block of a MAX66140, and its CRC-8.
    BlockAndCrc(usize),
}

/// One programming cycle, in four equal steps.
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
        let step = elapsed.saturating_sub(self.time.start) / ((self.time.end - self.time.start) / 4);
        let still_erased = match step {
            0 => return self.before.clone(),
            1 => 0xFF,
            2 => 0xF0,
            _ => return self.after.clone(),
        };
        let mut memory = self.before.clone();
        let cells = match self.exposed {
            Exposed::Nothing => return self.after.clone(),
            Exposed::Bytes(ref cells) => cells.clone(),
            Exposed::BlockAndCrc(block) => {
                if let Some((torn, new)) = memory.max66140_mut().zip(self.after.max66140()) {
                    torn.crcs[block] = new.crcs[block] | still_erased;
                }
                memory.cells(block..block + 1)
            }
        };
        cells.for_each(|at| memory.bytes_mut()[at] = self.after.bytes()[at] | still_erased);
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
