//! The formal proofs of `docs/proofs.md`, each with planted faults that it must find. The long run adds the costly ones.

use tagcore_rtl::{Core, Options};
use tagcore_testbench::formal::Proof;
use tagcore_testbench::{OrFail, effort};

/// The right text of the Verilog, the wrong text, and what the report must then say.
type Fault = (&'static str, &'static str, &'static str);

fn proof(core: Core, watch: &'static str, included: Option<&'static str>, defines: &str) -> Proof {
    let verilog = core.verilog(&Options::default()).or_fail();
    Proof { verilog, watch, included, defines: defines.split_whitespace().map(String::from).collect() }
}

fn check(proof: &Proof, method: fn(&Proof) -> Result<(), String>, faults: &[Fault]) {
    method(proof).or_fail();
    for (right, wrong, complaint) in faults {
        assert!(proof.verilog.contains(right), "the core has no `{right}`");
        let faulty = Proof { verilog: proof.verilog.replace(right, wrong), ..proof.clone() };
        let report = method(&faulty).err().unwrap_or_else(|| panic!("the proof holds with `{wrong}` for `{right}`"));
        assert!(report.contains(complaint), "`{wrong}` for `{right}` gave: {report}");
    }
}

/// The first `usual` of `items`, or in the long run all.
fn sample<T>(items: &[T], usual: usize) -> &[T] {
    if effort() > 1 { items } else { &items[..usual] }
}

#[test]
fn type_a_load_needs_a_field_keeps_off_requests_and_keeps_to_the_grid() {
    let faults = [
        ("assign load = air_load;", "assign load = air_load || pause && !field;", "no_load_without_a_field"),
        ("assign load = load_switch_load;", "assign load = load_switch_load || receiver_data_bit;", "during_reception"),
        ("&& !phase[3];", "&& !phase[2];", "the_subcarrier_keeps_to_the_grid"),
        ("PHASE_AFTER_ZERO = 7'h6E;", "PHASE_AFTER_ZERO = 7'h6F;", "Assert failed"),
    ];
    for (core, faults) in sample(&[(Core::Sle66r01p, &faults[..]), (Core::Sle66r01l, &[])], 1) {
        check(&proof(*core, "air.v", Some("type_a.vh"), ""), Proof::by_induction, faults);
    }
}

#[test]
fn iso_15693_load_needs_a_field_keeps_off_requests_and_keeps_to_the_grid() {
    let off_the_grid = [("PHASE_AFTER_ZERO = 12'hF02;", "PHASE_AFTER_ZERO = 12'hF01;", "Assert failed")];
    let cores =
        [(Core::Iso15693, &off_the_grid[..]), (Core::Nlm0010, &[]), (Core::Nlm0011, &[]), (Core::Max66140, &[])];
    for (core, faults) in sample(&cores, 2) {
        let defines = if core.has_lighting() { "LIGHTING" } else { "" };
        check(&proof(*core, "air.v", Some("vicinity.vh"), defines), Proof::by_induction, faults);
    }
}

#[test]
fn an_anti_tearing_write_leaves_its_cells_all_old_or_all_new() {
    let never_recovers = [("step <= STEP_RECOVER;", "step <= STEP_IDLE;", "Assert failed")];
    let cores = [(Core::Sle66r01p, "STEADY=0", &never_recovers[..]), (Core::Max66140, "STEADY=192", &[])];
    for (core, defines, faults) in sample(&cores, 1) {
        check(&proof(*core, "eeprom.v", None, defines), Proof::by_induction, faults);
    }
}

#[test]
fn the_pwm_has_no_glitch() {
    let changes_within_a_period = ("< threshold", "< high_time", "each_period_has_one_whole_high_time");
    check(&proof(Core::Nlm0011, "pwm.v", None, ""), Proof::by_induction, &[changes_within_a_period]);
}

#[test]
fn the_real_divider_counts_a_minute_in_60_x_27_120_000_clocks() {
    let a_clock_late = ("LAST_BUT_ONE = 30'h307E8CFE;", "LAST_BUT_ONE = 30'h307E8CFF;", "Assert failed");
    check(&proof(Core::Nlm0011, "divider.v", None, ""), Proof::by_induction, &[a_clock_late]);
}

/// These faults change words of the ROM. `common/sequencer.rs` has their format.
fn check_program(core: Core, rules: &'static str, defines: &str, faults: &[Fault]) {
    check(&proof(core, "program.v", Some(rules), defines), Proof::by_exploration, faults);
}

#[test]
fn the_lean_chip_keeps_its_locks() {
    let faults = [
        // The old bits are not ORed in, and the lock bit is not looked at.
        ("16'h2A26;", "16'h2000;", "lock_and_otp_bits_never_clear"),
        ("16'h1927;", "16'h2001;", "no_protected_write"),
        // A freeze bit is ignored, the write is an ordinary one, and the program listens before its answer is over.
        ("16'h10F7;", "16'h10FF;", "frozen_bits_never_change"),
        ("16'h60C0;", "16'h6040;", "anti_tearing"),
        ("16'h7420;", "16'h7410;", "the_air_contract"),
    ];
    check_program(Core::Sle66r01l, "myd.vh", "P=9 MOVE=0", sample(&faults, 2));
}

#[test]
fn the_move_keeps_its_locks_and_its_password() {
    // SP-W is ignored, and the password's last byte is.
    let faults = [("16'h1006;", "16'h1004;", "no_protected_write"), ("16'h329B;", "16'h1000;", "fails")];
    check_program(Core::Sle66r01p, "myd.vh", "P=10 MOVE=1", sample(&faults, 0));
}

#[test]
fn the_iso_15693_chips_keep_their_locks_codes_and_macs() {
    let plain = if effort() > 1 { "P=10 BLOCKS=8" } else { "P=10 BLOCKS=1" };
    // The faults leave out a byte of code 1, the lock byte, and the comparison of the MAC.
    let programs = [
        (Core::Nlm0010, "nlm.vh", "P=10", ("16'h3231;", "16'h1000;", "fails")),
        (Core::Iso15693, "plain.vh", plain, ("16'h0A9A;", "16'h0000;", "no_protected_write")),
        (Core::Nlm0011, "nlm.vh", "P=11", ("16'h3231;", "16'h1000;", "fails")),
        (Core::Max66140, "max66140.vh", "P=11", ("16'h39B5;", "16'h1000;", "no_protected_write")),
    ];
    for &(core, rules, defines, fault) in sample(&programs, 2) {
        check_program(core, rules, defines, sample(&[fault], 0));
    }
}
