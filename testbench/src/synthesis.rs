//! Places and routes a core for an iCE40 UP5K.

use std::fs;
use std::process::Command;

use tagcore_model::{Chip, Memory};
use tagcore_rtl::Options;
use tagcore_sim::{core_of, plain_bytes};

use crate::{OrFail, run_tool};

/// The core as a design without a host would use it.
fn top(chip: Chip) -> String {
    let record = core_of(chip).record();
    let (mut ports, mut connections) = (String::new(), String::new());
    if record.has_lighting {
        ports += ", input vcc, input age, output pwm, output pwm_en";
        connections += ".vcc(vcc), .age(age), .pwm(pwm), .pwm_en(pwm_en),";
    }
    if record.draws_numbers {
        ports += ", input entropy";
        connections += ".entropy(entropy), .nonce_push(1'b0), .nonce_data(8'd0),";
    }
    let address_bits = record.eeprom.host_address_bits();
    format!(
        "module top (input clk, input rst, input tick, input field, input pause, output load{ports});
    tagcore core (
        .clk(clk), .rst(rst), .tick(tick), .field(field), .pause(pause), .load(load), {connections}
        .host_select(1'b0), .host_write(1'b0), .host_address({address_bits}'d0), .host_data_in(8'd0)
    );
endmodule
"
    )
}

/// What a core takes after place and route.
#[derive(Debug)]
pub struct Area {
    pub logic_cells: u64,
    pub block_rams: u64,
    pub fmax_mhz: f64,
}

/// The Verilog that `tagcore rtl` writes for `chip` as it ships.
pub fn verilog(chip: Chip) -> String {
    core_of(chip).verilog(&Options { memory: plain_bytes(&Memory::factory(chip)), ..Options::default() }).or_fail()
}

/// Runs Yosys and nextpnr on the core of `chip`, with its host port tied low.
pub fn measure(chip: Chip) -> Area {
    let folder = tempfile::tempdir().or_fail();
    fs::write(folder.path().join("top.v"), verilog(chip) + &top(chip)).or_fail();
    let synthesise = ["-q", "-p", "read_verilog top.v; synth_ice40 -top top -json top.json"];
    run_tool(Command::new("yosys").args(synthesise).current_dir(&folder), "yosys");
    let route =
        "--quiet --up5k --package sg48 --json top.json --freq 40 --timing-allow-fail --seed 1 --report report.json";
    run_tool(Command::new("nextpnr-ice40").args(route.split(' ')).current_dir(&folder), "nextpnr-ice40");

    let report = fs::read(folder.path().join("report.json")).or_fail();
    let report: serde_json::Value = serde_json::from_slice(&report).or_fail();
    let used = |cell: &str| report["utilization"][cell]["used"].as_u64().expect("nextpnr reports its use of cells");
    let clocks = report["fmax"].as_object().into_iter().flat_map(|clocks| clocks.values());
    let fmax_mhz = clocks.filter_map(|clock| clock["achieved"].as_f64()).reduce(f64::min);
    Area {
        logic_cells: used("ICESTORM_LC"),
        block_rams: used("ICESTORM_RAM"),
        fmax_mhz: fmax_mhz.expect("nextpnr reports the clock's speed"),
    }
}
