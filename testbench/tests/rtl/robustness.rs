//! Noise, damage and resets at the pins.

use fastrand::Rng;
use tagcore_model::{Air, Chip, Frame, Memory};
use tagcore_sim::{Engine, EngineKind, Pins};
use tagcore_testbench::{CHIPS, OrFail, TICKS, activate, effort, expect, frame, setup, subjects, vicinity};

fn pins(field: bool, pause: bool, rst: bool) -> Pins {
    let mut pins = Pins::default();
    (pins.field, pins.pause, pins.rst) = (field, pause, rst);
    pins
}

/// One burst of noise. The kinds run from single-clock glitches to pauses that nearly make frames.
fn noise(engine: &mut Engine, random: &mut Rng, kind: u64) {
    for _ in 0..random.u32(1..200) {
        let (low, high) = match kind {
            0 => (random.u64(1..4), random.u64(1..4)),
            1 => (random.u64(1..80), random.u64(1..300)),
            2 => (32, 64 * random.u64(2..=4) - 32),
            3 => (32, 96),
            _ => [(); 2].map(|()| 1 + (random.u64(..2048) >> random.u8(..11))).into(),
        };
        let field = kind < 5 || random.u8(..8) > 0;
        engine.force(pins(field, true, false), low).or_fail();
        engine.force(pins(field || random.bool(), false, false), high).or_fail();
    }
}

#[test]
pub fn noise_neither_hangs_the_core_nor_changes_its_memory() {
    for chip in subjects(&CHIPS) {
        for (seed, ticks) in (0..).zip(TICKS) {
            let tag = [Memory::factory(chip)];
            let mut engine = setup(EngineKind::Rtl).ticks(ticks).start(&tag).or_fail();
            let mut random = Rng::with_seed(seed);
            for burst in 0..36 * effort() {
                // The noise meets an idle tag, an active one, or one that waits for the data of a CPTWR.
                if burst / 6 % 3 > 0 {
                    activate(&mut engine);
                }
                if burst / 6 % 3 > 1 {
                    expect(&mut engine, "A0 05 crc", "A/4");
                }
                noise(&mut engine, &mut random, burst % 6);
                // Noise may happen to be a request. Its answer is over by then.
                engine.force(pins(true, false, false), 8000).or_fail();
                assert_eq!(engine.memories().or_fail(), tag, "{chip}, {ticks:?}, burst {burst}");

                // The first WUPA sends a tag that the noise left awake back to IDLE.
                if engine.exchange(&frame("52/7")).or_fail().delay.is_none() {
                    expect(&mut engine, "52/7", "44 00");
                }
                assert!(engine.exchange(&frame("30 00 crc")).or_fail().response.frame().is_some());
                expect(&mut engine, "30 FF crc", "0/4");
            }
        }
    }
}

#[test]
pub fn noise_neither_hangs_an_iso_15693_core_nor_changes_its_memory() {
    for ((seed, chip), ticks) in (0..).zip(subjects(&vicinity::chips())).zip(TICKS.into_iter().cycle()) {
        let tag = [Memory::factory(chip)];
        let mut engine = setup(EngineKind::Rtl).ticks(ticks).start(&tag).or_fail();
        let mut random = Rng::with_seed(seed);
        for burst in 0..14 * effort() {
            noise(&mut engine, &mut random, burst % 6);
            // Pauses on the grid start frames, and may leave a symbol of 1 of 256 open.
            for _ in 0..random.u32(..20) {
                engine.force(pins(true, true, false), 100).or_fail();
                engine.force(pins(true, false, false), 128 * random.u64(1..10) - 100).or_fail();
            }
            engine.force(pins(true, false, false), 4192 + random.u64(..256)).or_fail();
            vicinity::expect(&mut engine, "26 01 00 crc", &vicinity::inventory_answer(chip));
            assert_eq!(engine.memories().or_fail(), tag, "{chip}, {ticks:?}, burst {burst}");
        }
    }
}

fn reset(engine: &mut Engine, periods: u64) {
    engine.force(pins(true, false, true), periods).or_fail();
    engine.force(pins(true, false, false), 0).or_fail();
    engine.wait(1627).or_fail();
}

#[test]
pub fn reset_forgets_the_state_and_keeps_the_memory() {
    for chip in subjects(&CHIPS) {
        for ticks in TICKS {
            let mut engine = setup(EngineKind::Rtl).ticks(ticks).start(&[Memory::factory(chip)]).or_fail();
            activate(&mut engine);
            expect(&mut engine, "A2 08 01 02 03 04 crc", "A/4");
            expect(&mut engine, "50 00 crc", "none");
            reset(&mut engine, 1);
            expect(&mut engine, "26/7", "44 00");
            assert!(engine.exchange(&frame("30 00 crc")).or_fail().response.frame().is_some());
            expect(&mut engine, "30 08 crc", "01 02 03 04 00 00 00 00 00 00 00 00 00 00 00 00 crc");
            reset(&mut engine, 500);
            expect(&mut engine, "30 00 crc", "none");
        }
    }
}

#[test]
pub fn reset_makes_a_quiet_iso_15693_tag_ready() {
    for chip in subjects(&vicinity::chips()) {
        let mut engine = setup(EngineKind::Rtl).start(&[Memory::factory(chip)]).or_fail();
        let uid = chip.default_uid().iter().rev();
        let stay_quiet = vicinity::with_crc(&Vec::from_iter([0x22, 0x02].iter().chain(uid).copied()));
        vicinity::expect(&mut engine, &stay_quiet.to_string(), "none");
        vicinity::expect(&mut engine, "26 01 00 crc", "none");
        reset(&mut engine, 1);
        vicinity::expect(&mut engine, "26 01 00 crc", &vicinity::inventory_answer(chip));
    }
}

#[test]
pub fn a_core_without_a_field_or_in_reset_is_silent() {
    for (field, rst) in [(false, false), (true, true)] {
        let mut engine = setup(EngineKind::Rtl).start(&[Memory::factory(Chip::Sle66r01pn)]).or_fail();
        engine.force(pins(field, false, rst), 100).or_fail();
        expect(&mut engine, "26/7", "none");
    }
}

/// One wrong bit in a frame spoils several of the remainder, so that would not show a comparison that leaves one out.
#[test]
pub fn each_bit_of_the_crc_s_remainder_is_checked() {
    for chip in subjects(&[&CHIPS[..], &vicinity::chips()].concat()) {
        let air = chip.air();
        let good = Frame::with_crc(air, if air == Air::TypeA { &[0x30, 0x04] } else { &[0x26, 0x01, 0x00] });
        let mut engine = setup(EngineKind::Rtl).start(&[Memory::factory(chip)]).or_fail();
        let mut is_obeyed = |request: &Frame| {
            if air == Air::TypeA {
                engine.field_off().and_then(|()| engine.field_on()).or_fail();
                activate(&mut engine);
            }
            engine.exchange(request).or_fail().response.frame().is_some_and(|answer| answer.payload(air).is_some())
        };
        assert!(is_obeyed(&good), "{chip}");
        for bit in 0..16 {
            // Sixteen steps of the CRC's register backwards give the error that ends as this one bit.
            let error =
                (0..16).fold(1u16 << bit, |word, _| if word >> 15 == 1 { (word ^ 0x8408) << 1 | 1 } else { word << 1 });
            let mut bytes = good.bytes().to_vec();
            bytes.iter_mut().rev().zip(error.to_be_bytes()).for_each(|(byte, error)| *byte ^= error);
            assert!(!is_obeyed(&Frame::new(&bytes)), "{chip} ignores bit {bit}");
        }
    }
}
