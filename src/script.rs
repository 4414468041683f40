//! The script language, which `docs/scripts.md` describes. A script is checked whole before any of it runs.

mod expect;
mod host;
mod parse;
mod run;

use std::io::Read;
use std::path::{Path, PathBuf};

use tagcore_formats::text;
use tagcore_model::{Frame, Memory, nlm::Pwm};
use tagcore_sim::{Coding, Ticks};

use crate::Error;
use expect::Expected;

const LIMIT_MIB: u64 = 64;
/// The most bytes in a frame, a `crc` counting as one.
pub(crate) const LONGEST_FRAME: usize = 4096;
/// What may follow `set ticks`.
pub(crate) const TICKS: [(&str, Ticks); 3] =
    [("every", Ticks::EveryClock), ("second", Ticks::EverySecondClock), ("irregular", Ticks::Irregular)];

/// A script that has been read and checked.
#[derive(Clone, Debug)]
pub struct Script {
    name: String,
    tags: Vec<Memory>,
    images: Vec<PathBuf>,
    notes: Vec<String>,
    /// Each with its line's number.
    steps: Vec<(usize, Step)>,
}

#[derive(Clone, Debug)]
enum Step {
    /// A request, and how long after it the field drops.
    Send {
        request: Frame,
        tear: Option<u64>,
    },
    Activate,
    Expect(Expected),
    Wait(u64),
    Field(bool),
    Pause(u64),
    Jitter(u64),
    Coding(Coding),
    Ticks(Ticks),
    Vcc(bool),
    /// What the PWM pin must show. `None` is high impedance.
    Pwm(Option<Pwm>),
    /// Reads the PWM pin, whatever it shows.
    AnyPwm,
}

impl Script {
    /// Reads a script file. Its `image` lines are relative to its folder.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Script::load_for(None, path)
    }

    /// Reads a script file that is to run on `tag` if it names none of its own.
    ///
    /// The tag decides what `crc` stands for, and which words exist. With no tag at all, a script is for Type A.
    pub fn load_for(tag: Option<&Memory>, path: &Path) -> Result<Self, Error> {
        let folder = path.parent().unwrap_or(Path::new(""));
        parse::parse(tag, &path.display().to_string(), &text::read_file(path, LIMIT_MIB)?, folder)
    }

    /// The same from a stream. Messages call it `name`, and its `image` lines are relative to the current folder.
    pub fn read_for(tag: Option<&Memory>, name: &str, input: impl Read) -> Result<Self, Error> {
        parse::parse(tag, name, &text::read(name, input, LIMIT_MIB)?, Path::new(""))
    }

    /// Reads a script's text. Messages call it `name`, and its `image` lines are relative to `folder`.
    pub fn parse(name: &str, content: &str, folder: &Path) -> Result<Self, Error> {
        parse::parse(None, name, content, folder)
    }

    /// The tags that the script's `tag` and `image` lines put in the field, if it has any.
    pub fn tags(&self) -> &[Memory] {
        &self.tags
    }

    /// The files that its `image` lines name.
    pub fn images(&self) -> &[PathBuf] {
        &self.images
    }

    /// What the user should know of the dumps that its `image` lines loaded.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// What messages call the script.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of its `<` lines.
    pub fn expectations(&self) -> usize {
        self.steps.iter().filter(|(_, step)| matches!(step, Step::Expect(_))).count()
    }

    /// The number of its `pwm` lines.
    pub fn pwm_checks(&self) -> usize {
        self.steps.iter().filter(|(_, step)| matches!(step, Step::Pwm(_))).count()
    }
}
