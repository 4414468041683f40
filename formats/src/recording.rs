//! Recordings of a real reader: its field as a WAV, VCD or sigrok file, or its frames as a sniffer logged them.

mod capture;
mod card;
mod entry;
mod foreign;
mod listing;
mod log;
mod logic;
mod pcap;
mod samples;
mod sigrok;
mod slicer;
mod source;
mod survey;
mod trace;
mod vicinity_card;
mod wav;

use std::io::{self, BufRead, BufReader, Read, Seek};

use tagcore_model::Air;

pub use entry::{Entry, Heard};
pub use log::Log;
use logic::{Logic, VcdFile};
use samples::Samples;
use sigrok::Channels;
use source::{Fault, Input, Progress, fault};

/// A recording that has been checked to its end. It is streamed, and never held whole.
pub enum Content<'a> {
    /// The field's envelope, or its I and Q.
    Samples(Samples<'a>),
    /// A logic analyser's signal.
    Logic(Logic<'a>),
    /// A sniffer's frames.
    Log(Log<'a>),
}

impl<'a> Content<'a> {
    /// Tells the format of `input` by its content, and reads it once. The error is the cause, in words.
    pub fn check(
        input: impl Read + Seek + 'a,
        air: Air,
        signal: Option<&str>,
        progress: Progress,
    ) -> Result<Self, Fault> {
        let mut source = BufReader::with_capacity(1 << 16, Box::new(input) as Box<dyn Input>);
        let size = source.seek(io::SeekFrom::End(0)).map_err(fault)?;
        source.rewind().map_err(fault)?;
        let head = source.fill_buf().map_err(fault)?;
        // This reads any encoding of text well enough to tell what it is.
        let letters = head.iter().take(4096).filter(|byte| byte.is_ascii() && **byte != 0);
        let letters = String::from_iter(letters.map(|byte| char::from(byte.to_ascii_lowercase())));
        let is_text = !letters.contains(|c: char| c.is_control() && !c.is_whitespace() && c != '\u{1A}');
        let is_vcd = is_text && letters.contains("$end");
        let is_zip = head.starts_with(b"PK\x03\x04");
        if signal.is_some() && !is_vcd && !is_zip {
            return Err("only a VCD file or a sigrok session has signals for --signal to choose from".into());
        }
        let format = match head {
            [] => return Err("it is empty".into()),
            [b'R', b'I', b'F', b'F', ..] | [b'R', b'F', b'6', b'4', ..] => {
                return Samples::check(wav::Wav::open(source, size, air)?, air, progress).map(Content::Samples);
            }
            _ if is_zip => {
                return match sigrok::open(source, air, signal)? {
                    Channels::Analog(wav) => Samples::check(wav, air, progress).map(Content::Samples),
                    Channels::Logic(capture) => Logic::check(capture, air, signal, progress).map(Content::Logic),
                };
            }
            [0x1F, 0x8B, 0x08, ..] => return Err("it is compressed with gzip; unpack it first".into()),
            _ if pcap::is_capture(head) => log::Format::Pcap,
            _ if is_vcd => {
                return Logic::check(Box::new(VcdFile(source, size)), air, signal, progress).map(Content::Logic);
            }
            _ if is_text && letters.trim_start().starts_with('{') => log::Format::Listing,
            _ if trace::may_be(head) => log::Format::Trace,
            _ => {
                return Err(
                    "this is not a WAV file, a VCD file, a sigrok session, a pcap file or a Proxmark3 trace".into()
                );
            }
        };
        Log::check(source, size, format, air, progress).map(Content::Log)
    }

    /// What was guessed in reading it, and what its latest replay has left out.
    pub fn notes(&self) -> Vec<String> {
        match self {
            Content::Samples(samples) => samples.notes(),
            Content::Logic(logic) => logic.notes(),
            Content::Log(_) => Vec::new(),
        }
    }
}
