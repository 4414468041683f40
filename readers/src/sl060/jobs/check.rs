//! Holding a tag against the model: the same commands go to the module, and to a simulated one with the model in its field.

use std::io::{self, Write};
use std::path::Path;
use std::thread;

use tagcore_formats::image::{Dump, Format};
use tagcore_formats::text::{block_list, hex};
use tagcore_formats::{Error, Transcript};
use tagcore_model::Chip;
use tagcore_model::card::ultralight;
use tagcore_sim::{Engine, EngineKind};

use super::case::{Case, Query, selection};
use super::content::Content;
use super::families::{self, family_of};
use super::family::CardFamily;
use super::scan::{Subject, only_tag};
use super::session::{SETTLE, Session, attempt};
use crate::serve::reader::Reader;
use crate::serve::sl060::Module;
use crate::serve::stop::Stop;
use crate::sl060::codes::{Command, Wake};
use crate::sl060::driver::Sl060;

/// What to check.
pub struct CheckOptions<'a> {
    /// The chip that the tag should behave as, if the user names it.
    pub chip: Option<Chip>,
    /// The UID and content that it should have.
    pub image: Option<&'a Path>,
    /// Each user block is also written, and put back.
    pub write: bool,
}

/// What a check has found.
pub struct Verdict {
    /// The tag.
    pub tag: Subject,
    /// The answers that were compared.
    pub answers: usize,
    /// The cases in which one differed.
    pub differences: usize,
    /// Blocks were written, and put back.
    pub has_written: bool,
}

/// A command's data, or `None` if it failed. Which status says so is the module's affair, and not the tag's.
type Answer = Option<Vec<u8>>;

/// One of the two modules.
trait Side {
    fn send(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error>;

    fn ask(&mut self, query: &Query) -> Result<Answer, Error> {
        let key = match query {
            Query::Command(command, data) => return self.send(*command, data),
            Query::TripleDes(key) => key,
        };
        // The challenge is random, so only the outcome can be compared.
        let challenge = self.send(Command::UltralightCChallenge, &[])?.and_then(|data| data.try_into().ok());
        let Some(challenge) = challenge else { return Ok(None) };
        let outcome = self.send(Command::UltralightCAnswer, &ultralight::answer(key, challenge, challenge).0)?;
        Ok(outcome.map(|_| Vec::new()))
    }
}

impl Side for Sl060 {
    fn send(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error> {
        let answer = attempt(self.command(command, data));
        if command == Command::SetField {
            thread::sleep(SETTLE);
        }
        answer
    }
}

impl Side for Module<'_> {
    fn send(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error> {
        Ok(self.execute(command, data)?.ok())
    }
}

struct Comparison<'a> {
    tag: &'a mut Sl060,
    model: Module<'a>,
    content: &'a Content,
    show: &'a mut dyn FnMut(&str) -> Result<(), Error>,
    answers: usize,
    differences: usize,
}

impl Comparison<'_> {
    /// Runs a case up to its first difference, shows that, and says whether there was none.
    fn run(&mut self, case: &Case) -> Result<bool, Error> {
        for query in &case.queries {
            let (model, tag) = (self.model.ask(query)?, self.tag.ask(query)?);
            self.answers += usize::from(!matches!(query, Query::Command(Command::SetField, _)));
            if self.comparable(query, &model) != self.comparable(query, &tag) {
                let [model, tag] = [model, tag].map(|answer| match answer {
                    Some(data) => format!("success {}", hex(&data)),
                    None => "failure".into(),
                });
                (self.show)(&format!(
                    "{}: {query}\n  model: {}\n  tag:   {}\n",
                    case.name,
                    model.trim_end(),
                    tag.trim_end()
                ))?;
                self.differences += 1;
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// An answer, with zeros for the user blocks that are veiled: what they show depends on what the module cannot read.
    fn comparable(&self, query: &Query, answer: &Answer) -> Answer {
        let mut data = answer.clone()?;
        if let Query::Command(Command::ReadBlock, first) = query {
            let blocks = data.chunks_mut(self.content.memory.block_size()).zip(first[0]..=u8::MAX);
            for (bytes, block) in blocks {
                if self.content.veiled.contains(&block) && self.content.memory.chip().is_user_block(block.into()) {
                    bytes.fill(0);
                }
            }
        }
        Some(data)
    }

    /// Inverts each user block that is known. It is put back before anything else happens, Ctrl-C included.
    fn run_writes(&mut self, family: &dyn CardFamily) -> Result<(), Error> {
        let (stop, content) = (Stop::heed(), self.content);
        for block in content.user_blocks().filter(|block| content.is_known(*block)) {
            let old = content.block(block);
            let trial = family.write_trial(content, block, &Vec::from_iter(old.iter().map(|byte| !byte)));
            let unsure = format!("block {block:02X}h held {}, and may not now", hex(old));
            for opening in &trial.openings {
                let case = |what: &str, queries: &[Query]| {
                    let queries = [opening, queries, std::slice::from_ref(&trial.read)].concat();
                    Case::selected(format!("{what} block {block:02X}h"), &content.memory.uid(), &queries)
                };
                let tried = self.run(&case("writing", &trial.change));
                let repaired = self.run(&case("restoring", std::slice::from_ref(&trial.repair)));
                if !repaired.and_then(|repaired| tried.map(|_| repaired)).map_err(|cause| cause.at(&unsure))? {
                    return Err(Error::Finding(unsure));
                }
                if stop.is_requested() {
                    return Err(Error::Refused("the check was stopped; every block has been put back".into()));
                }
            }
        }
        Ok(())
    }
}

/// The cases of ISO/IEC 14443-3, for a tag of any family.
fn activation_cases(uid: &[u8]) -> Vec<Case> {
    let (reqa, wupa) = (|| Query::request(Wake::Idle), || Query::request(Wake::All));
    let mut halt = vec![Query::new(Command::Halt, &[]), reqa(), wupa()];
    halt.extend(selection(uid));
    halt.extend([wupa(), reqa(), wupa()]);
    let other_uid = Query::new(Command::Select, &[!uid[0], 1, 2, 3]);
    vec![
        Case::selected("halt", uid, &halt),
        Case::awake("a second request", &[reqa(), reqa()]),
        Case::awake("another UID", &[other_uid, Query::new(Command::Anticollision, &[]), reqa()]),
        Case::awake("a read before selection", &[Query::read(0), Query::read(0)]),
        Case::selected("a read without a key", uid, &[Query::read(1), Query::read(1)]),
        Case::selected("ISO 14443-4", uid, &[Query::new(Command::GetAts, &[])]),
    ]
}

/// Checks the field's only tag. `show` gets the lines about each difference.
pub fn check(
    session: &mut Session,
    options: &CheckOptions,
    show: &mut dyn FnMut(&str) -> Result<(), Error>,
) -> Result<Verdict, Error> {
    let dump = options.image.map(Dump::load).transpose()?;
    // Our own image names its chip. Another tool's dump is taken to be of the chip that is found.
    let own = dump.as_ref().filter(|dump| dump.format() == Format::Tagcore);
    let named = own.map(|dump| dump.to_memory(None)).transpose()?.map(|(memory, _)| memory.chip());
    let tag = only_tag(session, options.chip.or(named))?;
    let family = family_of(tag.chip)?;
    let fit = |(dump, path)| session.fit(dump, path, named.or(Some(tag.chip)));
    let expected = dump.as_ref().zip(options.image).map(fit).transpose()?;
    let content = families::read(session, tag.chip, &tag.uid, expected.as_ref())?;
    let unchecked = (0..=u8::MAX).filter(|block| {
        content.unread.contains(block) || content.veiled.contains(block) && tag.chip.is_user_block((*block).into())
    });
    let unchecked = Vec::from_iter(unchecked);
    if !unchecked.is_empty() {
        session.warn(&format!("the tag does not give {}, so the content there is not checked", block_list(unchecked)));
    }

    let memory = expected.as_ref().unwrap_or(&content.memory);
    let mut engine = Engine::new(EngineKind::Model, std::slice::from_ref(memory))?;
    let model = Module::new(Reader::new(&mut engine, Transcript::text(Box::new(io::sink()) as Box<dyn Write>)));
    let mut comparison =
        Comparison { tag: &mut session.module, model, content: &content, show, answers: 0, differences: 0 };
    for case in activation_cases(&tag.uid).into_iter().chain(family.read_cases(&content, expected.as_ref())) {
        comparison.run(&case)?;
    }
    // A tag that differs may not be the chip that it is taken for, and then no block is known to be safe to write.
    let has_written = options.write && comparison.differences == 0;
    if has_written {
        comparison.run_writes(family)?;
    }
    Ok(Verdict { tag, answers: comparison.answers, differences: comparison.differences, has_written })
}
