//! The script that makes a new NLM001x into the one in an image.

use tagcore_model::session::Response;
use tagcore_model::{Air, Frame, Memory, nlm};

use crate::script::print::Printer;
use crate::script::step::Step;
use crate::text::block_list;

/// The PWM's blocks, which are written whatever the chip may hold.
const SETTINGS: [usize; 4] = [0x0B, 0x00, 0x01, 0x02];
const AFI: usize = 0x0F;
const SERVICE: usize = 0x10;
const LOCKS: usize = 0x11;
/// The other blocks that a reader may write before the codes.
const DATA: std::ops::Range<usize> = 0x04..0x0B;
const ACCESS_CODE_1: u8 = 0x0C;

/// A request's flags for the high data rate, and those of an answer without an error.
const HIGH_RATE: u8 = 0x02;
const NO_ERROR: u8 = 0x00;
const READ_BLOCK: u8 = 0x20;
const WRITE_BLOCK: u8 = 0x21;
const WRITE_AFI: u8 = 0x27;
/// The custom command, the maker's code, and the parameter that selects Write Byte.
const WRITE_BYTE: [u8; 3] = [0xA0, 0x05, 0x90];

pub fn script(memory: &Memory, notes: &mut Vec<String>) -> String {
    let (chip, shipped) = (memory.chip(), Memory::factory(memory.chip()));
    let block = |index: usize| memory.block(index).unwrap_or_default();
    let differs = |index: &usize| memory.block(*index) != shipped.block(*index);
    let write = |script: &mut Printer, index: usize| {
        let words = format!("Write block {index:02X}h: {}", chip.role(index).unwrap_or("the user's"));
        command(script, &words, &[&[WRITE_BLOCK, index as u8], block(index)].concat(), &[]);
    };

    let script = &mut Printer::new(chip.air());
    script.comment(&format!("Programs a new {chip} for {}.", nlm::Pwm::of(memory))).chip(chip);
    let words = "Present access code 1. If the chip has one of its own, put it here.";
    command(script, words, &[WRITE_BLOCK, ACCESS_CODE_1, 0, 0, 0, 0], &[]);
    let wanted = SETTINGS.into_iter().chain(DATA.filter(differs));
    let (locked, data): (Vec<_>, Vec<_>) = wanted.partition(|index| nlm::is_locked(&shipped, *index));
    for &index in &data {
        write(script, index);
    }
    for &index in &data {
        command(script, &format!("Check block {index:02X}h"), &[READ_BLOCK, index as u8], block(index));
    }
    if differs(&AFI) {
        command(script, "Write the AFI", &[WRITE_AFI, block(AFI)[3]], &[]);
    }
    // The spare byte goes before its lock, and the lock block last of all.
    for byte in [3, 2].into_iter().filter(|byte| block(SERVICE)[*byte] != shipped.bytes()[4 * SERVICE + byte]) {
        let request = [&WRITE_BYTE[..], &[SERVICE as u8, 0x00, byte as u8, block(SERVICE)[byte]]].concat();
        command(script, &format!("Write byte {byte} of the service block"), &request, &[]);
    }
    for index in nlm::CODE_BLOCKS.into_iter().rev().chain([LOCKS]).filter(differs) {
        write(script, index);
    }

    let left = Vec::from_iter(locked.into_iter().filter(differs));
    if !left.is_empty() {
        notes.push(format!("left out, since {chip} ships locked there: {}", block_list(left)));
    }
    if memory.uid() != shipped.uid() {
        notes.push("left out, since no reader can write it: the UID".into());
    }
    if let Some(cause) = nlm::why_unsupported(memory) {
        notes.push(format!("a real chip does not support this CLO curve: {cause}"));
    }
    if [SERVICE, LOCKS].iter().any(differs) {
        notes.push("the script sets locks, which cannot be undone".into());
    }
    script.take()
}

/// Adds a request, and the answer with `data` that shows its success.
fn command(script: &mut Printer, words: &str, request: &[u8], data: &[u8]) {
    let frame = |flags: u8, bytes: &[u8]| Frame::with_crc(Air::Iso15693, &[&[flags], bytes].concat());
    script.heading(words).step(&Step::Send(frame(HIGH_RATE, request), None));
    script.answer(&Response::Frame(frame(NO_ERROR, data)));
}
