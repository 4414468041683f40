//! `tagcore sl060 dump`.

use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::model::{Chip, myd};
use tagcore::text::block_list;
use tagcore::{Error, image};

use super::content::Content;
use super::session::Session;
use crate::cli::{print, tell};

/// Read the tag into an image
#[derive(Args)]
pub struct Dump {
    /// The file to write; - is standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The tag's chip, if it is not recognised
    #[arg(long)]
    chip: Option<Chip>,
    /// Write the image even if some blocks cannot be read; they get the factory's content
    #[arg(long)]
    partial: bool,
}

impl Dump {
    pub fn execute(self, session: &mut Session) -> Result<(), Error> {
        let file = Some(&self.output).filter(|path| *path != Path::new("-"));
        let (uid, chip) = session.only_tag(self.chip)?;
        let output = file.map(|path| crate::cli::image::output(path, chip, &[])).transpose()?;
        let Content { memory, unread, unknown_keys, .. } = Content::read(session, chip, &uid, None)?;
        if !unread.is_empty() {
            let lack = format!("the tag does not give {}", block_list(unread));
            if !self.partial {
                return Err(Error::Finding(format!("{lack}; give its --key, or --partial to keep the rest")));
            }
            tell(format!("warning: {lack}; the image has the factory's content there"));
        }
        if unknown_keys > 0 {
            tell(format!("warning: keys not found: {unknown_keys}; the image has the factory's in their place"));
        }
        if myd::config(&memory).is_some_and(myd::Config::protects_writes) {
            tell("warning: no command reads the password or the retry count; the image has the factory's");
        }
        output.map_or_else(|| print(&image::to_text(&memory)), |output| crate::cli::image::save(&memory, output))
    }
}
