//! Frames as a sniffer logged them. They have no edges, so our own reader sends them, no sooner than the log says.

use std::io::Seek;

use tagcore_model::{Air, CARRIER_HZ, Frame};
use tagcore_sim::Engine;

use super::{Fault, LONGEST, Progress, Source, fault, listing, pcap, trace};
use crate::{Error, Event, Observer};

/// The most bytes in a logged frame.
pub(super) const LONGEST_FRAME: usize = 4096;
/// A reader that is quiet for longer before a REQA or WUPA is taken to have dropped its field.
const QUIET: u64 = CARRIER_HZ / 100;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Trace,
    Pcap,
    Listing,
}

/// A line of a log. Times are in carrier periods, from any start.
pub(super) struct Entry {
    pub start: u64,
    pub end: u64,
    pub what: Heard,
}

pub(super) enum Heard {
    Reader(Frame),
    Tag(Frame),
    Field(bool),
}

type Entries<'a> = Box<dyn Iterator<Item = Result<Entry, Fault>> + 'a>;

pub(super) struct Log<'a> {
    source: Source<'a>,
    size: u64,
    format: Format,
    air: Air,
    count: usize,
    /// Whether it says when the field came and went.
    has_field: bool,
}

impl<'a> Log<'a> {
    pub fn check(source: Source<'a>, size: u64, format: Format, air: Air, progress: Progress) -> Result<Self, Fault> {
        let mut log = Log { source, size, format, air, count: 0, has_field: false };
        let (mut count, mut has_field, mut length, mut latest) = (0, false, 0_u64, None);
        // How many requests are plainly of Type A, and how many of ISO 15693.
        let mut votes = [0_u64; 2];
        for entry in log.entries(progress)? {
            let entry = entry?;
            length = length.saturating_add(entry.start.saturating_sub(latest.replace(entry.start).unwrap_or(u64::MAX)));
            if length > LONGEST {
                return Err("it is past the limit of a week".into());
            }
            count += 1;
            has_field |= matches!(entry.what, Heard::Field(_));
            if let Heard::Reader(frame) = &entry.what {
                votes[0] += u64::from(frame.crc_a_payload().is_some() || matches!(frame.bytes(), [0x26 | 0x52]));
                votes[1] += u64::from(frame.payload(Air::Iso15693).is_some());
            }
        }
        let is_other = if air == Air::TypeA {
            votes[0] == 0 && votes[1] > 0
        } else {
            format == Format::Pcap || votes[1] == 0 && votes[0] > 0
        };
        (log.count, log.has_field) = (if is_other { 0 } else { count }, has_field);
        Ok(log)
    }

    fn entries<'b>(&'b mut self, progress: Progress<'b>) -> Result<Entries<'b>, Fault> {
        self.source.rewind().map_err(fault)?;
        let (source, size, air) = (&mut self.source, self.size, self.air);
        Ok(match self.format {
            Format::Trace => Box::new(trace::entries(source, air, move |done| progress(done, size))),
            Format::Pcap => Box::new(pcap::entries(source, move |done| progress(done, size))),
            Format::Listing => Box::new(listing::entries(source, size, air)?.into_iter().map(Ok)),
        })
    }

    pub fn replay(&mut self, name: &str, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
        let (total, infers_field, air) = (self.count, !self.has_field, self.air);
        let mut unwatched = |_, _| {};
        let mut entries = self
            .entries(&mut unwatched)
            .map_err(|cause| Error::refused(name, cause))?
            .take(total)
            .enumerate()
            .peekable();
        let mut player = Player { engine, observer, is_on: false, anchor: None };
        let mut quiet_since = None;
        while let Some((done, entry)) = entries.next() {
            let Entry { start, end, what } = entry.map_err(|cause| Error::refused(name, cause))?;
            let was_quiet = quiet_since.replace(end).is_some_and(|since| start.saturating_sub(since) > QUIET);
            match what {
                Heard::Field(on) if on != player.is_on => {
                    player.await_turn(start)?;
                    player.switch(on)?;
                }
                Heard::Reader(request) => {
                    if infers_field && was_quiet && [Frame::reqa(), Frame::wupa()].contains(&request) {
                        player.switch(false)?;
                    }
                    player.switch(true)?;
                    player.await_turn(start)?;
                    let exchange = player.engine.exchange(&request)?;
                    let mut recorded = None;
                    let is_answer = |(_, next): &(usize, Result<Entry, Fault>)| {
                        matches!(next, Ok(Entry { what: Heard::Tag(_), .. }))
                    };
                    if let Some((_, Ok(Entry { end, what: Heard::Tag(frame), .. }))) = entries.next_if(is_answer) {
                        (quiet_since, recorded) = (Some(end), Some(frame).filter(|frame| !frame.bytes().is_empty()));
                    }
                    let recorded =
                        recorded.map(|frame| if air == Air::TypeA { whole_answer(&request, frame) } else { frame });
                    player.observer.observe(Event::Replayed { exchange: &exchange, recorded: recorded.as_ref() })?;
                    player.observer.observe(Event::Progress { done, total })?;
                }
                _ => {}
            }
        }
        Ok(())
    }
}

struct Player<'a> {
    engine: &'a mut Engine,
    observer: &'a mut dyn Observer,
    is_on: bool,
    /// The latest step's time in the log, and on the engine.
    anchor: Option<(u64, u64)>,
}

impl Player<'_> {
    /// Waits until as long after the step before as in the log.
    fn await_turn(&mut self, logged: u64) -> Result<(), Error> {
        let due = self.anchor.map_or(0, |(then, ours)| ours.saturating_add(logged.saturating_sub(then)));
        self.engine.wait(due.saturating_sub(self.engine.now()))?;
        self.anchor = Some((logged, self.engine.now()));
        Ok(())
    }

    fn switch(&mut self, on: bool) -> Result<(), Error> {
        if std::mem::replace(&mut self.is_on, on) != on {
            self.observer.observe(Event::Field { time: self.engine.now(), on })?;
            if on { self.engine.field_on()? } else { self.engine.field_off()? }
        }
        Ok(())
    }
}

/// A Type A request from its bytes alone. A lone byte is a short frame, and an anticollision frame counts its own bits.
pub(super) fn type_a_request(bytes: &[u8]) -> Frame {
    match *bytes {
        [0x00..=0x7F] => Frame::partial(bytes, 7),
        [0x93 | 0x95 | 0x97, count, ..]
            if (1..8).contains(&(count & 0x0F)) && bytes.len() == usize::from(count >> 4) + 1 =>
        {
            Frame::partial(bytes, count & 0x0F)
        }
        _ => Frame::new(bytes),
    }
}

/// A logged answer as scripts write it: a lone small byte is four bits, and a split byte has the reader's bits too.
fn whole_answer(request: &Frame, answer: Frame) -> Frame {
    match (request.bytes(), request.last_bits(), answer.bytes()) {
        ([0x93 | 0x95 | 0x97, _, .., last], Some(bits @ 1..=7), [first, rest @ ..]) => {
            Frame::new(&[&[first & 0xFF << bits | last], rest].concat()).starting_at_bit(bits)
        }
        (_, _, [0x00..=0x0F]) => Frame::partial(answer.bytes(), 4),
        _ => answer,
    }
}
