//! A core on an iCE40 board: its clock, carrier recovery, the host link, and storage in the board's flash.

mod bridge;
mod carrier;
mod crc32;
mod echo;
mod emulator;
mod fifo;
mod firmware;
mod lamp;
mod pwm_meter;
mod self_test;
mod socket;
mod spi;
mod supervisor;
mod top;
mod uart;
mod vendor;

use crate::cores::{Core, NOMINAL_CLOCK_HZ};
use crate::error::Error;
use crate::options::Options;
use crate::verilog;
use emulator::Emulator;
use firmware::Identity;
use socket::Socket;

/// The nearest to 27.12 MHz that an iCE40's PLL makes of 12 MHz.
const PLL_HZ: u32 = 27_000_000;

/// A supported board. The host link reports its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Board {
    /// iCEBreaker, with a UP5K.
    Icebreaker = 0,
    /// UPduino v3, with a UP5K.
    Upduino = 1,
    /// iCEstick, with an HX1K.
    Icestick = 2,
}

impl Board {
    /// Every board.
    pub const ALL: &[Board] = &[Board::Icebreaker, Board::Upduino, Board::Icestick];

    /// Its name, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Board::Icebreaker => "icebreaker",
            Board::Upduino => "upduino",
            Board::Icestick => "icestick",
        }
    }
}

/// Where the design gets its clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ClockSource {
    /// The board's 12 MHz on the pin `clk`, which the PLL brings to 27.000 MHz.
    Board,
    /// An oscillator of 27.12 MHz on the front end, on the pin `oscillator`.
    FrontEnd,
}

impl ClockSource {
    /// The frequency at which the design then runs.
    pub fn hertz(self) -> u32 {
        match self {
            ClockSource::Board => PLL_HZ,
            ClockSource::FrontEnd => NOMINAL_CLOCK_HZ,
        }
    }
}

/// What to put a core on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoardOptions {
    /// The board.
    pub board: Board,
    /// Its clock.
    pub clock: ClockSource,
    /// The chip's number, for the host link to report and for the saved state to carry.
    pub chip: u8,
}

impl Core {
    /// The whole design for a board, as one Verilog file for synthesis.
    ///
    /// All of it but the PLL and the pads is in the module `NAME_emulator`, which a simulator can take as its top.
    pub fn board_verilog(self, options: &Options, on: &BoardOptions) -> Result<String, Error> {
        self.check(options)?;
        // The address counter also reaches one past the memory.
        let modules = match self.memory_size() {
            ..256 => self.board_modules::<8>(options, on),
            256..1024 => self.board_modules::<10>(options, on),
            _ => self.board_modules::<12>(options, on),
        }?;
        let (board, hertz) = (on.board.name(), on.clock.hertz());
        let origin = self.library_call("board_verilog", options);
        let origin =
            format!("{origin}// This is the whole design for the board {board}, with a clock of {hertz} Hz.\n");
        Ok(self.header(options, &origin) + &modules)
    }

    fn board_modules<const A: usize>(self, options: &Options, on: &BoardOptions) -> Result<String, Error> {
        let mut memory = options.memory.clone();
        memory.resize(self.memory_size(), 0);
        let origin = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(&memory);
        // The board's own registers add one more carrier period. That stays, as a margin against answering early.
        let front_end_delay = options.front_end_delay;
        let (chip, board, size) = (on.chip, on.board as u8, memory.len());
        let identity = Identity { chip, board, front_end_delay: front_end_delay as u8, origin, size };
        let inner = Options { name: format!("{}_core", options.name), memory, front_end_delay };
        let socket = Socket::new(self, &inner.name, self.modules(&inner, on.clock.hertz())?);
        let emulator = Emulator::<A>::new(socket, &identity, self.has_lighting());
        verilog::generate(top::Top::new(emulator, on), &options.name)
    }
}
