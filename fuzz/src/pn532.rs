//! The simulated PN532. Its frames are built and read here as UM0701-02, section 6.2.1, has them.

use tagcore::serve::Device;
use tagcore::serve::pn532::Pn532;

use crate::checks::with_reader;
use crate::pieces::{self, Piece, hex, seed};

const ACK: [u8; 6] = [0x00, 0x00, 0xFF, 0x00, 0xFF, 0x00];
/// The ticks in the second after which an unfinished frame is given up.
const SECOND: usize = 50;

pub fn seeds() -> Vec<Vec<u8>> {
    let block = "00112233445566778899AABBCCDDEEFF";
    vec![
        seed(0, "~5555000000; 1401; 02; 4A0100; 4001 3004; 4001 A204 01020304; 4400; 5401; 5200; 16F0"),
        seed(1, &format!("4A0100 9C599B32; 4001 6004 FFFFFFFFFFFF 9C599B32; 4001 A004 {block}; 4001 C104 01000000")),
        seed(3, "60 01 01 20; 4001 00A4040007D276000085010100; 4001 00A4000C02E104; 4001 00B0000000; 0006"),
        seed(6, "320101; 08 630200 630300 633D07; 42 26; 08 633D00; 42 9320; 08 630D10; 42 9320; 06 633C 6338"),
        seed(7, "1200; ~0000FFC838D440; 0000 1122; ~; ~0000FFFF0000; ~0000FF00FF00"),
    ]
}

fn checked(bytes: &[u8]) -> Vec<u8> {
    [bytes, &[bytes.iter().fold(0_u8, |sum, byte| sum.wrapping_sub(*byte))]].concat()
}

fn frame(content: &[u8]) -> Vec<u8> {
    let long = || [vec![0xFF, 0xFF], checked(&(content.len() as u16).to_be_bytes())].concat();
    let length = u8::try_from(content.len()).map_or_else(|_| long(), |length| checked(&[length]));
    [vec![0x00, 0x00, 0xFF], length, checked(content), vec![0x00]].concat()
}

/// The contents of the frames that a chip sent, which must all be sound.
fn contents(mut line: &[u8]) -> Vec<Vec<u8>> {
    let mut contents = Vec::new();
    while !line.is_empty() {
        let content = match *line {
            _ if line.starts_with(&ACK) => {
                line = &line[ACK.len()..];
                continue;
            }
            [_, _, _, 0xFF, 0xFF, high, low, _, ref rest @ ..] => &rest[..u16::from_be_bytes([high, low]).into()],
            _ => &line[5..][..line[3].into()],
        };
        assert!(content.len() <= 265 && matches!(content, [0x7F] | [0xD5, _, ..]), "{content:02X?}");
        line = line.strip_prefix(&frame(content)[..]).expect("an answer is no sound frame");
        contents.push(content.to_vec());
    }
    contents
}

pub fn check(input: &[u8]) {
    with_reader(input, |reader, traffic, has_tags| {
        let (mut chip, mut line) = (Pn532::new(reader), Vec::new());
        for piece in pieces::split(traffic) {
            match piece {
                Piece::Message(command) => chip.receive(&frame(&[&[0xD4], command].concat()), &mut line),
                Piece::Noise([]) => chip.idle(&mut line),
                Piece::Noise(bytes) => chip.receive(bytes, &mut line),
            }
            .unwrap();
        }
        (0..SECOND).for_each(|_| chip.idle(&mut line).unwrap());
        contents(&line);

        // GetFirmwareVersion, field off, and a search that must find a tag.
        let mut line = Vec::new();
        ["D402", "D4320100", "D44A0100"].iter().for_each(|text| chip.receive(&frame(&hex(text)), &mut line).unwrap());
        let answers = contents(&line);
        assert_eq!(answers[..2], [hex("D503 32010607"), hex("D533")]);
        assert_eq!(answers[2][..3], [0xD5, 0x4B, has_tags.into()]);
    });
}
