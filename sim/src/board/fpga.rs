//! A board's design, compiled for simulation: as it was generated, or as it comes out of a bitstream.

use std::path::Path;

use crate::design::library;
use crate::error::Error;
use crate::native::{self, FpgaFunctions};

const SHIM: &str = include_str!("../../native/board.cpp");

// The bits of the harness's `inputs`.
pub(super) const LOCKED: u32 = 1 << 0;
pub(super) const FIELD: u32 = 1 << 1;
pub(super) const PAUSE: u32 = 1 << 2;
pub(super) const CARRIER: u32 = 1 << 3;
pub(super) const VCC: u32 = 1 << 4;
pub(super) const UART_RX: u32 = 1 << 5;
pub(super) const FLASH_MISO: u32 = 1 << 6;
// The bits of its `outputs`.
pub(super) const LOAD: u32 = 1 << 0;
pub(super) const PWM: u32 = 1 << 1;
pub(super) const PWM_EN: u32 = 1 << 2;
pub(super) const UART_TX: u32 = 1 << 3;
pub(super) const FLASH_CS_N: u32 = 1 << 4;
pub(super) const FLASH_SCK: u32 = 1 << 5;
pub(super) const FLASH_MOSI: u32 = 1 << 6;
pub(super) const LED_FIELD: u32 = 1 << 7;
pub(super) const LED_TRAFFIC: u32 = 1 << 8;

const HARNESS: &str = "module harness (input clk, input apply, input [31:0] pins, output [8:0] outputs);
    reg [6:0] inputs = 0;
    always @(posedge apply) inputs <= pins[6:0];
    tagcore_emulator fpga (
        .clk(clk), .locked(inputs[0]), .field(inputs[1]), .pause(inputs[2]), .carrier(inputs[3]), .vcc(inputs[4]),
        .uart_rx(inputs[5]), .flash_miso(inputs[6]),
        .load(outputs[0]), .pwm(outputs[1]), .pwm_en(outputs[2]), .uart_tx(outputs[3]), .flash_cs_n(outputs[4]),
        .flash_sck(outputs[5]), .flash_mosi(outputs[6]), .led_field(outputs[7]), .led_traffic(outputs[8])
    );
endmodule
";

/// A design that a [`VirtualBoard`](super::VirtualBoard) can be configured with.
#[derive(Clone, Copy)]
pub struct Fpga {
    pub(super) functions: &'static FpgaFunctions,
    pub(super) clock_hz: u64,
}

impl Fpga {
    /// Compiles and loads the module `tagcore_emulator` of `verilog`, to be run at `clock_hz`.
    ///
    /// `cache` is as for [`Design::compile`](crate::Design::compile).
    pub fn compile(verilog: &str, clock_hz: u32, cache: &Path) -> Result<Self, Error> {
        let path = library("board", cache, |tools| tools.object("board", verilog, HARNESS, SHIM, &[]))?;
        let functions = native::load_fpga(&path, "board").map_err(|error| Error::Build(error.to_string()))?;
        Ok(Fpga { functions, clock_hz: clock_hz.into() })
    }

    /// The same design on a clock that is off its mark.
    #[must_use]
    pub fn clocked_at(self, clock_hz: u32) -> Self {
        Fpga { clock_hz: clock_hz.into(), ..self }
    }
}
