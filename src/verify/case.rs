//! A tag and what a reader does to it, to be played on an engine or written as a script.

use std::path::{Path, PathBuf};

use tagcore_formats::script::{Printer, Step};
use tagcore_formats::{Error, Output, image};
use tagcore_model::{Chip, Memory};
use tagcore_readers::script::take;
use tagcore_sim::{Exchange, Setup};

use super::families::traffic_of;
use super::traffic::{CASE_FRAMES, Generated, generate};

/// A tag, and a short run of traffic for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub(super) memory: Memory,
    pub(super) steps: Vec<Step>,
}

impl Case {
    /// The whole case of this number.
    ///
    /// # Panics
    ///
    /// If the chip's family has no random traffic. Every family has.
    pub fn new(chip: Chip, seed: u64, number: u64) -> Self {
        Case::try_new(chip, seed, number).unwrap_or_else(|error| panic!("{error}"))
    }

    pub(super) fn try_new(chip: Chip, seed: u64, number: u64) -> Result<Self, Error> {
        let Generated { memory, steps, .. } = generate(traffic_of(chip)?, chip, seed, number, CASE_FRAMES);
        Ok(Case { memory, steps })
    }

    /// Whether it leaves the tick rate as it starts.
    pub fn has_tick_tied_high(&self) -> bool {
        !self.steps.iter().any(|step| matches!(step, Step::Ticks(_)))
    }

    /// Plays the case, and tells `passed` the index of each step that passes, with its exchange if it is a request.
    pub fn play(&self, setup: Setup, mut passed: impl FnMut(usize, Option<Exchange>)) -> Result<(), Error> {
        let mut engine = setup.start(std::slice::from_ref(&self.memory))?;
        let mut steps = self.steps.iter().enumerate();
        let played =
            steps.try_for_each(|(index, step)| take(step, &mut engine).map(|exchange| passed(index, exchange)));
        played.and(engine.finish().map_err(Error::from))
    }

    /// The tag as it ships, with the size of this one.
    pub(super) fn factory(&self) -> Memory {
        let resized = Memory::with_geometry(self.memory.blocks(), self.memory.block_size());
        let resized = resized.ok().filter(|resized| resized.chip() == self.memory.chip());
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
        let mut script = Printer::new(self.memory.chip().air());
        script.comment(comment);
        if !script.tag(&self.memory) {
            let file = format!("{name}.img");
            if !script.image(&file) {
                return Err(Error::refused(file, "no script can name this file"));
            }
            // Its password or secret is a random number that guards nothing.
            Output::create(&folder.join(file))?.save(image::to_text(&self.memory), false)?;
        }
        for step in &self.steps {
            script.step(step);
        }
        let path = folder.join(format!("{name}.tag"));
        Output::create(&path)?.save(script.take(), false).map(|()| path)
    }
}

#[cfg(test)]
mod tests {
    use tagcore_sim::{Engine, EngineKind};

    use super::*;
    use crate::{Event, Script};

    #[test]
    fn a_case_and_its_script_give_the_same_exchanges() {
        let folder = tempfile::tempdir().unwrap();
        for &chip in Chip::ALL {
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
