//! What a selected my-d does, and the data books' error table.

use super::command::{self, Command, Command::*};
use super::layout::{self, COUNTER_BLOCKS, Config, LAST_OPEN_BLOCK, config, is_locked};
use super::password::Password;
use crate::eeprom::Exposed;
use crate::layers::type_2::{self, COMPATIBILITY_BYTES, NAK_DAMAGED, NAK_REFUSED, PAGE};
use crate::layers::type_a::identity::Introduction;
use crate::layers::type_a::picc::Application;
use crate::layers::type_a::reply::Reply;
use crate::layers::type_a::store::{Store, Tearing};
use crate::{Frame, Memory};

/// Table 15 of the lean chip's book ends CPTWR's range here.
const LAST_LEAN_CPTWR: u8 = 0x0E;
const CRC_BYTES: usize = 2;

/// `None` is a refusal, which gets NACK0.
type Outcome = Option<Reply>;

#[derive(Clone, Debug)]
pub(super) struct Session {
    is_lean: bool,
    /// CONFIG as it stood at the last REQA or WUPA.
    config: Config,
    verified: bool,
    /// The block of a CPTWR, between its two frames.
    awaiting_data: Option<u8>,
}

impl Application for Session {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;
    const OUTLASTS_OTHER_UIDS: bool = false;

    fn introduction(memory: &Memory) -> Introduction {
        type_2::introduction(memory)
    }

    fn wake(&mut self, memory: &Memory) {
        *self = Session { config: config(memory).unwrap_or_default(), ..Session::new(self.is_lean) };
    }

    fn takes_when_ready(&self, request: &Frame) -> bool {
        matches!(request.bytes()[..request.whole_bytes()], [command::RD4B | command::RD2B, ..])
    }

    /// The error table, in the order in which the tag looks.
    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        if request.is_damaged() {
            return Reply::nak(NAK_DAMAGED);
        }
        let Some(command) = self.recognise(request) else { return Reply::SILENT_ERROR };
        if request.crc_a_payload().is_none() {
            return Reply::nak(NAK_DAMAGED);
        }
        self.execute(command, store).unwrap_or_else(|| Reply::nak(NAK_REFUSED))
    }
}

impl Session {
    pub fn new(is_lean: bool) -> Self {
        Session { is_lean, config: Config::default(), verified: false, awaiting_data: None }
    }

    /// The command that a selected tag takes a frame for. CPTWR's second frame counts as a whole CPTWR.
    fn recognise(&mut self, request: &Frame) -> Option<Command> {
        if let Some(block) = self.awaiting_data.take() {
            let is_data = request.bytes().len() == COMPATIBILITY_BYTES + CRC_BYTES && request.last_bits().is_none();
            return is_data.then(|| Cptwr { block, data: request.bytes().first_chunk().copied() });
        }
        Command::recognise(request).filter(|command| match command {
            Reqa | Wupa | Anticollision { .. } | Select { .. } => false,
            Spwd { .. } | Acs { .. } | Dcr16 { .. } => !self.is_lean,
            Rd4b { .. } | Rd2b { .. } | Wr1b { .. } | Wr2b { .. } | Cptwr { .. } | Hlta { .. } => true,
        })
    }

    fn execute(&mut self, command: Command, store: &mut Store) -> Outcome {
        match command {
            Rd4b { block } => self.read(block, 4, store.memory()),
            Rd2b { block } => self.read(block, 2, store.memory()),
            Wr1b { block, data } => self.write(block, &data, store),
            Wr2b { block, data } => self.write_pair(block, &data, store),
            Cptwr { block, data } => self.compatibility_write(block, data, store),
            Hlta { block } => store.memory().block(block.into()).map(|_| Reply::Halt(None)),
            Spwd { password } => self.set_password(password, store),
            Acs { password } => self.access(password, store),
            Dcr16 { amount } => self.decrement(amount, store),
            Reqa | Wupa | Anticollision { .. } | Select { .. } => Some(Reply::SILENT_ERROR),
        }
    }

    fn may_read_protected(&self) -> bool {
        self.verified || !self.config.protects_reads()
    }

    fn may_write_protected(&self) -> bool {
        self.verified || !self.config.protects_writes()
    }

    fn may_write(&self, block: u8, memory: &Memory) -> bool {
        !is_locked(memory, block) && (block <= LAST_OPEN_BLOCK || self.may_write_protected())
    }

    /// A read that starts in the open blocks rolls over at their end.
    fn read(&self, block: u8, count: usize, memory: &Memory) -> Outcome {
        let readable = if block <= LAST_OPEN_BLOCK {
            &memory.bytes()[..type_2::start_of(LAST_OPEN_BLOCK + 1)]
        } else {
            require(self.may_read_protected())?;
            memory.bytes()
        };
        Some(Reply::data(&type_2::read_rolling(readable, block, count)?))
    }

    /// Programs one block, or two at once.
    fn write(&self, block: u8, data: &[u8], store: &mut Store) -> Outcome {
        require(self.may_write(block, store.memory()))?;
        if let Some(merged) = layout::merge_set_only(store.memory(), block, data) {
            store.write_block(block, &merged, Tearing::Protected);
        } else {
            let is_counter = self.config.counter_on() && COUNTER_BLOCKS.contains(&block);
            store.write_block(block, data, Tearing::protected_if(is_counter));
        }
        Some(Reply::ack())
    }

    fn write_pair(&self, block: u8, data: &[u8; 2 * PAGE], store: &mut Store) -> Outcome {
        let in_range = block.is_multiple_of(2) && store.memory().chip().user_blocks().contains(&block.into());
        require(in_range && self.may_write(block + 1, store.memory()))?;
        self.write(block, data, store)
    }

    fn compatibility_write(&mut self, block: u8, data: Option<[u8; PAGE]>, store: &mut Store) -> Outcome {
        let past_range = self.is_lean && block > LAST_LEAN_CPTWR;
        require(!past_range && self.may_write(block, store.memory()))?;
        if let Some(data) = data {
            return self.write(block, &data, store);
        }
        self.awaiting_data = Some(block);
        Some(Reply::ack())
    }

    fn set_password(&self, password: [u8; 4], store: &mut Store) -> Outcome {
        require(self.may_write_protected())?;
        store.program(Exposed::Nothing, |memory| memory.registers_mut::<Password>().bytes = password);
        Some(Reply::data(&password))
    }

    fn access(&mut self, given: [u8; 4], store: &mut Store) -> Outcome {
        let Password { bytes: password, retry_count } = *store.memory().registers();
        let limit = config(store.memory()).unwrap_or_default().retry_limit();
        if limit > 0 {
            require(retry_count < limit)?;
            let count = if given == password { 0 } else { retry_count + 1 };
            store.program(Exposed::Nothing, |memory| memory.registers_mut::<Password>().retry_count = count);
        }
        require(given == password)?;
        self.verified = true;
        Some(Reply::ack())
    }

    /// The new value goes to the other of the counter's blocks, and then the old one is erased.
    fn decrement(&self, amount: u16, store: &mut Store) -> Outcome {
        require(self.config.counter_on() && self.may_read_protected())?;
        let (old_block, value) = layout::counter_block(store.memory())?;
        let [low, high] = value.checked_sub(amount)?.to_le_bytes();
        if amount > 0 {
            store.write_block(old_block ^ 1, &[low, !low, high, 0x00], Tearing::Exposed);
            store.write_block(old_block, &[0xFF; PAGE], Tearing::Exposed);
        }
        Some(Reply::data(&[low, high]))
    }
}

fn require(allowed: bool) -> Option<()> {
    allowed.then_some(())
}
