//! What a file that was just written lacks, as found by reading it back.

use tagcore_model::Memory;

use super::card::{Card, Kind};
use super::format::Format;
use super::options::{KeyOrder, ReadOptions};
use super::recognise::{self, Content};
use super::{fit, icode, regions};
use crate::fields;
use crate::text::packed_hex;

/// The notes on `file`, which is `card` in `format`. That is a dump of `own`, if it came from one of our images.
pub(super) fn notes(card: &Card, own: Option<&Memory>, format: Format, file: &[u8]) -> Vec<String> {
    let (back, advice) = read_back(card, file);
    let chosen = |card: &Card| fit::choose(card).ok().map(|(memory, _)| memory);
    let memory = own.cloned().or_else(|| chosen(card));
    let (mut lost, mut notes) = (card.lacking_in(&back), Vec::from_iter(advice));
    if let Some(memory) = own {
        // Of the things that the file lacks, those that are the factory's do return.
        let shipped = Card::of(&Memory::factory(memory.chip()));
        lost.retain(|key| card.extra(key).is_none() || card.extra(key) != shipped.extra(key));
        lost.extend(regions::hidden(memory));
    }
    // A value of zero is lost too, where the factory's takes its place.
    let is_replaced = |(key, value): &&(String, String)| back.extra(key).is_some_and(|other| other != value);
    let replaced =
        card.extras.iter().filter(is_replaced).filter(|(key, _)| card.kind == Kind::Vicinity && !lost.contains(key));
    lost.extend(Vec::from_iter(replaced.map(|(key, _)| key.clone())));
    if let Some(memory) = memory.as_ref().filter(|_| lost.is_empty())
        && let Ok((returned, _)) = fit::load(&back, memory.chip())
    {
        lost.extend(fields::differing(memory, &returned).iter().map(|region| region.title.into()));
    }
    // A Type 4 card's first block looks like a Type 2 tag's first pages.
    let is_alike =
        [card.kind, Kind::Unknown].contains(&back.kind) || (card.kind, back.kind) == (Kind::Type4, Kind::Type2);
    if back.bytes != card.bytes || !is_alike {
        notes.push(format!("by chance, the file looks like a dump of {}; use another format", back.product()));
    } else {
        let chip = memory.map(|memory| memory.chip());
        let unnamed = chip.filter(|chip| chosen(&back).map(|memory| memory.chip()) != Some(*chip));
        notes.extend(unnamed.map(|chip| format!("the file does not name its chip; give --chip {chip} with it")));
        // An ICODE's UID tells as much as its device type does.
        let is_implied = icode::chip_of(&back).is_some();
        let loses_label = card.label.is_some() && back.label != card.label && !is_implied;
        if loses_label || unnamed.is_none() && back.kind != card.kind {
            let product = card.label.clone().unwrap_or_else(|| card.product());
            notes.push(format!("the file does not tell that it is of {product}"));
        }
    }
    if !lost.is_empty() {
        notes.insert(0, format!("left out, since {} has no place for it: {}", format.in_words(), lost.join(", ")));
    }
    if (card.kind, format) == (Kind::Type4, Format::Flipper)
        && card.bytes[card.block_size..].iter().any(|&byte| byte != 0)
    {
        notes.push("its NDEF file is in a line that tagcore reads, and a Flipper does not".into());
    }
    notes.extend(card.damage.as_ref().map(|damage| damage.cause.clone()));
    notes.extend(card.unread_note().filter(|_| back.unread != card.unread));
    card.guesses().chain(notes).collect()
}

/// The file as it is read. If it is read rightly only with an option, then with that, and with a note that names it.
fn read_back(card: &Card, file: &[u8]) -> (Card, Option<String>) {
    let read = |options: ReadOptions| match recognise::read("", file, &options) {
        Ok(Content::Foreign(_, back)) => *back,
        _ => Card::bare(&card.bytes, None),
    };
    let back = read(ReadOptions::default());
    if (card.kind, back.kind) == (Kind::Classic, Kind::Classic) && back.uid != card.uid {
        let note = format!("the file does not tell its UID; give --uid {} with it", packed_hex(&card.uid));
        return (read(ReadOptions { uid: Some(card.uid.clone()), key_order: None }), Some(note));
    }
    if back.bytes != card.bytes {
        let turned = read(ReadOptions { uid: None, key_order: Some(KeyOrder::Cipher) });
        if turned.bytes == card.bytes {
            return (turned, Some("the file's 3DES key looks reversed; give --key-order cipher with it".into()));
        }
    }
    (back, None)
}
