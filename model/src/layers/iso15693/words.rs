//! The standard's requests and answers in words.

use super::request::{Inventory, Request, code::*, error::*};
use super::transaction::ALL_INFORMATION;
use super::vicc::ERROR_FLAG;
use crate::words::{Namer, Words, hex};
use crate::{Air, Frame};

/// The slots of an inventory that has more than one.
const SLOTS: u64 = 16;

/// A family's words for its custom commands.
#[derive(Debug)]
pub struct Custom {
    /// The name of a request, if it is one of them.
    pub request: fn(&Request) -> Option<String>,
    /// That of the answer to one, given whole, where the standard's words do not do.
    pub answer: fn(&Request, &[u8]) -> Option<String>,
}

impl Custom {
    pub const NONE: Custom = Custom { request: |_| None, answer: |_, _| None };
}

#[derive(Debug)]
pub struct VicinityNamer {
    custom: Custom,
    /// The latest request that was no lone end of frame, without its CRC.
    latest: Vec<u8>,
    /// The lone ends of frame since.
    eofs: u64,
}

impl VicinityNamer {
    pub fn with(custom: Custom) -> Box<dyn Namer> {
        Box::new(VicinityNamer { custom, latest: Vec::new(), eofs: 0 })
    }

    fn answer(&self, request: &Request, answer: &Frame) -> String {
        let Some(bytes) = answer.payload(Air::Iso15693) else { return "a wrong CRC".into() };
        let custom = (self.custom.request)(request).and_then(|_| (self.custom.answer)(request, bytes));
        custom.unwrap_or_else(|| standard_answer(request, bytes))
    }
}

impl Namer for VicinityNamer {
    fn name(&mut self, frame: &Frame, answer: Option<&Frame>) -> Words {
        if frame.is_eof() {
            self.eofs += 1;
        } else {
            self.latest = frame.bytes().split_last_chunk::<2>().map_or(Vec::new(), |(payload, _crc)| payload.to_vec());
            self.eofs = 0;
        }
        let request = Request::parse(&self.latest);
        let name = request.and_then(|request| standard_request(&request).or_else(|| (self.custom.request)(&request)));
        let is_known = name.is_some();
        let has_slots = request.and_then(inventory_of).is_some_and(|inventory| !inventory.one_slot);
        let mut asked = match request {
            _ if frame.is_eof() && has_slots && self.eofs < SLOTS => format!("End of frame: slot {}", self.eofs),
            _ if frame.is_eof() => "End of frame".into(),
            Some(request) => {
                name.unwrap_or_else(|| format!("Unknown command {:02X}h", request.code)) + &manner(&request)
            }
            None => "too short for a request".into(),
        };
        if frame.has_coding_error() {
            asked += ", with a coding error";
        } else if request.is_some() && !frame.is_eof() && frame.payload(Air::Iso15693).is_none() {
            asked += ", with a wrong CRC";
        }
        let answer = answer.map(|answer| request.map_or("data".into(), |request| self.answer(&request, answer)));
        Words { request: asked, answer, is_known }
    }
}

/// The inventory that a request opens. Inventory read has a range of blocks after it.
fn inventory_of(request: Request) -> Option<Inventory> {
    match request.parameters {
        [leading @ .., _first, _more] if request.is_inventory_read() => request.inventory_in(leading),
        _ => request.inventory(),
    }
}

/// `name`, and the request's first parameter if it has one.
pub fn with_first_parameter(name: &str, request: &Request) -> String {
    request.parameters.first().map_or(name.into(), |first| format!("{name} {first:02X}h"))
}

/// An error's code, and its cause.
pub fn error_words(code: u8, cause: &str) -> String {
    format!("error {code:02X}h: {cause}")
}

fn standard_request(request: &Request) -> Option<String> {
    let with_range = |name: &str| match *request.parameters {
        [first, more, ..] => format!("{name} {first:02X}h-{:02X}h", u16::from(first) + u16::from(more)),
        _ => name.into(),
    };
    Some(match request.code {
        INVENTORY => request
            .inventory()
            .map_or("Inventory, malformed".into(), |inventory| format!("Inventory: {}", inventory_words(inventory))),
        STAY_QUIET => "Stay quiet".into(),
        READ_SINGLE_BLOCK => with_first_parameter("Read block", request),
        WRITE_SINGLE_BLOCK => with_first_parameter("Write block", request),
        LOCK_BLOCK => with_first_parameter("Lock block", request),
        READ_MULTIPLE_BLOCKS => with_range("Read blocks"),
        WRITE_MULTIPLE_BLOCKS => with_range("Write blocks"),
        SELECT => "Select".into(),
        RESET_TO_READY => "Reset to ready".into(),
        WRITE_AFI => with_first_parameter("Write AFI", request),
        LOCK_AFI => "Lock AFI".into(),
        WRITE_DSFID => with_first_parameter("Write DSFID", request),
        LOCK_DSFID => "Lock DSFID".into(),
        GET_SYSTEM_INFORMATION => "Get system information".into(),
        GET_SECURITY_STATUS => with_range("Get security status of blocks"),
        _ => return None,
    })
}

/// An inventory's slots, and which tags it asks for.
pub fn inventory_words(inventory: Inventory) -> String {
    let mut words = String::from(if inventory.one_slot { "1 slot" } else { "16 slots" });
    words.extend(inventory.afi.map(|afi| format!(", AFI {afi:02X}h")));
    words.extend((inventory.mask_length > 0).then(|| format!(", {}-bit mask", inventory.mask_length)));
    words
}

/// The flags that are not the usual ones.
fn manner(request: &Request) -> String {
    let flags = [
        (request.uid.is_some(), ", addressed"),
        (request.selects(), ", to the selected tag"),
        (request.option(), ", option flag"),
        (request.modulation().two_subcarriers, ", two subcarriers"),
        (!request.modulation().high_rate, ", low rate"),
    ];
    flags.into_iter().filter_map(|(set, words)| set.then_some(words)).collect()
}

fn standard_answer(request: &Request, bytes: &[u8]) -> String {
    let uid = |bytes: &[u8]| hex(&Vec::from_iter(bytes.iter().rev().copied()));
    match (request.code, bytes) {
        (_, &[ERROR_FLAG, code]) => error_words(code, cause(request, code)),
        (_, [_flags]) => "done".into(),
        (INVENTORY, [_flags, _dsfid, rest @ ..]) => format!("UID {}", uid(rest)),
        (GET_SYSTEM_INFORMATION, &[_flags, ALL_INFORMATION, ref rest @ .., _dsfid, _afi, blocks, size, _reference]) => {
            format!("UID {}, {} blocks of {}", uid(rest), u16::from(blocks) + 1, u16::from(size) + 1)
        }
        (GET_SECURITY_STATUS, [_flags, rest @ ..]) => {
            format!("{} locked", rest.iter().filter(|&&byte| byte != 0).count())
        }
        _ => "data".into(),
    }
}

fn cause(request: &Request, code: u8) -> &'static str {
    match code {
        UNSUPPORTED if request.option() => "the command or its option is not supported",
        UNSUPPORTED => "not supported",
        UNSPECIFIED if request.code == WRITE_MULTIPLE_BLOCKS => "too many bytes",
        UNSPECIFIED => "not allowed",
        NO_SUCH_BLOCK => "block not available",
        ALREADY_LOCKED => "already locked",
        LOCKED => "locked",
        _ => "unknown",
    }
}
