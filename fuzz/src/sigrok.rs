//! sigrok's sessions. No fuzzer guesses an archive's checksums, so an input that is no archive is packed into one.

use std::io::{Cursor, Write};

use tagcore::model::Air;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::{recording, tags};

pub fn check(input: &[u8]) {
    if input.starts_with(b"PK") {
        recording::check(input);
    } else {
        recording::check(&pack(input, CompressionMethod::Stored));
    }
}

/// The metadata ends at the first zero byte. The rest becomes two parts of each kind of channel.
fn pack(input: &[u8], method: CompressionMethod) -> Vec<u8> {
    let mut pieces = input.splitn(2, |byte| *byte == 0);
    let (metadata, samples) = (pieces.next().unwrap_or_default(), pieces.next().unwrap_or_default());
    let (first, second) = samples.split_at(samples.len() / 3);
    let names = ["metadata", "logic-1-1", "logic-1-2", "analog-1-1-1", "analog-1-1-2"];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in names.into_iter().zip([metadata, first, second, first, second]) {
        zip.start_file(name, SimpleFileOptions::default().compression_method(method)).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A REQA on a logic channel and on an analog one, each as it is and as an archive.
pub fn seeds() -> Vec<Vec<u8>> {
    let is_carrier =
        |time: u32| ![0, 128, 320, 448, 640, 832, 1024].iter().any(|at| (600 + at..632 + at).contains(&time));
    let seed = |channels: &str, sample: fn(bool) -> Vec<u8>| {
        let metadata = format!("[device 1]\nsamplerate=1.695 MHz\n{channels}\n\0");
        let samples = (0..3600).step_by(8).map(is_carrier).flat_map(sample);
        let input = Vec::from_iter(metadata.bytes().chain(samples));
        let archive = pack(&input, CompressionMethod::Deflated);
        let (requests, _) = recording::replay(&archive, tags::of_air(Air::TypeA)[0]).expect("a seed is refused");
        assert_eq!(requests, [1]);
        [input, archive]
    };
    let logic = seed("capturefile=logic-1\nprobe1=D0\nprobe2=field\nunitsize=1", |on| vec![2 + u8::from(on)]);
    [logic, seed("analog1=A0", |on| f32::from(on).to_le_bytes().into())].concat()
}
