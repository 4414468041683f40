//! Where a tag's random numbers come from.
//!
//! The microprogram works out a sequence that is the same after every power-up, and draws each byte of it through this
//! block. A byte that the host has queued takes its place. Otherwise a byte of a pool is added to it, and that pool stays
//! at zero until the pin `entropy` moves.

use super::fifo::Fifo;
use super::parameter::constants;
use super::part::Part;
use crate::microcode::{Operand, Port, Program};
use rust_hdl::prelude::*;

/// The queue fills one block RAM.
const QUEUE_ADDRESS_BITS: usize = 9;
/// x^32 + x^22 + x^2 + x + 1, which is primitive, least significant bit first.
const POLYNOMIAL: u64 = 0x8020_0003;

// In a core that draws numbers, these two ports are not the accelerator's.
const READ_RANDOM: u64 = 1 << 7;
const PUT_DRAWN: u64 = 1 << 7;

/// The byte that is drawn in place of the accumulator.
const RANDOM: Port = Port::new("RANDOM", READ_RANDOM);
/// Moves on to the next.
const DRAWN: Port = Port::new("DRAWN", PUT_DRAWN);

constants!(Names { POLYNOMIAL: 32, READ_RANDOM: 8, PUT_DRAWN: 8 });

impl Program {
    /// Loads a random byte, which is `usual` unless the host has queued one or the pool has been stirred.
    pub fn draw(&mut self, usual: impl Into<Operand>) -> &mut Self {
        self.load(usual).load(RANDOM).put(DRAWN)
    }
}

/// The block for a core that `draws_numbers`, or for one that does not.
pub fn source(draws_numbers: bool) -> Part<RandomNumbers> {
    match draws_numbers {
        true => Part::new(RandomNumbers { queue: Fifo::new(), ..Default::default() }),
        false => Part::new(NoRandomNumbers::default()),
    }
}

/// Fills the place in a core that draws none. It is only wires.
#[derive(LogicBlock, Default)]
struct NoRandomNumbers {
    /// The byte of the port that the microprogram reads.
    pub other_data: Signal<In, Bits<8>>,
    /// The same.
    pub port_data: Signal<Out, Bits<8>>,
}

impl Logic for NoRandomNumbers {
    #[hdl_gen]
    fn update(&mut self) {
        self.port_data.next = self.other_data.val();
    }
}

/// It stands between the other ports and the microprogram.
#[derive(LogicBlock, Default)]
pub struct RandomNumbers {
    pub clock: Signal<In, Clock>,
    /// Empties the queue and the pool.
    pub reset: Signal<In, Bit>,
    /// High for one clock: `nonce_data` joins the queue, unless that is full.
    pub nonce_push: Signal<In, Bit>,
    /// The byte for `nonce_push`.
    pub nonce_data: Signal<In, Bits<8>>,
    /// The queue takes no more bytes.
    pub nonce_full: Signal<Out, Bit>,
    /// Stirs the pool in every clock. Asynchronous.
    pub entropy: Signal<In, Bit>,
    /// The port that the microprogram reads.
    pub port: Signal<In, Bits<8>>,
    /// The byte of that port, if it is not this block's.
    pub other_data: Signal<In, Bits<8>>,
    /// The byte of that port.
    pub port_data: Signal<Out, Bits<8>>,
    /// The bits of the port that the microprogram puts `data` to, for one clock.
    pub puts: Signal<In, Bits<8>>,
    /// The microprogram's accumulator.
    pub data: Signal<In, Bits<8>>,
    queue: Fifo<8, QUEUE_ADDRESS_BITS>,
    /// `entropy`, one clock and two clocks later.
    sampled: DFF<Bits<2>>,
    pool: DFF<Bits<32>>,
    names: Names,
}

impl Logic for RandomNumbers {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, queue);
        dff_setup!(self, clock, sampled, pool);
        self.queue.clear.next = self.reset.val();
        self.queue.push.next = self.nonce_push.val();
        self.queue.data_in.next = self.nonce_data.val();
        self.queue.pop.next = (self.puts.val() & PUT_DRAWN).any() && self.queue.ready.val();
        self.nonce_full.next = self.queue.full.val();

        if self.reset.val() {
            self.sampled.d.next = 0.into();
            self.pool.d.next = 0.into();
        } else {
            self.sampled.d.next = self.sampled.q.val() << 1 | bit_cast::<2, 1>(self.entropy.val().into());
            self.pool.d.next = self.pool.q.val() >> 1;
            if self.pool.q.val().get_bit(0) ^ self.sampled.q.val().get_bit(1) {
                self.pool.d.next = (self.pool.q.val() >> 1) ^ POLYNOMIAL;
            }
        }

        if (self.port.val() & READ_RANDOM) == 0 {
            self.port_data.next = self.other_data.val();
        } else if self.queue.ready.val() {
            self.port_data.next = self.queue.data_out.val();
        } else {
            self.port_data.next = self.data.val() ^ self.pool.q.val().get_bits::<8>(0);
        }
    }
}
