//! MIFARE Classic behind its cipher. The tables are those of the MF1S50 data sheet, in its order.

mod reader;

use reader::{KEY_A, KEY_B, Key, Reader};
use tagcore::text::hex;
use tagcore_model::{Chip, Frame, Memory};
use tagcore_testbench::{OrFail, frame};

const READ: u8 = 0x30;
const WRITE: u8 = 0xA0;
const DECREMENT: u8 = 0xC0;
const INCREMENT: u8 = 0xC1;
const RESTORE: u8 = 0xC2;
const TRANSFER: u8 = 0xB0;

const A: Key = [0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5];
const B: Key = [0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5];
const KEYS: [(u8, Key, char); 2] = [(KEY_A, A, 'A'), (KEY_B, B, 'B')];
const SHIPPED_KEY: Key = [0xFF; 6];
const DATA: [u8; 16] = *b"sixteen bytes...";
const ONE: [u8; 4] = [1, 0, 0, 0];

/// C1 C2 C3 that allow everything on a data block, and nothing; and those of a trailer whose key B counts.
const OPEN: u8 = 0b000;
const CLOSED: u8 = 0b111;
const TWO_KEYS: u8 = 0b011;

/// A trailer with keys `A` and `B`, and C1 C2 C3 for the three groups of blocks and for itself.
fn trailer(conditions: [u8; 4]) -> Vec<u8> {
    let nibble = |bit: u8| (0..4).map(|group| (conditions[group] >> bit & 1) << group).sum::<u8>();
    let (c1, c2, c3) = (nibble(2), nibble(1), nibble(0));
    [&A[..], &[!(c2 << 4 | c1), c1 << 4 | !c3 & 0x0F, c3 << 4 | c2, 0x69], &B].concat()
}

fn value(amount: i32, address: u8) -> Vec<u8> {
    let addresses = [address, !address, address, !address];
    [amount.to_le_bytes(), (!amount).to_le_bytes(), amount.to_le_bytes(), addresses].concat()
}

fn store(memory: &mut Memory, block: u8, bytes: &[u8]) {
    memory.bytes_mut()[16 * usize::from(block)..][..16].copy_from_slice(bytes);
}

/// A card whose sector of `size` blocks from `first` on has these conditions, and the value 100 in each data block.
fn card(chip: Chip, first: u8, size: u8, conditions: [u8; 4]) -> Memory {
    let mut memory = Memory::factory(chip);
    let last = first + (size - 1);
    (first.max(1)..last).for_each(|block| store(&mut memory, block, &value(100, block)));
    store(&mut memory, last, &trailer(conditions));
    memory
}

/// A reader that has authenticated with key A for the open blocks 4 to 6 of a 1K.
fn in_open_sector() -> Reader {
    let mut reader = Reader::new(&card(Chip::Mifare1k, 4, 4, [OPEN, OPEN, OPEN, TWO_KEYS]));
    reader.authenticate(KEY_A, 4, A);
    reader
}

/// Checks that the card has fallen asleep, and authenticates as [`in_open_sector`] did.
#[track_caller]
fn again(reader: &mut Reader) {
    reader.select();
    reader.authenticate(KEY_A, 4, A);
}

/// Whether a command on `block` is carried out after an authentication. It leaves the card selected anew.
fn is_allowed(reader: &mut Reader, (auth, key): (u8, Key), opcode: u8, block: u8) -> bool {
    reader.authenticate(auth, block, key);
    let (answer, success) = match opcode {
        READ => (reader.send(&[READ, block]), hex(&reader.stored(block))),
        WRITE => (reader.send_two(WRITE, block, &value(100, block)), "A/4 A/4".into()),
        _ => (reader.send_two(opcode, block, &ONE), "A/4 none".into()),
    };
    if answer == success {
        assert_eq!(reader.send(&[0x50, 0x00]), "none");
    } else {
        assert_eq!(answer, "4/4", "{opcode:02X} {block:02X}");
    }
    reader.select();
    answer == success
}

#[test]
fn each_access_condition_of_a_data_block_gives_each_key_the_rights_of_table_8() {
    for (index, (bits, [read, write, increment, decrement])) in (0..).zip([
        (0b000, ["AB", "AB", "AB", "AB"]),
        (0b010, ["AB", "", "", ""]),
        (0b100, ["AB", "B", "", ""]),
        (0b110, ["AB", "B", "B", "AB"]),
        (0b001, ["AB", "", "", "AB"]),
        (0b011, ["B", "B", "", ""]),
        (0b101, ["B", "", "", ""]),
        (0b111, ["", "", "", ""]),
    ]) {
        // The groups take turns, and the next one is open, to fill the transfer buffer from.
        let (group, source) = (index % 3, (index + 1) % 3);
        let mut conditions = [bits ^ CLOSED, bits ^ CLOSED, bits ^ CLOSED, TWO_KEYS];
        (conditions[usize::from(group)], conditions[usize::from(source)]) = (bits, OPEN);
        let (mut reader, block) = (Reader::new(&card(Chip::MifareMini, 0x10, 4, conditions)), 0x10 + group);
        for (auth, key, letter) in KEYS {
            let rights =
                [(READ, read), (WRITE, write), (INCREMENT, increment), (DECREMENT, decrement), (RESTORE, decrement)];
            for (opcode, keys) in rights {
                let allowed = is_allowed(&mut reader, (auth, key), opcode, block);
                assert_eq!(allowed, keys.contains(letter), "{bits:03b}, key {letter}, {opcode:02X}");
            }
            reader.authenticate(auth, block, key);
            assert_eq!(reader.send_two(RESTORE, 0x10 + source, &ONE), "A/4 none");
            let due = if decrement.contains(letter) { "A/4" } else { "0/4" };
            assert_eq!(reader.send(&[TRANSFER, block]), due, "{bits:03b}, key {letter}");
            reader.transmit(&Frame::reqa().with_coding_error());
            reader.select();
        }
    }
}

#[test]
fn each_access_condition_of_a_trailer_gives_each_key_the_rights_of_table_7() {
    // Who reads the access bits and key B, and who writes key A, the access bits and key B.
    for (bits, [reads_bits, reads_b], writes) in [
        (0b000, ["A", "A"], ["A", "", "A"]),
        (0b010, ["A", "A"], ["", "", ""]),
        (0b100, ["AB", ""], ["B", "", "B"]),
        (0b110, ["AB", ""], ["", "", ""]),
        (0b001, ["A", "A"], ["A", "A", "A"]),
        (0b011, ["AB", ""], ["B", "B", "B"]),
        (0b101, ["AB", ""], ["", "B", ""]),
        (0b111, ["AB", ""], ["", "", ""]),
    ] {
        for (auth, key, letter) in KEYS {
            let mixed = |rights: [&str; 3], allowed: &[u8], other: &[u8]| {
                let parts = rights.into_iter().zip([0..6, 6..10, 10..16]);
                parts
                    .flat_map(|(keys, part)| if keys.contains(letter) { allowed } else { other }[part].to_vec())
                    .collect()
            };
            let old = trailer([OPEN, OPEN, OPEN, bits]);
            let mut reader = Reader::new(&card(Chip::Mifare1k, 0x3C, 4, [OPEN, OPEN, OPEN, bits]));
            let key_counts = letter == 'A' || reads_b.is_empty();
            assert_eq!(is_allowed(&mut reader, (auth, key), READ, 0x3C), key_counts, "{bits:03b}, key {letter}");
            assert!(!is_allowed(&mut reader, (auth, key), RESTORE, 0x3F));

            reader.authenticate(auth, 0x3F, key);
            let shown: Vec<u8> = mixed(["", reads_bits, reads_b], &old, &[0; 16]);
            assert_eq!(reader.send(&[READ, 0x3F]), if key_counts { hex(&shown) } else { "4/4".into() }, "{bits:03b}");
            if !key_counts {
                reader.select();
                reader.authenticate(auth, 0x3F, key);
            }
            let due = if writes.concat().contains(letter) { "A/4 A/4" } else { "4/4" };
            assert_eq!(reader.send_two(WRITE, 0x3F, &DATA), due, "{bits:03b}, key {letter}");
            assert_eq!(reader.stored(0x3F), mixed(writes, &DATA, &old), "{bits:03b}, key {letter}");
        }
    }
}

#[test]
fn any_access_bit_that_disagrees_with_its_inverse_blocks_the_sector() {
    for bit in 0..24 {
        let (mut memory, mut bytes) = (Memory::factory(Chip::MifareMini), trailer([OPEN, OPEN, OPEN, TWO_KEYS]));
        bytes[6 + bit / 8] ^= 1 << (bit % 8);
        store(&mut memory, 7, &bytes);
        let block = 4 + bit as u8 % 4;
        assert!(!is_allowed(&mut Reader::new(&memory), (KEY_A, A), READ, block), "bit {bit}");
    }
}

#[test]
fn in_a_large_sector_each_condition_covers_five_blocks() {
    for (first, open) in [(0x80, 0), (0xB0, 1), (0xF0, 2)] {
        let mut conditions = [CLOSED, CLOSED, CLOSED, TWO_KEYS];
        conditions[usize::from(open)] = OPEN;
        let mut reader = Reader::new(&card(Chip::Mifare4k, first, 16, conditions));
        let readable = (0..15).filter(|offset| is_allowed(&mut reader, (KEY_B, B), READ, first + offset));
        assert_eq!(Vec::from_iter(readable), Vec::from_iter(5 * open..5 * open + 5));

        // One authentication reaches the whole sector, and no further.
        reader.authenticate(KEY_A, first + 3, A);
        assert_eq!(reader.send_two(WRITE, first + 5 * open + 3, &DATA), "A/4 A/4");
        assert_eq!(reader.stored(first + 5 * open + 3), DATA);
        assert_eq!(reader.send(&[READ, first + 15]), hex(&[&[0; 6], &trailer(conditions)[6..10], &[0; 6]].concat()));
        assert_eq!(reader.send(&[READ, first - 2]), "4/4");
    }
}

#[test]
fn nested_authentications_reach_every_sector_with_either_length_of_uid() {
    let uids: [&[u8]; 2] = [&[0x88, 0xF1, 0x0E, 0x27], &[0x04, 0x93, 0x5A, 0x88, 0x7F, 0x10, 0xC3]];
    for (chip, uid) in
        [Chip::MifareMini, Chip::Mifare1k, Chip::Mifare4k].into_iter().flat_map(|chip| uids.map(|uid| (chip, uid)))
    {
        let mut memory = Memory::with_uid(chip, uid).or_fail();
        let trailers = (0x03..0x80).step_by(4).chain((0x8F..=0xFF).step_by(16));
        let trailers = Vec::from_iter(trailers.filter(|block| usize::from(*block) < chip.blocks()));
        let key = |block: u8| [block, 0x00, !block, 0x5A, block.reverse_bits(), 0xC3];
        for &block in &trailers {
            store(&mut memory, block, &[&key(block)[..], &[0x7F, 0x07, 0x88, 0x69], &key(!block)].concat());
            store(&mut memory, block - 1, &[block; 16]);
        }
        let mut reader = Reader::new(&memory);
        for (&block, uses_b) in trailers.iter().zip([false, true, true].into_iter().cycle()) {
            let (auth, key) = if uses_b { (KEY_B, key(!block)) } else { (KEY_A, key(block)) };
            reader.authenticate(auth, block - 2, key);
            assert_eq!(reader.send(&[READ, block - 1]), hex(&[block; 16]));
        }
        assert!(!reader.tries(KEY_A, 0, SHIPPED_KEY));
        reader.select();
        reader.authenticate(KEY_A, 0, key(3));
        assert!(reader.send(&[READ, 0]).starts_with(&hex(uid)));
        if let Ok(missing) = u8::try_from(chip.blocks()) {
            assert_eq!(reader.send(&[KEY_A, missing]), "4/4");
        }
    }
}

#[test]
fn block_0_is_read_only_even_if_it_looks_like_a_value() {
    let mut memory = Memory::with_uid(Chip::Mifare1k, &[0; 7]).or_fail();
    store(&mut memory, 0, &value(7, 0));
    store(&mut memory, 1, &value(7, 1));
    let mut reader = Reader::new(&memory);
    for opcode in [READ, WRITE, INCREMENT, DECREMENT, RESTORE] {
        assert_eq!(is_allowed(&mut reader, (KEY_A, SHIPPED_KEY), opcode, 0), opcode == READ);
    }
    for block in [0, 3, 4] {
        reader.authenticate(KEY_A, 0, SHIPPED_KEY);
        assert_eq!(reader.send_two(RESTORE, 1, &ONE), "A/4 none");
        assert_eq!(reader.send(&[TRANSFER, block]), "0/4");
        reader.select();
    }
}

#[test]
fn values_are_signed_and_never_wrap() {
    let mut reader = in_open_sector();
    for (before, opcode, operand, after) in [
        (0x00FF_FFFF, INCREMENT, 1, Some(0x0100_0000)),
        (0x0100_0000, DECREMENT, 1, Some(0x00FF_FFFF)),
        (0, DECREMENT, 1, Some(-1)),
        (-1, INCREMENT, 1, Some(0)),
        (i32::MIN, INCREMENT, 0x7FFF_FFFF, Some(-1)),
        (-1, DECREMENT, 0x7FFF_FFFF, Some(i32::MIN)),
        (-2, DECREMENT, 0x7FFF_FFFF, None),
        (i32::MIN, DECREMENT, 1, None),
        (i32::MAX - 1, INCREMENT, 1, Some(i32::MAX)),
        (i32::MAX, INCREMENT, 1, None),
        (10, DECREMENT, 0x8000_0003_u32, Some(7)),
        (10, INCREMENT, 0x8000_0000, Some(10)),
        (i32::MAX, RESTORE, 0x7FFF_FFFF, Some(i32::MAX)),
    ] {
        assert_eq!(reader.send_two(WRITE, 4, &value(before, 0x2A)), "A/4 A/4");
        let answers = reader.send_two(opcode, 4, &operand.to_le_bytes());
        assert_eq!(answers, if after.is_some() { "A/4 none" } else { "A/4 4/4" }, "{before} {opcode:02X} {operand}");
        if let Some(after) = after {
            assert_eq!(reader.send(&[TRANSFER, 5]), "A/4");
            assert_eq!([reader.stored(4), reader.stored(5)], [value(before, 0x2A), value(after, 0x2A)]);
            reader.authenticate(KEY_A, 4, A);
        } else {
            again(&mut reader);
        }
    }
}

#[test]
fn a_value_block_must_be_right_in_every_byte() {
    let mut reader = in_open_sector();
    for (at, opcode) in (0..16).zip([INCREMENT, DECREMENT, RESTORE].into_iter().cycle()) {
        let mut bytes = value(1_234_567, 17);
        bytes[at] ^= 1 << (at % 8);
        assert_eq!(reader.send_two(WRITE, 6, &bytes), "A/4 A/4");
        assert_eq!(reader.send(&[opcode, 6]), "4/4", "byte {at}");
        again(&mut reader);
    }
}

#[test]
fn the_transfer_buffer_outlasts_other_commands_but_no_authentication() {
    let mut reader = in_open_sector();
    assert_eq!(reader.send_two(INCREMENT, 4, &ONE), "A/4 none");
    assert_eq!(reader.send_two(WRITE, 5, &DATA), "A/4 A/4");
    assert_eq!(reader.send(&[READ, 5]), hex(&DATA));
    for block in [5, 6] {
        assert_eq!(reader.send(&[TRANSFER, block]), "A/4");
        assert_eq!(reader.stored(block), value(101, 4));
    }
    reader.authenticate(KEY_A, 4, A);
    assert_eq!(reader.send(&[TRANSFER, 4]), "4/4");
    again(&mut reader);
    assert_eq!(reader.send_two(INCREMENT, 4, &ONE), "A/4 none");
    assert_eq!(reader.send(&[0x50, 0x00]), "none");
    reader.select();
    assert_eq!(reader.send(&[TRANSFER, 4]), "4/4");
}

#[test]
fn a_faulty_frame_gets_the_answer_of_the_error_table_and_changes_nothing() {
    let sixteen = hex(&DATA);
    let mut reader = in_open_sector();
    // The first frame if there is one, the faulty frame, and its answers without and with a valid transfer buffer.
    for (first, request, answers) in [
        (None, "30 04! crc".into(), ["5/4", "1/4"]),
        (None, "30 04 26 EF".into(), ["5/4", "1/4"]),
        (None, "30".into(), ["5/4", "1/4"]),
        (None, "30 04 26 EE/8".into(), ["none"; 2]),
        (None, "30 04 00 crc".into(), ["none"; 2]),
        (None, "31 04 crc".into(), ["none"; 2]),
        (None, "50 01 crc".into(), ["none"; 2]),
        (None, "30 08 crc".into(), ["4/4", "0/4"]),
        (None, "60 40 crc".into(), ["4/4", "0/4"]),
        (Some(WRITE), format!("{sixteen}! crc"), ["5/4", "1/4"]),
        (Some(WRITE), format!("{sixteen} 00 00"), ["5/4", "1/4"]),
        (Some(WRITE), format!("{sixteen} 00 crc"), ["4/4", "0/4"]),
        (Some(WRITE), "50 00 crc".into(), ["4/4", "0/4"]),
        (Some(DECREMENT), "01! 00 00 00 crc".into(), ["5/4", "1/4"]),
        (Some(RESTORE), "01 00 00 crc".into(), ["4/4", "0/4"]),
        (Some(INCREMENT), "FF FF FF 7F crc".into(), ["4/4", "0/4"]),
    ] {
        for (has_buffer, answer) in [false, true].into_iter().zip(answers) {
            if has_buffer {
                assert_eq!(reader.send_two(RESTORE, 5, &ONE), "A/4 none");
            }
            if let Some(opcode) = first {
                assert_eq!(reader.send(&[opcode, 4]), "A/4");
            }
            assert_eq!(reader.exchange(&frame(&request)), answer, "{request}, buffer {has_buffer}");
            again(&mut reader);
        }
    }
    let miscoded = reader.crypt(&frame("30 04 crc")).with_coding_error();
    assert_eq!(reader.transmit(&miscoded), None);
    again(&mut reader);
    assert_eq!(reader.stored(4), value(100, 4));
}

#[test]
fn a_token_with_any_fault_gets_silence() {
    let mut reader = in_open_sector();
    // One bit of each byte, and each parity bit.
    for bit in (0..8).flat_map(|byte| [9 * byte + byte, 9 * byte + 8]) {
        let mut bits = reader.challenge(KEY_B, 4, B).0.air_bits();
        bits[bit] ^= true;
        assert_eq!(reader.transmit(&Frame::from_air_bits(&bits)), None, "bit {bit}");
        reader.select();
    }
    // A last byte of the answer that is wrong under a right parity bit.
    let mut bits = reader.challenge(KEY_B, 4, B).0.air_bits();
    (bits[70], bits[71]) = (!bits[70], !bits[71]);
    assert_eq!(reader.transmit(&Frame::from_air_bits(&bits)), None);
    for length in [63, 71, 81] {
        reader.select();
        let mut bits = reader.challenge(KEY_B, 4, B).0.air_bits();
        bits.extend(reader.crypt(&frame("00")).air_bits());
        assert_eq!(reader.transmit(&Frame::from_air_bits(&bits[..length])), None, "{length} bits");
    }
    again(&mut reader);
}

#[test]
fn a_tear_leaves_a_transfer_or_a_trailer_old_erased_half_written_or_new() {
    const FIRST_SLOT: u64 = 1200;
    const STEP: u64 = 12_882;
    for step in 0..4 {
        for block in [5, 7] {
            let mut reader = in_open_sector();
            let old = reader.stored(block);
            let (last_frame, new) = if block == 5 {
                assert_eq!(reader.send_two(DECREMENT, 4, &ONE), "A/4 none");
                (vec![TRANSFER, block], value(99, 4))
            } else {
                reader.authenticate(KEY_B, block, B);
                assert_eq!(reader.send(&[WRITE, block]), "A/4");
                (DATA.to_vec(), DATA.to_vec())
            };
            let request = reader.crypt(&Frame::with_crc_a(&last_frame));
            reader.engine.tear(&request, FIRST_SLOT + STEP * step + STEP / 2).or_fail();
            let left = [old, vec![0xFF; 16], new.iter().map(|byte| byte | 0xF0).collect(), new];
            assert_eq!(reader.stored(block), left[step as usize], "block {block}, step {}", step + 1);
        }
    }
}
