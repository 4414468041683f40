//! `tagcore board`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::{Args, Subcommand};
use tagcore::serve::Stop;
use tagcore::sim::board::{Heard, Link};
use tagcore::work::board::{self, BoardLink, open};
use tagcore::work::outputs;
use tagcore::{Error, image, text};

use super::console::print;
use super::console::tell;
use super::files;
use super::options::{self, TagOptions};

/// The board holds 255 entries, and a reader makes at most 12 in a millisecond.
const LOG_INTERVAL: Duration = Duration::from_millis(2);

/// Talk to a running board
#[derive(Args)]
#[command(after_help = "Examples:\n  tagcore board --port /dev/ttyUSB1 status\n  \
    tagcore board --port /dev/ttyUSB1 load --image ticket.img")]
pub struct Board {
    /// The board's serial port
    #[arg(long, global = true)]
    port: Option<PathBuf>,
    #[command(subcommand)]
    command: BoardCommand,
}

#[derive(Subcommand)]
enum BoardCommand {
    /// Identify the board and its tag
    #[command(after_help = "Example:\n  tagcore board --port /dev/ttyUSB1 status")]
    Status {
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Replace the tag's state, or with --uid alone only its UID, and wait until the flash holds that
    #[command(after_help = "Example:\n  tagcore board --port /dev/ttyUSB1 load --uid 05312233445566")]
    Load {
        /// An image; the same as --image
        #[arg(conflicts_with = "image")]
        file: Option<PathBuf>,
        #[command(flatten)]
        tag: TagOptions,
    },
    /// Read the tag's whole state back
    #[command(after_help = "Example:\n  tagcore board --port /dev/ttyUSB1 dump -o tag.img")]
    Dump {
        /// The image to write; - is standard output
        #[arg(short, long, value_name = "FILE", default_value = "-")]
        output: PathBuf,
    },
    /// Print the reader's requests as they come, until Ctrl-C
    #[command(after_help = "Example:\n  tagcore board --port /dev/ttyUSB1 log")]
    Log {
        /// Stop after this many requests
        #[arg(long, value_name = "N")]
        count: Option<u64>,
        /// Print one JSON object for each request
        #[arg(long)]
        json: bool,
    },
}

impl Board {
    pub fn execute(self) -> Result<(), Error> {
        let port = self.port.ok_or_else(|| Error::refused("no board", "give --port, such as /dev/ttyUSB1 or COM4"))?;
        let link = &mut Link::new(port.display(), open(&port)?);
        match self.command {
            BoardCommand::Status { json } => status(link, json),
            BoardCommand::Load { file, tag } => load(link, tag.or_image(file)),
            BoardCommand::Dump { output } if output == Path::new("-") => print(&image::to_text(&on_air(link)?.dump()?)),
            BoardCommand::Dump { output } => {
                let output = outputs::image_output(&output, link.status()?.chip, &[])?;
                files::save(&on_air(link)?.dump()?, output)
            }
            BoardCommand::Log { count, json } => log(on_air(link)?, count.unwrap_or(u64::MAX), json),
        }
    }
}

fn on_air(link: &mut BoardLink) -> Result<&mut BoardLink, Error> {
    if board::end_stale_test(link)? {
        tell("warning: ending a self-test that was left running");
    }
    Ok(link)
}

fn status(link: &mut BoardLink, json: bool) -> Result<(), Error> {
    let (uid, status) = (text::hex(&on_air(link)?.dump()?.uid()), link.status()?);
    let (board, chip, origin) = (status.board.name(), status.chip.name(), format!("{:08X}", status.origin));
    if json {
        let object = serde_json::json!({
            "board": board, "chip": chip, "uid": uid, "origin": origin,
            "field": status.field, "vcc": status.vcc, "saved": !status.unsaved,
        });
        return print(&format!("{object}\n"));
    }
    let field = if status.field { "on" } else { "off" };
    let saved = if status.unsaved { "is being saved" } else { "survives unplugging" };
    let mut lines =
        format!("board   {board}\nchip    {chip}\nuid     {uid}\norigin  {origin}\nfield   {field}\nstate   {saved}\n");
    if status.pwm.is_some() {
        lines += &format!("pwm     {} {}\n", status.pwm_times[0], status.pwm_times[1]);
    }
    print(&lines)
}

fn load(link: &mut BoardLink, tag: TagOptions) -> Result<(), Error> {
    let memory = if tag.is_given() && !tag.names_a_tag() { tag.amend(on_air(link)?.dump()?)? } else { tag.memory()? };
    on_air(link)?.load(&memory)?;
    link.await_save()?;
    print(&format!("Loaded and saved: {} uid {}\n", memory.chip(), text::hex(&memory.uid())))
}

fn log(link: &mut BoardLink, mut count: u64, json: bool) -> Result<(), Error> {
    let (memory, stop, start) = (link.dump()?, Stop::heed(), Instant::now());
    let mut transcript = options::transcript(json);
    transcript.introduce(std::slice::from_ref(&memory))?;
    while count > 0 && !stop.is_requested() {
        for heard in link.log(memory.chip())? {
            match heard {
                Heard::Request(request) if count > 0 => {
                    transcript.heard(start.elapsed(), &request)?;
                    count -= 1;
                }
                Heard::Request(_) => {}
                _ => tell("warning: some requests are missing here; the board holds 255 bytes of them"),
            }
        }
        transcript.flush()?;
        std::thread::sleep(LOG_INTERVAL);
    }
    Ok(())
}
