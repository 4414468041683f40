//! The reader: one interface to the model, the RTL, and both in lockstep.

use std::any::Any;
use std::ops::RangeInclusive;

use tagcore_model::session::{Coding, Exchange, Ticks};
use tagcore_model::{Air, CARRIER_HZ, Frame, Memory, session};

use crate::board::circuit::VirtualBoard;
use crate::board::link::Link;
use crate::board::on_air::OnAir;
use crate::codec::Request;
use crate::error::Error;
use crate::field::{Field, TagInField};
use crate::lockstep::{Asked, Window};
use crate::pins::Pins;
use crate::reader::Reader;

const MILLISECOND: u64 = CARRIER_HZ / 1000;

/// A reader, and the tags in its field. Times are in carrier periods, and are the same on every kind of engine.
///
/// Every answer of the RTL is checked for its subcarrier, its parity (unless that is enciphered) or CRC, and its
/// delay. After an error that [is a finding](Error::is_finding), only [`finish`](Self::finish) is of use.
pub struct Engine {
    pub(crate) field: Field,
    reader: Reader,
}

impl Engine {
    /// The furthest that an ISO 15693 pause may be from its place.
    pub const MAX_JITTER: u64 = session::MAX_JITTER;
    /// The longest simulation: 100 years.
    pub const MAX_TIME: u64 = session::MAX_TIME;

    pub(crate) fn in_field(field: Field) -> Self {
        Engine { reader: Reader::new(field.air.air()), field }
    }

    /// The time since the start.
    pub fn now(&self) -> u64 {
        self.field.now()
    }

    /// The carrier periods that were simulated and not skipped, summed over the cores.
    pub fn simulated(&self) -> u64 {
        self.field.fixtures().map(|fixture| fixture.simulated).sum()
    }

    /// The pause lengths that the reader can draw, which are those that tags accept.
    pub fn pauses(air: Air) -> RangeInclusive<u64> {
        session::pauses(air)
    }

    /// Sets the length of the reader's pauses, one of [`Engine::pauses`]. It starts at 32 in Type A, and else at 128.
    pub fn set_pause(&mut self, length: u64) -> Result<(), Error> {
        let (shortest, longest) = Self::pauses(self.reader.air).into_inner();
        if !(shortest..=longest).contains(&length) {
            return Err(Error::Refused(format!("a pause lasts {shortest} to {longest} fc, not {length}")));
        }
        self.reader.pause = length;
        Ok(())
    }

    /// Sets the ISO 15693 reader's coding. It starts as 1 of 4.
    pub fn set_coding(&mut self, coding: Coding) -> Result<(), Error> {
        self.vicinity_reader()?.coding = coding;
        Ok(())
    }

    /// Has the ISO 15693 reader draw each pause this much early or late, up to [`Engine::MAX_JITTER`].
    pub fn set_jitter(&mut self, jitter: u64) -> Result<(), Error> {
        if jitter > Self::MAX_JITTER {
            return Err(Error::Refused(format!("jitter is at most {} fc, not {jitter}", Self::MAX_JITTER)));
        }
        self.vicinity_reader()?.jitter = jitter;
        Ok(())
    }

    /// Changes how the RTL is clocked, from what [`Setup::ticks`](crate::Setup::ticks) chose. A board's clock cannot be changed.
    pub fn set_ticks(&mut self, ticks: Ticks) -> Result<(), Error> {
        if ticks != self.field.ticks && self.field.fixtures().any(|fixture| fixture.dut.has_own_clock()) {
            return Err(Error::Refused("a board has a tick in every second clock, and no other rate".into()));
        }
        self.field.ticks = ticks;
        self.field.drive(self.field.pins());
        Ok(())
    }

    /// Sets a random number for a tag to draw, after any that were set before: see
    /// [`Tag::set_nonce`](tagcore_model::Tag::set_nonce). Tags are numbered from 0, in the order in which they were given.
    pub fn set_nonce(&mut self, tag: usize, nonce: &[u8]) -> Result<(), Error> {
        let refuse = |cause: String| Error::Refused(format!("tag {}: {cause}", tag + 1));
        let placed = self.field.tags.get_mut(tag).ok_or_else(|| refuse("the field has no such tag".into()))?;
        placed.chip.check_nonce(nonce).map_err(|cause| refuse(cause.to_string()))?;
        if let Some(golden) = &mut placed.golden {
            golden.set_nonce(nonce).map_err(|cause| refuse(cause.to_string()))?;
        }
        self.field.set_nonce(tag, nonce).map_err(refuse)
    }

    fn vicinity_reader(&mut self) -> Result<&mut Reader, Error> {
        let reader = Some(&mut self.reader).filter(|reader| reader.air == Air::Iso15693);
        reader.ok_or_else(|| Error::Refused("only an ISO 15693 reader has a choice of coding and jitter".into()))
    }

    /// Sends a request, and listens until the reader may send again: 1172 after a Type A answer, 4192 after an
    /// ISO 15693 one, or past the last slot in which a chip answers.
    pub fn exchange(&mut self, request: &Frame) -> Result<Exchange, Error> {
        let exchange = self.send(request, u64::MAX)?;
        self.field.compare_memories()?;
        self.field.write_waveform(self.now())?;
        Ok(exchange)
    }

    /// Sends a request and drops the field `after` its last pause. [`field_off`](Self::field_off) and
    /// [`field_on`](Self::field_on) follow. An answer that is cut short counts as silence.
    pub fn tear(&mut self, request: &Frame, after: u64) -> Result<Exchange, Error> {
        self.time_after(after)?;
        let exchange = self.send(request, after)?;
        self.wait(exchange.request_end + after - self.now())?;
        self.field_off()?;
        self.field_on()?;
        Ok(exchange)
    }

    fn send(&mut self, frame: &Frame, cut_after: u64) -> Result<Exchange, Error> {
        let pauses = self.reader.draw(frame, self.now())?;
        let start = pauses[0].start;
        let end = pauses.last().map_or(start, |pause| pause.end);
        let asked = self.field.ask(Request { frame: frame.clone(), start, end });
        self.field.draw(&pauses);

        let (silence, cut) = (end + self.field.air.patience(frame), end.saturating_add(cut_after));
        self.listen(&asked, silence, cut)?;
        let now = self.now();
        // A slower tag may still answer once the reader has heard another.
        let slower = |tag: &&mut TagInField| tag.fixture.as_ref().is_some_and(|fixture| fixture.load_span().is_none());
        self.field.tags.iter_mut().filter(slower).for_each(|tag| tag.excused_until = silence.min(tag.dead_by(cut)));
        self.field.conclude(asked, Window { closes: now, cut })
    }

    /// Lets time pass until the reader may send again, or the field is cut.
    fn listen(&mut self, asked: &Asked, silence: u64, cut: u64) -> Result<(), Error> {
        let (end, air) = (asked.request.end, self.field.air);
        if self.field.fixtures().next().is_none() {
            let mut answers = Vec::from_iter(asked.expected.iter().flatten());
            answers.sort_by_key(|answer| answer.delay);
            let mut until = None;
            for answer in answers {
                if end + answer.delay + air.lead() < until.unwrap_or(silence) {
                    until = until.max(Some(end + answer.end() + air.guard()));
                }
            }
            self.field.advance(until.unwrap_or(silence).min(cut));
            return Ok(());
        }
        loop {
            self.field.refuse_load_before(end)?;
            let last = self.field.fixtures().filter_map(|fixture| air.end(&fixture.load_span()?)).max();
            // An answer that starts within a step cannot be over, guard time included, before the step is.
            let until = last.map_or(silence.min(self.now() + air.guard()), |last| last + air.guard());
            let until = until.min(cut).min(silence + air.longest_answer());
            if until <= self.now() {
                return Ok(());
            }
            self.field.advance(until);
        }
    }

    /// Lets time pass. A core that is proven idle is not simulated, so the longest wait ends at once.
    ///
    /// A lighting tag is never idle. It gets the whole minutes through its `age` pin, one in each carrier period,
    /// and then at least 10 ms to save them. The wait is longer by as much as those two outlast its remainder.
    pub fn wait(&mut self, periods: u64) -> Result<(), Error> {
        self.time_after(periods)?;
        let remainder = self.field.age(periods)?;
        self.field.rest(self.now() + remainder)
    }

    pub(crate) fn time_after(&self, periods: u64) -> Result<u64, Error> {
        let until = self.now().checked_add(periods).filter(|until| *until <= Self::MAX_TIME);
        until.ok_or_else(|| Error::Refused("a simulation lasts at most 100 years".into()))
    }

    /// Switches the field off, and waits 5 ms.
    pub fn field_off(&mut self) -> Result<(), Error> {
        self.field.switch(false);
        self.wait(5 * MILLISECOND)?;
        self.field.compare_memories()
    }

    /// Switches the field on, and waits 1 ms.
    pub fn field_on(&mut self) -> Result<(), Error> {
        self.field.switch(true);
        self.wait(MILLISECOND)
    }

    /// Holds the cores' inputs at `pins` for a time, and leaves them there. Whatever `load` does meanwhile is ignored.
    ///
    /// This is for noise, resets and the like, of which a model knows nothing, so only [`EngineKind::Rtl`](crate::EngineKind::Rtl)
    /// can do it.
    pub fn force(&mut self, pins: Pins, periods: u64) -> Result<(), Error> {
        if self.field.tags.iter().any(|tag| tag.golden.is_some()) {
            return Err(Error::Refused("only the rtl engine can have its pins forced".into()));
        }
        let until = self.time_after(periods)?;
        self.field.tags.iter_mut().for_each(|tag| tag.excused_until = until);
        self.field.drive(pins);
        self.field.rest(until)
    }

    /// Each tag's state, in the order in which they were given. The RTL's is read through its host port.
    pub fn memories(&mut self) -> Result<Vec<Memory>, Error> {
        (0..self.field.tags.len()).map(|index| self.field.memory(index)).collect()
    }

    /// The link to the simulated board, if the engine was [set up with one](crate::Setup::board). The board's time goes on while
    /// it is used, and the field's does not.
    pub fn board(&mut self) -> Option<&mut Link<VirtualBoard>> {
        let dut: &mut dyn Any = self.field.tags.first_mut()?.fixture.as_mut()?.dut.as_mut();
        dut.downcast_mut().map(OnAir::link)
    }

    /// A GTKWave save file that groups the signals of the waveform up to now, if there is one. It does not name the VCD file.
    pub fn gtkwave_layout(&self) -> Option<String> {
        self.field.waveform.as_ref().map(|waveform| waveform.layout(self.now()))
    }

    /// Makes the last checks and completes the waveform. Call it after an error too, to keep the waveform up to there.
    pub fn finish(mut self) -> Result<(), Error> {
        let checked = self.field.compare_memories();
        let now = self.now();
        self.field.waveform.map_or(Ok(()), |waveform| waveform.finish(now))?;
        checked
    }
}
