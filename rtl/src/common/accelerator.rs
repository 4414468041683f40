//! The place for hardware that only one family has, such as a hash engine or a PWM generator.
//!
//! The microprogram reaches it through ports and one event. It may also run the controller without a field,
//! or encipher the frames.

use super::part::Part;
use rust_hdl::prelude::*;

/// The ports of an accelerator. Each declares those that it uses of the inputs, and all of the outputs but the two of
/// the lighting pins.
#[derive(Default)]
pub struct AcceleratorPorts {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    pub in_field: Signal<In, Bit>,
    pub on_air: Signal<Out, Bit>,
    pub stand_alone: Signal<Out, Bit>,
    pub own_tick: Signal<Out, Bit>,
    pub port: Signal<In, Bits<8>>,
    pub air_data: Signal<In, Bits<8>>,
    pub port_data: Signal<Out, Bits<8>>,
    pub puts: Signal<In, Bits<8>>,
    pub data: Signal<In, Bits<8>>,
    pub ready: Signal<Out, Bit>,
    pub tick: Signal<In, Bit>,
    pub tap: Signal<In, Bits<3>>,
    pub keystream: Signal<Out, Bit>,
    pub vcc: Signal<In, Bit>,
    pub age: Signal<In, Bit>,
    pub pwm: Signal<Out, Bit>,
    pub pwm_en: Signal<Out, Bit>,
}

/// Any accelerator.
pub type Accelerator = Part<AcceleratorPorts>;

/// Fills the place in a core that has no accelerator. It is only wires.
#[derive(LogicBlock, Default)]
pub struct NoAccelerator {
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
    /// The microprogram's event ACCELERATOR_READY. It is always low.
    pub ready: Signal<Out, Bit>,
}

impl Logic for NoAccelerator {
    #[hdl_gen]
    fn update(&mut self) {
        self.on_air.next = self.in_field.val();
        self.stand_alone.next = false;
        self.own_tick.next = false;
        self.keystream.next = false;
        self.port_data.next = self.air_data.val();
        self.ready.next = false;
    }
}
