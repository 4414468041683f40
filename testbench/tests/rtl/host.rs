//! The host port, beyond the loading and reading back that every other test does.

use tagcore_model::{Air, Chip, Frame, Memory};
use tagcore_sim::bench::{Bare, pause_edges};
use tagcore_sim::{EngineKind, core_of, plain_bytes};
use tagcore_testbench::{CHIPS, OrFail, one_of_each_core, setup, subjects, vicinity};

fn chips() -> Vec<Chip> {
    subjects(&[&CHIPS[..], &vicinity::chips()].concat())
}

#[test]
pub fn every_cell_can_be_written_and_a_write_past_the_end_is_ignored() {
    for chip in subjects(&one_of_each_core()) {
        let eeprom = core_of(chip).record().eeprom;
        let mut bytes = vec![0; 1 << eeprom.host_address_bits()];
        fastrand::Rng::with_seed(1).fill(&mut bytes);
        let (mut core, mut read) = (Bare::new(&setup(EngineKind::Rtl), &Memory::factory(chip)), vec![0; eeprom.size]);
        core.transfer(true, &mut bytes.clone()).and(core.transfer(false, &mut read)).or_fail();
        assert_eq!(read, bytes[..eeprom.size], "{chip}");
    }
}

/// Lockstep allows a tear 8 fc either way, so only this shows a step that is one carrier period too short.
#[test]
pub fn the_host_sees_each_step_of_a_write_last_exactly_a_quarter_of_it() {
    for chip in chips() {
        let tag = Memory::factory(chip);
        let step = match chip {
            Chip::Max66140 => 30_600,
            Chip::Ntag215 => 12_950,
            _ => 12_882,
        };
        let (requests, slot) = match chip.air() {
            Air::TypeA => (&["52/7", "30 00 crc", "A2 05 31 00 00 00 crc"][..], 9 * 128 + 20),
            _ => (&["02 27 31 crc"][..], 4352),
        };
        let (mut core, mut start) = (Bare::new(&setup(EngineKind::Rtl), &tag), 0);
        for (text, at) in requests.iter().zip([1000, 11_000, 41_000]) {
            let request = Frame::parse(chip.air(), text).or_fail();
            let edges = pause_edges(&tag, &request, at);
            core.play(&edges);
            let later = chip.air() == Air::TypeA && request.final_bit() == Some(true);
            start = edges[edges.len() - 1] + slot + if later { 64 } else { 0 };
        }

        let (old, mut changes) = (plain_bytes(&tag), Vec::new());
        let mut seen = old.clone();
        for (boundary, by) in (1..=3).flat_map(|boundary| (-9..=9).map(move |by| (boundary, by))) {
            core.run((start + boundary * step).saturating_add_signed(by));
            let before = seen.clone();
            core.transfer(false, &mut seen).or_fail();
            if seen != before {
                changes.push((by, seen.clone()));
            }
        }
        let (cell, first) = (old.iter().zip(&seen).position(|(old, new)| old != new).expect("a write"), changes[0].0);
        let history = Vec::from_iter(changes.iter().map(|(by, cells)| (*by, cells[cell])));
        assert_eq!(history, [(first, 0xFF), (first, 0xF1), (first, 0x31)], "{chip}");
        assert!(first.abs() <= 8 && seen[0] == old[0], "{chip}");
    }
}
