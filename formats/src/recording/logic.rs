//! A logic analyser's capture of the demodulated field. Which signal holds the pauses, and at which level, is found out.

mod vcd;

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use tagcore_model::Air;
use tagcore_model::session::Edge;

use super::slicer::{DEEP_PAUSE, LONG_PAUSE, LONGEST_PAUSE};
use super::source::{Fault, Progress, Source};
use crate::text::quote;
use vcd::Vcd;

pub struct Logic<'a> {
    source: Source<'a>,
    air: Air,
    /// The signal with the pauses, its level during one, and the signal named `field` beside it.
    pause: usize,
    active: bool,
    field: Option<usize>,
    length: u64,
}

/// What a signal has done so far.
#[derive(Clone, Copy, Default)]
struct Habit {
    level: Option<bool>,
    since: u64,
    /// At each level, its pulses that are as long as a pause, and all its time.
    pulses: [u64; 2],
    time: [u64; 2],
}

/// The lengths that are typical of a pause, and not of the gap between two.
fn typical(air: Air) -> RangeInclusive<u64> {
    if air == Air::TypeA { 10..=60 } else { LONG_PAUSE }
}

impl<'a> Logic<'a> {
    pub(super) fn check(
        mut source: Source<'a>,
        size: u64,
        air: Air,
        wanted: Option<&str>,
        progress: Progress,
    ) -> Result<Self, Fault> {
        let mut vcd = Vcd::open(&mut source)?;
        let (mut habits, mut changes) = (vec![Habit::default(); vcd.signals.len()], 0_u64);
        while let Some((number, level)) = vcd.change()? {
            let habit = &mut habits[number];
            if habit.level != Some(level) {
                let (length, was) = (vcd.now - std::mem::replace(&mut habit.since, vcd.now), usize::from(!level));
                if habit.level.replace(level).is_some() {
                    habit.pulses[was] += u64::from(typical(air).contains(&length));
                    habit.time[was] += length;
                }
            }
            changes += 1;
            if changes.is_multiple_of(4096) {
                progress(vcd.position, size);
            }
        }
        let (name, pause) = choose(&vcd.signals, &habits, wanted)?;
        let Habit { pulses, time, .. } = habits[*pause];
        let active = if pulses[0] == pulses[1] {
            time[1] < time[0] || time == [0; 2] && is_named(name, "pause")
        } else {
            pulses[1] > pulses[0]
        };
        let field = vcd.signals.iter().find(|(name, number)| is_named(name, "field") && number != pause);
        let (pause, field, length) = (*pause, field.map(|(_, number)| *number), vcd.now);
        Ok(Logic { source, air, pause, active, field, length })
    }

    /// In carrier periods.
    pub fn length(&self) -> u64 {
        self.length
    }

    pub fn edges(&mut self) -> Result<impl Iterator<Item = Result<Edge, Fault>>, Fault> {
        let (pause, active, field) = (self.pause, self.active, self.field);
        let shortest = if self.air == Air::TypeA { DEEP_PAUSE } else { *LONG_PAUSE.start() };
        let mut front =
            FrontEnd { shortest, powered: field.is_none(), dip: Some(0), is_on: false, edges: VecDeque::new() };
        let (mut vcd, mut has_ended) = (Vcd::open(&mut self.source)?, false);
        Ok(std::iter::from_fn(move || {
            while front.edges.is_empty() && !has_ended {
                match vcd.change() {
                    Ok(Some((number, level))) if number == pause => front.step(vcd.now, front.powered, level == active),
                    Ok(Some((number, level))) if Some(number) == field => {
                        front.step(vcd.now, level, front.dip.is_some())
                    }
                    Ok(Some(_)) => {}
                    Ok(None) => {
                        front.step(vcd.now, front.powered, front.dip.is_some());
                        front.edges.push_back(Edge::End(vcd.now));
                        has_ended = true;
                    }
                    Err(cause) => return Some(Err(cause)),
                }
            }
            front.edges.pop_front().map(Ok)
        }))
    }
}

/// Whether `wanted` is a signal's name, with all, some or none of its scopes.
fn is_named(name: &str, wanted: &str) -> bool {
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
    let names = |signals: Vec<&(String, usize)>| {
        let more = if signals.len() > 16 { " and more" } else { "" };
        Vec::from_iter(signals.iter().take(16).map(|(name, _)| quote(name))).join(", ") + more
    };
    match (&found[..], wanted) {
        _ if signals.is_empty() => Err("it has no signal of one bit".into()),
        ([first, others @ ..], _) if others.iter().all(|other| other.1 == first.1) => Ok(first),
        ([], Some(wanted)) => {
            Err(format!("it has no signal {}; it has {}", quote(wanted), names(signals.iter().collect())))
        }
        ([], None) => Err(format!(
            "none of its signals has pulses as long as a pause; it has {}",
            names(signals.iter().collect())
        )),
        _ => Err(format!("the pauses could be in {}; name one with --signal", names(found))),
    }
}

/// Turns the two levels into edges. A dip that is too long for a pause is a loss of the field.
struct FrontEnd {
    shortest: u64,
    powered: bool,
    /// When the dip began that is under way.
    dip: Option<u64>,
    is_on: bool,
    edges: VecDeque<Edge>,
}

impl FrontEnd {
    fn step(&mut self, now: u64, powered: bool, dips: bool) {
        match self.dip.filter(|_| self.is_on) {
            Some(since) if now - since > LONGEST_PAUSE => self.drop_field(since),
            Some(since) if !dips && now - since >= self.shortest => self.edges.push_back(Edge::Pause(since..now)),
            _ => {}
        }
        (self.powered, self.dip) = (powered, dips.then(|| self.dip.unwrap_or(now)));
        if self.is_on && !powered {
            self.drop_field(now);
        } else if !self.is_on && powered && !dips {
            self.is_on = true;
            self.edges.push_back(Edge::FieldOn(now));
        }
    }

    fn drop_field(&mut self, time: u64) {
        self.is_on = false;
        self.edges.push_back(Edge::FieldOff(time));
    }
}
