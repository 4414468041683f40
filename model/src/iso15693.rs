//! ISO/IEC 15693-3: the states, address modes and inventory that its chips share, and the plain tag.

mod plain;
mod request;

pub use plain::{LARGEST_BLOCK, MOST_BLOCKS, Registers};
pub use request::{Inventory, Modulation, Request, code, error};

use crate::eeprom::{Eeprom, Exposed, WRITE_TIME};
use crate::{Air, Answer, Family, Frame, Memory, max66140, nlm};
use State::*;
use std::ops::Range;

/// The earliest t1.
const T1: u64 = 4352;
/// From one moment at which a tag may answer to the next.
const SLOT: u64 = 4096;

/// t1 of an answer in slot `k`, in carrier periods.
pub const fn slot(k: u64) -> u64 {
    T1 + k * SLOT
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Ready,
    Quiet,
    Selected,
}

/// Why a command has no good answer.
pub(crate) enum Refusal {
    Silence,
    /// The chip lacks the command.
    Unsupported,
    Error(u8),
}

/// What follows `00` in the answer.
pub(crate) type Outcome = Result<Vec<u8>, Refusal>;

pub(crate) fn require(allowed: bool, error: u8) -> Result<(), Refusal> {
    if allowed { Ok(()) } else { Err(Refusal::Error(error)) }
}

/// A command for this tag, while its chip carries it out.
pub(crate) struct Job<'a> {
    pub(crate) request: Request<'a>,
    eeprom: &'a mut Eeprom,
    /// The slot in which the answer or the write starts.
    pub(crate) slot: u64,
    /// How long a write takes.
    pub(crate) write_time: u64,
    /// The lone ends of frame that the answer waits for.
    eofs: u8,
}

impl Job<'_> {
    pub(crate) fn memory(&self) -> &Memory {
        self.eeprom.memory()
    }

    /// The blocks from `first` on, one and `more`, if they all exist.
    pub(crate) fn blocks(&self, first: u8, more: u8) -> Result<Range<usize>, Refusal> {
        let blocks = first.into()..usize::from(first) + usize::from(more) + 1;
        require(blocks.end <= self.memory().blocks(), error::NO_SUCH_BLOCK).map(|()| blocks)
    }

    /// The bytes of `blocks`. With the option flag, a security byte before each says whether it is `locked`.
    pub(crate) fn read(&self, blocks: Range<usize>, locked: impl Fn(usize) -> bool) -> Vec<u8> {
        let read = |block| {
            let security = self.request.option().then(|| u8::from(locked(block)));
            security.into_iter().chain(self.memory().block(block).into_iter().flatten().copied())
        };
        blocks.flat_map(read).collect()
    }

    /// Makes `change` in one programming cycle, and answers `00`.
    pub(crate) fn program(&mut self, exposed: Exposed, change: impl FnOnce(&mut Memory)) -> Outcome {
        let start = slot(self.slot);
        self.eeprom.program(start..start + self.write_time, exposed, change);
        Ok(Vec::new())
    }

    /// The answer to Get System Information, for a chip that reports this many blocks.
    pub(crate) fn system_information(&self, blocks: usize, ic_reference: u8) -> Outcome {
        let memory = self.memory();
        let (afi, dsfid) = identifiers(memory);
        let rest = [dsfid, afi, (blocks - 1) as u8, (memory.block_size() - 1) as u8, ic_reference];
        Ok([&[0x0F][..], &uid(memory).to_le_bytes(), &rest].concat())
    }
}

/// What a chip forgets with the field.
#[derive(Clone, Debug)]
enum Session {
    Plain,
    Nlm(nlm::Access),
    Max66140(max66140::Buffer),
}

/// A vicinity tag's protocol state machine.
#[derive(Clone, Debug)]
pub(crate) struct Vicc {
    pub(crate) eeprom: Eeprom,
    state: State,
    session: Session,
    /// An answer, and the lone ends of frame that it still waits for.
    waiting: Option<(Answer, u8)>,
}

impl Vicc {
    pub(crate) fn new(memory: Memory) -> Self {
        let session = match memory.chip().family() {
            Family::Nlm => Session::Nlm(nlm::Access::default()),
            Family::Max66140 => Session::Max66140(max66140::Buffer::default()),
            _ => Session::Plain,
        };
        Vicc { eeprom: Eeprom::new(memory), state: Ready, session, waiting: None }
    }

    pub(crate) fn state_name(&self) -> &'static str {
        match self.state {
            Ready => "READY",
            Quiet => "QUIET",
            Selected => "SELECTED",
        }
    }

    pub(crate) fn receive(&mut self, frame: &Frame) -> Option<Answer> {
        self.eeprom.begin();
        let waiting = self.waiting.take();
        let (answer, eofs) = if frame.is_eof() && !frame.is_damaged() {
            waiting.map(|(answer, eofs)| (Answer { delay: T1, ..answer }, eofs - 1))?
        } else {
            self.execute(Request::parse(frame.payload(Air::Iso15693).filter(|_| !frame.is_damaged())?)?)?
        };
        if eofs > 0 {
            self.waiting = Some((answer, eofs));
            return None;
        }
        Some(answer)
    }

    /// The answer, and the lone ends of frame that it waits for.
    fn execute(&mut self, request: Request) -> Option<(Answer, u8)> {
        if !self.is_meant(&request) {
            return None;
        }
        let mut job = Job { request, eeprom: &mut self.eeprom, slot: 0, write_time: WRITE_TIME, eofs: 0 };
        let outcome = match (request.code, &mut self.session) {
            (code::INVENTORY, _) => inventory(&mut job),
            (code::STAY_QUIET | code::SELECT | code::RESET_TO_READY, _) => self.state.change(&job),
            (_, Session::Plain) => plain::execute(&mut job),
            (_, Session::Nlm(access)) => access.execute(&mut job),
            (_, Session::Max66140(buffer)) => buffer.execute(&mut job),
        };
        let bytes = match outcome {
            Ok(data) => [&[0x00], &data[..]].concat(),
            Err(Refusal::Error(error)) => vec![0x01, error],
            Err(Refusal::Unsupported) if request.uid.is_some() || request.selects() => vec![0x01, error::UNSUPPORTED],
            Err(_) => return None,
        };
        let frame = Frame::with_crc(Air::Iso15693, &bytes);
        let delay = job.eeprom.next_slot(slot(job.slot), SLOT);
        Some((Answer { frame, delay, modulation: Some(request.modulation()) }, job.eofs))
    }

    /// Whether the request is for this tag, in its state. Selecting another tag deselects this one.
    fn is_meant(&mut self, request: &Request) -> bool {
        let memory = self.eeprom.memory();
        let maker = match self.session {
            Session::Plain => memory.uid()[1],
            Session::Nlm(_) => nlm::MAKER,
            Session::Max66140(_) => max66140::MAKER,
        };
        if request.has_inventory_flag() != (request.code == code::INVENTORY)
            || request.maker.is_some_and(|theirs| theirs != maker)
        {
            return false;
        }
        match (request.uid, request.selects()) {
            (Some(_), true) => false,
            (Some(theirs), false) if theirs == uid(memory) => true,
            (Some(_), false) => {
                if self.state == Selected && request.code == code::SELECT && request.parameters.is_empty() {
                    self.state = Ready;
                }
                false
            }
            (None, true) => self.state == Selected,
            (None, false) => {
                self.state != Quiet || request.code == code::RESET_TO_READY && memory.chip().family() == Family::Nlm
            }
        }
    }
}

impl State {
    /// Stay quiet, Select and Reset to ready, with the NLM001x's departures from the standard.
    fn change(&mut self, job: &Job) -> Outcome {
        let (request, nlm) = (&job.request, job.memory().chip().family() == Family::Nlm);
        *self = match request.code {
            _ if !request.parameters.is_empty() => return Err(Refusal::Silence),
            code::STAY_QUIET if request.uid.is_some() => Quiet,
            code::SELECT if request.uid.is_some() => Selected,
            code::RESET_TO_READY if !nlm || *self == Quiet || request.selects() => Ready,
            _ => return Err(Refusal::Silence),
        };
        if *self != Quiet || nlm && request.option() { Ok(Vec::new()) } else { Err(Refusal::Silence) }
    }
}

fn inventory(job: &mut Job) -> Outcome {
    let Inventory { afi: wanted, mask_length, mask, one_slot } = job.request.inventory().ok_or(Refusal::Silence)?;
    let (uid, (afi, dsfid)) = (uid(job.memory()), identifiers(job.memory()));
    let in_family = wanted.is_none_or(|wanted| [0x00, afi & 0xF0, afi].contains(&wanted));
    if !in_family || (uid ^ mask).trailing_zeros() < mask_length.into() {
        return Err(Refusal::Silence);
    }
    if !one_slot {
        job.eofs = (uid >> mask_length & 0x0F) as u8;
    }
    Ok([&[dsfid][..], &uid.to_le_bytes()].concat())
}

/// The UID as a number, with E0h in its highest byte.
fn uid(memory: &Memory) -> u64 {
    memory.uid().iter().fold(0, |uid, &byte| uid << 8 | u64::from(byte))
}

/// The AFI and the DSFID of an ISO/IEC 15693 chip.
pub fn identifiers(memory: &Memory) -> (u8, u8) {
    match memory.chip().family() {
        Family::Nlm => (memory.bytes()[nlm::AFI], 0x00),
        Family::Max66140 => (memory.bytes()[max66140::AFI], memory.bytes()[max66140::DSFID]),
        _ => memory.plain().map_or((0, 0), |registers| (registers.afi, registers.dsfid)),
    }
}
