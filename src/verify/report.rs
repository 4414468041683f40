//! What a run found, and the files that show a failure.

use std::fs;
use std::path::{Path, PathBuf};

use tagcore_formats::{Error, Output};
use tagcore_model::Chip;
use tagcore_sim::Setup;

use super::case::Case;
use super::coverage::Coverage;
use super::families::traffic_of;
use super::label::Cell;
use super::plan::{Plan, Shard};
use super::shrink::shrink;

/// The sum of some of a chip's cases.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Tally {
    pub chip: Chip,
    pub cases: u64,
    /// The frames on which the engines agreed.
    pub frames: u64,
    /// The sum of a hash of each of those exchanges.
    pub digest: u32,
    pub coverage: Coverage,
    pub failed: u64,
    /// The lowest number among the cases that failed.
    pub first_failed: Option<u64>,
}

impl Tally {
    pub fn new(chip: Chip) -> Result<Self, Error> {
        let coverage = Coverage::new(chip.air(), traffic_of(chip)?.cells(chip));
        Ok(Tally { chip, cases: 0, frames: 0, digest: 0, coverage, failed: 0, first_failed: None })
    }

    pub fn add(&mut self, other: &Tally) {
        self.cases += other.cases;
        self.frames += other.frames;
        self.digest = self.digest.wrapping_add(other.digest);
        self.coverage.add(&other.coverage);
        self.failed += other.failed;
        self.first_failed = self.first_failed.into_iter().chain(other.first_failed).min();
    }

    /// The cells that were never reached, a line for each state.
    pub fn missed(&self) -> String {
        let cells = Vec::from_iter(self.coverage.missed());
        let command = |cells: &[&Cell]| {
            format!("{} ({})", cells[0][1], Vec::from_iter(cells.iter().map(|[.., outcome]| *outcome)).join(", "))
        };
        let state = |cells: &[&Cell]| {
            let commands = Vec::from_iter(cells.chunk_by(|one, other| one[1] == other[1]).map(command));
            format!("  {}: {}\n", cells[0][0], commands.join(", "))
        };
        cells.chunk_by(|one, other| one[0] == other[0]).map(state).collect()
    }
}

/// A chip's first failing case, shrunk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// The chip.
    pub chip: Chip,
    /// Which case it was, and what goes wrong in what is left of it.
    pub finding: String,
    /// The script, for `tagcore run`.
    pub script: PathBuf,
    /// Its waveform.
    pub waveform: PathBuf,
}

impl Failure {
    pub(super) fn text(&self) -> String {
        format!("{}\nScript:   {}\nWaveform: {}\n", self.finding, self.script.display(), self.waveform.display())
    }
}

/// The result of a [`Plan`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(super) plan: Plan,
    /// One for each chip of the plan.
    pub(super) tallies: Vec<Tally>,
    pub(super) failures: Vec<Failure>,
}

impl Report {
    pub(super) fn new(plan: Plan) -> Result<Self, Error> {
        let tallies = plan.chips.iter().map(|chip| Tally::new(*chip)).collect::<Result<_, _>>()?;
        Ok(Report { tallies, plan, failures: Vec::new() })
    }

    /// The number of cases that failed.
    pub fn failed(&self) -> u64 {
        self.tallies.iter().map(|tally| tally.failed).sum()
    }

    /// Shrinks each chip's first failing case, and writes its script and its waveform into `folder`.
    pub fn shrink(&mut self, setup: &dyn Fn() -> Setup, folder: &Path) -> Result<&[Failure], Error> {
        let seed = self.plan.seed;
        for (chip, number) in self.tallies.iter().filter_map(|tally| Some((tally.chip, tally.first_failed?))) {
            fs::create_dir_all(folder).map_err(|cause| Error::refused(folder.display(), cause))?;
            let case = shrink(Case::try_new(chip, seed, number)?, setup);
            let name = format!("verify-{chip}-{seed}-{number}");
            let waveform = folder.join(format!("{name}.vcd"));
            let mut output = Output::create(&waveform)?;
            let finding = match case.play(setup().waveform(output.writer()?), |_, _| {}) {
                Err(Error::Finding(finding)) => finding,
                other => other.map(|()| "it failed once, and passes when it is played again".into())?,
            };
            output.commit()?;
            let finding = format!("{chip}, seed {seed}, case {number}: {finding}");
            self.failures.push(Failure { chip, script: case.save(folder, &name, &finding)?, finding, waveform });
        }
        Ok(&self.failures)
    }

    /// The report for people to read. `every_cell` lists each cell with its count, in place of those never reached.
    pub fn text(&self, every_cell: bool) -> String {
        let width = Chip::ALL.iter().map(|chip| chip.name().len()).max().unwrap_or_default();
        let mut text =
            format!("{:<width$} {:>10} {:>8} {:>7} {:>10}  Digest\n", "Chip", "Frames", "Cases", "Failed", "Coverage");
        for Tally { chip, cases, frames, digest, coverage, failed, .. } in &self.tallies {
            let reached = format!("{}/{}", coverage.counts.len() - coverage.missed().count(), coverage.counts.len());
            text += &format!("{chip:<width$} {frames:>10} {cases:>8} {failed:>7} {reached:>10}  {digest:08X}\n");
        }
        for tally @ Tally { chip, coverage, .. } in &self.tallies {
            let line = |(cell, count): (&Cell, &u64)| format!("  {chip} {} {count}\n", cell.join(" "));
            if every_cell {
                text += &format!("\nCoverage of {chip}, as state, command, outcome and count:\n");
                text.extend(coverage.counts.iter().map(line));
            } else if tally.cases > 0 && coverage.missed().next().is_some() {
                text += &format!("\nNever reached on {chip}, as state: command (outcomes):\n{}", tally.missed());
            }
            if !coverage.unlisted.is_empty() {
                text += "\nReached, though not listed as possible:\n";
                text.extend(coverage.unlisted.iter().map(line));
            }
        }
        text.extend(self.failures.iter().map(|failure| format!("\n{}", failure.text())));

        let Plan { seed, shard, .. } = self.plan;
        let part = if shard == Shard::WHOLE { String::new() } else { format!(", shard {shard}") };
        let [frames, cases] = [|tally: &Tally| tally.frames, |tally: &Tally| tally.cases]
            .map(|of| self.tallies.iter().map(of).sum::<u64>());
        text + &match self.failed() {
            0 => format!("\nPassed: the RTL and the model agree on {frames} frames (seed {seed}{part}).\n"),
            failed => format!("\nFailed: {failed} of {cases} cases (seed {seed}{part}).\n"),
        }
    }
}
