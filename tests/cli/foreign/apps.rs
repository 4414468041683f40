//! The files of MIFARE Classic Tool, of NFC Tools, and of a ChameleonMini that plays an EM4233.

use tagcore_formats::text::{hex, packed_hex};

use super::{classic, ntag215};
use crate::{Folder, assert_has};

const BLOCK_0: &[u8] = b"\x01\x02\x03\x04\x04\x08\x04\x00";

/// The text of these sectors of a card.
fn mct(bytes: &[u8], sectors: impl IntoIterator<Item = usize>) -> String {
    let sector = |index: usize| {
        let (start, blocks) = if index < 32 { (4 * index, 4) } else { (128 + 16 * (index - 32), 16) };
        let lines = bytes.chunks(16).skip(start).take(blocks).map(|block| packed_hex(block) + "\n");
        format!("+Sector: {index}\n{}", String::from_iter(lines))
    };
    sectors.into_iter().map(sector).collect()
}

fn listing(bytes: &[u8], size: usize) -> String {
    let line = |(at, block): (usize, &[u8])| format!("[ {} ] Addr. {at:02X} : DATA\n", hex(block).replace(' ', ":"));
    bytes.chunks(size).enumerate().map(line).collect()
}

#[test]
fn classic_tools_text_is_read_and_written_for_each_size() {
    let folder = Folder::new();
    for (chip, blocks, sectors, sak) in
        [("mifare-mini", 20, 5, 0x09), ("mifare1k", 64, 16, 0x08), ("mifare4k", 256, 40, 0x18)]
    {
        let mut bytes = classic(blocks, BLOCK_0);
        (bytes[5], bytes[16 * blocks - 17]) = (sak, 0xAB);
        let text = mct(&bytes, 0..sectors);
        for file in [text.clone(), text.to_lowercase().replace('\n', "\r\n"), mct(&bytes, (0..sectors).rev())] {
            folder.write("a.txt", file);
            assert_has(&folder.play("a.txt --save b.mfd", "activate"), &[&format!("loaded as {chip}")]);
            assert_eq!(folder.bytes("b.mfd"), bytes);
        }
        assert_eq!((folder.convert("b.mfd b.mct"), folder.read("b.mct")), (String::new(), text));
    }
    assert_has(&folder.run("image new --chip ntag213 -o b.mct", "", 2).1, &["no form for its memory"]);
}

#[test]
fn what_classic_tool_could_not_read_is_not_taken_for_data() {
    let (folder, bytes) = (Folder::new(), classic(64, BLOCK_0));
    let keyless = mct(&bytes, [1]).replace("69FFFFFFFFFFFF", "69------------");
    folder.write(
        "a.mct",
        mct(&bytes, [0]) + &keyless + "+Sector: 2\n*No keys found or dead sector\n" + &mct(&bytes, [4]),
    );
    let notes = folder.play("a.mct", "activate");
    assert_has(&notes, &["loaded as mifare1k", "taken to have 1024 bytes", "not read of blocks 07h-0Fh, 14h-3Fh"]);
    folder.convert("a.mct a.nfc");
    assert_has(&folder.read("a.nfc"), &["Block 7: FF FF FF FF FF FF FF 07 80 69 ?? ?? ?? ?? ?? ??\nBlock 8: ?? ??"]);

    folder.write("a.mct", mct(&bytes, 1..16));
    assert_has(&folder.refusal("a.mct"), &["its UID in block 00h was not read; give --uid"]);
    folder.play("a.mct --uid 01020304", "> 26/7\n> 93 20\n< 01 02 03 04 04");
}

#[test]
fn nfc_tools_listing_is_a_type_2_tag_if_it_starts_with_a_uid() {
    let folder = Folder::new();
    let mut lean = b"\x05\x7E\x11\xE2\x01\x02\x03\x04\x04".to_vec();
    lean.resize(64, 0);
    for (chip, pages) in [("sle66r01l", lean), ("ntag215", ntag215())] {
        folder.write("a.txt", listing(&pages, 4));
        assert_has(&folder.play("a.txt --save b.mfd", "activate"), &[&format!("loaded as {chip}")]);
        assert_eq!(folder.bytes("b.mfd"), pages);
    }
    assert_has(&folder.refusal("a.txt --save a.txt"), &["does not write it"]);

    let gaps =
        listing(&ntag215(), 4).replace("[ 00:00:00:00 ] Addr. 0A : DATA\n", "").replace("03:00:FE:00", "??:??:??:??");
    folder.write("a.txt", format!("My badge\n{gaps}"));
    assert_has(
        &folder.play("a.txt", "activate"),
        &["before its first block, in line 1", "not read of blocks 04h, 0Ah"],
    );
    folder.write("a.txt", listing(&ntag215(), 4).replace("96:00 ] Addr. 00 : DATA", "96:01 ] Addr. 00 : UID0 - UID2"));
    assert_has(&folder.play("a.txt", ""), &["loaded as ntag215", "its BCCs do not match"]);

    folder.write("a.txt", listing(&Vec::from_iter(0..112), 4));
    let notes = folder.play("a.txt", "> 02 20 1B crc\n< 00 6C 6D 6E 6F crc");
    assert_has(&notes, &["loaded as iso15693", "taken for an ISO 15693 tag's", "--uid gives the UID"]);
    assert_has(&folder.as_image("a.txt --chip slix --uid E004015001020304").0, &["block 1B: 6C 6D 6E 6F"]);
}

#[test]
fn a_faulty_text_is_refused_with_its_line() {
    let (folder, card, tag) = (Folder::new(), mct(&classic(64, BLOCK_0), 0..16), listing(&ntag215(), 4));
    for (file, cause) in [
        (card.replace("Sector: 1\n", "Sector: 0\n"), "a:6: sector 0 is given twice, first in line 1"),
        (card.replace("Sector: 1\n", "Sector: 40\n"), "a:6: a sector's number is 0 to 39"),
        (card.replace("Sector: 1\n", "Sector: 32\n"), "a:6: sector 32 has 16 blocks, and the file has 4"),
        (
            card.replace("+Sector: 1\n", ""),
            "a:6: \"00000000000000000000000000000000\" is past the 4 blocks of sector 0",
        ),
        (card.replace("+Sector: 0\n", ""), "a:1: this block has no line `+Sector: N` before it"),
        (card.replace("01020304", "010203"), "a:2: a block has 16 bytes, and this line has 15"),
        (tag.replace("Addr. 02", "Addr. 01"), "a:3: address 01 is given twice, first in line 2"),
        (tag.replace("Addr. 02", "Addr. FFFFFFFF"), "a:3: an address is 00 to 3FF"),
        (tag.replace("EE:48", "EE"), "a:3: this line has 3 bytes, and the first has 4"),
        (tag.replace("EE:48", "EE:4G"), "a:3: \"4G\" is not a hex byte"),
        (tag.replace("] Addr. 02", ""), "a:3: \"[ EE:48:00:00  : DATA\" is not a line such as"),
    ] {
        folder.write("a", file);
        assert_has(&folder.refusal("a"), &[cause]);
    }
}

#[test]
fn a_chameleons_em4233_has_its_uid_and_locks_after_its_blocks() {
    let folder = Folder::new();
    let mut dump = Vec::from_iter(0..0xD0);
    // The UID, the AFI, the DSFID, and at DCh the AFI's lock.
    dump.extend(b"\xE0\x16\x28\x01\x02\x03\x04\x05\x06\x07\0\0\x01");
    dump.resize(0x124, 0);
    dump[0xE0..0xE4].copy_from_slice(&[0x00, 0x01, 0x02, 0x04]);
    dump[0x114..0x118].copy_from_slice(b"SESA");
    for length in [0x118, 0x124, 0x2000] {
        dump.resize(length, 0);
        folder.write("a.dmp", &dump);
        let script =
            "> 02 2B crc\n< 00 0F 05 04 03 02 01 28 16 E0 07 06 33 03 02 crc\n> 02 20 33 crc\n< 00 CC CD CE CF crc";
        let notes = folder.play("a.dmp --save a.img", script);
        assert_has(&notes, &["of EM4233, loaded as iso15693", "no place for it: Protection, Password"]);
        assert_has(&folder.read("a.img"), &["afi 06 locked", "dsfid 07 unlocked", "locked-blocks 01, 02\n"]);
    }
    assert!(!folder.run("image show a.dmp", "", 0).0.contains("53 45 53 41"));
    assert_has(&folder.refusal("a.dmp --save a.dmp"), &["does not write it"]);
    folder.write("a.dmp", &dump[..0xD8]);
    assert_has(&folder.play("a.dmp", ""), &["loaded as iso15693", "ends before the last of its locks"]);
}
