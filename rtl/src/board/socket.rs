//! The place of any core in the emulator. It holds the very modules that `Core::verilog` writes.

use crate::cores::Core;
use rust_hdl::prelude::*;

const PINS: &str = "clk rst tick field pause load host_select host_write host_data_in host_ack \
    host_data_out host_busy host_heard host_heard_data";
const LIGHTING_PINS: &str = "vcc age pwm pwm_en";
const RANDOM_PINS: &str = "nonce_push nonce_data nonce_full entropy";

/// The widest `host_address` of any core.
pub const ADDRESS_BITS: usize = 13;

/// The pins of all cores. One that lacks an input ignores it, and one that lacks an output leaves it low.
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
    /// The core's `nonce_push`.
    pub nonce_push: Signal<In, Bit>,
    /// The core's `nonce_data`.
    pub nonce_data: Signal<In, Bits<8>>,
    /// The core's `nonce_full`.
    pub nonce_full: Signal<Out, Bit>,
    /// The core's `entropy`.
    pub entropy: Signal<In, Bit>,
    /// The core's `host_select`.
    pub host_select: Signal<In, Bit>,
    /// The core's `host_write`.
    pub host_write: Signal<In, Bit>,
    /// The core's `host_address`.
    pub host_address: Signal<In, Bits<ADDRESS_BITS>>,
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
        let record = core.record();
        let (mut pins, mut tie_offs) = (vec![PINS], String::new());
        match record.has_lighting {
            true => pins.push(LIGHTING_PINS),
            false => tie_offs += "assign {pwm, pwm_en} = 2'b0;\nwire unused_lighting = vcc | age;\n",
        }
        match record.draws_numbers {
            true => pins.push(RANDOM_PINS),
            false => {
                tie_offs += "assign nonce_full = 1'b0;\nwire unused_random = |{nonce_push, nonce_data, entropy};\n"
            }
        }
        let address_bits = record.eeprom.host_address_bits();
        if address_bits < ADDRESS_BITS {
            tie_offs += &format!("wire unused_address = |host_address[{}:{address_bits}];\n", ADDRESS_BITS - 1);
        }
        let connections: String =
            pins.iter().flat_map(|pins| pins.split_whitespace()).map(|pin| format!("  .{pin}({pin}),\n")).collect();
        let address = format!("  .host_address(host_address[{}:0])", address_bits - 1);
        let _instance = format!("{name} core (\n{connections}{address}\n);\n{}", tie_offs.trim_end());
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
