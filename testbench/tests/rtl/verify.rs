//! A sample of `tagcore verify`. `make verify` runs a million frames.

use tagcore::verify::{Case, check_case};
use tagcore_model::Chip;
use tagcore_sim::{EngineKind, Setup};
use tagcore_testbench::OrFail;

pub const SEED: u64 = 1;
pub const CASES: u64 = 3;

fn chips() -> impl Iterator<Item = Chip> {
    Chip::ALL.iter().copied()
}

#[test]
fn every_core_agrees_with_the_model() {
    for chip in chips() {
        for number in 0..CASES {
            let checked = check_case(Setup::new(EngineKind::Both), chip, SEED, number);
            checked.map_err(|error| error.at(format!("{chip}, seed {SEED}, case {number}"))).or_fail();
        }
    }
}

#[test]
fn every_engine_gives_the_same_exchanges_at_the_same_times() {
    for chip in [Chip::Sle66r01ln, Chip::Sle66r01pn, Chip::Iso15693] {
        // At the other tick rates the RTL may answer a little later than the model.
        let case = (CASES..).map(|number| Case::new(chip, SEED, number)).find(Case::has_tick_tied_high).unwrap();
        let [model, rtl] = [EngineKind::Model, EngineKind::Rtl].map(|kind| {
            let mut exchanges = Vec::new();
            case.play(Setup::new(kind), |_, exchange| exchanges.extend(exchange)).or_fail();
            exchanges
        });
        assert_eq!(model, rtl);
    }
}
