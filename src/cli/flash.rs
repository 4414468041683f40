//! `tagcore flash`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use tagcore::Error;
use tagcore::fpga::{Board, Programmer};

use super::build::{self, CircuitOptions};
use super::console::print;
use super::console::tell;
use super::options::TagOptions;

const WARNING: &str = "If this bitstream has another chip or image than the one on the board, the board starts from the \
    new image, and erases the state that it has saved.\nTo keep that state, first run: tagcore board --port PORT dump -o old.img";

/// Program a board, with a bitstream that is built first or with one from a file
#[derive(Args)]
#[command(
    after_help = "Examples:\n  tagcore flash --board icebreaker --chip {chip}\n  tagcore flash --board upduino tag.bin"
)]
pub struct Flash {
    /// A bitstream from `tagcore build`, in place of --chip or --image
    #[arg(value_name = "FILE.bin")]
    file: Option<PathBuf>,
    /// The board
    #[arg(long, value_parser = build::board_name(), ignore_case = true)]
    board: Board,
    /// The program that writes the flash [default: whichever is installed]
    #[arg(long, value_enum, ignore_case = true)]
    programmer: Option<Program>,
    /// The USB serial number of the board, if several are plugged in
    #[arg(long)]
    serial: Option<String>,
    /// Do not ask first. Without a terminal it never does
    #[arg(short, long)]
    yes: bool,
    #[command(flatten)]
    tag: TagOptions,
    #[command(flatten)]
    circuit: CircuitOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Program {
    Iceprog,
    Openfpgaloader,
}

impl Flash {
    pub fn execute(self) -> Result<(), Error> {
        let programmer = Programmer::find(self.programmer.map(|program| match program {
            Program::Iceprog => Programmer::Iceprog,
            Program::Openfpgaloader => Programmer::OpenFpgaLoader,
        }))?;
        let bytes = match &self.file {
            Some(path) if self.tag.is_given() || self.circuit.is_given() => {
                return Err(Error::refused(
                    path.display(),
                    "a bitstream already has its tag and its circuit; give it alone",
                ));
            }
            Some(path) => Programmer::read_bitstream(path, self.board)?,
            None => {
                let (target, memory) = (self.circuit.target(self.board)?, self.tag.memory()?);
                let bitstream = target.build(&memory, &mut build::progress(&target, &memory))?;
                print(&build::summary(&bitstream))?;
                bitstream.bytes
            }
        };
        tell(WARNING);
        if !self.yes && io::stdin().is_terminal() && !confirmed() {
            return Err(Error::Refused("nothing was programmed".into()));
        }
        programmer.write(self.board, self.serial.as_deref(), &bytes)?;
        print(&format!("Programmed the {}. `tagcore board --port PORT status` shows the tag.\n", self.board.name()))
    }
}

fn confirmed() -> bool {
    tell("Program the board? [y/N]");
    let mut answer = String::new();
    io::stdin().read_line(&mut answer).is_ok() && matches!(answer.trim().to_lowercase().as_str(), "y" | "yes")
}
