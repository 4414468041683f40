//! The formal proofs of `docs/proofs.md`, each with planted faults that it must find. The long run adds the costly ones.

use tagcore_rtl::{ChipRecord, Core};
use tagcore_testbench::formal::Proof;
use tagcore_testbench::{OrFail, effort};

/// The right text of the Verilog, the wrong text, and what the report must then say.
type Fault<'a> = (&'a str, &'a str, &'a str);

fn check(proof: &Proof, method: fn(&Proof) -> Result<(), String>, faults: &[Fault<'_>]) {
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
    let proof = |core, defines| Proof::new(core, "air.v", Some("type_a.vh"), defines);
    check(&proof(Core::Sle66r01p, ""), Proof::by_induction, &faults);
    let others = [
        (Core::Sle66r01l, ""),
        (Core::Ntag, ""),
        (Core::Ultralight, ""),
        (Core::UltralightC, "SLOW_SLOT=90"),
        (Core::Mifare1k, ""),
        (Core::Mifare4k, ""),
        (Core::Iso14443_4, ""),
    ];
    for (core, defines) in sample(&others, 0) {
        check(&proof(*core, defines), Proof::by_induction, &[]);
    }
}

#[test]
fn iso_15693_load_needs_a_field_keeps_off_requests_and_keeps_to_the_grid() {
    let off_the_grid = [("PHASE_AFTER_ZERO = 12'hF02;", "PHASE_AFTER_ZERO = 12'hF01;", "Assert failed")];
    let cores = [
        (Core::Iso15693, &off_the_grid[..]),
        (Core::Nlm0010, &[]),
        (Core::Nlm0011, &[]),
        (Core::Max66140, &[]),
        (Core::Icode, &[]),
    ];
    for (core, faults) in sample(&cores, 2) {
        check(&Proof::new(*core, "air.v", Some("vicinity.vh"), ""), Proof::by_induction, faults);
    }
}

#[test]
fn an_anti_tearing_write_leaves_its_cells_all_old_or_all_new() {
    let never_recovers = [("step <= STEP_RECOVER;", "step <= STEP_IDLE;", "Assert failed")];
    let cores =
        [(Core::Sle66r01p, &never_recovers[..]), (Core::Max66140, &[]), (Core::Ntag, &[]), (Core::Ultralight, &[])];
    for (core, faults) in sample(&cores, 1) {
        check(&Proof::new(*core, "eeprom.v", None, ""), Proof::by_induction, faults);
    }
}

#[test]
fn a_sequencer_that_waits_reads_no_memory_and_does_not_toggle() {
    let faults = [
        ("assign work_read = fetched && !is_wait;", "assign work_read = fetched;", "no_memory_is_read"),
        ("if (work_read) begin", "if (fetched) begin", "nothing_toggles"),
    ];
    for (&core, faults) in sample(Core::ALL, 1).iter().zip([&faults[..]].into_iter().chain(std::iter::repeat(&[][..])))
    {
        check(&Proof::new(core, "sleep.v", None, ""), Proof::by_induction, faults);
    }
}

#[test]
fn a_field_that_comes_after_the_supply_never_starts_nfc_mode() {
    let takes_over = (" && !met_supply;", ";", "a_field_must_come_before_the_supply");
    check(&Proof::new(Core::Nlm0011, "mode.v", None, ""), Proof::by_induction, &[takes_over]);
}

#[test]
fn the_pwm_has_no_glitch() {
    let changes_within_a_period = ("< threshold", "< high_time", "each_period_has_one_whole_high_time");
    check(&Proof::new(Core::Nlm0011, "pwm.v", None, ""), Proof::by_induction, &[changes_within_a_period]);
}

#[test]
fn the_real_divider_counts_a_minute_in_60_x_27_120_000_clocks() {
    let a_clock_late = ("LAST_BUT_ONE = 30'h307E8CFE;", "LAST_BUT_ONE = 30'h307E8CFF;", "Assert failed");
    check(&Proof::new(Core::Nlm0011, "divider.v", None, ""), Proof::by_induction, &[a_clock_late]);
}

/// An instruction by its routine and its mnemonic, the word to put wherever the ROM has that instruction's, and what the
/// report must then say.
type WrongWord = (&'static str, &'static str, u16, &'static str);

// The operations of those words. `common/sequencer.rs` has their format.
const LOAD: u16 = 0x0000;
const AND: u16 = 0x1000;
const OR: u16 = 0x2000;
const ADD: u16 = 0x4000;
const SIGNAL_WRITE: u16 = 0x6040;
const WAIT_CAN_SEND: u16 = 0x7410;

fn check_program(core: Core, rules: &'static str, defines: &str, faults: &[WrongWord]) {
    check_words(core, &Proof::new(core, "program.v", Some(rules), defines), faults);
}

fn check_words(core: Core, proof: &Proof, faults: &[WrongWord]) {
    let program = core.microprogram();
    let words = Vec::from_iter(faults.iter().map(|&(routine, mnemonic, wrong, _)| {
        let is_it = |at: &usize| program.routines[*at] == routine && program.mnemonics[*at] == mnemonic;
        let address = (0..program.words.len()).find(is_it).unwrap_or_else(|| panic!("{routine} has no `{mnemonic}`"));
        [program.words[address], wrong].map(|word| format!("] = 16'h{word:04X};"))
    }));
    let faults = Vec::from_iter(words.iter().zip(faults).map(|([right, wrong], fault)| (&**right, &**wrong, fault.3)));
    check(proof, Proof::by_exploration, &faults);
}

#[test]
fn the_lean_chip_keeps_its_locks() {
    let faults = [
        // The old bits are not ORed in, and the lock bit is not looked at.
        ("write_set_only", "or eeprom[ADDRESS]", OR, "lock_and_otp_bits_never_clear"),
        ("may_write", "and eeprom[ADDRESS]", AND, "no_protected_write"),
        // A freeze bit is ignored, the write is an ordinary one, and the program listens before its answer is over.
        ("drop_frozen_bits", "and F7h", AND | 0xFF, "frozen_bits_never_change"),
        ("write_anti_tearing", "signal WRITE_ANTI_TEARING", SIGNAL_WRITE, "anti_tearing"),
        ("listen", "wait FINISHED", WAIT_CAN_SEND, "the_air_contract"),
    ];
    check_program(Core::Sle66r01l, "myd.vh", "MOVE=0", sample(&faults, 2));
}

#[test]
fn the_move_keeps_its_locks_and_its_password() {
    // SP-W is ignored, and the password's last byte is.
    let faults = [("may_write", "and 06h", AND | 0x04, "no_protected_write"), ("acs", "xor eeprom[9Bh]", AND, "fails")];
    check_program(Core::Sle66r01p, "myd.vh", "MOVE=1", sample(&faults, 0));
}

#[test]
fn the_ntag_core_keeps_its_locks_its_password_and_its_counters() {
    let faults = [
        // AUTH0 is ignored by a write, and then by a read.
        ("may_write", "add WRITE_END", ADD | 0xFF, "no_protected_write"),
        ("may_read", "add READ_END", ADD | 0xFF, "no_protected_read"),
        // CFGLCK is ignored, a read shows the password, a guess is not counted, and a counter wraps round.
        ("may_write", "load CONFIGURATION_LOCKED", LOAD, "no_protected_write"),
        ("is_secret", "add PWD_PAGE", ADD | 0xFF, "the_password_stays_secret"),
        ("pwd_auth", "latch eeprom[C8h]", OR, "no_free_guess"),
        ("incr_cnt", "jump_if_carry nak4", OR, "counters_never_go_down"),
    ];
    let check_chip = |chip: &ChipRecord, faults| {
        check_words(chip.core, &Proof::of_chip(chip, "program.v", Some("ntag.vh"), "MOST_PAGES=4"), faults)
    };
    // This chip has dynamic locks and counters, but not the mirror, which is costly to explore.
    let usual = ChipRecord::find("mf0ul21").expect("a row");
    check_chip(usual, sample(&faults, 1));
    let others =
        Vec::from_iter(ChipRecord::ALL.iter().filter(|chip| chip.core == Core::Ntag && chip.name != usual.name));
    sample(&others, 0).iter().for_each(|chip| check_chip(chip, &[]));
}

/// Checks the first of `chips` with `faults`, and the others without. Only the long run has any fault or any other chip.
fn check_chips(chips: &[&str], rules: &'static str, defines: &str, faults: &[WrongWord]) {
    for (index, name) in sample(chips, 1).iter().enumerate() {
        let chip = ChipRecord::find(name).expect("a row");
        let faults = if index == 0 { sample(faults, 0) } else { &[] };
        check_words(chip.core, &Proof::of_chip(chip, "program.v", Some(rules), defines), faults);
    }
}

#[test]
fn the_ultralights_keep_their_locks_their_key_and_their_counter() {
    let faults = [
        // AUTH0 is ignored by a write and by a read, a lock bit is, a byte of RndB' is, and the counter wraps round.
        ("may_write", "add WRITE_END", ADD | 0xFF, "no_protected_write"),
        ("may_read", "add READ_END", ADD | 0xFF, "no_protected_read"),
        ("may_write", "and work[POINTER]", AND, "no_protected_write"),
        ("reader_token", "xor RND_B+1", AND, "fails"),
        ("write_counter", "add_with_carry eeprom[A5h]", ADD, "the_counter_never_goes_down"),
    ];
    check_chips(&["ultralight-c", "ntag203", "ultralight"], "ultralight.vh", "", &faults);
}

#[test]
fn a_mifare_classic_keeps_to_its_sector_its_key_and_its_access_conditions() {
    let faults = [
        // The sector is ignored, then which key it is, then the closed parts of a trailer, and then a byte of the token.
        ("find_rights", "xor TRAILER", AND, "no_protected"),
        ("find_rights", "and KEY", OR, "no_protected"),
        ("read", "and OPEN_PARTS", OR, "no_protected"),
        ("reader_token", "xor NONCES+8", AND, "fails"),
    ];
    check_chips(&["mifare4k", "mifare1k", "mifare-mini"], "classic.vh", "", &faults);
}

#[test]
fn an_icode_keeps_its_locks_its_passwords_and_its_pages() {
    let faults = [
        // A page's condition is ignored, a password's lock is, and a wrong password silences nothing.
        ("find_conditions", "or NEEDED", OR, "no_protected"),
        ("may_change_password", "load eeprom[A1h]", LOAD, "no_protected_write"),
        ("route", "or SILENCED", OR, "fails"),
    ];
    check_chips(&["slix2", "slix-l", "slix"], "icode.vh", "MOST_BLOCKS=2", &faults);
}

#[test]
fn the_iso_15693_chips_keep_their_locks_codes_and_macs() {
    let plain = if effort() > 1 { "BLOCKS=8" } else { "BLOCKS=1" };
    // The faults leave out a byte of code 1, the lock byte, and the comparison of the MAC.
    let ignores_a_code_byte = ("may_be_code", "xor eeprom[31h]", AND, "fails");
    let programs = [
        (Core::Nlm0010, "nlm.vh", "", ignores_a_code_byte),
        (Core::Iso15693, "plain.vh", plain, ("may_write", "load eeprom[ADDRESS]", LOAD, "no_protected_write")),
        (Core::Nlm0011, "nlm.vh", "", ignores_a_code_byte),
        (Core::Max66140, "max66140.vh", "", ("may_with_mac", "xor work[SOURCE]", AND, "no_protected_write")),
    ];
    for &(core, rules, defines, fault) in sample(&programs, 2) {
        check_program(core, rules, defines, sample(&[fault], 0));
    }
}
