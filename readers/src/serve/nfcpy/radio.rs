//! What nfcpy's datagrams do on the air. A datagram is a bit rate and a frame in hex, without CRC, parity or bit count.

use tagcore_formats::Error;
use tagcore_formats::text::packed_hex;
use tagcore_model::Frame;

use crate::activate::{NVB_ALL, NVB_NONE, REQA, SELECT_CODES, WUPA};
use crate::serve::reader::Reader;
use crate::serve::reader::fault::{Fault, payload, tolerate};

const TYPE_A: &str = "106A";
/// The longest frame that nfcpy sends.
const LONGEST: usize = 290;
const RATS: u8 = 0xE0;

/// What a client asks for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Datagram {
    /// The field drops.
    FieldOff,
    /// A Type A frame at 106 kbit/s.
    Frame(Vec<u8>),
}

impl Datagram {
    /// `None` for another bit rate, and for anything ill-formed.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let digit = |digit: u8| char::from(digit).to_digit(16).map(|value| value as u8);
        let byte = |pair: &[u8]| Some(digit(pair[0])? << 4 | digit(*pair.get(1)?)?);
        match str::from_utf8(bytes).ok()?.split_ascii_whitespace().collect::<Vec<_>>()[..] {
            ["RFOFF"] => Some(Datagram::FieldOff),
            [TYPE_A, digits] if digits.len() <= 2 * LONGEST => {
                digits.as_bytes().chunks(2).map(byte).collect::<Option<_>>().map(Datagram::Frame)
            }
            _ => None,
        }
    }
}

/// The reader that carries out datagrams.
pub struct Radio<'a> {
    pub(super) reader: Reader<'a>,
    /// A card has answered RATS, and hears no request until the field drops.
    in_blocks: bool,
}

impl<'a> Radio<'a> {
    /// A reader that no client has used.
    pub fn new(reader: Reader<'a>) -> Self {
        Radio { reader, in_blocks: false }
    }

    /// The datagram that answers this one, if any does. `is_new` says that the frame before came from another client.
    pub fn answer(&mut self, datagram: &Datagram, is_new: bool) -> Result<Option<String>, Error> {
        let Datagram::Frame(request) = datagram else { return self.drop_field().map(|()| None) };
        let Some(answer) = tolerate(self.exchange(request, is_new))? else { return Ok(None) };
        self.in_blocks |= matches!(request[..], [RATS, _]) && answer.len() > 1;
        Ok(Some(format!("{TYPE_A} {}", packed_hex(&answer).to_lowercase())))
    }

    fn drop_field(&mut self) -> Result<(), Error> {
        self.in_blocks = false;
        self.reader.set_field(false)
    }

    fn exchange(&mut self, request: &[u8], is_new: bool) -> Result<Vec<u8>, Fault> {
        // A client that was killed sent no RFOFF, and may have left its card selected.
        let takes_over = is_new && self.reader.has_field() && matches!(request, [REQA | WUPA]);
        if takes_over && self.in_blocks {
            self.drop_field()?;
        }
        self.reader.set_field(true)?;
        match *request {
            [code @ (REQA | WUPA)] => match self.reader.request(code) {
                Err(Fault::Silence) if takes_over => self.reader.request(code).map(Vec::from),
                atqa => atqa.map(Vec::from),
            },
            // nfcpy leaves collisions to its device.
            [code, NVB_NONE] if SELECT_CODES.contains(&code) => self.reader.resolve(code).map(Vec::from),
            [code, nvb @ NVB_NONE..NVB_ALL, ..]
                if SELECT_CODES.contains(&code) && usize::from(nvb) == request.len() << 4 =>
            {
                Ok(self.reader.send(&Frame::new(request))?.bytes().to_vec())
            }
            _ => {
                let answer = self.reader.send(&Frame::with_crc_a(request))?;
                if answer.last_bits().is_some() { Ok(answer.bytes().to_vec()) } else { payload(&answer) }
            }
        }
    }
}
