//! The iCE40's PLL and three-state pad. These are the only blocks whose Verilog is written by hand.

use super::options::{Board, BoardOptions, ClockSource};
use rust_hdl::prelude::*;

/// 12 MHz x (DIVF + 1) / (DIVR + 1) = 864 MHz in the oscillator, and / 2^DIVQ = 27 MHz.
const SETTINGS: &str = ".FEEDBACK_PATH(\"SIMPLE\"), .DIVR(4'd0), .DIVF(7'd71), .DIVQ(3'd5), .FILTER_RANGE(3'd1)";

/// Makes the design's clock. With an oscillator on the front end it is only a wire.
#[derive(LogicBlock, Default)]
pub struct Pll {
    /// The board's 12 MHz.
    pub clock: Signal<In, Clock>,
    /// The front end's 27.12 MHz, if it has an oscillator.
    pub oscillator: Signal<In, Clock>,
    /// The design's clock.
    pub generated: Signal<Out, Clock>,
    /// `generated` is steady.
    pub locked: Signal<Out, Bit>,
    _code: String,
}

impl Pll {
    pub fn new(on: &BoardOptions) -> Self {
        let pll = |primitive, input| {
            format!(
                "{primitive} #({SETTINGS})\n  pll (.{input}(clk), .PLLOUTGLOBAL(generated), .LOCK(locked), \
                 .RESETB(1'b1), .BYPASS(1'b0));"
            )
        };
        let _code = match (on.clock, on.board) {
            (ClockSource::FrontEnd, _) => "assign generated = oscillator;\nassign locked = 1'b1;".into(),
            // The iCEBreaker's 12 MHz is on the PLL's own pad.
            (ClockSource::Board, Board::Icebreaker) => pll("SB_PLL40_PAD", "PACKAGEPIN"),
            (ClockSource::Board, _) => pll("SB_PLL40_CORE", "REFERENCECLK"),
        };
        Self { _code, ..Default::default() }
    }
}

impl Logic for Pll {
    fn update(&mut self) {
        self.generated.next = self.clock.val();
        self.locked.next = true;
    }

    fn hdl(&self) -> Verilog {
        Verilog::Wrapper(Wrapper { code: self._code.clone(), cores: String::new() })
    }
}

/// An output that floats unless it is enabled.
#[derive(LogicBlock, Default)]
pub struct ThreeState {
    /// The level to drive.
    pub level: Signal<In, Bit>,
    /// Drives the pad.
    pub enable: Signal<In, Bit>,
    /// `level` while `enable` is high, and otherwise high impedance.
    pub pad: Signal<Out, Bit>,
}

impl Logic for ThreeState {
    fn update(&mut self) {
        self.pad.next = self.level.val() && self.enable.val();
    }

    fn hdl(&self) -> Verilog {
        let code = "SB_IO #(.PIN_TYPE(6'b101001)) io (.PACKAGE_PIN(pad), .OUTPUT_ENABLE(enable), .D_OUT_0(level));";
        Verilog::Wrapper(Wrapper { code: code.into(), cores: String::new() })
    }
}
