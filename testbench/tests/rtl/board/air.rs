//! A whole board in a reader's field, in lockstep with the model.

use std::io::Write;

use tagcore::{Event, Script};
use tagcore_model::{Air, Chip, Frame, Memory};
use tagcore_sim::board::{Flash, FlashTimes, Heard, Link, VirtualBoard, Wire};
use tagcore_sim::{Engine, EngineKind, Setup};
use tagcore_testbench::{OrFail, activate, expect, frame};

use super::{QUICK, design, numbered, plug_in};

const LEAN: Chip = Chip::Sle66r01ln;

pub fn on_air(kind: EngineKind, board: VirtualBoard, memory: &Memory) -> Engine {
    Setup::new(kind).board(board).start(std::slice::from_ref(memory)).or_fail()
}

pub fn new_board(chip: Chip) -> VirtualBoard {
    VirtualBoard::new(design(chip), Flash::new(QUICK, 0))
}

pub fn link(engine: &mut Engine) -> &mut Link<VirtualBoard> {
    engine.board().expect("the engine has a board")
}

/// The engine decodes each answer edge by edge, on the reader's own carrier, and checks its delay.
#[test]
fn the_longest_answers_follow_a_carrier_that_is_7_khz_off() {
    let mut largest = Memory::with_geometry(256, 8).or_fail();
    fastrand::Rng::with_seed(7).fill(largest.bytes_mut());
    // The PLL's 27 MHz from a crystal that is 100 ppm off, and the front end's oscillator.
    for (carrier_hz, clock_hz) in [(13_553_000, 27_002_700), (13_567_000, 26_997_300), (13_553_000, 27_120_000)] {
        let start = |memory: &Memory| {
            let mut link = plug_in(design(memory.chip()).clocked_at(clock_hz), Flash::new(QUICK, 0));
            link.load(memory).or_fail();
            link.await_save().or_fail();
            let mut board = VirtualBoard::new(design(memory.chip()).clocked_at(clock_hz), link.wire().unplugged());
            board.carrier_hz = carrier_hz;
            on_air(EngineKind::Both, board, memory)
        };
        let mut engine = start(&numbered(LEAN, 1));
        activate(&mut engine);
        for block in 0..8 {
            let read = engine.exchange(&Frame::with_crc_a(&[0x30, block])).or_fail();
            assert_eq!(read.response.frame().map(|frame| frame.bytes().len()), Some(18));
        }
        expect(&mut engine, "A1 04 01 02 03 04 05 06 07 08 crc", "A/4");

        // All 256 blocks take 0.7 s of air time, and are left to the long run.
        let last = if tagcore_testbench::effort() > 1 { 255 } else { 7 };
        let mut engine = start(&largest);
        for flags in [0x42, 0x43] {
            let read = engine.exchange(&Frame::with_crc(Air::Iso15693, &[flags, 0x23, 0, last])).or_fail();
            assert_eq!(read.response.frame().map(|frame| frame.bytes().len()), Some(3 + 9 * (usize::from(last) + 1)));
        }
    }
}

/// The two clocks drift through every phase, and each answer has its own. Lockstep would part them with a dump.
#[test]
fn short_answers_in_quick_succession_are_each_decoded() {
    let mut engine = on_air(EngineKind::Rtl, new_board(LEAN), &Memory::factory(LEAN));
    for wait in 0..40 {
        expect(&mut engine, "26/7", "44 00");
        expect(&mut engine, "30 10 crc", "0/4");
        engine.wait(wait).or_fail();
    }
}

/// The writes come during an erase of the real length, and lockstep holds each answer to its time.
#[test]
fn what_a_reader_writes_is_saved_without_delaying_an_answer() {
    let board = VirtualBoard::new(design(LEAN), Flash::new(FlashTimes::TYPICAL, 0));
    let mut engine = on_air(EngineKind::Both, board, &Memory::factory(LEAN));
    let mut expected = Memory::factory(LEAN);
    activate(&mut engine);
    for block in 4..16 {
        expect(&mut engine, &format!("A2 {block:02X} {block:02X} 11 22 33 crc"), "A/4");
        expected.bytes_mut()[4 * block..][..4].copy_from_slice(&[block as u8, 0x11, 0x22, 0x33]);
    }
    assert!(link(&mut engine).wire().leds()[0]);
    link(&mut engine).wire().wait(2000);
    assert_eq!(plug_in(design(LEAN), link(&mut engine).wire().unplugged()).dump().or_fail(), expected);
}

#[test]
fn a_reader_sees_the_old_image_or_the_new_while_one_is_loaded() {
    let (old, new) = (Memory::factory(LEAN), numbered(LEAN, 5));
    let message = [&[1, 0, 3], new.bytes()].concat();
    let answer = |memory: &Memory| Some(Frame::with_crc_a(&memory.bytes()[16..32]));
    let mut outcomes = Vec::new();
    // The load ends before the read, within it, within its answer, and after that.
    for padding in (0..240).step_by(8) {
        let mut engine = on_air(EngineKind::Rtl, new_board(LEAN), &old);
        activate(&mut engine);
        let bytes = [vec![0xC0; padding], super::link::framed(&message)].concat();
        link(&mut engine).wire().write_all(&bytes).or_fail();
        engine.wait(8000).or_fail();
        // An answer that is cut off is no frame, and the engine reports that.
        let heard = engine.exchange(&frame("30 04 crc")).ok().and_then(|read| read.response.frame().cloned());
        let heard = heard.filter(|frame| frame.crc_a_payload().is_some());
        assert!(heard.is_none() || heard == answer(&old), "after {padding} bytes the reader got {heard:?}");
        outcomes.push(heard.is_some());
        link(&mut engine).wire().wait(2000);
        assert_eq!(link(&mut engine).wire().take_output(), super::link::framed(&[1, 0, 0]));
        assert_eq!(link(&mut engine).dump().or_fail(), new);
    }
    assert!(!outcomes[0] && outcomes[outcomes.len() - 1], "{outcomes:?}");
}

#[test]
fn the_log_has_each_request_and_says_when_it_overflows() {
    let mut engine = on_air(EngineKind::Rtl, new_board(LEAN), &Memory::factory(LEAN));
    let requests = ["26/7", "93 20", "93 22 00/2", "30 04 crc"].map(frame);
    requests.iter().chain([&frame("30 04! crc")]).for_each(|request| drop(engine.exchange(request).or_fail()));
    assert_eq!(link(&mut engine).wire().leds(), [true, true]);
    let damaged = frame("30 04 crc").with_coding_error();
    assert_eq!(
        link(&mut engine).log(LEAN).or_fail(),
        Vec::from_iter(requests.into_iter().chain([damaged]).map(Heard::Request))
    );

    let long = Frame::new(&[0x55; 98]);
    (0..3).for_each(|_| drop(engine.exchange(&long).or_fail()));
    assert_eq!(link(&mut engine).log(LEAN).or_fail(), [Heard::Request(long.clone()), Heard::Request(long)]);
    (0..2).for_each(|_| drop(engine.exchange(&Frame::wupa()).or_fail()));
    assert_eq!(link(&mut engine).log(LEAN).or_fail(), [Heard::Gap, Heard::Request(Frame::wupa())]);
}

fn script(name: &str) -> Script {
    Script::load(&std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("scripts").join(name)).or_fail()
}

#[test]
fn scripts_pass_in_the_self_test_and_on_the_air() {
    let names = ["myd-datasheet.tag", "nlm-datasheet.tag"].map(script);
    for script in
        names
            .into_iter()
            .chain([Script::parse("lamp", include_str!("../../../../src/demo/lamp.tag"), ".".as_ref()).or_fail()])
    {
        passes_in_the_self_test_and_on_the_air(&script);
    }
}

pub fn passes_in_the_self_test_and_on_the_air(script: &Script) {
    let chip = script.tags()[0].chip();
    let wire: Box<dyn Wire> = Box::new(new_board(chip));
    let mut engine = Setup::new(EngineKind::Both).self_test(Link::new("board", wire)).start(script.tags()).or_fail();
    script.run(&mut engine, &mut |_: Event<'_>| Ok(())).or_fail();
    engine.finish().or_fail();

    let mut link = plug_in(design(chip), Flash::new(QUICK, 0));
    link.load(&script.tags()[0]).or_fail();
    link.await_save().or_fail();
    let mut engine =
        on_air(EngineKind::Both, VirtualBoard::new(design(chip), link.wire().unplugged()), &script.tags()[0]);
    script.run(&mut engine, &mut |_: Event<'_>| Ok(())).or_fail();
    engine.finish().or_fail();
}
