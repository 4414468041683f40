//! The reader's field: its time, its level, and the tags in it.

use std::ops::Range;

use tagcore_model::session::Ticks;
use tagcore_model::{CARRIER_HZ, Chip, Memory};

use crate::air::AirInterface;
use crate::error::Error;
use crate::fixture::Fixture;
use crate::golden::Golden;
use crate::pins::Pins;
use crate::waveform::{Signal, Waveform};

/// How many periods the RTL may take to notice a change at its pins. Within this distance of a boundary in time, either
/// outcome is right.
pub(crate) const RACE: u64 = 8;

const MINUTE: u64 = 60 * CARRIER_HZ;
/// Within 10 ms a lighting core has saved its operating time, and changed its PWM to suit.
const SAVING: u64 = CARRIER_HZ / 100;
/// After this many minutes the operating time stands still, wherever it began.
const LIFETIME: u64 = 240 << 16;

/// A tag, played by its model, by its RTL, or by both.
pub(crate) struct TagInField {
    pub chip: Chip,
    pub golden: Option<Golden>,
    pub fixture: Option<Fixture>,
    /// Load that starts before this time is not stray, though the reader does not listen to it.
    pub excused_until: u64,
    /// What the latest loss of the field may have left, until the RTL's memory has been read.
    pub torn: Vec<Memory>,
}

impl TagInField {
    pub fn new(chip: Chip, golden: Option<Golden>, fixture: Option<Fixture>) -> Self {
        TagInField { chip, golden, fixture, excused_until: 0, torn: Vec::new() }
    }

    /// When the field goes at `cut`, load can still begin up to this time: the core has yet to notice, and its front end
    /// to pass on what came before.
    pub fn dead_by(&self, cut: u64) -> u64 {
        cut.saturating_add(RACE + self.fixture.as_ref().map_or(0, |fixture| fixture.dut.front_end_delay()))
    }
}

pub(crate) struct Field {
    pub tags: Vec<TagInField>,
    pub air: AirInterface,
    pub ticks: Ticks,
    pub waveform: Option<Waveform>,
    now: u64,
    pins: Pins,
    /// The field came while there was no supply, and is still there.
    field_came_first: bool,
}

impl Field {
    pub fn new(tags: Vec<TagInField>, air: AirInterface, ticks: Ticks, waveform: Option<Waveform>) -> Self {
        Field { tags, air, ticks, waveform, now: 0, pins: Pins::default(), field_came_first: false }
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    pub fn pins(&self) -> Pins {
        self.pins
    }

    pub fn is_lighting(&self) -> bool {
        self.pins.vcc && !self.field_came_first
    }

    pub fn fixtures(&self) -> impl Iterator<Item = &Fixture> {
        self.tags.iter().filter_map(|tag| tag.fixture.as_ref())
    }

    /// Lets time pass up to `until`, if that is still ahead.
    pub fn advance(&mut self, until: u64) {
        let periods = until.saturating_sub(self.now);
        self.now += periods;
        for tag in &mut self.tags {
            if let Some(golden) = &mut tag.golden {
                golden.wait(periods);
            }
            if let Some(fixture) = &mut tag.fixture {
                fixture.advance(self.now, self.waveform.as_mut());
            }
        }
    }

    /// Lets the whole minutes of a wait pass through the `age` pin, if tags are lighting. Returns what is left to wait,
    /// which is long enough for them to save the result.
    pub fn age(&mut self, periods: u64) -> Result<u64, Error> {
        let minutes = periods / MINUTE;
        if minutes == 0 || !self.is_lighting() {
            return Ok(periods);
        }
        let (pulses, pins) = (minutes.min(LIFETIME), self.pins);
        self.drive(Pins { ageing: true, ..pins });
        self.rest(self.now + pulses)?;
        self.drive(pins);
        // The lighting cores get no clocks for the minutes that `age` has stood in for.
        for fixture in lighting_fixtures(&mut self.tags) {
            fixture.leap(minutes * MINUTE, self.waveform.as_mut());
        }
        self.advance(self.now + minutes * MINUTE);
        Ok((periods % MINUTE).saturating_sub(pulses).max(SAVING))
    }

    /// Has each DUT with PWM pins watch them from now on.
    pub fn watch_pwm(&mut self) {
        for fixture in lighting_fixtures(&mut self.tags) {
            fixture.watch_pwm(self.now, self.waveform.as_mut());
        }
    }

    pub fn drive(&mut self, pins: Pins) {
        let was_lighting = self.is_lighting();
        let old = std::mem::replace(&mut self.pins, pins);
        self.field_came_first = pins.field && if old.field { self.field_came_first } else { !pins.vcc };
        let is_lighting = self.is_lighting();
        for tag in &mut self.tags {
            // A core that has lost its supply keeps the fast clock until the next change, by which it has saved.
            let fast = tag.chip.has_lighting() && (is_lighting || was_lighting);
            let ticks = if fast { Ticks::EverySecondClock } else { self.ticks };
            if let Some(fixture) = &mut tag.fixture {
                fixture.drive(self.now, pins, ticks, self.waveform.as_mut());
            }
        }
        if let Some(waveform) = &mut self.waveform {
            let signals = [
                (Signal::Rst, old.rst, pins.rst),
                (Signal::Field, old.field, pins.field),
                (Signal::Pause, old.pause, pins.pause),
                (Signal::Vcc, old.vcc, pins.vcc),
                (Signal::Age, old.ageing, pins.ageing),
            ];
            for (signal, _, level) in signals.into_iter().filter(|(_, old, new)| old != new) {
                waveform.level(self.now, signal, level);
            }
        }
    }

    /// Draws the pauses of a request.
    pub fn draw(&mut self, pauses: &[Range<u64>]) {
        self.tags.iter_mut().filter_map(|tag| tag.fixture.as_mut()).for_each(|fixture| fixture.foresee(pauses));
        pauses.iter().for_each(|pause| self.pause(pause));
    }

    pub fn pause(&mut self, span: &Range<u64>) {
        self.advance(span.start);
        self.drive(Pins { pause: true, ..self.pins });
        self.advance(span.end);
        self.drive(Pins { pause: false, ..self.pins });
    }

    pub fn switch(&mut self, on: bool) {
        let now = self.now;
        for tag in &mut self.tags {
            match &mut tag.golden {
                Some(golden) if on => golden.field_on(now),
                Some(golden) if self.pins.field => {
                    tag.torn = [now, now.saturating_sub(RACE), now + RACE].map(|at| golden.memory_if_torn(at)).into();
                    golden.field_off(now);
                }
                _ => {}
            }
            if !on {
                tag.excused_until = tag.excused_until.min(tag.dead_by(now));
            }
        }
        self.drive(Pins { field: on, ..self.pins });
    }

    /// Waits until `until`, and lets no tag load the field meanwhile.
    pub fn rest(&mut self, until: u64) -> Result<(), Error> {
        // In steps, so that neither a waveform nor a core that never rests piles up changes.
        const STEP: u64 = 1 << 16;
        loop {
            self.advance(if self.fixtures().all(Fixture::is_idle) { until } else { until.min(self.now + STEP) });
            self.refuse_load_before(self.now)?;
            self.write_waveform(self.now)?;
            if self.now >= until {
                return Ok(());
            }
        }
    }

    /// Fails if a tag has begun to load the field before `time`, other than with an answer that was taken or excused.
    pub fn refuse_load_before(&mut self, time: u64) -> Result<(), Error> {
        for (index, tag) in self.tags.iter_mut().enumerate() {
            let Some(fixture) = &mut tag.fixture else { continue };
            fixture.dut.failure().map_or(Ok(()), Err)?;
            fixture.drop_bursts(time.min(tag.excused_until));
            if let Some(time) = fixture.drop_bursts(time) {
                return Err(Error::Violation { time, tag: index, cause: "`load` moves when no answer is due".into() });
            }
        }
        Ok(())
    }

    pub fn write_waveform(&mut self, until: u64) -> Result<(), Error> {
        Ok(self.waveform.as_mut().map_or(Ok(()), |waveform| waveform.write_until(until))?)
    }
}

fn lighting_fixtures(tags: &mut [TagInField]) -> impl Iterator<Item = &mut Fixture> {
    tags.iter_mut().filter(|tag| tag.chip.has_lighting()).filter_map(|tag| tag.fixture.as_mut())
}
