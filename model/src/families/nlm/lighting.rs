//! Lighting mode: the PWM, constant lumen output and the counters. Chapters 9 and 10 of the datasheet.

use super::ecc::{decode, encode};
use super::layout::PERIOD;
use crate::eeprom::Eeprom;
use crate::{CARRIER_HZ, Memory};
use std::fmt;

/// The clocks that the PWM counts in a second.
pub const CLOCK_HZ: u64 = 2 * CARRIER_HZ;

const T_ON: usize = 0x00;
const SWITCH_OFF: usize = 0x09;
const OPERATING_TIME: usize = 0x0A;

const MINUTE: u64 = 60 * CARRIER_HZ;
/// Block 0Ah counts in units of four hours.
const HOURS_PER_UNIT: u32 = 4;
const MINUTES_PER_UNIT: u64 = 60 * HOURS_PER_UNIT as u64;

/// The capability of a chip that drives a lamp, as its row gives it.
#[derive(Clone, Copy)]
pub(crate) struct Lighting {
    pub has_constant_lumen_output: bool,
}

/// Such a chip's supply, and its mode: chapter 1.
#[derive(Clone, Debug)]
pub(crate) struct Lamp {
    is_supplied: bool,
    mode: Mode,
}

#[derive(Clone, Debug)]
enum Mode {
    /// There is no supply, and no field that came without one.
    Off,
    Configuration,
    Lighting(Operation),
}

impl Lamp {
    /// A chip that has entered a field without its supply.
    pub fn in_field() -> Self {
        Lamp { is_supplied: false, mode: Mode::Configuration }
    }

    pub fn is_configuring(&self) -> bool {
        matches!(self.mode, Mode::Configuration)
    }

    pub fn is_lighting(&self) -> bool {
        matches!(self.mode, Mode::Lighting(_))
    }

    /// Configuration mode is entered only if the supply is off before the field comes.
    pub fn field_comes(&mut self) {
        if !self.is_supplied {
            self.mode = Mode::Configuration;
        }
    }

    /// Configuration mode is left when the field goes.
    pub fn field_goes(&mut self, memory: &Memory) {
        if self.is_configuring() {
            self.mode = if self.is_supplied { Mode::Lighting(Operation::start(memory)) } else { Mode::Off };
        }
    }

    /// A supply lights a chip that is not in configuration mode. The counters are saved as it goes.
    pub fn set_supply(&mut self, on: bool, eeprom: &mut Eeprom) {
        self.is_supplied = on;
        match self.mode {
            Mode::Off if on => self.mode = Mode::Lighting(Operation::start(eeprom.memory())),
            Mode::Lighting(operation) if !on => {
                operation.end(eeprom.settled_mut());
                self.mode = Mode::Off;
            }
            _ => {}
        }
    }

    /// Lets carrier periods pass.
    pub fn run(&mut self, periods: u64, eeprom: &mut Eeprom) {
        if let Mode::Lighting(operation) = &mut self.mode {
            operation.run(periods, eeprom.settled_mut());
        }
    }
}

/// What the PWM pin shows, in clocks of 27.12 MHz.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pwm {
    /// At least one.
    pub period: u32,
    /// At most the period.
    pub high: u32,
}

impl Pwm {
    /// What an NLM001x with this memory puts out while it is lighting.
    pub fn of(memory: &Memory) -> Self {
        let settings = Settings::of(memory);
        let high = settings.t_on * settings.factor(Counters::of(memory).hours()) / 128;
        Pwm { period: settings.period, high: high.min(settings.period) }
    }
}

impl fmt::Display for Pwm {
    /// Its frequency and its duty.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Pwm { period, high } = *self;
        let kilohertz = CLOCK_HZ as f64 / 1e3 / f64::from(period);
        let percent = 100.0 * f64::from(high) / f64::from(period);
        write!(f, "{kilohertz:.3} kHz at {percent:.2} %: high for {high} of {period} clocks")
    }
}

/// A reference point of constant lumen output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    /// The operating time, a multiple of 8192.
    pub hours: u32,
    /// How far the factor is from 64, in 128ths.
    pub duty: u32,
}

/// What an NLM001x's memory says about its PWM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The period in clocks, at least one.
    pub period: u32,
    /// The high time in clocks, before constant lumen output.
    pub t_on: u32,
    /// The FR bit: the points' duties lower the factor.
    pub falling: bool,
    /// Figure 12. An NLM0010 has none.
    pub points: Option<[Point; 8]>,
}

impl Settings {
    /// Reads blocks 00h to 02h and 0Bh.
    pub fn of(memory: &Memory) -> Self {
        let point = |index: usize| {
            let byte = memory.word(2 - index / 4) >> (8 * (index % 4)) & 0xFF;
            Point { hours: 8192 * (byte & 0x0F), duty: (memory.word(T_ON) >> (2 * index) & 3) << 4 | byte >> 4 }
        };
        let has_curve = memory.chip().record().lighting.is_some_and(|lighting| lighting.has_constant_lumen_output);
        Settings {
            period: (memory.word(PERIOD) >> 16 & 0x7FFF).max(1),
            t_on: memory.word(T_ON) >> 16,
            falling: memory.word(PERIOD) >> 31 == 1,
            points: has_curve.then(|| std::array::from_fn(point)),
        }
    }

    /// The 128ths of T_on that the high time is after this many hours.
    pub fn factor(&self, hours: u32) -> u32 {
        let Some(points) = &self.points else { return 128 };
        let duty = match points.iter().position(|point| point.hours > hours) {
            Some(0) => points[0].duty,
            Some(next) => {
                let (from, to) = (points[next - 1], points[next]);
                (from.duty * (to.hours - hours) + to.duty * (hours - from.hours)) / (to.hours - from.hours)
            }
            None => points[7].duty,
        };
        if self.falling { 64 - duty } else { 64 + duty }
    }
}

/// What an NLM001x has counted, with single wrong bits corrected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// The operating time, in units of four hours.
    pub units: u16,
    /// The switch-off time: the minutes that those leave over.
    pub minutes: u8,
    /// How often the supply has gone.
    pub on_off: u16,
}

impl Counters {
    /// Reads blocks 09h and 0Ah.
    pub fn of(memory: &Memory) -> Self {
        let switch_off = decode(memory.word(SWITCH_OFF)) as u8;
        Counters {
            units: decode(memory.word(OPERATING_TIME)),
            minutes: 60 * (switch_off >> 6) + (switch_off & 0x3F).min(59),
            on_off: (memory.word(SWITCH_OFF) >> 16) as u16,
        }
    }

    /// The hours in block 0Ah, which constant lumen output goes by.
    pub fn hours(&self) -> u32 {
        u32::from(self.units) * HOURS_PER_UNIT
    }
}

/// The time from the start of lighting mode to its end.
#[derive(Clone, Copy, Debug)]
struct Operation {
    at_start: Counters,
    periods: u64,
}

impl Operation {
    fn start(memory: &Memory) -> Self {
        Operation { at_start: Counters::of(memory), periods: 0 }
    }

    /// The operating time so far, as units and the minutes left over.
    fn time(&self) -> (u16, u8) {
        let minutes = u64::from(self.at_start.minutes) + self.periods.saturating_add(MINUTE / 2) / MINUTE;
        match u16::try_from(u64::from(self.at_start.units) + minutes / MINUTES_PER_UNIT) {
            Ok(units) if units < u16::MAX => (units, (minutes % MINUTES_PER_UNIT) as u8),
            _ => (u16::MAX, 0),
        }
    }

    /// Lets time pass, and saves the operating time if four more hours are full.
    fn run(&mut self, periods: u64, memory: &mut Memory) {
        let (before, _) = self.time();
        self.periods = self.periods.saturating_add(periods);
        let (units, _) = self.time();
        if units != before {
            store(memory, OPERATING_TIME, encode(units));
        }
    }

    /// Saves every counter, as the supply goes.
    fn end(self, memory: &mut Memory) {
        let (units, minutes) = self.time();
        let switch_off = encode((((minutes / 60) << 6) | (minutes % 60)).into());
        store(memory, OPERATING_TIME, encode(units));
        store(memory, SWITCH_OFF, u32::from(self.at_start.on_off.saturating_add(1)) << 16 | switch_off);
    }
}

fn store(memory: &mut Memory, block: usize, word: u32) {
    memory.bytes_mut()[4 * block..][..4].copy_from_slice(&word.to_le_bytes());
}
