//! What a MAX66140's host knows, and the MACs that it computes from that. It learns from the script, never from a tag.

use tagcore_model::iso15693::Request;
pub(super) use tagcore_model::max66140::Mac;
use tagcore_model::max66140::{self, Page, Secret, code};
use tagcore_model::{Air, Chip, Family, Frame};

use crate::text::{decimal, hex_array, keyword, parse_hex, quote};

const BLOCKS: usize = 0x12;

/// Whether `chip` takes the MACs that this host computes.
pub(super) fn serves(chip: Chip) -> bool {
    chip.family() == Family::Max66140
}

/// Until `host` lines say otherwise, it takes the tag's blocks and counters to be as they ship.
pub(super) struct Host {
    secret: Option<Secret>,
    uid: Option<[u8; 8]>,
    pages: [Page; 5],
    counters: [u16; BLOCKS],
    /// The bytes of the latest Write Buffer request.
    buffer: Option<[u8; 8]>,
}

impl Host {
    pub(super) fn new() -> Self {
        let mut pages = [[0; 32]; 5];
        pages.as_flattened_mut()[8 * BLOCKS..].fill(0xFF);
        Host { secret: None, uid: None, pages, counters: [0; BLOCKS], buffer: None }
    }

    /// Takes in what follows the word `host`.
    pub(super) fn learn(&mut self, text: &str) -> Result<(), String> {
        let (fact, rest) = keyword(text);
        let (number, value) = keyword(rest);
        let number = number.trim_end_matches(':');
        match fact.as_str() {
            "secret" => self.secret = Some(hex_array("a secret", rest)?),
            "uid" => self.uid = Some(hex_array("a UID", rest)?),
            "block" => {
                let (first, bytes) = (block(number)?, parse_hex(value)?);
                let cells = self.pages.as_flattened_mut()[..8 * BLOCKS].get_mut(8 * first..8 * first + bytes.len());
                let cells = cells.filter(|cells| !cells.is_empty() && cells.len().is_multiple_of(8));
                cells.ok_or("host block needs 8 bytes for each block, and the last is 11")?.copy_from_slice(&bytes);
            }
            "counter" => self.counters[block(number)?] = decimal("a write counter", value, 0..=u16::MAX)?,
            "compute" => {
                let (page, partial) =
                    (self.pages[decimal("a page", number, 0..=4)?], hex_array("a partial secret", value)?);
                self.secret = Some(max66140::computed_secret(self.secret()?, &page, &partial));
            }
            _ => return Err(format!("host takes secret, uid, block, counter or compute, not {}", quote(&fact))),
        }
        Ok(())
    }

    /// Takes note of a request that the script sends.
    pub(super) fn send(&mut self, frame: &Frame) {
        if let Some(request) = frame.payload(Air::Iso15693).and_then(Request::parse)
            && let (code::WRITE_BUFFER, [_, bytes @ ..]) = (request.code, request.parameters)
        {
            self.buffer = bytes.try_into().ok().or(self.buffer);
        }
    }

    /// The MAC that follows these bytes of a Copy Buffer request. `label` is the UID printed on the only tag.
    pub(super) fn copy_mac(&self, before: &[u8], label: Option<[u8; 8]>) -> Result<Mac, String> {
        let request = Request::parse(before).filter(|request| request.code == code::COPY_BUFFER);
        let Some(request @ Request { parameters: &[number], .. }) = request else {
            return Err("in a request, mac stands only after Copy Buffer's block".into());
        };
        let index = block(&format!("{number:02X}"))?;
        let buffer = self.buffer.ok_or("mac needs a Write Buffer request before it")?;
        let uid = self.uid(&request, label)?;
        Ok(max66140::copy_mac(self.secret()?, &uid, number, &self.pages[index / 4], &buffer, self.counters[index]))
    }

    /// The MAC in the answer to a Compute Page MAC request.
    pub(super) fn page_mac(&self, asked: Option<&Frame>, label: Option<[u8; 8]>) -> Result<Mac, String> {
        let request = asked.and_then(|frame| Request::parse(frame.payload(Air::Iso15693)?));
        let request = request.filter(|request| request.code == code::COMPUTE_PAGE_MAC);
        let Some(request @ Request { parameters: &[number @ 0..=4, a, b, c, d, e], .. }) = request else {
            return Err("in an answer, mac stands only after a sound Compute Page MAC request".into());
        };
        let page = &self.pages[usize::from(number)];
        Ok(max66140::page_mac(self.secret()?, &self.uid(&request, label)?, number, page, &[a, b, c, d, e]))
    }

    fn secret(&self) -> Result<&Secret, String> {
        self.secret.as_ref().ok_or("the host has no secret yet; give it with host secret".into())
    }

    fn uid(&self, request: &Request, label: Option<[u8; 8]>) -> Result<[u8; 8], String> {
        let uid = request.uid.map(u64::to_be_bytes).or(self.uid).or(label);
        uid.ok_or("with several tags, mac needs an addressed request or host uid".into())
    }
}

fn block(number: &str) -> Result<usize, String> {
    let [number] = hex_array("a block's number", number)?;
    let refusal = || format!("a MAX66140's blocks are 00 to 11, not {number:02X}");
    Some(number.into()).filter(|&index| index < BLOCKS).ok_or_else(refusal)
}
