//! A Proxmark3's trace: records of start, duration, length, bytes and parity, with no header before them.

use std::io::{BufRead, Read};

use tagcore_model::{Air, Frame};

use super::entry::{Entry, Heard, type_a_request};
use super::source::{Fault, Source, fault, little_endian, take};

const FROM_TAG: u64 = 1 << 15;
/// More than the longest ISO 15693 answer, and less than any two characters of text make.
const LONGEST_FRAME: u64 = 2312;
/// A Type A byte with its parity lasts at least this long. REQA lasts 1056.
const WHOLE_BYTE: u64 = 1200;

/// Whether a file can start so: a trace has no mark but a length that makes sense.
pub(super) fn may_be(head: &[u8]) -> bool {
    head.get(..8).is_some_and(|record| record != [0; 8] && little_endian(&record[6..]) & !FROM_TAG <= LONGEST_FRAME)
}

pub(super) fn entries(
    source: &mut Source,
    air: Air,
    mut progress: impl FnMut(u64),
) -> impl Iterator<Item = Result<Entry, Fault>> {
    let (mut at, mut now, mut stamp) = (0, 0_u64, None);
    let mut next = move || {
        if source.fill_buf().map_err(fault)?.is_empty() {
            return Ok(None);
        }
        let broken = |cause: String| format!("this is not a whole Proxmark3 trace: at byte {at}, {cause}");
        let header = take::<8>(source).map_err(broken)?;
        let (start, duration, word) =
            (little_endian(&header[..4]) as u32, little_endian(&header[4..6]), little_endian(&header[6..]));
        let length = (word & !FROM_TAG) as usize;
        if !may_be(&header) {
            return Err(broken(format!("a frame has {length} bytes")));
        }
        // Even a frame without bytes has one of parity.
        let mut body = vec![0; length + length.div_ceil(8).max(1)];
        source.read_exact(&mut body).map_err(|cause| broken(fault(cause)))?;
        at += 8 + body.len() as u64;
        progress(at);
        // The clock wraps after five minutes, and a log of several runs steps back.
        now += u64::try_from(start.wrapping_sub(stamp.replace(start).unwrap_or(start)) as i32).unwrap_or(0);
        let (bytes, parity) = body.split_at(length);
        let what = match (word & FROM_TAG != 0, air) {
            (false, Air::Iso15693) if bytes.is_empty() => Heard::Reader(Frame::eof()),
            (false, Air::Iso15693) => Heard::Reader(Frame::new(bytes)),
            (false, _) if !bytes.is_empty() => Heard::Reader(request(bytes, parity, duration)),
            _ => Heard::Tag(Frame::new(bytes)),
        };
        Ok(Some(Entry { start: now, end: now + duration * if air == Air::TypeA { 1 } else { 32 }, what }))
    };
    std::iter::from_fn(move || next().transpose())
}

fn request(bytes: &[u8], parity: &[u8], duration: u64) -> Frame {
    let frame = if bytes.len() == 1 && duration >= WHOLE_BYTE { Frame::new(bytes) } else { type_a_request(bytes) };
    let is_wrong =
        |at: &usize| (bytes[*at].count_ones() + u32::from(parity[at / 8] >> (7 - at % 8) & 1)).is_multiple_of(2);
    (0..bytes.len()).filter(is_wrong).fold(frame, Frame::with_wrong_parity)
}
