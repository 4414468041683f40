//! An EEPROM on block RAM: page latches, programming time, torn writes, anti-tearing, and the host's port.
//!
//! A write lasts four equal steps. The latched bytes are erased to FFh as the second begins, have their low nibbles
//! programmed as the third begins, and are whole as the fourth begins. Losing power stops it where it is.
//!
//! An anti-tearing write spends its first step on a backup of the latched bytes, and then sets a flag in a cell of its
//! own. Only then are the real cells erased. Power that returns to a set flag first repeats the write from the backup.
//! The FPGA stays powered, so the latches serve as that backup, and `Step::Torn` as the flag.
//!
//! A reset is a loss of power, and must not lose a write that is under way. So one more non-volatile cell, `started`,
//! says whether the registers describe such a write. While it is clear, a loss of power resets them all.

use super::memory::{FlagCell, Ram};
use super::parameter::Parameter;
use super::part::Part;
use rust_hdl::prelude::*;

/// A write has this many steps.
pub const STEPS: u32 = 4;

/// An EEPROM of any size. All have the same ports.
pub type AnyEeprom = Part<Eeprom<1, 1, 1, 1, HOST_ADDRESS_BITS>>;

/// The host port's address has this many bits, or one more for the largest memory.
pub const HOST_ADDRESS_BITS: usize = 12;

/// That address as a pin, of either width.
pub type HostAddress = Part<Signal<In, Bits<HOST_ADDRESS_BITS>>>;

/// What distinguishes one core's EEPROM from another's. `eeprom_sizes!` makes it.
#[derive(Clone, Copy, Debug)]
pub struct EepromSizes {
    /// Its addresses have from 8 to 13 bits.
    pub address_bits: usize,
    /// Its bytes: `2^address_bits`, unless it ends sooner to save block RAM.
    pub size: usize,
    /// One write changes fewer than `2^latch_bits` bytes.
    pub latch_bits: usize,
    /// The carrier periods that a write takes.
    pub write_time: u32,
    /// The addresses that have all of these bits get redundant cells, which go from old to new as the fourth step
    /// begins. With no bits there are no such cells.
    pub steady_bits: u16,
    pub(crate) build: fn(&EepromSizes, &[u8]) -> AnyEeprom,
}

impl EepromSizes {
    /// The bits of the host port's address.
    pub const fn host_address_bits(&self) -> usize {
        if self.address_bits > HOST_ADDRESS_BITS { self.address_bits } else { HOST_ADDRESS_BITS }
    }

    pub(crate) fn host_address(&self) -> HostAddress {
        match self.host_address_bits() {
            HOST_ADDRESS_BITS => Part::optional(true),
            _ => Part::new(Signal::<In, Bits<{ HOST_ADDRESS_BITS + 1 }>>::default()),
        }
    }

    /// The ticks from `ready` to the end of a write: its fourth step, less the longest sweep and the registers around it.
    pub(crate) fn time_after_ready(&self) -> u32 {
        const REGISTERS: u32 = 4;
        self.write_time / STEPS - (1 << self.latch_bits) - REGISTERS
    }
}

/// Makes [`EepromSizes`]. It is a macro since rust-hdl takes the width of each register as a type's parameter.
macro_rules! eeprom_sizes {
    (address_bits: $address:expr, latch_bits: $latch:expr, write_time: $time:expr, steady_bits: $steady:expr $(,)?) => {{
        use $crate::common::eeprom::{Eeprom, EepromSizes, HOST_ADDRESS_BITS, STEPS};
        const HOST_BITS: usize = if $address > HOST_ADDRESS_BITS { $address } else { HOST_ADDRESS_BITS };
        const ENTRY_BITS: usize = $address + 8;
        const STEP_BITS: usize = u32::next_power_of_two($time / STEPS).ilog2() as usize;
        EepromSizes {
            address_bits: $address,
            size: 1 << $address,
            latch_bits: $latch,
            write_time: $time,
            steady_bits: $steady,
            build: Eeprom::<{ $address }, ENTRY_BITS, { $latch }, STEP_BITS, HOST_BITS>::with_content,
        }
    }};
}
pub(crate) use eeprom_sizes;

/// How far a write has come.
#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
pub enum Step {
    /// No write is running.
    Idle,
    /// The first step, in which the cells still hold their old bytes.
    Prepare,
    /// The second step.
    Erased,
    /// The third step.
    HalfWritten,
    /// The fourth step.
    Written,
    /// An anti-tearing write has lost its power, and waits for that to return.
    Torn,
    /// That write is being repeated from its backup.
    Recover,
}

/// `2^A` bytes, of which one write changes fewer than `2^L`. `E` is `A + 8`, and a step lasts at most `2^T` ticks.
/// The host's address has `H` bits.
#[derive(LogicBlock, Default)]
pub struct Eeprom<const A: usize, const E: usize, const L: usize, const T: usize, const H: usize> {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    /// The chip has power, and is not being reset.
    pub powered: Signal<In, Bit>,
    /// The chip reads `address` in this clock. Never high in two clocks running.
    pub read: Signal<In, Bit>,
    /// The byte that `read` or `latch` means, within the plane.
    pub address: Signal<In, Bits<8>>,
    /// High for one clock: `data_in` chooses the plane of 256 bytes that `address` lies in. Power-up chooses the first.
    pub set_plane: Signal<In, Bit>,
    /// The byte that the chip or the host last read, from the clock after.
    pub data_out: Signal<Out, Bits<8>>,
    /// High for one clock, while `ready`: adds `data_in` at `address` to the next write.
    pub latch: Signal<In, Bit>,
    /// The byte for `latch` or `set_plane`.
    pub data_in: Signal<In, Bits<8>>,
    /// High for one clock, while `ready`: writes what is latched, from the first `slot` after any earlier write.
    pub start: Signal<In, Bit>,
    /// With `start`: the bytes are to hold their old or their new value, all together.
    pub anti_tearing: Signal<In, Bit>,
    /// High for one clock at each moment when a write may begin.
    pub slot: Signal<In, Bit>,
    /// The cells may be read and the latches filled. After `start` it is low until the fourth step has begun.
    pub ready: Signal<Out, Bit>,
    /// High from `start` to the end of the fourth step.
    pub busy: Signal<Out, Bit>,

    /// Held, with the other host inputs, until `host_ack`.
    pub host_select: Signal<In, Bit>,
    /// The host's access is a write.
    pub host_write: Signal<In, Bit>,
    /// The byte that the host means. A write past the EEPROM's end is acknowledged and ignored.
    pub host_address: Signal<In, Bits<H>>,
    /// The byte that the host writes.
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
    /// Set from `start` until the cells are whole, or the write is given up.
    started: FlagCell,
    /// The plane, in its place above the eight bits of `address`.
    plane: DFF<Bits<A>>,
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
    /// The last sweep of a write has reached its end.
    completed: Signal<Local, Bit>,
    /// A loss of power is acted on in this clock, and whether it leaves a write to recover.
    cutting: Signal<Local, Bit>,
    recoverable: Signal<Local, Bit>,
    chip_address: Signal<Local, Bits<A>>,
    host_cell: Signal<Local, Bits<A>>,
    host_turn: Signal<Local, Bit>,
    swept_address: Signal<Local, Bits<A>>,
    steady: Signal<Local, Bit>,
    /// The bits that are still erased in this step.
    erased: Signal<Local, Bits<8>>,
}

impl<const A: usize, const E: usize, const L: usize, const T: usize, const H: usize> Eeprom<A, E, L, T, H> {
    /// Starts with `content`, and zeros after it.
    pub fn with_content(sizes: &EepromSizes, content: &[u8]) -> AnyEeprom {
        let step_time = sizes.write_time / STEPS;
        assert!(sizes.write_time.is_multiple_of(STEPS) && step_time > (1 << L) + 2, "a step must outlast a sweep");
        Part::new(Self {
            cells: Ram::of_length(content, sizes.size),
            latches: Ram::blank(),
            last_tick: Parameter::new(step_time - 1),
            steady_bits: Parameter::new(sizes.steady_bits),
            ..Default::default()
        })
    }
}

impl<const A: usize, const E: usize, const L: usize, const T: usize, const H: usize> Logic for Eeprom<A, E, L, T, H> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(
            self,
            clock,
            latched,
            step,
            elapsed,
            plane,
            backed_up,
            cut,
            sweeping,
            entry,
            entry_read,
            acknowledge
        );
        clock!(self, clock, cells, latches, started);
        self.ready.next = !self.started.value.val() && !self.cut.q.val();
        self.busy.next = self.started.value.val() || self.step.q.val() != Step::Idle;

        self.chip_address.next = self.plane.q.val() | bit_cast::<A, 8>(self.address.val());
        if !self.powered.val() {
            self.plane.d.next = 0.into();
        } else if self.set_plane.val() {
            self.plane.d.next = bit_cast::<A, 8>(self.data_in.val()) << 8;
        }

        self.latches.write.next = self.latch.val();
        self.latches.write_address.next = self.latched.q.val();
        self.latches.write_data.next =
            (bit_cast::<E, A>(self.chip_address.val()) << 8) | bit_cast::<E, 8>(self.data_in.val());
        self.latches.read.next = self.sweeping.q.val();
        self.latches.read_address.next = self.entry.q.val();
        if self.latch.val() {
            self.latched.d.next = self.latched.q.val() + 1;
        }
        if self.start.val() {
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

        self.completed.next = self.sweeping.q.val()
            && self.entry.q.val() == self.latched.q.val()
            && (self.step.q.val() == Step::Written || self.step.q.val() == Step::Recover);
        self.cutting.next = self.cut.q.val() && !self.sweeping.q.val() && self.step.q.val() != Step::Torn;
        self.recoverable.next =
            self.backed_up.q.val() && (self.step.q.val() == Step::Erased || self.step.q.val() == Step::HalfWritten);
        self.started.next_value.next = self.started.value.val() || (self.start.val() && self.powered.val());
        if self.completed.val() || (self.cutting.val() && !self.recoverable.val()) {
            self.started.next_value.next = false;
            self.latched.d.next = 0.into();
        }

        self.entry_read.d.next = false;
        if self.sweeping.q.val() {
            if self.entry.q.val() != self.latched.q.val() {
                self.entry.d.next = self.entry.q.val() + 1;
                self.entry_read.d.next = true;
            } else {
                self.sweeping.d.next = false;
            }
        } else if self.step.q.val() == Step::Torn {
            // The host sees what the chip would see when it next wakes.
            if self.powered.val() || self.host_select.val() {
                self.step.d.next = Step::Recover;
                self.sweeping.d.next = true;
            }
        } else if self.cut.q.val() {
            self.cut.d.next = false;
            if self.recoverable.val() {
                self.step.d.next = Step::Torn;
            } else {
                self.step.d.next = Step::Idle;
            }
        } else if self.step.q.val() == Step::Idle {
            if self.started.value.val() && self.slot.val() {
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
        // The reset. With `cut` set, the next clock empties the latches.
        if !self.powered.val() && !self.started.value.val() {
            self.step.d.next = Step::Idle;
            self.sweeping.d.next = false;
            self.entry_read.d.next = false;
        }
        if !self.sweeping.q.val() {
            self.entry.d.next = 0.into();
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
        self.host_cell.next = bit_cast::<A, H>(self.host_address.val());
        self.cells.read.next = self.read.val() || self.host_turn.val();
        if self.host_turn.val() {
            self.cells.read_address.next = self.host_cell.val();
            self.cells.write.next =
                self.host_write.val() && bit_cast::<H, A>(self.host_cell.val()) == self.host_address.val();
            self.cells.write_address.next = self.host_cell.val();
            self.cells.write_data.next = self.host_data.val();
        } else {
            self.cells.read_address.next = self.chip_address.val();
            self.cells.write.next =
                self.started.value.val() && self.entry_read.q.val() && !(self.steady.val() && self.erased.val().any());
            self.cells.write_address.next = self.swept_address.val();
            self.cells.write_data.next = self.latches.read_data.val().get_bits::<8>(0) | self.erased.val();
        }
    }
}
