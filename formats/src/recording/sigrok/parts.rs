//! A session's archive, and the numbered parts of a channel as one stream. Only one part is unpacked at a time.

use std::io::{self, Read, Seek, SeekFrom};

use zip::ZipArchive;
use zip::result::ZipError;

use crate::recording::source::{Fault, Source};
use crate::text::{self, quote};

/// The limits on what is unpacked. sigrok writes parts of 4 MiB, and its early versions one part in all.
const METADATA_MIB: u64 = 1;
const PART_MIB: u64 = 256;
const CHANNEL_GIB: u64 = 8;

pub(super) struct Archive<'a>(ZipArchive<Source<'a>>);

/// A file in the archive.
struct Member {
    name: String,
    index: usize,
    /// Unpacked, as the archive's directory claims.
    size: u64,
}

impl<'a> Archive<'a> {
    pub fn open(source: Source<'a>) -> Result<Self, Fault> {
        ZipArchive::new(source).map(Archive).map_err(|cause| format!("this ZIP archive is cut off or damaged: {cause}"))
    }

    pub fn metadata(&mut self) -> Result<String, Fault> {
        let member = self.find("metadata", METADATA_MIB)?;
        let member = member.ok_or("this ZIP archive has no metadata, so it is no sigrok session; unpack it first")?;
        Ok(text::decode(&self.unpack(&member)?))
    }

    /// The parts `STEM-1`, `STEM-2` and so on, or the one part `STEM`, which hold samples of `width` bytes.
    pub fn parts(mut self, stem: &str, width: usize) -> Result<Parts<'a>, Fault> {
        let prefix = format!("{stem}-");
        let number = |name: &str| name.strip_prefix(&prefix)?.parse::<u64>().ok();
        let last = self.0.file_names().filter_map(|name| number(&name.ok()?)).max();
        let (mut members, mut size) = (Vec::new(), 0);
        for number in 1..=last.unwrap_or(1).max(1) {
            let name = if last.is_some() { format!("{prefix}{number}") } else { stem.into() };
            let member = self.find(&name, PART_MIB)?.ok_or_else(|| format!("it lacks the samples {}", quote(&name)))?;
            let start = size;
            size += member.size;
            if size > CHANNEL_GIB << 30 {
                return Err(format!("its samples unpack to more than the limit of {CHANNEL_GIB} GiB"));
            }
            members.push((start, member));
        }
        if size == 0 {
            return Err("it holds no samples".into());
        }
        if !size.is_multiple_of(width as u64) {
            return Err(format!("{} ends within a sample of {width} bytes", quote(stem)));
        }
        Ok(Parts { archive: self, members, size, position: 0, unpacked: Vec::new(), unpacked_start: 0 })
    }

    fn find(&mut self, name: &str, limit_mib: u64) -> Result<Option<Member>, Fault> {
        let Some(index) = self.0.index_for_name(name) else { return Ok(None) };
        let size = self.0.by_index_raw(index).map_err(|cause| unreadable(name, cause))?.size();
        if size > limit_mib << 20 {
            return Err(format!("{} unpacks to more than the limit of {limit_mib} MiB", quote(name)));
        }
        Ok(Some(Member { name: name.into(), index, size }))
    }

    /// Stops one byte past the size that is claimed, whatever the member really holds.
    fn unpack(&mut self, member: &Member) -> Result<Vec<u8>, Fault> {
        let file = self.0.by_index(member.index).map_err(|cause| unreadable(&member.name, cause))?;
        let mut bytes = Vec::new();
        file.take(member.size + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(&member.name, cause.into()))?;
        if bytes.len() as u64 != member.size {
            return Err(format!("{} does not unpack to the {} bytes that it claims", quote(&member.name), member.size));
        }
        Ok(bytes)
    }
}

fn unreadable(name: &str, cause: ZipError) -> Fault {
    format!("{} cannot be unpacked: {cause}", quote(name))
}

pub(super) struct Parts<'a> {
    archive: Archive<'a>,
    /// Each part, after its place in the stream.
    members: Vec<(u64, Member)>,
    size: u64,
    position: u64,
    /// The part that was read last, and its place.
    unpacked: Vec<u8>,
    unpacked_start: u64,
}

impl Parts<'_> {
    pub fn size(&self) -> u64 {
        self.size
    }
}

impl Read for Parts<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.position >= self.size {
            return Ok(0);
        }
        if !(self.unpacked_start..self.unpacked_start + self.unpacked.len() as u64).contains(&self.position) {
            let (start, member) = &self.members[self.members.partition_point(|(start, _)| *start <= self.position) - 1];
            self.unpacked = Vec::new();
            self.unpacked = self.archive.unpack(member).map_err(io::Error::other)?;
            self.unpacked_start = *start;
        }
        let count = (&self.unpacked[(self.position - self.unpacked_start) as usize..]).read(buffer)?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Parts<'_> {
    fn seek(&mut self, place: SeekFrom) -> io::Result<u64> {
        self.position = match place {
            SeekFrom::Start(position) => position,
            SeekFrom::End(by) => self.size.saturating_add_signed(by),
            SeekFrom::Current(by) => self.position.saturating_add_signed(by),
        };
        Ok(self.position)
    }
}
