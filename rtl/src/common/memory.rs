//! Block RAM, with its initial content.

use crate::verilog;
use rust_hdl::prelude::*;

/// `2^A` words of `W` bits. A word that is read in the clock in which it is written is undefined, as on an iCE40.
#[derive(LogicBlock, Default)]
pub struct Ram<const W: usize, const A: usize> {
    pub clock: Signal<In, Clock>,
    pub read_address: Signal<In, Bits<A>>,
    /// The word that `read_address` named in the previous clock.
    pub read_data: Signal<Out, Bits<W>>,
    pub write: Signal<In, Bit>,
    pub write_address: Signal<In, Bits<A>>,
    pub write_data: Signal<In, Bits<W>>,
    _words: Vec<u64>,
}

impl<const W: usize, const A: usize> Ram<W, A> {
    /// Starts with `content`, and zeros after it.
    pub fn new<T: Copy + Into<u64>>(content: &[T]) -> Self {
        Self { _words: padded(content, A), ..Default::default() }
    }
}

impl<const A: usize> Ram<8, A> {
    /// Starts with zeros, and has only the block RAMs that `length` bytes need.
    pub fn for_bytes(length: usize) -> Self {
        Self { _words: vec![0; length.next_multiple_of(512).min(1 << A)], ..Default::default() }
    }
}

impl<const W: usize, const A: usize> Logic for Ram<W, A> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            self.read_data.next = self._words[self.read_address.val().index()].into();
            if self.write.val() {
                self._words[self.write_address.val().index()] = self.write_data.val().to_u64();
            }
        }
    }

    fn hdl(&self) -> Verilog {
        // A block RAM is 512 x 8 or 2048 x 2. Left to itself, Yosys stacks the first behind a slow multiplexer.
        let lane_width = if self._words.len() > 2560 { 2 } else { W };
        let mut text = String::new();
        for low in (0..W).step_by(lane_width) {
            let (name, bits) = match lane_width == W {
                true => ("words".to_owned(), String::new()),
                false => (format!("bits_from_{low}"), format!("[{}:{low}]", low + lane_width - 1)),
            };
            let lane: Vec<u64> = self._words.iter().map(|word| word >> low & ((1 << lane_width) - 1)).collect();
            // Without `no_rw_check`, Yosys spends some 30 cells on a bypass that nothing here needs.
            text += &format!(
                "(* no_rw_check *) {}always @(posedge clk) begin\n  read_data{bits} <= {name}[read_address];\n  \
                 if (write) {name}[write_address] <= write_data{bits};\nend\n",
                verilog::memory(&name, &lane, lane_width, &[])
            );
        }
        Verilog::Custom(text)
    }
}

/// `2^A` constant words of `W` bits.
#[derive(LogicBlock, Default)]
pub struct Rom<const W: usize, const A: usize> {
    pub clock: Signal<In, Clock>,
    pub read_address: Signal<In, Bits<A>>,
    /// The word that `read_address` named in the previous clock.
    pub read_data: Signal<Out, Bits<W>>,
    _words: Vec<u64>,
}

impl<const W: usize, const A: usize> Rom<W, A> {
    /// Holds `content`, and zeros after it.
    pub fn new<T: Copy + Into<u64>>(content: &[T]) -> Self {
        Self { _words: padded(content, A), ..Default::default() }
    }
}

impl<const W: usize, const A: usize> Logic for Rom<W, A> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            self.read_data.next = self._words[self.read_address.val().index()].into();
        }
    }

    fn hdl(&self) -> Verilog {
        Verilog::Custom(
            verilog::memory("words", &self._words, W, &[]) + "always @(posedge clk) read_data <= words[read_address];",
        )
    }
}

fn padded<T: Copy + Into<u64>>(content: &[T], address_bits: usize) -> Vec<u64> {
    let depth = 1 << address_bits;
    assert!(content.len() <= depth, "{} words do not fit in {depth}", content.len());
    content.iter().map(|&word| word.into()).chain(std::iter::repeat(0)).take(depth).collect()
}
