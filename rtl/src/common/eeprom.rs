//! An EEPROM on block RAM: page latches, programming time, torn writes, anti-tearing, and the host's port.
//!
//! A write lasts four equal steps. The latched bytes are erased to FFh as the second begins, have their low nibbles
//! programmed as the third begins, and are whole as the fourth begins. Losing power stops it where it is.
//!
//! An anti-tearing write spends its first step on a backup of the latched bytes, and then sets a flag in a cell of its
//! own. Only then are the real cells erased. Power that returns to a set flag first repeats the write from the backup.
//! The FPGA stays powered, so the latches serve as that backup, and `Step::Torn` as the flag.

use super::memory::Ram;
use super::parameter::Parameter;
use rust_hdl::prelude::*;

#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
pub enum Step {
    Idle,
    Prepare,
    Erased,
    HalfWritten,
    Written,
    Torn,
    Recover,
}

/// `2^A` bytes, of which one write changes fewer than `2^L`. `E` is `A + 8`, and a step lasts at most `2^T` ticks.
#[derive(LogicBlock, Default)]
pub struct Eeprom<const A: usize, const E: usize, const L: usize, const T: usize> {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    pub powered: Signal<In, Bit>,
    /// The chip reads `address` in this clock. Never high in two clocks running.
    pub read: Signal<In, Bit>,
    pub address: Signal<In, Bits<A>>,
    /// The byte that the chip or the host read in the previous clock.
    pub data_out: Signal<Out, Bits<8>>,
    /// High for one clock, while `ready`: adds `data_in` at `address` to the next write.
    pub latch: Signal<In, Bit>,
    pub data_in: Signal<In, Bits<8>>,
    /// High for one clock, while `ready`: writes what is latched, from the first `slot` after any earlier write.
    pub start: Signal<In, Bit>,
    /// With `start`: the bytes are to hold their old or their new value, all together.
    pub anti_tearing: Signal<In, Bit>,
    pub slot: Signal<In, Bit>,
    /// The cells may be read and the latches filled. After `start` it is low until the fourth step has begun.
    pub ready: Signal<Out, Bit>,
    /// High from `start` to the end of the fourth step.
    pub busy: Signal<Out, Bit>,

    /// Held, with the other host inputs, until `host_ack`.
    pub host_select: Signal<In, Bit>,
    pub host_write: Signal<In, Bit>,
    pub host_address: Signal<In, Bits<A>>,
    pub host_data: Signal<In, Bits<8>>,
    /// Cells may be about to change. Bytes that were read while this stayed low belong together.
    pub host_busy: Signal<Out, Bit>,
    /// High for one clock: the byte is written, or on `data_out`.
    pub host_ack: Signal<Out, Bit>,

    cells: Ram<8, A>,
    /// Each entry is an address above a byte.
    latches: Ram<E, L>,
    latched: DFF<Bits<L>>,
    step: DFF<Step>,
    elapsed: DFF<Bits<T>>,
    started: DFF<Bit>,
    backed_up: DFF<Bit>,
    /// Power has gone, and that has yet to be acted on.
    cut: DFF<Bit>,
    /// A sweep brings each latched byte's cells to the state of this step, one a clock. Nothing interrupts it.
    sweeping: DFF<Bit>,
    entry: DFF<Bits<L>>,
    entry_read: DFF<Bit>,
    acknowledge: DFF<Bit>,
    last_tick: Parameter<T>,
    steady_bits: Parameter<A>,

    step_over: Signal<Local, Bit>,
    host_turn: Signal<Local, Bit>,
    swept_address: Signal<Local, Bits<A>>,
    steady: Signal<Local, Bit>,
    /// The bits that are still erased in this step.
    erased: Signal<Local, Bits<8>>,
}

impl<const A: usize, const E: usize, const L: usize, const T: usize> Eeprom<A, E, L, T> {
    /// Starts with `content`, and takes `write_time` ticks over a write.
    pub fn new(content: &[u8], write_time: u32) -> Self {
        assert_eq!(E, A + 8);
        assert!(write_time.is_multiple_of(4) && write_time / 4 > (1 << L) + 2, "a step must outlast a sweep");
        Self {
            cells: Ram::new(content),
            latches: Ram::new::<u8>(&[]),
            last_tick: Parameter::new(write_time / 4 - 1),
            ..Default::default()
        }
    }

    /// Gives the addresses that have all of `bits` redundant cells: they go from old to new as the fourth step begins.
    pub fn with_steady_cells(self, bits: u8) -> Self {
        Self { steady_bits: Parameter::new(bits), ..self }
    }
}

impl<const A: usize, const E: usize, const L: usize, const T: usize> Logic for Eeprom<A, E, L, T> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(
            self,
            clock,
            latched,
            step,
            elapsed,
            started,
            backed_up,
            cut,
            sweeping,
            entry,
            entry_read,
            acknowledge
        );
        clock!(self, clock, cells, latches);
        self.ready.next = !self.started.q.val() && !self.cut.q.val();
        self.busy.next = self.started.q.val() || self.step.q.val() != Step::Idle;

        self.latches.write.next = self.latch.val();
        self.latches.write_address.next = self.latched.q.val();
        self.latches.write_data.next =
            (bit_cast::<E, A>(self.address.val()) << 8) | bit_cast::<E, 8>(self.data_in.val());
        self.latches.read_address.next = self.entry.q.val();
        if self.latch.val() {
            self.latched.d.next = self.latched.q.val() + 1;
        }
        if self.start.val() {
            self.started.d.next = true;
            self.backed_up.d.next = self.anti_tearing.val();
        }

        // Counting up from zero, the first number that has all the ones of the last is the last.
        self.step_over.next = (self.elapsed.q.val() & self.last_tick.val()) == self.last_tick.val();
        if self.tick.val() {
            self.elapsed.d.next = self.elapsed.q.val() + 1;
            if self.step.q.val() == Step::Idle || self.step.q.val() == Step::Torn || self.step_over.val() {
                self.elapsed.d.next = 0.into();
            }
        }

        self.entry_read.d.next = false;
        if self.sweeping.q.val() {
            if self.entry.q.val() != self.latched.q.val() {
                self.entry.d.next = self.entry.q.val() + 1;
                self.entry_read.d.next = true;
            } else {
                self.entry.d.next = 0.into();
                self.sweeping.d.next = false;
                if self.step.q.val() == Step::Written || self.step.q.val() == Step::Recover {
                    self.started.d.next = false;
                    self.latched.d.next = 0.into();
                }
            }
        } else if self.step.q.val() == Step::Torn {
            // The host sees what the chip would see when it next wakes.
            if self.powered.val() || self.host_select.val() {
                self.step.d.next = Step::Recover;
                self.sweeping.d.next = true;
            }
        } else if self.cut.q.val() {
            self.cut.d.next = false;
            if self.backed_up.q.val() && (self.step.q.val() == Step::Erased || self.step.q.val() == Step::HalfWritten) {
                self.step.d.next = Step::Torn;
            } else {
                self.step.d.next = Step::Idle;
                self.started.d.next = false;
                self.latched.d.next = 0.into();
            }
        } else if self.step.q.val() == Step::Idle {
            if self.started.q.val() && self.slot.val() {
                self.step.d.next = Step::Prepare;
            }
        } else if self.tick.val() && self.step_over.val() {
            self.sweeping.d.next = self.step.q.val() != Step::Written;
            match self.step.q.val() {
                Step::Prepare => self.step.d.next = Step::Erased,
                Step::Erased => self.step.d.next = Step::HalfWritten,
                Step::HalfWritten => self.step.d.next = Step::Written,
                _ => self.step.d.next = Step::Idle,
            }
        }
        // `Torn` leaves `cut` set, so that the branch above ends `Recover` once its sweep is over.
        if !self.powered.val() || self.step.q.val() == Step::Torn {
            self.cut.d.next = true;
        }

        match self.step.q.val() {
            Step::Erased => self.erased.next = 0xFF.into(),
            Step::HalfWritten => self.erased.next = 0xF0.into(),
            _ => self.erased.next = 0.into(),
        }
        self.swept_address.next = self.latches.read_data.val().get_bits::<A>(8);
        self.steady.next =
            self.steady_bits.val() != 0 && self.swept_address.val() & self.steady_bits.val() == self.steady_bits.val();
        self.host_turn.next = self.host_select.val()
            && !self.acknowledge.q.val()
            && !self.read.val()
            && !self.sweeping.q.val()
            && self.step.q.val() != Step::Torn;
        self.acknowledge.d.next = self.host_turn.val();
        self.host_busy.next = self.busy.val() && self.step.q.val() != Step::Torn;
        self.host_ack.next = self.acknowledge.q.val();
        self.data_out.next = self.cells.read_data.val();
        if self.host_turn.val() {
            self.cells.read_address.next = self.host_address.val();
            self.cells.write.next = self.host_write.val();
            self.cells.write_address.next = self.host_address.val();
            self.cells.write_data.next = self.host_data.val();
        } else {
            self.cells.read_address.next = self.address.val();
            self.cells.write.next = self.entry_read.q.val() && !(self.steady.val() && self.erased.val().any());
            self.cells.write_address.next = self.swept_address.val();
            self.cells.write_data.next = self.latches.read_data.val().get_bits::<8>(0) | self.erased.val();
        }
    }
}
