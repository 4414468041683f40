//! Infineon my-d move (SLE 66R01P) and my-d move lean (SLE 66R01L).
//!
//! Both are the same hardware, in `top`, with different microprograms.

mod activation;
mod commands;
mod counter;
mod frames;
mod guard;
mod layout;
mod password;
mod top;

use crate::microcode::{Assembled, Program};
use crate::{Options, Probe, verilog};
pub use layout::Variant;
use top::Myd;

fn program(variant: Variant) -> Assembled {
    let mut p = Program::new(layout::VARIABLES_END);
    frames::receive(&mut p);
    frames::answer(&mut p);
    activation::wake(&mut p, variant);
    activation::anticollision(&mut p);
    commands::dispatch(&mut p, variant);
    commands::read(&mut p, variant);
    commands::write(&mut p, variant);
    guard::guard(&mut p, variant);
    if variant == Variant::Move {
        password::commands(&mut p);
        counter::decrement(&mut p);
    }
    p.assemble()
}

pub fn verilog(variant: Variant, options: &Options) -> String {
    let program = program(variant);
    match variant {
        Variant::Lean => verilog::generate(Myd::<9>::new(&program, options), &options.name),
        Variant::Move => verilog::generate(Myd::<10>::new(&program, options), &options.name),
    }
}

pub fn probes(variant: Variant) -> Vec<Probe> {
    let own = [
        Probe::variable("state", layout::STATE).labelled(layout::STATE_NAMES),
        Probe::variable("block", layout::BLOCK),
        Probe::register("miller_period", "air.demodulator.period", 2).labelled(["none", "start", "first", "later"]),
    ];
    own.into_iter().chain(Probe::common(&program(variant))).collect()
}
