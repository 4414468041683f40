//! The files that show what happened in a run or a replay.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;

use tagcore_formats::script::Step;
use tagcore_formats::{Error, Event, Observer, Output};
use tagcore_model::{Air, Memory};
use tagcore_sim::{Engine, Setup};

use super::{outputs, waveform};
use crate::report::{Diagram, Pcap, ScriptWriter};

/// The files that are being written.
pub struct Reports {
    waveform: Option<Output>,
    pcap: Option<(Output, Pcap<BufWriter<File>>)>,
    diagram: Option<(Output, Diagram)>,
    script: Option<(Output, ScriptWriter<BufWriter<File>>)>,
    /// Tells the user of what a file lacks.
    warn: fn(&str),
}

impl Reports {
    /// Starts a waveform, a capture and a picture at these `paths`, unless one would replace another, or one of
    /// those in `keep`.
    pub fn start(
        paths: [Option<&Path>; 3],
        title: &str,
        tags: &[Memory],
        keep: &[Option<&Path>],
        warn: fn(&str),
    ) -> Result<Reports, Error> {
        let [_, pcap, _] = paths;
        if let Some(chip) = tags.iter().map(Memory::chip).find(|chip| pcap.is_some() && chip.air() != Air::TypeA) {
            return Err(Error::refused(
                "--pcap",
                format!("it holds Type A traffic only, and {chip} speaks {}", chip.air()),
            ));
        }
        let start = |at: usize| paths[at].map(|path| outputs::output(path, &[keep, &paths[..at]].concat())).transpose();
        let (waveform, pcap, picture) = (start(0)?, start(1)?, start(2)?);
        let capture = |mut output: Output| {
            let pcap = Pcap::new(BufWriter::new(output.writer()?)).map_err(|cause| named(&output, &cause))?;
            Ok::<_, Error>((output, pcap))
        };
        let diagram = picture.map(|output| (output, Diagram::new(title, tags)));
        Ok(Reports { waveform, pcap: pcap.map(capture).transpose()?, diagram, script: None, warn })
    }

    /// Also writes a script for `tag`, which came from `image` if that alone gives it. It starts with `first`.
    pub fn add_script(
        &mut self,
        mut output: Output,
        tag: &Memory,
        image: Option<&Path>,
        first: &[Step],
    ) -> Result<(), Error> {
        let folder = output.path().parent().and_then(|folder| fs::canonicalize(Path::new(".").join(folder)).ok());
        let image = image.and_then(|image| fs::canonicalize(image).ok());
        let image =
            image.as_deref().map(|image| folder.and_then(|folder| image.strip_prefix(folder).ok()).unwrap_or(image));
        let mut writer = ScriptWriter::new(BufWriter::new(output.writer()?), tag, image.and_then(Path::to_str))?;
        first.iter().try_for_each(|step| writer.step(step))?;
        self.script = Some((output, writer));
        Ok(())
    }

    /// Does `work` on a new engine. What shows a failure is kept after one, but no script is.
    pub fn simulate<T>(
        mut self,
        setup: Setup,
        tags: &[Memory],
        work: impl FnOnce(&mut Engine, &mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut last = None;
        let outcome = waveform::simulate(setup, tags, self.waveform.take(), |engine| {
            let outcome = work(engine, &mut self);
            last = self.diagram.as_ref().and_then(|_| engine.memories().ok());
            outcome
        });
        if matches!(outcome, Err(Error::Refused(_))) {
            return outcome;
        }
        self.script.take_if(|_| outcome.is_err());
        let kept = self.finish(last.as_deref().unwrap_or(tags));
        outcome.and_then(|value| kept.map(|()| value))
    }

    fn finish(self, tags: &[Memory]) -> Result<(), Error> {
        let commit = |output: Output, flushed: io::Result<()>| {
            flushed.map_err(|cause| named(&output, &cause))?;
            output.commit()
        };
        self.pcap.map_or(Ok(()), |(output, pcap)| commit(output, pcap.finish()))?;
        self.script.map_or(Ok(()), |(output, script)| commit(output, script.finish()))?;
        let Some((output, diagram)) = self.diagram else { return Ok(()) };
        if diagram.left_out() > 0 {
            let (name, drawn, more) = (output.path().display(), Diagram::MOST_STEPS, diagram.left_out());
            (self.warn)(&format!("warning: {name} shows the first {drawn} steps, and not the {more} after them"));
        }
        output.save(diagram.finish(tags), false)
    }
}

fn named(output: &Output, cause: &io::Error) -> Error {
    Error::refused(output.path().display(), format!("cannot write this file: {cause}"))
}

impl Observer for Reports {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        let pass = |output: &Output, observer: &mut dyn Observer| {
            observer.observe(event).map_err(|cause| io::Error::other(format!("{}: {cause}", output.path().display())))
        };
        self.pcap.as_mut().map_or(Ok(()), |(output, pcap)| pass(output, pcap))?;
        self.script.as_mut().map_or(Ok(()), |(output, script)| pass(output, script))?;
        self.diagram.as_mut().map_or(Ok(()), |(output, diagram)| pass(output, diagram))
    }
}
