//! Bad and unauthorised ISO 15693 requests change nothing, and show no secret.

use tagcore_model::max66140::{copy_mac, crc8};
use tagcore_model::{Air, Chip, Frame, Memory};
use tagcore_sim::{Engine, EngineKind, Response};
use tagcore_testbench::vicinity::{chips, expect, inventory_answer, with_crc};
use tagcore_testbench::{OrFail, effort};

#[test]
fn a_write_with_a_bad_crc_length_or_coding_gets_silence_and_changes_nothing() {
    let write = [0x02, 0x27, 0x31];
    let good = with_crc(&write);
    let flipped = (0..40).map(|bit| {
        let mut bytes = good.bytes().to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        Frame::new(&bytes)
    });
    let cut = (1..5).map(|length| Frame::new(&good.bytes()[..length]));
    // The longest would wrap a count of 8 bits to the right length.
    let resized = [1, 2, 4, 5, 3 + 256].map(|length| with_crc(&[&write[..], &[0; 256]].concat()[..length]));
    let bad = Vec::from_iter(flipped.chain(cut).chain(resized).chain([good.clone().with_coding_error()]));
    for chip in chips() {
        let tag = [Memory::factory(chip)];
        let mut engine = Engine::new(EngineKind::Both, &tag).or_fail();
        for request in &bad {
            assert_eq!(engine.exchange(request).or_fail().response, Response::Silence, "{chip}: {request}");
        }
        assert_eq!(engine.memories().or_fail(), tag);
        expect(&mut engine, "26 01 00 crc", &inventory_answer(chip));
        expect(&mut engine, &good.to_string(), "00 crc");
    }
}

/// Every block that a chip has, and numbers that would name a secret's block if their high bits were lost.
fn block_numbers() -> Vec<u8> {
    if effort() > 1 { (0..=255).collect() } else { (0..=0x13).chain([0x32, 0x43, 0x4C, 0x92, 0xFF]).collect() }
}

/// Sends `requests` to two tags that differ only in a secret. If that had any effect on an answer or on its time, they
/// would collide. Returns the good answers' count.
fn ask_twins(engine: &mut Engine, requests: impl IntoIterator<Item = Vec<u8>>) -> usize {
    let ask = |request: Vec<u8>| match engine.exchange(&with_crc(&request)).or_fail().response {
        Response::Frame(answer) => answer.payload(Air::Iso15693).is_some_and(|bytes| bytes[0] == 0),
        other => panic!("{} gets {other}", Frame::new(&request)),
    };
    requests.into_iter().map(ask).filter(|good| *good).count()
}

fn reads() -> impl Iterator<Item = Vec<u8>> {
    block_numbers().into_iter().flat_map(|block| [vec![0x02, 0x20, block], vec![0x02, 0x23, block, 2]])
}

fn nlm_with_codes(code_1: [u8; 4], code_2: [u8; 4]) -> Memory {
    let mut memory = Memory::factory(Chip::Nlm0011);
    memory.bytes_mut()[0x30..0x34].copy_from_slice(&code_1);
    memory.bytes_mut()[0x0C..0x10].copy_from_slice(&code_2);
    memory
}

#[test]
fn no_read_shows_an_access_code_whichever_has_been_presented() {
    let (known, others) = ([1, 2, 3, 0], [[0x5A, 0x5A, 0x0A, 0], [0xA5, 0xA5, 0x05, 0]]);
    for (presented, twins) in [
        (None, others.map(|code| nlm_with_codes(code, code))),
        (Some("03"), others.map(|code| nlm_with_codes(code, known))),
        (Some("0C"), others.map(|code| nlm_with_codes(known, code))),
    ] {
        let mut engine = Engine::new(EngineKind::Rtl, &twins).or_fail();
        if let Some(block) = presented {
            expect(&mut engine, &format!("02 21 {block} 01 02 03 00 crc"), "00 crc");
        }
        // Seventeen single blocks, and thirteen runs of three that leave out block 0Fh.
        assert_eq!(ask_twins(&mut engine, reads()), 17 + 13);
    }
}

#[test]
fn no_write_changes_an_nlm001x_block_without_its_code() {
    let tag = [nlm_with_codes([1, 2, 3, 0], [4, 5, 6, 0])];
    let mut engine = Engine::new(EngineKind::Both, &tag).or_fail();
    let try_blocks = |engine: &mut Engine, blocks: &[u8]| {
        let writes =
            |&block: &u8| [vec![0x02, 0x21, block, 7, 7, 7, 7], vec![0x02, 0xA0, 0x05, 0x90, block, 0, block, 7]];
        assert_eq!(ask_twins(engine, blocks.iter().flat_map(writes)), 0);
        assert_eq!(engine.memories().or_fail(), tag);
    };
    // Blocks 10h and 11h need no code.
    let guarded = Vec::from_iter(block_numbers().into_iter().filter(|block| !matches!(block, 0x10 | 0x11)));
    try_blocks(&mut engine, &guarded);
    for bit in 0..20 {
        let [a, b, c, d] = (0x03_0201_u32 ^ 1 << bit).to_le_bytes();
        expect(&mut engine, &with_crc(&[0x02, 0x21, 0x0C, a, b, c, d]).to_string(), "01 0F crc");
    }
    expect(&mut engine, "02 21 03 04 05 06 00 crc", "00 crc");
    try_blocks(&mut engine, &guarded[4..]);
}

fn max_with_secret(secret: [u8; 8]) -> Memory {
    let mut memory = Memory::factory(Chip::Max66140);
    let registers = memory.max66140_mut().expect("a MAX66140 has a secret");
    (registers.secret, registers.secret_protection) = (secret, 0xAA);
    memory
}

#[test]
fn no_read_shows_the_max66140s_secret_even_just_after_it_was_used() {
    let secrets = [[0x5A; 8], [0xA5; 8]];
    assert_ne!(crc8(&secrets[0]), crc8(&secrets[1]));
    let twins = secrets.map(max_with_secret);
    let mut engine = Engine::new(EngineKind::Rtl, &twins).or_fail();
    expect(&mut engine, "02 A1 2B 04 01 02 03 04 05 06 07 08 crc", "00 crc");
    expect(&mut engine, &format!("02 A3 2B 04 {}crc", "00 ".repeat(20)), "01 0F crc");
    let custom = block_numbers().into_iter().map(|block| vec![0x42, 0xA4, 0x2B, block]);
    let others = [vec![0x02, 0xA2, 0x2B], vec![0x02, 0x2B], vec![0x26, 0x01, 0x00]];
    assert_eq!(ask_twins(&mut engine, reads().chain(custom).chain(others)), 18 + 16 + 18 + 3);

    // Nor can a locked secret be replaced by one that the reader knows, as a secret or as a block.
    let replace =
        [0xF0, 0x0F, 0xAA, 0x05, 0x4A].map(|control| [0xA0, control]).into_iter().chain([[0xA1, 0x12], [0xA1, 0x32]]);
    let replace = replace.map(|[code, first]| [&[0x02, code, 0x2B, first][..], &[0; 8]].concat());
    assert_eq!(ask_twins(&mut engine, replace), 0);
    assert_eq!(engine.memories().or_fail(), twins);
}

#[test]
fn a_copy_needs_every_byte_of_its_mac_and_cannot_be_replayed() {
    let (secret, buffer) = ([1, 2, 3, 4, 5, 6, 7, 8], [0; 8]);
    let tag = [max_with_secret(secret)];
    let uid = Chip::Max66140.default_uid().try_into().or_fail();
    let right = copy_mac(&secret, &uid, 4, &[0; 32], &buffer, 0);
    let copy = |mac: &[u8]| with_crc(&[&[0x02, 0xA3, 0x2B, 0x04], mac].concat()).to_string();
    let fill = "02 A1 2B 04 00 00 00 00 00 00 00 00 crc";

    let mut engine = Engine::new(EngineKind::Both, &tag).or_fail();
    expect(&mut engine, fill, "00 crc");
    for bit in (0..160).step_by(if effort() > 1 { 1 } else { 7 }) {
        let mut wrong = right;
        wrong[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(expect(&mut engine, &copy(&wrong), "01 0F crc"), Some(4352 + 2 * 4096), "bit {bit}");
    }
    assert_eq!(engine.memories().or_fail(), tag);
    // The copy changes nothing but the counter, and that is enough.
    expect(&mut engine, &copy(&right), "00 00 crc");
    expect(&mut engine, fill, "00 crc");
    expect(&mut engine, &copy(&right), "01 0F crc");
}
