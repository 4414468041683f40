//! The golden model of one tag, set in the field's time.

use tagcore_model::nlm::Pwm;
use tagcore_model::{Air, Answer, Memory, Tag};

use crate::codec::Request;
use crate::vicinity::TAKEN_UP;

/// A tag hears a request whose first pause comes this long after the field.
const TYPE_A_READY: u64 = 64;
const VICINITY_READY: u64 = 4;

pub(crate) struct Golden {
    tag: Tag,
    /// The end of the latest request that the tag heard, from which the model counts time.
    since: u64,
    /// When the writes under way will have finished.
    busy_until: u64,
    /// The tag hears a request that it would take up at this time or later. `None` without a field.
    hears_from: Option<u64>,
}

impl Golden {
    /// A tag outside the field.
    pub fn new(memory: Memory) -> Self {
        let mut tag = Tag::new(memory);
        tag.field_off(0);
        Golden { tag, since: 0, busy_until: 0, hears_from: None }
    }

    fn is_type_a(&self) -> bool {
        self.memory().chip().air() == Air::TypeA
    }

    pub fn receive(&mut self, request: &Request) -> Option<Answer> {
        // An answer that the reader keeps off the air by talking again takes its time all the same.
        let taken_up = request.start + if self.is_type_a() || request.frame.is_eof() { 0 } else { TAKEN_UP };
        if taken_up < self.hears_from? {
            return None;
        }
        let answer = self.tag.receive(&request.frame);
        self.since = request.end;
        self.busy_until = request.end + answer.as_ref().map_or(self.tag.busy_until(), |answer| answer.delay);
        self.hears_from = Some(answer.as_ref().map_or(self.busy_until, |answer| request.end + answer.end()));
        answer
    }

    pub fn field_on(&mut self, now: u64) {
        let ready = if self.is_type_a() { TYPE_A_READY } else { VICINITY_READY + TAKEN_UP };
        self.tag.field_on();
        self.hears_from.get_or_insert(now + ready);
    }

    pub fn field_off(&mut self, now: u64) {
        self.tag.field_off(now.saturating_sub(self.since));
        (self.busy_until, self.hears_from) = (0, None);
    }

    pub fn set_nonce(&mut self, nonce: &[u8]) -> Result<(), tagcore_model::Error> {
        self.tag.set_nonce(nonce)
    }

    pub fn set_supply(&mut self, on: bool) {
        self.tag.set_supply(on);
    }

    pub fn wait(&mut self, periods: u64) {
        self.tag.wait(periods);
    }

    pub fn pwm(&self) -> Option<Pwm> {
        self.tag.pwm()
    }

    /// When the writes under way will have finished.
    pub fn busy_until(&self) -> u64 {
        self.busy_until
    }

    /// The memory once those writes have finished.
    pub fn memory(&self) -> &Memory {
        self.tag.memory()
    }

    /// What a loss of the field at `time` would leave.
    pub fn memory_if_torn(&self, time: u64) -> Memory {
        self.tag.memory_if_torn(time.saturating_sub(self.since))
    }

    pub fn set_memory(&mut self, memory: Memory) {
        self.tag.set_memory(memory);
    }
}
