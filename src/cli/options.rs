//! The options that several commands share.

use std::fs::File;
use std::io::{self, Read, StdoutLock};
use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::model::{Chip, Memory};
use tagcore::sim::{Engine, Setup};
use tagcore::{Error, Output, Transcript, set_property};

/// TAG: which tag to use.
#[derive(Args)]
pub struct TagOptions {
    /// The chip, with its factory content; `tagcore chips` lists them
    #[arg(long)]
    chip: Option<Chip>,
    /// Its UID, as printed on a tag
    #[arg(long, value_name = "HEX")]
    uid: Option<String>,
    /// An image, or a dump from a Proxmark3, Flipper Zero, libnfc or ChameleonMini
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// The number of blocks of an iso15693, 1 to 256 [default: 28]
    #[arg(long, value_name = "N", conflicts_with = "image")]
    blocks: Option<String>,
    /// The bytes in each, 1 to 8 [default: 4]
    #[arg(long, value_name = "N", conflicts_with = "image")]
    block_size: Option<String>,
    /// The IC reference of an iso15693 or a max66140
    #[arg(long, value_name = "HEX")]
    ic_reference: Option<String>,
}

impl TagOptions {
    pub fn is_given(&self) -> bool {
        self.chip.is_some() || self.gives_content()
    }

    /// Whether they say more of the tag than its chip.
    pub fn gives_content(&self) -> bool {
        self.image.is_some() || self.properties().next().is_some()
    }

    pub fn chip(&self) -> Option<Chip> {
        self.chip
    }

    pub fn names_a_tag(&self) -> bool {
        self.chip.is_some() || self.image.is_some()
    }

    fn properties(&self) -> impl Iterator<Item = (&str, &str)> {
        let names = ["uid", "blocks", "block-size", "ic-reference"];
        let values = [&self.uid, &self.blocks, &self.block_size, &self.ic_reference];
        names.into_iter().zip(values).filter_map(|(name, value)| Some((name, value.as_deref()?)))
    }

    pub fn image(&self) -> Option<&Path> {
        self.image.as_deref()
    }

    /// The image, if no other option changes what it gives.
    pub fn image_alone(&self) -> Option<&Path> {
        self.image().filter(|_| self.chip.is_none() && self.properties().next().is_none())
    }

    /// The tag, unless its chip has no RTL.
    pub fn memory_for_core(&self) -> Result<Memory, Error> {
        let memory = self.memory()?;
        if memory.chip().is_model_only() {
            return Err(Error::refused(memory.chip(), "this chip is model-only: it has no RTL"));
        }
        Ok(memory)
    }

    pub fn memory(&self) -> Result<Memory, Error> {
        let memory = match (&self.image, self.chip) {
            (Some(path), _) => super::image::load(path, self.chip)?,
            (None, Some(chip)) => Memory::factory(chip),
            (None, None) => {
                return Err(Error::refused("no tag", "give --chip or --image; `tagcore chips` lists the chips"));
            }
        };
        self.amend(memory)
    }

    /// The same options, with `file` as the image if there is one.
    pub fn or_image(self, file: Option<PathBuf>) -> Self {
        TagOptions { image: file.or(self.image), ..self }
    }

    /// Gives `memory` the UID and whatever else was asked for.
    pub fn amend(&self, mut memory: Memory) -> Result<Memory, Error> {
        for (name, value) in self.properties() {
            set_property(&mut memory, name, value).map_err(|cause| Error::refused(format!("--{name}"), cause))?;
        }
        Ok(memory)
    }
}

/// The transcript on standard output.
pub fn transcript(json: bool) -> Transcript<StdoutLock<'static>> {
    if json { Transcript::json(io::stdout().lock()) } else { Transcript::text(io::stdout().lock()) }
}

pub fn is_same_file(one: &Path, other: &Path) -> bool {
    let identity = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    identity(one) == identity(other)
}

/// Starts to write `path`, unless that would replace one of the files in `keep`.
pub fn output(path: &Path, keep: &[Option<&Path>]) -> Result<Output, Error> {
    let is_device = path.metadata().is_ok_and(|metadata| !metadata.is_file());
    if !is_device && keep.iter().flatten().any(|kept| is_same_file(kept, path)) {
        return Err(Error::refused(
            path.display(),
            "this command uses the file for something else; choose another name",
        ));
    }
    Output::create(path)
}

/// Does `work` on a new engine. The waveform is kept even if the work fails: that is when it is needed.
pub fn simulate<T>(
    mut setup: Setup,
    tags: &[Memory],
    mut waveform: Option<Output>,
    work: impl FnOnce(&mut Engine) -> Result<T, Error>,
) -> Result<T, Error> {
    if let Some(waveform) = &mut waveform {
        setup = setup.waveform(waveform.writer()?).frame_names(tagcore::report::frame_names(tags));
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
