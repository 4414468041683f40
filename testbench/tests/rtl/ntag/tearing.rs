//! The field is cut in and around every step of each kind of write. `docs/ntag.md` has the table of what that leaves.

use tagcore_model::{Chip, Frame, Memory};
use tagcore_sim::{Engine, EngineKind, Setup};
use tagcore_testbench::{OrFail, TICKS, effort, expect, frame};

use super::tools::{NFC_CNT_EN, cfg0, configured, select, set_page};

/// A quarter of a write.
const STEP: u64 = 12_950;
/// Within this distance of a boundary between two steps, either's outcome is right.
const RACE: u64 = 8;

/// A write: the frames that lead up to it, each with its answer, and then its own request and answer.
struct Write<'a> {
    tag: Memory,
    before: &'a [(&'a str, &'a str)],
    request: &'a str,
    answer: &'a str,
}

impl Write<'_> {
    /// Tears the write at every moment, in lockstep. `look` gets the tag after each, selected again, and must find what is
    /// `left` by a tear in step 1, 2, 3 or 4. The reader must hear nothing unless the write has finished.
    #[track_caller]
    fn leaves(&self, left: [&str; 4], look: impl Fn(&mut Engine) -> String) {
        let request = frame(self.request);
        let slot = |n: u64| n * 128 + if request.final_bit() == Some(true) { 84 } else { 20 };
        let (start, answered) = (slot(9), slot(414));
        let near = if effort() > 1 { Vec::from_iter(-12..=12) } else { vec![-9, 0, 9] };
        let around =
            (0..=4).flat_map(|step| near.iter().map(move |by| (start + step * STEP).saturating_add_signed(*by)));
        let within = (0..4).map(|step| start + step * STEP + STEP / 2);
        let long_after = answered + 30_000;
        let left_at = |after: u64| left[(after.saturating_sub(start) / STEP).min(3) as usize];

        for (after, ticks) in around.chain(within).chain([0, answered + 300, long_after]).zip(TICKS.iter().cycle()) {
            let context = format!("{}, {request} torn after {after} fc, {ticks:?}", self.tag.chip());
            let mut engine =
                Setup::new(EngineKind::Both).ticks(*ticks).start(std::slice::from_ref(&self.tag)).or_fail();
            select(&mut engine, &self.tag);
            self.before.iter().for_each(|(request, answer)| expect(&mut engine, request, answer));
            let heard = engine.tear(&request, after).map_err(|error| format!("{context}: {error}")).or_fail().response;
            assert_eq!(heard.frame(), (after == long_after).then(|| frame(self.answer)).as_ref(), "{context}");
            select(&mut engine, &self.tag);
            let found = look(&mut engine);
            let allowed = [left_at(after.saturating_sub(RACE)), left_at(after + RACE)];
            assert!(allowed.contains(&found.as_str()), "{context}: found {found}, and not one of {allowed:?}");
        }
    }
}

fn stored(engine: &mut Engine) -> Memory {
    engine.memories().or_fail().remove(0)
}

fn page(number: usize) -> impl Fn(&mut Engine) -> String {
    move |engine| Frame::new(stored(engine).block(number).expect("the chip has the page")).to_string()
}

/// The answer to `request`, without its CRC.
fn answer_to(engine: &mut Engine, request: &str) -> String {
    let response = engine.exchange(&frame(request)).or_fail().response;
    response.frame().and_then(Frame::crc_a_payload).map_or(response.to_string(), |bytes| Frame::new(bytes).to_string())
}

fn write_on(chip: Chip, request: &str) -> Write<'_> {
    Write { tag: Memory::factory(chip), before: &[], request, answer: "A/4" }
}

#[test]
fn an_ordinary_page_is_left_old_erased_half_written_or_new() {
    let left = ["00 00 00 00", "FF FF FF FF", "F1 F3 F5 F7", "01 23 45 67"];
    write_on(Chip::Ntag216, "A2 E1 01 23 45 67 crc").leaves(left, page(0xE1));
    let data = format!("01 23 45 67 {}crc", "EE ".repeat(12));
    Write { before: &[("A0 0F crc", "A/4")], ..write_on(Chip::Mf0ul11, &data) }.leaves(left, page(0x0F));
}

#[test]
fn the_last_four_pages_have_no_anti_tearing() {
    // A torn CFG1 has PROT and CFGLCK set.
    let left = ["00 05 00 00", "FF FF FF FF", "F1 F5 F0 F0", "01 05 00 00"];
    write_on(Chip::Ntag213, "A2 2A 01 05 00 00 crc").leaves(left, page(0x2A));
    let mut write = write_on(Chip::Mf0ul21, "A2 27 01 23 45 67 crc");
    set_page(&mut write.tag, 0x27, [0x11; 4]);
    write.leaves(["11 11 11 11", "FF FF FF FF", "F1 F3 F5 F7", "01 23 45 67"], page(0x27));
}

#[test]
fn otp_and_lock_bits_are_left_old_or_new() {
    let old_or_new = |old, new| [old, new, new, new];
    write_on(Chip::Mf0ul11, "A2 03 01 23 45 67 crc").leaves(old_or_new("00 00 00 00", "01 23 45 67"), page(0x03));
    let lock_bytes = |engine: &mut Engine| Frame::new(&stored(engine).bytes()[9..12]).to_string();
    write_on(Chip::Ntag213, "A2 02 00 00 10 21 crc").leaves(old_or_new("48 00 00", "48 10 21"), lock_bytes);
    write_on(Chip::Ntag215, "A2 82 21 00 04 00 crc").leaves(old_or_new("00 00 00 BD", "21 00 04 BD"), page(0x82));
}

/// Whoever has heard that a guess was wrong has paid for it, and until then a right one sounds the same.
#[test]
fn no_tear_gives_a_free_password_guess() {
    const AUTHLIM: u8 = 3;
    let failed =
        |engine: &mut Engine| stored(engine).region("failed-attempts").expect("the chip counts")[0].to_string();
    let mut tag = configured(Chip::Ntag213, AUTHLIM, &[("failed-attempts", &[1])]);
    set_page(&mut tag, cfg0(Chip::Ntag213) + 3, [0xAB, 0xDA, 0, 0]);
    let guess = |request, answer| Write { tag: tag.clone(), before: &[], request, answer };
    guess("1B FF FF FF FE crc", "0/4").leaves(["1", "2", "2", "2"], failed);
    guess("1B FF FF FF FF crc", "AB DA crc").leaves(["1", "0", "0", "0"], failed);

    // Nor does a tear give back the last one.
    let tag = configured(Chip::Mf0ul11, AUTHLIM, &[("failed-attempts", &[AUTHLIM - 1])]);
    let last = Write { tag, before: &[], request: "1B 00 00 00 00 crc", answer: "0/4" };
    last.leaves(["00 00", "4/4", "4/4", "4/4"], |engine| answer_to(engine, "1B FF FF FF FF crc"));
}

/// Two bytes carry, so a mixture of the old and the new value would be neither.
#[test]
fn the_nfc_counter_is_left_old_or_new() {
    let tag = configured(Chip::Ntag216, NFC_CNT_EN, &[("nfc-counter", &[0xFF, 0xFF, 0x01])]);
    let left = ["FF FF 01", "00 00 02", "00 00 02", "00 00 02"];
    let count = |engine: &mut Engine| answer_to(engine, "39 02 crc");
    let zeros = format!("{}crc", "00 ".repeat(16));
    Write { tag: tag.clone(), before: &[], request: "30 10 crc", answer: &zeros }.leaves(left, count);
    Write { tag, before: &[], request: "3A 03 03 crc", answer: "E1 10 6D 00 crc" }.leaves(left, count);
}

#[test]
fn a_torn_increment_leaves_the_old_count_and_shows_in_its_flag_alone() {
    let tag = configured(Chip::Mf0ul21, 0, &[("counters", &[0x11, 0, 0, 0xFF, 0xFF, 0x01, 0x33, 0, 0])]);
    let all_counters = |engine: &mut Engine| {
        let requests = ["39 00 crc", "3E 00 crc", "39 01 crc", "3E 01 crc", "39 02 crc", "3E 02 crc"];
        requests.map(|request| answer_to(engine, request)).join(" ")
    };
    let left = ["FF FF 01 BD", "FF FF 01 FF", "FF FF 01 FD", "02 00 02 BD"]
        .map(|one| format!("11 00 00 BD {one} 33 00 00 BD"));
    let increment = Write { tag, before: &[], request: "A5 01 03 00 00 00 crc", answer: "A/4" };
    increment.leaves(left.each_ref().map(String::as_str), all_counters);
}
