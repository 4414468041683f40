//! The top level of every core: an air interface, the controller, and the family's accelerator and random numbers
//! if it has any.

use crate::air::{self, AirInterface};
use crate::common::accelerator::{Accelerator, NoAccelerator};
use crate::common::controller::Controller;
use crate::common::eeprom::HostAddress;
use crate::common::parameter::constants;
use crate::common::part::Part;
use crate::common::random::{self, RandomNumbers};
use crate::microcode::wiring::READ_RECEIVED_BITS;
use crate::options::Options;
use crate::record::CoreRecord;
use rust_hdl::prelude::*;

constants!(Names { READ_RECEIVED_BITS: 8 });

/// A tag. All pins are active high. The host port is synchronous, and its inputs are tied low if there is no host.
#[derive(LogicBlock, Default)]
pub struct Top {
    /// The clock, of 13.56 MHz or more. Everything happens on its rising edge. Lighting mode needs 27.12 MHz.
    pub clock: Signal<In, Clock>,
    /// Synchronous reset, for one clock or more. It acts as a loss of the field does, so the memory survives it.
    pub rst: Signal<In, Bit>,
    /// High for one clock in each carrier period. It may be irregular, or tied high.
    pub tick: Signal<In, Bit>,
    /// A reader's field is present. It stays high through pauses. Asynchronous.
    pub field: Signal<In, Bit>,
    /// The field's envelope is low. Asynchronous.
    pub pause: Signal<In, Bit>,
    /// Switches the load modulator on. Registered.
    pub load: Signal<Out, Bit>,
    /// The lamp's supply is present. Asynchronous.
    pub vcc: Part<Signal<In, Bit>>,
    /// For tests: each rising edge adds a minute of operating time. Tie it low.
    pub age: Part<Signal<In, Bit>>,
    /// The PWM's level. Registered.
    pub pwm: Part<Signal<Out, Bit>>,
    /// The PWM's output enable. Registered.
    pub pwm_en: Part<Signal<Out, Bit>>,
    /// High for one clock: `nonce_data` joins the queue of bytes that the tag draws in place of random ones. `rst`
    /// empties the queue. Tie it low unless an authentication is to be replayed.
    pub nonce_push: Part<Signal<In, Bit>>,
    /// The byte for `nonce_push`.
    pub nonce_data: Part<Signal<In, Bits<8>>>,
    /// The queue holds 511 bytes, and takes no more.
    pub nonce_full: Part<Signal<Out, Bit>>,
    /// Any signal that is unrelated to the clock, from which the random numbers vary. While it stays low after `rst`
    /// they are the same after every power-up. Asynchronous.
    pub entropy: Part<Signal<In, Bit>>,
    /// Asks for an access to the memory, whatever its locks. Hold it and the next three until `host_ack`.
    pub host_select: Signal<In, Bit>,
    /// The access is a write.
    pub host_write: Signal<In, Bit>,
    /// The byte's address in the memory map.
    pub host_address: HostAddress,
    /// The byte to write.
    pub host_data_in: Signal<In, Bits<8>>,
    /// High for one clock: the byte is written, or is on `host_data_out`.
    pub host_ack: Signal<Out, Bit>,
    /// The byte that was read, with `host_ack`.
    pub host_data_out: Signal<Out, Bits<8>>,
    /// The tag is writing. Bytes that were read while this stayed low belong together.
    pub host_busy: Signal<Out, Bit>,
    /// Bit 0 is high for one clock with each byte of a request, and bit 1 at its end.
    pub host_heard: Signal<Out, Bits<2>>,
    /// With bit 0 of `host_heard`, the byte: the last is the partial one, which may have no bits. With bit 1, how many
    /// bits that had, plus 10h if the frame was damaged.
    pub host_heard_data: Signal<Out, Bits<8>>,
    air: AirInterface,
    controller: Controller,
    accelerator: Accelerator,
    random: Part<RandomNumbers>,
    /// An accelerator need not take any ports.
    unused_puts: Signal<Local, Bits<8>>,
    /// Nor need it follow the frames.
    unused_tap: Signal<Local, Bits<3>>,
    names: Names,
}

impl Top {
    /// The core of `record`, for a clock of `clock_hz`.
    pub fn new(record: &CoreRecord, options: &Options, clock_hz: u32) -> Self {
        Self {
            vcc: Part::optional(record.has_lighting),
            age: Part::optional(record.has_lighting),
            pwm: Part::optional(record.has_lighting),
            pwm_en: Part::optional(record.has_lighting),
            nonce_push: Part::optional(record.draws_numbers),
            nonce_data: Part::optional(record.draws_numbers),
            nonce_full: Part::optional(record.draws_numbers),
            entropy: Part::optional(record.draws_numbers),
            host_address: record.eeprom.host_address(),
            air: air::interface(record.air, options.front_end_delay),
            controller: Controller::new(&(record.program)(), &record.eeprom, &options.memory),
            accelerator: match record.accelerator {
                Some(build) => build(clock_hz),
                None => Part::new(NoAccelerator::default()),
            },
            random: random::source(record.draws_numbers),
            ..Default::default()
        }
    }
}

impl Logic for Top {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, air, controller, accelerator, random);
        self.air.rst.next = self.rst.val();
        self.air.enable.next = self.accelerator.on_air.val();
        self.air.tick.next = self.tick.val();
        self.air.field.next = self.field.val();
        self.air.pause.next = self.pause.val();
        self.load.next = self.air.load.val();
        self.air.strobes.next = self.controller.air_strobes.val();
        self.air.data.next = self.controller.data.val();
        self.air.port.next = (self.controller.port.val() & READ_RECEIVED_BITS).any();
        self.air.writing.next = self.controller.writing.val();

        // The reset reaches the controller at once, so that no register's first value can start a write.
        self.controller.powered.next =
            !self.rst.val() && (self.accelerator.on_air.val() || self.accelerator.stand_alone.val());
        if self.accelerator.stand_alone.val() {
            self.controller.tick.next = self.accelerator.own_tick.val();
            self.controller.slot.next = self.accelerator.own_tick.val();
        } else {
            self.controller.tick.next = self.tick.val();
            self.controller.slot.next = self.air.slot.val();
        }
        self.controller.air_events.next = self.air.events.val();
        self.controller.accelerator_ready.next = self.accelerator.ready.val();
        self.controller.port_data.next = self.random.port_data.val();

        self.accelerator.rst.next = self.rst.val();
        self.accelerator.in_field.next = self.air.in_field.val();
        self.accelerator.port.next = self.controller.port.val();
        self.accelerator.air_data.next = self.air.port_data.val();
        self.accelerator.puts.next = self.controller.puts.val();
        self.accelerator.data.next = self.controller.data.val();
        self.accelerator.tick.next = self.tick.val();
        self.accelerator.tap.next = self.air.tap.val();
        self.air.keystream.next = self.accelerator.keystream.val();
        self.accelerator.vcc.next = self.vcc.val();
        self.accelerator.age.next = self.age.val();
        self.pwm.next = self.accelerator.pwm.val();
        self.pwm_en.next = self.accelerator.pwm_en.val();
        self.unused_puts.next = self.controller.puts.val();
        self.unused_tap.next = self.air.tap.val();

        self.random.reset.next = self.rst.val();
        self.random.nonce_push.next = self.nonce_push.val();
        self.random.nonce_data.next = self.nonce_data.val();
        self.nonce_full.next = self.random.nonce_full.val();
        self.random.entropy.next = self.entropy.val();
        self.random.port.next = self.controller.port.val();
        self.random.puts.next = self.controller.puts.val();
        self.random.data.next = self.controller.data.val();
        self.random.other_data.next = self.accelerator.port_data.val();

        self.controller.host_select.next = self.host_select.val();
        self.controller.host_write.next = self.host_write.val();
        self.controller.host_address.next = self.host_address.val();
        self.controller.host_data_in.next = self.host_data_in.val();
        self.host_ack.next = self.controller.host_ack.val();
        self.host_data_out.next = self.controller.host_data_out.val();
        self.host_busy.next = self.controller.host_busy.val();
        self.host_heard.next = self.controller.host_heard.val();
        self.host_heard_data.next = self.controller.data.val();
    }
}
