//! A bit-serial SHA-1 engine for one 64-byte block (FIPS 180-4), without the final addition of the initial values.
//!
//! A round takes 32 clocks, low bit first. A to E form one long shift register: the sum enters A as A's old bits move
//! on to B, and so on. The message schedule is in block RAM, with bit j of the last sixteen words in word j.
//!
//! The first sixteen rounds run as the message arrives, eight clocks a byte. The other 64 run by themselves. Shifting
//! on from there brings out E, D, C, B and A, low byte first, which is the order of the MAX66140's MAC.

use crate::common::Ram;
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// The last byte of a message, and the 64 rounds that follow it.
pub const CLOCKS_AFTER_MESSAGE: u32 = 8 + 64 * 32;

const INITIAL: [u32; 5] = [0x6745_2301, 0xEFCD_AB89, 0x98BA_DCFE, 0x1032_5476, 0xC3D2_E1F0];
const K: [u32; 4] = [0x5A82_7999, 0x6ED9_EBA1, 0x8F1B_BCDC, 0xCA62_C1D6];

#[derive(LogicBlock, Default)]
pub struct Sha1 {
    pub clock: Signal<In, Clock>,
    /// High for one clock: begins a new block.
    pub restart: Signal<In, Bit>,
    /// High for one clock, while not `busy`. The first 64 take in `data`, each word's low byte first. Later ones move
    /// the next byte to `result`.
    pub next_byte: Signal<In, Bit>,
    /// The message's byte, with `next_byte`.
    pub data: Signal<In, Bits<8>>,
    /// High for 8 clocks after `next_byte`, and for 2,048 more after the 64th.
    pub busy: Signal<Out, Bit>,
    /// The digest's byte that the last `next_byte` brought out.
    pub result: Signal<Out, Bits<8>>,

    a: DFF<Bits<32>>,
    b: DFF<Bits<32>>,
    c: DFF<Bits<32>>,
    d: DFF<Bits<32>>,
    e: DFF<Bits<32>>,
    schedule: Ram<16, 5>,
    message: DFF<Bits<8>>,
    /// The bit of the word, the round within its twenty, and which twenty. The fifth twenty is the read-out.
    position: DFF<Bits<5>>,
    round: DFF<Bits<5>>,
    stage: DFF<Bits<3>>,
    in_byte: DFF<Bit>,
    /// Rounds 16 to 79.
    expanding: DFF<Bit>,
    /// Five bits and a carry of up to 4 add up to at most 9, which again leaves at most 4.
    carry: DFF<Bits<3>>,
    /// The schedule's XOR at the previous position: that delay is its rotation by one.
    mixed: DFF<Bit>,
    /// B's two lowest bits, kept until they enter C as its two highest.
    wrapped: DFF<Bits<2>>,
    /// The round constant's bit at `position`, looked up a clock ahead.
    k: DFF<Bit>,
    initial_a: Parameter<32>,
    initial_b: Parameter<32>,
    initial_c: Parameter<32>,
    initial_d: Parameter<32>,
    initial_e: Parameter<32>,
    /// The round constants rotated right by one, so that `position` picks the bit after its own.
    k0: Parameter<32>,
    k1: Parameter<32>,
    k2: Parameter<32>,
    k3: Parameter<32>,

    last_bit: Signal<Local, Bit>,
    last_round: Signal<Local, Bit>,
    rotated_a: Signal<Local, Bit>,
    rotated_b: Signal<Local, Bit>,
    f: Signal<Local, Bit>,
    w: Signal<Local, Bit>,
    history: Signal<Local, Bits<16>>,
    sum: Signal<Local, Bits<4>>,
}

impl Sha1 {
    pub fn new() -> Self {
        let [initial_a, initial_b, initial_c, initial_d, initial_e] = INITIAL.map(Parameter::new);
        let [k0, k1, k2, k3] = K.map(|k| Parameter::new(k.rotate_right(1)));
        let schedule = Ram::new::<u8>(&[]);
        Self { initial_a, initial_b, initial_c, initial_d, initial_e, k0, k1, k2, k3, schedule, ..Default::default() }
    }
}

impl Logic for Sha1 {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(
            self, clock, a, b, c, d, e, message, position, round, stage, in_byte, expanding, carry, mixed, wrapped, k
        );
        clock!(self, clock, schedule);
        self.busy.next = self.in_byte.q.val() || self.expanding.q.val();
        self.result.next = self.e.q.val().get_bits::<8>(0);
        self.last_bit.next = self.position.q.val().all();
        self.last_round.next = self.round.q.val() & 19 == 19;

        // Rotating A left by 5 needs the bit five places down. That is still in A for five clocks, and then in B.
        self.rotated_a.next = self.b.q.val().get_bit(27);
        if self.position.q.val().get_bits::<2>(3) == 0 && self.position.q.val().get_bits::<3>(0) < 5 {
            self.rotated_a.next = self.a.q.val().get_bit(27);
        }
        // Rotating B left by 30 needs the bit two places up.
        if self.stage.q.val().get_bit(2) {
            self.rotated_b.next = self.b.q.val().get_bit(0);
        } else if self.position.q.val().get_bits::<4>(1).all() {
            self.rotated_b.next = self.wrapped.q.val().get_bit(self.position.q.val().get_bits::<1>(0).index());
        } else {
            self.rotated_b.next = self.b.q.val().get_bit(2);
        }
        // Ch, Parity, Maj, Parity. Where C and D agree, both Ch and Maj are that bit.
        if self.stage.q.val().get_bit(0) {
            self.f.next = self.b.q.val().get_bit(0) ^ self.c.q.val().get_bit(0) ^ self.d.q.val().get_bit(0);
        } else if self.c.q.val().get_bit(0) == self.d.q.val().get_bit(0) {
            self.f.next = self.c.q.val().get_bit(0);
        } else if self.stage.q.val().get_bit(1) {
            self.f.next = self.b.q.val().get_bit(0);
        } else {
            self.f.next = self.b.q.val().get_bit(0) == self.c.q.val().get_bit(0);
        }
        self.w.next = self.message.q.val().get_bit(0);
        if self.expanding.q.val() {
            self.w.next = self.mixed.q.val();
        }
        self.sum.next = bit_cast::<4, 3>(self.carry.q.val())
            + bit_cast::<4, 1>(self.e.q.val().get_bit(0).into())
            + bit_cast::<4, 1>(self.k.q.val().into())
            + bit_cast::<4, 1>(self.w.val().into())
            + bit_cast::<4, 1>(self.f.val().into())
            + bit_cast::<4, 1>(self.rotated_a.val().into());

        // Bit i of `history` is from W[t - 1 - i].
        self.history.next = self.schedule.read_data.val();
        self.schedule.read.next = self.busy.val() || self.next_byte.val();
        self.schedule.write.next = self.busy.val();
        self.schedule.write_address.next = self.position.q.val();
        self.schedule.write_data.next = self.history.val() << 1 | bit_cast::<16, 1>(self.w.val().into());
        self.schedule.read_address.next = self.position.q.val() + bit_cast::<5, 1>(self.busy.val().into());

        if self.next_byte.val() {
            self.message.d.next = self.data.val();
            self.in_byte.d.next = true;
        }
        if self.busy.val() {
            self.a.d.next = self.a.q.val() >> 1 | bit_cast::<32, 1>(self.sum.val().get_bit(0).into()) << 31;
            self.b.d.next = self.b.q.val() >> 1 | self.a.q.val() << 31;
            self.c.d.next = self.c.q.val() >> 1 | bit_cast::<32, 1>(self.rotated_b.val().into()) << 31;
            self.d.d.next = self.d.q.val() >> 1 | self.c.q.val() << 31;
            self.e.d.next = self.e.q.val() >> 1 | self.d.q.val() << 31;
            self.message.d.next = self.message.q.val() >> 1;
            self.position.d.next = self.schedule.read_address.val();
            self.carry.d.next = self.sum.val().get_bits::<3>(1);
            // W[t - 3], W[t - 8], W[t - 14] and W[t - 16].
            self.mixed.d.next = (self.history.val() & 0xA084).xor();
            match self.stage.q.val().get_bits::<2>(0).index() {
                0 => self.k.d.next = self.k0.val().get_bit(self.position.q.val().index()),
                1 => self.k.d.next = self.k1.val().get_bit(self.position.q.val().index()),
                2 => self.k.d.next = self.k2.val().get_bit(self.position.q.val().index()),
                _ => self.k.d.next = self.k3.val().get_bit(self.position.q.val().index()),
            }
            if self.position.q.val() == 0 {
                self.wrapped.d.next = self.b.q.val().get_bits::<2>(0);
            }
            if self.position.q.val().get_bits::<3>(0).all() {
                self.in_byte.d.next = false;
            }
            if self.last_bit.val() {
                self.carry.d.next = 0.into();
                // The next round's lowest bit is the XOR of its highest, and by then each word is one round older.
                self.mixed.d.next = (self.history.val() & 0x5042).xor();
                self.round.d.next = self.round.q.val() + 1;
                if self.stage.q.val() == 0 && self.round.q.val().get_bits::<4>(0).all() {
                    self.expanding.d.next = true;
                }
                if self.last_round.val() {
                    self.round.d.next = 0.into();
                    self.stage.d.next = self.stage.q.val() + 1;
                    self.expanding.d.next = self.stage.q.val() != 3;
                    // Of the later constants, only the second is odd.
                    self.k.d.next = self.stage.q.val() == 0;
                }
            }
        }
        if self.restart.val() {
            self.a.d.next = self.initial_a.val();
            self.b.d.next = self.initial_b.val();
            self.c.d.next = self.initial_c.val();
            self.d.d.next = self.initial_d.val();
            self.e.d.next = self.initial_e.val();
            self.position.d.next = 0.into();
            self.round.d.next = 0.into();
            self.stage.d.next = 0.into();
            self.in_byte.d.next = false;
            self.expanding.d.next = false;
            self.carry.d.next = 0.into();
            self.k.d.next = self.k0.val().get_bit(31);
        }
    }
}
