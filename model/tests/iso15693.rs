//! What scripts cannot see of the ISO/IEC 15693 chips: the times in the manual, and lighting to the carrier period.

use tagcore_model::nlm::Counters;
use tagcore_model::{Air, Answer, CARRIER_HZ, Chip, Frame, Memory, Tag};

fn send(tag: &mut Tag, request: &str) -> Option<Answer> {
    tag.receive(&Frame::parse(Air::Iso15693, request).unwrap())
}

fn new(chip: Chip) -> Tag {
    Tag::new(Memory::factory(chip))
}

#[test]
fn each_command_is_answered_in_its_slot() {
    for (chip, request, slot) in [
        (Chip::Iso15693, "26 01 00 crc", 0),
        (Chip::Iso15693, "02 21 00 01 02 03 04 crc", 13),
        (Chip::Iso15693, "02 21 1C 01 02 03 04 crc", 0),
        (Chip::Iso15693, "02 24 00 00 01 02 03 04 crc", 15),
        (Chip::Iso15693, "02 24 1C 00 01 02 03 04 crc", 2),
        (Chip::Nlm0011, "02 21 0C 00 00 00 00 crc", 0),
        (Chip::Nlm0011, "02 28 crc", 13),
        (Chip::Max66140, "02 28 crc", 30),
        (Chip::Max66140, "02 A5 2B 00 01 02 03 04 05 crc", 2),
        (Chip::Max66140, "02 A0 2B F0 01 02 03 04 05 06 07 08 crc", 32),
        (Chip::Max66140, "02 A0 2B 00 01 02 03 04 05 06 07 08 crc", 2),
    ] {
        assert_eq!(send(&mut new(chip), request).unwrap().delay, 4352 + slot * 4096, "{chip}: {request}");
    }
}

#[test]
fn an_answer_lasts_as_its_modulation_says() {
    // Three bytes and the frame's two marks are 32 bits.
    for (flags, bit) in [("02", 512), ("03", 508), ("00", 2048), ("01", 2032)] {
        assert_eq!(send(&mut new(Chip::Iso15693), &format!("{flags} 26 crc")).unwrap().end(), 4352 + 32 * bit);
    }
}

#[test]
fn a_write_under_the_option_flag_keeps_the_tag_busy_and_is_answered_in_slot_0() {
    let mut tag = new(Chip::Iso15693);
    assert_eq!(send(&mut tag, "42 22 00 crc"), None);
    assert_eq!(tag.busy_until(), 4352 + 51_528);
    assert_eq!(send(&mut tag, "eof").unwrap().delay, 4352);
}

#[test]
fn a_miscoded_request_changes_nothing() {
    let mut tag = new(Chip::Iso15693);
    assert_eq!(send(&mut tag, "02 22 00 crc miscoded"), None);
    assert_eq!(tag.memory(), &Memory::factory(Chip::Iso15693));
}

#[test]
fn a_spell_of_lighting_is_rounded_to_the_nearest_minute() {
    let half = 30 * CARRIER_HZ;
    for (waits, units, minutes) in
        [([half - 1, 0], 0, 0), ([half - 1, 1], 0, 1), ([half, 478 * half], 1, 0), ([u64::MAX, u64::MAX], 0xFFFF, 0)]
    {
        let mut tag = new(Chip::Nlm0010);
        tag.field_off(0);
        tag.set_supply(true);
        waits.into_iter().for_each(|periods| tag.wait(periods));
        assert_eq!(Counters::of(tag.memory()).units, units);
        tag.set_supply(false);
        let counters = Counters::of(tag.memory());
        assert_eq!((counters.units, counters.minutes, counters.on_off), (units, minutes, 1));
    }
}

#[test]
fn no_request_shows_a_secret_or_a_code_or_changes_a_guarded_block() {
    const HIDDEN: [u8; 4] = [0xD1, 0xD2, 0x03, 0xD4];
    let (mut nlm, mut max) = (Memory::factory(Chip::Nlm0011), Memory::factory(Chip::Max66140));
    [0x03, 0x0C].into_iter().for_each(|block| nlm.bytes_mut()[4 * block..][..4].copy_from_slice(&HIDDEN));
    max.max66140_mut().unwrap().secret.copy_from_slice(&HIDDEN.repeat(2));
    for (memory, maker, guarded) in [(nlm, 0x05, 4 * 0x0F), (max, 0x2B, 8 * 0x10)] {
        let mut tag = Tag::new(memory.clone());
        for (code, block, more) in (0..=255).flat_map(|code| (0..0x15 * 22).map(move |n| (code, n / 22, n % 22))) {
            let custom = (0xA0..=0xDF).contains(&code).then_some(maker);
            let request =
                Vec::from_iter([0x02, code].into_iter().chain(custom).chain([block as u8]).chain(vec![0; more]));
            let answer = tag.receive(&Frame::with_crc(Air::Iso15693, &request));
            assert!(answer.is_none_or(|answer| !answer.frame.bytes().windows(3).any(|bytes| bytes == &HIDDEN[..3])));
        }
        assert_eq!(tag.memory().bytes()[..guarded], memory.bytes()[..guarded]);
    }
}
