//! A whole board: its Verilog or its bitstream, with a flash and a host on its pins.

mod air;
mod drawings;
mod front_end;
mod link;
mod random_numbers;
mod storage;

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, OnceLock};

use tagcore::fpga::{Board, Target};
use tagcore_model::{Chip, Memory};
use tagcore_sim::board::{Flash, FlashTimes, Fpga, Link, VirtualBoard};
use tagcore_testbench::OrFail;

/// Erases thirty times as short as real ones, so that less time goes to simulating a wait.
const QUICK: FlashTimes = FlashTimes { page: 400, sector: 1500, block: 5000 };

/// The iCEBreaker's design for a chip as it ships. Tests that want the same one wait for each other.
fn design(chip: Chip) -> Fpga {
    static DESIGNS: LazyLock<Mutex<HashMap<Chip, Arc<OnceLock<Fpga>>>>> = LazyLock::new(Mutex::default);
    let design = DESIGNS.lock().or_fail().entry(chip).or_default().clone();
    *design.get_or_init(|| Target::new(Board::Icebreaker).simulate(&Memory::factory(chip), &mut |_| {}).or_fail())
}

/// Plugs a board in, and returns once it answers.
fn plug_in(fpga: Fpga, flash: Flash) -> Link<VirtualBoard> {
    let mut link = Link::new("board", VirtualBoard::new(fpga, flash));
    link.status().or_fail();
    link
}

/// A running board with an empty flash.
fn started(chip: Chip) -> Link<VirtualBoard> {
    plug_in(design(chip), Flash::new(QUICK, 0))
}

/// A state that differs from the factory's, and from that of every other `number`, all through its user blocks.
fn numbered(chip: Chip, number: u64) -> Memory {
    let mut memory = Memory::factory(chip);
    let (blocks, size) = (chip.user_blocks(), chip.block_size());
    fastrand::Rng::with_seed(number).fill(&mut memory.bytes_mut()[blocks.start * size..blocks.end * size]);
    memory
}
