//! An Ultralight C's 3DES key, which a Flipper Zero keeps in another order than the chip does.

use std::ops::Range;

use tagcore_model::card::ultralight::{DEFAULT_KEY, reorder_key};
use tagcore_model::{Chip, Family, Memory};

use super::card::{Card, PAGE};
use super::options::KeyOrder;
use crate::text::block_list;

type Key = [u8; DEFAULT_KEY.len()];

fn cells_of_chip(chip: Chip) -> Option<Range<usize>> {
    chip.secret_bytes().pop().filter(|_| chip.family() == Family::Ultralight)
}

/// Where the key is, if the dump holds the whole of one.
fn cells(card: &Card) -> Option<Range<usize>> {
    let cells = cells_of_chip(card.own_chip()?)?;
    (cells.end <= card.bytes.len() && card.unread.range(cells.clone()).next().is_none()).then_some(cells)
}

fn key(bytes: &[u8]) -> Key {
    std::array::from_fn(|at| bytes[at])
}

fn turn(bytes: &mut [u8]) {
    let turned = reorder_key(key(bytes));
    bytes.copy_from_slice(&turned);
}

/// Puts the key of a dump that was just read into the order of the pages. `usual` is the order of its format.
pub(super) fn put_in_page_order(card: &mut Card, usual: KeyOrder, given: Option<KeyOrder>) {
    let Some(cells) = cells(card) else { return };
    let found = key(&card.bytes[cells.clone()]);
    let (order, note) = match (given, usual) {
        (Some(order), _) => (order, None),
        (None, KeyOrder::Cipher) if found == reorder_key(DEFAULT_KEY) => {
            let note = "its 3DES key is taken for the factory's in the order of the pages, as an earlier tagcore wrote it; \
                --key-order cipher takes it in a Flipper's order";
            (KeyOrder::Pages, Some(note.into()))
        }
        (None, KeyOrder::Cipher) if found != DEFAULT_KEY && found != reorder_key(found) => {
            let note = "its 3DES key is taken in a Flipper's order; if an earlier tagcore wrote the file, give --key-order pages";
            (usual, Some(note.into()))
        }
        (None, KeyOrder::Pages) if found == DEFAULT_KEY => {
            let note = "its 3DES key is the factory's with each half reversed; \
                if that came from a Flipper's file, give --key-order cipher";
            (usual, Some(note.into()))
        }
        (None, _) => (usual, None),
    };
    card.notes.extend(note);
    if order == KeyOrder::Cipher {
        turn(&mut card.bytes[cells]);
    }
}

/// A note for a tag that would play a key which is likely not its own.
pub(super) fn blank_key_note(card: &Card) -> Option<String> {
    let cells = cells(card).filter(|cells| key(&card.bytes[cells.clone()]) == Key::default())?;
    let blocks = block_list(cells.start / PAGE..cells.end / PAGE);
    Some(format!(
        "its 3DES key is zero, as in a dump whose tool did not know it; if the real one is another, put it in {blocks}"
    ))
}

/// Turns the key of one of our own images, whose blocks were filled in the cipher's order.
pub(super) fn turn_key(memory: &mut Memory) {
    if let Some(cells) = cells_of_chip(memory.chip()) {
        turn(&mut memory.bytes_mut()[cells]);
    }
}

/// The dump's bytes, with any key in the cipher's order.
pub(super) fn in_cipher_order(card: &Card) -> Vec<u8> {
    let mut bytes = card.bytes.clone();
    if let Some(cells) = cells(card) {
        turn(&mut bytes[cells]);
    }
    bytes
}
