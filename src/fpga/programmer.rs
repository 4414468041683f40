//! The programs that write a bitstream to a board's flash.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;

use tagcore_formats::Error;
use tagcore_rtl::Board;

use super::tool::{ICEPROG, OPENFPGALOADER, Tool};

/// A bitstream has this within its first bytes, after an optional comment.
const PREAMBLE: [u8; 4] = [0x7E, 0xAA, 0x99, 0x7E];
/// The command that gives the width of the configuration memory, less one: 332 bits in an HX1K, and 692 in a UP5K.
const HX1K_WIDTH: [u8; 3] = [0x62, 0x01, 0x4B];
const UP5K_WIDTH: [u8; 3] = [0x62, 0x02, 0xB3];

/// A program that reaches the flash through the board's FTDI chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Programmer {
    /// IceStorm's.
    Iceprog,
    /// openFPGALoader.
    OpenFpgaLoader,
}

impl Programmer {
    /// The saved state begins here, so no bitstream may be longer.
    pub const LONGEST_BITSTREAM: u64 = 1 << 20;

    /// `wanted` if that is installed. With none wanted, iceprog, or else openFPGALoader.
    pub fn find(wanted: Option<Self>) -> Result<Self, Error> {
        let installed = |programmer: Self| programmer.tool().locate().map(|_| programmer);
        wanted.map_or_else(
            || installed(Self::Iceprog).or_else(|missing| installed(Self::OpenFpgaLoader).or(Err(missing))),
            installed,
        )
    }

    /// Refuses bytes that are no bitstream for the FPGA on `board`. The error is the cause, in words.
    pub fn check(board: Board, bytes: &[u8]) -> Result<(), String> {
        let start = bytes.windows(4).take(4096).position(|word| word == PREAMBLE);
        let start = start.filter(|_| bytes.len() as u64 <= Self::LONGEST_BITSTREAM);
        let commands = &bytes[start.ok_or("this is no iCE40 bitstream; `tagcore build` makes one")?..];
        let width = if board == Board::Icestick { HX1K_WIDTH } else { UP5K_WIDTH };
        if commands.windows(3).take(32).any(|command| command == width) {
            return Ok(());
        }
        let name = board.name();
        Err(format!("this bitstream is for another FPGA than the {name}'s; build it with --board {name}"))
    }

    /// Reads a file that must be a bitstream for the FPGA on `board`.
    #[doc(hidden)]
    pub fn read_bitstream(path: &Path, board: Board) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::new();
        let read = File::open(path).and_then(|file| file.take(Self::LONGEST_BITSTREAM + 1).read_to_end(&mut bytes));
        read.map_err(|cause| Error::refused(path.display(), cause))?;
        Self::check(board, &bytes).map_err(|cause| Error::refused(path.display(), cause))?;
        Ok(bytes)
    }

    /// Writes and verifies `bitstream`, on the board whose FTDI chip has the USB serial number `serial`, or else on the
    /// first. Only the blocks that it covers are erased. The program's own output goes to standard error.
    pub fn write(self, board: Board, serial: Option<&str>, bitstream: &[u8]) -> Result<(), Error> {
        // openFPGALoader tells a file's format by its suffix.
        let file = tempfile::Builder::new()
            .suffix(".bin")
            .tempfile()
            .and_then(|mut file| file.write_all(bitstream).map(|()| file));
        let file = file.map_err(|cause| Error::refused("cannot write a temporary file", cause))?;
        let tool = self.tool();
        let mut command = Command::new(tool.program);
        command.args(self.arguments(board, serial)).arg(file.path()).stdout(std::io::stderr());
        let status = command.status().map_err(|cause| tool.cannot_run(&cause))?;
        if !status.success() {
            let advice = format!(
                "check that the {} is plugged in, and that you may use its USB device (vendor 0403); on Linux that \
                 takes a udev rule or the group plugdev",
                board.name()
            );
            return Err(Error::refused(format!("{} failed ({status})", tool.program), advice));
        }
        Ok(())
    }

    fn tool(self) -> Tool {
        if self == Self::Iceprog { ICEPROG } else { OPENFPGALOADER }
    }

    fn arguments(self, board: Board, serial: Option<&str>) -> Vec<String> {
        // The UPduino has an FT232H, and the others an FT2232H.
        let (product, cable) = if board == Board::Upduino { ("0x6014", "ft232") } else { ("0x6010", "ft2232") };
        match (self, serial) {
            (Self::Iceprog, None) => vec!["-d".into(), format!("i:0x0403:{product}")],
            (Self::Iceprog, Some(serial)) => vec!["-d".into(), format!("s:0x0403:{product}:{serial}")],
            (Self::OpenFpgaLoader, _) => {
                let fixed =
                    ["--board", "ice40_generic", "--cable", cable, "--write-flash", "--verify"].map(String::from);
                fixed.into_iter().chain(serial.map(|serial| format!("--ftdi-serial={serial}"))).collect()
            }
        }
    }
}
