//! The field is cut at many moments of each kind of write.

use std::collections::BTreeSet;

use tagcore_model::{Chip, Frame, Memory};
use tagcore_sim::{Engine, EngineKind, Response, Setup, Ticks};
use tagcore_testbench::{OrFail, TICKS, activate, effort, expect, frame};

/// A quarter of a write.
const STEP: u64 = 12_882;

/// When to cut the field: in each step of each write, around the boundaries between them, and in the answer.
fn moments(request: &Frame, writes: u64) -> Vec<u64> {
    let offset = if request.final_bit() == Some(true) { 84 } else { 20 };
    let slot = |write: u64| (9 + 403 * write) * 128 + offset;
    let near = if effort() > 1 { Vec::from_iter(-12..=12) } else { vec![-9, -2, 0, 2, 9] };
    let boundaries = (0..writes).flat_map(|write| (0..=4).map(move |step| slot(write) + step * STEP));
    let around = boundaries.flat_map(|boundary| near.iter().map(move |by| boundary.saturating_add_signed(*by)));
    let within = (0..writes).flat_map(|write| (0..4).map(move |step| slot(write) + step * STEP + STEP / 2));
    around.chain(within).chain([0, 300, slot(writes) + 300, slot(writes) + 6000]).collect()
}

/// Tears the last of `requests` at every moment, in lockstep. `look` gets the active tag after each, and what was heard.
fn tears<T: Ord>(
    tag: &Memory,
    requests: &[&str],
    writes: u64,
    look: impl Fn(&mut Engine, Response) -> T,
) -> BTreeSet<T> {
    let (request, earlier) = requests.split_last().expect("there is a write");
    let request = frame(request);
    let tear = |(after, ticks): (u64, &Ticks)| {
        let mut engine = Setup::new(EngineKind::Both).ticks(*ticks).start(std::slice::from_ref(tag)).or_fail();
        activate(&mut engine);
        earlier.iter().for_each(|request| expect(&mut engine, request, "A/4"));
        let torn = engine.tear(&request, after).map_err(|error| format!("torn after {after}, {ticks:?}: {error}"));
        activate(&mut engine);
        look(&mut engine, torn.or_fail().response)
    };
    moments(&request, writes).into_iter().zip(TICKS.iter().cycle()).map(tear).collect()
}

/// The different things that `look` finds in the memory after each tear.
fn sweep(tag: &Memory, request: &str, writes: u64, look: impl Fn(&Memory) -> Vec<u8>) -> BTreeSet<String> {
    tears(tag, &[request], writes, |engine, _| Frame::new(&look(&engine.memories().or_fail()[0])).to_string())
}

fn blocks(first: usize, count: usize) -> impl Fn(&Memory) -> Vec<u8> {
    move |memory| memory.bytes()[4 * first..4 * (first + count)].to_vec()
}

fn set(items: &[&str]) -> BTreeSet<String> {
    items.iter().map(|item| item.to_string()).collect()
}

/// A move with this CONFIG byte, and 1000 in its value counter.
fn configured(config: u8) -> Memory {
    let mut tag = Memory::factory(Chip::Sle66r01p);
    tag.bytes_mut()[9] = config;
    tag.bytes_mut()[0x88..0x90].copy_from_slice(&[0xE8, 0x17, 0x03, 0x00, 0xFF, 0xFF, 0xFF, 0xFF]);
    tag
}

#[test]
fn an_ordinary_block_is_left_old_erased_half_written_or_new() {
    let left = sweep(&Memory::factory(Chip::Sle66r01l), "A2 05 01 23 45 67 crc", 1, blocks(5, 1));
    assert_eq!(left, set(&["00 00 00 00", "FF FF FF FF", "F1 F3 F5 F7", "01 23 45 67"]));
    let left =
        sweep(&configured(0), "A1 10 01 02 03 04 05 06 07 08 crc", 1, |memory| memory.bytes()[0x43..0x45].into());
    assert_eq!(left, set(&["00 00", "FF FF", "F4 F5", "04 05"]));
    let data = format!("01 23 45 67 {}crc", "00 ".repeat(12));
    let left = tears(&configured(0), &["A0 05 crc", &data], 1, |engine, _| engine.memories().or_fail()[0].bytes()[20]);
    assert_eq!(left, [0x00, 0xFF, 0xF1, 0x01].into());
}

#[test]
fn otp_lock_and_config_bits_are_left_old_or_new() {
    let lean = Memory::factory(Chip::Sle66r01l);
    assert_eq!(sweep(&lean, "A2 03 01 23 45 67 crc", 1, blocks(3, 1)), set(&["00 00 00 00", "01 23 45 67"]));
    assert_eq!(sweep(&lean, "A2 02 00 00 10 21 crc", 1, blocks(2, 1)), set(&["44 00 00 00", "44 00 10 21"]));
    let left = sweep(&configured(0), "A2 24 01 23 05 01 crc", 1, blocks(0x24, 1));
    assert_eq!(left, set(&["00 00 00 00", "01 23 05 01"]));
    let left = sweep(&configured(0x10), "A2 02 00 A2 08 00 crc", 1, |memory| memory.bytes()[9..11].into());
    assert_eq!(left, set(&["10 00", "B2 08"]));
}

#[test]
fn the_password_is_left_old_or_new() {
    let left = sweep(&configured(0), "B1 01 23 45 67 crc", 1, |memory| memory.password().unwrap().into());
    assert_eq!(left, set(&["00 00 00 00", "01 23 45 67"]));
}

/// Whoever has heard that a guess was wrong has paid for it, and until then a right one sounds the same.
#[test]
fn no_tear_gives_a_free_password_guess() {
    let mut engine = Engine::new(EngineKind::Rtl, &[configured(0x30)]).or_fail();
    activate(&mut engine);
    expect(&mut engine, "B2 FF FF FF FF crc", "0/4");
    let once_wrong = engine.memories().or_fail().remove(0);
    let outcomes = |guess| {
        let look = |engine: &mut Engine, heard: Response| {
            format!("{heard}, {}", engine.memories().or_fail()[0].retry_count().unwrap())
        };
        tears(&once_wrong, &[guess], 1, look)
    };
    assert_eq!(outcomes("B2 01 23 45 67 crc"), set(&["none, 1", "none, 2", "0/4, 2"]));
    assert_eq!(outcomes("B2 00 00 00 00 crc"), set(&["none, 1", "none, 0", "A/4, 0"]));
}

/// The low byte borrows, so a mixture of the two values would be higher than either.
#[test]
fn no_tear_raises_the_value_counter() {
    let value = |engine: &mut Engine, _| engine.exchange(&frame("D0 00 00 crc")).or_fail().response.to_string();
    let [old, new] = ["E8 03 crc", "FF 02 crc"].map(|answer| frame(answer).to_string());
    let mut in_second_block = configured(0x80);
    in_second_block.bytes_mut()[0x88..0x90].rotate_left(4);
    assert_eq!(tears(&in_second_block, &["D0 E9 00 crc"], 2, value), set(&[&old, &new]));
}

#[test]
fn the_value_counter_always_has_a_block_with_its_old_or_new_value() {
    let left = sweep(&configured(0x80), "D0 01 00 crc", 2, blocks(0x22, 2));
    let phases =
        ["E8 17 03 00 FF FF FF FF", "E8 17 03 00 F7 F8 F3 F0", "E8 17 03 00 E7 18 03 00", "FF FF FF FF E7 18 03 00"];
    assert_eq!(left, set(&phases));
    let left = sweep(&configured(0x80), "A1 22 05 FA 00 00 FF FF FF FF crc", 1, blocks(0x22, 1));
    assert_eq!(left, set(&["E8 17 03 00", "05 FA 00 00"]));
}
