//! The Type A cards that exist as models only, and the ISO/IEC 14443-3 activation that they share.

pub mod classic;
pub mod crypto1;
mod iso_dep;
pub mod ultralight;

use std::ops::Range;

use crate::eeprom::{Eeprom, Exposed, WRITE_TIME};
use crate::myd::{BIT, CASCADE_TAG, FIRST_SLOT};
use crate::{Answer, Chip, Family, Frame, Memory};
pub use iso_dep::frame_size;

const ACK: u8 = 0xA;
const SAK_INCOMPLETE: u8 = 0x04;
const SELECT_CODES: [u8; 2] = [0x93, 0x95];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// IDLE, or HALT if the card has been halted.
    Asleep,
    /// At this cascade level, from 0.
    Ready(usize),
    Active,
}

/// What a card does once it is selected.
#[derive(Clone, Debug)]
enum Application {
    Classic(classic::Classic),
    Ultralight(ultralight::Ultralight),
    IsoDep(iso_dep::IsoDep),
}

/// What a selected card sends, by the state that it goes on in.
enum Reply {
    Stay(Option<Frame>),
    FallBack(Option<Frame>),
    Halt(Option<Frame>),
}

/// The memory, during one request.
struct Store<'a> {
    eeprom: &'a mut Eeprom,
    first_slot: u64,
}

impl Store<'_> {
    fn memory(&self) -> &Memory {
        self.eeprom.memory()
    }

    /// Programs `data` from byte `at` on. A `guarded` write has anti-tearing.
    fn write(&mut self, at: usize, data: &[u8], guarded: bool) {
        let (start, cells) = (self.eeprom.next_slot(self.first_slot, BIT), at..at + data.len());
        let exposed = if guarded { Exposed::Nothing } else { Exposed::Bytes(cells.clone()) };
        let change = |memory: &mut Memory| memory.bytes_mut()[cells].copy_from_slice(data);
        self.eeprom.program(start..start + WRITE_TIME, exposed, change);
    }
}

/// The protocol state machine.
#[derive(Clone, Debug)]
pub(crate) struct Card {
    pub(crate) eeprom: Eeprom,
    state: State,
    /// Whether errors lead to HALT.
    halted: bool,
    application: Application,
}

impl Card {
    pub(crate) fn new(memory: Memory) -> Self {
        let application = match memory.chip().family() {
            Family::Classic => Application::Classic(classic::Classic::new()),
            Family::Ultralight => Application::Ultralight(ultralight::Ultralight::new(&memory)),
            _ => Application::IsoDep(iso_dep::IsoDep::default()),
        };
        Card { eeprom: Eeprom::new(memory), state: State::Asleep, halted: false, application }
    }

    pub(crate) fn state_name(&self) -> &'static str {
        let names = match self.state {
            State::Asleep => ["IDLE", "HALT"],
            State::Ready(0) => ["READY1", "READY1*"],
            State::Ready(_) => ["READY2", "READY2*"],
            State::Active => ["ACTIVE", "ACTIVE*"],
        };
        names[usize::from(self.halted)]
    }

    pub(crate) fn receive(&mut self, request: &Frame) -> Option<Answer> {
        let first_slot = FIRST_SLOT * BIT + if request.final_bit()? { 84 } else { 20 };
        self.eeprom.begin();
        let reads_page_0 = matches!(self.application, Application::Ultralight(_))
            && *request == Frame::with_crc_a(&[ultralight::READ, 0x00]);
        let reply = match self.state {
            State::Asleep => self.wake(request),
            State::Ready(level) if !reads_page_0 => self.single_out(level, request),
            _ => self.command(request, first_slot),
        };
        if !matches!(reply, Reply::Stay(_)) {
            self.state = State::Asleep;
            self.halted |= matches!(reply, Reply::Halt(_));
        }
        let (Reply::Stay(frame) | Reply::FallBack(frame) | Reply::Halt(frame)) = reply;
        Some(Answer { frame: frame?, delay: self.eeprom.next_slot(first_slot, BIT), modulation: None })
    }

    fn command(&mut self, request: &Frame, first_slot: u64) -> Reply {
        self.state = State::Active;
        let store = &mut Store { eeprom: &mut self.eeprom, first_slot };
        match &mut self.application {
            Application::Classic(card) => card.receive(request, store),
            Application::Ultralight(card) => card.receive(request, store),
            Application::IsoDep(card) => card.receive(request, store),
        }
    }

    fn wake(&mut self, request: &Frame) -> Reply {
        if *request != Frame::wupa() && (self.halted || *request != Frame::reqa()) {
            return Reply::Stay(None);
        }
        self.state = State::Ready(0);
        match &mut self.application {
            Application::Classic(card) => card.wake(),
            Application::Ultralight(card) => card.wake(self.eeprom.memory()),
            Application::IsoDep(card) => *card = iso_dep::IsoDep::default(),
        }
        Reply::Stay(Some(Frame::new(&identity(self.eeprom.memory().chip()).0)))
    }

    /// ANTICOLLISION and SELECT. A card whose UID does not start with the reader's bits stays ready, and silent.
    fn single_out(&mut self, level: usize, request: &Frame) -> Reply {
        let (ours, is_last) = self.cascade(level);
        if *request == Frame::with_crc_a(&[&[SELECT_CODES[level], 0x70], &ours[..]].concat()) {
            let complete = identity(self.eeprom.memory().chip()).1;
            let (state, sak) =
                if is_last { (State::Active, complete) } else { (State::Ready(level + 1), SAK_INCOMPLETE) };
            self.state = state;
            return Reply::Stay(Some(Frame::with_crc_a(&[sak])));
        }
        let &[code, nvb, ref theirs @ ..] = request.bytes() else { return Reply::FallBack(None) };
        let (bytes, bits) = (request.whole_bytes(), request.last_bits().unwrap_or(0));
        let counts_itself = (2..7).contains(&bytes) && bits < 8 && nvb == (bytes as u8) << 4 | bits;
        if code != SELECT_CODES[level] || !counts_itself || request.is_damaged() {
            return Reply::FallBack(None);
        }
        let agrees = |bit: usize| (ours[bit / 8] ^ theirs[bit / 8]) >> (bit % 8) & 1 == 0;
        let rest = Frame::new(&ours[bytes - 2..]).starting_at_bit(bits);
        Reply::Stay((0..8 * (bytes - 2) + usize::from(bits)).all(agrees).then_some(rest))
    }

    /// The four UID bytes of a cascade level with their BCC as it is stored, and whether the level is the last.
    fn cascade(&self, level: usize) -> ([u8; 5], bool) {
        let m = self.eeprom.memory().bytes();
        match (&self.application, level) {
            (Application::Classic(_), _) => ([m[0], m[1], m[2], m[3], m[4]], true),
            (_, 0) => ([CASCADE_TAG, m[0], m[1], m[2], m[3]], false),
            _ => ([m[4], m[5], m[6], m[7], m[8]], true),
        }
    }
}

/// A card's ATQA as it is sent, and its last SAK.
fn identity(chip: Chip) -> ([u8; 2], u8) {
    match chip {
        Chip::Mifare1k => ([0x04, 0x00], 0x08),
        Chip::Mifare4k => ([0x02, 0x00], 0x18),
        Chip::Iso14443_4 => ([0x44, 0x03], 0x20),
        _ => ([0x44, 0x00], 0x00),
    }
}

/// The bytes of [`Memory::bytes`] that hold a card's keys. Any other chip has none there.
pub fn key_bytes(chip: Chip) -> Vec<Range<usize>> {
    match chip.family() {
        Family::Classic => classic::trailers(chip).flat_map(|at| [at..at + 6, at + 10..at + 16]).collect(),
        _ => Vec::from_iter((chip == Chip::UltralightC).then_some(ultralight::KEY_BYTES)),
    }
}

fn nibble(code: u8) -> Frame {
    Frame::partial(&[code], 4)
}

/// The bytes before the CRC of a frame that arrived whole.
fn payload(frame: &Frame) -> Option<&[u8]> {
    frame.crc_a_payload().filter(|_| !frame.is_damaged())
}
