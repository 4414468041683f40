//! Reads a WAV or RF64 file as an envelope, a window at a time. Two channels are I and Q.

use std::io::{Read, Seek, SeekFrom};

use tagcore_model::Air;

use super::source::{Clock, Fault, Progress, Source, checked_rate, fault, little_endian, scale, take};

const PCM: u64 = 1;
const FLOAT: u64 = 3;
/// The real format then starts the GUID at byte 24.
const EXTENSIBLE: u64 = 0xFFFE;
/// A recorder that writes to a pipe, or is killed, leaves zero or nearly the largest number for the size.
const UNKNOWN_SIZES: [u64; 6] = [0, 0x7FFF_F000, 0x7FFF_FFFF, 0x8000_0000, 0xFFFF_FFFE, 0xFFFF_FFFF];
const MOST_CHUNKS: usize = 1000;
/// Faster samples are averaged down to between this rate and twice as much, which bounds the memory for an answer.
const WORKING_RATE: u64 = 14_000_000;
/// The bytes that are read at a time.
const BLOCK: usize = 1 << 16;
/// The samples that are sliced at a time.
pub(super) const WINDOW: u64 = 1 << 16;

pub(super) struct Wav<'a> {
    source: Source<'a>,
    format: Format,
    /// Where the samples start, and how many there are once averaged.
    start: u64,
    length: u64,
    /// What is added to each.
    offset: f32,
}

#[derive(Clone, Copy)]
struct Format {
    rate: u64,
    channels: usize,
    /// The bytes of one channel's sample.
    width: usize,
    is_float: bool,
}

impl Format {
    fn parse(chunk: &[u8], air: Air) -> Result<Self, Fault> {
        let field =
            |at: usize, size| chunk.get(at..at + size).map(little_endian).ok_or("its format chunk is too short");
        let code = if field(0, 2)? == EXTENSIBLE { field(24, 2)? } else { field(0, 2)? };
        let (channels, rate, width) = (field(2, 2)? as usize, field(4, 4)?, field(14, 2)?.div_ceil(8) as usize);
        if !matches!((code, width), (PCM, 1..=4) | (FLOAT, 4 | 8)) {
            return Err("its samples are neither integer PCM of up to 32 bits nor floating point".into());
        }
        if !(1..=2).contains(&channels) {
            return Err(format!("it has {channels} channels; an envelope has one, and I and Q have two"));
        }
        if field(12, 2)? != (channels * width) as u64 {
            return Err(format!(
                "its samples take {} bytes each, and their format needs {}",
                field(12, 2)?,
                channels * width
            ));
        }
        checked_rate(rate, air)?;
        Ok(Format { rate, channels, width, is_float: code == FLOAT })
    }

    /// How many of the file's samples make one of ours.
    fn averaged(self) -> usize {
        (self.rate / WORKING_RATE).max(1) as usize
    }

    /// The bytes that make one of our samples.
    fn stride(self) -> usize {
        self.averaged() * self.channels * self.width
    }

    fn decode(self, bytes: &[u8]) -> Vec<f32> {
        fn each<const N: usize>(bytes: &[u8], value: impl Fn([u8; N]) -> f32) -> Vec<f32> {
            bytes.as_chunks().0.iter().map(|sample| value(*sample)).collect()
        }
        let mut values = match (self.width, self.is_float) {
            (1, _) => each(bytes, |[byte]| f32::from(byte) - 128.0),
            (2, _) => each(bytes, |bytes| i16::from_le_bytes(bytes).into()),
            (3, _) => each(bytes, |[low, middle, high]| i32::from_le_bytes([0, low, middle, high]) as f32),
            (4, false) => each(bytes, |bytes| i32::from_le_bytes(bytes) as f32),
            (4, true) => each(bytes, f32::from_le_bytes),
            _ => each(bytes, |bytes| f64::from_le_bytes(bytes) as f32),
        };
        if self.channels == 2 {
            values = values.chunks(2).map(|pair| (pair[0] * pair[0] + pair[1] * pair[1]).sqrt()).collect();
        }
        match self.averaged() {
            1 => values,
            count => values.chunks(count).map(|run| run.iter().sum::<f32>() / count as f32).collect(),
        }
    }
}

impl<'a> Wav<'a> {
    /// Reads the header of a file of `size` bytes.
    pub fn open(mut source: Source<'a>, size: u64, air: Air) -> Result<Self, Fault> {
        let in_header = |_| "not a WAV file: it ends within its header".to_owned();
        if &take::<12>(&mut source).map_err(in_header)?[8..] != b"WAVE" {
            return Err("not a WAV file: it is another kind of RIFF".into());
        }
        let (mut format, mut long_size, mut at) = (None, None, 12);
        for _ in 0..MOST_CHUNKS {
            source.seek(SeekFrom::Start(at)).map_err(fault)?;
            let header = take::<8>(&mut source).map_err(in_header)?;
            let (start, claimed) = (at + 8, little_endian(&header[4..]));
            let mut chunk = Vec::new();
            source.by_ref().take(claimed.min(40)).read_to_end(&mut chunk).map_err(fault)?;
            match &header[..4] {
                b"fmt " => format = Some(Format::parse(&chunk, air)?),
                b"ds64" => long_size = chunk.get(8..16).map(little_endian),
                b"data" => {
                    let format = format.ok_or("not a WAV file: its samples come before their format")?;
                    let (present, each) = (size.saturating_sub(start), (format.channels * format.width) as u64);
                    let claimed = long_size.unwrap_or(claimed);
                    let is_unknown = UNKNOWN_SIZES.contains(&claimed) && !(1..=present).contains(&claimed);
                    let bytes = if is_unknown || claimed == 0xFFFF_FFFF { present } else { claimed };
                    if bytes > present {
                        let (reached, length) = (present / each, bytes / each);
                        return Err(format!("it is cut off at sample {reached} of the {length} that its header gives"));
                    }
                    return Wav::new(source, format, start, bytes);
                }
                _ => {}
            }
            at = start + claimed.next_multiple_of(2);
        }
        Err(format!("it is past the limit of {MOST_CHUNKS} chunks before its samples"))
    }

    /// An envelope of `size` bytes that has no header, in floating point of 32 bits.
    pub fn of_floats(source: Source<'a>, size: u64, clock: Clock) -> Result<Self, Fault> {
        let format = Format { rate: clock.rate.into(), channels: 1, width: size_of::<f32>(), is_float: true };
        Wav::new(source, format, 0, size)
    }

    fn new(source: Source<'a>, format: Format, start: u64, bytes: u64) -> Result<Self, Fault> {
        match bytes / format.stride() as u64 {
            0 => Err("it holds no samples".into()),
            length => Ok(Wav { source, format, start, length, offset: 0.0 }),
        }
    }

    /// Adds `offset` to every sample from now on.
    pub fn raise(&mut self, offset: f32) {
        self.offset = offset;
    }

    /// Gives every sample to `take`, in order.
    pub fn scan(&mut self, progress: Progress, mut take: impl FnMut(f32)) -> Result<(), Fault> {
        for from in (0..self.length).step_by(WINDOW as usize) {
            self.window(from, from + WINDOW)?.into_iter().for_each(&mut take);
            progress(from, self.length);
        }
        Ok(())
    }

    pub fn clock(&self) -> Clock {
        Clock { rate: scale(self.format.rate, 1, self.format.averaged() as u64) as u32 }
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    /// The samples from `from` up to `until`, or to the end.
    pub fn window(&mut self, from: u64, until: u64) -> Result<Vec<f32>, Fault> {
        let (from, stride) = (from.min(self.length), self.format.stride());
        let count = until.min(self.length).saturating_sub(from) as usize;
        self.source.seek(SeekFrom::Start(self.start + from * stride as u64)).map_err(fault)?;
        let (mut samples, mut bytes) = (Vec::with_capacity(count), Vec::new());
        while samples.len() < count {
            bytes.resize(stride * (count - samples.len()).min(BLOCK / stride), 0);
            // The buffer is empty after a seek, and filling it for a short window would be wasted.
            self.source.get_mut().read_exact(&mut bytes).map_err(fault)?;
            samples.append(&mut self.format.decode(&bytes));
        }
        if self.offset != 0.0 {
            samples.iter_mut().for_each(|sample| *sample += self.offset);
        }
        match samples.iter().position(|sample| !sample.is_finite()) {
            Some(index) => {
                Err(format!("sample {} is not a number", (from + index as u64) * self.format.averaged() as u64))
            }
            None => Ok(samples),
        }
    }
}
