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
        (&[], "60 crc", "00 04 04 02 01 00 0F 03 crc", ["GET_VERSION", "the version"]),
    ] {
        let [request, answer] = [request, answer].map(|text| text.parse::<Frame>().unwrap());
        let named = Conversation::with(chips).name(&request, Some(&answer));
        assert_eq!([named.request, named.answer.unwrap()], words);
    }
}
