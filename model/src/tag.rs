//! A tag in a reader's field.

use crate::behaviour::Protocol;
use crate::eeprom::Eeprom;
use crate::families::nlm::lighting::{Lamp, Pwm};
use crate::nonces::Nonces;
use crate::{Answer, Error, Frame, Memory};

/// A tag, with the field and the supply around it.
///
/// Every `elapsed` is counted in carrier periods from the end of the last pause of the latest request that the tag
/// received.
#[derive(Clone, Debug)]
pub struct Tag {
    eeprom: Eeprom,
    protocol: Box<dyn Protocol>,
    nonces: Nonces,
    field: bool,
    /// While there is no field: the protocol's persistence as it went, and the carrier periods since.
    persistence: u64,
    unpowered: u64,
    /// Only if the chip [has lighting](crate::Chip::has_lighting).
    lamp: Option<Lamp>,
}

fn power_up(memory: &Memory) -> Box<dyn Protocol> {
    memory.chip().record().behaviour.power_up(memory)
}

impl Tag {
    /// A tag that has just entered the field.
    pub fn new(memory: Memory) -> Self {
        let lamp = memory.chip().has_lighting().then(Lamp::in_field);
        Tag {
            protocol: power_up(&memory),
            eeprom: Eeprom::new(memory),
            nonces: Nonces::default(),
            field: true,
            persistence: 0,
            unpowered: 0,
            lamp,
        }
    }

    /// Carries out a request, once the previous one has finished. `None` is silence.
    ///
    /// A Type A tag ignores a frame with no bits. A tag without a field ignores every frame, and so does one whose
    /// supply was on when the field came.
    pub fn receive(&mut self, request: &Frame) -> Option<Answer> {
        if !self.field || self.ignores_field() {
            return None;
        }
        self.protocol.receive(request, &mut self.eeprom, &mut self.nonces)
    }

    /// Sets a random number for the tag to draw, after any that were set before: a MIFARE Classic's nonce, an
    /// Ultralight C's RndB or an ICODE's two bytes, in the order in which its plain bytes are sent.
    ///
    /// Up to 511 bytes can wait. They outlast the field and [`set_memory`](Tag::set_memory) for the same chip.
    pub fn set_nonce(&mut self, nonce: &[u8]) -> Result<(), Error> {
        self.nonces.push(self.eeprom.memory().chip(), nonce)
    }

    /// When the latest request's writes have finished, or zero if it has none. They may have no answer to wait for.
    pub fn busy_until(&self) -> u64 {
        self.eeprom.busy_until().unwrap_or(0)
    }

    /// [`field_off`](Tag::field_off), and at once [`field_on`](Tag::field_on).
    pub fn lose_field(&mut self, elapsed: u64) {
        self.field_off(elapsed);
        self.field_on();
    }

    /// Takes the field away `elapsed` after the latest request: the tag forgets its protocol state, and a write that
    /// was under way is torn. `u64::MAX` lets every write finish. A tag with a supply starts lighting.
    pub fn field_off(&mut self, elapsed: u64) {
        self.eeprom = Eeprom::new(self.memory_if_torn(elapsed));
        if self.field {
            (self.persistence, self.unpowered) = (self.protocol.persistence(), 0);
        }
        self.protocol = power_up(self.memory());
        self.field = false;
        if let Some(lamp) = &mut self.lamp {
            lamp.field_goes(self.eeprom.memory());
        }
    }

    /// Brings the field back.
    pub fn field_on(&mut self) {
        if !self.field {
            // What a chip reads at power-up may have been replaced meanwhile.
            self.protocol = power_up(self.memory());
            if self.unpowered < self.persistence {
                self.protocol.persist(self.persistence);
            }
            if let Some(lamp) = &mut self.lamp {
                lamp.field_comes();
            }
        }
        self.field = true;
    }

    /// Switches the supply of a chip that [has lighting](crate::Chip::has_lighting). It starts lighting unless a field
    /// powers it, and saves its counters when the supply goes. Other chips have no supply, and take no notice.
    pub fn set_supply(&mut self, on: bool) {
        if let Some(lamp) = &mut self.lamp {
            lamp.set_supply(on, &mut self.eeprom);
        }
    }

    /// Lets carrier periods pass, however many. A lighting tag adds them to its operating time, and a persistently
    /// quiet one without a field comes closer to forgetting that.
    pub fn wait(&mut self, periods: u64) {
        self.unpowered = self.unpowered.saturating_add(periods);
        if let Some(lamp) = &mut self.lamp {
            lamp.run(periods, &mut self.eeprom);
        }
    }

    /// What the PWM pin shows. `None` is high impedance: the tag is not lighting.
    pub fn pwm(&self) -> Option<Pwm> {
        self.is_lighting().then(|| Pwm::of(self.memory()))
    }

    /// The memory once the latest request has finished.
    pub fn memory(&self) -> &Memory {
        self.eeprom.memory()
    }

    /// The memory that [`field_off`](Tag::field_off) would leave at this moment.
    pub fn memory_if_torn(&self, elapsed: u64) -> Memory {
        self.eeprom.torn(elapsed)
    }

    /// Replaces the memory, and forgets any write under way. The protocol state and the mode stay, unless the chip is
    /// another.
    pub fn set_memory(&mut self, memory: Memory) {
        if memory.chip() == self.memory().chip() {
            self.eeprom = Eeprom::new(memory);
        } else {
            *self = Tag::new(memory);
        }
    }

    /// The datasheet's name for the protocol state, such as `READY1`, `ACTIVE*` or `QUIET`.
    pub fn state_name(&self) -> &'static str {
        if self.is_lighting() {
            "LIGHTING"
        } else if self.field && self.ignores_field() {
            "POWER-OFF"
        } else {
            self.protocol.state_name()
        }
    }

    fn ignores_field(&self) -> bool {
        self.lamp.as_ref().is_some_and(|lamp| !lamp.is_configuring())
    }

    fn is_lighting(&self) -> bool {
        self.lamp.as_ref().is_some_and(Lamp::is_lighting)
    }
}
