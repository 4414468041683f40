//! The PN532's commands that reach the air. It keeps one target, number 1.

use tagcore_formats::Error;

use super::frame::MOST_DATA;
use super::registers::{CRYPTO1_ON, Registers, STATUS_2};
use crate::activate::{CASCADE_TAG, REQA, WUPA};
use crate::serve::reader::Reader;
use crate::serve::reader::fault::{Fault, tolerate};
use crate::serve::reader::mifare::opcode::*;

const TARGET: u8 = 1;
/// The bit of SAK that says that a card speaks ISO/IEC 14443-4.
const SPEAKS_BLOCKS: u8 = 0x20;

const SUCCESS: u8 = 0x00;
const TIMEOUT: u8 = 0x01;
const CRC_ERROR: u8 = 0x02;
const PARITY_ERROR: u8 = 0x03;
const COLLISION: u8 = 0x06;
const BUFFER_OVERFLOW: u8 = 0x0E;
const BAD_FRAME: u8 = 0x13;
const AUTHENTICATION_ERROR: u8 = 0x14;
const NO_SUCH_TARGET: u8 = 0x27;

/// InAutoPoll's types: any card at 106 kbit/s, a MIFARE card, and one that speaks ISO/IEC 14443-4.
const ANY_CARD: u8 = 0x00;
const MIFARE_CARD: u8 = 0x10;
const BLOCK_CARD: u8 = 0x20;

/// The data of an answer to the host.
type Answer = Result<Vec<u8>, Error>;

pub(super) struct Initiator<'a> {
    pub reader: Reader<'a>,
    pub automatic_rats: bool,
    registers: Registers,
    /// The target's UID, with its cascade tags.
    target: Option<Vec<u8>>,
}

impl<'a> Initiator<'a> {
    pub fn new(reader: Reader<'a>) -> Self {
        Initiator { reader, automatic_rats: true, registers: Registers::new(), target: None }
    }

    pub fn read_register(&self, address: u16) -> u8 {
        match self.registers.read(address) {
            value if address == STATUS_2 && self.reader.is_enciphered() => value | CRYPTO1_ON,
            value if address == STATUS_2 => value & !CRYPTO1_ON,
            value => value,
        }
    }

    pub fn write_register(&mut self, address: u16, value: u8) {
        if address == STATUS_2 && value & CRYPTO1_ON == 0 {
            self.reader.stop_cipher();
        }
        self.registers.write(address, value);
    }

    pub fn set_field(&mut self, on: bool) -> Result<(), Error> {
        self.reader.set_field(on)
    }

    /// InListPassiveTarget, for any card or for the one whose UID starts with `uid`.
    pub fn list(&mut self, uid: &[u8]) -> Answer {
        Ok(tolerate(self.activate(uid, self.automatic_rats))?.map_or(vec![0], |target| [vec![1], target].concat()))
    }

    /// InAutoPoll. One round is enough, since no tag comes or goes.
    pub fn poll(&mut self, types: &[u8]) -> Answer {
        let Some(&first) = types.iter().find(|kind| matches!(**kind, ANY_CARD | MIFARE_CARD | BLOCK_CARD)) else {
            return Ok(vec![0]);
        };
        let target = tolerate(self.activate(&[], first != MIFARE_CARD || types.contains(&BLOCK_CARD)))?;
        let kind = if self.reader.speaks_blocks() { BLOCK_CARD } else { MIFARE_CARD };
        let wanted = target.filter(|_| types.contains(&kind) || types.contains(&ANY_CARD));
        Ok(wanted.map_or(vec![0], |target| [vec![1, kind, target.len() as u8], target].concat()))
    }

    /// Selects a card, and describes it.
    fn activate(&mut self, known: &[u8], rats: bool) -> Result<Vec<u8>, Fault> {
        self.target = None;
        self.registers.choose_type_a();
        self.reader.set_field(true)?;
        let code = if known.is_empty() { REQA } else { WUPA };
        // The first request may only send a selected card back to sleep.
        let [low, high] = tolerate(self.reader.request(code))?.map_or_else(|| self.reader.request(code), Ok)?;
        let sak = self.reader.select_card(known)?;
        let uid = self.reader.uid().to_vec();
        let ats = if rats && sak & SPEAKS_BLOCKS != 0 { self.reader.rats()? } else { Vec::new() };
        self.target = Some(with_cascade_tags(&uid));
        Ok([vec![TARGET, high, low, sak, uid.len() as u8], uid, ats].concat())
    }

    /// InSelect.
    pub fn select(&mut self, target: u8) -> Answer {
        let Some(uid) = self.target.clone().filter(|_| target == TARGET) else { return Ok(vec![NO_SUCH_TARGET]) };
        let outcome = self.activate(&uid, self.automatic_rats);
        self.target = Some(uid);
        with_status(outcome.map(|_| Vec::new()))
    }

    /// InDeselect, or InRelease, which also forgets the target. Number 0 is every target.
    pub fn deselect(&mut self, target: u8, release: bool) -> Answer {
        if target != 0 && (target != TARGET || self.target.is_none()) {
            return Ok(vec![NO_SUCH_TARGET]);
        }
        if !self.reader.uid().is_empty() {
            tolerate(self.reader.halt())?;
        }
        self.target.take_if(|_| release);
        Ok(vec![SUCCESS])
    }

    /// Diagnose's attention request.
    pub fn check_presence(&mut self) -> Answer {
        if self.reader.speaks_blocks() {
            with_status(self.reader.ping().map(|()| Vec::new()))
        } else {
            Ok(vec![NO_SUCH_TARGET])
        }
    }

    /// InDataExchange: an APDU, or a MIFARE command.
    pub fn data_exchange(&mut self, target: u8, data: &[u8]) -> Answer {
        let reader = &mut self.reader;
        with_status(match *data {
            _ if target != TARGET || self.target.is_none() => return Ok(vec![NO_SUCH_TARGET]),
            _ if reader.speaks_blocks() => reader.apdu(data),
            [] => Err(Fault::Refusal),
            [opcode @ (AUTHENTICATE_A | AUTHENTICATE_B), block, k0, k1, k2, k3, k4, k5, u0, u1, u2, u3] => {
                let outcome = reader.authenticate([opcode, block], [k0, k1, k2, k3, k4, k5], [u0, u1, u2, u3]);
                return Ok(vec![tolerate(outcome)?.map_or(AUTHENTICATION_ERROR, |()| SUCCESS)]);
            }
            [WRITE, block, ref content @ ..] if content.len() == 16 => {
                reader.write_block(block, content).map(|()| Vec::new())
            }
            [opcode @ (DECREMENT | INCREMENT | RESTORE), block, a, b, c, d] => {
                reader.calculate(opcode, block, &[a, b, c, d]).map(|()| Vec::new())
            }
            [RESTORE, block] => reader.calculate(RESTORE, block, &[0; 4]).map(|()| Vec::new()),
            // libnfc sends TRANSFER with an operand, which is not for the card.
            [TRANSFER, block, _, _, _, _] => reader.command(&[TRANSFER, block]),
            _ => reader.command(data),
        })
    }

    /// InCommunicateThru: one frame, shaped by the registers.
    pub fn communicate_thru(&mut self, data: &[u8]) -> Answer {
        let answer = self.registers.frame(data).ok_or(Fault::Silence).and_then(|frame| self.reader.send(&frame));
        with_status(answer.and_then(|answer| self.registers.data(&answer)))
    }
}

fn with_status(outcome: Result<Vec<u8>, Fault>) -> Answer {
    Ok(match outcome {
        // The status takes a byte of the answer too.
        Ok(data) if data.len() >= MOST_DATA => vec![BUFFER_OVERFLOW],
        Ok(data) => [vec![SUCCESS], data].concat(),
        Err(Fault::Silence) => vec![TIMEOUT],
        Err(Fault::Crc) => vec![CRC_ERROR],
        Err(Fault::Parity) => vec![PARITY_ERROR],
        Err(Fault::Collision) => vec![COLLISION],
        Err(Fault::Refusal) => vec![BAD_FRAME],
        Err(Fault::Fatal(error)) => return Err(error),
    })
}

/// A UID as its cascade levels carry it: a cascade tag and three bytes at each but the last, which has four.
fn with_cascade_tags(uid: &[u8]) -> Vec<u8> {
    match uid {
        [a, b, c, rest @ ..] if rest.len() > 1 => [&[CASCADE_TAG, *a, *b, *c], &with_cascade_tags(rest)[..]].concat(),
        last => last.to_vec(),
    }
}
