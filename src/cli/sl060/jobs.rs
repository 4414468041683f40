//! `tagcore sl060 scan`, `dump`, `write` and `check`.

use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::model::Chip;
use tagcore::sl060::jobs::{self, CheckOptions, Session, Verdict, WriteOptions};
use tagcore::text::{block_list, hex};
use tagcore::work::outputs;
use tagcore::{Error, image};

use crate::cli::console::print;
use crate::cli::files;

pub fn scan(session: &mut Session) -> Result<(), Error> {
    print(&String::from_iter(jobs::scan(session)?.iter().map(|tag| format!("{tag}\n"))))
}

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
        let tag = jobs::only_tag(session, self.chip)?;
        if self.output == Path::new("-") {
            return print(&image::to_text(&jobs::dump(session, &tag, self.partial)?));
        }
        let output = outputs::image_output(&self.output, tag.chip, &[])?;
        files::save(&jobs::dump(session, &tag, self.partial)?, output)
    }
}

/// Write an image to the tag, all but its UID, and read it back
#[derive(Args)]
pub struct Write {
    /// The image
    image: PathBuf,
    /// The tag's chip, if it is not recognised
    #[arg(long)]
    chip: Option<Chip>,
    /// Write only the user's blocks, and leave locks, OTP, keys and the like as they are
    #[arg(long)]
    data_only: bool,
}

impl Write {
    pub fn execute(self, session: &mut Session) -> Result<(), Error> {
        let options = WriteOptions { image: &self.image, chip: self.chip, data_only: self.data_only };
        let (tag, blocks) = jobs::write(session, &options)?;
        let written = if blocks.is_empty() { "nothing".into() } else { block_list(blocks) };
        let whole = if self.data_only { "image's data" } else { "image" };
        print(&format!("Wrote {written}. The tag {} holds the {whole}.\n", hex(&tag.uid)))
    }
}

/// Hold the tag, or a flashed board, against the golden model
#[derive(Args)]
pub struct Check {
    /// The chip that it should behave as [default: the one that it seems to be]
    #[arg(long, conflicts_with = "image")]
    chip: Option<Chip>,
    /// The UID and content that it should have too [default: its own]
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// Also write each user block, and then put its content back
    #[arg(long)]
    write: bool,
}

impl Check {
    pub fn execute(self, session: &mut Session) -> Result<(), Error> {
        let options = CheckOptions { chip: self.chip, image: self.image.as_deref(), write: self.write };
        let Verdict { tag, answers, differences, has_written } = jobs::check(session, &options, &mut print)?;
        let written = if has_written { "Every block written has been put back." } else { "Nothing was written." };
        let (uid, chip) = (hex(&tag.uid), tag.chip);
        if differences > 0 {
            return Err(Error::Finding(format!("The tag {uid} differs from the model of {chip}, as shown. {written}")));
        }
        print(&format!("The tag {uid} agrees with the model of {chip} in {answers} answers. {written}\n"))
    }
}
