//! What the timing check is given, and what it finds.

use std::fmt;

/// The clocks that the hardware allows a microprogram.
#[derive(Clone, Copy, Debug)]
pub struct Deadlines {
    /// From a byte of the request to the wait for the next.
    pub received_byte: u32,
    /// From the end of the request to the first byte of its answer, or the start of its write.
    pub answer: u32,
    /// LATE comes this long before the slot of a slow command.
    pub slot: u32,
    /// From the end of the request to that slot.
    pub slow_answer: u32,
    /// From the moment at which a write leaves the cells ready, to the answer or the next write.
    pub after_write: u32,
    /// The shortest time that a byte of an answer is on the air, a split first byte, and a bit.
    pub byte: u32,
    pub split_byte: u32,
    pub bit: u32,
}

/// What a path is racing against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Race {
    ReceivedByte,
    Answer,
    SlowAnswer,
    AfterWrite,
    NextByte,
    AfterSplitByte,
}

impl Race {
    pub fn deadline(self, deadlines: &Deadlines) -> u32 {
        match self {
            Race::ReceivedByte => deadlines.received_byte,
            Race::Answer => deadlines.answer,
            Race::SlowAnswer => deadlines.slow_answer,
            Race::AfterWrite => deadlines.after_write,
            Race::NextByte => deadlines.byte,
            Race::AfterSplitByte => deadlines.split_byte,
        }
    }

    fn description(self) -> &'static str {
        match self {
            Race::ReceivedByte => "taking a byte of the request",
            Race::Answer => "from the request to its answer or write",
            Race::SlowAnswer => "from a slow request to its answer or write",
            Race::AfterWrite => "from a write to the answer or the next write",
            Race::NextByte => "from a byte of the answer to the next",
            Race::AfterSplitByte => "from a split byte of the answer to the next",
        }
    }
}

/// The slowest path in one race.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WorstPath {
    pub race: Race,
    /// None if the check gave the path up, far past its deadline.
    pub clocks: Option<u32>,
    pub deadline: u32,
    /// The routines that it passes, each where it is first entered.
    pub routines: Vec<String>,
}

impl WorstPath {
    fn is_in_time(&self) -> bool {
        self.clocks.is_some_and(|clocks| clocks <= self.deadline)
    }
}

/// The slowest path of a microprogram for each of its deadlines. It prints as one line for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Timing {
    pub(super) worst: Vec<WorstPath>,
}

impl Timing {
    /// Whether every path keeps its deadline.
    pub fn is_met(&self) -> bool {
        self.worst.iter().all(WorstPath::is_in_time)
    }
}

impl fmt::Display for Timing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for path in &self.worst {
            let verdict = if path.is_in_time() { "ok  " } else { "LATE" };
            let clocks = path.clocks.map_or("no bound found".into(), |clocks| format!("{clocks} clocks"));
            let (race, routines) = (path.race.description(), path.routines.join(" > "));
            writeln!(f, "{verdict}  {race}: {clocks}, of {} allowed, by {routines}", path.deadline)?;
        }
        Ok(())
    }
}
