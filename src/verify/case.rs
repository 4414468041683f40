//! A tag and what a reader does to it, to be played on an engine or written as a script.

use std::fmt;
use std::path::{Path, PathBuf};

use tagcore_formats::text::hex;
use tagcore_model::{CARRIER_HZ, Chip, Frame, Memory};
use tagcore_sim::{Coding, Engine, Exchange, Setup, Ticks};

use super::{CASE_FRAMES, traffic};
use crate::script::TICKS;
use crate::{Error, Output, image};

pub(super) const MINUTE: u64 = 60 * CARRIER_HZ;

/// One thing that a reader does. It prints as the lines of a script that do the same.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Step {
    /// A request, and how long after it the field drops.
    Send(Frame, Option<u64>),
    Wait(u64),
    Field(bool),
    Vcc(bool),
    Pwm,
    Pause(u64),
    Jitter(u64),
    Coding(Coding),
    Ticks(Ticks),
}

impl Step {
    fn take(&self, engine: &mut Engine) -> Result<Option<Exchange>, tagcore_sim::Error> {
        match *self {
            Step::Send(ref request, None) => return engine.exchange(request).map(Some),
            Step::Send(ref request, Some(after)) => return engine.tear(request, after).map(Some),
            Step::Wait(periods) => engine.wait(periods),
            Step::Field(true) => engine.field_on(),
            Step::Field(false) => engine.field_off(),
            Step::Vcc(true) => engine.vcc_on(),
            Step::Vcc(false) => engine.vcc_off(),
            Step::Pwm => engine.pwm().map(drop),
            Step::Pause(length) => engine.set_pause(length),
            Step::Jitter(jitter) => engine.set_jitter(jitter),
            Step::Coding(coding) => engine.set_coding(coding),
            Step::Ticks(ticks) => engine.set_ticks(ticks),
        }
        .map(|()| None)
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = |on| if on { "on" } else { "off" };
        match *self {
            Step::Send(ref request, None) => write!(f, "> {request}"),
            Step::Send(ref request, Some(after)) => write!(f, "tear {after}fc\n> {request}"),
            Step::Wait(periods) if periods.is_multiple_of(MINUTE) => write!(f, "wait {}min", periods / MINUTE),
            Step::Wait(periods) => write!(f, "wait {periods}fc"),
            Step::Field(on) => write!(f, "field {}", level(on)),
            Step::Vcc(on) => write!(f, "vcc {}", level(on)),
            Step::Pwm => write!(f, "pwm ??"),
            Step::Pause(length) => write!(f, "set pause {length}"),
            Step::Jitter(jitter) => write!(f, "set jitter {jitter}"),
            Step::Coding(Coding::OneOf4) => write!(f, "set coding 1of4"),
            Step::Coding(Coding::OneOf256) => write!(f, "set coding 1of256"),
            Step::Ticks(ticks) => TICKS
                .iter()
                .filter(|(_, named)| *named == ticks)
                .try_for_each(|(name, _)| write!(f, "set ticks {name}")),
        }
    }
}

/// A tag, and a short run of traffic for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub(super) memory: Memory,
    pub(super) steps: Vec<Step>,
}

impl Case {
    /// The whole case of this number. The chip must have RTL.
    pub fn new(chip: Chip, seed: u64, number: u64) -> Self {
        traffic::generate(chip, seed, number, CASE_FRAMES).0
    }

    /// Whether it leaves the tick rate as it starts.
    pub fn has_tick_tied_high(&self) -> bool {
        !self.steps.iter().any(|step| matches!(step, Step::Ticks(_)))
    }

    /// Plays the case, and tells `passed` the index of each step that passes, with its exchange if it is a request.
    pub fn play(&self, setup: Setup, mut passed: impl FnMut(usize, Option<Exchange>)) -> Result<(), Error> {
        let mut engine = setup.start(std::slice::from_ref(&self.memory))?;
        let mut steps = self.steps.iter().enumerate();
        let played = steps.try_for_each(|(index, step)| step.take(&mut engine).map(|exchange| passed(index, exchange)));
        Ok(played.and(engine.finish())?)
    }

    /// The tag as it ships, with the size of this one.
    pub(super) fn factory(&self) -> Memory {
        let resized =
            self.memory.plain().and(Memory::with_geometry(self.memory.blocks(), self.memory.block_size()).ok());
        resized.unwrap_or_else(|| Memory::factory(self.memory.chip()))
    }

    /// The same with this one's UID, which is all that a `tag` line can say.
    pub(super) fn blank(&self) -> Memory {
        let mut memory = self.factory();
        memory.set_uid(&self.memory.uid()).expect("the chip is the same");
        memory
    }

    /// Writes `name.tag` into `folder`, with `comment` at its top, and `name.img` if the script needs an image. Returns
    /// the script's path.
    pub(super) fn save(&self, folder: &Path, name: &str, comment: &str) -> Result<PathBuf, Error> {
        let memory = &self.memory;
        let mut lines = Vec::from_iter(comment.lines().map(|line| format!("# {line}")));
        if *memory == self.blank() {
            let size =
                memory.plain().map(|_| format!(" blocks {} block-size {}", memory.blocks(), memory.block_size()));
            lines.push(format!("tag {}{} uid {}", memory.chip(), size.unwrap_or_default(), hex(&memory.uid())));
        } else {
            // Its password or secret is a random number that guards nothing.
            Output::create(&folder.join(format!("{name}.img")))?.save(image::to_text(memory), false)?;
            lines.push(format!("image {name}.img"));
        }
        lines.extend(self.steps.iter().map(Step::to_string));
        let path = folder.join(format!("{name}.tag"));
        Output::create(&path)?.save(lines.join("\n") + "\n", false).map(|()| path)
    }
}

#[cfg(test)]
mod tests {
    use tagcore_sim::EngineKind;

    use super::*;
    use crate::{Event, Script};

    #[test]
    fn a_case_and_its_script_give_the_same_exchanges() {
        let folder = tempfile::tempdir().unwrap();
        for &chip in Chip::ALL.iter().filter(|chip| !chip.is_model_only()) {
            for number in 0..12 {
                let mut case = Case::new(chip, 7, number);
                if number == 0 {
                    case.memory = case.blank();
                }
                let (mut played, mut scripted) = (Vec::new(), Vec::new());
                case.play(Setup::new(EngineKind::Model), |_, exchange| played.extend(exchange)).unwrap();

                let script = Script::load(&case.save(folder.path(), "case", "Two lines\nof comment").unwrap()).unwrap();
                assert_eq!(script.tags(), [case.memory]);
                let mut note = |event: Event<'_>| {
                    if let Event::Exchange(exchange) = event {
                        scripted.push(exchange.clone());
                    }
                    Ok(())
                };
                script.run(&mut Engine::new(EngineKind::Model, script.tags()).unwrap(), &mut note).unwrap();
                assert_eq!(played.len() as u64, CASE_FRAMES);
                assert_eq!(played, scripted, "{chip}, case {number}");
            }
        }
    }
}
