//! A board with its circuit, and the Verilog of a tag on it.

use std::path::Path;

use tagcore_formats::{Error, text};
use tagcore_model::Memory;
use tagcore_rtl::{Board, BoardOptions, ClockSource, Options};
use tagcore_sim::board::{Fpga, chip_number};
use tagcore_sim::{core_of, plain_bytes};

use super::cache::cache;

/// A board, and what is plugged into it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Target {
    /// The board.
    pub board: Board,
    /// Where its clock comes from.
    pub clock: ClockSource,
    /// The text of a PCF file.
    pub constraints: String,
    /// Carrier periods that the front end takes, from the end of a pause to its load.
    pub front_end_delay: u32,
}

impl Target {
    /// What the circuit in `frontend/` adds to the frame delay at the least.
    pub const FRONT_END_DELAY: u32 = 8;

    /// `board` on its own clock, with its file from `constraints/` and the circuit in `frontend/`.
    pub fn new(board: Board) -> Self {
        let constraints = match board {
            Board::Upduino => include_str!("../../constraints/upduino.pcf"),
            Board::Icestick => include_str!("../../constraints/icestick.pcf"),
            _ => include_str!("../../constraints/icebreaker.pcf"),
        };
        let front_end_delay = Self::FRONT_END_DELAY;
        Target { board, clock: ClockSource::Board, constraints: constraints.into(), front_end_delay }
    }

    /// Takes the constraints from a PCF file of at most 1 MiB.
    pub fn read_constraints(&mut self, path: &Path) -> Result<(), Error> {
        let text = text::read_file(path, 1)?;
        // Every line keeps its number, for nextpnr's messages.
        self.constraints.clear();
        let mut written = 0;
        for (number, line) in text::lines(&text) {
            self.constraints += &"\n".repeat(number - 1 - std::mem::replace(&mut written, number));
            self.constraints += &(line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n");
        }
        Ok(())
    }

    pub(super) fn verilog(&self, memory: &Memory) -> Result<String, Error> {
        let chip = chip_number(memory.chip())?;
        let options =
            Options { memory: plain_bytes(memory), front_end_delay: self.front_end_delay, ..Options::default() };
        let on = BoardOptions { board: self.board, clock: self.clock, chip };
        core_of(memory.chip()).board_verilog(&options, &on).map_err(|cause| Error::Refused(cause.to_string()))
    }

    /// Compiles the design's Verilog for simulation, without synthesis. This needs Verilator and a C++ compiler.
    pub fn simulate(&self, memory: &Memory, progress: &mut dyn FnMut(&str)) -> Result<Fpga, Error> {
        progress("compiling with Verilator, unless that has been done");
        Ok(Fpga::compile(&self.verilog(memory)?, self.clock.hertz(), &cache()?)?)
    }
}
