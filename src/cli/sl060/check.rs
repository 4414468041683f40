//! `tagcore sl060 check`: the same commands go to the module and to a simulated one that has the model in its field.

mod cases;

use std::io::{self, Write};
use std::path::PathBuf;
use std::thread;

use clap::Args;
use tagcore::image::{Dump, Format};
use tagcore::model::Chip;
use tagcore::model::card::ultralight;
use tagcore::serve::{Reader, Stop, sl060::Module};
use tagcore::sim::{Engine, EngineKind};
use tagcore::sl060::{Command, Sl060};
use tagcore::text::{block_list, hex};
use tagcore::{Error, Transcript};

use super::content::Content;
use super::session::{SETTLE, Session, attempt};
use crate::cli::{print, tell};
use cases::{Case, Step};

/// Hold the tag, or a flashed board, against the golden model
#[derive(Args)]
pub struct Check {
    /// The chip that it should behave as [default: the one that it seems to be]
    #[arg(long, conflicts_with = "image")]
    chip: Option<Chip>,
    /// The UID and content that it should have too [default: its own]
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// Also write each user block, and then put its content back
    #[arg(long)]
    write: bool,
}

/// A command's data, or `None` if it failed. Which status says so is the module's affair, and not the tag's.
type Answer = Option<Vec<u8>>;

trait Side {
    fn ask(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error>;

    fn take(&mut self, step: &Step) -> Result<Answer, Error> {
        let key = match step {
            Step::Send(command, data) => return self.ask(*command, data),
            Step::TripleDes(key) => key,
        };
        // The challenge is random, so only the outcome can be compared.
        let challenge = self.ask(Command::UltralightCChallenge, &[])?.and_then(|data| data.try_into().ok());
        let Some(challenge) = challenge else { return Ok(None) };
        let outcome = self.ask(Command::UltralightCAnswer, &ultralight::answer(key, challenge, challenge).0)?;
        Ok(outcome.map(|_| Vec::new()))
    }
}

impl Side for Sl060 {
    fn ask(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error> {
        let answer = attempt(self.command(command, data));
        if command == Command::SetField {
            thread::sleep(SETTLE);
        }
        answer
    }
}

impl Side for Module<'_> {
    fn ask(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error> {
        Ok(self.execute(command, data)?.ok())
    }
}

struct Comparison<'a> {
    tag: &'a mut Sl060,
    model: Module<'a>,
    answers: usize,
    differences: usize,
}

impl Comparison<'_> {
    /// Runs a case up to its first difference, prints that, and says whether there was none.
    fn run(&mut self, case: &Case) -> Result<bool, Error> {
        for step in &case.steps {
            let (model, tag) = (self.model.take(step)?, self.tag.take(step)?);
            self.answers += usize::from(!matches!(step, Step::Send(Command::SetField, _)));
            if model != tag {
                let show = |answer: Answer| answer.map_or("failure".into(), |data| format!("success {}", hex(&data)));
                let (model, tag) = (show(model), show(tag));
                print(&format!("{}: {step}\n  model: {}\n  tag:   {}\n", case.name, model.trim_end(), tag.trim_end()))?;
                self.differences += 1;
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tries writes. Each block is put back before anything else happens, Ctrl-C included.
    fn run_writes(&mut self, content: &Content) -> Result<(), Error> {
        let stop = Stop::heed();
        for (block, trial, repair) in cases::writes(content) {
            let old = hex(content.memory.block(block.into()).unwrap_or_default());
            let unsure = format!("block {block:02X}h held {old}, and may not now");
            let tried = self.run(&trial);
            if !self.run(&repair).and_then(|repaired| tried.map(|_| repaired)).map_err(|cause| cause.at(&unsure))? {
                return Err(Error::Finding(unsure));
            }
            if stop.is_requested() {
                return Err(Error::Refused("the check was stopped; every block has been put back".into()));
            }
        }
        Ok(())
    }
}

impl Check {
    pub fn execute(self, session: &mut Session) -> Result<(), Error> {
        let dump = self.image.as_deref().map(Dump::load).transpose()?;
        // Our own image names its chip. Another tool's dump is taken to be of the chip that is found.
        let own = dump.as_ref().filter(|dump| dump.format() == Format::Tagcore);
        let named = own.map(|dump| dump.to_memory(None)).transpose()?.map(|(memory, _)| memory.chip());
        let (uid, chip) = session.only_tag(self.chip.or(named))?;
        let fit = |(dump, path)| crate::cli::image::fit(dump, path, named.or(Some(chip)));
        let expected = dump.as_ref().zip(self.image.as_deref()).map(fit).transpose()?;
        let content = Content::read(session, chip, &uid, expected.as_ref())?;
        if !content.unread.is_empty() {
            tell(format!(
                "warning: the tag does not give {}, so the content there is not checked",
                block_list(content.unread.iter().copied())
            ));
        }
        let memory = expected.as_ref().unwrap_or(&content.memory);
        let mut engine = Engine::new(EngineKind::Model, std::slice::from_ref(memory))?;
        let model = Module::new(Reader::new(&mut engine, Transcript::text(Box::new(io::sink()) as Box<dyn Write>)));
        let mut comparison = Comparison { tag: &mut session.module, model, answers: 0, differences: 0 };

        cases::reads(&content, expected.as_ref()).iter().try_for_each(|case| comparison.run(case).map(drop))?;
        // A tag that differs may not be the chip that it is taken for, and then no block is known to be safe to write.
        let writes = self.write && comparison.differences == 0;
        if writes {
            comparison.run_writes(&content)?;
        }
        let written = if writes { "Every block written has been put back." } else { "Nothing was written." };
        let (tag, Comparison { answers, differences, .. }) = (hex(&uid), comparison);
        if differences > 0 {
            return Err(Error::Finding(format!("The tag {tag} differs from the model of {chip}, as shown. {written}")));
        }
        print(&format!("The tag {tag} agrees with the model of {chip} in {answers} answers. {written}\n"))
    }
}
