//! Traffic for the Type 2 tags of `docs/ultralight.md`, from a reader that knows the key.

mod memory;
mod possible;
mod requests;

use tagcore_model::ntag::code::{COMPATIBILITY_WRITE, READ, WRITE};
use tagcore_model::{Frame, Memory, Tag};

use super::type_a::{self, HLTA};
use crate::verify::dice::Dice;
use crate::verify::family::{FamilyTraffic, Protocol};
use crate::verify::label::Label;
use memory::{AUTH0, AUTH1, COUNTER, DYNAMIC_LOCKS, KEY, LARGEST_STEP, OTP, STATIC_LOCKS};
use requests::{AUTHENTICATE, DATA_BYTES, MORE};

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory: memory::random, protocol: |memory| Box::new(Type2::new(memory)), possible: possible::rows };

const RND_B_BYTES: usize = 8;
/// The pages in an answer to READ.
const READ_PAGES: u8 = 4;

/// The frame that the tag waits for.
#[derive(Clone, Copy, PartialEq)]
enum Due {
    Command,
    Data { page: u8 },
    Token { challenge: [u8; RND_B_BYTES] },
}

struct Type2 {
    /// The memory when the tag last woke. Its locks, its protection and its key are those in force.
    at_wake_up: Memory,
    due: Due,
    is_authenticated: bool,
}

impl Type2 {
    fn new(memory: &Memory) -> Self {
        Type2 { at_wake_up: memory.clone(), due: Due::Command, is_authenticated: false }
    }

    fn key(&self) -> Option<[u8; 16]> {
        memory::key(&self.at_wake_up)
    }

    fn name(&self, tag: &Tag, request: &Frame) -> &'static str {
        let activation = type_a::activation_name(request).filter(|_| !type_a::is_selected(tag));
        if let Some(name) = type_a::damage_of(request).or(activation) {
            return name;
        }
        match (self.due, request.crc_a_payload()) {
            _ if !type_a::is_standard(request) && type_a::is_selected(tag) => "too-short",
            (_, None) if type_a::is_standard(request) => "bad-CRC",
            (Due::Data { .. }, Some(data)) if data.len() == DATA_BYTES => "data",
            (Due::Token { .. }, Some([MORE, token @ ..])) if token.len() == 2 * RND_B_BYTES => "token",
            (Due::Data { .. } | Due::Token { .. }, _) => "unknown",
            (_, Some([READ, _])) => "READ",
            (_, Some([WRITE, _, _, _, _, _])) => "WRITE",
            (_, Some([COMPATIBILITY_WRITE, _])) => "COMPATIBILITY_WRITE",
            (_, Some([HLTA, 0x00])) => "HLTA",
            (_, Some([AUTHENTICATE, 0x00])) if self.key().is_some() => "AUTHENTICATE",
            _ => "unknown",
        }
    }

    fn note_key(&self, label: &mut Label, is_needed: bool) {
        label.note(if self.is_authenticated { "key-given" } else { "key-missing" }, is_needed);
    }

    fn note_read(&self, label: &mut Label, first: u8) {
        let is_guarded = |page| memory::protection(&self.at_wake_up, page).1;
        let (last, end) = (first.saturating_add(READ_PAGES - 1), KEY.min(self.at_wake_up.blocks() as u8));
        self.note_key(label, is_guarded(first));
        label.note("rolls-over", first < end && last >= end);
        label.note("rolls-over-at-AUTH0", !self.is_authenticated && !is_guarded(first) && is_guarded(last));
        label.note("key-page", (KEY..self.at_wake_up.blocks() as u8).contains(&first));
    }

    fn note_write(&self, label: &mut Label, memory: &Memory, page: u8, data: &[u8]) {
        let exists = memory::page(memory, page).is_some();
        self.note_key(label, memory::protection(&self.at_wake_up, page).0);
        let [was_locked, is_locked] = [&self.at_wake_up, memory].map(|memory| memory.is_locked(page.into()));
        label.note(if was_locked { "locked-page" } else { "lock-not-yet" }, exists && page >= OTP && is_locked);
        label.note("static-locks", page == STATIC_LOCKS);
        label.note("OTP-page", page == OTP);
        label.note("dynamic-locks", page == DYNAMIC_LOCKS);
        label.note("config-page", page == AUTH0 || page == AUTH1);
        label.note("key-page", exists && page >= KEY);
        if let (COUNTER, Some(count), &[low, high, ..]) = (page, memory::count(memory), data) {
            let step = u16::from_le_bytes([low, high]);
            label.note("first-count", count == 0);
            label.note("by-zero", count > 0 && step == 0);
            label.note("large-step", count > 0 && step > LARGEST_STEP);
            label.note("to-the-end", (1..=LARGEST_STEP).contains(&step) && count == u16::MAX - step);
            label.note("one-too-many", (1..=LARGEST_STEP).contains(&step) && count == u16::MAX - (step - 1));
        }
    }
}

impl Protocol for Type2 {
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame {
        let memory = tag.memory();
        match (self.due, self.key()) {
            (Due::Data { page }, _) if !dice.one_in(8) => return requests::data(dice, memory, page),
            (Due::Token { challenge }, Some(key)) if !dice.one_in(12) => return requests::token(dice, key, challenge),
            _ => {}
        }
        match type_a::state_to_suit(dice, tag) {
            "IDLE" | "HALT" => type_a::wake_up(dice),
            "READY1" | "READY2" if dice.one_in(4) => Frame::with_crc_a(&[READ, dice.flag(0x04, 12)]),
            state @ ("READY1" | "READY2") => type_a::anticollision(dice, memory, state == "READY2"),
            _ if self.key().is_some() && !self.is_authenticated && dice.one_in(4) => {
                Frame::with_crc_a(&[AUTHENTICATE, 0x00])
            }
            // Every state has a twin for a tag that has been halted.
            _ if tag.state_name() == "ACTIVE" && dice.one_in(30) => Frame::with_crc_a(&[HLTA, 0x00]),
            _ if dice.one_in(24) => type_a::stray_activation(dice),
            _ => type_a::mostly_accepted(dice, tag, |dice| requests::command(dice, memory)),
        }
    }

    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame {
        type_a::damage(dice, request)
    }

    fn label(&self, tag: &Tag, request: &Frame) -> Label {
        let state = match self.due {
            Due::Data { .. } => "AWAITING-DATA",
            Due::Token { .. } => "AWAITING-TOKEN",
            Due::Command if self.is_authenticated => "AUTHENTICATED",
            Due::Command => tag.state_name(),
        };
        let mut label = Label::new(state, self.name(tag, request));
        match (self.due, request.crc_a_payload()) {
            (Due::Data { page }, Some(data)) => self.note_write(&mut label, tag.memory(), page, data),
            (Due::Token { .. }, _) => label.note("key-not-yet", self.key() != memory::key(tag.memory())),
            (_, Some(&[READ, page])) => self.note_read(&mut label, page),
            (_, Some([WRITE | COMPATIBILITY_WRITE, page, data @ ..])) => {
                self.note_write(&mut label, tag.memory(), *page, data);
            }
            _ => {}
        }
        label
    }

    fn follow(&mut self, tag: &Tag, request: &Frame, answer: Option<&Frame>) {
        let due = std::mem::replace(&mut self.due, Due::Command);
        match (due, request.crc_a_payload(), answer.and_then(Frame::crc_a_payload)) {
            // Nothing is written before the tag is selected, so this is what it will wake with.
            _ if !type_a::is_selected(tag) => *self = Type2::new(tag.memory()),
            (Due::Token { .. }, ..) => self.is_authenticated = true,
            (Due::Command, Some(&[COMPATIBILITY_WRITE, page]), _) => self.due = Due::Data { page },
            (Due::Command, Some([AUTHENTICATE, _]), Some([MORE, challenge @ ..])) => {
                self.due = challenge.try_into().map_or(Due::Command, |challenge| Due::Token { challenge });
                self.is_authenticated = false;
            }
            _ => {}
        }
    }

    fn nonce_length(&self) -> usize {
        self.key().map_or(0, |_| RND_B_BYTES)
    }
}
