//! The APDUs that reach a Type 4 tag's NDEF file, which is the `iso14443-4` card's memory from block 1 on.

use tagcore::Error;
use tagcore::sl060::Sl060;
use tagcore::text::hex;

/// Selects the application, and then the file.
pub const SELECT: [&[u8]; 2] =
    [b"\x00\xA4\x04\x00\x07\xD2\x76\x00\x00\x85\x01\x01\x00", b"\x00\xA4\x00\x0C\x02\xE1\x04"];
pub const DONE: [u8; 2] = [0x90, 0x00];

pub fn read_binary(block: u8) -> Vec<u8> {
    [&[0x00, 0xB0], &(16 * (u16::from(block) - 1)).to_be_bytes()[..], &[16]].concat()
}

pub fn update_binary(block: u8, data: &[u8]) -> Vec<u8> {
    [&[0x00, 0xD6], &read_binary(block)[2..], data].concat()
}

/// Takes the selected card as far as its file.
pub fn open(module: &mut Sl060) -> Result<(), Error> {
    module.ats()?;
    SELECT.iter().try_for_each(|apdu| order(module, apdu))
}

/// Sends an APDU that must succeed.
pub fn order(module: &mut Sl060, apdu: &[u8]) -> Result<(), Error> {
    match module.exchange(apdu)? {
        response if response.ends_with(&DONE) => Ok(()),
        response => Err(Error::Finding(format!("the card answers {} with {}", hex(apdu), hex(&response)))),
    }
}
