//! What a replay heard, as a script.

use std::io::{self, Write};

use tagcore_formats::describe::Describer;
use tagcore_formats::script::{LONGEST_FRAME, Printer, Step};
use tagcore_formats::{Error, Event, Observer};
use tagcore_model::{CARRIER_HZ, Frame, Memory};
use tagcore_readers::script::take;
use tagcore_sim::{Engine, EngineKind, Exchange};

/// Streams a script that sends the recorded requests, as far apart as they were, and expects our tag's answers.
///
/// A script's reader never cuts an answer or a write short, as a recorded one may. So the answers come from a model
/// that runs the script as it is written, and a comment marks each one that differs from the replay's.
pub struct ScriptWriter<W> {
    output: W,
    script: Printer,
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
        let mut script = Printer::new(chip.air());
        script.comment(&format!("A recorded reader's requests, and the answers of {chip}."));
        if !script.tag(tag) && !image.is_some_and(|image| script.image(image)) {
            script.comment("Run it with the options that chose the tag of the replay.");
        }
        output.write_all(script.take().as_bytes())?;
        let model = Engine::new(EngineKind::Model, tags)?;
        Ok(ScriptWriter { output, script, describer: Describer::of(tags), model, is_on: true, anchor: None })
    }

    /// Writes out whatever is buffered.
    pub fn finish(mut self) -> io::Result<()> {
        self.output.flush()
    }

    /// Prints a step that is no request, and has the model take it.
    pub(crate) fn step(&mut self, step: &Step) -> io::Result<()> {
        self.script.step(step);
        take(step, &mut self.model).map(drop).map_err(io::Error::other)
    }

    /// Waits for whole microseconds, which read better than carrier periods.
    fn await_turn(&mut self, time: u64) -> io::Result<()> {
        let due = self.anchor.map_or(0, |(then, ours)| ours + time.saturating_sub(then));
        let microseconds = u128::from(due.saturating_sub(self.model.now())) * 1_000_000 / u128::from(CARRIER_HZ);
        if microseconds > 0 {
            let periods = (microseconds * u128::from(CARRIER_HZ) + 500_000) / 1_000_000;
            self.step(&Step::Wait(periods as u64))?;
        }
        self.anchor = Some((time, self.model.now()));
        Ok(())
    }

    fn exchange(&mut self, replayed: &Exchange, recorded: Option<&Frame>) -> io::Result<()> {
        let request = &replayed.request;
        if request.has_coding_error() || request.bytes().len() > LONGEST_FRAME {
            self.script.comment(&format!("No script can send this: {request}"));
            return Ok(());
        }
        self.await_turn(replayed.start)?;
        let response = self.model.exchange(request).map_err(io::Error::other)?.response;
        let (asked, mut answered) = self.describer.exchange(request, &response);
        if response != replayed.response {
            answered += &format!("; in the replay: {}", replayed.response);
        }
        let differing = recorded.filter(|recorded| recorded.to_string() != response.to_string());
        answered.extend(differing.map(|recorded| format!("; the real tag: {recorded}")));
        self.script.step(&Step::Send(request.clone(), None)).remark(&asked);
        self.script.answer(&response).remark(&answered);
        Ok(())
    }
}

impl<W: Write> Observer for ScriptWriter<W> {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        match event {
            Event::Exchange(exchange) => self.exchange(exchange, None)?,
            Event::Replayed { exchange, recorded } => self.exchange(exchange, recorded)?,
            Event::Field { time, on } if on != self.is_on => {
                self.await_turn(time)?;
                self.is_on = on;
                self.step(&Step::Field(on))?;
            }
            _ => return Ok(()),
        }
        self.output.write_all(self.script.take().as_bytes())
    }
}
