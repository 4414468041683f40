//! Turns a rust-hdl design into Verilog.
//!
//! rust-hdl's own generator writes every literal as 32 bits, so its Verilog can compute something other than the Rust
//! does. It also names every top `top` and makes a module of each flip-flop. This one works from the same syntax tree,
//! gives each expression the width that it has in Rust, and writes one module a block, with the block's doc comments.

mod expression;
pub mod header;
mod layout;
mod memory;
mod module;
mod names;
mod ports;
mod scope;
mod sources;

use crate::error::Error;
pub use memory::memory;
pub use names::check_module_name;
use rust_hdl::prelude::*;

/// The Verilog of `design` and all its blocks, with the top module called `name`. It opens with a table of the pins.
///
/// # Panics
/// If the design leaves a signal undriven or uses Rust that has no translation here. No user input can cause either.
pub fn generate(mut design: impl Block, name: &str) -> Result<String, Error> {
    design.connect_all();
    let mut top = scope::Scope::of(&design);
    if top.ports().any(|pin| pin.name == name) {
        return Err(Error::ModuleName {
            name: name.into(),
            reason: "one of its pins has that name, which Verilator refuses",
        });
    }
    ports::describe(&mut top);
    let mut text = ports::table(&top);
    module::write(&top, name, &mut text);
    Ok(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(LogicBlock, Default)]
    struct Sample {
        pub clock: Signal<In, Clock>,
        pub nibble: Signal<In, Bits<4>>,
        pub wraps: Signal<Out, Bit>,
        pub masked: Signal<Out, Bit>,
        pub wide: Signal<Out, Bits<8>>,
        count: DFF<Bits<4>>,
    }

    impl Logic for Sample {
        #[hdl_gen]
        fn update(&mut self) {
            dff_setup!(self, clock, count);
            self.wraps.next = self.nibble.val() + 1 == 0;
            self.masked.next = self.nibble.val() & 3 == 1;
            self.wide.next = bit_cast::<8, 4>(!self.nibble.val());
            if self.wraps.val() {
                self.count.d.next = self.count.q.val() + 1;
            }
        }
    }

    fn sample() -> String {
        generate(Sample::default(), "s").unwrap()
    }

    #[test]
    fn a_literal_takes_the_width_of_its_partner() {
        assert!(sample().contains("assign wraps = (nibble + 4'h1) == 4'h0;"));
    }

    #[test]
    fn operators_bind_as_they_do_in_rust() {
        assert!(sample().contains("assign masked = (nibble & 4'h3) == 4'h1;"));
    }

    #[test]
    fn a_value_is_inverted_before_it_is_widened() {
        assert!(sample().contains("assign wide = {4'h0, ~nibble};"));
    }

    #[test]
    fn a_flip_flop_is_a_register_of_its_block() {
        let text = sample();
        assert!(text.contains("count <= count + 4'h1;"));
        assert_eq!(text.matches("endmodule").count(), 1);
    }
}
