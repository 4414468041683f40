//! The reader that a recording holds, played at simulated tags.

use tagcore_formats::recording::{Content, Entry, Heard, Log};
use tagcore_formats::{Error, Event, Observer};
use tagcore_model::{Air, CARRIER_HZ, Frame};
use tagcore_sim::{Engine, Played, answer_frame};

/// A reader that is quiet for longer before a REQA or WUPA is taken to have dropped its field.
const QUIET: u64 = CARRIER_HZ / 100;
/// A Type A byte with its parity bit, in carrier periods.
const TYPE_A_BYTE: u64 = 9 * 128;

/// Plays a recording that messages call `name`. The engine must have started without a field.
pub fn play(name: &str, content: &mut Content, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
    let played = match content {
        Content::Log(log) => play_log(name, log, engine, observer),
        Content::Samples(samples) => {
            let edges = samples.edges().map(|edge| edge.map_err(|cause| Error::refused(name, cause)));
            engine.replay_edges(edges, |played| {
                let recorded = match &played {
                    Played::Exchange(exchange, until) => samples.answer(exchange, *until, answer_frame),
                    _ => Ok(None),
                };
                tell(observer, &played, recorded.map_err(|cause| Error::refused(name, cause))?, samples.length())
            })
        }
        Content::Logic(logic) => {
            let length = logic.length();
            let edges = logic.edges().map_err(|cause| Error::refused(name, cause))?;
            let edges = edges.map(|edge| edge.map_err(|cause| Error::refused(name, cause)));
            engine.replay_edges(edges, |played| tell(observer, &played, None, length))
        }
    };
    played.map_err(|error| if error.exit_status() == 1 { error.at(name) } else { error })
}

/// Reports a step of a recording that lasts `length` carrier periods.
fn tell(observer: &mut dyn Observer, played: &Played, recorded: Option<Frame>, length: u64) -> Result<(), Error> {
    match played {
        &Played::Field(time, on) => observer.observe(Event::Field { time, on })?,
        Played::Exchange(exchange, _) => {
            observer.observe(Event::Replayed { exchange, recorded: recorded.as_ref() })?;
            observer
                .observe(Event::Progress { done: (exchange.start >> 12) as usize, total: (length >> 12) as usize })?;
        }
        _ => {}
    }
    Ok(())
}

/// A log has no edges, so our own reader sends its requests, no sooner than it says.
fn play_log(name: &str, log: &mut Log, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
    let (total, infers_field, air) = (log.count(), !log.has_field(), log.air());
    let mut unwatched = |_, _| {};
    let mut entries =
        log.entries(&mut unwatched).map_err(|cause| Error::refused(name, cause))?.take(total).enumerate().peekable();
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
                let is_answer =
                    |(_, next): &(usize, Result<Entry, String>)| matches!(next, Ok(Entry { what: Heard::Tag(_), .. }));
                if let Some((_, Ok(Entry { start, end, what: Heard::Tag(frame) }))) = entries.next_if(is_answer) {
                    quiet_since = Some(end_of_answer(air, start, end, &frame));
                    recorded = Some(frame).filter(|frame| !frame.bytes().is_empty());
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

/// When a logged answer was over. A trace has 16 bits for a frame's duration, which 57 bytes of Type A outlast.
fn end_of_answer(air: Air, start: u64, end: u64, answer: &Frame) -> u64 {
    let duration = TYPE_A_BYTE * answer.bytes().len() as u64;
    if air == Air::TypeA && duration > u64::from(u16::MAX) { end.max(start.saturating_add(duration)) } else { end }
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
