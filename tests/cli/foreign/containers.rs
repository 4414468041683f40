//! Binary dumps that were packed, added to or cut.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::{classic, ntag215};
use crate::{Folder, assert_has};

const BLOCK_0: &[u8] = b"\x01\x02\x03\x04\x04\x08\x04\x00";

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn with_header(pages: &[u8]) -> Vec<u8> {
    let mut header = [0; 56];
    header[..12].copy_from_slice(&[0x00, 0x04, 0x04, 0x02, 0x01, 0x00, 0x11, 0x03, 0, 0, 0, 134]);
    [&header[..], pages].concat()
}

#[test]
fn a_file_loads_when_it_is_gzipped_or_has_a_line_end_added() {
    let folder = Folder::new();
    let card = classic(64, BLOCK_0);
    for (file, blocks) in [(ntag215(), ntag215()), (with_header(&ntag215()), ntag215()), (card.clone(), card)] {
        folder.write("a.bin", gzip(&file));
        folder.convert("a.bin b.mfd");
        assert_eq!(folder.bytes("b.mfd"), blocks);
        for end in [&b"\n"[..], b"\r\n", b"\r\n\r\n", b"\x1A"] {
            folder.write("a.bin", [&file[..], end].concat());
            assert_has(&folder.convert("a.bin b.mfd"), &["left out: the line end"]);
            assert_eq!(folder.bytes("b.mfd"), blocks);
        }
    }
    folder.convert("a.bin a.img");
    folder.write("a.img.gz", gzip(&folder.bytes("a.img")));
    assert_eq!(folder.as_image("a.img.gz").0, folder.read("a.img"));
}

#[test]
fn a_dump_may_start_or_end_as_those_do() {
    let (folder, mut card) = (Folder::new(), classic(64, b"\x1F\x8B\x08\x00\x9C"));
    card[1022..].copy_from_slice(b"\r\n");
    folder.write("a.bin", &card);
    assert_eq!((folder.convert("a.bin b.mfd"), folder.bytes("b.mfd")), (String::new(), card));
}

#[test]
fn a_file_that_cannot_be_loaded_is_refused_with_the_true_cause() {
    let (folder, packed, mut long) = (Folder::new(), gzip(&ntag215()), ntag215());
    long.resize(4 * 1025, 0);
    for (file, cause) in [
        (long.clone(), "has 1025 pages, where such a tag has 4 to 1024"),
        ([&[0; 56][..], &long].concat(), "has 1025 pages"),
        (with_header(&long), "1025"),
        (ntag215()[..12].into(), "has 3 pages"),
        (ntag215()[..301].into(), "ends after 1 of the 4 bytes of page 75"),
        (classic(64, BLOCK_0)[..1000].into(), "which has 320, 1024, 2048 or 4096 bytes, and it has 1000"),
        (packed[..packed.len() - 10].into(), "a: it is packed with gzip, and cannot be unpacked"),
        (gzip(&vec![0; 2 << 20]), "cannot be unpacked: the file is past the limit of 1 MiB"),
        (gzip(&packed), "it is packed with gzip twice; unpack it first"),
        ([&b"PK\x03\x04"[..], &ntag215()].concat(), "it is a ZIP archive; unpack it first"),
        ([&[0; 257][..], b"ustar", &[0; 10_000]].concat(), "it is a tar archive"),
    ] {
        folder.write("a", file);
        assert_has(&folder.refusal("a"), &[cause]);
    }
}
