//! A finished microprogram, and its listing.

use super::instruction::Bound;
use super::operand::Var;

/// The smallest ROM has this many address bits.
const FEWEST_ADDRESS_BITS: u32 = 9;

/// Where the assembler has put a variable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// Its name, in capitals. A subroutine's link has the subroutine's name.
    pub name: &'static str,
    /// Its first address in the work RAM.
    pub address: u8,
    /// Its bytes.
    pub length: u8,
}

/// What a sequencer is built from.
#[derive(Clone, Debug)]
pub struct Assembled {
    /// The ROM's content.
    pub words: Vec<u16>,
    /// The routine that each word belongs to.
    pub routines: Vec<String>,
    /// What each word does.
    pub mnemonics: Vec<String>,
    /// All that the work RAM holds, in the order of their addresses.
    pub variables: Vec<Variable>,
    /// The variables from this address on are the subroutines' links.
    pub links_start: usize,
    /// For the timing check: the addresses of the calls, the stated bounds, and the variables that keep paths apart.
    pub(super) calls: Vec<usize>,
    pub(super) bounds: Vec<(usize, Bound)>,
    pub(super) modes: Vec<u8>,
}

impl Assembled {
    /// The address bits of the smallest ROM that holds it.
    pub fn address_bits(&self) -> u32 {
        self.words.len().next_power_of_two().ilog2().max(FEWEST_ADDRESS_BITS)
    }

    pub(crate) fn address_of(&self, variable: Var) -> u8 {
        address_in(&self.variables, variable)
    }

    /// One line for each word: its address and the word in hex, its routine, and its mnemonic.
    pub fn listing(&self) -> String {
        let width = self.routines.iter().map(String::len).max().unwrap_or(0);
        let line = |address: usize| {
            let (word, routine, mnemonic) = (self.words[address], &self.routines[address], &self.mnemonics[address]);
            format!("{address:03X}  {word:04X}  {routine:width$}  {mnemonic}\n")
        };
        (0..self.words.len()).map(line).collect()
    }
}

pub(super) fn address_in(variables: &[Variable], variable: Var) -> u8 {
    let placed = variables.iter().find(|placed| placed.name == variable.declaration.name);
    placed.unwrap_or_else(|| panic!("the program does not use {variable}")).address + variable.offset
}
