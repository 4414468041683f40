//! `tagcore microcode`.

use clap::Args;
use tagcore::Error;
use tagcore::model::Chip;
use tagcore_sim::core_of;

use super::console::print;

/// List a chip's microprogram: address, word, routine and mnemonic
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore microcode --chip {chip}")]
pub struct Microcode {
    /// The chip; `tagcore chips` lists them
    #[arg(long)]
    chip: Chip,
    /// In place of the listing, show the slowest path to each deadline
    #[arg(long)]
    timing: bool,
}

impl Microcode {
    pub fn execute(self) -> Result<(), Error> {
        let core = core_of(self.chip);
        print(&if self.timing { core.record().timing().to_string() } else { core.microprogram().listing() })
    }
}
