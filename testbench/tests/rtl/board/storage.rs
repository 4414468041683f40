//! The tag's state in the board's flash.

use tagcore::image::Dump;
use tagcore_model::{Chip, Memory};
use tagcore_sim::board::{Flash, FlashTimes};
use tagcore_sim::plain_bytes;
use tagcore_testbench::{OrFail, effort};

use super::{QUICK, design, numbered, plug_in, started};

const LEAN: Chip = Chip::Sle66r01ln;
const REGION: usize = 1 << 20;
const SECTORS: std::ops::Range<usize> = REGION / 4096..REGION / 4096 + 16;

/// A record as `docs/board-protocol.md` specifies it, for a board built with the chip as it ships.
fn record(version: u8, number: u32, memory: &Memory) -> Vec<u8> {
    let crc = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
    let origin = crc.checksum(&plain_bytes(&Memory::factory(LEAN)));
    let body = [&b"tc"[..], &[version, 1], &origin.to_le_bytes(), &number.to_le_bytes(), &plain_bytes(memory)].concat();
    [&body[..], &crc.checksum(&body).to_le_bytes()].concat()
}

#[test]
fn records_of_format_1_are_read_and_written() {
    let mut flash = Flash::new(QUICK, 0);
    let mut damaged = record(1, 0x1_0002, &numbered(LEAN, 3));
    damaged[40] ^= 1;
    let records =
        [(200, record(1, 0xFFFF, &numbered(LEAN, 1))), (17, record(1, 0x1_0001, &numbered(LEAN, 2))), (18, damaged)];
    for (page, record) in records {
        flash.cells()[REGION + 256 * page..][..record.len()].copy_from_slice(&record);
    }
    let mut link = plug_in(design(LEAN), flash);
    assert_eq!(link.dump().or_fail(), numbered(LEAN, 2));
    link.await_save().or_fail();
    // It is saved again in the next sector, with a number left out.
    let expected = record(1, 0x1_0003, &numbered(LEAN, 2));
    assert_eq!(link.wire().unplugged().cells()[REGION + 256 * 32..][..expected.len()], expected);
}

#[test]
fn a_flash_that_a_released_board_wrote_opens_whole() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/released/written");
    for chip in [LEAN, Chip::Sle66r01pn, Chip::Iso15693, Chip::Nlm0011, Chip::Max66140] {
        let records = std::fs::read(folder.join(format!("{chip}.flash"))).or_fail();
        let mut flash = Flash::new(QUICK, 0);
        flash.cells()[REGION..][..records.len()].copy_from_slice(&records);
        let (saved, _) = Dump::load(&folder.join(format!("{chip}.img"))).or_fail().to_memory(None).or_fail();
        assert_eq!(plug_in(design(chip), flash).dump().or_fail(), saved);
    }
}

#[test]
fn another_design_starts_from_its_own_image_and_the_old_state_never_returns() {
    let mut link = started(LEAN);
    link.load(&numbered(LEAN, 1)).or_fail();
    link.await_save().or_fail();
    let mut link = plug_in(design(Chip::Iso15693), link.wire().unplugged());
    assert_eq!(link.dump().or_fail(), Memory::factory(Chip::Iso15693));
    link.wire().wait(QUICK.block);
    assert_eq!(plug_in(design(LEAN), link.wire().unplugged()).dump().or_fail(), Memory::factory(LEAN));
}

#[test]
fn wear_is_level_and_stays_clear_of_the_bitstream() {
    let mut link = started(LEAN);
    for number in 0..300 {
        link.load(&numbered(LEAN, number)).or_fail();
        link.await_save().or_fail();
    }
    let mut flash = link.wire().unplugged();
    // 300 pages are 19 sectors: once round the ring, and three more.
    assert_eq!(flash.erases()[SECTORS], [2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(flash.erases().iter().sum::<u32>(), 19);
    assert!(flash.cells()[..REGION].iter().all(|byte| *byte == 0xFF));
    assert_eq!(flash.misuse(), None);
    assert_eq!(plug_in(design(LEAN), flash).dump().or_fail(), numbered(LEAN, 299));
}

#[test]
fn a_state_is_durable_as_soon_as_the_manual_says() {
    for (chip, limits) in
        [(LEAN, [48, 3]), (Chip::Iso15693, [62, 62]), (Chip::Ntag216, [54, 54]), (Chip::Mifare4k, [116, 116])]
    {
        let mut link = plug_in(design(chip), Flash::new(FlashTimes::TYPICAL, 0));
        for (number, limit) in (0..).zip(limits) {
            link.load(&numbered(chip, number)).or_fail();
            let start = link.wire().nanoseconds();
            link.await_save().or_fail();
            let milliseconds = (link.wire().nanoseconds() - start) as f64 / 1e6;
            println!("{chip}, save {number}: {milliseconds:.1} ms");
            assert!(milliseconds < limit.into());
        }
    }
}

/// Cuts the power again and again on one flash: in saves, in their erases, and while the board starts.
///
/// What the board shows after a cut is the state before the last load or after it, and never one older than a state that
/// it called saved.
fn cut_power(chip: Chip, cuts: u64, save_time: u64) {
    let mut random = fastrand::Rng::with_seed(cuts);
    let (mut flash, mut allowed, mut number) = (Flash::new(QUICK, cuts), vec![Memory::factory(chip)], 0);
    let (mut old, mut new) = (0, 0);
    for cut in 0..cuts {
        let mut link = plug_in(design(chip), flash);
        let shown = link.dump().or_fail();
        assert!(allowed.contains(&shown), "after cut {cut} the board has a state that it never had, or has lost one");
        if allowed.len() > 1 {
            *(if allowed.last() == Some(&shown) { &mut new } else { &mut old }) += 1;
        }
        // Whole saves first, so that the cut one falls anywhere in its sector, or has to erase the next.
        let whole = if chip == LEAN { [0, 1, 15][random.usize(..3)] } else { 0 };
        link.await_save().or_fail();
        allowed = vec![shown];
        for saved in (0..=whole).map(|index| index < whole) {
            number += 1;
            link.load(&numbered(chip, number)).or_fail();
            if saved {
                link.await_save().or_fail();
                allowed.clear();
            }
            allowed.push(numbered(chip, number));
        }
        let erases = whole == 15 || chip != LEAN;
        link.wire().wait(random.u64(..save_time + if erases { QUICK.sector } else { 0 }));
        flash = link.wire().unplugged();
        if random.u8(..4) == 0 {
            let mut board = tagcore_sim::board::VirtualBoard::new(design(chip), flash);
            board.wait(random.u64(..8000 + 2 * save_time));
            flash = board.unplugged();
        }
        assert_eq!(flash.misuse(), None);
    }
    println!("{chip}: {cuts} cuts, of which {old} left the old state and {new} the new");
    assert!(old > 0 && (new > 0 || cuts < 10), "the cuts miss the saves");
}

#[test]
fn a_power_cut_leaves_the_old_state_or_the_new() {
    cut_power(LEAN, (10 * effort()).max(30), 900);
}

#[test]
fn a_power_cut_leaves_the_old_state_or_the_new_in_a_record_of_many_pages() {
    cut_power(Chip::Iso15693, effort().max(4), 13_000);
}

#[test]
fn a_power_cut_leaves_the_old_state_or_the_new_in_a_record_of_two_sectors() {
    cut_power(Chip::Mifare4k, effort().max(3), 24_000);
}

#[test]
fn records_of_two_sectors_go_round_the_ring() {
    let mut link = started(Chip::Mifare4k);
    for number in 0..9 {
        link.load(&numbered(Chip::Mifare4k, number)).or_fail();
        link.await_save().or_fail();
    }
    let flash = link.wire().unplugged();
    assert_eq!(flash.erases()[SECTORS], [2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(flash.misuse(), None);
    assert_eq!(plug_in(design(Chip::Mifare4k), flash).dump().or_fail(), numbered(Chip::Mifare4k, 8));
}
