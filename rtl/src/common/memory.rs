//! Block RAM, with its initial content.

use crate::verilog;
use rust_hdl::prelude::*;

/// `2^A` words of `W` bits. A word that is read in the clock in which it is written is undefined, as on an iCE40.
#[derive(LogicBlock, Default)]
pub struct Ram<const W: usize, const A: usize> {
    pub clock: Signal<In, Clock>,
    /// Reads the word at `read_address` in this clock. While this is low the memory is not read.
    pub read: Signal<In, Bit>,
    /// Where `read` reads.
    pub read_address: Signal<In, Bits<A>>,
    /// The word that was last read, from the clock after.
    pub read_data: Signal<Out, Bits<W>>,
    /// Puts `write_data` at `write_address` in this clock.
    pub write: Signal<In, Bit>,
    /// Where `write` writes.
    pub write_address: Signal<In, Bits<A>>,
    /// What `write` writes.
    pub write_data: Signal<In, Bits<W>>,
    _words: Vec<u64>,
    _blank: bool,
    _single_port: bool,
}

impl<const W: usize, const A: usize> Ram<W, A> {
    /// Starts with `content`, and zeros after it.
    pub fn new<T: Copy + Into<u64>>(content: &[T]) -> Self {
        Self { _words: padded(content, A), ..Default::default() }
    }

    /// Has no initial content.
    pub fn blank() -> Self {
        Self { _blank: true, ..Self::new::<u8>(&[]) }
    }

    /// Lies in a UP5K's single-port RAM. It has no initial content, and both addresses must be one signal.
    pub fn single_port() -> Self {
        Self { _single_port: true, ..Self::blank() }
    }
}

impl<const A: usize> Ram<8, A> {
    /// Starts with `content` and zeros after it, and has only the block RAMs that `length` bytes need.
    pub fn of_length(content: &[u8], length: usize) -> Self {
        let mut ram = Self::new(content);
        ram._words.truncate(length.next_multiple_of(512));
        ram
    }
}

impl<const W: usize, const A: usize> Logic for Ram<W, A> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            if self.read.val() {
                self.read_data.next = self._words[self.read_address.val().index()].into();
            }
            if self.write.val() {
                self._words[self.write_address.val().index()] = self.write_data.val().to_u64();
            }
        }
    }

    fn hdl(&self) -> Verilog {
        if self._single_port {
            return Verilog::Custom(format!(
                "(* ram_style = \"huge\" *) reg [{}:0] words [0:{}];\nalways @(posedge clk)\n  \
                 if (write) words[write_address] <= write_data;\n  \
                 else if (read) read_data <= words[read_address];\n",
                W - 1,
                self._words.len() - 1
            ));
        }
        // A block RAM is 512 x 8 or 2048 x 2. Left to itself, Yosys stacks the first behind a slow multiplexer.
        let lane_width = if self._words.len() > 2560 { 2 } else { W };
        let mut text = String::new();
        for low in (0..W).step_by(lane_width) {
            let (name, bits) = match lane_width == W {
                true => ("words".to_owned(), String::new()),
                false => (format!("bits_from_{low}"), format!("[{}:{low}]", low + lane_width - 1)),
            };
            let lane: Vec<u64> = self._words.iter().map(|word| word >> low & ((1 << lane_width) - 1)).collect();
            let declaration = match self._blank {
                true => format!("reg [{}:0] {name} [0:{}];\n", lane_width - 1, lane.len() - 1),
                false => verilog::memory(&name, &lane, lane_width, &[]),
            };
            // Without `no_rw_check`, Yosys spends some 30 cells on a bypass that nothing here needs.
            text += &format!(
                "(* no_rw_check *) {declaration}always @(posedge clk) begin\n  \
                 if (read) read_data{bits} <= {name}[read_address];\n  \
                 if (write) {name}[write_address] <= write_data{bits};\nend\n"
            );
        }
        Verilog::Custom(text)
    }
}

/// `2^A` constant words of `W` bits.
#[derive(LogicBlock, Default)]
pub struct Rom<const W: usize, const A: usize> {
    pub clock: Signal<In, Clock>,
    /// Reads the word at `read_address` in this clock. While this is low the memory is not read.
    pub read: Signal<In, Bit>,
    /// Where `read` reads.
    pub read_address: Signal<In, Bits<A>>,
    /// The word that was last read, from the clock after.
    pub read_data: Signal<Out, Bits<W>>,
    _words: Vec<u64>,
    _notes: Vec<String>,
}

impl<const W: usize, const A: usize> Rom<W, A> {
    /// Holds `content`, and zeros after it. In the Verilog each word has one of `notes` beside it.
    pub fn new<T: Copy + Into<u64>>(content: &[T], notes: Vec<String>) -> Self {
        Self { _words: padded(content, A), _notes: notes, ..Default::default() }
    }
}

impl<const W: usize, const A: usize> Logic for Rom<W, A> {
    fn update(&mut self) {
        if self.clock.pos_edge() && self.read.val() {
            self.read_data.next = self._words[self.read_address.val().index()].into();
        }
    }

    fn hdl(&self) -> Verilog {
        let declaration = verilog::memory("words", &self._words, W, &self._notes);
        Verilog::Custom(declaration + "always @(posedge clk) if (read) read_data <= words[read_address];")
    }
}

/// One non-volatile cell. Like the EEPROM's other cells it has initial content, which is zero, and no reset.
#[derive(LogicBlock, Default)]
pub struct FlagCell {
    pub clock: Signal<In, Clock>,
    /// What the cell is to hold from the next clock on.
    pub next_value: Signal<In, Bit>,
    /// What the cell holds.
    pub value: Signal<Out, Bit>,
}

impl Logic for FlagCell {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            self.value.next = self.next_value.val();
        }
    }

    fn hdl(&self) -> Verilog {
        let code = "(* mem2reg *) reg words [0:0];\ninitial words[0] = 1'b0;\n\
            always @(posedge clk) words[0] <= next_value;\nassign value = words[0];";
        Verilog::Wrapper(Wrapper { code: code.into(), cores: String::new() })
    }
}

fn padded<T: Copy + Into<u64>>(content: &[T], address_bits: usize) -> Vec<u64> {
    let depth = 1 << address_bits;
    assert!(content.len() <= depth, "{} words do not fit in {depth}", content.len());
    content.iter().map(|&word| word.into()).chain(std::iter::repeat(0)).take(depth).collect()
}
