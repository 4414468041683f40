//! The Ultralight C's own hardware: the DES engine, behind ports of the microprogram.

use super::des::Des;
use crate::common::accelerator::Accelerator;
use crate::common::parameter::constants;
use crate::microcode::Port;
use rust_hdl::prelude::*;

const READ_RESULT: u64 = 1 << 1;
const PUT_KEY: u64 = 1 << 0;
const PUT_BLOCK: u64 = 1 << 1;
const PUT_START: u64 = 1 << 2;

/// The result's next byte.
pub const DES_RESULT: Port = Port::new("DES_RESULT", READ_RESULT);
/// Takes the key's next byte.
pub const DES_KEY: Port = Port::new("DES_KEY", PUT_KEY);
/// Takes the block's next byte, and moves on to the result's next.
pub const DES_BLOCK: Port = Port::new("DES_BLOCK", PUT_BLOCK);
/// Takes ENCIPHER or DECIPHER, and starts.
pub const DES_START: Port = Port::new("DES_START", PUT_START);
pub const ENCIPHER: u8 = 0;
pub const DECIPHER: u8 = 1;

constants!(Names { READ_RESULT: 8, PUT_KEY: 8, PUT_BLOCK: 8, PUT_START: 8 });

/// Puts the DES engine in the accelerator's place.
#[derive(LogicBlock, Default)]
struct BlockCipher {
    pub clock: Signal<In, Clock>,
    /// A reader's field is present.
    pub in_field: Signal<In, Bit>,
    /// The air interface and the controller run. It is `in_field`.
    pub on_air: Signal<Out, Bit>,
    /// The controller runs without the air interface. It is always low.
    pub stand_alone: Signal<Out, Bit>,
    /// The controller's tick while it stands alone. It is always low.
    pub own_tick: Signal<Out, Bit>,
    /// What enciphers the frames. It is always low.
    pub keystream: Signal<Out, Bit>,
    /// The port that the microprogram reads.
    pub port: Signal<In, Bits<8>>,
    /// The byte of that port, if it is the air interface's.
    pub air_data: Signal<In, Bits<8>>,
    /// The byte of that port.
    pub port_data: Signal<Out, Bits<8>>,
    /// The bits of the port that the microprogram puts `data` to, for one clock.
    pub puts: Signal<In, Bits<8>>,
    /// The microprogram's accumulator.
    pub data: Signal<In, Bits<8>>,
    /// The microprogram's event ACCELERATOR_READY: the engine is not busy.
    pub ready: Signal<Out, Bit>,
    des: Des,
    /// A strobe reaches up to 64 registers, so each gets a clock of its own. The accumulator holds for that long.
    shifting_key: DFF<Bit>,
    shifting_block: DFF<Bit>,
    starting: DFF<Bit>,
    names: Names,
}

pub fn build(_clock_hz: u32) -> Accelerator {
    Accelerator::new(BlockCipher { des: Des::new(), ..Default::default() })
}

impl Logic for BlockCipher {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, des);
        dff_setup!(self, clock, shifting_key, shifting_block, starting);
        self.on_air.next = self.in_field.val();
        self.stand_alone.next = false;
        self.own_tick.next = false;
        self.keystream.next = false;

        self.shifting_key.d.next = (self.puts.val() & PUT_KEY).any();
        self.shifting_block.d.next = (self.puts.val() & PUT_BLOCK).any();
        self.starting.d.next = (self.puts.val() & PUT_START).any();
        self.des.reset.next = !self.in_field.val();
        self.des.shift_key.next = self.shifting_key.q.val();
        self.des.shift_block.next = self.shifting_block.q.val();
        self.des.start.next = self.starting.q.val();
        self.des.data.next = self.data.val();
        self.ready.next = !self.des.busy.val();
        self.port_data.next = self.air_data.val();
        if (self.port.val() & READ_RESULT).any() {
            self.port_data.next = self.des.result.val();
        }
    }
}
