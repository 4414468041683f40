//! Recordings of a real reader: its field as a WAV or VCD file, or its frames as a sniffer logged them.

mod card;
mod listing;
mod log;
mod logic;
mod pcap;
mod samples;
mod slicer;
mod trace;
mod vicinity_card;
mod wav;

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek};
use std::path::Path;

use tagcore_model::{Air, CARRIER_HZ};
use tagcore_sim::{Engine, Played};

use crate::{Error, Event, Observer};
use log::Log;
use logic::Logic;
pub(crate) use pcap::{EVENT_FIELD_OFF, EVENT_FIELD_ON, EVENT_READER, EVENT_TAG, ISO_14443};
use samples::Samples;

/// The longest recording: a week, in carrier periods.
const LONGEST: u64 = 7 * 24 * 3600 * CARRIER_HZ;

trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

type Source<'a> = BufReader<Box<dyn Input + 'a>>;

/// Why a recording cannot be read, in words. The file's name is still to be put before it.
type Fault = String;

/// Takes the work done and its total.
type Progress<'a> = &'a mut dyn FnMut(u64, u64);

/// An open recording that has been checked to its end. It is streamed, and never held whole.
pub struct Recording<'a> {
    name: String,
    content: Content<'a>,
}

enum Content<'a> {
    Samples(Samples<'a>),
    Logic(Logic<'a>),
    Log(Log<'a>),
}

impl<'a> Recording<'a> {
    /// Opens a file, whose content tells its format, to be played at tags of this air interface.
    ///
    /// `signal` names the one in a VCD file that holds the pauses. `progress` gets the work done and its total.
    pub fn open(path: &Path, air: Air, signal: Option<&str>, progress: impl FnMut(u64, u64)) -> Result<Self, Error> {
        let name = path.display().to_string();
        if !fs::metadata(path).map_err(|cause| Error::refused(&name, cause))?.is_file() {
            return Err(Error::refused(
                name,
                "a recording must be an ordinary file, because it is read more than once",
            ));
        }
        Recording::read(&name, File::open(path).map_err(|cause| Error::refused(&name, cause))?, air, signal, progress)
    }

    /// The same from any input. Messages call it `name`.
    pub fn read(
        name: &str,
        input: impl Read + Seek + 'a,
        air: Air,
        signal: Option<&str>,
        mut progress: impl FnMut(u64, u64),
    ) -> Result<Self, Error> {
        let source = BufReader::with_capacity(1 << 16, Box::new(input) as Box<dyn Input>);
        let content = Content::check(source, air, signal, &mut progress);
        Ok(Recording { name: name.into(), content: content.map_err(|cause| Error::refused(name, cause))? })
    }

    /// Plays it at the tags in `engine`, which must be fresh from
    /// [`Setup::without_field`](tagcore_sim::Setup::without_field).
    pub fn replay(&mut self, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
        let name = self.name.as_str();
        let played = match &mut self.content {
            Content::Log(log) => log.replay(name, engine, observer),
            Content::Samples(samples) => {
                let edges = samples.edges().map(|edge| edge.map_err(|cause| Error::refused(name, cause)));
                engine.replay_edges(edges, |played| {
                    let recorded = match &played {
                        Played::Exchange(exchange, until) => samples.answer(exchange, *until),
                        _ => Ok(None),
                    };
                    tell(observer, &played, recorded.map_err(|cause| Error::refused(name, cause))?, samples.length())
                })
            }
            Content::Logic(logic) => {
                let length = logic.length();
                let edges = logic.edges().map_err(|cause| Error::refused(name, cause))?;
                let edges = edges.map(|edge| edge.map_err(|cause| Error::refused(name, cause)));
                engine.replay_edges(edges, |played| tell(observer, &played, None, length))
            }
        };
        played.map_err(|error| if error.exit_status() == 1 { error.at(name) } else { error })
    }
}

/// Reports a step of a recording that lasts `length` carrier periods.
fn tell(
    observer: &mut dyn Observer,
    played: &Played,
    recorded: Option<tagcore_model::Frame>,
    length: u64,
) -> Result<(), Error> {
    match played {
        &Played::Field(time, on) => observer.observe(Event::Field { time, on })?,
        Played::Exchange(exchange, _) => {
            observer.observe(Event::Replayed { exchange, recorded: recorded.as_ref() })?;
            observer
                .observe(Event::Progress { done: (exchange.start >> 12) as usize, total: (length >> 12) as usize })?;
        }
        _ => {}
    }
    Ok(())
}

impl<'a> Content<'a> {
    fn check(mut source: Source<'a>, air: Air, signal: Option<&str>, progress: Progress) -> Result<Self, Fault> {
        let size = source.seek(io::SeekFrom::End(0)).map_err(fault)?;
        source.rewind().map_err(fault)?;
        let head = source.fill_buf().map_err(fault)?;
        // This reads any encoding of text well enough to tell what it is.
        let letters = head.iter().take(4096).filter(|byte| byte.is_ascii() && **byte != 0);
        let letters = String::from_iter(letters.map(|byte| char::from(byte.to_ascii_lowercase())));
        let is_text = !letters.contains(|c: char| c.is_control() && !c.is_whitespace() && c != '\u{1A}');
        let is_vcd = is_text && letters.contains("$end");
        if signal.is_some() && !is_vcd {
            return Err("only a VCD file has signals for --signal to choose from".into());
        }
        let format = match head {
            [] => return Err("it is empty".into()),
            [b'R', b'I', b'F', b'F', ..] | [b'R', b'F', b'6', b'4', ..] => {
                return Samples::check(wav::Wav::open(source, size, air)?, air, progress).map(Content::Samples);
            }
            _ if pcap::is_capture(head) => log::Format::Pcap,
            _ if is_vcd => return Logic::check(source, size, air, signal, progress).map(Content::Logic),
            _ if is_text && letters.trim_start().starts_with('{') => log::Format::Listing,
            _ if trace::may_be(head) => log::Format::Trace,
            [b'P', b'K', 3, 4, ..] => return Err("this is an archive; export a sigrok session as VCD or WAV".into()),
            _ => return Err("this is not a WAV file, a VCD file, a pcap file or a Proxmark3 trace".into()),
        };
        Log::check(source, size, format, air, progress).map(Content::Log)
    }
}

fn fault(cause: io::Error) -> Fault {
    if cause.kind() == io::ErrorKind::UnexpectedEof { "it is cut off".into() } else { cause.to_string() }
}

fn take<const N: usize>(source: &mut impl Read) -> Result<[u8; N], Fault> {
    let mut bytes = [0; N];
    source.read_exact(&mut bytes).map(|()| bytes).map_err(fault)
}

/// The number in up to eight bytes, low byte first.
fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |number, &byte| number << 8 | u64::from(byte))
}

/// Converts between samples and carrier periods.
#[derive(Clone, Copy)]
struct Clock {
    rate: u32,
}

impl Clock {
    fn samples(self, periods: u64) -> u64 {
        scale(periods, self.rate.into(), CARRIER_HZ)
    }

    fn periods(self, samples: u64) -> u64 {
        scale(samples, CARRIER_HZ, self.rate.into())
    }
}

/// Rounds to the nearest, and saturates.
fn scale(count: u64, times: u64, over: u64) -> u64 {
    ((u128::from(count) * u128::from(times) + u128::from(over / 2)) / u128::from(over)).try_into().unwrap_or(u64::MAX)
}
