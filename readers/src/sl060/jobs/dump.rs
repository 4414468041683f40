//! Reading a tag into an image.

use tagcore_formats::Error;
use tagcore_formats::text::block_list;
use tagcore_model::Memory;

use super::families::{self, family_of};
use super::scan::Subject;
use super::session::Session;

/// Reads the selected tag. A block that it does not give is an error, unless the dump may be `partial`.
pub fn dump(session: &mut Session, tag: &Subject, partial: bool) -> Result<Memory, Error> {
    let content = families::read(session, tag.chip, &tag.uid, None)?;
    if !content.unread.is_empty() {
        let lack = format!("the tag does not give {}", block_list(content.unread.iter().copied()));
        if !partial {
            return Err(Error::Finding(format!("{lack}; give its --key, or --partial to keep the rest")));
        }
        session.warn(&format!("{lack}; the image has the factory's content there"));
    }
    if content.unknown_keys > 0 {
        session.warn(&format!("keys not found: {}; the image has the factory's in their place", content.unknown_keys));
    }
    for warning in family_of(tag.chip)?.dump_warnings(&content) {
        session.warn(&warning);
    }
    Ok(content.memory)
}
