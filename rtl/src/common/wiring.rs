//! A fixed choice and order of bits, as a cipher's tables give it.

use rust_hdl::prelude::*;

/// It is only wires. Each of the `O` bits of the output is one of the `I` bits of the input, or zero.
#[derive(LogicBlock, Default)]
pub struct Wiring<const I: usize, const O: usize> {
    /// The bits to choose from.
    pub given: Signal<In, Bits<I>>,
    /// The chosen bits.
    pub chosen: Signal<Out, Bits<O>>,
    _sources: Vec<Option<usize>>,
}

impl<const I: usize, const O: usize> Wiring<I, O> {
    /// `source` gives the input's bit for each bit of the output. Bit 0 is the least significant.
    pub fn new<S: Into<Option<usize>>>(source: impl Fn(usize) -> S) -> Self {
        Self { _sources: (0..O).map(|bit| source(bit).into()).collect(), ..Default::default() }
    }
}

impl<const I: usize, const O: usize> Logic for Wiring<I, O> {
    /// The wires are here only as Verilog, which is all that is ever simulated.
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        const BITS_IN_A_LINE: usize = 8;
        let wire = |source: &Option<usize>| source.map_or("1'b0".into(), |bit| format!("given[{bit}]"));
        let wires = Vec::from_iter(self._sources.iter().rev().map(wire));
        let lines = Vec::from_iter(wires.chunks(BITS_IN_A_LINE).map(|line| line.join(", ")));
        let code = format!("assign chosen = {{\n  {}\n}};\nwire unused = |given;", lines.join(",\n  "));
        Verilog::Wrapper(Wrapper { code, cores: String::new() })
    }
}
