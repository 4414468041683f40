//! `tagcore sl060 write`.

use std::path::PathBuf;

use clap::Args;
use tagcore::Error;
use tagcore::image::{Dump, Format};
use tagcore::model::card::{classic, ultralight};
use tagcore::model::{Chip, Family, Memory, myd};
use tagcore::text::{block_list, hex};

use super::content::Content;
use super::ndef_file;
use super::session::Session;
use crate::cli::{print, tell};

const STATIC_LOCKS: u8 = 0x02;
const COUNTER: u8 = 0x29;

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
        let dump = Dump::load(&self.image)?;
        let (uid, chip) = session.only_tag(self.chip)?;
        let wanted = crate::cli::image::fit(&dump, &self.image, (dump.format() != Format::Tagcore).then_some(chip))?;
        if (chip.family(), chip.blocks()) != (wanted.chip().family(), wanted.blocks()) {
            let cause = format!("the image is of {}, and the tag is {chip}", wanted.chip());
            return Err(Error::refused(self.image.display(), cause));
        }
        let before = Content::read(session, chip, &uid, Some(&wanted))?;
        let blocks = self.plan(&before, &wanted, session.irreversible)?;
        if wanted.password().is_some() && wanted.holds_secret() {
            tell("warning: an SL060 cannot set a my-d's password, so the tag keeps its own");
        }
        write(session, &before, &wanted, &blocks)?;
        session.restart()?;
        verify(&Content::read(session, chip, &uid, Some(&wanted))?, &wanted, &blocks)?;
        let written = if blocks.is_empty() { "nothing".into() } else { block_list(blocks) };
        let whole = if self.data_only { "image's data" } else { "image" };
        print(&format!("Wrote {written}. The tag {} holds the {whole}.\n", hex(&uid)))
    }

    /// The blocks to write, in order, unless one of them cannot or may not be.
    fn plan(&self, tag: &Content, wanted: &Memory, irreversible: bool) -> Result<Vec<u8>, Error> {
        let chip = wanted.chip();
        let data = (0..chip.blocks()).filter(|&block| chip.is_user_block(block)).map(|block| block as u8);
        let mut service = service_blocks(chip);
        service.retain(|&block| !self.data_only && differs(tag, wanted, block));
        let blocks = Vec::from_iter(data.filter(|&block| differs(tag, wanted, block)).chain(service.clone()));
        if let Some((block, cause)) = blocks.iter().find_map(|&block| Some((block, obstacle(tag, wanted, block)?))) {
            let hint = if service.contains(&block) { "; --data-only leaves it out" } else { "" };
            return Err(Error::Finding(format!("nothing was written: block {block:02X}h {cause}{hint}")));
        }
        if !service.is_empty() && !irreversible {
            let cause =
                format!("a change to {} may be for good; give --irreversible, or --data-only", block_list(service));
            return Err(Error::refused("nothing was written", cause));
        }
        Ok(blocks)
    }
}

/// The blocks that a reader can write and that are not the user's, in an order in which none locks out a later one.
fn service_blocks(chip: Chip) -> Vec<u8> {
    match (chip.family(), chip) {
        (Family::Classic, _) => (1..chip.blocks()).filter(|&at| !chip.is_user_block(at)).map(|at| at as u8).collect(),
        (Family::Iso14443_4, _) => vec![],
        (Family::Move, _) => vec![0x03, 0x24, STATIC_LOCKS],
        (_, Chip::Ntag203) => vec![0x03, COUNTER, 0x28, STATIC_LOCKS],
        (_, Chip::UltralightC) => vec![0x03, COUNTER, 0x2C, 0x2D, 0x2E, 0x2F, 0x2B, 0x2A, 0x28, STATIC_LOCKS],
        _ => vec![0x03, STATIC_LOCKS],
    }
}

/// The bytes of a block that a write can change.
fn writable(memory: &Memory, block: u8) -> &[u8] {
    let bytes = memory.block(block.into()).unwrap_or_default();
    match (memory.chip().family(), block) {
        (Family::Move, STATIC_LOCKS) => &bytes[1..],
        (Family::MoveLean | Family::Ultralight, STATIC_LOCKS) => &bytes[2..],
        (Family::Ultralight, 0x28 | COUNTER) => &bytes[..2],
        (Family::Ultralight, 0x2A | 0x2B) => &bytes[..1],
        _ => bytes,
    }
}

fn differs(tag: &Content, wanted: &Memory, block: u8) -> bool {
    tag.unread.contains(&block) || writable(&tag.memory, block) != writable(wanted, block)
}

/// Why a block cannot be made what the image has, as far as that shows before any write.
fn obstacle(tag: &Content, wanted: &Memory, block: u8) -> Option<&'static str> {
    let (family, old, new) = (wanted.chip().family(), writable(&tag.memory, block), writable(wanted, block));
    let is_service = !wanted.chip().is_user_block(block.into());
    let needs_password = block > 0x0F && myd::config(&tag.memory).is_some_and(myd::Config::protects_writes);
    Some(match family {
        Family::Classic if tag.keys_for(block).next().is_none() => "needs a --key",
        Family::Classic if is_service && !new.try_into().is_ok_and(classic::has_sound_access_bits) => {
            "has unsound access bits in the image, which would destroy its sector"
        }
        Family::Classic | Family::Iso14443_4 => return None,
        _ if needs_password => "needs the password, which an SL060 cannot send",
        _ if tag.unread.contains(&block) => "needs a --key",
        Family::Ultralight if ultralight::is_locked(&tag.memory, block) => "is locked",
        Family::Move | Family::MoveLean if myd::is_locked(&tag.memory, block) => "is locked",
        _ if block == COUNTER && old != [0, 0] => "is a one-way counter that has been started",
        _ if is_service && block < COUNTER && old.iter().zip(new).any(|(old, new)| old & !new != 0) => {
            "has bits set that the image lacks, and no write clears them"
        }
        _ => return None,
    })
}

fn write(session: &mut Session, tag: &Content, wanted: &Memory, blocks: &[u8]) -> Result<(), Error> {
    session.restart()?;
    if let Some(key) = &tag.triple_des_key {
        session.module.authenticate_ultralight_c(key)?;
    } else if wanted.chip() == Chip::Iso14443_4 {
        ndef_file::open(&mut session.module)?;
    }
    for (done, &block) in blocks.iter().enumerate() {
        let written = match wanted.block(block.into()).unwrap_or_default() {
            &[a, b, c, d] => session.module.write_page(block, [a, b, c, d]).map_err(Error::from),
            data if wanted.chip() == Chip::Iso14443_4 => {
                ndef_file::order(&mut session.module, &ndef_file::update_binary(block, data))
            }
            data => write_classic(session, tag, block, std::array::from_fn(|at| data[at])),
        };
        written.map_err(|cause| cause.at(format!("block {block:02X}h, after {done} of {}", blocks.len())))?;
    }
    Ok(())
}

fn write_classic(session: &mut Session, tag: &Content, block: u8, data: [u8; 16]) -> Result<(), Error> {
    for (key_type, key) in tag.keys_for(block) {
        session.module.authenticate(key_type, block, key)?;
        if session.probe(|module| module.write_block(block, data))?.is_some() {
            return Ok(());
        }
    }
    Err(Error::Finding("no known key may write it".into()))
}

fn verify(tag: &Content, wanted: &Memory, blocks: &[u8]) -> Result<(), Error> {
    let differing = blocks.iter().filter(|&&block| differs(tag, wanted, block));
    let (unread, wrong): (Vec<u8>, Vec<u8>) = differing.partition(|block| tag.unread.contains(block));
    if !wrong.is_empty() {
        return Err(Error::Finding(format!(
            "after the write, the tag differs from the image in {}",
            block_list(wrong)
        )));
    }
    if !unread.is_empty() {
        tell(format!("warning: the tag's protection keeps {} from being read back", block_list(unread)));
    }
    Ok(())
}
