//! Judges what the tags did: each answer against the air interface's rules, and the RTL against the model.

use tagcore_model::session::{Exchange, Ticks};
use tagcore_model::{Answer, Chip, Frame, Memory};

use crate::air::TAIL;
use crate::codec::{BadLoad, Request};
use crate::error::Error;
use crate::field::{Field, RACE};
use crate::state::{difference, memory_from, plain_bytes};
use crate::type_a::{HALF, LATE};
use crate::waveform::{Row, Signal};

/// How far an edge may be from its place when `tick` is irregular.
const IRREGULAR_JITTER: u64 = 2;
/// A disagreement shows at most this many bytes of each answer.
const SHOWN_BYTES: usize = 32;

/// A request that is on the air, with what each tag's model answers to it.
pub(crate) struct Asked {
    pub request: Request,
    pub expected: Vec<Option<Answer>>,
}

/// The part of time in which the reader can hear an answer.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    /// An answer's first edge must come before this time.
    pub closes: u64,
    /// The field goes at this time. The reader must have seen an answer end by then.
    pub cut: u64,
}

impl Field {
    /// Hands a request to the models. The caller draws its pauses.
    pub fn ask(&mut self, request: Request) -> Asked {
        if let Some(waveform) = &mut self.waveform {
            waveform.frame(Row::Request, request.start, request.end, request.frame.to_string());
        }
        self.air.follow(&request.frame);
        let expected = self.tags.iter_mut().map(|tag| tag.golden.as_mut()?.receive(&request)).collect();
        Asked { request, expected }
    }

    /// Checks every tag's answer, and says what the reader heard of them together.
    pub fn conclude(&mut self, asked: Asked, window: Window) -> Result<Exchange, Error> {
        let Asked { request, expected } = asked;
        self.refuse_load_before(request.end)?;
        let air = self.air;
        let mut heard = Vec::new();
        let mut finding = Ok(());
        for (index, expected) in expected.iter().enumerate() {
            let expected = expected.as_ref();
            let mut edges = self.load_of(index, &request, expected, window);
            let began = edges.first().copied();
            if air.end(&edges).map_or(window.closes >= window.cut, |end| end + TAIL > window.cut) {
                // The last edges of an answer that is cut short come after the field has gone, and so may its first.
                self.tags[index].excused_until = self.tags[index].dead_by(window.cut);
                edges.clear();
            }
            if self.tags[index].fixture.is_some() {
                finding = finding.and_then(|()| self.judge(index, &request, expected, began, &edges, window));
            }
            heard.push(edges);
        }
        let (response, first) = air.superpose(&request.frame, &heard);
        let last = heard.iter().filter_map(|edges| air.end(edges)).max();
        if let (Some(waveform), Some(first), Some(last)) = (&mut self.waveform, first, last) {
            waveform.frame(Row::Answer, first, last, response.to_string());
        }
        if let Some(waveform) = &mut self.waveform {
            waveform.name(&request.frame, &response, [Some((request.start, request.end)), first.zip(last)]);
        }
        finding?;
        let Request { frame, start, end } = request;
        Ok(Exchange::new(start, end, frame, response, first.map(|first| first.saturating_sub(end))))
    }

    /// The load edges of a tag's answer: the RTL's if there is one, and otherwise those that the model's would have.
    fn load_of(&mut self, index: usize, request: &Request, expected: Option<&Answer>, window: Window) -> Vec<u64> {
        if let Some(fixture) = &mut self.tags[index].fixture {
            return fixture.take_burst(window.closes.saturating_add(RACE));
        }
        let in_time = |answer: &&Answer| request.end + answer.delay + self.air.lead() < window.closes;
        let Some(answer) = expected.filter(in_time) else { return vec![] };
        let mut edges = self.air.encode(&answer.frame, request.end + answer.delay);
        edges.truncate(edges.partition_point(|edge| *edge < window.cut).next_multiple_of(2));
        if let Some(waveform) = &mut self.waveform {
            for (count, edge) in edges.iter().enumerate() {
                waveform.level(window.cut.min(*edge), Signal::Load(index), count % 2 == 0);
            }
        }
        edges
    }

    /// Judges a core whose load `began` at some time or never, and whose whole answer, if any, has these `edges`.
    fn judge(
        &self,
        tag: usize,
        request: &Request,
        expected: Option<&Answer>,
        began: Option<u64>,
        edges: &[u64],
        window: Window,
    ) -> Result<(), Error> {
        let violation = |BadLoad { time, cause }| Error::Violation { time, tag, cause };
        let jitter = if self.ticks == Ticks::Irregular { IRREGULAR_JITTER } else { 0 };
        let mut actual = None;
        if let Some(start) = began {
            let delay = start.saturating_sub(request.end + self.air.lead());
            self.air.check_delay(&request.frame, delay).map_err(|cause| violation(BadLoad { time: start, cause }))?;
            if !edges.is_empty() {
                let frame = self.air.decode(&request.frame, edges, jitter).map_err(violation)?;
                check_parity(self.tags[tag].chip, &frame, start).map_err(violation)?;
                actual = Some((frame, delay));
            }
        }
        if self.tags[tag].golden.is_none() {
            return Ok(());
        }

        // Whether the model's answer is heard, if the window were `margin` shorter or longer.
        let fits = |answer: &Answer, margin: i64| {
            let end = request.end.saturating_add_signed(margin);
            end + answer.delay + self.air.lead() < window.closes && end + answer.end() + TAIL <= window.cut
        };
        let late = if self.ticks == Ticks::EveryClock { 0 } else { LATE };
        let agree = match (expected, &actual) {
            (None, None) => true,
            (None, Some(_)) => false,
            (Some(answer), None) => !fits(answer, RACE as i64),
            (Some(answer), Some((frame, delay))) => {
                // A frame that breaks the coding has no final bit to speak of.
                let on_time = (answer.delay..=answer.delay + late).contains(delay)
                    || request.frame.has_coding_error() && delay.abs_diff(answer.delay) <= HALF + late;
                fits(answer, -(RACE as i64)) && *frame == answer.frame && on_time
            }
        };
        if agree {
            return Ok(());
        }
        let expected = expected.filter(|answer| fits(answer, 0)).map(|answer| (answer.frame.clone(), answer.delay));
        let delay = [&expected, &actual].into_iter().flatten().map(|(_, delay)| *delay).min();
        let alike = match (&expected, &actual) {
            (Some((one, _)), Some((other, _))) => {
                one.bytes().iter().zip(other.bytes()).take_while(|(a, b)| a == b).count()
            }
            _ => 0,
        };
        let show = |side: Option<(Frame, u64)>| match side {
            Some((frame, delay)) => format!("{} after {delay} fc", excerpt(&frame, alike)),
            None => "none".into(),
        };
        Err(Error::Mismatch {
            time: request.end + delay.unwrap_or(0),
            tag,
            subject: format!("the answer to {}", request.frame),
            model: show(expected),
            rtl: show(actual),
        })
    }

    /// Compares the memory of every tag that has both a model and a host port, unless it is in the middle of a write.
    ///
    /// The host port takes clocks that a PWM counts. So a lighting tag waits, unless a tear has left its memory open.
    pub fn compare_memories(&mut self) -> Result<(), Error> {
        let (time, powered) = (self.now(), self.pins().field);
        for index in 0..self.tags.len() {
            let tag = &self.tags[index];
            if !powered && tag.fixture.as_ref().is_some_and(|fixture| fixture.is_loaded()) {
                return Err(Error::Violation { time, tag: index, cause: "`load` is high without a field".into() });
            }
            if tag.fixture.is_none() || tag.golden.as_ref().is_none_or(|golden| time < golden.busy_until()) {
                continue;
            }
            if self.is_lighting() && tag.torn.windows(2).all(|pair| pair[0] == pair[1]) {
                self.tags[index].torn.clear();
                continue;
            }
            let Some(rtl) = self.read_dut(index)? else {
                self.tags[index].torn.clear();
                continue;
            };
            let tag = &mut self.tags[index];
            let Some(golden) = &mut tag.golden else { continue };
            if let Some(left) = tag.torn.drain(..).find(|memory| plain_bytes(memory) == rtl) {
                golden.set_memory(left);
            }
            if let Some((subject, [model, rtl])) = difference(golden.memory(), &rtl) {
                return Err(Error::Mismatch { time, tag: index, subject, model, rtl });
            }
        }
        Ok(())
    }

    /// A tag's state: the DUT's if it has a host port, and otherwise the model's.
    pub fn memory(&mut self, index: usize) -> Result<Memory, Error> {
        let (bytes, time) = (self.read_dut(index)?, self.now());
        let tag = &self.tags[index];
        match (bytes, &tag.golden) {
            (Some(bytes), _) => memory_from(tag.chip, &bytes).map_err(|error| Error::Violation {
                time,
                tag: index,
                cause: error.to_string(),
            }),
            (None, Some(golden)) => Ok(golden.memory().clone()),
            (None, None) => {
                Err(Error::Refused(format!("tag {} has no host port to read its memory through", index + 1)))
            }
        }
    }

    /// Gives a tag's DUT, if it has one, a random number to draw. An error gives the cause.
    pub fn set_nonce(&mut self, index: usize, nonce: &[u8]) -> Result<(), String> {
        let now = self.now();
        let fixture = self.tags[index].fixture.as_mut();
        fixture.map_or(Ok(()), |fixture| fixture.set_nonce(now, nonce, self.waveform.as_mut()))
    }

    /// The bytes behind a tag's host port, if it has one.
    fn read_dut(&mut self, index: usize) -> Result<Option<Vec<u8>>, Error> {
        let now = self.now();
        match &mut self.tags[index].fixture {
            Some(fixture) => fixture.read_memory(now, self.waveform.as_mut()),
            None => Ok(None),
        }
    }
}

/// Every parity bit of an answer must be right, unless the chip enciphers them.
fn check_parity(chip: Chip, answer: &Frame, time: u64) -> Result<(), BadLoad> {
    if answer.wrong_parity().is_empty() || chip.enciphers_parity() {
        return Ok(());
    }
    Err(BadLoad { time, cause: format!("the answer {answer} has a parity error") })
}

/// A short answer as it is, and of a long one the bytes from `first` on.
fn excerpt(frame: &Frame, first: usize) -> String {
    let bytes = frame.bytes();
    if bytes.len() <= SHOWN_BYTES {
        return frame.to_string();
    }
    let first = first.min(bytes.len() - 1);
    let shown = Frame::new(&bytes[first..bytes.len().min(first + SHOWN_BYTES)]);
    format!("{} bytes, from byte {first} on {shown}", bytes.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrong_parity_is_a_fault_unless_the_chip_enciphers_it() {
        for &chip in Chip::ALL {
            assert!(check_parity(chip, &"44 00".parse().unwrap(), 0).is_ok());
            assert_eq!(check_parity(chip, &"44! 00".parse().unwrap(), 0).is_ok(), chip.enciphers_parity());
        }
    }

    #[test]
    fn a_long_answer_is_shown_from_its_first_difference_on() {
        let long = Frame::new(&Vec::from_iter(0..100));
        assert_eq!(excerpt(&long, 97), "100 bytes, from byte 97 on 61 62 63");
        assert_eq!(excerpt(&long, 100), "100 bytes, from byte 99 on 63");
        assert_eq!(excerpt(&Frame::new(&[0x44, 0x00]), 1), "44 00");
    }
}
