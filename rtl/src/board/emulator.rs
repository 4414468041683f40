//! The whole tag emulator in one clock domain: a core, and the blocks around it.

use super::carrier::Carrier;
use super::echo::Echo;
use super::firmware::identity::Identity;
use super::lamp::Lamp;
use super::pwm_meter::PwmMeter;
use super::socket::Socket;
use super::supervisor::Supervisor;
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// The core's memory has fewer than `2^A` bytes. `carrier` is the reader's carrier divided by two.
#[derive(LogicBlock, Default)]
pub struct Emulator<const A: usize> {
    pub clock: Signal<In, Clock>,
    /// The clock is steady. Asynchronous.
    pub locked: Signal<In, Bit>,
    /// A reader's field is present. It stays high through pauses. Asynchronous.
    pub field: Signal<In, Bit>,
    /// The field's envelope is low. Asynchronous.
    pub pause: Signal<In, Bit>,
    /// The reader's carrier divided by two. Asynchronous.
    pub carrier: Signal<In, Bit>,
    /// Switches the load modulator on. It stays low during a self-test.
    pub load: Signal<Out, Bit>,
    /// The lamp's supply is present, for a core with a lighting mode. Asynchronous.
    pub vcc: Signal<In, Bit>,
    /// The PWM's level, from a core with a lighting mode.
    pub pwm: Signal<Out, Bit>,
    /// The PWM's output enable. It stays low during a self-test.
    pub pwm_en: Signal<Out, Bit>,
    /// The serial line from the host. Asynchronous.
    pub uart_rx: Signal<In, Bit>,
    pub uart_tx: Signal<Out, Bit>,
    pub flash_cs_n: Signal<Out, Bit>,
    pub flash_sck: Signal<Out, Bit>,
    pub flash_mosi: Signal<Out, Bit>,
    pub flash_miso: Signal<In, Bit>,
    /// There is a field.
    pub led_field: Signal<Out, Bit>,
    /// A request came a moment ago.
    pub led_traffic: Signal<Out, Bit>,
    tag: Socket,
    recovery: Carrier,
    echo: Echo,
    supervisor: Supervisor<A>,
    meter: PwmMeter,
    traffic: Lamp,
    was_locked: DFF<Bit>,
    /// An iCE40's block RAM reads as zero for some 3 us after configuration. This waits 256 clocks, or 9 us.
    settling: DFF<Bits<9>>,
    /// The core's inputs, from the pins or from the self-test.
    core_tick: DFF<Bit>,
    core_field: DFF<Bit>,
    core_pause: DFF<Bit>,
    core_vcc: DFF<Bit>,
    /// The core's output, which a self-test keeps off the antenna.
    loaded: DFF<Bit>,
    has_pwm: Parameter<1>,
}

impl<const A: usize> Emulator<A> {
    pub fn new(tag: Socket, identity: &Identity, has_pwm: bool) -> Self {
        Self { tag, supervisor: Supervisor::new(identity), has_pwm: Parameter::new(has_pwm), ..Default::default() }
    }
}

impl<const A: usize> Logic for Emulator<A> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, tag, recovery, echo, supervisor, meter, traffic);
        dff_setup!(self, clock, was_locked, settling, core_tick, core_field, core_pause, core_vcc, loaded);
        self.was_locked.d.next = self.locked.val();
        self.supervisor.reset.next = !self.settling.q.val().get_bit(8);
        if !self.was_locked.q.val() {
            self.settling.d.next = 0.into();
        } else if self.supervisor.reset.val() {
            self.settling.d.next = self.settling.q.val() + 1;
        }

        self.echo.load.next = self.tag.load.val();
        self.recovery.half_carrier.next = self.carrier.val();
        if self.supervisor.testing.val() {
            self.core_tick.d.next = self.supervisor.test_tick.val();
            self.core_field.d.next = self.supervisor.test_pins.val().get_bit(0);
            self.core_pause.d.next = self.supervisor.test_pins.val().get_bit(1);
            self.core_vcc.d.next = self.supervisor.test_pins.val().get_bit(2);
        } else {
            self.core_tick.d.next = self.recovery.tick.val();
            self.core_field.d.next = self.field.val();
            self.core_pause.d.next = self.pause.val() && !self.echo.ringing.val();
            self.core_vcc.d.next = self.vcc.val();
        }
        self.tag.rst.next = self.supervisor.hold_core.val();
        self.tag.tick.next = self.core_tick.q.val();
        self.tag.field.next = self.core_field.q.val();
        self.tag.pause.next = self.core_pause.q.val();
        self.tag.vcc.next = self.core_vcc.q.val();
        self.tag.age.next = self.supervisor.test_pins.val().get_bit(3);
        self.loaded.d.next = self.tag.load.val() && !self.supervisor.testing.val();
        self.load.next = self.loaded.q.val();
        self.pwm_en.next = self.tag.pwm_en.val() && !self.supervisor.testing.val();
        self.pwm.next = self.tag.pwm.val();

        // The ticks follow the reader's carrier, which drifts against the board's clock.
        self.tag.entropy.next = self.core_tick.q.val() && !self.supervisor.repeatable.val();
        self.tag.nonce_push.next = self.supervisor.nonce_push.val();
        self.tag.nonce_data.next = self.supervisor.nonce_data.val();
        self.supervisor.nonce_full.next = self.tag.nonce_full.val();

        self.tag.host_select.next = self.supervisor.host_select.val();
        self.tag.host_write.next = self.supervisor.host_write.val();
        self.tag.host_address.next = bit_cast::<13, A>(self.supervisor.host_address.val());
        self.tag.host_data_in.next = self.supervisor.host_data_in.val();
        self.supervisor.host_ack.next = self.tag.host_ack.val();
        self.supervisor.host_data_out.next = self.tag.host_data_out.val();
        self.supervisor.host_busy.next = self.tag.host_busy.val();
        self.supervisor.host_heard.next = self.tag.host_heard.val();
        self.supervisor.host_heard_data.next = self.tag.host_heard_data.val();
        self.supervisor.load.next = self.tag.load.val();
        self.supervisor.levels.next = bit_cast::<4, 1>(self.core_field.q.val().into())
            | bit_cast::<4, 1>(self.core_vcc.q.val().into()) << 1
            | bit_cast::<4, 1>(self.tag.pwm_en.val().into()) << 2
            | bit_cast::<4, 1>(self.tag.pwm.val().into()) << 3;
        self.meter.level.next = self.tag.pwm.val();
        self.supervisor.pwm_times.next = 0.into();
        if self.has_pwm.val() == 1 {
            self.supervisor.pwm_times.next = self.meter.times.val();
        }

        self.supervisor.uart_rx.next = self.uart_rx.val();
        self.uart_tx.next = self.supervisor.uart_tx.val();
        self.flash_cs_n.next = self.supervisor.flash_cs_n.val();
        self.flash_sck.next = self.supervisor.flash_sck.val();
        self.flash_mosi.next = self.supervisor.flash_mosi.val();
        self.supervisor.flash_miso.next = self.flash_miso.val();

        self.led_field.next = self.core_field.q.val();
        self.traffic.flash.next = self.tag.host_heard.val().get_bit(1);
        self.led_traffic.next = self.traffic.lit.val();
    }
}
