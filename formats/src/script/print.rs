//! Writes scripts. Whatever makes one, from a recording, an image or random traffic, prints it here.

use tagcore_model::session::{Coding, Response};
use tagcore_model::{Air, Chip, Frame, Memory, nlm::Pwm};

use super::step::{Step, TICKS};
use super::time;
use crate::choice;
use crate::text::hex;

/// The characters before a remark, if the line is no longer.
const REMARK_COLUMN: usize = 40;

/// A script's text, as it grows. Each method adds whole lines.
#[derive(Debug)]
pub struct Printer {
    air: Air,
    text: String,
}

impl Printer {
    /// Starts a script for tags of this air interface, which decides what `crc` stands for.
    pub fn new(air: Air) -> Self {
        Printer { air, text: String::new() }
    }

    /// The lines since the last call. A long script is streamed by taking them as they come.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    /// Lines of comment.
    pub fn comment(&mut self, words: &str) -> &mut Self {
        words.lines().for_each(|line| self.line(&format!("# {line}")));
        self
    }

    /// An empty line, and a comment on the steps that follow.
    pub fn heading(&mut self, words: &str) -> &mut Self {
        self.line("");
        self.comment(words)
    }

    /// A comment at the end of the latest line, which must not have been taken.
    pub fn remark(&mut self, words: &str) -> &mut Self {
        self.text.pop();
        let length = self.text.len() - self.text.rfind('\n').map_or(0, |end| end + 1);
        self.line(&format!("{}  # {words}", " ".repeat(REMARK_COLUMN.saturating_sub(length))));
        self
    }

    /// The `tag` line of a chip as it ships.
    pub fn chip(&mut self, chip: Chip) -> &mut Self {
        self.line(&format!("tag {chip}"));
        self
    }

    /// The `tag` line that gives exactly `tag`. Prints nothing and returns false if there is none.
    #[must_use]
    pub fn tag(&mut self, tag: &Memory) -> bool {
        let words = choice::words(tag);
        let is_exact = choice::parse(&words).is_ok_and(|named| named.memory == *tag);
        if is_exact {
            self.line(&format!("tag {words}"));
        }
        is_exact
    }

    /// An `image` line. Prints nothing and returns false if no line can hold this name.
    #[must_use]
    pub fn image(&mut self, file: &str) -> bool {
        let fits = !file.contains(|c: char| c == '"' || c.is_control());
        if fits {
            self.line(&format!("image \"{file}\""));
        }
        fits
    }

    /// The lines of a step.
    pub fn step(&mut self, step: &Step) -> &mut Self {
        let level = |on: bool| if on { "on" } else { "off" };
        let lines = match step {
            Step::Send(request, None) => format!("> {}", self.frame(request)),
            Step::Send(request, Some(after)) => format!("tear {}\n> {}", time::print(*after), self.frame(request)),
            Step::Activate => "activate".into(),
            Step::Expect(expected) => format!("< {expected}"),
            Step::Delay(times) => format!("delay {}", time::print_range(times)),
            Step::Wait(periods) => format!("wait {}", time::print(*periods)),
            Step::Field(on) => format!("field {}", level(*on)),
            Step::Pause(length) => format!("set pause {length}"),
            Step::Jitter(jitter) => format!("set jitter {jitter}"),
            Step::Coding(Coding::OneOf4) => "set coding 1of4".into(),
            Step::Coding(Coding::OneOf256) => "set coding 1of256".into(),
            Step::Ticks(ticks) => {
                let (name, _) = TICKS.iter().find(|(_, named)| named == ticks).expect("every tick rate has a name");
                format!("set ticks {name}")
            }
            Step::Nonce(nonce) => format!("nonce {}", hex(&nonce.number)),
            Step::Vcc(on) => format!("vcc {}", level(*on)),
            Step::ExpectPwm(None) => "pwm off".into(),
            Step::ExpectPwm(Some(Pwm { period, high })) => format!("pwm {period} {high}"),
            Step::Pwm => "pwm ??".into(),
        };
        self.line(&lines);
        self
    }

    /// The `<` line that expects `response`.
    pub fn answer(&mut self, response: &Response) -> &mut Self {
        let words = response.frame().map_or_else(|| response.to_string(), |frame| self.frame(frame));
        self.line(&format!("< {words}"));
        self
    }

    /// A frame with the word `crc` for a right one, so that it can be edited.
    fn frame(&self, frame: &Frame) -> String {
        let payload = frame.payload(self.air).filter(|_| !frame.is_damaged() && frame.first_bit() == 0);
        payload.map_or_else(|| frame.to_string(), |payload| format!("{} crc", hex(payload)))
    }

    fn line(&mut self, line: &str) {
        self.text.push_str(line);
        self.text.push('\n');
    }
}
