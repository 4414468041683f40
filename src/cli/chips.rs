//! `tagcore chips`.

use clap::Args;
use tagcore::{Error, model::Chip, text::hex};

use super::console::print;

/// List the chips
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore chips")]
pub struct Chips {}

impl Chips {
    pub fn execute(self) -> Result<(), Error> {
        let row = |chip: &Chip| {
            let (product, air, uid) = (chip.product(), chip.air(), hex(chip.default_uid()));
            let user = chip.user_blocks().filter(|&block| chip.is_user_block(block)).count() * chip.block_size();
            format!("{chip:<14}{product:<29}{air:<13}{user:>4} user bytes  default UID {uid}\n")
        };
        print(&Chip::ALL.iter().map(row).collect::<String>())
    }
}
