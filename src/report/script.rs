//! What a replay heard, as a script.

use std::io::{self, Write};

use tagcore_formats::choice;
use tagcore_formats::describe::Describer;
use tagcore_formats::text::hex;
use tagcore_model::{Air, CARRIER_HZ, Frame, Memory};
use tagcore_sim::{Engine, EngineKind, Exchange};

use crate::script::LONGEST_FRAME;
use crate::{Error, Event, Observer};

/// Streams a script that sends the recorded requests, as far apart as they were, and expects our tag's answers.
///
/// A script's reader never cuts an answer or a write short, as a recorded one may. So the answers come from a model
/// that runs the script as it is written, and a comment marks each one that differs from the replay's.
pub struct ScriptWriter<W> {
    output: W,
    air: Air,
    describer: Describer,
    model: Engine,
    is_on: bool,
    /// The latest step's time in the replay, and in the script.
    anchor: Option<(u64, u64)>,
}

impl<W: Write> ScriptWriter<W> {
    /// Starts a script for `tag`. If no `tag` line can give its state, the script names the file `image` that holds it;
    /// without one it takes its tag from the options.
    pub fn new(mut output: W, tag: &Memory, image: Option<&str>) -> Result<Self, Error> {
        let (chip, tags) = (tag.chip(), std::slice::from_ref(tag));
        let mut words = format!("{chip} uid {}", hex(&tag.uid()));
        if let Some(plain) = tag.plain() {
            words += &format!(
                " blocks {} block-size {} ic-reference {:02X}",
                tag.blocks(),
                tag.block_size(),
                plain.ic_reference
            );
        } else if let Some(max) = tag.max66140() {
            words += &format!(" ic-reference {:02X}", max.ic_reference);
        }
        writeln!(output, "# A recorded reader's requests, and the answers of {chip}.")?;
        match image.filter(|image| !image.contains(|c: char| c == '"' || c.is_control())) {
            _ if choice::parse(&words).is_ok_and(|named| named == *tag) => writeln!(output, "tag {words}")?,
            Some(image) => writeln!(output, "image \"{image}\"")?,
            None => writeln!(output, "# Run it with the options that chose the tag of the replay.")?,
        }
        let model = Engine::new(EngineKind::Model, tags)?;
        Ok(ScriptWriter { output, air: chip.air(), describer: Describer::of(tags), model, is_on: true, anchor: None })
    }

    /// Writes out whatever is buffered.
    pub fn finish(mut self) -> io::Result<()> {
        self.output.flush()
    }

    fn await_turn(&mut self, time: u64) -> io::Result<()> {
        let due = self.anchor.map_or(0, |(then, ours)| ours + time.saturating_sub(then));
        let microseconds = u128::from(due.saturating_sub(self.model.now())) * 1_000_000 / u128::from(CARRIER_HZ);
        if microseconds > 0 {
            writeln!(self.output, "wait {microseconds}us")?;
            let periods = (microseconds * u128::from(CARRIER_HZ) + 500_000) / 1_000_000;
            self.model.wait(periods as u64).map_err(io::Error::other)?;
        }
        self.anchor = Some((time, self.model.now()));
        Ok(())
    }

    fn exchange(&mut self, replayed: &Exchange, recorded: Option<&Frame>) -> io::Result<()> {
        let request = &replayed.request;
        if request.has_coding_error() || request.bytes().len() > LONGEST_FRAME {
            return writeln!(self.output, "# No script can send this: {request}");
        }
        self.await_turn(replayed.start)?;
        let response = self.model.exchange(request).map_err(io::Error::other)?.response;
        let (asked, mut answered) = self.describer.exchange(request, &response);
        if response != replayed.response {
            answered += &format!("; in the replay: {}", replayed.response);
        }
        let differing = recorded.filter(|recorded| recorded.to_string() != response.to_string());
        answered.extend(differing.map(|recorded| format!("; the real tag: {recorded}")));
        let (request, response) =
            (self.notation(request), response.frame().map_or(response.to_string(), |frame| self.notation(frame)));
        writeln!(self.output, "> {request:<38}  # {asked}\n< {response:<38}  # {answered}")
    }

    /// A frame with the word `crc` for a right one, so that it can be edited.
    fn notation(&self, frame: &Frame) -> String {
        let payload = frame.payload(self.air).filter(|_| !frame.is_damaged() && frame.first_bit() == 0);
        payload.map_or(frame.to_string(), |payload| format!("{} crc", hex(payload)))
    }
}

impl<W: Write> Observer for ScriptWriter<W> {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        match event {
            Event::Exchange(exchange) => self.exchange(exchange, None),
            Event::Replayed { exchange, recorded } => self.exchange(exchange, recorded),
            Event::Field { time, on } if on != self.is_on => {
                self.await_turn(time)?;
                self.is_on = on;
                writeln!(self.output, "field {}", if on { "on" } else { "off" })?;
                if on { self.model.field_on() } else { self.model.field_off() }.map_err(io::Error::other)
            }
            _ => Ok(()),
        }
    }
}
