//! A board whose chip draws random numbers.

use std::collections::HashSet;
use std::io::Write;
use std::path::Path;

use tagcore::Script;
use tagcore_model::{Chip, Memory};
use tagcore_sim::EngineKind;
use tagcore_sim::board::{Flash, VirtualBoard};
use tagcore_testbench::{OrFail, effort, expect, frame};

use super::air::{link, new_board, on_air, passes_in_the_self_test_and_on_the_air};
use super::link::framed;
use super::{QUICK, design};

/// The tests of the flash build this design too.
const CHIP: Chip = Chip::Mifare4k;

/// The first nonce is the one that `docs/classic.md` gives.
const AUTHENTICATION: &str = "tag mifare4k uid 9C 59 9B 32
activate
> 60 00 crc
< 82 A4 16 6C
field off
field on
nonce 01 20 01 45
activate
> 60 00 crc
< 01 20 01 45
";

#[test]
fn set_and_usual_numbers_are_drawn_in_the_self_test_and_on_the_simulated_air() {
    passes_in_the_self_test_and_on_the_air(&Script::parse("nonces", AUTHENTICATION, ".".as_ref()).or_fail());
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("scripts");
    let others = ["classic-datasheet", "ultralight-nonces", "icode-nonces", "icode-inventory-read", "type4-datasheet"];
    for name in others.iter().filter(|_| effort() > 1) {
        let scripts = Script::load_each(None, &folder.join(format!("{name}.tag"))).or_fail();
        passes_in_the_self_test_and_on_the_air(&scripts[0]);
    }
}

/// An engine asks its board for repeatable numbers. So each board here takes that one's place, as if plugged in again.
#[test]
fn left_alone_a_board_draws_other_numbers_after_each_power_up() {
    let mut engine = on_air(EngineKind::Rtl, new_board(CHIP), &Memory::factory(CHIP));
    let mut nonces = HashSet::new();
    for carrier_hz in [13_560_000, 13_560_100, 13_559_900, 13_560_300] {
        let mut board = VirtualBoard::new(design(CHIP), Flash::new(QUICK, 0));
        board.carrier_hz = carrier_hz;
        *link(&mut engine).wire() = board;
        link(&mut engine).status().or_fail();
        engine.wait(20_000).or_fail();
        expect(&mut engine, "26/7", "02 00");
        expect(&mut engine, "93 70 4C 11 22 33 4C crc", "18 crc");
        let nonce = engine.exchange(&frame("60 00 crc")).or_fail().response;
        nonces.insert(nonce.frame().expect("a nonce").bytes().to_vec());
    }
    assert_eq!(nonces.len(), 4, "{nonces:02X?}");
    assert!(!nonces.contains(&[0x82, 0xA4, 0x16, 0x6C][..]));
}

#[test]
fn the_queue_takes_511_bytes_and_a_reset_empties_it() {
    const NONCE: u8 = 9;
    const REPEATABLE_NUMBERS: u8 = 10;
    let mut link = super::started(CHIP);
    let requests = [
        (NONCE, 180, 0),
        (NONCE, 180, 0),
        (NONCE, 151, 0),
        (NONCE, 1, 5),
        (REPEATABLE_NUMBERS, 1, 2),
        (REPEATABLE_NUMBERS, 0, 0),
        (NONCE, 180, 0),
    ];
    for (command, length, status) in requests {
        link.wire().write_all(&framed(&[vec![1, 0, command], vec![0x55; length]].concat())).or_fail();
        link.wire().wait(3000);
        assert_eq!(link.wire().take_output(), framed(&[1, 0, status]), "command {command} with {length} bytes");
    }
}
