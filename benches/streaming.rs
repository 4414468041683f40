//! Replays a recording, and then one ten times as long, and compares their time and the memory that they take.

use std::io::{self, Read, Seek, SeekFrom};
use std::time::Instant;

use tagcore::model::{Air, Chip, Memory};
use tagcore::sim::{EngineKind, Setup};
use tagcore::{Error, Event, Recording};

/// Mono, 16 bits, 10 MS/s, and no size.
const HEADER: &[u8; 44] =
    b"RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x80\x96\x98\0\0\x2D\x31\x01\x02\0\x10\0data\0\0\0\0";

/// A WAV file that is made as it is read: a millisecond with one REQA, over and over.
struct Reader {
    millisecond: Vec<u8>,
    size: u64,
    at: u64,
}

impl Reader {
    fn new(size: u64) -> Self {
        let is_pause =
            |time: u32| [0, 128, 320, 448, 640, 832, 1024].iter().any(|at| (6000 + at..6032 + at).contains(&time));
        let levels = (0..10_000).map(|sample| if is_pause(sample * 1356 / 1000) { 50_i16 } else { 10_000 });
        Reader { millisecond: levels.flat_map(i16::to_le_bytes).collect(), size, at: 0 }
    }
}

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let rest = match (self.at as usize).checked_sub(HEADER.len()) {
            Some(at) => &self.millisecond[at % self.millisecond.len()..],
            None => &HEADER[self.at as usize..],
        };
        let count = rest.take(self.size.saturating_sub(self.at)).read(buffer)?;
        self.at += count as u64;
        Ok(count)
    }
}

impl Seek for Reader {
    fn seek(&mut self, place: SeekFrom) -> io::Result<u64> {
        self.at = match place {
            SeekFrom::Start(at) => at,
            SeekFrom::End(by) => self.size.saturating_add_signed(by),
            SeekFrom::Current(by) => self.at.saturating_add_signed(by),
        };
        Ok(self.at)
    }
}

/// The most memory that this process has held, in MB, where Linux tells.
fn peak() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().strip_suffix(" kB")?;
    Some(kilobytes.parse::<f64>().ok()? / 1000.0)
}

fn replay(megabytes: u64, has_waveform: bool) -> Result<f64, Error> {
    let (start, mut requests) = (Instant::now(), 0);
    let setup = Setup::new(EngineKind::Both).without_field();
    let setup = if has_waveform { setup.waveform(io::sink()) } else { setup };
    let mut engine = setup.start(&[Memory::factory(Chip::Sle66r01pn)])?;
    let mut recording = Recording::read("reader", Reader::new(megabytes * 1_000_000), Air::TypeA, None, |_, _| {})?;
    recording.replay(&mut engine, &mut |event: Event<'_>| {
        requests += u64::from(matches!(event, Event::Replayed { .. }));
        Ok(())
    })?;
    engine.finish()?;
    assert_eq!(requests, 50 * megabytes);
    Ok(start.elapsed().as_secs_f64())
}

fn main() -> Result<(), Error> {
    for (megabytes, has_waveform) in [(100, false), (10, true)] {
        let (short, memory) = (replay(megabytes, has_waveform)?, peak().unwrap_or(f64::NAN));
        let (long, more) = (replay(10 * megabytes, has_waveform)?, peak().unwrap_or(f64::NAN));
        let (what, ratio) = (if has_waveform { "with a waveform" } else { "alone" }, long / short);
        println!(
            "{megabytes} MB, then ten times that, {what}: {ratio:.1} times as long ({long:.1} s); peak {memory:.1}, then {more:.1} MB"
        );
    }
    Ok(())
}
