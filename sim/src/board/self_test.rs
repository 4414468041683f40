//! A board in its self-test: the host link drives the core's inputs, and reports what `load` did.

use std::collections::VecDeque;
use std::ops::Range;

use super::link::Command;
use super::{Link, Wire};
use crate::Error;
use crate::hardware::{AGE, FIELD, Hardware, PAUSE, VCC, Watched};
use crate::native::Run;

const STEPS_A_REQUEST: usize = 60;
/// In the first byte of each stop.
const LOAD_LEVEL: u8 = 0x10;

pub(crate) struct SelfTest {
    link: Link<Box<dyn Wire>>,
    /// The board's time, which may be ahead of the field's.
    reached: u64,
    /// The periods in which `load` moved, and which the field has yet to come to.
    edges: VecDeque<u64>,
    loaded: bool,
    failure: Option<String>,
}

impl SelfTest {
    /// Takes the tag off the air until this is dropped.
    pub fn begin(mut link: Link<Box<dyn Wire>>) -> Result<Self, Error> {
        link.ask(Command::BeginTest, &[])?;
        Ok(SelfTest { link, reached: 0, edges: VecDeque::new(), loaded: false, failure: None })
    }

    /// Holds each of the inputs up to its time.
    fn play(&mut self, course: impl IntoIterator<Item = (u32, u64)>) {
        let (mut steps, mut time) = (Vec::new(), self.reached);
        for (pins, until) in course {
            while time < until {
                let ticks = u16::try_from(until - time).unwrap_or(u16::MAX);
                steps.push((((pins & (FIELD | PAUSE | VCC)) >> 1) as u8, ticks));
                time += u64::from(ticks);
            }
        }
        steps.chunks(STEPS_A_REQUEST).for_each(|steps| _ = self.try_to(|test| test.request(steps)));
        self.reached = time;
    }

    fn request(&mut self, steps: &[(u8, u16)]) -> Result<(), Error> {
        let payload = steps.iter().flat_map(|(pins, ticks)| [*pins, *ticks as u8, (ticks >> 8) as u8]);
        let reply = self.link.ask(Command::Run, &Vec::from_iter(payload))?;
        let mut stops = reply.as_chunks().0.iter();
        for &(_, ticks) in steps {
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

impl Hardware for SelfTest {
    fn run(&mut self, run: &mut Run) {
        self.reached = self.reached.max(run.now);
        if run.pins & AGE != 0 {
            self.try_to(|test| test.link.age(run.until - run.now));
        } else {
            self.play([(run.pins, run.until)]);
        }
        let edge = self.edges.front().copied().filter(|edge| *edge < run.until);
        run.load_edges = edge.and_then(|_| self.edges.pop_front()).map_or(0, |_| 1);
        run.now = edge.map_or(run.until, |edge| edge.max(run.now) + 1);
    }

    fn transfer(&mut self, _: u32, write: bool, bytes: &mut [u8]) -> Result<(), String> {
        self.try_to(|test| match write {
            true => test.link.ask(Command::Load, bytes).map(drop),
            false => test.link.dump_bytes(bytes.len()).map(|dump| bytes.copy_from_slice(&dump)),
        });
        self.failure.clone().map_or(Ok(()), Err)
    }

    fn is_local(&self) -> bool {
        false
    }

    /// A whole request then costs a round trip or two, and not one for each edge.
    fn foresee(&mut self, now: u64, pins: u32, pauses: &[Range<u64>]) {
        self.reached = self.reached.max(now);
        self.play(pauses.iter().flat_map(|pause| [(pins, pause.start), (pins | PAUSE, pause.end)]));
    }

    fn take_lamp(&mut self) -> Option<Watched> {
        self.try_to(|test| test.link.status()).map(|status| Watched::Metered(status.pwm, status.pwm_times))
    }

    fn failure(&self) -> Option<Error> {
        self.failure.clone().map(Error::Refused)
    }
}

impl Drop for SelfTest {
    /// A board that cannot be reached stays off the air until `tagcore board` finds it, or it is plugged in again.
    fn drop(&mut self) {
        self.try_to(|test| test.link.end_test());
    }
}
