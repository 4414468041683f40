//! What `cargo test` runs: each target on its seeds, and on seeded mutations of them.

use std::panic::catch_unwind;

use fastrand::Rng;

use crate::TARGETS;

/// For each target.
const MUTATIONS: usize = 24;

fn mutate(dice: &mut Rng, seed: &[u8]) -> Vec<u8> {
    let mut input = seed.to_vec();
    for _ in 0..dice.usize(1..=3) {
        let at = dice.usize(..input.len());
        let span = at..input.len().min(at + dice.usize(1..=16));
        match dice.u8(..5) {
            0 => input[at] ^= 1 << dice.u8(..8),
            1 => input[at] = input[dice.usize(..input.len())],
            2 => input[span].fill([0x00, 0xFF, b'9'][dice.usize(..3)]),
            3 if span.len() < input.len() => drop(input.drain(span)),
            _ => drop(input.splice(at..at, input[span].to_vec())),
        }
    }
    input
}

#[test]
fn every_target_holds_on_its_seeds_and_on_mutations_of_them() {
    for target in &TARGETS {
        let (seeds, dice) = ((target.seeds)(), &mut Rng::with_seed(0));
        let mutations = Vec::from_iter(seeds.iter().cycle().take(MUTATIONS).map(|seed| mutate(dice, seed)));
        for input in seeds.iter().chain(&mutations) {
            assert!(catch_unwind(|| (target.check)(input)).is_ok(), "{}: {}", target.name, input.escape_ascii());
        }
    }
}
