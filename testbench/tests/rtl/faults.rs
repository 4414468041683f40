//! Variants of a core, compiled while the test runs: some with planted faults, and some that answer early.

use std::path::Path;
use std::sync::LazyLock;

use tagcore::{Script, Transcript};
use tagcore_model::{Chip, Memory};
use tagcore_rtl::{Core, Options};
use tagcore_sim::{Design, EngineKind, Error, Setup};
use tagcore_testbench::{OrFail, TICKS, activate, expect, frame, vicinity};

const CHIP: Chip = Chip::Sle66r01l;
const CORE: Core = Core::Sle66r01l;

fn compile(core: Core, verilog: &str) -> Design {
    Design::compile(core, verilog, &Path::new(env!("CARGO_TARGET_TMPDIR")).join("variants")).or_fail()
}

/// Each fault's module, the right text, and the wrong text. Particular data sets each off, so one build holds them all.
const FAULTS: [(&str, &str, &str); 4] = [
    ("tagcore_controller_eeprom_cells", "<= write_data;", "<= write_data == 8'h5A ? 8'h5B : write_data;"),
    ("tagcore_air_framer_transmitter", "pending <= data;", "pending <= data == 8'hC3 ? 8'hC2 : data;"),
    ("tagcore_air_framer_transmitter", "current <= !odd ^", "current <= !odd ^ (pending == 8'hE7) ^"),
    ("tagcore", "assign load = air_load;", "assign load = air_load || (pause && !field);"),
];

static FAULTY: LazyLock<Design> = LazyLock::new(|| {
    let mut verilog = CORE.verilog(&Options::default()).or_fail();
    for (module, right, wrong) in FAULTS {
        let start = verilog.find(&format!("module {module} (")).unwrap_or_else(|| panic!("there is no {module}"));
        let body = start..start + verilog[start..].find("endmodule").unwrap();
        assert_eq!(verilog[body.clone()].matches(right).count(), 1, "{module} must have exactly one `{right}`");
        verilog.replace_range(body.clone(), &verilog[body].replace(right, wrong));
    }
    compile(CORE, &verilog)
});

/// Runs a script on the faulty core, and returns the finding that stops it.
fn finding(kind: EngineKind, text: &str) -> Option<String> {
    let script = Script::parse("fault.tag", text, Path::new("")).or_fail();
    let mut engine = Setup::new(kind).design(*FAULTY).start(&[Memory::factory(CHIP)]).or_fail();
    let error = script.run(&mut engine, &mut Transcript::json(std::io::sink())).err()?;
    assert_eq!(error.exit_status(), 1, "{error}");
    Some(error.to_string())
}

#[track_caller]
fn assert_reported(kind: EngineKind, script: &str, phrases: &[&str]) {
    let report = finding(kind, script).expect("the fault was not reported");
    for phrase in phrases.iter().chain(&["ns in the waveform"]) {
        assert!(report.contains(phrase), "{phrase:?} is not in: {report}");
    }
}

#[test]
fn the_faulty_core_passes_until_a_fault_is_set_off() {
    assert_eq!(finding(EngineKind::Both, "activate\n> A2 05 01 02 03 04 crc\n> 30 05 crc\nfield off"), None);
}

#[test]
fn a_wrong_byte_in_memory_is_reported_though_no_answer_shows_it() {
    let script = "activate\n> A2 05 01 5A 03 04 crc\n< A/4";
    assert_reported(
        EngineKind::Both,
        script,
        &["fault.tag:2", "block 05h", "model: 01 5A 03 04", "rtl:   01 5B 03 04"],
    );
    assert_eq!(finding(EngineKind::Rtl, script), None);
}

#[test]
fn a_wrong_answer_is_reported_with_its_line_and_both_sides() {
    let script = "activate\n> A2 05 01 C3 03 04 crc\n> 31 05 crc";
    assert_reported(EngineKind::Both, script, &["fault.tag:3", "answer to 31 05", "model: 01 C3", "rtl:   01 C2"]);
    assert_eq!(finding(EngineKind::Rtl, script), None);
}

#[test]
fn wrong_parity_and_stray_load_are_reported_even_without_the_model() {
    let script = "activate\n> A2 05 E7 E7 E7 E7 crc\n> 31 05 crc";
    assert_reported(EngineKind::Rtl, script, &["fault.tag:3", "E7!", "parity"]);
    assert_reported(EngineKind::Rtl, "field off\n> 26/7", &["fault.tag:2", "no answer is due"]);
}

/// Has `verify` find a fault, checks that its script shows the same again, and returns that script's lines.
fn shrunk(seed: u64) -> Vec<String> {
    use tagcore::verify::{Plan, Shard};

    let (folder, setup) = (tempfile::tempdir().or_fail(), || Setup::new(EngineKind::Both).design(*FAULTY));
    let plan = Plan { chips: vec![CHIP], frames: 300, seed, shard: Shard::WHOLE };
    let mut report = plan.run(2.try_into().or_fail(), &setup, |_, _| {}).or_fail();
    let [failure] = report.shrink(&setup, folder.path()).or_fail().to_vec().try_into().expect("one chip, one failure");
    assert!(report.text(false).contains("Failed: ") && report.junit().contains(r#"failures="1""#));
    assert!(std::fs::read_to_string(&failure.waveform).or_fail().contains("$enddefinitions"));

    let script = Script::load(&failure.script).or_fail();
    let run = |setup: Setup| {
        let mut engine = setup.start(script.tags()).or_fail();
        script.run(&mut engine, &mut Transcript::json(std::io::sink())).and_then(|()| Ok(engine.finish()?))
    };
    let again = run(setup()).expect_err("the script must fail on the faulty core").to_string();
    let (_, finding) = failure.finding.split_once(": ").unwrap();
    assert!(again.ends_with(finding), "{again}\nis not\n{finding}");
    run(Setup::new(EngineKind::Both)).or_fail();
    let text = std::fs::read_to_string(&failure.script).or_fail();
    text.lines().filter(|line| !line.starts_with('#')).map(String::from).collect()
}

#[test]
fn verify_shrinks_a_failure_to_a_short_script_that_shows_it_again() {
    let scripts = Vec::from_iter((1..=6).map(shrunk));
    // No planted fault needs more than the tag, a wake-up, a selection, a write and a read.
    assert!(scripts.iter().all(|lines| lines.len() <= 7), "{scripts:#?}");
    // Some need an image, and others only their requests.
    for word in ["image", "tag"] {
        assert!(scripts.iter().any(|lines| lines[0].starts_with(word) && lines.len() > 1), "{scripts:#?}");
    }
}

#[test]
fn the_front_end_delay_is_taken_off_the_frame_delay() {
    let design = compile(CORE, &CORE.verilog(&Options { front_end_delay: 37, ..Options::default() }).or_fail());
    let tag = [Memory::factory(CHIP)];
    for ticks in TICKS {
        let setup = Setup::new(EngineKind::Both).ticks(ticks).design(design.behind_front_end(37));
        let mut engine = setup.start(&tag).or_fail();
        activate(&mut engine);
        expect(&mut engine, "A2 05 01 02 03 04 crc", "A/4");
        expect(&mut engine, "31 05 crc", "01 02 03 04 00 00 00 00 crc");
    }
    crate::cut_short::sweep(CHIP, Setup::new(EngineKind::Both).design(design.behind_front_end(37)));

    // Behind any other front end the same core is off the grid, which is caught even without a model.
    for (delay, complaint) in [(0, "after 1135 fc"), (36, "after 1171 fc"), (43, "6 fc past its slot")] {
        let mut engine = Setup::new(EngineKind::Rtl).design(design.behind_front_end(delay)).start(&tag).or_fail();
        let error = engine.exchange(&frame("26/7")).unwrap_err();
        assert!(matches!(error, Error::Violation { .. }) && error.to_string().contains(complaint), "{error}");
    }
}

#[test]
fn a_wrong_t1_and_a_wrong_pwm_are_reported() {
    let verilog = Core::Nlm0010.verilog(&Options { front_end_delay: 37, ..Options::default() }).or_fail();
    let design = compile(Core::Nlm0010, &verilog.replace("< threshold", "<= threshold"));
    let start = |kind, delay| {
        Setup::new(kind).design(design.behind_front_end(delay)).start(&[Memory::factory(Chip::Nlm0010)]).or_fail()
    };
    for (kind, delay, complaint) in [(EngineKind::Rtl, 4, "after 4319 fc"), (EngineKind::Both, 36, "after 4351 fc")] {
        let error = start(kind, delay).exchange(&vicinity::frame("26 01 00 crc")).unwrap_err();
        assert!(error.is_finding() && error.to_string().contains(complaint), "{error}");
    }
    let mut engine = start(EngineKind::Both, 37);
    assert_eq!(vicinity::expect(&mut engine, "02 27 31 crc", "00 crc"), Some(4352 + 13 * 4096));
    engine.field_off().or_fail();
    engine.vcc_on().or_fail();
    let error = engine.pwm().unwrap_err().to_string();
    assert!(error.contains("model: 1000 101") && error.contains("rtl:   1000 102"), "{error}");
}

#[test]
fn a_served_module_reports_a_disagreement_to_its_client_and_stops() {
    use tagcore::serve::{Device, Reader, follow, sl060::Module};
    use tagcore::sl060::{Command, Frame};

    let start = |kind| Setup::new(kind).design(*FAULTY).start(&[Memory::factory(CHIP)]).or_fail();
    let transcript = || Transcript::text(Box::new(std::io::sink()) as Box<dyn std::io::Write>);
    let wire = |command: Command, body: &[u8]| {
        Frame { device: [0, 0], command: command as u16, body: body.to_vec() }.encode().unwrap()
    };
    let write = wire(Command::WritePage, &[5, 1, 0x5A, 3, 4]);
    let requests = [wire(Command::Request, &[0x26]), wire(Command::SelectUltralight, &[]), write].concat();

    let (mut both, mut answers) = (start(EngineKind::Both), Vec::new());
    let error = Module::new(Reader::new(&mut both, transcript())).receive(&requests, &mut answers).unwrap_err();
    assert!(error.exit_status() == 1 && error.to_string().contains("rtl:   01 5B 03 04"), "{error}");
    assert!(answers.ends_with(&wire(Command::WritePage, &[0x0E])));

    // Where the model answers and the RTL follows, the follower finds the same.
    let (mut model, (steps, queue)) = (start(EngineKind::Model), std::sync::mpsc::sync_channel(16));
    Module::new(Reader::new(&mut model, transcript()).followed_by(steps)).receive(&requests, &mut answers).or_fail();
    assert_eq!(follow(&mut start(EngineKind::Both), queue).unwrap_err().to_string(), error.to_string());
}
