//! MIFARE Classic's own hardware: Crypto1 in the path of the frames, and the shift register behind its nonces.

use super::crypto1::Crypto1;
use crate::common::accelerator::Accelerator;
use crate::common::parameter::constants;
use crate::microcode::wiring::{TAP_MISCODED_BIT, TAP_PLAIN_BIT, TAP_STEP_BIT};
use crate::microcode::{ACCELERATOR_READY, Port};
use rust_hdl::prelude::*;

const READ_SUCCESSOR: u64 = 1 << 1;
const PUT_KEY: u64 = 1 << 0;
const PUT_UID: u64 = 1 << 1;
const PUT_ENCIPHER: u64 = 1 << 2;
const PUT_NONCE: u64 = 1 << 3;

/// Takes the key's next byte.
pub const CIPHER_KEY: Port = Port::new("CIPHER_KEY", PUT_KEY);
/// Takes the byte of the UID that goes with the nonce's next.
pub const CIPHER_UID: Port = Port::new("CIPHER_UID", PUT_UID);
/// From now on frames are enciphered if this is 1, and plain if it is 0. It also clears MISCODED.
pub const ENCIPHER: Port = Port::new("ENCIPHER", PUT_ENCIPHER);
/// Takes a nonce's next byte.
pub const NONCE_IN: Port = Port::new("NONCE_IN", PUT_NONCE);
/// The byte that follows the last two of those: the nonce's last, eight steps on.
pub const SUCCESSOR: Port = Port::new("SUCCESSOR", READ_SUCCESSOR);
/// An event: the request had a coding error.
pub const MISCODED: u64 = ACCELERATOR_READY;

constants!(Ports { READ_SUCCESSOR: 8, PUT_KEY: 8, PUT_UID: 8, PUT_ENCIPHER: 8, PUT_NONCE: 8 });
constants!(Tap { TAP_STEP_BIT: 2, TAP_PLAIN_BIT: 2, TAP_MISCODED_BIT: 2 });

/// Puts Crypto1 in the accelerator's place.
#[derive(LogicBlock, Default)]
struct Enciphering {
    pub clock: Signal<In, Clock>,
    /// A reader's field is present.
    pub in_field: Signal<In, Bit>,
    /// The air interface and the controller run. It is `in_field`.
    pub on_air: Signal<Out, Bit>,
    /// The controller runs without the air interface. It is always low.
    pub stand_alone: Signal<Out, Bit>,
    /// The controller's tick while it stands alone. It is always low.
    pub own_tick: Signal<Out, Bit>,
    pub tap: Signal<In, Bits<3>>,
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
    /// The microprogram's event MISCODED.
    pub ready: Signal<Out, Bit>,
    cipher: Crypto1,
    enciphering: DFF<Bit>,
    key_bit: DFF<Bit>,
    /// The tap, a clock later. Its step comes late in its own clock, and reaches 63 registers.
    tapped: DFF<Bits<3>>,
    /// So does this strobe. The accumulator holds for that long.
    loading_key: DFF<Bit>,
    miscoded: DFF<Bit>,
    /// The last 16 bits of a nonce, the earliest in bit 0.
    nonce: DFF<Bits<16>>,
    port_names: Ports,
    tap_names: Tap,
}

pub fn build(_clock_hz: u32) -> Accelerator {
    Accelerator::new(Enciphering { cipher: Crypto1::new(), ..Default::default() })
}

impl Logic for Enciphering {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, cipher);
        dff_setup!(self, clock, enciphering, key_bit, tapped, loading_key, miscoded, nonce);
        self.on_air.next = self.in_field.val();
        self.stand_alone.next = false;
        self.own_tick.next = false;

        self.loading_key.d.next = (self.puts.val() & PUT_KEY).any();
        self.cipher.load_key.next = self.loading_key.q.val();
        self.cipher.load_uid.next = (self.puts.val() & PUT_UID).any();
        self.cipher.data.next = self.data.val();
        self.tapped.d.next = self.tap.val();
        self.cipher.step.next = (self.tapped.q.val() >> TAP_STEP_BIT & 1).any();
        self.cipher.plain.next = (self.tapped.q.val() >> TAP_PLAIN_BIT & 1).any();
        self.key_bit.d.next = self.enciphering.q.val() && self.cipher.key_bit.val();
        self.keystream.next = self.key_bit.q.val();

        if (self.puts.val() & PUT_ENCIPHER).any() {
            self.enciphering.d.next = self.data.val().get_bit(0);
            self.miscoded.d.next = false;
        } else if (self.tapped.q.val() >> TAP_MISCODED_BIT & 1).any() {
            self.miscoded.d.next = true;
        }
        self.ready.next = self.miscoded.q.val();

        if (self.puts.val() & PUT_NONCE).any() {
            self.nonce.d.next = self.nonce.q.val() >> 8 | bit_cast::<16, 8>(self.data.val()) << 8;
        }
        // x^16 + x^14 + x^13 + x^11 + 1: each new bit is the sum of those 16, 14, 13 and 11 places before it.
        self.port_data.next = self.air_data.val();
        if (self.port.val() & READ_SUCCESSOR).any() {
            self.port_data.next = self.nonce.q.val().get_bits::<8>(0)
                ^ self.nonce.q.val().get_bits::<8>(2)
                ^ self.nonce.q.val().get_bits::<8>(3)
                ^ self.nonce.q.val().get_bits::<8>(5);
        }
    }
}
