//! The manual's commands, section 4-4, with types for their data.

use std::hash::{BuildHasher, RandomState};

use tagcore_formats::ndef::Record;
use tagcore_model::card::ultralight;

use super::codes::{Command, KeyType, Language, Wake};
use super::driver::Sl060;
use super::error::Error;

impl Sl060 {
    /// The module's ID.
    pub fn device_id(&mut self) -> Result<[u8; 2], Error> {
        self.ask(Command::GetDeviceId, &[])
    }

    /// The module's hardware version.
    pub fn version(&mut self) -> Result<String, Error> {
        Ok(String::from_utf8_lossy(&self.command(Command::GetVersion, &[])?).trim_end_matches('\0').into())
    }

    /// Switches the LED.
    pub fn set_led(&mut self, on: bool) -> Result<(), Error> {
        self.order(Command::SetLed, &[on.into()])
    }

    /// Switches the RF field.
    pub fn set_field(&mut self, on: bool) -> Result<(), Error> {
        self.order(Command::SetField, &[on.into()])
    }

    /// Wakes cards, and returns their ATQA as it is sent.
    pub fn request(&mut self, wake: Wake) -> Result<[u8; 2], Error> {
        self.ask(Command::Request, &[wake as u8])
    }

    /// One card's UID. If it starts with 88h there is more, and [`select_ultralight`](Self::select_ultralight) is next.
    pub fn anticollision(&mut self) -> Result<Vec<u8>, Error> {
        self.command(Command::Anticollision, &[])
    }

    /// Selects the card with this UID, and returns its SAK.
    pub fn select(&mut self, uid: &[u8]) -> Result<u8, Error> {
        self.ask(Command::Select, uid).map(|[sak]| sak)
    }

    /// Halts the selected card.
    pub fn halt(&mut self) -> Result<(), Error> {
        self.order(Command::Halt, &[])
    }

    /// Opens the MIFARE Classic sector that `block` is in.
    pub fn authenticate(&mut self, key_type: KeyType, block: u8, key: [u8; 6]) -> Result<(), Error> {
        self.order(Command::Authenticate, &[&[key_type as u8, block], &key[..]].concat())
    }

    /// Reads a MIFARE Classic's block, or four pages of a Type 2 tag.
    pub fn read_block(&mut self, block: u8) -> Result<[u8; 16], Error> {
        self.ask(Command::ReadBlock, &[block])
    }

    /// Writes a MIFARE Classic's block. A Type 2 tag stores the first four bytes.
    pub fn write_block(&mut self, block: u8, data: [u8; 16]) -> Result<(), Error> {
        self.order_at(Command::WriteBlock, block, &data)
    }

    /// Makes a block a purse that holds `value`.
    pub fn init_purse(&mut self, block: u8, value: i32) -> Result<(), Error> {
        self.order_at(Command::InitPurse, block, &value.to_le_bytes())
    }

    /// A purse's value.
    pub fn read_purse(&mut self, block: u8) -> Result<i32, Error> {
        self.ask(Command::ReadPurse, &[block]).map(i32::from_le_bytes)
    }

    /// Takes an amount below 2³¹ from a purse.
    pub fn decrease_purse(&mut self, block: u8, amount: u32) -> Result<(), Error> {
        self.order_at(Command::DecreasePurse, block, &amount_bytes(amount)?)
    }

    /// Adds an amount below 2³¹ to a purse.
    pub fn increase_purse(&mut self, block: u8, amount: u32) -> Result<(), Error> {
        self.order_at(Command::IncreasePurse, block, &amount_bytes(amount)?)
    }

    /// Copies a purse into the card's transfer buffer.
    pub fn restore_purse(&mut self, block: u8) -> Result<(), Error> {
        self.order(Command::RestorePurse, &[block])
    }

    /// Writes the card's transfer buffer to a block.
    pub fn transfer_purse(&mut self, block: u8) -> Result<(), Error> {
        self.order(Command::TransferPurse, &[block])
    }

    /// Starts ISO/IEC 14443-4 with the selected card, and returns its ATS.
    pub fn ats(&mut self) -> Result<Vec<u8>, Error> {
        self.command(Command::GetAts, &[])
    }

    /// Sends an APDU, and returns the response with its status word.
    pub fn exchange(&mut self, apdu: &[u8]) -> Result<Vec<u8>, Error> {
        self.command(Command::Exchange, apdu)
    }

    /// Selects a woken card with a seven-byte UID, and returns that.
    pub fn select_ultralight(&mut self) -> Result<[u8; 7], Error> {
        self.ask(Command::SelectUltralight, &[])
    }

    /// Writes a page of a Type 2 tag.
    pub fn write_page(&mut self, page: u8, data: [u8; 4]) -> Result<(), Error> {
        self.order_at(Command::WritePage, page, &data)
    }

    /// The first step of an Ultralight C's authentication. Returns ek(RndB).
    pub fn ultralight_c_challenge(&mut self) -> Result<[u8; 8], Error> {
        self.ask(Command::UltralightCChallenge, &[])
    }

    /// The second step, which sends ek(RndA, RndB').
    pub fn ultralight_c_answer(&mut self, proof: [u8; 16]) -> Result<(), Error> {
        self.order(Command::UltralightCAnswer, &proof)
    }

    /// Both steps. The manual's answer leaves out the card's ek(RndA'), so this does not prove the card genuine.
    pub fn authenticate_ultralight_c(&mut self, key: &[u8; 16]) -> Result<(), Error> {
        let challenge = self.ultralight_c_challenge()?;
        let rnd_a = RandomState::new().hash_one(challenge).to_le_bytes();
        self.ultralight_c_answer(ultralight::answer(key, challenge, rnd_a).0)
    }

    /// Replaces an Ultralight C's key.
    pub fn set_ultralight_c_key(&mut self, key: &[u8; 16]) -> Result<(), Error> {
        self.order(Command::UltralightCSetKey, key)
    }

    /// Presents an SHC1102's password.
    pub fn shc_password(&mut self, password: [u8; 4]) -> Result<(), Error> {
        self.order(Command::ShcPassword, &password)
    }

    /// Reads an SHC1102's block.
    pub fn shc_read(&mut self, block: u8) -> Result<[u8; 4], Error> {
        self.ask(Command::ShcRead, &[block])
    }

    /// Writes an SHC1102's block.
    pub fn shc_write(&mut self, block: u8, data: [u8; 4]) -> Result<(), Error> {
        self.order_at(Command::ShcWrite, block, &data)
    }

    /// Wakes and selects a DESFire or the like, and starts ISO/IEC 14443-4. Returns its UID and its ATS.
    pub fn request_desfire(&mut self, wake: Wake) -> Result<([u8; 7], Vec<u8>), Error> {
        let data = self.command(Command::RequestDesfire, &[wake as u8])?;
        let parts = data.split_first_chunk().map(|(uid, ats)| (*uid, ats.to_vec()));
        parts.ok_or(Error::Answer { command: Command::RequestDesfire, data })
    }

    /// Switches the field for NFC pushes.
    pub fn set_nfc_field(&mut self, on: bool) -> Result<(), Error> {
        self.order(Command::SetNfcField, &[on.into()])
    }

    /// Pushes a text to a phone.
    pub fn push_text(&mut self, language: Language, text: &str) -> Result<(), Error> {
        self.push(b'T', language as u8, text.as_bytes())
    }

    /// Pushes a URI to a phone. The manual allows no capital letters in it.
    pub fn push_uri(&mut self, uri: &str) -> Result<(), Error> {
        if uri.bytes().any(|byte| byte.is_ascii_uppercase()) {
            return Err(Error::Argument("an SL060 takes only lower-case URIs; write a capital A as %41".into()));
        }
        let record = Record::uri(uri);
        self.push(b'U', record.payload()[0], &record.payload()[1..])
    }

    /// The string ends with a zero, as in the manual's example.
    fn push(&mut self, kind: u8, code: u8, string: &[u8]) -> Result<(), Error> {
        if string.contains(&0) {
            return Err(Error::Argument("a pushed string cannot hold a zero byte".into()));
        }
        self.order(Command::Push, &[&[kind, code], string, &[0]].concat())
    }

    fn order(&mut self, command: Command, data: &[u8]) -> Result<(), Error> {
        self.command(command, data).map(drop)
    }

    fn order_at(&mut self, command: Command, block: u8, data: &[u8]) -> Result<(), Error> {
        self.order(command, &[&[block], data].concat())
    }

    fn ask<const N: usize>(&mut self, command: Command, data: &[u8]) -> Result<[u8; N], Error> {
        self.command(command, data)?.try_into().map_err(|data| Error::Answer { command, data })
    }
}

/// A card ignores an amount's top bit.
fn amount_bytes(amount: u32) -> Result<[u8; 4], Error> {
    let refusal = |_| Error::Argument(format!("an amount is at most {}, not {amount}", i32::MAX));
    i32::try_from(amount).map(i32::to_le_bytes).map_err(refusal)
}
