//! `tagcore run`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::model::Memory;
use tagcore::sim::Engine;
use tagcore::work::outputs;
use tagcore::{Error, Event, Observer, Script, Transcript};

use super::console::tell;
use super::engine::EngineOptions;
use super::files;
use super::options::{self, NonceOptions, TagOptions};
use super::progress::Progress;
use super::reports::ReportOptions;

/// Run a script against simulated tags
///
/// A script with a `chips` line runs on each of its chips in turn, and --chip picks one.
#[derive(Args)]
#[command(after_help = "Example:\n  printf 'activate\\n> 30 04 crc\\n' | tagcore run - --chip {chip}")]
pub struct Run {
    /// The script; - is standard input
    script: PathBuf,
    #[command(flatten)]
    tag: TagOptions,
    #[command(flatten)]
    nonces: NonceOptions,
    #[command(flatten)]
    engine: EngineOptions,
    /// Save the tag's final state in the format that the suffix names, if the script passes
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    #[command(flatten)]
    reports: ReportOptions,
    /// Print one JSON object for each request
    #[arg(long)]
    json: bool,
}

impl Run {
    pub fn execute(self) -> Result<(), Error> {
        let given = self.tag.names_a_tag().then(|| self.tag.memory()).transpose()?;
        let mut scripts = match self.file() {
            Some(path) => Script::load_each(given.as_ref(), path)?,
            None => Script::read_each(given.as_ref(), "<stdin>", io::stdin())?,
        };
        if let Some(chip) = self.tag.chip() {
            scripts = vec![Script::pick(scripts, Some(chip))?];
        }
        if let (Some(option), [first, _, ..]) = (self.option_for_one_chip(), &scripts[..]) {
            let (name, count) = (first.name(), scripts.len());
            return Err(Error::refused(option, format!("{name} runs on {count} chips in turn; pick one with --chip")));
        }
        scripts[0].notes().iter().for_each(|note| tell(format!("note: {note}")));
        self.warn_of_unused_options(&scripts[0]);
        for script in &scripts {
            script.refuse_waits_over(self.engine.longest_wait())?;
            if !script.tags().is_empty() {
                self.nonces.steps(script.tags())?;
            }
            options::warn_of(script.tags());
        }
        scripts.iter().try_for_each(|script| self.run(script, given.as_ref()))
    }

    fn file(&self) -> Option<&Path> {
        Some(self.script.as_path()).filter(|path| *path != Path::new("-"))
    }

    /// An option that was given, and that holds or plays one chip.
    fn option_for_one_chip(&self) -> Option<&str> {
        let [vcd, pcap, svg] = self.reports.paths().map(|path| path.is_some());
        let (save, board) = (self.save.is_some(), self.engine.is_board());
        let options = [("--save", save), ("--vcd", vcd), ("--pcap", pcap), ("--svg", svg), ("--engine board", board)];
        options.into_iter().find_map(|(name, is_given)| is_given.then_some(name))
    }

    fn warn_of_unused_options(&self, script: &Script) {
        let name = script.name();
        if script.chip().is_some() {
            if self.tag.gives_content() {
                tell(format!("warning: {name} names its own chips, so --uid and --image are not used"));
            }
        } else if self.tag.is_given() && !script.tags().is_empty() {
            tell(format!("warning: {name} names its own tag, so --chip, --uid and --image are not used"));
        }
    }

    fn run(&self, script: &Script, given: Option<&Memory>) -> Result<(), Error> {
        let tags = match (script.tags(), given) {
            ([], None) => {
                return Err(Error::refused(script.name(), "the script has no tag line; give --chip or --image"));
            }
            ([], Some(tag)) => vec![tag.clone()],
            (tags, _) => tags.to_vec(),
        };
        let nonces = self.nonces.steps(&tags)?;
        let sources = Vec::from_iter(script.parts().iter().map(|path| Some(path.as_path())).chain([self.file()]));
        if self.save.is_some() && tags.len() > 1 {
            return Err(Error::refused("--save", format!("an image holds one tag, and the script has {}", tags.len())));
        }
        let images = Vec::from_iter(script.images().iter().map(|path| Some(path.as_path())).chain([self.tag.image()]));
        if let Some(path) = &self.save {
            images.iter().try_for_each(|source| outputs::refuse_to_shrink(*source, path, &tags[0]))?;
        }
        let save =
            self.save.as_deref().map(|path| outputs::image_output(path, tags[0].chip(), &sources)).transpose()?;
        let keep = [&images[..], &sources, &[self.save.as_deref()]].concat();
        let reports = self.reports.start(script.name(), &tags, &keep)?;

        let mut transcript = options::transcript(self.json);
        let memories = reports.simulate(self.engine.setup(&tags)?, &tags, |engine, reports| {
            reports.observe(Event::Field { time: 0, on: true })?;
            options::set_nonces(&nonces, engine)?;
            play(script, &tags, engine, &mut transcript, reports)?;
            Ok(engine.memories()?)
        })?;
        if let Some(output) = save {
            files::save(&memories[0], output)?;
        }
        conclude(script, &self.engine, &mut transcript)
    }
}

/// Runs a script, printing its tags and its transcript. `reports` follows it too.
pub fn play(
    script: &Script,
    tags: &[Memory],
    engine: &mut Engine,
    transcript: &mut Transcript<impl Write>,
    reports: &mut dyn Observer,
) -> Result<(), Error> {
    transcript.set_turn(script.chip());
    transcript.introduce(tags)?;
    let mut progress = Progress::new(script.name());
    script.run(engine, &mut |event: Event<'_>| {
        if let Event::Progress { done, total } = event {
            progress.update(done as u64, total as u64);
        }
        transcript.observe(event).and_then(|()| reports.observe(event))
    })
}

/// Ends the transcript of a script that passed.
pub fn conclude(script: &Script, engine: &EngineOptions, transcript: &mut Transcript<impl Write>) -> Result<(), Error> {
    let count = script.expectations();
    let answers = if count == 1 { "answer" } else { "answers" };
    let readings = match script.pwm_checks() {
        0 => String::new(),
        1 => " and 1 PWM reading".into(),
        count => format!(" and {count} PWM readings"),
    };
    transcript.note(None, &format!("Passed on {}: {count} {answers}{readings} as expected.", engine.in_words()))?;
    Ok(transcript.flush()?)
}
