//! The FPGA's pins, which the files in `constraints/` place.

use super::emulator::Emulator;
use super::options::{Board, BoardOptions};
use super::vendor::{Pll, ThreeState};
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// The emulator's pins, but that `pwm` floats while `pwm_en` is low, and that the LEDs have the board's polarity.
#[derive(LogicBlock, Default)]
pub struct Top<const A: usize> {
    /// The board's 12 MHz. Either this or `oscillator` is used.
    pub clock: Signal<In, Clock>,
    pub oscillator: Signal<In, Clock>,
    pub field: Signal<In, Bit>,
    pub pause: Signal<In, Bit>,
    pub carrier: Signal<In, Bit>,
    pub load: Signal<Out, Bit>,
    pub vcc: Signal<In, Bit>,
    /// The PWM's level while `pwm_en` is high, and otherwise high impedance.
    pub pwm: Signal<Out, Bit>,
    pub pwm_en: Signal<Out, Bit>,
    pub uart_rx: Signal<In, Bit>,
    pub uart_tx: Signal<Out, Bit>,
    pub flash_cs_n: Signal<Out, Bit>,
    pub flash_sck: Signal<Out, Bit>,
    pub flash_mosi: Signal<Out, Bit>,
    pub flash_miso: Signal<In, Bit>,
    /// Lights an LED while there is a field. Its polarity is the board's.
    pub led_field: Signal<Out, Bit>,
    /// Lights an LED for a moment after each request. Its polarity is the board's.
    pub led_traffic: Signal<Out, Bit>,
    pll: Pll,
    emulator: Emulator<A>,
    output_pad: ThreeState,
    leds_active_low: Parameter<1>,
}

impl<const A: usize> Top<A> {
    pub fn new(emulator: Emulator<A>, on: &BoardOptions) -> Self {
        let leds_active_low = Parameter::new(on.board != Board::Icestick);
        Self { pll: Pll::new(on), emulator, leds_active_low, ..Default::default() }
    }
}

impl<const A: usize> Logic for Top<A> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, pll);
        self.pll.oscillator.next = self.oscillator.val();
        self.emulator.clock.next = self.pll.generated.val();
        self.emulator.locked.next = self.pll.locked.val();
        self.emulator.field.next = self.field.val();
        self.emulator.pause.next = self.pause.val();
        self.emulator.carrier.next = self.carrier.val();
        self.emulator.vcc.next = self.vcc.val();
        self.emulator.uart_rx.next = self.uart_rx.val();
        self.emulator.flash_miso.next = self.flash_miso.val();
        self.load.next = self.emulator.load.val();
        self.output_pad.level.next = self.emulator.pwm.val();
        self.output_pad.enable.next = self.emulator.pwm_en.val();
        self.pwm.next = self.output_pad.pad.val();
        self.pwm_en.next = self.emulator.pwm_en.val();
        self.uart_tx.next = self.emulator.uart_tx.val();
        self.flash_cs_n.next = self.emulator.flash_cs_n.val();
        self.flash_sck.next = self.emulator.flash_sck.val();
        self.flash_mosi.next = self.emulator.flash_mosi.val();
        self.led_field.next = self.emulator.led_field.val() ^ (self.leds_active_low.val() == 1);
        self.led_traffic.next = self.emulator.led_traffic.val() ^ (self.leds_active_low.val() == 1);
    }
}
