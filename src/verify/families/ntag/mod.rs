//! Traffic for NXP's Type 2 tags with a password, which `docs/ntag.md` specifies.

mod layout;
mod memory;
mod possible;
mod requests;

use tagcore_model::ntag::code::*;
use tagcore_model::{Frame, Memory, Tag};

use super::type_a::{self, HLTA};
use crate::verify::dice::Dice;
use crate::verify::family::{FamilyTraffic, Protocol};
use crate::verify::label::Label;
use layout::{Access, HIGHEST_COUNT, OTP, Pages, STATIC_LOCKS, VCSL_BYTES, access, counters, failed_attempts};

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory: memory::random, protocol: |memory| Box::new(Ntag::new(memory)), possible: possible::rows };

/// A FAST_READ of so many pages has more than the 64 bytes that a reader chip's FIFO holds.
const LONG_READ: u8 = 17;
/// The second frame of COMPATIBILITY_WRITE, without its CRC.
const DATA_BYTES: usize = 16;

struct Ntag {
    pages: Pages,
    /// The configuration as it stood when the field came, and when the tag last woke.
    at_power_up: Access,
    at_wake_up: Access,
    has_been_read: bool,
    /// The page whose COMPATIBILITY_WRITE waits for its second frame.
    data_due: Option<u8>,
}

fn is_authenticated(tag: &Tag) -> bool {
    tag.state_name().starts_with("AUTHENTICATED")
}

impl Ntag {
    fn new(memory: &Memory) -> Self {
        let (pages, access) = (Pages::of(memory), access(memory));
        Ntag { pages, at_power_up: access, at_wake_up: access, has_been_read: false, data_due: None }
    }

    /// The number of pages that the reader expects to be able to read.
    fn readable(&self, tag: &Tag) -> u8 {
        let is_open = is_authenticated(tag) || !self.at_wake_up.protects_reads;
        if is_open { self.pages.count } else { self.pages.count.min(self.at_wake_up.auth0) }
    }

    fn name(&self, request: &Frame) -> &'static str {
        if let Some(damage) = type_a::damage_of(request) {
            return damage;
        }
        let payload = request.crc_a_payload();
        if let Some(name) = type_a::activation_name(request).filter(|_| self.data_due.is_none()) {
            return name;
        }
        let is_ev1 = self.pages.has_one_way_counters;
        match payload {
            None if type_a::is_standard(request) => "bad-CRC",
            Some(data) if self.data_due.is_some() && data.len() == DATA_BYTES => "data",
            _ if self.data_due.is_some() => "unknown",
            Some([GET_VERSION]) => "GET_VERSION",
            Some([READ, _]) => "READ",
            Some([FAST_READ, _, _]) => "FAST_READ",
            Some([WRITE, _, _, _, _, _]) => "WRITE",
            Some([COMPATIBILITY_WRITE, _]) => "COMPATIBILITY_WRITE",
            Some([READ_CNT, _]) => "READ_CNT",
            Some([PWD_AUTH, _, _, _, _]) => "PWD_AUTH",
            Some([READ_SIG, _]) => "READ_SIG",
            Some([HLTA, 0x00]) => "HLTA",
            Some([INCR_CNT, _, _, _, _, _]) if is_ev1 => "INCR_CNT",
            Some([CHECK_TEARING_EVENT, _]) if is_ev1 => "CHECK_TEARING_EVENT",
            Some([VCSL, parameters @ ..]) if is_ev1 && parameters.len() == VCSL_BYTES => "VCSL",
            _ => "unknown",
        }
    }

    /// The conditions of a read of the pages from `first` to `last`.
    fn note_read(&self, label: &mut Label, tag: &Tag, first: u8, last: u8) {
        let (memory, pages) = (tag.memory(), self.pages);
        let is_guarded = self.at_wake_up.protects_reads && (self.at_wake_up.auth0..pages.count).contains(&last);
        label.note(if is_authenticated(tag) { "password-given" } else { "password-missing" }, is_guarded);
        label.note("secret-page", last >= pages.pwd() && first < pages.count);
        label.note("rolls-over", first < self.readable(tag) && last >= self.readable(tag));
        label.note("long-read", last.saturating_sub(first) >= LONG_READ - 1);
        label.note("whole-memory", first == 0 && last == pages.count - 1);
        if let Some(mirror) = layout::mirror(memory) {
            let is_shown = mirror.start < 4 * (usize::from(last) + 1) && 4 * usize::from(first) < mirror.end;
            let user_end = 4 * usize::from(pages.user_end);
            let hides_counter = access(memory).protects_counter && !is_authenticated(tag);
            label.note("mirror", is_shown && mirror.end <= user_end);
            label.note("mirror-at-the-end", is_shown && mirror.end == user_end);
            label.note("mirror-past-the-end", is_shown && mirror.end > user_end);
            label.note("mirror-of-guarded-counter", is_shown && layout::mirrors_counter(memory) && hides_counter);
        }
        if access(memory).counts_reads && !self.has_been_read {
            label.note("first-read", true);
            label.note("counter-nearly-full", counters(memory) == [HIGHEST_COUNT - 1]);
            label.note("counter-full", counters(memory) == [HIGHEST_COUNT]);
        }
    }

    fn note_write(&self, label: &mut Label, tag: &Tag, page: u8) {
        let pages = self.pages;
        let is_guarded = (self.at_wake_up.auth0..pages.count).contains(&page);
        label.note(if is_authenticated(tag) { "password-given" } else { "password-missing" }, is_guarded);
        label.note("locked-page", (OTP..pages.user_end).contains(&page) && tag.memory().is_locked(page.into()));
        label.note("OTP-page", page == OTP);
        label.note("static-locks", page == STATIC_LOCKS);
        label.note("dynamic-locks", Some(page) == pages.dynamic_locks());
        let is_configuration = page == pages.cfg0() || page == pages.cfg1();
        label.note(if self.at_power_up.is_locked { "CFGLCK" } else { "config-page" }, is_configuration);
        label.note("CFGLCK-not-yet", is_configuration && !self.at_power_up.is_locked && access(tag.memory()).is_locked);
        label.note("secret-page", (pages.pwd()..pages.count).contains(&page));
    }
}

impl Protocol for Ntag {
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame {
        let memory = tag.memory();
        if let Some(page) = self.data_due.filter(|_| !dice.one_in(8)) {
            let data = [&requests::page_data(dice, memory, page)[..], &dice.bytes(DATA_BYTES - 4)].concat();
            return Frame::with_crc_a(&data);
        }
        // The read that counts should come in every state, so it is often put off.
        let will_count = access(memory).counts_reads && !self.has_been_read;
        let reads_when_ready = if will_count || self.readable(tag) == 0 { 6 } else { 3 };
        match type_a::state_to_suit(dice, tag) {
            "IDLE" | "HALT" => type_a::wake_up(dice),
            "READY1" | "READY2" if dice.one_in(10) => requests::command(dice, memory, self.readable(tag)),
            // A read of page 00h selects the tag, and one of any other does not.
            "READY1" | "READY2" if dice.one_in(reads_when_ready) => Frame::with_crc_a(&[READ, dice.flag(0x04, 12)]),
            state @ ("READY1" | "READY2") => type_a::anticollision(dice, memory, state == "READY2"),
            _ if !is_authenticated(tag) && dice.one_in(4) => requests::password(dice, memory),
            // Every state has a twin for a tag that has been halted.
            _ if !tag.state_name().ends_with('*') && dice.one_in(if will_count { 4 } else { 20 }) => {
                Frame::with_crc_a(&[HLTA, 0x00])
            }
            _ if dice.one_in(24) => type_a::stray_activation(dice),
            _ if will_count && dice.one_in(3) => requests::read(dice, memory, self.readable(tag)),
            _ => requests::command(dice, memory, self.readable(tag)),
        }
    }

    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame {
        type_a::damage(dice, request)
    }

    fn label(&self, tag: &Tag, request: &Frame) -> Label {
        let (memory, name) = (tag.memory(), self.name(request));
        let mut label = Label::new(if self.data_due.is_some() { "AWAITING-DATA" } else { tag.state_name() }, name);
        match (name, request.bytes()) {
            ("READ", &[_, page, ..]) => self.note_read(&mut label, tag, page, page.saturating_add(3)),
            ("FAST_READ", &[_, first, last, ..]) => self.note_read(&mut label, tag, first, last),
            ("WRITE" | "COMPATIBILITY_WRITE", &[_, page, ..]) => self.note_write(&mut label, tag, page),
            ("PWD_AUTH", _) => {
                let (limit, failed) = (access(memory).limit, failed_attempts(memory));
                label.note("no-limit", limit == 0);
                label.note("last-retry", limit > 0 && failed == limit - 1);
                label.note("no-retry-left", limit > 0 && failed >= limit);
            }
            ("READ_CNT", _) if access(memory).protects_counter => {
                label.note(if is_authenticated(tag) { "password-given" } else { "password-missing" }, true);
            }
            ("INCR_CNT", &[_, counter, low, middle, high, ..]) => {
                let (count, amount) =
                    (counters(memory).get(usize::from(counter)).copied(), u32::from_le_bytes([low, middle, high, 0]));
                label.note("by-zero", amount == 0);
                label.note("to-the-end", amount > 0 && count == Some(HIGHEST_COUNT - amount));
                label.note("one-too-many", count == Some(HIGHEST_COUNT + 1 - amount));
                label.note("after-a-tear", layout::is_torn(memory, counter));
            }
            ("CHECK_TEARING_EVENT", &[_, counter, ..]) => label.note("after-a-tear", layout::is_torn(memory, counter)),
            _ => {}
        }
        label
    }

    fn follow(&mut self, tag: &Tag, request: &Frame, answer: Option<&Frame>) {
        // Any refusal would have ended ACTIVE and AUTHENTICATED.
        let is_selected = type_a::is_selected(tag) || is_authenticated(tag);
        let name = self.name(request);
        self.data_due = (is_selected && name == "COMPATIBILITY_WRITE").then(|| request.bytes()[1]);
        self.has_been_read |= is_selected && matches!(name, "READ" | "FAST_READ");
        if answer.is_some() && matches!(name, "REQA" | "WUPA") {
            self.at_wake_up = access(tag.memory());
        }
    }

    fn gains_from_a_new_field(&self) -> bool {
        self.has_been_read && self.at_wake_up.counts_reads
    }
}
