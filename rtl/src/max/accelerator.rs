//! The MAX66140's own hardware: the SHA-1 engine, behind ports of the microprogram.

use super::sha1::Sha1;
use crate::common::accelerator::Accelerator;
use crate::common::parameter::constants;
use crate::microcode::Port;
use rust_hdl::prelude::*;

const READ_RESULT: u64 = 1 << 1;
const PUT_RESTART: u64 = 1 << 0;
const PUT_NEXT: u64 = 1 << 1;

/// The MAC's next byte.
pub const SHA_RESULT: Port = Port::new("SHA_RESULT", READ_RESULT);
/// Begins a new message.
pub const SHA_RESTART: Port = Port::new("SHA_RESTART", PUT_RESTART);
/// Takes in the message's next byte, or after its last moves on to the MAC's next.
pub const SHA_NEXT: Port = Port::new("SHA_NEXT", PUT_NEXT);

constants!(Names { READ_RESULT: 8, PUT_RESTART: 8, PUT_NEXT: 8 });

/// Puts the SHA-1 engine in the accelerator's place.
#[derive(LogicBlock, Default)]
struct Hashing {
    pub clock: Signal<In, Clock>,
    /// A reader's field is present. The engine is held in reset while it is not.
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
    sha1: Sha1,
    /// A restart reaches some 180 registers, so it gets a clock of its own.
    restarting: DFF<Bit>,
    names: Names,
}

/// The engine counts clocks, whatever their frequency.
pub fn build(_clock_hz: u32) -> Accelerator {
    Accelerator::new(Hashing { sha1: Sha1::new(), ..Default::default() })
}

impl Logic for Hashing {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sha1);
        dff_setup!(self, clock, restarting);
        self.on_air.next = self.in_field.val();
        self.stand_alone.next = false;
        self.own_tick.next = false;
        self.keystream.next = false;

        self.restarting.d.next = (self.puts.val() & PUT_RESTART).any() || !self.in_field.val();
        self.sha1.restart.next = self.restarting.q.val();
        self.sha1.next_byte.next = (self.puts.val() & PUT_NEXT).any();
        self.sha1.data.next = self.data.val();
        self.ready.next = !self.sha1.busy.val();
        self.port_data.next = self.air_data.val();
        if (self.port.val() & READ_RESULT).any() {
            self.port_data.next = self.sha1.result.val();
        }
    }
}
