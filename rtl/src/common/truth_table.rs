//! A Boolean function of a few bits.

use super::parameter::Parameter;
use rust_hdl::prelude::*;

/// It looks its `I` arguments up in a table of `T` bits, which is `2^I`.
#[derive(LogicBlock, Default)]
pub struct TruthTable<const I: usize, const T: usize> {
    /// The function's arguments, the first in bit 0.
    pub arguments: Signal<In, Bits<I>>,
    /// Its value.
    pub value: Signal<Out, Bit>,
    values: Parameter<T>,
}

impl<const I: usize, const T: usize> TruthTable<I, T> {
    pub fn of(function: impl Fn([bool; I]) -> bool) -> Self {
        assert_eq!(T, 1 << I, "the table has a bit for each value of the arguments");
        let entry = |index: usize| u64::from(function(std::array::from_fn(|bit| index >> bit & 1 == 1))) << index;
        Self { values: Parameter::new((0..T).map(entry).sum::<u64>()), ..Default::default() }
    }
}

impl<const I: usize, const T: usize> Logic for TruthTable<I, T> {
    #[hdl_gen]
    fn update(&mut self) {
        self.value.next = self.values.val().get_bit(self.arguments.val().index());
    }
}
