//! The Verilog module around a core that `native/shim.cpp` drives. The build script shares this file.
//!
//! Verilator evaluates all logic that hangs on a top-level input at every step. The harness therefore passes the inputs
//! through a register, `held`, that is loaded between clock edges, and only when they change.

use tagcore_rtl::{Core, Probe};

/// The places of the inputs in the harness's word `pins`. `native/shim.cpp` has those that it drives itself.
pub mod bit {
    pub const RST: u32 = 0;
    pub const FIELD: u32 = 1;
    pub const PAUSE: u32 = 2;
    pub const VCC: u32 = 3;
    pub const AGE: u32 = 4;
    /// Queues the host's data as a byte of a random number.
    pub const NONCE_PUSH: u32 = 6;
    pub const TICK: u32 = 7;
    pub const HOST_SELECT: u32 = 8;
    pub const HOST_WRITE: u32 = 9;
    /// Has the probes copied to the output.
    pub const TRACE: u32 = 10;
    /// The lowest of up to 13 bits.
    pub const HOST_ADDRESS: u32 = 11;
    /// The lowest of the top 8 bits.
    pub const HOST_DATA: u32 = 24;
}

/// Each probe gets a word of the output `probes`.
const WORD: usize = 32;
/// Only beyond 64 bits is a port an array of words, which is what the shim expects.
const FEWEST_WORDS: usize = 3;

/// What the module `tagcore` has beyond the pins of the air interface.
#[derive(Default)]
pub struct Harness {
    /// The bits of the host port's address, if it has that port.
    pub host_port: Option<usize>,
    pub lighting: bool,
    pub draws_numbers: bool,
    pub probes: Vec<Probe>,
    /// More Verilog for the harness.
    pub more_items: String,
    /// More connections of the core, each followed by a comma.
    pub more_ports: String,
}

impl Harness {
    /// For one of our cores, with all that it has.
    pub fn of(core: Core) -> Self {
        Harness {
            host_port: Some(core.record().eeprom.host_address_bits()),
            lighting: core.has_lighting(),
            draws_numbers: core.record().draws_numbers,
            probes: core.probes(),
            ..Harness::default()
        }
    }

    pub fn verilog(&self) -> Result<String, String> {
        use bit::*;
        let Harness { more_items, more_ports, .. } = self;
        let (mut ties, mut ports) = (String::new(), String::new());
        if self.lighting {
            ports += &format!(",\n        .vcc(held[{VCC}]), .age(held[{AGE}]), .pwm(lamp[0]), .pwm_en(lamp[1])");
        } else {
            ties += "    assign lamp = 0;\n";
        }
        if self.draws_numbers {
            ports += &format!(
                ",\n        .nonce_push(held[{NONCE_PUSH}]), .nonce_data(held[31:{HOST_DATA}]), .nonce_full(nonce_full), .entropy(1'b0)"
            );
        } else {
            ties += "    assign nonce_full = 1;\n";
        }
        if let Some(address_bits) = self.host_port {
            ports += &format!(
                ",
        .host_select(held[{HOST_SELECT}]), .host_write(held[{HOST_WRITE}]), \
.host_address(held[{HOST_ADDRESS} +: {address_bits}]), .host_data_in(held[31:{HOST_DATA}]),
        .host_ack(host_ack), .host_data_out(host_data_out)"
            );
        } else {
            ties += "    assign host_ack = 0;\n    assign host_data_out = 0;\n";
        }
        let samples = self.samples()?;
        let top_bit = WORD * self.probes.len().max(FEWEST_WORDS) - 1;
        Ok(format!(
            "module harness (
    input clk, input apply, input [31:0] pins,
    output load, output [1:0] lamp, output host_ack, output [7:0] host_data_out, output nonce_full,
    output reg [{top_bit}:0] probes
);
    reg [31:0] held = 0;
    always @(posedge apply) begin
        held <= pins;
        if (pins[{TRACE}]) begin
{samples}        end
    end
{ties}{more_items}    tagcore core ({more_ports}
        .clk(clk), .rst(held[{RST}]), .field(held[{FIELD}]), .pause(held[{PAUSE}]), .tick(held[{TICK}]), .load(load){ports}
    );
endmodule
"
        ))
    }

    /// The statements that copy the probes to the output.
    fn samples(&self) -> Result<String, String> {
        let mut samples = String::new();
        for (index, Probe { path, width, .. }) in self.probes.iter().enumerate() {
            if !(1..=WORD).contains(width) {
                return Err(format!("the probe {path} has {width} bits, and a probe may have 1 to {WORD}"));
            }
            samples += &format!("            probes[{} +: {width}] <= core.{path};\n", WORD * index);
        }
        Ok(samples)
    }
}
