//! `tagcore build`, and the options that name a board.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use tagcore::Error;
use tagcore::fpga::{Bitstream, Board, ClockSource, Target};
use tagcore::model::Memory;
use tagcore::work::outputs;

use super::console::print;
use super::console::tell;
use super::options::TagOptions;

/// Make a bitstream that turns an iCE40 board into a tag
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore build --board icebreaker --chip {chip} -o tag.bin")]
pub struct Build {
    /// The board
    #[arg(long, value_parser = board_name(), ignore_case = true)]
    board: Board,
    #[command(flatten)]
    tag: TagOptions,
    #[command(flatten)]
    circuit: CircuitOptions,
    /// The file to write
    #[arg(short, long, value_name = "FILE.bin")]
    output: PathBuf,
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn board_name() -> impl TypedValueParser<Value = Board> {
    let find = |name: String| Board::ALL.iter().find(|board| board.name().eq_ignore_ascii_case(&name)).copied();
    PossibleValuesParser::new(Board::ALL.iter().map(|board| board.name()))
        .try_map(move |name| find(name).ok_or("no such board"))
}

pub const CIRCUIT: &str = "The board's circuit";

/// What is plugged into a board, and where.
#[derive(Args)]
pub struct CircuitOptions {
    /// Where the design gets its clock [default: board]
    #[arg(long, value_enum, help_heading = CIRCUIT)]
    clock: Option<Clock>,
    /// A PCF file of your own, in place of the board's
    #[arg(long, value_name = "FILE.pcf", help_heading = CIRCUIT)]
    constraints: Option<PathBuf>,
    /// Carrier periods that the analog front end takes, by which the tag answers early [default: 8]
    #[arg(long, value_name = "FC", help_heading = CIRCUIT)]
    front_end_delay: Option<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Clock {
    /// The board's 12 MHz, through the PLL
    Board,
    /// A 27.12 MHz oscillator on the front end
    FrontEnd,
}

impl CircuitOptions {
    pub fn is_given(&self) -> bool {
        self.clock.is_some() || self.constraints.is_some() || self.front_end_delay.is_some()
    }

    pub fn target(&self, board: Board) -> Result<Target, Error> {
        let mut target = Target::new(board);
        if let Some(Clock::FrontEnd) = self.clock {
            target.clock = ClockSource::FrontEnd;
        }
        if let Some(path) = &self.constraints {
            target.read_constraints(path)?;
        }
        target.front_end_delay = self.front_end_delay.unwrap_or(target.front_end_delay);
        Ok(target)
    }
}

/// Tells of each step of a build.
pub fn progress(target: &Target, memory: &Memory) -> impl FnMut(&str) + use<> {
    let (chip, board) = (memory.chip(), target.board.name());
    move |step| tell(format!("{chip} for {board}: {step}"))
}

pub fn summary(bitstream: &Bitstream) -> String {
    let report = bitstream.report;
    let ([cells, all_cells], [brams, all_brams]) = (report.logic_cells, report.brams);
    format!(
        "{cells} of {all_cells} logic cells, {brams} of {all_brams} block RAMs, Fmax {:.1} MHz for a clock of {:.1} MHz\n",
        report.fmax_mhz, report.clock_mhz
    )
}

impl Build {
    pub fn execute(self) -> Result<(), Error> {
        let (memory, target) = (self.tag.memory()?, self.circuit.target(self.board)?);
        let output = outputs::output(&self.output, &[self.tag.image(), self.circuit.constraints.as_deref()])?;
        let bitstream = target.build(&memory, &mut progress(&target, &memory))?;
        output.save(&bitstream.bytes, memory.holds_secret())?;
        if !self.json {
            return print(&format!("{}: {}", self.output.display(), summary(&bitstream)));
        }
        let report = bitstream.report;
        let rounded = |megahertz: f64| (megahertz * 100.0).round() / 100.0;
        let object = serde_json::json!({
            "board": self.board.name(),
            "chip": memory.chip().name(),
            "logic_cells": report.logic_cells[0],
            "logic_cells_available": report.logic_cells[1],
            "brams": report.brams[0],
            "brams_available": report.brams[1],
            "fmax_mhz": rounded(report.fmax_mhz),
            "clock_mhz": rounded(report.clock_mhz),
        });
        print(&format!("{object}\n"))
    }
}
