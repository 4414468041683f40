//! The lighting mode, for chips that have one: the supply, and a meter on the PWM pin.

use tagcore_model::CARRIER_HZ;
use tagcore_model::nlm::{Pwm, Settings};

use crate::dut::PwmReading;
use crate::engine::Engine;
use crate::error::Error;
use crate::pins::{Pins, PwmPins};

/// The datasheet's 15 ms from the supply to the PWM.
const START_UP: u64 = 15 * CARRIER_HZ / 1000;
/// How long the meter looks: three of the longest PWM periods, which have 2^15 clocks.
const WATCH: u64 = 3 << 14;

impl Engine {
    /// Switches the supply of the tags with a lighting mode on, and waits 15 ms.
    pub fn vcc_on(&mut self) -> Result<(), Error> {
        self.supply(true)
    }

    /// Switches the supply of the tags with a lighting mode off, and waits 15 ms.
    pub fn vcc_off(&mut self) -> Result<(), Error> {
        self.supply(false)
    }

    fn supply(&mut self, on: bool) -> Result<(), Error> {
        self.lighting_tags()?;
        self.field.tags.iter_mut().filter_map(|tag| tag.golden.as_mut()).for_each(|golden| golden.set_supply(on));
        self.field.drive(Pins { vcc: on, ..self.field.pins() });
        self.wait(START_UP)?;
        self.field.compare_memories()
    }

    /// The places of the tags that have a lighting mode.
    fn lighting_tags(&self) -> Result<Vec<usize>, Error> {
        let tags = &self.field.tags;
        let lamps = Vec::from_iter((0..tags.len()).filter(|index| tags[*index].chip.has_lighting()));
        if lamps.is_empty() {
            return Err(Error::Refused("only a chip with a lighting mode has a supply and a PWM pin".into()));
        }
        Ok(lamps)
    }

    /// Watches the PWM pin of each tag with a lighting mode for 3.6 ms, and says what it shows. `None` is high
    /// impedance.
    ///
    /// Every whole period in that time must be the same. A pin that stays low or high has no period to measure, and
    /// gets the one in the tag's memory.
    pub fn pwm(&mut self) -> Result<Vec<Option<Pwm>>, Error> {
        let (lamps, time) = (self.lighting_tags()?, self.now());
        let until = self.time_after(WATCH)?;
        self.field.watch_pwm();
        self.field.rest(until)?;
        lamps.into_iter().map(|tag| self.judge_pwm(tag, time)).collect()
    }

    /// What a tag's PWM pin has shown since `time`. A DUT's must be what the model's is.
    fn judge_pwm(&mut self, tag: usize, time: u64) -> Result<Option<Pwm>, Error> {
        let expected = self.field.tags[tag].golden.as_ref().map(|golden| golden.pwm());
        let Some(fixture) = &mut self.field.tags[tag].fixture else { return Ok(expected.flatten()) };
        let reading = fixture.dut.lighting().map(|lighting| lighting.stop_watching());
        fixture.dut.failure().map_or(Ok(()), Err)?;
        let reading = reading.ok_or_else(|| Error::Refused(format!("tag {} has no PWM pins", tag + 1)))?;
        let is_flat = match &reading {
            PwmReading::Clocks(clocks) => clocks.iter().all(|pins| pins.enabled && *pins == clocks[0]),
            PwmReading::Metered { level, period, .. } => level.is_some() && *period == 0,
        };
        let stored = if is_flat { Settings::of(&self.field.memory(tag)?).period } else { 0 };
        let seen = match reading {
            PwmReading::Clocks(clocks) => {
                measure(&clocks, stored).map_err(|cause| Error::Violation { time, tag, cause: cause.into() })?
            }
            PwmReading::Metered { level, period: 0, .. } => level.map(|high| steady(high, stored)),
            PwmReading::Metered { level, period, high } => {
                level.map(|_| Pwm { period: period.into(), high: high.into() })
            }
        };
        let show = |pwm: Option<Pwm>| pwm.map_or("off".into(), |Pwm { period, high }| format!("{period} {high}"));
        match expected.filter(|expected| *expected != seen) {
            Some(model) => {
                Err(Error::Mismatch { time, tag, subject: "the PWM".into(), model: show(model), rtl: show(seen) })
            }
            None => Ok(seen),
        }
    }
}

fn steady(high: bool, period: u32) -> Pwm {
    Pwm { period, high: if high { period } else { 0 } }
}

/// What the pins show over these clocks. A level that never moves is given the period `stored`.
fn measure(clocks: &[PwmPins], stored: u32) -> Result<Option<Pwm>, &'static str> {
    if clocks.iter().all(|pins| !pins.enabled) {
        return Ok(None);
    }
    if clocks.iter().any(|pins| !pins.enabled) {
        return Err("`pwm_en` is not steady");
    }
    if clocks.iter().all(|pins| *pins == clocks[0]) {
        return Ok(Some(steady(clocks[0].high, stored)));
    }
    let pulse = |period: &[PwmPins]| Pwm {
        period: period.len() as u32,
        high: period.iter().filter(|pins| pins.high).count() as u32,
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
        let clocks = Vec::from_iter(levels.chars().map(|level| PwmPins { high: level == '1', enabled: level != 'z' }));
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
