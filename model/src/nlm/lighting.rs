//! Lighting mode: the PWM, constant lumen output and the counters. Chapters 9 and 10 of the datasheet.

use super::{PERIOD, word};
use crate::{CARRIER_HZ, Chip, Memory};

/// The clocks that the PWM counts in a second.
pub const CLOCK_HZ: u64 = 2 * CARRIER_HZ;

const T_ON: usize = 0x00;
const SWITCH_OFF: usize = 0x09;
const OPERATING_TIME: usize = 0x0A;

const MINUTE: u64 = 60 * CARRIER_HZ;
/// Block 0Ah counts in units of four hours.
const HOURS_PER_UNIT: u32 = 4;
const MINUTES_PER_UNIT: u64 = 60 * HOURS_PER_UNIT as u64;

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
            let byte = word(memory, 2 - index / 4) >> (8 * (index % 4)) & 0xFF;
            Point { hours: 8192 * (byte & 0x0F), duty: (word(memory, T_ON) >> (2 * index) & 3) << 4 | byte >> 4 }
        };
        Settings {
            period: (word(memory, PERIOD) >> 16 & 0x7FFF).max(1),
            t_on: word(memory, T_ON) >> 16,
            falling: word(memory, PERIOD) >> 31 == 1,
            points: (memory.chip() == Chip::Nlm0011).then(|| std::array::from_fn(point)),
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
        let switch_off = decode(word(memory, SWITCH_OFF)) as u8;
        Counters {
            units: decode(word(memory, OPERATING_TIME)),
            minutes: 60 * (switch_off >> 6) + (switch_off & 0x3F).min(59),
            on_off: (word(memory, SWITCH_OFF) >> 16) as u16,
        }
    }

    /// The hours in block 0Ah, which constant lumen output goes by.
    pub fn hours(&self) -> u32 {
        u32::from(self.units) * HOURS_PER_UNIT
    }
}

/// The time from the start of lighting mode to its end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spell {
    at_start: Counters,
    periods: u64,
}

impl Spell {
    pub(crate) fn start(memory: &Memory) -> Self {
        Spell { at_start: Counters::of(memory), periods: 0 }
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
    pub(crate) fn run(&mut self, periods: u64, memory: &mut Memory) {
        let (before, _) = self.time();
        self.periods = self.periods.saturating_add(periods);
        let (units, _) = self.time();
        if units != before {
            store(memory, OPERATING_TIME, encode(units));
        }
    }

    /// Saves every counter, as the supply goes.
    pub(crate) fn end(self, memory: &mut Memory) {
        let (units, minutes) = self.time();
        let switch_off = encode((((minutes / 60) << 6) | (minutes % 60)).into());
        store(memory, OPERATING_TIME, encode(units));
        store(memory, SWITCH_OFF, u32::from(self.at_start.on_off.saturating_add(1)) << 16 | switch_off);
    }
}

fn store(memory: &mut Memory, block: usize, word: u32) {
    memory.bytes_mut()[4 * block..][..4].copy_from_slice(&word.to_le_bytes());
}

/// A nibble's Hamming (7,4) word.
fn code_word(nibble: u8) -> u8 {
    let check = |bits: u8| (nibble & bits).count_ones() as u8 & 1;
    nibble | check(0b1011) << 4 | check(0b1101) << 5 | check(0b1110) << 6
}

fn encode(value: u16) -> u32 {
    u32::from_le_bytes([0, 4, 8, 12].map(|shift| code_word((value >> shift) as u8 & 0x0F)))
}

/// The code is perfect: any seven bits are at most one bit from exactly one word.
fn decode(word: u32) -> u16 {
    let nearest = |byte: u8| (0..16).find(|&nibble| ((code_word(nibble) ^ byte) & 0x7F).count_ones() <= 1);
    word.to_be_bytes().into_iter().fold(0, |value, byte| value << 4 | u16::from(nearest(byte).unwrap_or(0)))
}
