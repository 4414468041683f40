//! An SPI master for the flash: mode 0, high bit first, at half the clock.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Spi {
    pub clock: Signal<In, Clock>,
    /// High for one clock, while not `busy`: sends `data_in`. After 16 clocks `data_out` is what came back.
    pub exchange: Signal<In, Bit>,
    /// The byte for `exchange`.
    pub data_in: Signal<In, Bits<8>>,
    /// The byte that the last exchange brought back.
    pub data_out: Signal<Out, Bits<8>>,
    /// An exchange is under way.
    pub busy: Signal<Out, Bit>,
    /// The flash's clock.
    pub sck: Signal<Out, Bit>,
    /// The data to the flash.
    pub mosi: Signal<Out, Bit>,
    /// The data from the flash.
    pub miso: Signal<In, Bit>,
    shifted: DFF<Bits<8>>,
    /// Counts from 16 to its wrap.
    step: DFF<Bits<5>>,
}

impl Logic for Spi {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, shifted, step);
        self.busy.next = self.step.q.val().get_bit(4);
        self.sck.next = self.step.q.val().get_bit(0);
        self.mosi.next = self.shifted.q.val().get_bit(7);
        self.data_out.next = self.shifted.q.val();
        if self.exchange.val() {
            self.shifted.d.next = self.data_in.val();
            self.step.d.next = 16.into();
        } else if self.busy.val() {
            self.step.d.next = self.step.q.val() + 1;
            // The flash changes its output after the falling edge, so the bit is taken as late as can be: with it.
            if self.sck.val() {
                self.shifted.d.next = self.shifted.q.val() << 1 | bit_cast::<8, 1>(self.miso.val().into());
            }
        }
    }
}
