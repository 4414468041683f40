//! Writing an image to a tag, all but its UID, and reading it back.

use std::path::Path;

use tagcore_formats::Error;
use tagcore_formats::image::{Dump, Format};
use tagcore_formats::text::block_list;
use tagcore_model::{Chip, Memory};

use super::content::Content;
use super::families::{self, family_of};
use super::family::CardFamily;
use super::scan::{Subject, only_tag};
use super::session::Session;

/// What to write.
pub struct WriteOptions<'a> {
    /// The image or dump.
    pub image: &'a Path,
    /// The tag's chip, if the user names it.
    pub chip: Option<Chip>,
    /// Only the user's blocks are written.
    pub data_only: bool,
}

/// Writes the field's only tag. Returns it, and the blocks that were written.
pub fn write(session: &mut Session, options: &WriteOptions) -> Result<(Subject, Vec<u8>), Error> {
    let dump = Dump::load(options.image)?;
    let tag = only_tag(session, options.chip)?;
    let (chip, family) = (tag.chip, family_of(tag.chip)?);
    let wanted = session.fit(&dump, options.image, (dump.format() != Format::Tagcore).then_some(chip))?;
    if (chip.family(), chip.blocks()) != (wanted.chip().family(), wanted.blocks()) {
        let cause = format!("the image is of {}, and the tag is {chip}", wanted.chip());
        return Err(Error::refused(options.image.display(), cause));
    }
    let before = families::read(session, chip, &tag.uid, Some(&wanted))?;
    let blocks = plan(family, &before, &wanted, options.data_only, session.irreversible)?;
    for warning in family.write_warnings(&wanted) {
        session.warn(&warning);
    }

    session.restart()?;
    family.open(session, &before)?;
    for (done, &block) in blocks.iter().enumerate() {
        let written = family.write(session, &before, block, wanted.block(block.into()).unwrap_or_default());
        written.map_err(|cause| cause.at(format!("block {block:02X}h, after {done} of {}", blocks.len())))?;
    }

    session.restart()?;
    let after = families::read(session, chip, &tag.uid, Some(&wanted))?;
    let (known, hidden): (Vec<u8>, Vec<u8>) = blocks.iter().partition(|block| after.is_known(**block));
    let wrong = Vec::from_iter(known.into_iter().filter(|block| family.differs(&after, &wanted, *block)));
    if !wrong.is_empty() {
        return Err(Error::Finding(format!(
            "after the write, the tag differs from the image in {}",
            block_list(wrong)
        )));
    }
    let (unread, veiled): (Vec<u8>, Vec<u8>) = hidden.iter().partition(|block| after.unread.contains(block));
    if !unread.is_empty() {
        session.warn(&format!("the tag's protection keeps {} from being read back", block_list(unread)));
    }
    if !veiled.is_empty() {
        session.warn(&format!("no read shows what is stored in {}, so that is not checked", block_list(veiled)));
    }
    Ok((tag, blocks))
}

/// The blocks to write, in order, unless one of them cannot or may not be.
fn plan(
    family: &dyn CardFamily,
    tag: &Content,
    wanted: &Memory,
    data_only: bool,
    irreversible: bool,
) -> Result<Vec<u8>, Error> {
    let differs = |block: &u8| family.differs(tag, wanted, *block);
    let mut service = if data_only { Vec::new() } else { family.service_blocks(wanted.chip()) };
    service.retain(differs);
    let blocks = Vec::from_iter(tag.user_blocks().filter(differs).chain(service.iter().copied()));
    for &block in &blocks {
        if let Some(cause) = family.obstacle(tag, wanted, block) {
            let hint = if service.contains(&block) { "; --data-only leaves it out" } else { "" };
            return Err(Error::Finding(format!("nothing was written: block {block:02X}h {cause}{hint}")));
        }
    }
    if !service.is_empty() && !irreversible {
        let cause = format!("a change to {} may be for good; give --irreversible, or --data-only", block_list(service));
        return Err(Error::refused("nothing was written", cause));
    }
    Ok(blocks)
}
