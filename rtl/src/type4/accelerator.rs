//! The ISO 14443-4 card's own hardware: room for two commands, each of which can be longer than the work RAM.
//!
//! One bank collects the bytes of the blocks as they come, before their CRC can be known. The other keeps the last whole
//! command, whose write may still wait for the reader's S(WTX).

use crate::common::Ram;
use crate::common::accelerator::Accelerator;
use crate::common::parameter::constants;
use crate::microcode::Port;
use rust_hdl::prelude::*;

const READ_BYTE: u64 = 1 << 1;
const PUT_LOW: u64 = 1 << 0;
const PUT_HIGH: u64 = 1 << 1;
const PUT_BYTE: u64 = 1 << 2;
const PUT_NEXT: u64 = 1 << 3;

/// The byte at the pointer.
pub const BUFFERED: Port = Port::new("BUFFERED", READ_BYTE);
/// The pointer's low byte, and its high one, which has SECOND_BANK in it.
pub const BUFFER_LOW: Port = Port::new("BUFFER_LOW", PUT_LOW);
pub const BUFFER_HIGH: Port = Port::new("BUFFER_HIGH", PUT_HIGH);
pub const SECOND_BANK: u8 = 0x02;
/// Moves the pointer on, unless it has come to FULL within its bank.
pub const BUFFER_NEXT: Port = Port::new("BUFFER_NEXT", PUT_NEXT);
/// Stores a byte at the pointer, and moves that on likewise.
pub const BUFFER_APPEND: Port = Port::new("BUFFER_APPEND", PUT_BYTE | PUT_NEXT);
/// More than any short APDU has.
pub const FULL: u64 = 0x180;

constants!(Names { READ_BYTE: 8, PUT_LOW: 8, PUT_HIGH: 8, PUT_BYTE: 8, PUT_NEXT: 8, FULL: 10 });

/// Puts the two banks in the accelerator's place.
#[derive(LogicBlock, Default)]
struct CommandBuffer {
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
    /// The microprogram's event ACCELERATOR_READY. It is always low.
    pub ready: Signal<Out, Bit>,
    /// Two banks of 512 bytes.
    banks: Ram<8, 10>,
    pointer: DFF<Bits<10>>,
    names: Names,
}

pub fn build(_clock_hz: u32) -> Accelerator {
    Accelerator::new(CommandBuffer { banks: Ram::blank(), ..Default::default() })
}

impl Logic for CommandBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, banks);
        dff_setup!(self, clock, pointer);
        self.on_air.next = self.in_field.val();
        self.stand_alone.next = false;
        self.own_tick.next = false;
        self.keystream.next = false;
        self.ready.next = false;

        if (self.puts.val() & PUT_LOW).any() {
            self.pointer.d.next = self.pointer.q.val() & 0x300 | bit_cast::<10, 8>(self.data.val());
        } else if (self.puts.val() & PUT_HIGH).any() {
            self.pointer.d.next = self.pointer.q.val() & 0xFF | bit_cast::<10, 8>(self.data.val()) << 8;
        } else if (self.puts.val() & PUT_NEXT).any() && self.pointer.q.val() & FULL != FULL {
            self.pointer.d.next = self.pointer.q.val() + 1;
        }

        self.banks.write.next = (self.puts.val() & PUT_BYTE).any();
        self.banks.write_address.next = self.pointer.q.val();
        self.banks.write_data.next = self.data.val();
        self.banks.read.next = self.in_field.val();
        self.banks.read_address.next = self.pointer.q.val();
        self.port_data.next = self.air_data.val();
        if (self.port.val() & READ_BYTE).any() {
            self.port_data.next = self.banks.read_data.val();
        }
    }
}
