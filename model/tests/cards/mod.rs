//! The MIFARE cards and the ISO 14443-4 card as transcripts.

mod classic;

use tagcore_model::card::ultralight;
use tagcore_model::{Chip, Frame, Memory, Tag};

use super::{activate, active, play};

#[test]
fn an_ultralight_locks_at_the_next_wake_up_and_only_sets_otp_bits() {
    let mut tag = active(Chip::Ultralight);
    play(
        &mut tag,
        "A2 03 FF FC 05 07 crc -> A/4
         A2 03 FF 00 39 80 crc -> A/4
         A2 02 FF FF 12 00 crc -> A/4
         A0 04 crc -> A/4
         01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 crc -> A/4
         A2 01 00 00 00 00 crc -> 0/4",
    );
    activate(&mut tag);
    play(
        &mut tag,
        "A2 02 00 00 20 80 crc -> A/4
         30 02 crc -> 44 48 12 80 FF FC 3D 87 01 02 03 04 00 00 00 00 crc
         30 0F crc -> 00 00 00 00 04 11 22 BF 33 44 55 66 44 48 12 80 crc
         A2 04 00 00 00 00 crc -> 0/4
         30 04 crc -> none",
    );
    for last in ["30 10 crc -> 0/4", "30 04 00 00 -> 1/4", "60 crc -> none", "1A 00 crc -> none"] {
        activate(&mut tag);
        play(&mut tag, last);
    }
    activate(&mut tag);
    play(&mut tag, "50 00 crc -> none\n26/7 -> none\n52/7 -> 44 00");
}

#[test]
fn a_card_that_loses_anticollision_stays_ready() {
    play(
        &mut Tag::new(Memory::factory(Chip::Ntag203)),
        "26/7 -> 44 00
         93 21 01/1 -> none
         93 24 08/4 -> 88 04 31 22 9F
         93 70 88 04 31 22 9F crc -> 04 crc
         95 30 33 -> 44 55 66 44
         95 70 33 44 55 66 44 crc -> 00 crc",
    );
}

#[test]
fn an_ntag203_counts_up_and_locks_four_pages_a_bit() {
    let mut tag = active(Chip::Ntag203);
    play(
        &mut tag,
        "A2 29 F0 FF 00 00 crc -> A/4
         A2 29 0F 00 00 00 crc -> A/4
         A2 28 22 00 00 00 crc -> A/4
         30 28 crc -> 22 00 00 00 FF FF 00 00 04 31 22 9F 33 44 55 66 crc
         A2 29 01 00 00 00 crc -> 0/4",
    );
    let locked = (0x04..0x2A).filter(|page| ultralight::is_locked(tag.memory(), *page));
    assert_eq!(Vec::from_iter(locked), [0x10, 0x11, 0x12, 0x13, 0x1C, 0x1D, 0x1E, 0x1F]);
}

/// The numerical example of the MF0ICU2 data sheet, section 7.5.6.
const EXAMPLE: &str = "1A 00 crc -> AF 57 72 93 FD 2F 34 CA 51 crc
    AF 0A 63 85 59 FC 77 37 F9 F1 5D 78 62 EB BE 96 7A crc -> 00 3B 88 4F A0 7C 13 7C E1 crc";

#[test]
fn an_ultralight_c_guards_its_pages_with_the_data_sheets_authentication() {
    let mut tag = active(Chip::UltralightC);
    play(&mut tag, "A2 2A 05 00 00 00 crc -> A/4\n30 2C crc -> 0/4");
    activate(&mut tag);
    play(&mut tag, "30 04 crc -> 00 00 00 00 04 21 22 8F 33 44 55 66 44 48 00 00 crc\n30 05 crc -> 0/4");
    activate(&mut tag);
    play(&mut tag, "A2 05 01 02 03 04 crc -> 0/4");
    activate(&mut tag);
    play(&mut tag, EXAMPLE);
    play(&mut tag, "A2 05 01 02 03 04 crc -> A/4\nA2 2B 01 00 00 00 crc -> A/4\n50 00 crc -> none");
    activate(&mut tag);
    play(&mut tag, "30 05 crc -> 01 02 03 04 00 00 00 00 00 00 00 00 00 00 00 00 crc");

    // The same proof is no good for the next challenge.
    tag.receive(&Frame::with_crc_a(&[0x1A, 0x00])).unwrap();
    play(&mut tag, "AF 0A 63 85 59 FC 77 37 F9 F1 5D 78 62 EB BE 96 7A crc -> 0/4");
    assert_eq!(&tag.memory().bytes()[0xB0..], b"BREAKMEIFYOUCAN!");
}

#[test]
fn the_readers_half_of_3des_matches_the_data_sheet() {
    let [challenge, rnd_a] = [0x5772_93FD_2F34_CA51_u64, 0xA8AF_3B25_6C75_ED40].map(u64::to_be_bytes);
    let (proof, confirmation) = ultralight::answer(&ultralight::DEFAULT_KEY, challenge, rnd_a);
    assert_eq!(u128::from_be_bytes(proof), 0x0A63_8559_FC77_37F9_F15D_7862_EBBE_967A);
    assert_eq!(u64::from_be_bytes(confirmation), 0x3B88_4FA0_7C13_7CE1);
}

fn after_rats(parameter: &str) -> Tag {
    let mut tag = Tag::new(Memory::factory(Chip::Iso14443_4));
    play(&mut tag, "26/7 -> 44 03\n93 70 88 04 41 22 EF crc -> 04 crc\n95 70 33 44 55 66 44 crc -> 20 crc");
    play(&mut tag, &format!("E0 {parameter} crc -> 05 72 80 80 02 crc"));
    tag
}

#[test]
fn blocks_chain_both_ways_and_are_repeated_on_request() {
    play(
        &mut after_rats("00"),
        "D0 11 00 crc -> D0 crc
         12 00 A4 04 00 07 crc -> A2 crc
         B2 crc -> A2 crc
         03 D2 76 00 00 85 01 01 00 crc -> 03 90 00 crc
         B2 crc -> A3 crc
         02 00 A4 00 0C 02 E1 03 00 00 -> none
         52/7 -> none
         02 00 A4 00 0C 02 E1 03 crc -> 02 90 00 crc
         03 00 B0 00 00 0F crc -> 13 00 0F 20 00 F0 00 F0 04 06 E1 04 02 00 crc
         A3 crc -> 13 00 0F 20 00 F0 00 F0 04 06 E1 04 02 00 crc
         A2 crc -> 02 00 00 90 00 crc
         03 00 D6 00 00 01 55 crc -> 03 69 82 crc
         C2 crc -> C2 crc
         26/7 -> none
         52/7 -> 44 03",
    );
}

#[test]
fn a_card_with_a_cid_answers_only_to_it_and_names_each_bad_apdu() {
    play(
        &mut after_rats("83"),
        "02 00 B0 00 00 01 crc -> none
         0A 02 00 B0 00 00 01 crc -> none
         0A 03 00 B0 00 00 01 crc -> 0A 03 69 86 crc
         0B 03 00 A4 00 0C 02 E1 04 crc -> 0B 03 6A 82 crc
         0A 03 00 A4 04 00 07 D2 76 00 00 85 01 01 crc -> 0A 03 90 00 crc
         0B 03 00 A4 00 0C 02 E1 04 crc -> 0B 03 90 00 crc
         0A 03 00 D6 01 FF 02 01 02 crc -> 0A 03 6A 84 crc
         0B 03 00 D6 01 FF 01 07 crc -> 0B 03 90 00 crc
         0A 03 00 B0 01 FE 00 crc -> 0A 03 00 07 90 00 crc
         0B 03 00 B0 02 00 01 crc -> 0B 03 6B 00 crc
         0A 03 00 D6 00 00 02 07 crc -> 0A 03 67 00 crc
         0B 03 00 84 00 00 08 crc -> 0B 03 6D 00 crc
         0A 03 90 60 00 00 00 crc -> 0A 03 6E 00 crc",
    );
}
