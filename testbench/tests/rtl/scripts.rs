//! Every script in `testbench/scripts`, on every engine.

use std::path::Path;

use tagcore::{Script, Transcript};
use tagcore_sim::{EngineKind, Ticks};
use tagcore_testbench::{OrFail, TICKS, effort, setup};

/// Each script, once for each of its chips.
pub fn scripts() -> Vec<Script> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("scripts");
    let mut paths = Vec::from_iter(folder.read_dir().or_fail().map(|entry| entry.or_fail().path()));
    paths.retain(|path| path.extension().is_some_and(|suffix| suffix == "tag"));
    paths.sort();
    assert!(!paths.is_empty(), "{} has no scripts", folder.display());
    paths.iter().flat_map(|path| Script::load_each(None, path).or_fail()).collect()
}

/// Runs a script, and returns its transcript.
pub fn run(script: &Script, kind: EngineKind, ticks: Ticks) -> Result<Vec<u8>, tagcore::Error> {
    let mut engine = setup(kind).ticks(ticks).start(script.tags())?;
    let mut transcript = Vec::new();
    script.run(&mut engine, &mut Transcript::json(&mut transcript))?;
    engine.finish()?;
    Ok(transcript)
}

/// Runs the scripts whose names start with one of `prefixes`, or with none if `listed` is false. Reports all that fail.
fn check(prefixes: &[&str], listed: bool) {
    let mut scripts = scripts();
    scripts.retain(|script| prefixes.iter().any(|prefix| file_name(script).starts_with(prefix)) == listed);
    assert!(!scripts.is_empty(), "no script is named like {prefixes:?}");
    let failures = scripts.iter().filter_map(|script| passes(script).err());
    let failures = Vec::from_iter(failures.map(|error| error.to_string()));
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn file_name(script: &Script) -> &str {
    script.name().rsplit(std::path::is_separator).next().unwrap_or_default()
}

/// Lockstep reads the memory after a tear, which makes the EEPROM recover. Only the RTL alone shows that power does too.
pub fn is_about_tears(script: &Script) -> bool {
    file_name(script).contains("-tearing")
}

fn passes(script: &Script) -> Result<(), tagcore::Error> {
    // Lockstep shows the RTL's answers, so the RTL alone adds little. The slower clockings cost twice as much.
    let name = file_name(script);
    let thorough = effort() > 1 || name.ends_with("-datasheet.tag") || name.ends_with("-field-faults.tag");
    let model = run(script, EngineKind::Model, Ticks::EveryClock)?;
    for &kind in
        if thorough || is_about_tears(script) { &[EngineKind::Both, EngineKind::Rtl][..] } else { &[EngineKind::Both] }
    {
        let chip = script.tags()[0].chip();
        assert!(
            run(script, kind, Ticks::EveryClock)? == model,
            "the transcripts of {name} on {chip} differ on {kind:?}"
        );
    }
    TICKS[1..].iter().filter(|_| thorough).try_for_each(|ticks| run(script, EngineKind::Both, *ticks).map(drop))
}

#[test]
fn the_nlm001x_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["nlm"], true);
}

#[test]
fn the_max66140_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["max"], true);
}

#[test]
fn the_ntag21x_and_ev1_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["ntag", "ev1"], true);
}

#[test]
fn the_classic_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["classic"], true);
}

#[test]
fn the_ultralight_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["ultralight"], true);
}

#[test]
fn the_type4_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["type4"], true);
}

#[test]
fn the_icode_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["icode"], true);
}

#[test]
fn all_other_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["nlm", "max", "ntag", "ev1", "classic", "ultralight", "type4", "icode"], false);
}
