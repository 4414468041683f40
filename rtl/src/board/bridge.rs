//! A copy of the core's memory, and the way to and from the core's host port.
//!
//! Everything passes through this copy. So the flash and the host get a state that belongs together, however slow they
//! are, and the core gets a new state only once all of it has arrived and been checked.

use crate::common::Ram;
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// The block RAMs that a core leaves do not hold a larger copy.
const LARGEST_IN_BLOCK_RAM: usize = 4096;

/// The strobes last one clock each, come while not `busy`, and act on the byte at the current address.
#[derive(LogicBlock, Default)]
pub struct Bridge<const A: usize> {
    pub clock: Signal<In, Clock>,
    /// Sets the address to zero.
    pub rewind: Signal<In, Bit>,
    /// Adds one to the address.
    pub advance: Signal<In, Bit>,
    /// The address is one past the memory.
    pub at_end: Signal<Out, Bit>,
    /// Puts `data_in` in the copy.
    pub write: Signal<In, Bit>,
    /// The byte for `write`.
    pub data_in: Signal<In, Bits<8>>,
    /// The copy's byte at the current address.
    pub data_out: Signal<Out, Bits<8>>,
    /// Puts the core's byte in the copy.
    pub fetch: Signal<In, Bit>,
    /// Gives the core the copy's byte.
    pub store: Signal<In, Bit>,
    /// A `fetch` or a `store` is under way.
    pub busy: Signal<Out, Bit>,
    /// The core has been writing at some time since `forget_change`.
    pub changed: Signal<Out, Bit>,
    /// Clears `changed`.
    pub forget_change: Signal<In, Bit>,

    /// The core's `host_select`.
    pub host_select: Signal<Out, Bit>,
    /// The core's `host_write`.
    pub host_write: Signal<Out, Bit>,
    /// The core's `host_address`.
    pub host_address: Signal<Out, Bits<A>>,
    /// The core's `host_ack`.
    pub host_ack: Signal<In, Bit>,
    /// The core's `host_data_out`.
    pub host_data_out: Signal<In, Bits<8>>,
    /// The core's `host_busy`.
    pub host_busy: Signal<In, Bit>,
    copy: Ram<8, A>,
    address: DFF<Bits<A>>,
    selecting: DFF<Bit>,
    storing: DFF<Bit>,
    dirty: DFF<Bit>,
    size: Parameter<A>,
}

impl<const A: usize> Bridge<A> {
    pub fn new(size: usize) -> Self {
        let copy = if size < LARGEST_IN_BLOCK_RAM { Ram::of_length(&[], size + 1) } else { Ram::single_port() };
        Self { copy, size: Parameter::new(size as u64), ..Default::default() }
    }
}

impl<const A: usize> Logic for Bridge<A> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, copy);
        dff_setup!(self, clock, address, selecting, storing, dirty);
        self.at_end.next = self.address.q.val() & self.size.val() == self.size.val();
        if self.rewind.val() {
            self.address.d.next = 0.into();
        } else if self.advance.val() {
            self.address.d.next = self.address.q.val() + 1;
        }

        self.selecting.d.next =
            self.fetch.val() || self.store.val() || (self.selecting.q.val() && !self.host_ack.val());
        if !self.selecting.q.val() {
            self.storing.d.next = self.store.val();
        }
        self.busy.next = self.selecting.q.val();
        self.host_select.next = self.selecting.q.val();
        self.host_write.next = self.storing.q.val();
        self.host_address.next = self.address.q.val();

        self.copy.read.next = true;
        self.copy.read_address.next = self.address.q.val();
        self.copy.write_address.next = self.address.q.val();
        self.copy.write.next = self.write.val() || (self.host_ack.val() && !self.storing.q.val());
        self.copy.write_data.next = self.data_in.val();
        if self.selecting.q.val() {
            self.copy.write_data.next = self.host_data_out.val();
        }
        self.data_out.next = self.copy.read_data.val();

        self.dirty.d.next = self.host_busy.val() || (self.dirty.q.val() && !self.forget_change.val());
        self.changed.next = self.dirty.q.val();
    }
}
