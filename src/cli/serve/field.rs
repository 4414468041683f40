//! What every simulated reader has: tags, an engine, a transcript, and the files to save.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::model::Memory;
use tagcore::serve::{Reader, remarks, work_and_save};
use tagcore::sim::Engine;
use tagcore::work::outputs;
use tagcore::work::waveform;
use tagcore::{Error, Output, Transcript};
use tagcore_formats::script::Step;

use super::tags::Tags;
use crate::cli::console::tell;
use crate::cli::engine::EngineOptions;
use crate::cli::files;
use crate::cli::options::{self, IdentityOptions, NonceOptions};

#[derive(Args)]
pub struct FieldOptions {
    #[command(flatten)]
    tags: Tags,
    #[command(flatten)]
    identity: IdentityOptions,
    #[command(flatten)]
    nonces: NonceOptions,
    #[command(flatten)]
    engine: EngineOptions,
    /// Save a tag's state as an image at the end; give it once for each tag, in their order
    #[arg(long, value_name = "FILE")]
    save: Vec<PathBuf>,
    /// Write a waveform
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
}

/// A field whose tags are loaded, and whose files are known to be writable.
pub struct Field<'a> {
    pub tags: Vec<Memory>,
    engine: &'a EngineOptions,
    saves: Vec<Output>,
    waveform: Option<Output>,
    /// The steps that set their random numbers.
    pub nonces: Vec<Step>,
}

impl FieldOptions {
    /// Checks the options. The server may have a `link`, and may write one `other` file.
    pub fn prepare(&self, link: Option<&Path>, other: Option<&Path>) -> Result<Field<'_>, Error> {
        let mut tags = self.tags.memories()?;
        self.identity.amend(&mut tags)?;
        let nonces = self.nonces.steps(&tags)?;
        if !self.save.is_empty() && self.save.len() != tags.len() {
            let cause = format!("an image holds one tag; give it once for each of the {} in the field", tags.len());
            return Err(Error::refused("--save", cause));
        }
        let (mut keep, mut saves) = (vec![link], Vec::new());
        for (path, tag) in self.save.iter().zip(&tags) {
            self.tags.images().try_for_each(|source| outputs::refuse_to_shrink(Some(source), path, tag))?;
            saves.push(outputs::image_output(path, tag.chip(), &keep)?);
            keep.push(Some(path));
        }
        keep.extend(self.tags.images().map(Some));
        let waveform = self.vcd.as_deref().map(|path| outputs::output(path, &keep)).transpose()?;
        keep.push(self.vcd.as_deref());
        other.map(|path| outputs::output(path, &keep)).transpose()?;

        options::warn_of(&tags);
        remarks(&tags).into_iter().for_each(tell);
        Ok(Field { tags, engine: &self.engine, saves, waveform, nonces })
    }
}

impl Field<'_> {
    pub fn is_lockstep(&self) -> bool {
        self.engine.is_lockstep()
    }

    /// Does `work` with a reader at this field. What it returns is dropped only when every file has been written.
    pub fn serve<T>(self, work: impl FnOnce(Reader) -> Result<T, Error>) -> Result<(), Error> {
        let tags = self.tags.clone();
        self.simulate(|engine| work(reader(engine, &tags)?)).map(drop)
    }

    /// Does `work` on the engine, and saves the tags.
    pub fn simulate<T>(self, work: impl FnOnce(&mut Engine) -> Result<T, Error>) -> Result<T, Error> {
        let setup = self.engine.setup(&self.tags)?;
        let mut outputs = self.saves.into_iter();
        let save = |tag: &Memory| outputs.next().map_or(Ok(()), |output| files::save(tag, output));
        waveform::simulate(setup, &self.tags, self.waveform, |engine| {
            options::set_nonces(&self.nonces, engine)?;
            work_and_save(engine, work, save)
        })
    }
}

/// A reader whose transcript goes to standard output, and starts with the tags.
pub fn reader<'a>(engine: &'a mut Engine, tags: &[Memory]) -> Result<Reader<'a>, Error> {
    let mut transcript = Transcript::text(Box::new(BufWriter::new(io::stdout())) as Box<dyn Write>);
    transcript.introduce(tags)?;
    transcript.flush()?;
    Ok(Reader::new(engine, transcript))
}
