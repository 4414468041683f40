//! The place of any core in the emulator. It holds the very modules that `Core::verilog` writes.

use crate::cores::Core;
use rust_hdl::prelude::*;

const PINS: &str = "clk rst tick field pause load host_select host_write host_address host_data_in host_ack \
    host_data_out host_busy host_heard host_heard_data";
const LIGHTING_PINS: &str = "vcc age pwm pwm_en";

/// The pins of an NLM001x. Another core ignores `vcc` and `age`, and leaves `pwm` and `pwm_en` low.
#[derive(LogicBlock, Default)]
pub struct Socket {
    pub clock: Signal<In, Clock>,
    /// The core's `rst`.
    pub rst: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    /// The core's `field`.
    pub field: Signal<In, Bit>,
    /// The core's `pause`.
    pub pause: Signal<In, Bit>,
    /// The core's `load`.
    pub load: Signal<Out, Bit>,
    /// The core's `vcc`.
    pub vcc: Signal<In, Bit>,
    /// The core's `age`.
    pub age: Signal<In, Bit>,
    /// The core's `pwm`.
    pub pwm: Signal<Out, Bit>,
    /// The core's `pwm_en`.
    pub pwm_en: Signal<Out, Bit>,
    /// The core's `host_select`.
    pub host_select: Signal<In, Bit>,
    /// The core's `host_write`.
    pub host_write: Signal<In, Bit>,
    /// The core's `host_address`.
    pub host_address: Signal<In, Bits<12>>,
    /// The core's `host_data_in`.
    pub host_data_in: Signal<In, Bits<8>>,
    /// The core's `host_ack`.
    pub host_ack: Signal<Out, Bit>,
    /// The core's `host_data_out`.
    pub host_data_out: Signal<Out, Bits<8>>,
    /// The core's `host_busy`.
    pub host_busy: Signal<Out, Bit>,
    /// The core's `host_heard`.
    pub host_heard: Signal<Out, Bits<2>>,
    /// The core's `host_heard_data`.
    pub host_heard_data: Signal<Out, Bits<8>>,
    _instance: String,
    _modules: String,
}

impl Socket {
    /// `modules` is the Verilog of `core`, whose top module is `name`.
    pub fn new(core: Core, name: &str, modules: String) -> Self {
        let (more_pins, tie_offs) = match core.has_lighting() {
            true => (LIGHTING_PINS, ""),
            false => ("", "assign {pwm, pwm_en} = 2'b0;\nwire unused = vcc | age;"),
        };
        let pins = PINS.split_whitespace().chain(more_pins.split_whitespace());
        let connections: Vec<String> = pins.map(|pin| format!("  .{pin}({pin})")).collect();
        let _instance = format!("{name} core (\n{}\n);\n{tie_offs}", connections.join(",\n"));
        Self { _instance, _modules: modules, ..Default::default() }
    }
}

impl Logic for Socket {
    /// The core is here only as Verilog, which is all that is ever simulated.
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        Verilog::Wrapper(Wrapper { code: self._instance.clone(), cores: self._modules.clone() })
    }
}
