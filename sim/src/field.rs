//! The reader's field: its time, its level, and the tags in it.

use std::ops::Range;

use tagcore_model::{Chip, Family, Memory};

use crate::air::Link;
use crate::device::Device;
use crate::golden::Golden;
use crate::waveform::{Signal, Waveform};
use crate::{Error, Pins, Ticks};

/// How many periods the RTL may take to notice a change at its pins. Within this distance of a boundary in time, either
/// outcome is right.
pub(crate) const RACE: u64 = 8;

/// A tag, played by its model, by its RTL, or by both.
pub(crate) struct Tag {
    pub chip: Chip,
    pub golden: Option<Golden>,
    pub device: Option<Device>,
    /// Load that starts before this time is not stray, though the reader does not listen to it.
    pub excused_until: u64,
    /// What the latest loss of the field may have left, until the RTL's memory has been read.
    pub torn: Vec<Memory>,
}

impl Tag {
    pub fn new(chip: Chip, golden: Option<Golden>, device: Option<Device>) -> Self {
        Tag { chip, golden, device, excused_until: 0, torn: Vec::new() }
    }

    /// When the field goes at `cut`, load can still begin up to this time: the core has yet to notice, and its front end
    /// to pass on what came before.
    pub fn dead_by(&self, cut: u64) -> u64 {
        cut.saturating_add(RACE + self.device.as_ref().map_or(0, |device| device.front_end_delay))
    }
}

pub(crate) struct Field {
    pub tags: Vec<Tag>,
    pub link: Link,
    pub ticks: Ticks,
    pub waveform: Option<Waveform>,
    now: u64,
    pins: Pins,
    /// The supply came before the field, or has outlasted it.
    lighting: bool,
}

impl Field {
    pub fn new(tags: Vec<Tag>, link: Link, ticks: Ticks, waveform: Option<Waveform>) -> Self {
        Field { tags, link, ticks, waveform, now: 0, pins: Pins::default(), lighting: false }
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    pub fn pins(&self) -> Pins {
        self.pins
    }

    pub fn is_lighting(&self) -> bool {
        self.lighting
    }

    pub fn devices(&self) -> impl Iterator<Item = &Device> {
        self.tags.iter().filter_map(|tag| tag.device.as_ref())
    }

    /// Lets time pass up to `until`, if that is still ahead.
    pub fn advance(&mut self, until: u64) {
        let periods = until.saturating_sub(self.now);
        self.now += periods;
        for tag in &mut self.tags {
            if let Some(golden) = &mut tag.golden {
                golden.wait(periods);
            }
            if let Some(device) = &mut tag.device {
                device.advance(self.now, self.waveform.as_mut());
            }
        }
    }

    /// Lets time pass for which the lighting cores get no clocks, since `age` has stood in for them.
    pub fn leap(&mut self, periods: u64) {
        let lamps = self.tags.iter_mut().filter(|tag| tag.chip.family() == Family::Nlm);
        lamps.filter_map(|tag| tag.device.as_mut()).for_each(|device| device.leap(periods, self.waveform.as_mut()));
        self.advance(self.now + periods);
    }

    /// Has each core with PWM pins note them in every clock from now on.
    pub fn watch_lamps(&mut self) {
        let lamps = self.tags.iter_mut().filter(|tag| tag.chip.family() == Family::Nlm);
        lamps
            .filter_map(|tag| tag.device.as_mut())
            .for_each(|device| device.watch_lamp(self.now, self.waveform.as_mut()));
    }

    pub fn drive(&mut self, pins: Pins) {
        let old = std::mem::replace(&mut self.pins, pins);
        let was_lighting = self.lighting;
        self.lighting = pins.vcc && (was_lighting || !pins.field);
        for tag in &mut self.tags {
            // A core that has lost its supply keeps the fast clock until the next change, by which it has saved.
            let fast = tag.chip.family() == Family::Nlm && (self.lighting || was_lighting);
            let ticks = if fast { Ticks::EverySecondClock } else { self.ticks };
            if let Some(device) = &mut tag.device {
                device.drive(self.now, pins, ticks, self.waveform.as_mut());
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
        self.tags.iter_mut().filter_map(|tag| tag.device.as_mut()).for_each(|device| device.foresee(pauses));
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
            self.advance(if self.devices().all(Device::is_idle) { until } else { until.min(self.now + STEP) });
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
            let Some(device) = &mut tag.device else { continue };
            device.hardware.failure().map_or(Ok(()), Err)?;
            device.drop_bursts(time.min(tag.excused_until));
            if let Some(time) = device.drop_bursts(time) {
                return Err(Error::Violation { time, tag: index, cause: "`load` moves when no answer is due".into() });
            }
        }
        Ok(())
    }

    pub fn write_waveform(&mut self, until: u64) -> Result<(), Error> {
        Ok(self.waveform.as_mut().map_or(Ok(()), |waveform| waveform.write_until(until))?)
    }
}
