//! The boards, and the choices that go with one.

use crate::cores::NOMINAL_CLOCK_HZ;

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
