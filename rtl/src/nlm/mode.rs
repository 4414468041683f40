//! Start-up and mode control: whichever comes first, field or supply, holds the chip until it goes. The supply
//! then takes over from the field. A field that has met the supply must go and come again: chapter 1 of the datasheet.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Mode {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    /// Asynchronous. It is delayed as much as `in_field` has been.
    pub vcc: Signal<In, Bit>,
    pub in_field: Signal<In, Bit>,
    /// At most one of these is high, and between them both are low for a clock, which resets the controller.
    pub nfc: Signal<Out, Bit>,
    pub lighting: Signal<Out, Bit>,
    /// The supply has gone, however briefly. Lighting goes on, as if from the capacitor, until `leave`.
    pub supply_lost: Signal<Out, Bit>,
    /// High for one clock: ends lighting mode.
    pub leave: Signal<In, Bit>,
    vcc_history: DFF<Bits<2>>,
    in_nfc: DFF<Bit>,
    in_lighting: DFF<Bit>,
    lost: DFF<Bit>,
    /// The supply has been present since this field came, so it cannot start NFC mode.
    met_supply: DFF<Bit>,
    supplied: Signal<Local, Bit>,
}

impl Logic for Mode {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, vcc_history, in_nfc, in_lighting, lost, met_supply);
        self.vcc_history.d.next = (self.vcc_history.q.val() << 1) | bit_cast::<2, 1>(self.vcc.val().into());
        self.supplied.next = self.vcc_history.q.val().get_bit(1);
        self.nfc.next = self.in_nfc.q.val();
        self.lighting.next = self.in_lighting.q.val();
        self.supply_lost.next = self.lost.q.val();
        self.lost.d.next = self.lighting.val() && (self.lost.q.val() || !self.supplied.val());
        self.met_supply.d.next = self.in_field.val() && (self.met_supply.q.val() || self.supplied.val());
        if self.rst.val() {
            self.met_supply.d.next = false;
            self.vcc_history.d.next = 0.into();
            self.in_nfc.d.next = false;
            self.in_lighting.d.next = false;
        } else if self.nfc.val() {
            self.in_nfc.d.next = self.in_field.val();
        } else if self.lighting.val() {
            self.in_lighting.d.next = !self.leave.val();
        } else {
            self.in_lighting.d.next = self.supplied.val();
            self.in_nfc.d.next = self.in_field.val() && !self.supplied.val() && !self.met_supply.q.val();
        }
    }
}
