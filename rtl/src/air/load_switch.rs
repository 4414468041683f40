//! The register behind the `load` pin, and the rule that a tag does not talk over the reader.
//!
//! A pause after a request has ended, and before its answer starts, means that the reader is talking again. The answer
//! then stays off the air. A pause during the answer may be the front end hearing itself, and is ignored.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct LoadSwitch {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub paused: Signal<In, Bit>,
    pub deaf: Signal<In, Bit>,
    /// An answer is under way.
    pub answering: Signal<In, Bit>,
    /// The level of that answer's subcarrier.
    pub level: Signal<In, Bit>,
    /// One tick behind `level`.
    pub load: Signal<Out, Bit>,
    muted: DFF<Bit>,
    loaded: DFF<Bit>,
}

impl Logic for LoadSwitch {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, muted, loaded);
        self.load.next = self.loaded.q.val();
        self.muted.d.next = self.deaf.val() && (self.muted.q.val() || (self.paused.val() && !self.answering.val()));
        if self.reset.val() {
            self.loaded.d.next = false;
        } else if self.tick.val() {
            self.loaded.d.next = self.answering.val() && self.level.val() && !self.muted.q.val();
        }
    }
}
