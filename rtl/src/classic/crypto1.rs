//! Crypto1, as Garcia and others describe it in "Wirelessly Pickpocketing a Mifare Classic Card" (2009).
//!
//! It is a shift register of 48 cells, x0 to x47, and a filter on twenty of them. It follows the frames bit by bit. A
//! parity bit does not move it, and so shares its key bit with the data bit after it.

use crate::common::parameter::constants;
use crate::common::truth_table::TruthTable;
use crate::common::wiring::Wiring;
use rust_hdl::prelude::*;

/// The cells whose sum is fed back.
const TAPS: u64 = bits_at(&[0, 5, 9, 10, 12, 14, 15, 17, 19, 24, 25, 27, 29, 35, 39, 41, 42, 43]);
/// The filter takes every second cell from this one on.
const FIRST_FILTERED_CELL: usize = 9;

const fn bits_at(places: &[u8]) -> u64 {
    match places {
        [] => 0,
        [first, others @ ..] => 1 << *first | bits_at(others),
    }
}

// The paper's three functions.
fn fa([y0, y1, y2, y3]: [bool; 4]) -> bool {
    ((y0 | y1) ^ (y0 & y3)) ^ (y2 & ((y0 ^ y1) | y3))
}

fn fb([y0, y1, y2, y3]: [bool; 4]) -> bool {
    ((y0 & y1) | y2) ^ ((y0 ^ y1) & (y2 | y3))
}

fn fc([y0, y1, y2, y3, y4]: [bool; 5]) -> bool {
    (y0 | ((y1 | y4) & (y3 ^ y4))) ^ ((y0 ^ (y1 & y3)) & ((y2 ^ y3) | (y1 & y4)))
}

// A constant of the Verilog has at most 32 bits.
const LOW_TAPS: u64 = TAPS & 0xFF_FFFF;
const HIGH_TAPS: u64 = TAPS >> 24;
constants!(Names { LOW_TAPS: 24, HIGH_TAPS: 24 });

/// The strobes last one clock each.
#[derive(LogicBlock, Default)]
pub struct Crypto1 {
    pub clock: Signal<In, Clock>,
    /// `data` is the key's next byte. The 64 bits after the last of six are taken in: the two nonces.
    pub load_key: Signal<In, Bit>,
    /// `data` is a byte of the UID, which is added to the next eight bits that are taken in.
    pub load_uid: Signal<In, Bit>,
    /// The byte for `load_key` or `load_uid`.
    pub data: Signal<In, Bits<8>>,
    /// Moves on by one bit of a frame.
    pub step: Signal<In, Bit>,
    /// With `step`: that bit in plain.
    pub plain: Signal<In, Bit>,
    /// The filter's value, which enciphers the next bit.
    pub key_bit: Signal<Out, Bit>,
    /// Bit i is cell xi.
    cells: DFF<Bits<48>>,
    /// The bits of the UID that have yet to be added, with zeros above them.
    uid: DFF<Bits<8>>,
    /// The bits that have been taken in, up to 64.
    taken: DFF<Bits<7>>,
    /// The sum of the tapped cells. It is a clock late, and steps are a bit period apart.
    feedback: DFF<Bit>,
    filtered: Wiring<48, 20>,
    first: TruthTable<4, 16>,
    second: TruthTable<4, 16>,
    third: TruthTable<4, 16>,
    fourth: TruthTable<4, 16>,
    fifth: TruthTable<4, 16>,
    combiner: TruthTable<5, 32>,
    taking: Signal<Local, Bit>,
    new_cell: Signal<Local, Bit>,
    names: Names,
}

impl Crypto1 {
    pub fn new() -> Self {
        Self {
            filtered: Wiring::new(|bit| FIRST_FILTERED_CELL + 2 * bit),
            first: TruthTable::of(fa),
            second: TruthTable::of(fb),
            third: TruthTable::of(fb),
            fourth: TruthTable::of(fa),
            fifth: TruthTable::of(fb),
            combiner: TruthTable::of(fc),
            ..Default::default()
        }
    }
}

impl Logic for Crypto1 {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, cells, uid, taken, feedback);
        self.filtered.given.next = self.cells.q.val();
        self.first.arguments.next = self.filtered.chosen.val().get_bits::<4>(0);
        self.second.arguments.next = self.filtered.chosen.val().get_bits::<4>(4);
        self.third.arguments.next = self.filtered.chosen.val().get_bits::<4>(8);
        self.fourth.arguments.next = self.filtered.chosen.val().get_bits::<4>(12);
        self.fifth.arguments.next = self.filtered.chosen.val().get_bits::<4>(16);
        self.combiner.arguments.next = bit_cast::<5, 1>(self.first.value.val().into())
            | bit_cast::<5, 1>(self.second.value.val().into()) << 1
            | bit_cast::<5, 1>(self.third.value.val().into()) << 2
            | bit_cast::<5, 1>(self.fourth.value.val().into()) << 3
            | bit_cast::<5, 1>(self.fifth.value.val().into()) << 4;
        self.key_bit.next = self.combiner.value.val();

        self.feedback.d.next = ((self.cells.q.val().get_bits::<24>(0) & LOW_TAPS)
            ^ (self.cells.q.val().get_bits::<24>(24) & HIGH_TAPS))
            .xor();
        self.taking.next = !self.taken.q.val().get_bit(6);
        self.new_cell.next =
            self.feedback.q.val() ^ (self.taking.val() && (self.plain.val() ^ self.uid.q.val().get_bit(0)));
        if self.load_key.val() {
            self.cells.d.next = self.cells.q.val() >> 8 | bit_cast::<48, 8>(self.data.val()) << 40;
            self.taken.d.next = 0.into();
        } else if self.step.val() {
            self.cells.d.next = self.cells.q.val() >> 1 | bit_cast::<48, 1>(self.new_cell.val().into()) << 47;
            if self.taking.val() {
                self.taken.d.next = self.taken.q.val() + 1;
            }
        }

        if self.load_uid.val() {
            self.uid.d.next = self.data.val();
        } else if self.step.val() {
            self.uid.d.next = self.uid.q.val() >> 1;
        }
    }
}
