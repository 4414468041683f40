//! Tells a file's format from its content, and hands it to that format's reader.

use tagcore_model::Memory;
use tagcore_model::session::Error;

use super::card::{Card, Kind};
use super::format::Format;
use super::options::{KeyOrder, ReadOptions};
use super::{binary, classic, flipper, json, listing, own, packed, ultralight};
use crate::text;

/// The most that a file may hold, packed or unpacked.
pub(super) const LIMIT_MIB: u64 = 1;

#[derive(Clone, Debug)]
pub(super) enum Content {
    Own(Memory),
    Foreign(Format, Box<Card>),
}

/// Reads the bytes of a file. Messages call it `name`.
pub(super) fn read(name: &str, bytes: &[u8], options: &ReadOptions) -> Result<Content, Error> {
    let content = match packed::gunzip(name, bytes, LIMIT_MIB) {
        Some(Ok(unpacked)) => parse(name, &unpacked)?,
        // A UID may start with gzip's magic number.
        Some(Err(error)) if !binary::read_file(bytes).is_ok_and(|(_, card)| card.kind != Kind::Unknown) => {
            return Err(error);
        }
        _ => parse(name, bytes)?,
    };
    Ok(match content {
        Content::Own(mut memory) => {
            if options.key_order == Some(KeyOrder::Cipher) {
                ultralight::turn_key(&mut memory);
            }
            Content::Own(memory)
        }
        Content::Foreign(format, card) => {
            let mut card = options.uid.iter().fold(*card, |card, uid| card.settled_by(uid));
            let usual = if format == Format::Flipper { KeyOrder::Cipher } else { KeyOrder::Pages };
            ultralight::put_in_page_order(&mut card, usual, options.key_order);
            card.complete_icode();
            Content::Foreign(format, Box::new(card))
        }
    })
}

fn parse(name: &str, bytes: &[u8]) -> Result<Content, Error> {
    let foreign = |format, card| Content::Foreign(format, Box::new(card));
    let decoded = text::decode(bytes);
    let (line, first) = text::lines(&decoded).next().unwrap_or((1, ""));
    let word = text::keyword(first).0;
    // A binary dump may start like text, but nearly a whole one never is.
    let is_odd = |c: &char| c.is_control() && !c.is_whitespace() || *c == '\u{FFFD}';
    let said = Vec::from_iter(text::lines(&decoded).flat_map(|(_, line)| line.chars()));
    let is_text = 20 * (said.iter().filter(|c| is_odd(c)).count() + decoded.matches('\0').count()) <= said.len();
    let text = || text::from_bytes(name, bytes);
    let holds_tag = binary::read_file(bytes).map(|(format, card)| (card.kind != Kind::Unknown, format, card));
    if let Some(cause) = packed::other_container(bytes).filter(|_| !matches!(holds_tag, Ok((true, ..))) && !is_text) {
        return Err(Error::refused(name, cause));
    }
    Ok(match holds_tag {
        _ if bytes.is_empty() => return Err(Error::refused(name, "the file is empty")),
        _ if word == own::MAGIC => Content::Own(own::parse(name, &text()?)?),
        _ if word.starts_with("filetype") => foreign(Format::Flipper, flipper::read(name, &text()?)?),
        _ if is_text && first.starts_with('{') => foreign(Format::ProxmarkJson, json::read(name, &text()?)?),
        _ if is_text && classic::is_dump(&decoded) => foreign(Format::ClassicTool, classic::read(name, &text()?)?),
        _ if is_text && listing::is_dump(&decoded) => foreign(Format::NfcTools, listing::read(name, &text()?)?),
        _ if is_text && binary::is_eml(first) => foreign(Format::ProxmarkEml, binary::read_eml(name, &text()?)?),
        Ok((is_known, format, card)) if is_known || !is_text => foreign(format, card),
        Err(cause) if !is_text => return Err(Error::refused(name, cause)),
        _ => {
            let tools = "a Proxmark3, a Flipper Zero, libnfc, a ChameleonMini, MIFARE Classic Tool or NFC Tools";
            let start = text::quote(first);
            let cause = format!("this is not a tagcore image, nor a dump from {tools}: it starts with {start}");
            return Err(Error::refused(format!("{name}:{line}"), cause));
        }
    })
}
