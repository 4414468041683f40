//! Measures the other tests: how many planted faults they catch, and how many lines of the Verilog they reach.
//! The usual run takes a sample on the lean core, and the long run takes every core.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{fs, panic, thread};

use tagcore::verify::check_case;
use tagcore_model::{Air, Chip};
use tagcore_rtl::Options;
use tagcore_sim::{Design, EngineKind, Ticks, bench, core_of};
use tagcore_testbench::mutation::{Mutant, plant};
use tagcore_testbench::{OrFail, VARIANT, effort, setup};

use crate::{air, host, lighting, robustness, scripts, vicinity};

const CHIPS: [Chip; 5] = [Chip::Sle66r01ln, Chip::Sle66r01pn, Chip::Iso15693, Chip::Nlm0011, Chip::Max66140];

fn cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("variants")
}

/// The tests of `chip` that no script could express.
fn pin_tests(chip: Chip) -> Vec<fn()> {
    let mut tests: Vec<fn()> = vec![
        host::every_cell_can_be_written_and_a_write_past_the_end_is_ignored,
        host::the_host_sees_each_step_of_a_write_last_exactly_a_quarter_of_it,
        robustness::each_bit_of_the_crc_s_remainder_is_checked,
    ];
    if chip.air() == Air::TypeA {
        tests.extend([
            air::each_pause_may_be_31_early_or_late_against_the_one_before,
            air::a_frame_with_a_pause_half_a_bit_from_another_is_not_obeyed,
            air::the_tag_is_ready_120_us_after_the_field_comes_on,
            air::a_request_that_comes_too_soon_is_not_heard,
            air::a_write_that_the_reader_does_not_wait_for_is_carried_out_unanswered,
            air::a_request_is_heard_right_after_one_that_got_no_answer,
            robustness::reset_forgets_the_state_and_keeps_the_memory,
            robustness::noise_neither_hangs_the_core_nor_changes_its_memory,
        ]);
    } else {
        tests.extend([
            vicinity::each_pause_may_be_63_early_or_late_against_the_one_before,
            vicinity::the_tag_is_ready_256_periods_after_the_field_comes_on,
            vicinity::a_request_that_comes_too_soon_is_not_heard,
            vicinity::a_frame_with_a_pause_missing_added_or_moved_gets_silence_and_the_next_is_heard,
            vicinity::all_eight_pairings_of_coding_and_modulation_answer_at_t1,
            robustness::reset_makes_a_quiet_iso_15693_tag_ready,
            robustness::noise_neither_hangs_an_iso_15693_core_nor_changes_its_memory,
        ]);
    }
    if chip.is_resizable() {
        tests.extend([
            vicinity::an_end_of_frame_during_a_write_is_not_heard_and_the_next_one_is,
            vicinity::a_write_of_the_most_bytes_is_answered_in_slot_15_at_every_block_size,
        ]);
    }
    if chip.has_lighting() {
        tests.extend([
            lighting::the_pwm_takes_each_of_the_64_steps_of_a_curve_in_its_hour,
            lighting::the_pwm_is_low_whenever_it_is_not_driven,
            lighting::the_supply_may_go_at_any_moment_of_a_four_hourly_save,
            lighting::one_spell_of_30_years_stops_the_operating_time_at_its_end,
        ]);
    }
    tests
}

/// Runs the scripts, the random traffic and the pin tests of `make test` on a variant of a chip's core, up to the first that
/// fails.
fn passes(chip: Chip, variant: Design) -> Result<(), String> {
    VARIANT.set(Some((chip, variant)));
    for number in 0..crate::verify::CASES {
        check_case(setup(EngineKind::Both), chip, crate::verify::SEED, number).map_err(|error| error.to_string())?;
    }
    for script in scripts::scripts() {
        if script.tags().iter().any(|tag| core_of(tag.chip()) == core_of(chip)) {
            scripts::run(&script, EngineKind::Both, Ticks::EveryClock).map_err(|error| error.to_string())?;
            if scripts::is_about_tears(&script) {
                scripts::run(&script, EngineKind::Rtl, Ticks::EveryClock).map_err(|error| error.to_string())?;
            }
        }
    }
    pin_tests(chip).into_iter().try_for_each(|test| panic::catch_unwind(test).map_err(|_| "a pin test".into()))
}

/// Whether to measure every core. `TAGCORE_EFFORT` would also change the tests that are measured.
fn is_whole() -> bool {
    assert_eq!(effort(), 1, "the tests are measured at their usual length");
    std::env::var_os("TAGCORE_MEASURE").is_some()
}

/// `TAGCORE_MEASURE` is also the seed that chooses the faults.
fn seed() -> u32 {
    std::env::var("TAGCORE_MEASURE").map_or(1, |seed| seed.parse().expect("TAGCORE_MEASURE is a seed"))
}

#[test]
fn the_tests_catch_faults_that_are_planted_at_random() {
    let (chips, each, percent) = if is_whole() { (&CHIPS[..], 40, 95) } else { (&CHIPS[..1], 12, 75) };
    let survivors = Mutex::new(0);
    for &chip in chips {
        let (faultless, mutants) = plant(core_of(chip), each, seed(), &cache());
        let queue = Mutex::new([None].into_iter().chain(mutants.iter().zip(1..).map(Some)));
        let work = || {
            while let Some(job) = { queue.lock().or_fail().next() } {
                let Some((Mutant { design, description }, number)) = job else {
                    // Or every fault would count as caught.
                    passes(chip, faultless).map_err(|error| format!("{chip} fails with no fault: {error}")).or_fail();
                    continue;
                };
                if passes(chip, *design).is_ok() {
                    println!("{chip}: fault {number} survives: {description}");
                    *survivors.lock().or_fail() += 1;
                }
            }
        };
        let threads = if is_whole() { thread::available_parallelism().map_or(1, usize::from) } else { 1 };
        thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(work))));
    }
    let planted = chips.len() * usize::from(each);
    let caught = planted - survivors.into_inner().or_fail();
    println!("{caught} of {planted} planted faults were caught");
    assert!(100 * caught >= percent * planted);
}

/// The sum of each coverage point's counts in the core, by its line and its kind.
fn counts(folder: &Path) -> BTreeMap<(usize, String), u64> {
    let mut points = BTreeMap::new();
    for file in folder.read_dir().or_fail() {
        for line in
            fs::read_to_string(file.or_fail().path()).or_fail().lines().filter(|line| line.contains("tagcore.v"))
        {
            let (point, count) = line.rsplit_once("' ").expect("a point and its count");
            let field =
                |key| point.split('\u{1}').find_map(|field| field.strip_prefix(key)).expect("a field of a point");
            *points.entry((field("l\u{2}").parse().or_fail(), field("o\u{2}").into())).or_default() +=
                count.parse::<u64>().or_fail();
        }
    }
    points
}

#[test]
fn the_tests_reach_98_percent_of_verilators_line_coverage() {
    let (mut all_reached, mut all) = (0, 0);
    for &chip in if is_whole() { &CHIPS[..] } else { &CHIPS[..1] } {
        let (core, folder) = (core_of(chip), cache().join(format!("{chip}-counts")));
        let verilog = core.verilog(&Options::default()).or_fail();
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).or_fail();
        passes(chip, bench::with_coverage(core, &verilog, &cache(), &folder).or_fail()).or_fail();

        // A RAM's initial content is no logic.
        let text = |line: usize| verilog.lines().nth(line - 1).unwrap_or_default().trim();
        let mut points = counts(&folder);
        points.retain(|(line, _), _| !text(*line).contains("initial"));
        let missed = Vec::from_iter(points.iter().filter(|(_, count)| **count == 0).map(|(point, _)| point));
        missed
            .iter()
            .for_each(|(line, kind)| println!("{chip}: never reached: {kind} of line {line}: {}", text(*line)));
        let reached = points.len() - missed.len();
        println!("{chip}: {reached} of {} coverage points were reached", points.len());
        assert!(points.len() > 100, "the counts are not all there");
        (all_reached, all) = (all_reached + reached, all + points.len());
    }
    println!("{all_reached} of {all} coverage points were reached");
    assert!(100 * all_reached >= 98 * all);
}
