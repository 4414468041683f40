//! The commands on the Type 4 files, and their names and status words.

use crate::verify::dice::Dice;
use crate::verify::label::Label;

const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;
/// SELECT's P1.
const BY_NAME: u8 = 0x04;
const BY_IDENTIFIER: u8 = 0x00;
const APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
const CONTAINER: [u8; 2] = [0xE1, 0x03];
const NDEF_FILE: [u8; 2] = [0xE1, 0x04];
const CONTAINER_BYTES: usize = 15;
const NDEF_BYTES: usize = 512;
/// A header, Lc, 255 bytes and Le.
const LONGEST_APDU: usize = 261;
/// An APDU or a response with so much data has more than a reader chip's FIFO holds.
const LONG: usize = 64;
pub const SUCCESS: [u8; 2] = [0x90, 0x00];

/// What has been selected.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Selection {
    #[default]
    Nothing,
    Application,
    Container,
    Ndef,
}

impl Selection {
    /// The selection once this command has succeeded.
    pub fn after(self, apdu: &[u8]) -> Self {
        match apdu {
            [_, SELECT, BY_NAME, ..] => Selection::Application,
            [_, SELECT, _, _, _, name @ ..] if name.starts_with(&CONTAINER) => Selection::Container,
            [_, SELECT, ..] => Selection::Ndef,
            _ => self,
        }
    }

    fn size(self) -> usize {
        if self == Selection::Container { CONTAINER_BYTES } else { NDEF_BYTES }
    }
}

fn select(dice: &mut Dice, p1: u8, name: &[u8]) -> Vec<u8> {
    let mut name = name.to_vec();
    dice.spoil(&mut name, 10);
    match dice.below(30) {
        0 => drop(name.pop()),
        1 => name.push(dice.byte()),
        _ => {}
    }
    let header = [0x00, SELECT, dice.mostly(&[p1]), dice.mostly(&[0x00, 0x0C]), name.len() as u8];
    [&header[..], &name, &expected_length(dice)].concat()
}

/// An optional Le.
fn expected_length(dice: &mut Dice) -> Vec<u8> {
    let length = dice.pick(&[0, 0, 1]);
    dice.bytes(length)
}

/// An offset and a length. They often end with the file or next to that, and few are long, since those take air time.
fn span(dice: &mut Dice, size: usize) -> [u8; 3] {
    let length = match dice.below(16) {
        0 => dice.pick(&[0, 0xF0, 0xFF, 0xFF]),
        1 => dice.below(256),
        _ => 1 + dice.below(40),
    };
    let offset = match dice.below(12) {
        0 => dice.pick(&[size, size, 0x100, 0x400, 0x8000, 0xFFFF]),
        1 => dice.pick(&[0, size - 1]),
        2..6 => (size + dice.pick(&[0, 1, 1, 2])).saturating_sub(length + 1),
        _ => dice.below(size),
    };
    let [high, low] = (offset as u16).to_be_bytes();
    [high, low, length as u8]
}

/// Any command, and mostly one that suits the selection.
pub fn command(dice: &mut Dice, selection: Selection) -> Vec<u8> {
    let [high, low, length] = span(dice, selection.size());
    let choice = match selection {
        Selection::Nothing if !dice.one_in(4) => 0,
        Selection::Application | Selection::Container if dice.one_in(2) => 1,
        _ => dice.below(24),
    };
    let mut apdu = match choice {
        0 => select(dice, BY_NAME, &APPLICATION),
        1 => select(dice, BY_IDENTIFIER, &NDEF_FILE),
        2..4 => select(dice, BY_IDENTIFIER, &CONTAINER),
        4..12 => vec![0x00, READ_BINARY, high, low, length],
        12..22 => {
            let data = dice.bytes(length.into());
            [&[0x00, UPDATE_BINARY, high, low, length][..], &data, &expected_length(dice)].concat()
        }
        _ => {
            let head =
                [dice.mostly(&[0x00, 0x00, 0x90]), dice.mostly(&[SELECT, READ_BINARY, UPDATE_BINARY, 0xCA, 0xCA])];
            let length = if dice.one_in(10) { LONGEST_APDU + dice.pick(&[0, 1, 2, 260]) } else { dice.below(8) };
            head.into_iter().chain(dice.bytes(length)).take(length).collect()
        }
    };
    match dice.below(40) {
        0 => drop(apdu.pop()),
        1 => apdu.extend([dice.byte(), dice.byte()]),
        2 => dice.spoil(&mut apdu, 1),
        _ => {}
    }
    apdu
}

pub fn name(apdu: &[u8]) -> &'static str {
    match apdu {
        [0x00, SELECT, _, _, ..] => "SELECT-APDU",
        [0x00, READ_BINARY, _, _, ..] => "READ-BINARY",
        [0x00, UPDATE_BINARY, _, _, ..] => "UPDATE-BINARY",
        _ => "other-APDU",
    }
}

pub fn note(label: &mut Label, apdu: &[u8], selection: Selection) {
    label.note("no-application", selection == Selection::Nothing);
    label.note("container", selection == Selection::Container);
    label.note("overlong-APDU", apdu.len() > LONGEST_APDU);
    if let &[_, READ_BINARY | UPDATE_BINARY, high, low, length, ..] = apdu {
        let end = usize::from(u16::from_be_bytes([high, low])) + usize::from(length);
        label.note("to-the-end", end == selection.size());
        label.note("one-too-many", end == selection.size() + 1);
        label.note("long-data", usize::from(length) > LONG);
    }
}

/// The outcome that a whole response is.
pub fn status(response: &[u8]) -> &'static str {
    match response.last_chunk() {
        Some(&SUCCESS) => "9000",
        Some([0x67, 0x00]) => "6700",
        Some([0x69, 0x82]) => "6982",
        Some([0x69, 0x86]) => "6986",
        Some([0x6A, 0x82]) => "6A82",
        Some([0x6A, 0x84]) => "6A84",
        Some([0x6A, 0x86]) => "6A86",
        Some([0x6B, 0x00]) => "6B00",
        Some([0x6D, 0x00]) => "6D00",
        Some([0x6E, 0x00]) => "6E00",
        _ => "another-status",
    }
}
