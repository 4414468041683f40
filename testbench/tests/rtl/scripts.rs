//! Every script in `testbench/scripts`, on every engine.

use std::path::{Path, PathBuf};

use tagcore::{Script, Transcript};
use tagcore_sim::{EngineKind, Ticks};
use tagcore_testbench::{OrFail, TICKS, effort, setup};

pub fn scripts() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("scripts");
    let mut paths = Vec::from_iter(folder.read_dir().or_fail().map(|entry| entry.or_fail().path()));
    paths.retain(|path| path.extension().is_some_and(|suffix| suffix == "tag"));
    paths.sort();
    assert!(!paths.is_empty(), "{} has no scripts", folder.display());
    paths
}

/// Runs a script, and returns its transcript.
pub fn run(path: &Path, kind: EngineKind, ticks: Ticks) -> Result<Vec<u8>, tagcore::Error> {
    let script = Script::load(path)?;
    let mut engine = setup(kind).ticks(ticks).start(script.tags())?;
    let mut transcript = Vec::new();
    script.run(&mut engine, &mut Transcript::json(&mut transcript))?;
    engine.finish()?;
    Ok(transcript)
}

/// Runs the scripts whose names start with one of `prefixes`, or with none if `listed` is false. Reports all that fail.
fn check(prefixes: &[&str], listed: bool) {
    let mut paths = scripts();
    let is_listed = |name: &str| prefixes.iter().any(|prefix| name.starts_with(prefix));
    paths.retain(|path| is_listed(&path.file_name().unwrap_or_default().to_string_lossy()) == listed);
    assert!(!paths.is_empty(), "no script is named like {prefixes:?}");
    let failures = Vec::from_iter(paths.iter().filter_map(|path| passes(path).err()).map(|error| error.to_string()));
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// Lockstep reads the memory after a tear, which makes the EEPROM recover. Only the RTL alone shows that power does too.
pub fn is_about_tears(path: &Path) -> bool {
    path.to_string_lossy().contains("-tearing")
}

fn passes(path: &Path) -> Result<(), tagcore::Error> {
    // Lockstep shows the RTL's answers, so the RTL alone adds little. The slower clockings cost twice as much.
    let name = path.to_string_lossy();
    let thorough = effort() > 1 || name.ends_with("-datasheet.tag") || name.ends_with("-field-faults.tag");
    let model = run(path, EngineKind::Model, Ticks::EveryClock)?;
    for &kind in
        if thorough || is_about_tears(path) { &[EngineKind::Both, EngineKind::Rtl][..] } else { &[EngineKind::Both] }
    {
        assert!(run(path, kind, Ticks::EveryClock)? == model, "the transcripts of {name} differ on {kind:?}");
    }
    TICKS[1..].iter().filter(|_| thorough).try_for_each(|ticks| run(path, EngineKind::Both, *ticks).map(drop))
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
fn all_other_scripts_pass_with_one_transcript_on_model_and_rtl() {
    check(&["nlm", "max"], false);
}
