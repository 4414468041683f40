//! `tagcore replay`.

use std::path::PathBuf;

use clap::Args;
use tagcore::work::outputs;
use tagcore::{Error, Event, Observer, Recording};

use super::console::tell;
use super::engine::EngineOptions;
use super::files;
use super::options::{self, NonceOptions, TagOptions};
use super::progress::Progress;
use super::reports::ReportOptions;

/// Play a real reader's recording at a simulated tag
#[derive(Args)]
#[command(
    after_help = "Examples:\n  tagcore replay reader.wav --chip {chip} --uid 043C7002524880 --vcd reader.vcd\n  \
    tagcore replay door.trace --image badge.nfc --script door.tag"
)]
pub struct Replay {
    /// A WAV file of the envelope or of I and Q, a logic analyser's VCD, a sigrok session, a Proxmark3 trace, or a pcap
    /// file
    recording: PathBuf,
    #[command(flatten)]
    tag: TagOptions,
    #[command(flatten)]
    nonces: NonceOptions,
    #[command(flatten)]
    engine: EngineOptions,
    /// The signal of a VCD file or a sigrok session that holds the pauses, or the envelope
    #[arg(long, value_name = "NAME")]
    signal: Option<String>,
    /// Write the requests and our answers as a script
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    #[command(flatten)]
    reports: ReportOptions,
    /// Print one JSON object for each request
    #[arg(long)]
    json: bool,
}

impl Replay {
    pub fn execute(self) -> Result<(), Error> {
        let name = self.recording.display().to_string();
        let tags = [self.tag.memory()?];
        let nonces = self.nonces.steps(&tags)?;
        let air = tags[0].chip().air();
        let keep = [Some(self.recording.as_path()), self.tag.image()];
        let mut reports = self.reports.start(&name, &tags, &keep)?;
        if let Some(path) = &self.script {
            let output = outputs::output(path, &[&keep[..], &self.reports.paths()].concat())?;
            reports.add_script(output, &tags[0], self.tag.image_alone(), &nonces)?;
        }
        let mut progress = Progress::new(format!("reading {name}"));
        let mut recording =
            Recording::open(&self.recording, air, self.signal.as_deref(), |done, total| progress.update(done, total))?;

        let mut transcript = options::transcript(self.json);
        let mut progress = Progress::new(format!("replaying {name}"));
        let (mut requests, mut answered) = (0, 0);
        reports.simulate(self.engine.setup(&tags)?.without_field(), &tags, |engine, reports| {
            options::set_nonces(&nonces, engine)?;
            transcript.introduce(&tags)?;
            recording.replay(engine, &mut |event: Event<'_>| {
                match event {
                    Event::Replayed { exchange, .. } => {
                        requests += 1;
                        answered += u64::from(exchange.delay.is_some());
                    }
                    Event::Progress { done, total } => progress.update(done as u64, total as u64),
                    Event::Field { time, on } => {
                        let action = Event::Action { time, text: if on { "field on" } else { "field off" } };
                        transcript.observe(action).and_then(|()| reports.observe(action))?;
                    }
                    _ => {}
                }
                transcript.observe(event).and_then(|()| reports.observe(event))
            })
        })?;
        transcript.flush()?;
        files::report(&name, &recording.notes());
        if requests == 0 {
            tell(format!("warning: {name} holds no {air} request"));
        }
        let engine = self.engine.in_words();
        transcript.note(None, &format!("Replayed on {engine}: {answered} of {requests} requests answered."))?;
        Ok(transcript.flush()?)
    }
}
