//! A logic analyser's capture of the demodulated field. Which signal holds the pauses, and at which level, is found out.

mod vcd;

use std::ops::RangeInclusive;

use tagcore_model::Air;
use tagcore_model::session::Edge;

use super::capture::{Capture, Changes};
use super::foreign::Sieve;
use super::slicer::{DEEP_PAUSE, LONG_PAUSE, LONGEST_PAUSE};
use super::source::{Fault, Progress};
use crate::text::quote;
pub(super) use vcd::VcdFile;

pub struct Logic<'a> {
    capture: Box<dyn Capture + 'a>,
    air: Air,
    /// The signal with the pauses, its level during one, and the signal named `field` beside it.
    pause: usize,
    active: bool,
    field: Option<usize>,
    length: u64,
    /// The note that says which signal was taken, if that was a guess.
    guess: Option<String>,
    /// That of the latest replay, which knows what it has left out.
    front: FrontEnd,
}

/// What a signal has done so far.
#[derive(Clone, Copy, Default)]
struct Habit {
    level: Option<bool>,
    since: u64,
    /// At each level, its pulses that are as long as a pause, those as long as one at a higher bit rate, and all its time.
    pulses: [u64; 2],
    brief: [u64; 2],
    time: [u64; 2],
}

impl Habit {
    /// The level of the pauses, if anything tells.
    fn active_level(self) -> Option<bool> {
        let Habit { pulses, brief, time, .. } = self;
        let [low, high] = [0, 1].map(|level| pulses[level] + brief[level]);
        // At a higher bit rate the gaps are as short as pauses. Then the carrier is what lasts longer in all.
        let is_clear = low > 2 * high || high > 2 * low;
        if is_clear { Some(high > low) } else { (time != [0; 2]).then_some(time[1] < time[0]) }
    }
}

/// The pauses of Type A at 424 and 848 kbit/s, in carrier periods.
const BRIEF: RangeInclusive<u64> = 2..=9;

/// The lengths that are typical of a pause, and not of the gap between two.
fn typical(air: Air) -> RangeInclusive<u64> {
    if air == Air::TypeA { 10..=60 } else { LONG_PAUSE }
}

impl<'a> Logic<'a> {
    pub(super) fn check(
        mut capture: Box<dyn Capture + 'a>,
        air: Air,
        wanted: Option<&str>,
        progress: Progress,
    ) -> Result<Self, Fault> {
        let mut changes = capture.changes()?;
        let habits = habits(&mut *changes, air, progress)?;
        let signals = changes.signals();
        let (name, pause) = choose(signals, &habits, wanted)?;
        let active = habits[*pause].active_level().unwrap_or(is_named(name, "pause"));
        let is_guess = wanted.is_none() && signals.len() > 1 && !is_named(name, "pause");
        let guess = is_guess.then(|| format!("the pauses are taken from {}; --signal names another", quote(name)));
        let field = signals.iter().find(|(name, number)| is_named(name, "field") && number != pause);
        let (pause, field, length) = (*pause, field.map(|(_, number)| *number), changes.now());
        drop(changes);
        Ok(Logic { capture, air, pause, active, field, length, guess, front: FrontEnd::default() })
    }

    pub(super) fn notes(&self) -> Vec<String> {
        self.guess.clone().into_iter().chain(self.front.sieve.tally.note()).collect()
    }

    /// In carrier periods.
    pub fn length(&self) -> u64 {
        self.length
    }

    pub fn edges(&mut self) -> Result<impl Iterator<Item = Result<Edge, Fault>>, Fault> {
        let (pause, active, field) = (self.pause, self.active, self.field);
        let shortest = if self.air == Air::TypeA { DEEP_PAUSE } else { *LONG_PAUSE.start() };
        self.front = FrontEnd { shortest, powered: field.is_none(), dip: Some(0), ..FrontEnd::default() };
        let (front, mut changes, mut has_ended) = (&mut self.front, self.capture.changes()?, false);
        Ok(std::iter::from_fn(move || {
            while front.sieve.passed.is_empty() && !has_ended {
                let (change, now) = (changes.change(), changes.now());
                match change {
                    Ok(Some((number, level))) if number == pause => front.step(now, front.powered, level == active),
                    Ok(Some((number, level))) if Some(number) == field => front.step(now, level, front.dip.is_some()),
                    Ok(Some(_)) => {}
                    Ok(None) => {
                        front.step(now, front.powered, front.dip.is_some());
                        front.sieve.edge(Edge::End(now));
                        has_ended = true;
                    }
                    Err(cause) => return Some(Err(cause)),
                }
            }
            front.sieve.passed.pop_front().map(Ok)
        }))
    }
}

/// Reads to the end, and returns what each signal did, by its number.
fn habits(changes: &mut dyn Changes, air: Air, progress: Progress) -> Result<Vec<Habit>, Fault> {
    let numbers = changes.signals().iter().map(|(_, number)| number + 1).max().unwrap_or(0);
    let (mut habits, mut count) = (vec![Habit::default(); numbers], 0_u64);
    while let Some((number, level)) = changes.change()? {
        let (habit, now) = (&mut habits[number], changes.now());
        if habit.level != Some(level) {
            let (length, was) = (now - std::mem::replace(&mut habit.since, now), usize::from(!level));
            if habit.level.replace(level).is_some() {
                habit.pulses[was] += u64::from(typical(air).contains(&length));
                habit.brief[was] += u64::from(air == Air::TypeA && BRIEF.contains(&length));
                habit.time[was] += length;
            }
        }
        count += 1;
        if count.is_multiple_of(4096) {
            let (done, total) = changes.progress();
            progress(done, total);
        }
    }
    Ok(habits)
}

/// The first few of these signals' names.
pub(super) fn list<'a>(mut signals: impl Iterator<Item = &'a (String, usize)>) -> String {
    let names = Vec::from_iter(signals.by_ref().take(16).map(|(name, _)| quote(name))).join(", ");
    if signals.next().is_some() { names + " and more" } else { names }
}

/// Whether `wanted` is a signal's name, with all, some or none of its scopes.
pub(super) fn is_named(name: &str, wanted: &str) -> bool {
    format!(".{name}").to_lowercase().ends_with(&format!(".{wanted}").to_lowercase())
}

/// The signal that is `wanted`, or is named `pause`, or else alone has pulses like pauses.
fn choose<'a>(
    signals: &'a [(String, usize)],
    habits: &[Habit],
    wanted: Option<&str>,
) -> Result<&'a (String, usize), Fault> {
    let mut found = Vec::from_iter(signals.iter().filter(|(name, _)| is_named(name, wanted.unwrap_or("pause"))));
    if found.is_empty() && wanted.is_none() {
        found.extend(signals.iter().filter(|(_, number)| signals.len() == 1 || habits[*number].pulses != [0; 2]));
    }
    match (&found[..], wanted) {
        _ if signals.is_empty() => Err("it has no signal of one bit".into()),
        ([first, others @ ..], _) if others.iter().all(|other| other.1 == first.1) => Ok(first),
        ([], Some(wanted)) => Err(format!("it has no signal {}; it has {}", quote(wanted), list(signals.iter()))),
        ([], None) => {
            Err(format!("none of its signals has pulses as long as a pause; it has {}", list(signals.iter())))
        }
        _ => Err(format!("the pauses could be in {}; name one with --signal", list(found.iter().copied()))),
    }
}

/// Turns the two levels into edges. A dip that is too long for a pause is a loss of the field.
#[derive(Default)]
struct FrontEnd {
    shortest: u64,
    powered: bool,
    /// When the dip began that is under way.
    dip: Option<u64>,
    is_on: bool,
    sieve: Sieve,
}

impl FrontEnd {
    fn step(&mut self, now: u64, powered: bool, dips: bool) {
        match self.dip.filter(|_| self.is_on) {
            Some(since) if now - since > LONGEST_PAUSE => self.drop_field(since),
            Some(since) if !dips && now - since >= self.shortest => self.sieve.edge(Edge::Pause(since..now)),
            _ => {}
        }
        if dips && self.dip.is_none() {
            self.sieve.dip(now);
        }
        (self.powered, self.dip) = (powered, dips.then(|| self.dip.unwrap_or(now)));
        if self.is_on && !powered {
            self.drop_field(now);
        } else if !self.is_on && powered && !dips {
            self.is_on = true;
            self.sieve.edge(Edge::FieldOn(now));
        }
    }

    fn drop_field(&mut self, time: u64) {
        self.is_on = false;
        self.sieve.edge(Edge::FieldOff(time));
    }
}
