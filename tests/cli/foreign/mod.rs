//! Files as people have them: from each tool, for each chip, and with the flaws that such files have.

mod apps;
mod classic;
mod containers;
mod icode;
mod type_2;
mod type_4;

use tagcore::text::hex;

use crate::Folder;

const FLIPPER: &str = "Filetype: Flipper NFC device\nVersion: 4\n";

/// A line for each block of `size` bytes, which starts with `word` and the block's number.
fn numbered(word: &str, size: usize, bytes: &[u8]) -> String {
    bytes.chunks(size).enumerate().map(|(at, block)| format!("{word} {at}: {}\n", hex(block))).collect()
}

/// An NTAG215 as its data sheet ships it, with the UID 04 1A 96 72 55 49 80.
fn ntag215() -> Vec<u8> {
    let mut bytes = b"\x04\x1A\x96\x00\x72\x55\x49\x80\xEE\x48\x00\x00\xE1\x10\x3E\x00\x03\x00\xFE\x00".to_vec();
    bytes.resize(520, 0);
    bytes.extend(b"\0\0\0\xBD\x04\0\0\xFF\0\x05\0\0\xFF\xFF\xFF\xFF\0\0\0\0");
    bytes
}

/// A MIFARE Classic of so many blocks with the transport keys, whose block 0 starts with `start`.
fn classic(blocks: usize, start: &[u8]) -> Vec<u8> {
    let is_trailer = |block: usize| if block < 128 { block % 4 == 3 } else { block % 16 == 15 };
    let trailer = *b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\x80\x69\xFF\xFF\xFF\xFF\xFF\xFF";
    let mut bytes = Vec::from_iter((0..blocks).flat_map(|block| if is_trailer(block) { trailer } else { [0; 16] }));
    bytes[..start.len()].copy_from_slice(start);
    bytes
}

impl Folder {
    /// Runs a script in lockstep on the tag in a file, whose name may have options after it. Returns the notes.
    #[track_caller]
    fn play(&self, image: &str, script: &str) -> String {
        self.run(&format!("run - --engine both --image {image}"), script, 0).1
    }

    /// Why the tag in a file cannot be played.
    #[track_caller]
    fn refusal(&self, image: &str) -> String {
        self.run(&format!("run - --engine model --image {image}"), "", 2).1
    }

    /// Converts a file, and returns the notes.
    #[track_caller]
    fn convert(&self, arguments: &str) -> String {
        self.run(&format!("image convert {arguments}"), "", 0).1
    }

    /// The tag in a file as one of our images, and the notes.
    #[track_caller]
    fn as_image(&self, image: &str) -> (String, String) {
        self.run(&format!("image convert {image} -"), "", 0)
    }
}
