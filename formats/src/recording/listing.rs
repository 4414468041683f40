//! The JSON in which nfc-laboratory lists the frames that it has decoded. It is read whole.

use std::io::Read;

use serde_json::Value;
use tagcore_model::{Air, CARRIER_HZ, Frame};

use super::entry::{Entry, Heard, LONGEST_FRAME, type_a_request};
use super::source::{Fault, Source, fault};
use crate::text;

const LIMIT_MIB: u64 = 8;
const CARRIER_OFF: u64 = 0x100;
const CARRIER_ON: u64 = 0x101;
const POLL: u64 = 0x102;
const LISTEN: u64 = 0x103;
const NFC_A: u64 = 0x101;
const NFC_V: u64 = 0x104;

/// The frames of this air interface, and the carrier's changes.
pub(super) fn entries(source: &mut Source, size: u64, air: Air) -> Result<Vec<Entry>, Fault> {
    if size > LIMIT_MIB << 20 {
        return Err(format!("it is past the limit of {LIMIT_MIB} MiB for JSON"));
    }
    let mut bytes = Vec::new();
    source.take(size).read_to_end(&mut bytes).map_err(fault)?;
    let root = text::json::parse(&text::decode(&bytes)).map_err(|cause| cause.to_string())?;
    let frames = root["frames"].as_array().ok_or("this JSON has no frames; a tag's dump goes after --image")?;
    let each = frames
        .iter()
        .zip(1..)
        .map(|(frame, number)| entry(frame, air).map_err(|cause| format!("frame {number}: {cause}")));
    each.filter_map(Result::transpose).collect()
}

fn entry(frame: &Value, air: Air) -> Result<Option<Entry>, Fault> {
    let number = |key: &str| frame[key].as_f64().ok_or(format!("it has no number named {key}"));
    let time = |key| number(key).map(|seconds| (seconds * CARRIER_HZ as f64) as u64);
    let bytes = || match text::parse_hex(frame["frameData"].as_str().ok_or("it has no frameData")?)? {
        bytes if (1..=LONGEST_FRAME).contains(&bytes.len()) => Ok(bytes),
        bytes => Err(format!("a frame has 1 to {LONGEST_FRAME} bytes, not {}", bytes.len())),
    };
    let is_ours = || number("techType").map(|tech| tech as u64 == if air == Air::TypeA { NFC_A } else { NFC_V });
    let what = match number("frameType")? as u64 {
        CARRIER_OFF => Heard::Field(false),
        CARRIER_ON => Heard::Field(true),
        POLL if is_ours()? && air == Air::TypeA => Heard::Reader(type_a_request(&bytes()?)),
        POLL if is_ours()? => Heard::Reader(Frame::new(&bytes()?)),
        LISTEN if is_ours()? => Heard::Tag(Frame::new(&bytes()?)),
        _ => return Ok(None),
    };
    Ok(Some(Entry { start: time("timeStart")?, end: time("timeEnd")?, what }))
}
