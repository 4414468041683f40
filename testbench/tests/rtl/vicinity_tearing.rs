//! The field is cut at many moments of each kind of ISO 15693 write.

use std::collections::BTreeSet;

use tagcore_model::max66140::{copy_mac, is_damaged};
use tagcore_model::{Chip, Frame, Memory};
use tagcore_sim::{EngineKind, Setup, plain_bytes};
use tagcore_testbench::vicinity::{expect, frame, with_crc};
use tagcore_testbench::{OrFail, TICKS, effort};

/// Tears the last of `requests` in each step of its write, which starts in `slot`, around the boundaries between them,
/// and in the answer. Returns the different things that `look` finds afterwards.
fn sweep(tag: &Memory, requests: &[&str], slot: u64, look: impl Fn(&Memory) -> Vec<u8>) -> Vec<String> {
    let (start, step) = (4352 + slot * 4096, if tag.chip() == Chip::Max66140 { 30_600 } else { 12_882 });
    let near = if effort() > 1 { Vec::from_iter(-12..=12) } else { vec![-9, 0, 9] };
    let around = (1..4).flat_map(|count| near.iter().map(move |by| (start + count * step).saturating_add_signed(*by)));
    let (last, earlier) = requests.split_last().expect("there is a write");
    let tear = |(after, ticks): (u64, _)| {
        let mut engine = Setup::new(EngineKind::Both).ticks(ticks).start(std::slice::from_ref(tag)).or_fail();
        for request in earlier {
            expect(&mut engine, request, "00 crc");
        }
        let torn = engine.tear(&frame(last), after).map_err(|error| format!("torn after {after}, {ticks:?}: {error}"));
        assert_eq!(torn.or_fail().delay, None);
        expect(&mut engine, "02 20 FF crc", "01 10 crc");
        Frame::new(&look(&engine.memories().or_fail()[0])).to_string()
    };
    let moments = around.chain([0, start + 4 * step + 6000]);
    BTreeSet::from_iter(moments.zip(TICKS.into_iter().cycle()).map(tear)).into_iter().collect()
}

fn bytes(at: usize, count: usize) -> impl Fn(&Memory) -> Vec<u8> {
    move |memory| memory.bytes()[at..at + count].to_vec()
}

#[test]
fn the_plain_tags_blocks_can_be_damaged_and_its_locks_cannot() {
    let tag = Memory::factory(Chip::Iso15693);
    let left = sweep(&tag, &["02 24 01 01 00 00 00 12 34 00 00 00 crc"], 2, bytes(7, 2));
    assert_eq!(left, ["00 00", "12 34", "F2 F4", "FF FF"]);
    let registers = |memory: &Memory| memory.plain().map_or(vec![], |plain| vec![plain.afi, plain.locked[3].into()]);
    assert_eq!(sweep(&tag, &["02 22 03 crc"], 0, registers), ["00 00", "00 01"]);
    assert_eq!(sweep(&tag, &["02 27 31 crc"], 0, registers), ["00 00", "31 00"]);
}

#[test]
fn the_nlm001xs_user_blocks_can_be_damaged_and_its_codes_and_locks_cannot() {
    let (tag, present) = (Memory::factory(Chip::Nlm0011), "02 21 0C 00 00 00 00 crc");
    assert_eq!(
        sweep(&tag, &[present, "02 21 04 12 34 56 78 crc"], 0, bytes(0x10, 2)),
        ["12 34", "55 55", "F2 F4", "FF FF"]
    );
    assert_eq!(sweep(&tag, &[present, "02 21 0C 12 34 05 00 crc"], 0, bytes(0x30, 3)), ["00 00 00", "12 34 05"]);
    assert_eq!(sweep(&tag, &["02 21 11 AA 8A AA 02 crc"], 0, bytes(0x44, 2)), ["AA 8A", "AA AA"]);
}

#[test]
fn a_damaged_max66140_block_fails_its_crc_and_the_secret_is_old_or_new() {
    let tag = Memory::factory(Chip::Max66140);
    let uid = Chip::Max66140.default_uid().try_into().or_fail();
    let copy =
        with_crc(&[&[0x02, 0xA3, 0x2B, 0x04][..], &copy_mac(&[0; 8], &uid, 4, &[0; 32], &[0x12; 8], 0)].concat());
    let block = |memory: &Memory| {
        vec![
            memory.bytes()[32],
            memory.max66140().map_or(0xFF, |max| max.counters[4] as u8),
            is_damaged(memory, 4).into(),
        ]
    };
    let left = sweep(&tag, &["02 A1 2B 04 12 12 12 12 12 12 12 12 crc", &copy.to_string()], 2, block);
    assert_eq!(left, ["00 00 00", "12 01 00", "F2 00 01", "FF 00 01"]);
    let secret = |memory: &Memory| memory.max66140().map_or(vec![], |max| vec![max.secret[7], max.secret_protection]);
    assert_eq!(sweep(&tag, &["02 A0 2B AA 01 02 03 04 05 06 07 08 crc"], 2, secret), ["00 00", "08 AA"]);
}

/// A whole write in step 4 is among the tears, so two outcomes, one of them the old, are the old and the new.
#[test]
fn every_other_anti_tearing_write_leaves_the_whole_state_old_or_new() {
    let uid = Chip::Max66140.default_uid().try_into().or_fail();
    let copy = |block: u8, page: &[u8; 32], data: [u8; 8]| {
        let mac = copy_mac(&[0; 8], &uid, block, page, &data, 0);
        [
            with_crc(&[&[0x02, 0xA1, 0x2B, block][..], &data].concat()),
            with_crc(&[&[0x02, 0xA3, 0x2B, block][..], &mac].concat()),
        ]
        .map(|frame| frame.to_string())
    };
    let protect =
        copy(0x11, &std::array::from_fn(|at| if at < 16 { 0 } else { 0xFF }), [0xAF, 0x0A, 0, 0, 0xAA, 0, 0, 0]);
    let code_1 = "02 21 0C 00 00 00 00 crc";
    let writes: [(Chip, &[&str], u64); 14] = [
        (Chip::Iso15693, &["02 28 crc"], 0),
        (Chip::Nlm0011, &["02 A0 05 90 11 00 01 8A crc"], 0),
        (Chip::Max66140, &[&protect[0], &protect[1]], 2),
        (Chip::Iso15693, &["02 29 31 crc"], 0),
        (Chip::Iso15693, &["02 2A crc"], 0),
        (Chip::Nlm0011, &[code_1, "02 21 03 12 34 05 00 crc"], 0),
        (Chip::Nlm0011, &["02 27 31 crc"], 0),
        (Chip::Nlm0011, &["02 28 crc"], 0),
        (Chip::Nlm0011, &["02 A0 05 90 10 00 03 12 crc"], 0),
        (Chip::Max66140, &["02 27 31 crc"], 0),
        (Chip::Max66140, &["02 28 crc"], 0),
        (Chip::Max66140, &["02 29 31 crc"], 0),
        (Chip::Max66140, &["02 2A crc"], 0),
        (Chip::Max66140, &["02 A0 2B 1A 01 02 03 04 05 06 07 08 crc"], 2),
    ];
    for (chip, requests, slot) in writes.into_iter().take(if effort() > 1 { usize::MAX } else { 3 }) {
        let tag = Memory::factory(chip);
        let left = sweep(&tag, requests, slot, plain_bytes);
        assert!(
            left.len() == 2 && left.contains(&Frame::new(&plain_bytes(&tag)).to_string()),
            "{requests:?}: {left:?}"
        );
    }
}
