//! What every row of the table of chips must keep to.

use tagcore_model::{Air, Chip, Conversation, Form, Frame, Memory, Region, Tag};

#[test]
fn every_row_is_complete_and_has_a_name_of_its_own() {
    for &chip in Chip::ALL {
        assert_eq!(chip.name().parse(), Ok(chip));
        assert!(!chip.product().is_empty() && chip.default_uid().starts_with(chip.uid_prefix()), "{chip}");
        assert_eq!(Memory::factory(chip).uid(), chip.default_uid());
        assert_eq!(chip.identity().is_some(), chip.air() == Air::TypeA, "{chip}");
        assert!(chip.user_blocks().end <= chip.blocks() && !Memory::factory(chip).holds_secret(), "{chip}");
    }
}

#[test]
fn a_region_holds_what_it_is_set_to_and_a_secret_one_makes_the_memory_secret() {
    for &chip in Chip::ALL {
        for region in chip.regions().iter().filter(|region| region.form != Form::Implied) {
            let mut memory = Memory::factory(chip);
            let mut ones = vec![1; memory.region(region.name).unwrap().len()];
            if region.form == Form::Sized {
                ones[1..].fill(0);
            } else if region.name == "uid-length" {
                assert!(memory.set_region(region.name, &ones).is_err());
                ones = vec![4];
            }
            assert!(memory.set_region(region.name, &[&ones[..], &[1]].concat()).is_err());
            memory.set_region(region.name, &ones).unwrap();
            assert_eq!(memory.region(region.name), Some(ones), "{chip}: {}", region.name);
            assert_eq!(memory.holds_secret(), region.is_secret, "{chip}: {}", region.name);
        }
        assert_eq!(Memory::factory(chip).region(Region::BLOCKS).unwrap(), Memory::factory(chip).bytes());
        assert!(Memory::factory(chip).set_region("colour", &[]).is_err());
    }
}

#[test]
fn only_a_chip_with_lighting_notices_a_supply() {
    for &chip in Chip::ALL {
        let mut tag = Tag::new(Memory::factory(chip));
        tag.set_supply(true);
        tag.field_off(u64::MAX);
        assert_eq!(tag.pwm().is_some(), matches!(chip, Chip::Nlm0010 | Chip::Nlm0011), "{chip}");
    }
}

#[test]
fn a_frame_is_named_by_the_family_in_the_field() {
    for (chips, request, answer, words) in [
        (&[Chip::Sle66r01l][..], "30 04 crc", "0/4", ["RD4B: read 4 blocks from 04h", "NACK0: refused"]),
        (&[Chip::Sle66r01l], "60 crc", "0/4", ["no my-d command", "NACK0: refused"]),
        (&[Chip::Ntag215], "30 04 00 00", "1/4", ["READ: 4 pages from 04h, with a wrong CRC", "NAK 1: damaged frame"]),
        (&[Chip::Ntag215], "1B 01 02 03 04 crc", "AB CD crc", ["PWD_AUTH: verify the password", "PACK"]),
        (&[Chip::Mf0ul11], "39 01 crc", "02 01 00 crc", ["READ_CNT: counter 1", "the counter is 258"]),
        (&[Chip::Mf0ul11], "3E 01 crc", "FF crc", ["CHECK_TEARING_EVENT: counter 1", "an increment was torn"]),
        (&[Chip::Mifare1k], "60 04 crc", "01 02 03 04", ["AUTH: key A for block 04h", "the card's nonce"]),
        (&[Chip::Sle66r01l, Chip::Ntag213], "3A 00 2C crc", "0/4", ["FAST_READ: pages 00h-2Ch", "NAK 0: refused"]),
        (&[Chip::UltralightC], "1A 00 crc", "AF 01 crc", ["AUTHENTICATE with 3DES", "ek(RndB)"]),
        (&[], "60 crc", "00 04 04 02 01 00 0F 03 crc", ["GET_VERSION", "the version"]),
    ] {
        let [request, answer] = [request, answer].map(|text| text.parse::<Frame>().unwrap());
        let named = Conversation::with(chips).name(&request, Some(&answer));
        assert_eq!([named.request, named.answer.unwrap()], words);
    }
}

#[test]
fn an_icodes_own_commands_are_named() {
    let mut conversation = Conversation::with(&[Chip::Slix2]);
    for (request, answer, words) in [
        ("02 B2 04 crc", "00 5A C3 crc", ["Get random number", "the random number"]),
        (
            "12 B3 04 10 01 02 03 04 crc",
            "01 0F crc",
            ["Set password: EAS/AFI, to the selected tag", "error 0Fh: not allowed"],
        ),
        ("42 A5 04 00 crc", "00 12 34 crc", ["EAS alarm, option flag", "EAS ID 12 34"]),
        (
            "02 AB 04 crc",
            "00 20 31 08 7F 35 00 00 crc",
            ["Get NXP system information", "pointer 20h, conditions 31h, locks 08h"],
        ),
        (
            "06 A1 04 04 03 02 01 crc",
            "00 01 crc",
            ["Fast inventory read of blocks 02h-03h: 16 slots, 4-bit mask", "data"],
        ),
        ("eof", "00 01 crc", ["End of frame: slot 1", "data"]),
    ] {
        let [request, answer] = [request, answer].map(|text| Frame::parse(Air::Iso15693, text).unwrap());
        let named = conversation.name(&request, Some(&answer));
        assert_eq!([named.request, named.answer.unwrap()], words);
    }
}

#[test]
fn set_random_numbers_fill_511_bytes_and_outlast_the_field_and_a_new_memory() {
    for (chip, length, most) in [(Chip::Mifare1k, 4, 127), (Chip::UltralightC, 8, 63), (Chip::Slix, 2, 255)] {
        let mut tag = Tag::new(Memory::factory(chip));
        assert!(tag.set_nonce(&vec![0; length + 1]).is_err());
        assert_eq!((0..=u8::MAX).take_while(|&count| tag.set_nonce(&vec![count; length]).is_ok()).count(), most);
    }
    assert!(Tag::new(Memory::factory(Chip::Ultralight)).set_nonce(&[0; 8]).is_err());

    let mut tag = Tag::new(Memory::factory(Chip::Slix));
    tag.set_nonce(&[0x12, 0x34]).unwrap();
    tag.lose_field(0);
    tag.set_memory(Memory::factory(Chip::Slix));
    let answer = tag.receive(&Frame::with_crc(Air::Iso15693, &[0x02, 0xB2, 0x04])).unwrap();
    assert_eq!(answer.frame.payload(Air::Iso15693), Some(&[0x00, 0x12, 0x34][..]));
}
