//! What a selected tag does, in ACTIVE and in AUTHENTICATED.

use super::command::{Command, Command::*, NAK_OVERFLOW};
use super::config::Config;
use super::registers::{self, HIGHEST_COUNT, NFC_COUNTER, NOT_TORN, TEARING_FLAGS};
use super::variant::{Line, Ntag};
use super::view;
use crate::eeprom::Exposed;
use crate::layers::type_2::{self, COMPATIBILITY_BYTES, NAK_DAMAGED, NAK_REFUSED, OTP, PAGE, READ, start_of};
use crate::layers::type_a::identity::Introduction;
use crate::layers::type_a::picc::Application;
use crate::layers::type_a::reply::{Reply, is_standard_frame, sound_payload};
use crate::layers::type_a::store::{Store, Tearing};
use crate::{Frame, Memory};

const PACK_BYTES: usize = 2;

/// An error is the code of its NAK.
type Outcome = Result<Reply, u8>;

#[derive(Clone, Debug)]
pub(super) struct Session {
    chip: Ntag,
    /// CFGLCK as it stood when the field came.
    configuration_locked: bool,
    /// Whether a READ or a FAST_READ has been carried out since then.
    has_been_read: bool,
    /// The configuration at the last REQA or WUPA. Its AUTH0 and PROT are those in force.
    at_wake_up: Config,
    authenticated: bool,
    /// The page of a COMPATIBILITY_WRITE, between its two frames.
    awaiting_data: Option<u8>,
}

impl Application for Session {
    /// 3.8 ms, which puts the answer where a real tag's was seen.
    const WRITE_TIME: u64 = 51_800;
    const OUTLASTS_OTHER_UIDS: bool = false;

    fn introduction(memory: &Memory) -> Introduction {
        type_2::introduction(memory)
    }

    fn wake(&mut self, memory: &Memory) {
        self.at_wake_up = Config::of(&self.chip, memory);
        self.authenticated = false;
        self.awaiting_data = None;
    }

    fn takes_when_ready(&self, request: &Frame) -> bool {
        sound_payload(request) == Some(&[READ, 0x00])
    }

    /// The error table, in the order in which the tag looks.
    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        if !request.is_damaged() && !is_standard_frame(request) {
            return Reply::SILENT_ERROR;
        }
        let Some(payload) = sound_payload(request) else { return Reply::nak(NAK_DAMAGED) };
        let Some(command) = self.recognise(payload) else { return Reply::SILENT_ERROR };
        self.execute(command, store).unwrap_or_else(Reply::nak)
    }

    fn state_names(&self) -> [&'static str; 2] {
        if self.authenticated { ["AUTHENTICATED", "AUTHENTICATED*"] } else { ["ACTIVE", "ACTIVE*"] }
    }
}

impl Session {
    pub fn new(chip: Ntag, memory: &Memory) -> Self {
        let config = Config::of(&chip, memory);
        Session {
            chip,
            configuration_locked: config.is_locked,
            has_been_read: false,
            at_wake_up: config,
            authenticated: false,
            awaiting_data: None,
        }
    }

    /// The command that this chip takes a payload for. COMPATIBILITY_WRITE's second frame counts as a WRITE.
    fn recognise(&mut self, payload: &[u8]) -> Option<Command> {
        if let Some(page) = self.awaiting_data.take() {
            let data = *payload.first_chunk().filter(|_| payload.len() == COMPATIBILITY_BYTES)?;
            return Some(Write { page, data });
        }
        let is_ev1 = self.chip.line == Line::UltralightEv1;
        Command::parse(payload).filter(|command| match command {
            IncrCnt { .. } | CheckTearingEvent { .. } => is_ev1,
            Vcsl => is_ev1 && !self.authenticated,
            _ => true,
        })
    }

    fn execute(&mut self, command: Command, store: &mut Store) -> Outcome {
        let stored = registers::get(store.memory());
        match command {
            GetVersion => Ok(Reply::data(&stored.version)),
            Read { page } => self.read(page, page, type_2::READ_PAGES, store),
            FastRead { first, last } => {
                let more = last.checked_sub(first).ok_or(NAK_REFUSED)?;
                self.read(first, last, usize::from(more) + 1, store)
            }
            Write { page, data } => self.write(page, data, store),
            CompatibilityWrite { page } => {
                require(self.may_write(page, store.memory()))?;
                self.awaiting_data = Some(page);
                Ok(Reply::ack())
            }
            ReadCnt { counter } => {
                require(self.may_read_counter(store.memory()))?;
                Ok(Reply::data(&stored.counters[self.counter(counter)?]))
            }
            IncrCnt { counter, amount } => increment(self.counter(counter)?, amount, store),
            PwdAuth { password } => self.authenticate(password, store),
            ReadSig { address } => require(address == 0x00).map(|()| Reply::data(&stored.signature)),
            CheckTearingEvent { counter } => Ok(Reply::data(&[stored.tearing_flags[self.counter(counter)?]])),
            Vcsl => Ok(Reply::data(&[self.config(store.memory()).vctid])),
            Hlta => Ok(Reply::Halt(None)),
        }
    }

    fn config(&self, memory: &Memory) -> Config {
        Config::of(&self.chip, memory)
    }

    /// The index of a counter, if the chip has it.
    fn counter(&self, address: u8) -> Result<usize, u8> {
        let counters = match self.chip.line {
            Line::Ntag21x => NFC_COUNTER..=NFC_COUNTER,
            Line::UltralightEv1 => 0..=2,
        };
        require(counters.contains(&address.into())).map(|()| address.into())
    }

    /// The number of pages that can be read, from page 00h on.
    fn readable_pages(&self) -> u8 {
        let is_open = self.authenticated || !self.at_wake_up.protects_reads;
        if is_open { self.chip.pages() } else { self.chip.pages().min(self.at_wake_up.auth0) }
    }

    fn may_read_counter(&self, memory: &Memory) -> bool {
        self.authenticated || !self.config(memory).protects_counter
    }

    fn may_write(&self, page: u8, memory: &Memory) -> bool {
        let is_open = self.authenticated || page < self.at_wake_up.auth0;
        is_open && !self.chip.refuses_writes(memory, page, self.configuration_locked)
    }

    /// Reads `count` pages from `first` on. Those up to `last_addressed` must be readable, and any others roll over.
    fn read(&mut self, first: u8, last_addressed: u8, count: usize, store: &mut Store) -> Outcome {
        require(last_addressed < self.readable_pages())?;
        self.count_first_read(store);
        let shown = view::pages(&self.chip, store.memory(), self.may_read_counter(store.memory()));
        let data = type_2::read_rolling(&shown[..start_of(self.readable_pages())], first, count);
        data.map(|data| Reply::data(&data)).ok_or(NAK_REFUSED)
    }

    /// Section 8.6: the NFC counter counts the first read after power-up, and stops at its highest value.
    fn count_first_read(&mut self, store: &mut Store) {
        let is_first = !std::mem::replace(&mut self.has_been_read, true);
        let count = registers::get(store.memory()).count(NFC_COUNTER);
        if is_first && self.config(store.memory()).counts_reads && count < HIGHEST_COUNT {
            store.program(Exposed::Nothing, |memory| registers::get_mut(memory).set_count(NFC_COUNTER, count + 1));
        }
    }

    fn write(&self, page: u8, data: [u8; PAGE], store: &mut Store) -> Outcome {
        let memory = store.memory();
        require(self.may_write(page, memory))?;
        let (data, tearing) = match self.chip.lock_pages().find(|locks| locks.page == page) {
            Some(locks) => (locks.merge(memory, memory, data), Tearing::Protected),
            None if page == OTP => (type_2::merge_otp(memory, data), Tearing::Protected),
            None => (data, Tearing::Exposed),
        };
        store.write_block(page, &data, tearing);
        Ok(Reply::ack())
    }

    /// Under a limit, a right and a wrong password both write the count before anything shows on the air.
    fn authenticate(&mut self, given: [u8; 4], store: &mut Store) -> Outcome {
        let is_right = given == store.memory().word(self.chip.pwd()).to_le_bytes();
        let limit = self.config(store.memory()).authlim;
        if limit > 0 {
            let failed = registers::get(store.memory()).failed_attempts;
            if failed >= limit {
                return Err(NAK_OVERFLOW);
            }
            let failed = if is_right { 0 } else { failed + 1 };
            store.program(Exposed::Nothing, |memory| registers::get_mut(memory).failed_attempts = failed);
        }
        require(is_right)?;
        self.authenticated = true;
        Ok(Reply::data(&store.memory().word(self.chip.pack()).to_le_bytes()[..PACK_BYTES]))
    }
}

/// INCR_CNT. A tear leaves the old count, and shows in the counter's flag.
fn increment(counter: usize, amount: u32, store: &mut Store) -> Outcome {
    let count = registers::get(store.memory()).count(counter) + amount;
    if count > HIGHEST_COUNT {
        return Err(NAK_OVERFLOW);
    }
    store.program(Exposed::Cells(vec![(TEARING_FLAGS, counter..counter + 1)]), |memory| {
        let stored = registers::get_mut(memory);
        stored.set_count(counter, count);
        stored.tearing_flags[counter] = NOT_TORN;
    });
    Ok(Reply::ack())
}

fn require(allowed: bool) -> Result<(), u8> {
    if allowed { Ok(()) } else { Err(NAK_REFUSED) }
}
