//! The NLM001x's lighting mode: its supply, its operating time, and a meter on its PWM pin.

use tagcore_model::nlm::{Pwm, Settings};
use tagcore_model::{CARRIER_HZ, Family};

use crate::device::Lamp;
use crate::hardware::Watched;
use crate::{Engine, Error, Pins};

const MINUTE: u64 = 60 * CARRIER_HZ;
/// Within 10 ms a core has saved its operating time, and changed its PWM to suit.
const SAVING: u64 = CARRIER_HZ / 100;
/// The datasheet's 15 ms from the supply to the PWM.
const START_UP: u64 = 15 * CARRIER_HZ / 1000;
/// After this many minutes the operating time stands still, wherever it began.
const LIFETIME: u64 = 240 << 16;
/// How long the meter looks: three of the longest PWM periods, which have 2^15 clocks.
const WATCH: u64 = 3 << 14;

impl Engine {
    /// Switches the NLM001x's supply on, and waits 15 ms.
    pub fn vcc_on(&mut self) -> Result<(), Error> {
        self.supply(true)
    }

    /// Switches the NLM001x's supply off, and waits 15 ms.
    pub fn vcc_off(&mut self) -> Result<(), Error> {
        self.supply(false)
    }

    fn supply(&mut self, on: bool) -> Result<(), Error> {
        self.lamps()?;
        self.field.tags.iter_mut().filter_map(|tag| tag.golden.as_mut()).for_each(|golden| golden.set_supply(on));
        self.field.drive(Pins { vcc: on, ..self.field.pins() });
        self.wait(START_UP)?;
        self.field.compare_memories()
    }

    /// The places of the tags that have a lighting mode.
    fn lamps(&self) -> Result<Vec<usize>, Error> {
        let tags = &self.field.tags;
        let lamps = Vec::from_iter((0..tags.len()).filter(|index| tags[*index].chip.family() == Family::Nlm));
        if lamps.is_empty() {
            return Err(Error::Refused("only an NLM0011 or NLM0010 has a supply and a PWM pin".into()));
        }
        Ok(lamps)
    }

    /// Lets the whole minutes of a wait pass through the `age` pin, if tags are lighting. Returns what is left to wait,
    /// which is long enough for them to save the result.
    pub(crate) fn age(&mut self, periods: u64) -> Result<u64, Error> {
        let minutes = periods / MINUTE;
        if minutes == 0 || !self.field.is_lighting() {
            return Ok(periods);
        }
        let (pulses, pins) = (minutes.min(LIFETIME), self.field.pins());
        self.field.drive(Pins { ageing: true, ..pins });
        self.field.rest(self.now() + pulses)?;
        self.field.drive(pins);
        self.field.leap(minutes * MINUTE);
        Ok((periods % MINUTE).saturating_sub(pulses).max(SAVING))
    }

    /// Watches each NLM001x's PWM pin for 3.6 ms, and says what it shows. `None` is high impedance.
    ///
    /// Every whole period in that time must be the same. A pin that stays low or high has no period to measure, and
    /// gets the one in the tag's memory.
    pub fn pwm(&mut self) -> Result<Vec<Option<Pwm>>, Error> {
        let (lamps, time) = (self.lamps()?, self.now());
        let until = self.time_after(WATCH)?;
        self.field.watch_lamps();
        self.field.rest(until)?;
        let read = |tag: usize| {
            let expected = self.field.tags[tag].golden.as_ref().map(|golden| golden.pwm());
            let Some(watched) = self.field.tags[tag].device.as_mut().map(|device| device.take_lamp()) else {
                return Ok(expected.flatten());
            };
            let flat = match &watched {
                Watched::Clocks(clocks) => clocks.iter().all(|lamp| lamp.enabled && *lamp == clocks[0]),
                Watched::Metered(level, [period, _]) => level.is_some() && *period == 0,
            };
            let stored = if flat { Settings::of(&self.field.memory(tag)?).period } else { 0 };
            let seen = match watched {
                Watched::Clocks(clocks) => measure(&clocks, stored),
                Watched::Metered(level, [0, _]) => Ok(level.map(|high| steady(high, stored))),
                Watched::Metered(level, [period, high]) => {
                    Ok(level.map(|_| Pwm { period: period.into(), high: high.into() }))
                }
            };
            let seen = seen.map_err(|cause| Error::Violation { time, tag, cause: cause.into() })?;
            let show = |pwm: Option<Pwm>| pwm.map_or("off".into(), |Pwm { period, high }| format!("{period} {high}"));
            match expected.filter(|expected| *expected != seen) {
                Some(model) => {
                    Err(Error::Mismatch { time, tag, subject: "the PWM".into(), model: show(model), rtl: show(seen) })
                }
                None => Ok(seen),
            }
        };
        lamps.into_iter().map(read).collect()
    }
}

fn steady(high: bool, period: u32) -> Pwm {
    Pwm { period, high: if high { period } else { 0 } }
}

/// What the pins show over these clocks. A level that never moves is given the period `stored`.
fn measure(clocks: &[Lamp], stored: u32) -> Result<Option<Pwm>, &'static str> {
    if clocks.iter().all(|lamp| !lamp.enabled) {
        return Ok(None);
    }
    if clocks.iter().any(|lamp| !lamp.enabled) {
        return Err("`pwm_en` is not steady");
    }
    if clocks.iter().all(|lamp| *lamp == clocks[0]) {
        return Ok(Some(steady(clocks[0].high, stored)));
    }
    let pulse = |period: &[Lamp]| Pwm {
        period: period.len() as u32,
        high: period.iter().filter(|lamp| lamp.high).count() as u32,
    };
    // Each piece starts with a rise. The first and the last are not whole.
    match Vec::from_iter(clocks.chunk_by(|before, after| before.high || !after.high).map(pulse))[..] {
        [_, first, ref others @ .., _] if others.iter().all(|other| *other == first) => Ok(Some(first)),
        _ => Err("the periods of `pwm` are not all alike"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn measured(levels: &str) -> Result<Option<(u32, u32)>, &'static str> {
        let clocks = Vec::from_iter(levels.chars().map(|level| Lamp { high: level == '1', enabled: level != 'z' }));
        measure(&clocks, 7).map(|pwm| pwm.map(|pwm| (pwm.period, pwm.high)))
    }

    #[test]
    fn the_meter_counts_clocks_and_refuses_an_uneven_pin() {
        assert_eq!(measured("100011000110001"), Ok(Some((5, 2))));
        assert_eq!(
            [measured("0000"), measured("1111"), measured("zzzz")],
            [Ok(Some((7, 0))), Ok(Some((7, 7))), Ok(None)]
        );
        for uneven in ["0110001000011", "011000110011", "0011", "0101z0101"] {
            assert!(measured(uneven).is_err(), "{uneven}");
        }
    }
}
