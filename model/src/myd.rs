//! Infineon's my-d move and my-d move lean, from the SLE 66R01P and SLE 66R01L data books.

mod command;
mod layout;

pub use command::Command;
pub use layout::{Config, config, counter, is_locked};

use crate::eeprom::{Eeprom, Exposed, WRITE_TIME};
use crate::{Answer, Family, Frame, Memory};
use Command::*;
use State::*;
use command::Fault;
use layout::{COUNTER_BLOCKS, LAST_OPEN_BLOCK};

/// Carrier periods in a bit.
pub(crate) const BIT: u64 = 128;
/// Stands before the first three bytes of a double-size UID.
pub(crate) const CASCADE_TAG: u8 = 0x88;

/// The earliest bit period that ISO/IEC 14443-3 allows an answer in. The first write starts there.
pub(crate) const FIRST_SLOT: u64 = 9;

const ATQA: [u8; 2] = [0x44, 0x00];
const SAK_INCOMPLETE: u8 = 0x04;
const SAK_COMPLETE: u8 = 0x00;
const ACK: u8 = 0xA;
const NACK0: u8 = 0x0;
const NACK1: u8 = 0x1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// IDLE, or HALT if the tag has been halted.
    Asleep,
    /// READY1 or READY2.
    Ready(u8),
    Active,
    /// ACTIVE, between the two frames of a CPTWR to this block.
    AwaitingData(u8),
}

/// An error, by what the tag sends before it falls back to IDLE or HALT.
enum Refusal {
    Silence,
    Nack0,
    Nack1,
}

type Outcome = Result<Option<Frame>, Refusal>;

/// The protocol state machine.
#[derive(Clone, Debug)]
pub(crate) struct MyD {
    pub(crate) eeprom: Eeprom,
    state: State,
    /// Whether errors lead to HALT: the data books' starred states.
    halted: bool,
    /// CONFIG as it stood at the last REQA or WUPA.
    config: Config,
    verified: bool,
    /// When the first slot after the latest request comes, which depends on its final bit.
    first_slot: u64,
}

impl MyD {
    pub(crate) fn new(memory: Memory) -> Self {
        MyD {
            eeprom: Eeprom::new(memory),
            state: Asleep,
            halted: false,
            config: Config::default(),
            verified: false,
            first_slot: 0,
        }
    }

    pub(crate) fn state_name(&self) -> &'static str {
        let names = match self.state {
            Asleep => ["IDLE", "HALT"],
            Ready(1) => ["READY1", "READY1*"],
            Ready(_) => ["READY2", "READY2*"],
            Active | AwaitingData(_) => ["ACTIVE", "ACTIVE*"],
        };
        names[usize::from(self.halted)]
    }

    pub(crate) fn receive(&mut self, request: &Frame) -> Option<Answer> {
        self.first_slot = FIRST_SLOT * BIT + if request.final_bit()? { 84 } else { 20 };
        self.eeprom.begin();
        let frame = self.execute(request).unwrap_or_else(|refusal| self.fall_back(refusal, request))?;
        Some(Answer { frame, delay: self.next_slot(), modulation: None })
    }

    /// The first slot after the writes so far, in which the answer or another write starts.
    fn next_slot(&self) -> u64 {
        self.eeprom.next_slot(self.first_slot, BIT)
    }

    fn program(&mut self, exposed: Exposed, change: impl FnOnce(&mut Memory)) {
        let start = self.next_slot();
        self.eeprom.program(start..start + WRITE_TIME, exposed, change);
    }

    /// Stores `data` from `block` on. A `guarded` write has anti-tearing.
    fn store(&mut self, block: u8, data: &[u8], guarded: bool) {
        let cells = 4 * usize::from(block)..4 * usize::from(block) + data.len();
        let exposed = if guarded { Exposed::Nothing } else { Exposed::Bytes(cells.clone()) };
        self.program(exposed, |memory| memory.bytes_mut()[cells].copy_from_slice(data));
    }

    fn execute(&mut self, request: &Frame) -> Outcome {
        if let AwaitingData(block) = self.state {
            self.state = Active;
            return self.write(block, &command::compatibility_data(request)?);
        }
        let command = Command::check(request, self.memory().chip().family())?;
        match (self.state, command) {
            (Asleep, Wupa) => self.wake(),
            (Asleep, Reqa) if !self.halted => self.wake(),
            (Ready(at), Anticollision { level, known }) if level == at => self.anticollision(level, known, request),
            (Ready(at), Select { level, uid }) if level == at => self.select(level, uid),
            (Ready(_) | Active, Rd4b { block }) => self.read(block, 4),
            (Ready(_) | Active, Rd2b { block }) => self.read(block, 2),
            (Active, Wr1b { block, data }) => self.write(block, &data),
            (Active, Wr2b { block, data }) => self.write_pair(block, &data),
            (Active, Cptwr { block, data }) => self.compatibility_write(block, data),
            (Active, Hlta { block }) => self.halt(block),
            (Active, Spwd { password }) => self.set_password(password),
            (Active, Acs { password }) => self.access(password),
            (Active, Dcr16 { amount }) => self.decrement(amount),
            _ => Err(Refusal::Silence),
        }
    }

    /// The error table: only an active tag, or a ready one that was asked to read, says what went wrong.
    fn fall_back(&mut self, refusal: Refusal, request: &Frame) -> Option<Frame> {
        let opcode = request.bytes()[..request.whole_bytes()].first();
        let speaks = match self.state {
            Asleep => false,
            Ready(_) => matches!(opcode, Some(&(command::RD4B | command::RD2B))),
            Active | AwaitingData(_) => true,
        };
        self.state = Asleep;
        match refusal {
            Refusal::Nack0 if speaks => Some(nibble(NACK0)),
            Refusal::Nack1 if speaks => Some(nibble(NACK1)),
            _ => None,
        }
    }

    fn memory(&self) -> &Memory {
        self.eeprom.memory()
    }

    fn wake(&mut self) -> Outcome {
        self.state = Ready(1);
        self.config = config(self.memory()).unwrap_or_default();
        self.verified = false;
        Ok(Some(Frame::new(&ATQA)))
    }

    /// The four UID bytes of a cascade level, and their BCC as it is stored.
    fn cascade(&self, level: u8) -> [u8; 5] {
        let m = self.memory().bytes();
        if level == 1 { [CASCADE_TAG, m[0], m[1], m[2], m[3]] } else { [m[4], m[5], m[6], m[7], m[8]] }
    }

    fn anticollision(&self, level: u8, known: u8, request: &Frame) -> Outcome {
        let ours = self.cascade(level);
        let theirs = &request.bytes()[2..];
        let differs = |bit: usize| (ours[bit / 8] ^ theirs[bit / 8]) >> (bit % 8) & 1 == 1;
        if (0..known.into()).any(differs) {
            return Err(Refusal::Silence);
        }
        Ok(Some(Frame::new(&ours[usize::from(known / 8)..]).starting_at_bit(known % 8)))
    }

    fn select(&mut self, level: u8, uid: [u8; 5]) -> Outcome {
        if uid != self.cascade(level) {
            return Err(Refusal::Silence);
        }
        let (state, sak) = if level == 1 { (Ready(2), SAK_INCOMPLETE) } else { (Active, SAK_COMPLETE) };
        self.state = state;
        Ok(Some(Frame::with_crc_a(&[sak])))
    }

    fn has_block(&self, block: u8) -> bool {
        self.memory().block(block.into()).is_some()
    }

    fn may_read_protected(&self) -> bool {
        self.verified || !self.config.protects_reads()
    }

    fn may_write_protected(&self) -> bool {
        self.verified || !self.config.protects_writes()
    }

    fn may_write(&self, block: u8) -> bool {
        !is_locked(self.memory(), block) && (block <= LAST_OPEN_BLOCK || self.may_write_protected())
    }

    fn read(&mut self, block: u8, count: usize) -> Outcome {
        require(self.has_block(block) && (block <= LAST_OPEN_BLOCK || self.may_read_protected()))?;
        let all = self.memory().bytes();
        let ring = if block <= LAST_OPEN_BLOCK { &all[..4 * usize::from(LAST_OPEN_BLOCK + 1)] } else { all };
        let data: Vec<u8> = ring.iter().cycle().skip(4 * usize::from(block)).take(4 * count).copied().collect();
        self.state = Active;
        Ok(Some(Frame::with_crc_a(&data)))
    }

    /// Programs one block, or two at once.
    fn write(&mut self, block: u8, data: &[u8]) -> Outcome {
        require(self.may_write(block))?;
        let data = layout::merge(self.memory(), block, data);
        let guarded = layout::is_set_only(block) || self.config.counter_on() && COUNTER_BLOCKS.contains(&block);
        self.store(block, &data, guarded);
        Ok(Some(nibble(ACK)))
    }

    fn write_pair(&mut self, block: u8, data: &[u8; 8]) -> Outcome {
        let in_range = block.is_multiple_of(2) && self.memory().chip().user_blocks().contains(&block.into());
        require(in_range && self.may_write(block + 1))?;
        self.write(block, data)
    }

    fn compatibility_write(&mut self, block: u8, data: Option<[u8; 4]>) -> Outcome {
        // Table 15 of the lean chip's book ends the range at 0Eh.
        let past_range = self.memory().chip().family() == Family::MoveLean && block > 0x0E;
        require(!past_range && self.may_write(block))?;
        if let Some(data) = data {
            return self.write(block, &data);
        }
        self.state = AwaitingData(block);
        Ok(Some(nibble(ACK)))
    }

    fn halt(&mut self, block: u8) -> Outcome {
        require(self.has_block(block))?;
        self.state = Asleep;
        self.halted = true;
        Ok(None)
    }

    fn set_password(&mut self, password: [u8; 4]) -> Outcome {
        require(self.may_write_protected())?;
        self.program(Exposed::Nothing, |memory| memory.password = password);
        Ok(Some(Frame::with_crc_a(&password)))
    }

    fn access(&mut self, password: [u8; 4]) -> Outcome {
        let right = password == self.memory().password;
        let limit = config(self.memory()).unwrap_or_default().retry_limit();
        if limit > 0 {
            let count = self.memory().retry_count;
            require(count < limit)?;
            self.program(Exposed::Nothing, |memory| memory.retry_count = if right { 0 } else { count + 1 });
        }
        require(right)?;
        self.verified = true;
        Ok(Some(nibble(ACK)))
    }

    fn decrement(&mut self, amount: u16) -> Outcome {
        require(self.config.counter_on() && self.may_read_protected())?;
        let (old_block, value) = layout::counter_block(self.memory()).ok_or(Refusal::Nack0)?;
        let [low, high] = value.checked_sub(amount).ok_or(Refusal::Nack0)?.to_le_bytes();
        if amount > 0 {
            self.store(old_block ^ 1, &[low, !low, high, 0x00], false);
            self.store(old_block, &[0xFF; 4], false);
        }
        Ok(Some(Frame::with_crc_a(&[low, high])))
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Damaged | Fault::Crc => Refusal::Nack1,
            Fault::Unknown => Refusal::Silence,
        }
    }
}

fn require(allowed: bool) -> Result<(), Refusal> {
    if allowed { Ok(()) } else { Err(Refusal::Nack0) }
}

fn nibble(code: u8) -> Frame {
    Frame::partial(&[code], 4)
}
