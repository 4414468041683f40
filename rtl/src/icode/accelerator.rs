//! The SLIX2's own hardware: a flag that outlasts the field for a while, as a charge on the chip would.

use crate::common::accelerator::Accelerator;
use crate::common::parameter::constants;
use crate::microcode::Port;
use rust_hdl::prelude::*;

/// The flag fades once the field has been away for 2^25 carrier periods.
const FADED_BIT: usize = 25;
const TIME_BITS: usize = FADED_BIT + 1;

const PUT_QUIET: u64 = 1 << 0;

/// Sets the flag to the accumulator's lowest bit. The event ACCELERATOR_READY shows it.
pub const PERSISTENT_QUIET: Port = Port::new("PERSISTENT_QUIET", PUT_QUIET);

const FADED: u64 = 1 << FADED_BIT;
constants!(Names { PUT_QUIET: 8, FADED: 26 });

/// Puts that flag in the accelerator's place.
#[derive(LogicBlock, Default)]
struct PersistentQuiet {
    pub clock: Signal<In, Clock>,
    /// Clears the flag.
    pub rst: Signal<In, Bit>,
    /// High for one clock in each carrier period.
    pub tick: Signal<In, Bit>,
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
    /// The byte of the air interface's port.
    pub air_data: Signal<In, Bits<8>>,
    /// The byte of the port that the microprogram reads. It is `air_data`.
    pub port_data: Signal<Out, Bits<8>>,
    /// The bits of the port that the microprogram puts `data` to, for one clock.
    pub puts: Signal<In, Bits<8>>,
    /// The microprogram's accumulator.
    pub data: Signal<In, Bits<8>>,
    /// The microprogram's event ACCELERATOR_READY: the flag.
    pub ready: Signal<Out, Bit>,
    quiet: DFF<Bit>,
    /// For how long the flag has been set without a field.
    time_away: DFF<Bits<TIME_BITS>>,
    names: Names,
}

pub fn build(_clock_hz: u32) -> Accelerator {
    Accelerator::new(PersistentQuiet::default())
}

impl Logic for PersistentQuiet {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, quiet, time_away);
        self.on_air.next = self.in_field.val();
        self.stand_alone.next = false;
        self.own_tick.next = false;
        self.keystream.next = false;
        self.port_data.next = self.air_data.val();
        self.ready.next = self.quiet.q.val();

        if self.in_field.val() || !self.quiet.q.val() {
            self.time_away.d.next = 0.into();
        } else if self.tick.val() {
            self.time_away.d.next = self.time_away.q.val() + 1;
        }
        if self.rst.val() || (self.time_away.q.val() & FADED).any() {
            self.quiet.d.next = false;
        } else if (self.puts.val() & PUT_QUIET).any() {
            self.quiet.d.next = (self.data.val() & 1).any();
        }
    }
}
