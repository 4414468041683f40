//! Plays a real reader's field at the tags, edge for edge.

use std::ops::Range;

use tagcore_model::session::Edge;
use tagcore_model::session::Exchange;

use crate::air::TAIL;
use crate::codec::Request;
use crate::engine::Engine;
use crate::error::Error;
use crate::field::RACE;
use crate::lockstep::Window;

/// The pauses that are held at a time. Requests are played from the first half, which the longest fits into, and the
/// second is what the reader may say while they are answered.
const HELD: usize = 1 << 17;

/// What a replay has got to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Played {
    /// At this time the field came, or went.
    Field(u64, bool),
    /// A request and its answer, and the time at which the reader next pauses or drops the field.
    Exchange(Exchange, u64),
}

/// A reader's whole field. Times are in carrier periods, and each list is in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envelope {
    /// When the field is on.
    pub field: Vec<Range<u64>>,
    /// When it pauses. Each pause lies within a span of `field`.
    pub pauses: Vec<Range<u64>>,
    /// The length of the recording. A field that is on to the end stays on.
    pub length: u64,
}

impl Envelope {
    fn edges(&self) -> Vec<Edge> {
        let (mut edges, mut pauses) = (Vec::new(), self.pauses.iter().cloned().peekable());
        for span in &self.field {
            edges.push(Edge::FieldOn(span.start));
            edges.extend(std::iter::from_fn(|| pauses.next_if(|pause| pause.end <= span.end)).map(Edge::Pause));
            edges.extend((span.end != self.length).then_some(Edge::FieldOff(span.end)));
        }
        edges.extend(pauses.map(Edge::Pause).chain([Edge::End(self.length)]));
        edges
    }
}

/// The pauses that have been read and not yet forgotten, of which the first `played` are over.
#[derive(Default)]
struct Held {
    pauses: Vec<Range<u64>>,
    played: usize,
}

impl Held {
    fn before(&self, time: u64) -> usize {
        self.pauses.partition_point(|pause| pause.start < time)
    }
}

impl Engine {
    /// Plays `envelope` as [`replay_edges`](Self::replay_edges) does, and calls `report` for each request in it.
    pub fn replay<E: From<Error>>(
        &mut self,
        envelope: &Envelope,
        mut report: impl FnMut(Exchange) -> Result<(), E>,
    ) -> Result<(), E> {
        self.replay_edges(envelope.edges().into_iter().map(Ok), |played| match played {
            Played::Exchange(exchange, _) => report(exchange),
            Played::Field(..) => Ok(()),
        })
    }

    /// Plays any number of `edges` in bounded memory. The engine must be fresh from
    /// [`Setup::without_field`](crate::Setup::without_field), so that its times are the recording's.
    ///
    /// The RTL gets the edges as they are. The model, and the report, get the requests that a software decoder finds.
    pub fn replay_edges<E: From<Error>>(
        &mut self,
        edges: impl IntoIterator<Item = Result<Edge, E>>,
        mut report: impl FnMut(Played) -> Result<(), E>,
    ) -> Result<(), E> {
        let refuse = |cause: &str| Err(Error::Refused(cause.into()).into());
        if self.now() != 0 {
            return refuse("a replay needs an engine that has not run yet");
        }
        let (mut held, mut latest, mut edges) = (Held::default(), 0, edges.into_iter());
        loop {
            let edge = edges.next().unwrap_or(Ok(Edge::End(latest)))?;
            let is_on = self.field.pins().field;
            latest = match edge {
                Edge::FieldOn(time) if !is_on && time >= latest => time,
                Edge::Pause(Range { start, end }) if is_on && start >= latest && end > start => end,
                Edge::FieldOff(time) if is_on && time >= latest => time,
                Edge::End(time) if time >= latest => time,
                _ => return refuse("an envelope's spans must be in order, and its pauses in its field"),
            };
            self.time_after(latest.saturating_sub(self.now()))?;
            match edge {
                Edge::FieldOn(time) => {
                    self.field.rest(time)?;
                    self.field.compare_memories()?;
                    self.field.switch(true);
                    report(Played::Field(time, true))?;
                }
                Edge::Pause(pause) => {
                    held.pauses.push(pause);
                    if held.pauses.len() == HELD {
                        self.play_held(&mut held, HELD / 2, u64::MAX, &mut report)?;
                    }
                }
                Edge::FieldOff(time) => {
                    self.play_held(&mut held, HELD, time, &mut report)?;
                    self.field.advance(time);
                    self.field.switch(false);
                    report(Played::Field(time, false))?;
                }
                Edge::End(time) => {
                    self.play_held(&mut held, HELD, u64::MAX, &mut report)?;
                    if is_on {
                        self.field.advance(time);
                    }
                    // A tear needs a moment to take effect, even if the recording ends with it.
                    self.field.rest(time.max(self.now() + TAIL))?;
                    return Ok(self.field.compare_memories()?);
                }
                _ => unreachable!("any other edge has been refused above"),
            }
        }
    }

    /// Plays and forgets the first `count` pauses, with the rest of any request that starts among them. The field goes
    /// at `cut`.
    fn play_held<E: From<Error>>(
        &mut self,
        held: &mut Held,
        count: usize,
        cut: u64,
        report: &mut impl FnMut(Played) -> Result<(), E>,
    ) -> Result<(), E> {
        let limit = held.pauses.get(count).map_or(u64::MAX, |pause| pause.start);
        let mut done = count.min(held.pauses.len());
        for request in self.field.air.requests(&held.pauses) {
            if request.start >= limit {
                done = held.before(request.start);
                break;
            }
            done = done.max(held.before(request.end));
            report(self.play_request(held, request, cut)?)?;
        }
        if let Some(last) = held.pauses[..done].last() {
            let end = last.end;
            self.play(held, end);
            // Noise without a request in it must not pile up in the waveform.
            let next = held.pauses.get(done).map_or(end, |next| next.start.min(end));
            self.field.write_waveform(next)?;
        }
        held.pauses.drain(..done);
        held.played -= done;
        Ok(())
    }

    fn play_request(&mut self, held: &mut Held, request: Request, cut: u64) -> Result<Played, Error> {
        self.play(held, request.start);
        let asked = self.field.ask(request);
        let (air, request) = (self.field.air, &asked.request);
        let silence = request.end + air.patience(&request.frame) + TAIL;
        // A tag holds its answer back once the reader has paused again, whatever that pause begins.
        let next = held.pauses.get(held.before(request.end)).map_or(cut, |next| next.start);
        let quiet_until = next.min(silence);
        let closes = (quiet_until + air.lead()).min(silence).min(cut);
        self.play(held, (closes + RACE).min(cut));
        // The reader may talk over an answer that is longer than the real tag's was.
        while self.now() < cut.min(closes + air.longest_answer()) && self.is_answering() {
            self.play(held, (self.now() + TAIL).min(cut));
        }
        let exchange = self.field.conclude(asked, Window { closes, cut })?;
        self.field.compare_memories()?;
        self.field.write_waveform(quiet_until)?;
        Ok(Played::Exchange(exchange, next))
    }

    /// Lets time pass up to `until`, or to the end of a pause that is under way then.
    fn play(&mut self, held: &mut Held, until: u64) {
        while let Some(pause) = held.pauses.get(held.played).filter(|pause| pause.start < until) {
            self.field.pause(pause);
            held.played += 1;
        }
        self.field.advance(until);
    }

    fn is_answering(&self) -> bool {
        self.field
            .fixtures()
            .filter_map(|fixture| fixture.load_span())
            .any(|[_, last]| last + self.field.air.gap() >= self.now())
    }
}
