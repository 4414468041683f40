//! Turns a bitstream back into Verilog, and that into a simulation.

use std::fs;

use tagcore_formats::{Error, Output};
use tagcore_rtl::Board;
use tagcore_sim::board::Fpga;

use super::cache::cache;
use super::flow::{Bitstream, about, device};
use super::single_port_ram;
use super::tool::{ICEBOX_VLOG, ICEUNPACK, YOSYS};

const BOARD_HZ: u64 = 12_000_000;
const OSCILLATOR_HZ: u32 = 27_120_000;

/// Yosys's PLL is an empty box. This one passes on the simulation's clock, whose rate comes from the dividers.
const PLL: &str = "module pll_stand_in #(
    parameter FEEDBACK_PATH = 0, DELAY_ADJUSTMENT_MODE_FEEDBACK = 0, DELAY_ADJUSTMENT_MODE_RELATIVE = 0,
    PLLOUT_SELECT = 0, SHIFTREG_DIV_MODE = 0, FDA_FEEDBACK = 0, FDA_RELATIVE = 0, DIVR = 0, DIVF = 0, DIVQ = 0,
    FILTER_RANGE = 0, ENABLE_ICEGATE = 0, TEST_MODE = 0
) (
    input PACKAGEPIN, REFERENCECLK, EXTFEEDBACK, BYPASS, RESETB, LATCHINPUTVALUE, SDI, SCLK, input [7:0] DYNAMICDELAY,
    output PLLOUTCORE, PLLOUTGLOBAL, LOCK, SDO
);
    assign {PLLOUTCORE, PLLOUTGLOBAL} = {2{tagcore_emulator.clk}};
    assign LOCK = tagcore_emulator.locked && RESETB && !BYPASS;
endmodule
";

impl Bitstream {
    /// Compiles these very bytes for simulation, or takes that from the cache.
    pub fn simulate(&self, progress: &mut dyn FnMut(&str)) -> Result<Fpga, Error> {
        let path = self.folder.join("unpacked.v");
        let unpacked = match fs::read_to_string(&path) {
            Ok(unpacked) => unpacked,
            Err(_) => {
                progress("turning the bitstream back into Verilog");
                let unpacked = self.unpack()?;
                Output::create(&path)?.save(&unpacked, true)?;
                progress("compiling that with Verilator");
                unpacked
            }
        };
        let unknown = || Error::refused("icebox_vlog", "its Verilog is not of the form that tagcore knows");
        let has_pll = unpacked.contains("SB_PLL40");
        let clock_hz = if has_pll { pll_hz(&unpacked).ok_or_else(unknown)? } else { OSCILLATOR_HZ };
        let chip = with_plain_ports(&unpacked).ok_or_else(unknown)?;
        let chip = chip.replace("SB_PLL40_PAD", "pll_stand_in").replace("SB_PLL40_CORE", "pll_stand_in");
        let verilog = [cells()?, chip, PLL.into(), circuit_board(self.target.board, has_pll)].concat();
        Ok(Fpga::compile(&verilog, clock_hz, &cache()?)?)
    }

    fn unpack(&self) -> Result<String, Error> {
        let scratch = tempfile::tempdir_in(&self.folder).map_err(about(&self.folder))?;
        // icebox_vlog knows none of `set_io`'s options.
        let pins = self.target.constraints.lines().filter_map(|line| {
            match line.split('#').next()?.split_whitespace().collect::<Vec<_>>()[..] {
                ["set_io", .., name, pin] => Some(format!("set_io {name} {pin}\n")),
                _ => None,
            }
        });
        fs::write(scratch.path().join("pins.pcf"), pins.collect::<String>()).map_err(about(&self.folder))?;
        fs::write(scratch.path().join("design.bin"), &self.bytes).map_err(about(&self.folder))?;
        ICEUNPACK.run(scratch.path(), ["design.bin", "design.asc"])?;
        let tiles = scratch.path().join("design.asc");
        let text = fs::read_to_string(&tiles).map_err(about(&tiles))?;
        fs::write(&tiles, with_pll_fed_by_its_pad(text)).map_err(about(&tiles))?;
        let unpacked =
            ICEBOX_VLOG.run(scratch.path(), ["-p", "pins.pcf", "-d", device(self.target.board).1, "design.asc"])?;
        Ok(single_port_ram::added_to(&unpacked))
    }
}

/// icebox_vlog fails on a UP5K whose PLL takes its reference from the fabric, as the UPduino's does. Clearing PLLTYPE_0, bit 3
/// of row 2 in one tile, makes that the PLL that takes it from a pad. The stand-in reads no reference, so nothing else changes.
fn with_pll_fed_by_its_pad(mut tiles: String) -> String {
    const TILE: &str = ".io_tile 12 31\n";
    const ROW: usize = "000000000000000000\n".len();
    if let Some(bit) = tiles.find(TILE).map(|start| start + TILE.len() + 2 * ROW + 3)
        && tiles.get(bit..=bit) == Some("1")
    {
        tiles.replace_range(bit..=bit, "0");
    }
    tiles
}

/// Yosys's models of the iCE40's cells, of which the RAMs are needed.
fn cells() -> Result<String, Error> {
    let yosys = YOSYS.locate()?;
    let yosys = yosys.canonicalize().map_err(about(&yosys))?;
    let path = yosys.with_file_name("../share/yosys/ice40/cells_sim.v");
    Ok(format!("`define NO_ICE40_DEFAULT_ASSIGNMENTS\n{}", fs::read_to_string(&path).map_err(about(&path))?))
}

/// The rate of a PLL with simple feedback.
fn pll_hz(unpacked: &str) -> Option<u32> {
    let divider = |name: &str| {
        let (_, digits) = unpacked.split_once(name)?.1.split_once(')')?.0.split_once("'b")?;
        u64::from_str_radix(digits, 2).ok()
    };
    unpacked.find(".FEEDBACK_PATH(\"SIMPLE\")")?;
    u32::try_from((BOARD_HZ * (divider(".DIVF(")? + 1) / (divider(".DIVR(")? + 1)) >> divider(".DIVQ(")?).ok()
}

/// icebox_vlog declares each port in the header, and again as a wire or a register. That is legal only with the
/// directions apart from the header.
fn with_plain_ports(unpacked: &str) -> Option<String> {
    let (ports, body) = unpacked.split_once("module chip (")?.1.split_once(");")?;
    let names: Option<Vec<&str>> = ports.split(", ").map(|port| port.split(' ').nth(1)).collect();
    Some(format!("module chip ({});\n{};{body}", names?.join(", "), ports.replace(", ", ";\n")))
}

/// The FPGA among its neighbours, with the ports of the design's own `tagcore_emulator`.
fn circuit_board(board: Board, has_pll: bool) -> String {
    let (unlit, oscillator) = (u8::from(board != Board::Icestick), if has_pll { "1'b0" } else { "clk" });
    format!(
        "module tagcore_emulator (
    input clk, locked, field, pause, carrier, vcc, uart_rx, flash_miso,
    output load, pwm, pwm_en, uart_tx, flash_cs_n, flash_sck, flash_mosi, led_field, led_traffic
);
    wire pwm_pad, field_pad, traffic_pad;
    pulldown (pwm_pad);
    assign {{pwm, led_field, led_traffic}} = {{pwm_pad, field_pad ^ 1'b{unlit}, traffic_pad ^ 1'b{unlit}}};
    chip fpga (
        .clk(1'b0), .oscillator({oscillator}), .field(field), .pause(pause), .carrier(carrier), .vcc(vcc), .load(load),
        .pwm(pwm_pad), .pwm_en(pwm_en), .uart_rx(uart_rx), .uart_tx(uart_tx), .flash_cs_n(flash_cs_n),
        .flash_sck(flash_sck), .flash_mosi(flash_mosi), .flash_miso(flash_miso), .led_field(field_pad),
        .led_traffic(traffic_pad)
    );
endmodule
"
    )
}
