//! A core on an iCE40 board: its clock, carrier recovery, the host link, and storage in the board's flash.

mod bridge;
mod carrier;
mod crc32;
mod echo;
mod emulator;
mod firmware;
mod lamp;
mod options;
mod pwm_meter;
mod self_test;
mod socket;
mod spi;
mod supervisor;
mod top;
mod uart;
mod vendor;

use crate::cores::Core;
use crate::error::Error;
use crate::options::Options;
use crate::verilog;
use emulator::Emulator;
use firmware::identity::Identity;
pub use options::{Board, BoardOptions, ClockSource};
use socket::Socket;

impl Core {
    /// The whole design for a board, as one Verilog file for synthesis.
    ///
    /// All of it but the PLL and the pads is in the module `NAME_emulator`, which a simulator can take as its top.
    pub fn board_verilog(self, options: &Options, on: &BoardOptions) -> Result<String, Error> {
        self.check(options)?;
        // The address counter also reaches one past the memory.
        let modules = match self.memory_size() {
            ..256 => self.board_modules::<8>(options, on),
            256..512 => self.board_modules::<9>(options, on),
            512..1024 => self.board_modules::<10>(options, on),
            1024..2048 => self.board_modules::<11>(options, on),
            2048..4096 => self.board_modules::<12>(options, on),
            _ => self.board_modules::<13>(options, on),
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
        let draws_numbers = self.record().draws_numbers;
        let identity = Identity { chip, board, front_end_delay: front_end_delay as u8, origin, size, draws_numbers };
        let inner = Options { name: format!("{}_core", options.name), memory, front_end_delay };
        let socket = Socket::new(self, &inner.name, self.modules(&inner, on.clock.hertz())?);
        let emulator = Emulator::<A>::new(socket, &identity, self.has_lighting());
        verilog::generate(top::Top::new(emulator, on), &options.name)
    }
}
