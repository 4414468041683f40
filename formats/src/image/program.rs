//! The script that makes a new NLM001x into the one in an image.

use tagcore_model::{Memory, nlm};

use super::explain::role;
use crate::describe;
use crate::text::{block_list, hex};

/// The PWM's blocks, which are written whatever the chip may hold.
const SETTINGS: [usize; 4] = [0x0B, 0x00, 0x01, 0x02];
const AFI: usize = 0x0F;
const SERVICE: usize = 0x10;
const LOCKS: usize = 0x11;

pub(super) fn script(memory: &Memory, notes: &mut Vec<String>) -> String {
    let (chip, shipped) = (memory.chip(), Memory::factory(memory.chip()));
    let block = |index: usize| memory.block(index).unwrap_or_default();
    let differs = |index: &usize| memory.block(*index) != shipped.block(*index);
    let step =
        |words: &str, request: String, answer: String| format!("\n# {words}\n> 02 {request} crc\n< 00{answer} crc\n");
    let write = |index: usize| {
        let words = format!("Write block {index:02X}h: {}", role(memory, index).unwrap_or("the user's"));
        step(&words, format!("21 {index:02X} {}", hex(block(index))), String::new())
    };

    let mut text = format!("# Programs a new {chip} for {}.\ntag {chip}\n", describe::pwm(nlm::Pwm::of(memory)));
    text += &step(
        "Present access code 1. If the chip has one of its own, put it here.",
        "21 0C 00 00 00 00".into(),
        String::new(),
    );
    let wanted = SETTINGS.into_iter().chain((0x04..0x0B).filter(differs));
    let (locked, data): (Vec<_>, Vec<_>) = wanted.partition(|index| nlm::is_locked(&shipped, *index));
    text.extend(data.iter().map(|&index| write(index)));
    for &index in &data {
        text +=
            &step(&format!("Check block {index:02X}h"), format!("20 {index:02X}"), format!(" {}", hex(block(index))));
    }
    if differs(&AFI) {
        text += &step("Write the AFI", format!("27 {:02X}", block(AFI)[3]), String::new());
    }
    // The spare byte goes before its lock, and the lock block last of all.
    for byte in [3, 2].into_iter().filter(|byte| block(SERVICE)[*byte] != shipped.bytes()[4 * SERVICE + byte]) {
        let request = format!("A0 05 90 10 00 {byte:02X} {:02X}", block(SERVICE)[byte]);
        text += &step(&format!("Write byte {byte} of the service block"), request, String::new());
    }
    text.extend(nlm::CODE_BLOCKS.into_iter().rev().chain([LOCKS]).filter(differs).map(write));

    let left = Vec::from_iter(locked.into_iter().filter(differs));
    notes
        .extend((!left.is_empty()).then(|| format!("left out, since {chip} ships locked there: {}", block_list(left))));
    notes.extend((memory.uid() != shipped.uid()).then(|| "left out, since no reader can write it: the UID".into()));
    notes.extend([SERVICE, LOCKS].iter().any(differs).then(|| "the script sets locks, which cannot be undone".into()));
    text
}
