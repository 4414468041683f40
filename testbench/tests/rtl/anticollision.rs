//! Several tags in one field.

use std::collections::BTreeSet;

use tagcore_model::{Chip, Frame, Memory};
use tagcore_sim::{Engine, EngineKind, Response};
use tagcore_testbench::{OrFail, expect, frame};

/// The anticollision loop of ISO/IEC 14443-3 at one cascade level. Returns the four bytes, and counts collisions.
fn select(engine: &mut Engine, level: u8, collisions: &mut usize) -> Vec<u8> {
    let mut known: Vec<bool> = Vec::new();
    loop {
        let (whole, rest) = (known.len() / 8, known.len() % 8);
        let mut bytes = vec![0; whole + 1];
        known.iter().enumerate().for_each(|(n, &bit)| bytes[n / 8] |= u8::from(bit) << (n % 8));
        let head = [level, (0x20 + 0x10 * whole + rest) as u8];
        match engine.exchange(&Frame::partial(&[&head, &bytes[..]].concat(), rest as u8)).or_fail().response {
            Response::Collision(bits) => {
                *collisions += 1;
                known.extend(bits.into_iter().chain([true]));
            }
            Response::Frame(answer) => {
                let uid = [&bytes[..whole], answer.bytes()].concat();
                let request = Frame::with_crc_a(&[&[level, 0x70], &uid[..]].concat());
                expect(engine, &request.to_string(), if level == 0x93 { "04 DA 17" } else { "00 FE 51" });
                return uid[..4].to_vec();
            }
            other => panic!("anticollision gave {other}"),
        }
    }
}

#[test]
fn sixteen_tags_are_all_found() {
    // Pairs share the first cascade level, so that both levels collide. Tags 0 and 1 differ in their last bit only.
    let uid = |n: u8| [0x05, 0x30 | n >> 3, (n >> 1 & 3) << 6, (n & 1) * (n / 2), 0x44, 0x55, n << 7];
    let tags = Vec::from_iter((0..16).map(|n| Memory::with_uid(Chip::ALL[usize::from(n) % 4], &uid(n)).or_fail()));
    let mut engine = Engine::new(EngineKind::Both, &tags).or_fail();
    let (mut found, mut collisions) = (Vec::new(), 0);
    for _ in &tags {
        expect(&mut engine, "26/7", "44 00");
        let first = select(&mut engine, 0x93, &mut collisions);
        found.push([&first[1..], &select(&mut engine, 0x95, &mut collisions)].concat());
        expect(&mut engine, "50 00 crc", "none");
    }
    expect(&mut engine, "26/7", "none");
    assert_eq!(BTreeSet::from_iter(found), tags.iter().map(Memory::uid).collect());
    assert!(collisions >= 15, "sixteen tags cannot be told apart by {collisions} collisions");
}

#[test]
fn a_slow_answer_that_the_reader_does_not_wait_for_is_no_fault() {
    // Both tags take the write. One has block 04h locked, and refuses 3.8 ms before the other is done.
    let mut tags = vec![Memory::factory(Chip::Sle66r01p); 2];
    tags[0].bytes_mut()[10] = 0x10;
    for kind in [EngineKind::Model, EngineKind::Rtl, EngineKind::Both] {
        let mut engine = Engine::new(kind, &tags).or_fail();
        expect(&mut engine, "26/7", "44 00");
        assert_eq!(engine.exchange(&frame("30 00 crc")).or_fail().response.to_string(), "collision");
        expect(&mut engine, "A2 04 01 02 03 04 crc", "0/4");
        engine.wait(100_000).or_fail();
        expect(&mut engine, "31 04 crc", "01 02 03 04 00 00 00 00 crc");
    }
}
