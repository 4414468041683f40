//! ENGINE: what plays the tags.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use tagcore::Error;
use tagcore::fpga::Board;
use tagcore::model::{CARRIER_HZ, Memory};
use tagcore::sim::board::{Flash, FlashTimes, Link, VirtualBoard, Wire};
use tagcore::sim::{EngineKind, Setup};

use super::build::{self, CIRCUIT, CircuitOptions};

#[derive(Args)]
pub struct EngineOptions {
    /// What plays the tags
    #[arg(long, value_enum, ignore_case = true, default_value = "both")]
    engine: EngineName,
    // A command with a `--port` of its own renames this one: `mut_arg("board_port", |arg| arg.long("board-port"))`.
    /// The serial port of the board, for --engine board
    #[arg(long = "port", value_name = "PORT")]
    board_port: Option<PathBuf>,
    /// The board to simulate [default: icebreaker]
    #[arg(long, value_parser = build::board_name(), ignore_case = true, help_heading = CIRCUIT)]
    board: Option<Board>,
    #[command(flatten)]
    circuit: CircuitOptions,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum EngineName {
    /// The RTL, checked against the model in lockstep
    Both,
    /// The golden model alone
    Model,
    /// The Verilated RTL alone
    Rtl,
    /// The bitstream that `tagcore build` makes, simulated with its flash
    Bitstream,
    /// A board on --port, in its self-test
    Board,
}

impl EngineOptions {
    /// Makes ready to play `tags`.
    pub fn setup(&self, tags: &[Memory]) -> Result<Setup, Error> {
        if self.engine != EngineName::Bitstream && (self.board.is_some() || self.circuit.is_given()) {
            return Err(Error::refused("--board and its circuit's options", "they need --engine bitstream"));
        }
        if self.engine != EngineName::Board && self.board_port.is_some() {
            return Err(Error::refused("--port", "it needs --engine board"));
        }
        Ok(match (self.engine, tags) {
            (EngineName::Both, _) => Setup::new(EngineKind::Both),
            (EngineName::Model, _) => Setup::new(EngineKind::Model),
            (EngineName::Rtl, _) => Setup::new(EngineKind::Rtl),
            (EngineName::Bitstream, [tag]) => Setup::new(EngineKind::Rtl).board(self.virtual_board(tag)?),
            (EngineName::Board, [_]) => {
                let port = self.board_port.as_ref();
                let port = port.ok_or_else(|| Error::refused("--engine board", "give --port, such as /dev/ttyUSB1"))?;
                let wire: Box<dyn Wire> = Box::new(tagcore::work::board::open(port)?);
                Setup::new(EngineKind::Rtl).self_test(Link::new(port.display(), wire))
            }
            _ => return Err(Error::refused("--engine", format!("a board plays one tag, not {}", tags.len()))),
        })
    }

    /// A board with an empty flash, configured with the design's Verilog or with its bitstream.
    pub fn virtual_board(&self, tag: &Memory) -> Result<VirtualBoard, Error> {
        let target = self.circuit.target(self.board.unwrap_or(Board::Icebreaker))?;
        let progress = &mut build::progress(&target, tag);
        let fpga = match self.engine {
            EngineName::Both | EngineName::Rtl => target.simulate(tag, progress)?,
            EngineName::Bitstream => target.build(tag, progress)?.simulate(progress)?,
            _ => return Err(Error::refused("--engine", "a board is simulated as rtl or as bitstream")),
        };
        Ok(VirtualBoard::new(fpga, Flash::new(FlashTimes::TYPICAL, 0)))
    }

    /// The longest wait that it takes, in carrier periods. A board's idle time cannot be skipped.
    pub fn longest_wait(&self) -> u64 {
        match self.engine {
            EngineName::Bitstream => CARRIER_HZ,
            EngineName::Board => 60 * CARRIER_HZ,
            _ => u64::MAX,
        }
    }

    pub fn is_board(&self) -> bool {
        self.engine == EngineName::Board
    }

    pub fn is_lockstep(&self) -> bool {
        self.engine == EngineName::Both
    }

    /// Completes "... on".
    pub fn in_words(&self) -> &'static str {
        match self.engine {
            EngineName::Both => "the RTL and the model, in lockstep",
            EngineName::Model => "the model",
            EngineName::Rtl => "the RTL",
            EngineName::Bitstream => "the bitstream",
            EngineName::Board => "the board",
        }
    }
}
