//! `tagcore demo`.

use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::work::waveform;
use tagcore::{Error, Event, Output, Script};

use super::console::print;
use super::engine::EngineOptions;
use super::options;
use super::run;

/// Each script's name, title and text. The first leaves the waveform.
const SCRIPTS: [(&str, &str, &str); 4] = [
    ("ticket.tag", "A ticket with a password and a counter is torn from the field", include_str!("../demo/ticket.tag")),
    ("two-tags.tag", "Two tags collide, and the reader finds both", include_str!("../demo/two-tags.tag")),
    ("lamp.tag", "An LED driver is configured, and its PWM follows the LEDs' age", include_str!("../demo/lamp.tag")),
    ("badge.tag", "A badge is written with a MAC, and proves that it is genuine", include_str!("../demo/badge.tag")),
];

/// Co-simulate built-in scripts, print them, and write a waveform
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore demo && gtkwave tagcore-demo.gtkw")]
pub struct Demo {
    #[command(flatten)]
    engine: EngineOptions,
    /// Where to write the first script's waveform
    #[arg(long, value_name = "FILE", default_value = "tagcore-demo.vcd")]
    vcd: PathBuf,
}

impl Demo {
    pub fn execute(self) -> Result<(), Error> {
        let mut waveform = Some(Output::create(&self.vcd)?);
        let mut transcript = options::transcript(false);
        for (name, title, text) in SCRIPTS {
            let script = Script::parse(name, text, Path::new(""))?;
            transcript.note(None, &format!("== {title}"))?;
            waveform::simulate(self.engine.setup(script.tags())?, script.tags(), waveform.take(), |engine| {
                run::play(&script, script.tags(), engine, &mut transcript, &mut |_: Event<'_>| Ok(()))
            })?;
            run::conclude(&script, &self.engine, &mut transcript)?;
            transcript.note(None, "")?;
        }
        print(&format!("The ticket's waveform is in {}; GTKWave and Surfer open it.\n", self.vcd.display()))
    }
}
