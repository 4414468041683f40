//! The host link, at the board's UART.

use std::io::{Read, Write};

use tagcore::fpga::Board;
use tagcore_model::{Chip, Memory};
use tagcore_sim::board::{Flash, VirtualBoard};
use tagcore_sim::plain_bytes;
use tagcore_testbench::{OrFail, effort};

use super::{QUICK, design, numbered, plug_in, started};

const LEAN: Chip = Chip::Sle66r01ln;

/// A message as `docs/board-protocol.md` frames it.
pub fn framed(message: &[u8]) -> Vec<u8> {
    let crc = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(message).to_le_bytes();
    let escaped = message.iter().chain(&crc).flat_map(|byte| match byte {
        0xC0 => vec![0xDB, 0xDC],
        0xDB => vec![0xDB, 0xDD],
        _ => vec![*byte],
    });
    [0xC0].into_iter().chain(escaped).chain([0xC0]).collect()
}

fn load_of_zeros(length: usize) -> Vec<u8> {
    framed(&[&[1, 0, 3], &vec![0; length][..]].concat())
}

fn reply_to(board: &mut VirtualBoard, bytes: &[u8]) -> Vec<u8> {
    board.write_all(bytes).or_fail();
    board.wait(10 * bytes.len() as u64 + 1500);
    board.take_output()
}

#[test]
fn the_board_names_itself() {
    let mut link = started(LEAN);
    let status = link.status().or_fail();
    assert_eq!((status.board, status.chip, status.field, status.unsaved), (Board::Icebreaker, LEAN, false, false));
    assert_eq!(link.wire().leds(), [false, false]);
    link.wire().header.field = true;
    assert!(link.status().or_fail().field);
    assert_eq!(link.wire().leds(), [true, false]);
    assert_eq!(link.dump().or_fail(), Memory::factory(LEAN));
}

#[test]
fn requests_get_the_statuses_of_the_protocol() {
    let mut link = started(LEAN);
    let board = link.wire();
    let cases: [(&[u8], u8); 7] = [
        (&[2, 0xC0, 1], 1),
        (&[1, 0xDB, 9], 2),
        (&[1, 3, 1, 0], 2),
        (&[1, 4, 3, 0, 0, 0], 2),
        (&[1, 5, 8, 0], 2),
        (&[1, 6, 7, 1, 1, 0], 4),
        (&[1, 7, 6], 0),
    ];
    for (request, status) in cases {
        assert_eq!(reply_to(board, &framed(request)), framed(&[1, request[1], status]), "{request:02X?}");
    }
}

#[test]
fn a_load_of_the_wrong_length_changes_nothing() {
    let (mut link, refusal) = (started(LEAN), framed(&[1, 0, 2]));
    // The last is too long to be a message at all.
    for (length, reply) in [(60, &refusal[..]), (63, &refusal), (65, &refusal), (68, &refusal), (300, &[])] {
        assert_eq!(reply_to(link.wire(), &load_of_zeros(length)), reply, "{length} bytes");
        assert_eq!(link.dump().or_fail(), Memory::factory(LEAN), "{length} bytes");
    }
    assert_eq!(link.wire().flash().erases().iter().sum::<u32>(), 0);
}

/// None of these may get a reply: left unread, it could have the serial number of the link's next request.
#[test]
fn garbage_and_cut_off_messages_change_nothing() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut link = started(LEAN);
    let load = framed(&[&[1, 0, 3], &plain_bytes(&numbered(LEAN, 1))[..]].concat());
    for round in 0..60 * effort() {
        let mut bytes = load.clone();
        match round % 5 {
            0 => bytes.truncate(random.usize(..load.len() - 1)),
            1 => bytes[random.usize(1..load.len() - 1)] ^= 1 << random.u8(..8),
            2 => drop(bytes.remove(random.usize(1..load.len() - 1))),
            3 => bytes = load_of_zeros(300),
            _ => bytes = (0..random.usize(..600)).map(|_| [random.u8(..), 0xC0, 0xDB, 3][random.usize(..4)]).collect(),
        }
        link.wire().write_all(&bytes).or_fail();
        assert_eq!(link.dump().or_fail(), Memory::factory(LEAN), "after {bytes:02X?}");
    }
    assert_eq!(link.wire().flash().erases().iter().sum::<u32>(), 0);
    assert_eq!(reply_to(link.wire(), &load), framed(&[1, 0, 0]));
    assert_eq!(link.dump().or_fail(), numbered(LEAN, 1));
}

#[test]
fn a_host_that_dies_in_a_request_does_not_hold_up_a_save() {
    let mut link = started(LEAN);
    link.load(&numbered(LEAN, 1)).or_fail();
    link.wire().write_all(&[0xC0, 1, 0, 3, 0x55]).or_fail();
    link.wire().wait(45_000);
    assert_eq!(plug_in(design(LEAN), link.wire().unplugged()).dump().or_fail(), numbered(LEAN, 1));
}

#[test]
fn the_link_works_with_the_clock_two_percent_off() {
    for hertz in [26_460_000, 27_540_000] {
        let mut link = plug_in(design(LEAN).clocked_at(hertz), Flash::new(QUICK, 0));
        link.load(&numbered(LEAN, 2)).or_fail();
        assert_eq!(link.dump().or_fail(), numbered(LEAN, 2));
    }
}

#[test]
fn all_of_an_ntag_s_state_goes_both_ways_and_survives_unplugging() {
    let mut memory = numbered(Chip::Ntag216, 1);
    for (region, bytes) in [("signature", &[0xC0; 32][..]), ("nfc-counter", &[1, 2, 3]), ("failed-attempts", &[2])] {
        memory.set_region(region, bytes).or_fail();
    }
    let mut link = started(Chip::Ntag216);
    link.load(&memory).or_fail();
    link.await_save().or_fail();
    // Its sisters have the same core, but the board would go on calling their state an NTAG216's.
    let refusal = link.load(&Memory::factory(Chip::Ntag213)).unwrap_err().to_string();
    assert!(refusal.contains("was built as ntag216, not ntag213"), "{refusal}");
    assert_eq!(plug_in(design(Chip::Ntag216), link.wire().unplugged()).dump().or_fail(), memory);
}

#[test]
fn the_largest_memory_goes_both_ways() {
    let mut memory = Memory::with_geometry(256, 8).or_fail();
    fastrand::Rng::with_seed(1).fill(memory.bytes_mut());
    let mut link = started(Chip::Iso15693);
    link.load(&memory).or_fail();
    assert_eq!(link.dump().or_fail(), memory);
    let refusal = link.load(&Memory::factory(LEAN)).unwrap_err().to_string();
    assert!(refusal.contains("was built as iso15693, not sle66r01ln"), "{refusal}");
    assert_eq!(link.wire().read(&mut [0]).unwrap_err().kind(), std::io::ErrorKind::TimedOut);
}
