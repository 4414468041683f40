//! `tagcore verify`.

use std::num::NonZero;
use std::path::PathBuf;
use std::thread;

use clap::{Args, value_parser};
use tagcore::model::Chip;
use tagcore::sim::{EngineKind, Setup};
use tagcore::verify::{Plan, Shard};
use tagcore::{Error, Output};

use super::console::print;
use super::console::tell;
use super::progress::Progress;

/// Years of simulation.
const MOST_FRAMES: u64 = 1_000_000_000_000;

/// Check the RTL against the model with seeded random traffic
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore verify --chip {chip} --frames 20000 --seed 7")]
pub struct Verify {
    /// A chip to check; may be repeated [default: every chip]
    #[arg(long)]
    chip: Vec<Chip>,
    /// The frames of the whole run, which the chips share evenly
    #[arg(long, value_name = "N", default_value_t = 8000, value_parser = value_parser!(u64).range(1..=MOST_FRAMES))]
    frames: u64,
    /// Chooses the traffic
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Play only part I of N; I goes from 1 to N, or from 0 to N - 1
    #[arg(long, value_name = "I/N", default_value_t = Shard::WHOLE)]
    shard: Shard,
    /// Also write the result as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// List every state, command and outcome with its count
    #[arg(long)]
    coverage: bool,
    /// Where a failure's script and waveform go
    #[arg(long, value_name = "FOLDER", default_value = ".")]
    failures: PathBuf,
    /// The cases to play at a time [default: one for each processor]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Verify {
    pub fn execute(self) -> Result<(), Error> {
        let chosen = |chip: &Chip| self.chip.is_empty() || self.chip.contains(chip);
        let chips = Chip::ALL.iter().copied().filter(chosen).collect();
        let plan = Plan { chips, frames: self.frames, seed: self.seed, shard: self.shard };
        let threads = self.threads.and_then(|threads| NonZero::new(threads.into()));
        let threads = threads.or(thread::available_parallelism().ok()).unwrap_or(NonZero::<usize>::MIN);
        if self.failures.exists() && !self.failures.is_dir() {
            return Err(Error::refused(self.failures.display(), "--failures needs a folder, and this is a file"));
        }
        let junit = self.junit.as_deref().map(Output::create).transpose()?;

        let setup = || Setup::new(EngineKind::Both);
        let mut progress = Progress::new("verify");
        let mut report = plan.run(threads, &setup, |done, total| progress.update(done, total))?;
        if report.failed() > 0 {
            tell("verify: shrinking the first failure of each chip");
        }
        // A long run's result is kept even if one of its files cannot be written.
        let shrunk = report.shrink(&setup, &self.failures).map(drop);
        let saved = junit.map_or(Ok(()), |output| output.save(report.junit(), false));
        print(&report.text(self.coverage)).and(shrunk).and(saved)?;
        if report.failed() > 0 { Err(Error::Finding("the RTL and the model disagree".into())) } else { Ok(()) }
    }
}
