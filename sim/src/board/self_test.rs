//! A board in its self-test as a DUT: the host link drives the core's inputs, and reports what `load` did.

use std::collections::VecDeque;
use std::ops::Range;

use tagcore_model::Chip;

use super::link::{Command, Link, Wire};
use crate::dut::{Dut, HostPort, Lighting, Progress, PwmReading, Stimulus};
use crate::error::Error;
use crate::pins::Pins;
use crate::state::core_of;

const STEPS_A_REQUEST: usize = 60;
/// A reply has three bytes for each edge of `load`. With this many ticks it stays within a message's length, however
/// long the tag's answer is.
const TICKS_A_REQUEST: u64 = 1 << 17;
/// The inputs of a step.
const FIELD: u8 = 0x01;
const PAUSE: u8 = 0x02;
const VCC: u8 = 0x04;
/// In the first byte of each stop.
const LOAD_LEVEL: u8 = 0x10;

/// Inputs that the board holds for some ticks.
struct Hold {
    pins: Pins,
    ticks: u16,
}

impl Hold {
    fn bytes(&self) -> [u8; 3] {
        let levels = [(FIELD, self.pins.field), (PAUSE, self.pins.pause), (VCC, self.pins.vcc)];
        let inputs = levels.into_iter().filter(|(_, high)| *high).map(|(input, _)| input).sum();
        let [low, high] = self.ticks.to_le_bytes();
        [inputs, low, high]
    }
}

pub(crate) struct SelfTest {
    link: Link<Box<dyn Wire>>,
    memory_size: usize,
    front_end_delay: u64,
    /// The board's time, which may be ahead of the field's.
    reached: u64,
    /// The periods in which `load` moved, and which the field has yet to come to.
    edges: VecDeque<u64>,
    loaded: bool,
    failure: Option<String>,
}

impl SelfTest {
    /// Takes the tag off the air until this is dropped. The board must have been built to play `chip`.
    pub fn begin(mut link: Link<Box<dyn Wire>>, chip: Chip) -> Result<Self, Error> {
        let early = link.status_for(chip)?.early;
        link.ask(Command::BeginTest, &[])?;
        Ok(SelfTest {
            link,
            memory_size: core_of(chip).memory_size(),
            front_end_delay: early.into(),
            reached: 0,
            edges: VecDeque::new(),
            loaded: false,
            failure: None,
        })
    }

    /// Holds each of the inputs up to its time.
    fn play(&mut self, course: impl IntoIterator<Item = (Pins, u64)>) {
        let mut steps = Vec::new();
        let (mut time, mut request_start) = (self.reached, self.reached);
        for (pins, until) in course {
            while time < until {
                let ticks = u16::try_from(until - time).unwrap_or(u16::MAX);
                if steps.len() == STEPS_A_REQUEST || time + u64::from(ticks) - request_start > TICKS_A_REQUEST {
                    self.try_to(|test| test.request(&steps));
                    steps.clear();
                    request_start = time;
                }
                steps.push(Hold { pins, ticks });
                time += u64::from(ticks);
            }
        }
        if !steps.is_empty() {
            self.try_to(|test| test.request(&steps));
        }
        self.reached = time;
    }

    fn request(&mut self, steps: &[Hold]) -> Result<(), Error> {
        let reply = self.link.ask(Command::Run, &Vec::from_iter(steps.iter().flat_map(Hold::bytes)))?;
        let mut stops = reply.as_chunks().0.iter();
        for &Hold { ticks, .. } in steps {
            self.reached += u64::from(ticks);
            loop {
                let stop = stops.next().map(|&[level, low, high]| (level, u16::from_le_bytes([low, high])));
                let Some((level, left)) = stop.filter(|(_, left)| *left <= ticks) else {
                    return Err(self.link.fault("the board's report does not fit the steps that it was given"));
                };
                if (level & LOAD_LEVEL != 0) != self.loaded {
                    self.loaded = !self.loaded;
                    self.edges.push_back((self.reached - u64::from(left)).saturating_sub(1));
                }
                if left == 0 {
                    break;
                }
            }
        }
        Ok(())
    }

    /// After a failure nothing more is tried.
    fn try_to<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T, Error>) -> Option<T> {
        if self.failure.is_some() {
            return None;
        }
        work(self).map_err(|error| self.failure = Some(error.to_string())).ok()
    }
}

impl Dut for SelfTest {
    fn run(&mut self, stimulus: &Stimulus) -> Progress {
        let Stimulus { periods, pins, .. } = stimulus;
        self.reached = self.reached.max(periods.start);
        if pins.ageing {
            self.try_to(|test| test.link.age(periods.end - periods.start));
        } else {
            self.play([(*pins, periods.end)]);
        }
        match self.edges.front() {
            Some(&edge) if edge < periods.end => {
                self.edges.pop_front();
                Progress { reached: edge.max(periods.start) + 1, load_edges: 1, ..Progress::default() }
            }
            _ => Progress { reached: periods.end, ..Progress::default() },
        }
    }

    /// A whole request then costs a round trip or two, and not one for each edge.
    fn foresee(&mut self, now: u64, pins: Pins, pauses: &[Range<u64>]) {
        self.reached = self.reached.max(now);
        self.play(pauses.iter().flat_map(|pause| [(pins, pause.start), (Pins { pause: true, ..pins }, pause.end)]));
    }

    fn front_end_delay(&self) -> u64 {
        self.front_end_delay
    }

    fn has_own_clock(&self) -> bool {
        true
    }

    fn can_single_step(&self) -> bool {
        false
    }

    fn failure(&self) -> Option<Error> {
        self.failure.clone().map(Error::Refused)
    }

    fn set_nonce(&mut self, _: Pins, nonce: &[u8]) -> Result<(), String> {
        self.link.set_nonce(nonce)
    }

    fn host_port(&mut self) -> Option<&mut dyn HostPort> {
        Some(self)
    }

    fn lighting(&mut self) -> Option<&mut dyn Lighting> {
        Some(self)
    }
}

impl HostPort for SelfTest {
    fn write_memory(&mut self, _: Pins, bytes: &[u8]) -> Result<(), String> {
        let done = self.try_to(|test| test.link.ask(Command::Load, bytes).map(drop));
        done.ok_or_else(|| self.failure.clone().unwrap_or_default())
    }

    fn read_memory(&mut self, _: Pins) -> Result<Vec<u8>, String> {
        let bytes = self.try_to(|test| test.link.dump_bytes(test.memory_size));
        bytes.ok_or_else(|| self.failure.clone().unwrap_or_default())
    }
}

impl Lighting for SelfTest {
    /// The board's meter never stops.
    fn start_watching(&mut self) {}

    fn stop_watching(&mut self) -> PwmReading {
        let Some(status) = self.try_to(|test| test.link.status()) else { return PwmReading::Clocks(Vec::new()) };
        let [period, high] = status.pwm_times;
        PwmReading::Metered { level: status.pwm, period, high }
    }
}

impl Drop for SelfTest {
    /// A board that cannot be reached stays off the air until `tagcore board` finds it, or it is plugged in again.
    fn drop(&mut self) {
        self.try_to(|test| test.link.end_test());
    }
}
