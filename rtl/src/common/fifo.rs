//! A queue in block RAM.

use super::Ram;
use rust_hdl::prelude::*;

/// Up to `2^A - 1` entries of `W` bits.
#[derive(LogicBlock, Default)]
pub struct Fifo<const W: usize, const A: usize> {
    pub clock: Signal<In, Clock>,
    /// Empties the queue.
    pub clear: Signal<In, Bit>,
    /// High for one clock to add `data_in`, which is dropped while `full`.
    pub push: Signal<In, Bit>,
    /// The entry for `push`.
    pub data_in: Signal<In, Bits<W>>,
    /// There is no room for another entry.
    pub full: Signal<Out, Bit>,
    /// `data_out` is the oldest entry. Both follow a push or a `pop` within two clocks.
    pub ready: Signal<Out, Bit>,
    /// The oldest entry, while `ready`.
    pub data_out: Signal<Out, Bits<W>>,
    /// High for one clock, while `ready`.
    pub pop: Signal<In, Bit>,
    entries: Ram<W, A>,
    head: DFF<Bits<A>>,
    tail: DFF<Bits<A>>,
    filled: DFF<Bit>,
}

impl<const W: usize, const A: usize> Fifo<W, A> {
    pub fn new() -> Self {
        Self { entries: Ram::new::<u8>(&[]), ..Default::default() }
    }
}

impl<const W: usize, const A: usize> Logic for Fifo<W, A> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, entries);
        dff_setup!(self, clock, head, tail, filled);
        self.full.next = self.tail.q.val() + 1 == self.head.q.val();
        self.filled.d.next = self.tail.q.val() != self.head.q.val();
        self.ready.next = self.filled.q.val();
        self.entries.write.next = self.push.val();
        self.entries.write_address.next = self.tail.q.val();
        self.entries.write_data.next = self.data_in.val();
        self.entries.read.next = true;
        self.entries.read_address.next = self.head.q.val();
        self.data_out.next = self.entries.read_data.val();
        if self.push.val() && !self.full.val() {
            self.tail.d.next = self.tail.q.val() + 1;
        }
        if self.pop.val() {
            self.head.d.next = self.head.q.val() + 1;
        }
        if self.clear.val() {
            self.head.d.next = 0.into();
            self.tail.d.next = 0.into();
        }
    }
}
