//! Files that are compressed or archived. One that gzip made is unpacked, and the others are named.

use flate2::read::MultiGzDecoder;
use tagcore_model::session::Error;

use crate::text;

/// gzip's magic number, and its only method.
const GZIP: &[u8] = b"\x1F\x8B\x08";
/// How other containers start.
const OTHERS: [(&[u8], &str); 7] = [
    (GZIP, "packed with gzip twice"),
    (b"PK\x03\x04", "a ZIP archive"),
    (b"7z\xBC\xAF\x27\x1C", "a 7-Zip archive"),
    (b"Rar!\x1A\x07", "a RAR archive"),
    (b"\xFD7zXZ\0", "packed with xz"),
    (b"\x28\xB5\x2F\xFD", "packed with zstd"),
    (b"BZh", "packed with bzip2"),
];
/// A tar archive has this mark, after the name and the attributes of its first file.
const TAR: (usize, &[u8]) = (257, b"ustar");

/// The content of a gzip file, of at most `limit_mib` MiB. `None` for any other file.
pub(super) fn gunzip(name: &str, bytes: &[u8], limit_mib: u64) -> Option<Result<Vec<u8>, Error>> {
    let place = format!("{name}: it is packed with gzip, and cannot be unpacked");
    bytes.starts_with(GZIP).then(|| text::read_bytes(&place, MultiGzDecoder::new(bytes), limit_mib))
}

/// Why a file is no dump, if it is in a container that is not opened.
pub(super) fn other_container(bytes: &[u8]) -> Option<String> {
    let is_tar = bytes.get(TAR.0..).is_some_and(|rest| rest.starts_with(TAR.1));
    let other = OTHERS.into_iter().find(|(magic, _)| bytes.starts_with(magic)).map(|(_, words)| words);
    other.or(is_tar.then_some("a tar archive")).map(|words| format!("it is {words}; unpack it first"))
}
