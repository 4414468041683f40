//! DES, by FIPS 46-3, with one S-box every four clocks. A block takes 512.
//!
//! The initial permutation deals each byte's bits out to eight rows, so a block or a key that is shifted in a byte at a
//! time moves every cell one place to the right. A round moves R and the key the same way, which saves most multiplexers:
//! R turns right once in each clock, and shows the S-boxes their six bits from S8 down to S1.

use super::des_tables::*;
use crate::common::Rom;
use crate::common::parameter::Parameter;
use crate::common::wiring::Wiring;
use rust_hdl::prelude::*;

/// The clocks from `start` to the result.
pub const CLOCKS: u32 = 16 * 32;

/// The strobes last one clock each, and come while the engine is not `busy`.
#[derive(LogicBlock, Default)]
pub struct Des {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// `data` is the key's next byte. A block uses the key up.
    pub shift_key: Signal<In, Bit>,
    /// `data` is the block's next byte. That also brings the next byte of the last result to `result`.
    pub shift_block: Signal<In, Bit>,
    /// Enciphers the block, or deciphers it if bit 0 of `data` is set.
    pub start: Signal<In, Bit>,
    /// The byte for those three.
    pub data: Signal<In, Bits<8>>,
    /// High from the clock after `start` until the result is there.
    pub busy: Signal<Out, Bit>,
    /// The result's next byte.
    pub result: Signal<Out, Bits<8>>,
    left: DFF<Bits<32>>,
    right: DFF<Bits<32>>,
    /// C above D.
    key: DFF<Bits<56>>,
    /// The outputs of the S-boxes so far.
    substituted: DFF<Bits<32>>,
    /// The round, above the clock within it.
    step: DFF<Bits<9>>,
    running: DFF<Bit>,
    deciphering: DFF<Bit>,
    /// This is a round's last clock, in which the halves change places.
    swapping: DFF<Bit>,
    /// C and D turn in this clock.
    turning: DFF<Bit>,
    /// S8 to S1, each by its six bits.
    s_boxes: Rom<4, 9>,
    /// What L, R and the key are after a byte has come in: its share, and that of their own bits.
    into_left: Wiring<8, 32>,
    into_right: Wiring<8, 32>,
    into_key: Wiring<8, 56>,
    moved_left: Wiring<32, 32>,
    moved_right: Wiring<32, 32>,
    moved_key: Wiring<56, 56>,
    /// C and D, each turned by one place.
    turned_left: Wiring<56, 56>,
    turned_right: Wiring<56, 56>,
    round_key: Wiring<56, 48>,
    permutation: Wiring<32, 32>,
    /// The final permutation's first byte: the share of L, and that of R.
    out_of_left: Wiring<32, 8>,
    out_of_right: Wiring<32, 8>,
    right_turned: Signal<Local, Bits<32>>,
    /// The S-box's place in the round, and its bits of the round's key.
    s_box: Signal<Local, Bits<3>>,
    key_bits: Signal<Local, Bits<6>>,
    /// Bit r is set if C and D turn twice after round r, counted from 0. The schedule is the same both ways.
    double_turns: Parameter<16>,
}

/// The entry of `table` for `bit` of a register as long as the table. Bit 0 is the least significant.
fn entry(table: &[u8], bit: usize) -> usize {
    table[table.len() - 1 - bit].into()
}

/// The wires that permute `I` bits by `table`.
fn permuting<const I: usize, const O: usize>(table: &[u8; O]) -> Wiring<I, O> {
    Wiring::new(|bit| I - entry(table, bit))
}

/// For a register that holds these bits of a block: where those of a new last byte go.
fn entering<const N: usize>(table: &[u8]) -> Wiring<8, N> {
    Wiring::new(|bit| Some(64 - entry(table, bit)).filter(|place| *place < 8))
}

/// And where each other cell's bit comes from: from the byte after its own.
fn shifting<const N: usize>(table: &[u8]) -> Wiring<N, N> {
    Wiring::new(|bit| (0..N).find(|&source| entry(table, source) == entry(table, bit) + 8))
}

/// And which of its cells hold the block's first byte.
fn leaving(table: &[u8]) -> Wiring<32, 8> {
    Wiring::new(|bit| (0..32).find(|&source| entry(table, source) == 8 - bit))
}

/// C and D, each turned left by so many places.
fn turning(places: usize) -> Wiring<56, 56> {
    const HALF: usize = 28;
    Wiring::new(|bit| bit / HALF * HALF + (bit + HALF - places) % HALF)
}

impl Des {
    pub fn new() -> Self {
        // The outer two of the six bits choose the row.
        let substitute = |rows: [u64; 4], bits: usize| {
            let (row, column) = (bits >> 4 & 2 | bits & 1, bits >> 1 & 15);
            rows[row] >> (4 * (15 - column)) & 15
        };
        let s_boxes = S_BOXES.into_iter().rev().flat_map(|rows| (0..64).map(move |bits| substitute(rows, bits)));
        let (left, right) = IP.split_at(32);
        Self {
            s_boxes: Rom::new(&Vec::from_iter(s_boxes), vec![]),
            into_left: entering(left),
            into_right: entering(right),
            into_key: entering(&PC1),
            moved_left: shifting(left),
            moved_right: shifting(right),
            moved_key: shifting(&PC1),
            turned_left: turning(1),
            turned_right: turning(27),
            round_key: permuting(&PC2),
            permutation: permuting(&P),
            // The halves change places once more before the final permutation.
            out_of_left: leaving(right),
            out_of_right: leaving(left),
            double_turns: Parameter::new(SHIFTS[1..].iter().rfold(0, |bits, shift| bits << 1 | u16::from(shift - 1))),
            ..Default::default()
        }
    }
}

impl Logic for Des {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, s_boxes);
        dff_setup!(self, clock, left, right, key, substituted, step, running, deciphering, swapping, turning);
        self.busy.next = self.running.q.val();
        self.running.d.next =
            !self.reset.val() && (self.start.val() || (self.running.q.val() && !self.step.q.val().all()));
        self.step.d.next = 0.into();
        if self.running.q.val() {
            self.step.d.next = self.step.q.val() + 1;
        }
        if self.start.val() {
            self.deciphering.d.next = self.data.val().get_bit(0);
        }
        self.swapping.d.next = self.step.q.val().get_bits::<5>(0) == 30;

        // An S-box is read in the first of its four clocks, and its output is kept in the second.
        self.s_box.next = self.step.q.val().get_bits::<3>(2);
        self.round_key.given.next = self.key.q.val();
        match self.s_box.val().index() {
            0 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(0),
            1 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(6),
            2 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(12),
            3 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(18),
            4 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(24),
            5 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(30),
            6 => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(36),
            _ => self.key_bits.next = self.round_key.chosen.val().get_bits::<6>(42),
        }
        // E gives S8 the last five bits of R, and then its first.
        self.s_boxes.read.next = self.running.q.val();
        self.s_boxes.read_address.next = bit_cast::<9, 3>(self.s_box.val()) << 6
            | bit_cast::<9, 6>(
                self.key_bits.val()
                    ^ (self.right.q.val().get_bits::<6>(0) << 1
                        | bit_cast::<6, 1>(self.right.q.val().get_bit(31).into())),
            );
        if self.step.q.val().get_bits::<2>(0) == 1 {
            self.substituted.d.next =
                self.substituted.q.val() >> 4 | bit_cast::<32, 4>(self.s_boxes.read_data.val()) << 28;
        }

        self.into_left.given.next = self.data.val();
        self.into_right.given.next = self.data.val();
        self.moved_left.given.next = self.left.q.val();
        self.moved_right.given.next = self.right.q.val();
        self.permutation.given.next = self.substituted.q.val();
        self.right_turned.next = self.right.q.val() >> 1 | self.right.q.val() << 31;
        if self.swapping.q.val() {
            self.left.d.next = self.right_turned.val();
            self.right.d.next = self.left.q.val() ^ self.permutation.chosen.val();
        } else if self.running.q.val() {
            self.right.d.next = self.right_turned.val();
        } else if self.shift_block.val() {
            self.left.d.next = self.moved_left.chosen.val() | self.into_left.chosen.val();
            self.right.d.next = self.moved_right.chosen.val() | self.into_right.chosen.val();
        }
        self.out_of_left.given.next = self.left.q.val();
        self.out_of_right.given.next = self.right.q.val();
        self.result.next = self.out_of_left.chosen.val() | self.out_of_right.chosen.val();

        // The key turns in a round's last two clocks. Enciphering also turns it once as it starts. Deciphering starts with
        // the last round's key, which has come full circle, and turns it back.
        self.turning.d.next = self.step.q.val().get_bits::<5>(0) == 30
            || (self.step.q.val().get_bits::<5>(0) == 29
                && (self.double_turns.val() >> self.step.q.val().get_bits::<4>(5) & 1).any());
        self.into_key.given.next = self.data.val();
        self.moved_key.given.next = self.key.q.val();
        self.turned_left.given.next = self.key.q.val();
        self.turned_right.given.next = self.key.q.val();
        if (self.start.val() && !self.data.val().get_bit(0)) || (self.turning.q.val() && !self.deciphering.q.val()) {
            self.key.d.next = self.turned_left.chosen.val();
        } else if self.turning.q.val() {
            self.key.d.next = self.turned_right.chosen.val();
        } else if self.shift_key.val() {
            self.key.d.next = self.moved_key.chosen.val() | self.into_key.chosen.val();
        }
    }
}
