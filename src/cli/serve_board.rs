//! `tagcore serve board`.

use std::path::PathBuf;

use clap::Args;
use tagcore::serve::{Pty, ServedBoard, Stop};
use tagcore::sim::board::Link;
use tagcore::work::outputs;
use tagcore::work::waveform;
use tagcore::{Error, text};

use crate::cli::console::print;
use crate::cli::engine::EngineOptions;
use crate::cli::files;
use crate::cli::options::TagOptions;

/// A board with an empty flash and no reader near it, for `tagcore board` and `--engine board`
#[derive(Args)]
#[command(
    after_help = "Example:\n  tagcore serve board --chip {chip} --link board &\n  tagcore board --port board status"
)]
pub struct ServeBoard {
    /// The link to make to the pseudo-terminal; it appears once the board is ready
    #[arg(long, value_name = "PATH")]
    link: PathBuf,
    /// Save the tag's final state as an image
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Write a waveform of the FPGA's pins
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
    #[command(flatten)]
    tag: TagOptions,
    #[command(flatten)]
    engine: EngineOptions,
}

impl ServeBoard {
    pub fn execute(self) -> Result<(), Error> {
        let memory = self.tag.memory()?;
        self.save.iter().try_for_each(|path| outputs::refuse_to_shrink(self.tag.image(), path, &memory))?;
        let save = self.save.as_deref().map(|path| outputs::image_output(path, memory.chip(), &[])).transpose()?;
        let keep = [self.tag.image(), self.save.as_deref()];
        let mut waveform = self.vcd.as_deref().map(|path| outputs::output(path, &keep)).transpose()?;
        let mut board = self.engine.virtual_board(&memory)?;
        if let Some(waveform) = &mut waveform {
            board.record(waveform.writer()?)?;
        }
        let mut link = Link::new("the simulated board", board);
        let name = link.status()?.board.name();

        let stop = Stop::heed();
        let mut pty = Pty::open(&self.link, &stop)?;
        print(&format!("{name} with {} uid {} on {}\n", memory.chip(), text::hex(&memory.uid()), self.link.display()))?;
        let mut report = |request: &str| print(&format!("> {request}\n"));
        let served = pty.serve(&mut ServedBoard::new(link.wire(), &mut report), &stop);

        if let Some(output) = save {
            link.end_test()?;
            files::save(&link.dump()?, output)?;
        }
        link.wire().finish_recording()?;
        waveform.map_or(Ok(()), |waveform| waveform::keep_waveform(waveform, &link.wire().gtkwave_layout())).and(served)
    }
}
