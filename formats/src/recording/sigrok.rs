//! A session of sigrok or PulseView: a ZIP archive with `metadata`, and each channel's samples in numbered parts.

mod logic;
mod metadata;
mod parts;

use std::io::BufReader;

use tagcore_model::Air;

use super::capture::Capture;
use super::logic::{is_named, list};
use super::source::{Fault, Input, Source, checked_rate};
use super::wav::Wav;
use crate::text::quote;
use logic::LogicChannels;
use metadata::Metadata;
use parts::Archive;

/// What is played of a session.
pub(super) enum Channels<'a> {
    /// One analog channel, which holds the envelope.
    Analog(Wav<'a>),
    /// All logic channels, of which one holds the pauses.
    Logic(Box<dyn Capture + 'a>),
}

/// Opens the channel that is `wanted`, or else the only kind that the session has.
pub(super) fn open<'a>(source: Source<'a>, air: Air, wanted: Option<&str>) -> Result<Channels<'a>, Fault> {
    let mut archive = Archive::open(source)?;
    let metadata = Metadata::parse(&archive.metadata()?).map_err(|cause| format!("its metadata: {cause}"))?;
    let clock = checked_rate(metadata.rate, air)?;
    if let Some(number) = choose_analog(&metadata, wanted)? {
        let parts = archive.parts(&format!("analog-1-{number}"), size_of::<f32>())?;
        let size = parts.size();
        let source = BufReader::new(Box::new(parts) as Box<dyn Input>);
        return Ok(Channels::Analog(Wav::of_floats(source, size, clock)?));
    }
    let width = metadata.logic_width()?;
    let parts = archive.parts(&metadata.logic_stem, width)?;
    Ok(Channels::Logic(Box::new(LogicChannels::new(parts, width, metadata.logic, clock))))
}

/// The number of the analog channel to play, or none if the pauses are to be sought among the logic channels.
fn choose_analog(metadata: &Metadata, wanted: Option<&str>) -> Result<Option<usize>, Fault> {
    let Metadata { logic, analog, .. } = metadata;
    let name = wanted.unwrap_or("pause");
    let all = || list(logic.iter().chain(analog));
    let named = Vec::from_iter(analog.iter().filter(|(channel, _)| is_named(channel, name)));
    match (&named[..], &analog[..], wanted) {
        _ if logic.iter().any(|(channel, _)| is_named(channel, name)) => Ok(None),
        (_, [], _) if logic.is_empty() => Err("its metadata names no channel".into()),
        ([(_, number)], _, _) => Ok(Some(*number)),
        ([], _, Some(_)) => Err(format!("it has no channel {}; it has {}", quote(name), all())),
        ([], [], None) => Ok(None),
        ([], [(_, number)], None) if logic.is_empty() => Ok(Some(*number)),
        ([], _, None) => Err(format!("the field could be in {}; name one with --signal", all())),
        _ => Err(format!("several of its channels are named {}; rename them", quote(name))),
    }
}
