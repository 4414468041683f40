//! A tag in a reader's field.

use crate::card::Card;
use crate::eeprom::Eeprom;
use crate::iso15693::{Modulation, Vicc};
use crate::nlm::{Pwm, Spell};
use crate::{Air, Family, Frame, Memory, myd};

/// What a tag sends back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The answer. After a split anticollision frame, [`Frame::first_bit`] says where it starts.
    pub frame: Frame,
    /// Carrier periods from the end of the request's last pause to the answer's first edge (Type A), or to the start
    /// of its start of frame, quiet part included (t1 of ISO/IEC 15693).
    pub delay: u64,
    /// How an ISO/IEC 15693 tag sends it. `None` for Type A.
    pub modulation: Option<Modulation>,
}

impl Answer {
    /// Carrier periods from the end of the request's last pause to the end of the answer's last bit period, or of its
    /// end of frame.
    ///
    /// The tag does not hear a request that starts before then.
    pub fn end(&self) -> u64 {
        self.delay
            + match self.modulation {
                Some(modulation) => modulation.frame_time(self.frame.bytes().len()),
                None => myd::BIT * (1 + self.frame.bit_count() as u64),
            }
    }
}

#[derive(Clone, Debug)]
enum Protocol {
    TypeA(myd::MyD),
    Card(Card),
    Iso15693(Vicc),
}

/// A tag, with the field and the supply around it.
///
/// Every `elapsed` is counted in carrier periods from the end of the last pause of the latest request that the tag
/// received.
#[derive(Clone, Debug)]
pub struct Tag {
    protocol: Protocol,
    field: bool,
    supply: bool,
    /// An NLM001x's lighting mode.
    lighting: Option<Spell>,
}

impl Protocol {
    fn new(memory: Memory) -> Self {
        match memory.chip().air() {
            Air::TypeA if memory.chip().is_model_only() => Protocol::Card(Card::new(memory)),
            Air::TypeA => Protocol::TypeA(myd::MyD::new(memory)),
            Air::Iso15693 => Protocol::Iso15693(Vicc::new(memory)),
        }
    }
}

impl Tag {
    /// A tag that has just entered the field.
    pub fn new(memory: Memory) -> Self {
        Tag { protocol: Protocol::new(memory), field: true, supply: false, lighting: None }
    }

    /// Carries out a request, once the previous one has finished. `None` is silence.
    ///
    /// A Type A tag ignores a frame with no bits. A tag without a field, or in lighting mode, ignores every frame.
    pub fn receive(&mut self, request: &Frame) -> Option<Answer> {
        match &mut self.protocol {
            _ if !self.field || self.lighting.is_some() => None,
            Protocol::TypeA(chip) => chip.receive(request),
            Protocol::Card(chip) => chip.receive(request),
            Protocol::Iso15693(chip) => chip.receive(request),
        }
    }

    /// When the latest request's writes have finished, or zero if it has none. They may have no answer to wait for.
    pub fn busy_until(&self) -> u64 {
        self.eeprom().busy_until().unwrap_or(0)
    }

    /// [`field_off`](Tag::field_off), and at once [`field_on`](Tag::field_on).
    pub fn lose_field(&mut self, elapsed: u64) {
        self.field_off(elapsed);
        self.field_on();
    }

    /// Takes the field away `elapsed` after the latest request: the tag forgets its protocol state, and a write that
    /// was under way is torn. `u64::MAX` lets every write finish. A supplied NLM001x starts lighting.
    pub fn field_off(&mut self, elapsed: u64) {
        self.protocol = Protocol::new(self.memory_if_torn(elapsed));
        self.field = false;
        self.choose_mode();
    }

    /// Brings the field back.
    pub fn field_on(&mut self) {
        self.field = true;
    }

    /// Switches an NLM001x's supply. It starts lighting if there is no field, and saves its counters when the supply
    /// goes. Other chips have no supply, and take no notice.
    pub fn set_supply(&mut self, on: bool) {
        self.supply = on && self.memory().chip().family() == Family::Nlm;
        if let Some(spell) = self.lighting.take_if(|_| !on) {
            self.change_memory(|memory| spell.end(memory));
        }
        self.choose_mode();
    }

    fn choose_mode(&mut self) {
        if self.supply && !self.field && self.lighting.is_none() {
            self.lighting = Some(Spell::start(self.memory()));
        }
    }

    /// Lets carrier periods pass, however many. Only a lighting NLM001x notices: it adds them to its operating time.
    pub fn wait(&mut self, periods: u64) {
        if let Some(mut spell) = self.lighting {
            self.change_memory(|memory| spell.run(periods, memory));
            self.lighting = Some(spell);
        }
    }

    /// What the PWM pin shows. `None` is high impedance: the tag is not lighting.
    pub fn pwm(&self) -> Option<Pwm> {
        self.lighting.map(|_| Pwm::of(self.memory()))
    }

    /// The memory once the latest request has finished.
    pub fn memory(&self) -> &Memory {
        self.eeprom().memory()
    }

    /// The memory that [`field_off`](Tag::field_off) would leave at this moment.
    pub fn memory_if_torn(&self, elapsed: u64) -> Memory {
        self.eeprom().torn(elapsed)
    }

    /// Replaces the memory, and forgets any write under way. The protocol state and the mode stay, unless the chip is
    /// another.
    pub fn set_memory(&mut self, memory: Memory) {
        if memory.chip() == self.memory().chip() {
            self.change_memory(|old| *old = memory);
        } else {
            *self = Tag::new(memory);
        }
    }

    /// The datasheet's name for the protocol state, such as `READY1`, `ACTIVE*` or `QUIET`.
    pub fn state_name(&self) -> &'static str {
        match &self.protocol {
            _ if self.lighting.is_some() => "LIGHTING",
            Protocol::TypeA(chip) => chip.state_name(),
            Protocol::Card(chip) => chip.state_name(),
            Protocol::Iso15693(chip) => chip.state_name(),
        }
    }

    fn eeprom(&self) -> &Eeprom {
        match &self.protocol {
            Protocol::TypeA(chip) => &chip.eeprom,
            Protocol::Card(chip) => &chip.eeprom,
            Protocol::Iso15693(chip) => &chip.eeprom,
        }
    }

    fn change_memory(&mut self, change: impl FnOnce(&mut Memory)) {
        let mut memory = self.memory().clone();
        change(&mut memory);
        match &mut self.protocol {
            Protocol::TypeA(chip) => chip.eeprom = Eeprom::new(memory),
            Protocol::Card(chip) => chip.eeprom = Eeprom::new(memory),
            Protocol::Iso15693(chip) => chip.eeprom = Eeprom::new(memory),
        }
    }
}
