//! What happened on the air, printed for people or as JSON lines.

use std::io::{self, Write};
use std::time::Duration;

use serde_json::Value;
use tagcore_model::session::{Exchange, Response};
use tagcore_model::{CARRIER_HZ, Chip, Frame, Memory};

use crate::describe::Describer;
use crate::event::{Event, Observer};
use crate::text::{hex, json};

/// Prints exchanges as they happen.
#[derive(Debug)]
pub struct Transcript<W> {
    output: W,
    json: bool,
    describer: Describer,
    /// The chip whose turn it is, in a script with a `chips` line.
    turn: Option<Chip>,
}

impl<W: Write> Transcript<W> {
    /// A line for each frame, with its time and its meaning.
    pub fn text(output: W) -> Self {
        Transcript { output, json: false, describer: Describer::default(), turn: None }
    }

    /// A JSON object on a line for each request, and nothing else.
    pub fn json(output: W) -> Self {
        Transcript { json: true, ..Transcript::text(output) }
    }

    /// Names the tags in the field, and takes the frames from here on to be of their air interface.
    pub fn introduce(&mut self, tags: &[Memory]) -> io::Result<()> {
        self.describer = Describer::of(tags);
        tags.iter().try_for_each(|tag| self.note(None, &format!("tag {} uid {}", tag.chip(), hex(&tag.uid()))))
    }

    /// Adds `chip` to each JSON object from here on: it has its turn in a script with a `chips` line.
    #[doc(hidden)]
    pub fn set_turn(&mut self, chip: Option<Chip>) {
        self.turn = chip;
    }

    /// Prints a request and its answer.
    pub fn exchange(&mut self, exchange: &Exchange) -> io::Result<()> {
        if self.json { self.object(exchange, None) } else { self.lines(exchange) }
    }

    /// Prints a recorded request and our answer, then the real tag's if it could be made out.
    pub fn replayed(&mut self, exchange: &Exchange, recorded: Option<&Frame>) -> io::Result<()> {
        if self.json {
            return self.object(exchange, Some(("recorded", recorded.map(Frame::to_string).into())));
        }
        self.lines(exchange)?;
        let Some(recorded) = recorded else { return Ok(()) };
        let same = exchange.response.frame().is_some_and(|ours| ours.to_string() == recorded.to_string());
        let words = if same { "recorded: the same" } else { "recorded: differs from ours" };
        self.line(None, &format!("= {recorded}"), words)
    }

    /// Prints a request that a board has logged, with the time at which the host learnt of it.
    pub fn heard(&mut self, after: Duration, request: &Frame) -> io::Result<()> {
        if self.json {
            let seconds = (after.as_secs_f64() * 1000.0).round() / 1000.0;
            let members = [("seconds", seconds.into()), ("request", request.to_string().into())];
            return json::write_line(&mut self.output, &members);
        }
        let (words, _) = self.describer.exchange(request, &Response::Silence);
        self.line(Some((after.as_secs_f64() * CARRIER_HZ as f64) as u64), &format!("> {request}"), &words)
    }

    /// Prints a line that is no frame, with its time in carrier periods if it has one. JSON leaves it out.
    pub fn note(&mut self, time: Option<u64>, text: &str) -> io::Result<()> {
        match time {
            _ if self.json => Ok(()),
            Some(_) => self.line(time, text, ""),
            None => writeln!(self.output, "{text}"),
        }
    }

    /// Writes out whatever is buffered.
    pub fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }

    fn object(&mut self, exchange: &Exchange, more: Option<(&str, Value)>) -> io::Result<()> {
        let mut members = vec![
            ("start", exchange.start.into()),
            ("request", exchange.request.to_string().into()),
            ("response", exchange.delay.map(|_| exchange.response.to_string()).into()),
            ("delay", exchange.delay.into()),
        ];
        members.extend(more);
        members.extend(self.turn.map(|chip| ("chip", chip.to_string().into())));
        json::write_line(&mut self.output, &members)
    }

    fn lines(&mut self, exchange: &Exchange) -> io::Result<()> {
        let (asked, mut answered) = self.describer.exchange(&exchange.request, &exchange.response);
        self.line(Some(exchange.start), &format!("> {}", exchange.request), &asked)?;
        answered.extend(exchange.delay.map(|delay| format!(" (delay {delay} fc)")));
        let time = exchange.delay.map(|delay| exchange.request_end + delay);
        self.line(time, &format!("< {}", exchange.response), &answered)
    }

    fn line(&mut self, time: Option<u64>, frame: &str, words: &str) -> io::Result<()> {
        let time = time.map(milliseconds).unwrap_or_default();
        writeln!(self.output, "{}", format!("{time:>12}  {frame:<37}  {words}").trim_end())
    }
}

impl<W: Write> Observer for Transcript<W> {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        match event {
            Event::Exchange(exchange) => self.exchange(exchange),
            Event::Action { time, text } => self.note(Some(time), text),
            Event::Replayed { exchange, recorded } => self.replayed(exchange, recorded),
            _ => Ok(()),
        }
    }
}

/// A time in carrier periods, as `1.000 ms`.
fn milliseconds(time: u64) -> String {
    let micros = u128::from(time) * 1_000_000 / u128::from(CARRIER_HZ);
    format!("{}.{:03} ms", micros / 1000, micros % 1000)
}

/// The same, but from an hour on as `1000.00 h`.
pub fn moment(time: u64) -> String {
    const HOUR: u64 = 3600 * CARRIER_HZ;
    if time < HOUR { milliseconds(time) } else { format!("{:.2} h", time as f64 / HOUR as f64) }
}
