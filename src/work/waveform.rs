//! A simulation that leaves a waveform.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use tagcore_formats::{Error, Output};
use tagcore_model::Memory;
use tagcore_sim::{Engine, Setup};

use crate::report::frame_names;

/// Does `work` on a new engine. The waveform is kept even if the work fails: that is when it is needed.
pub fn simulate<T>(
    mut setup: Setup,
    tags: &[Memory],
    mut waveform: Option<Output>,
    work: impl FnOnce(&mut Engine) -> Result<T, Error>,
) -> Result<T, Error> {
    if let Some(waveform) = &mut waveform {
        setup = setup.waveform(waveform.writer()?).frame_names(frame_names(tags));
    }
    let mut engine = setup.start(tags)?;
    let outcome = work(&mut engine);
    let layout = engine.gtkwave_layout().unwrap_or_default();
    let finished = engine.finish().map_err(Error::from);
    let refused = matches!(outcome, Err(Error::Refused(_))) || matches!(finished, Err(Error::Refused(_)));
    let kept = waveform.filter(|_| !refused).map_or(Ok(()), |waveform| keep_waveform(waveform, &layout));
    outcome.and_then(|value| finished.and(kept).map(|()| value))
}

/// Commits a waveform, and puts a save file for GTKWave beside it. One that the user has saved there is left alone.
pub fn keep_waveform(waveform: Output, layout: &str) -> Result<(), Error> {
    const MARK: &str = "[*] Written by tagcore\n";
    let (path, is_file) = (waveform.path().to_owned(), waveform.is_file());
    waveform.commit()?;
    let (save_file, mut start) = (path.with_extension("gtkw"), [0; MARK.len()]);
    let mut is_ours =
        || save_file.is_file() && File::open(&save_file).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    // A name such as /dev/stdout leads to a file elsewhere.
    if !is_file || path.is_symlink() || save_file.exists() && !(is_ours() && start == MARK.as_bytes()) {
        return Ok(());
    }
    // GTKWave looks for the waveform where it lay relative to the save file.
    let quoted = |path: &Path| {
        let path = std::path::absolute(path).unwrap_or(path.into());
        format!("\"{}\"", path.to_string_lossy().replace(char::is_control, "?"))
    };
    let text = format!("{MARK}[dumpfile] {}\n[savefile] {}\n{layout}", quoted(&path), quoted(&save_file));
    Output::create(&save_file)?.save(text, false)
}
