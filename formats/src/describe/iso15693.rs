//! The ISO/IEC 15693 chips' requests and answers in words.

use tagcore_model::iso15693::{Request, code::*, error::*};
use tagcore_model::max66140::{self, code::*};
use tagcore_model::session::Response;
use tagcore_model::{Air, Frame, nlm};

use crate::text::hex;

#[derive(Debug, Default)]
pub(super) struct Describer {
    /// The latest request that was no lone end of frame, without its CRC.
    latest: Vec<u8>,
    /// The lone ends of frame since.
    eofs: u64,
}

impl Describer {
    pub(super) fn exchange(&mut self, frame: &Frame, response: &Response) -> (String, String) {
        if frame.is_eof() {
            self.eofs += 1;
        } else {
            (self.latest, self.eofs) = (frame.bytes()[..frame.bytes().len().saturating_sub(2)].to_vec(), 0);
        }
        let request = Request::parse(&self.latest);
        let has_slots = request.and_then(|request| request.inventory()).is_some_and(|inventory| !inventory.one_slot);
        let mut asked = match request {
            _ if frame.is_eof() && has_slots && self.eofs < 16 => format!("End of frame: slot {}", self.eofs),
            _ if frame.is_eof() => "End of frame".into(),
            Some(request) => name(&request) + &manner(&request),
            None => "too short for a request".into(),
        };
        if frame.has_coding_error() {
            asked += ", with a coding error";
        } else if request.is_some() && !frame.is_eof() && frame.payload(Air::Iso15693).is_none() {
            asked += ", with a wrong CRC";
        }
        let answered = match response.frame().map(|frame| frame.payload(Air::Iso15693)).zip(request) {
            Some((Some(bytes), request)) => answer(&request, bytes),
            Some((None, _)) => "a wrong CRC".into(),
            None => super::no_frame(response),
        };
        (asked, answered)
    }
}

/// The command's name, and what its parameters say.
fn name(request: &Request) -> String {
    let first = request.parameters.first().map(|first| format!(" {first:02X}h")).unwrap_or_default();
    let range = match *request.parameters {
        [first, more, ..] => format!(" {first:02X}h-{:02X}h", u16::from(first) + u16::from(more)),
        _ => String::new(),
    };
    let (name, detail) = match (request.maker, request.code) {
        (_, INVENTORY) => ("Inventory", inventory(request)),
        (_, STAY_QUIET) => ("Stay quiet", String::new()),
        (_, READ_SINGLE_BLOCK) => ("Read block", first),
        (_, WRITE_SINGLE_BLOCK) => ("Write block", first),
        (_, LOCK_BLOCK) => ("Lock block", first),
        (_, READ_MULTIPLE_BLOCKS) => ("Read blocks", range),
        (_, WRITE_MULTIPLE_BLOCKS) => ("Write blocks", range),
        (_, SELECT) => ("Select", String::new()),
        (_, RESET_TO_READY) => ("Reset to ready", String::new()),
        (_, WRITE_AFI) => ("Write AFI", first),
        (_, LOCK_AFI) => ("Lock AFI", String::new()),
        (_, WRITE_DSFID) => ("Write DSFID", first),
        (_, LOCK_DSFID) => ("Lock DSFID", String::new()),
        (_, GET_SYSTEM_INFORMATION) => ("Get system information", String::new()),
        (_, GET_SECURITY_STATUS) => ("Get security status of blocks", range),
        (Some(nlm::MAKER), nlm::WRITE_BYTE) => match *request.parameters {
            [_, block, _, byte, _] => ("Write byte", format!(" {} of block {block:02X}h", byte & 3)),
            _ => ("Write byte", String::new()),
        },
        (Some(max66140::MAKER), GENERATE_SECRET) => ("Generate Secret: control", first),
        (Some(max66140::MAKER), WRITE_BUFFER) => ("Write Buffer for block", first),
        (Some(max66140::MAKER), READ_BUFFER) => ("Read Buffer", String::new()),
        (Some(max66140::MAKER), COPY_BUFFER) => ("Copy Buffer to block", first),
        (Some(max66140::MAKER), CUSTOM_READ_BLOCK) => ("Custom Read Block", first),
        (Some(max66140::MAKER), COMPUTE_PAGE_MAC) => ("Compute Page MAC of page", first),
        (_, code) => ("Unknown command", format!(" {code:02X}h")),
    };
    format!("{name}{detail}")
}

fn inventory(request: &Request) -> String {
    let Some(inventory) = request.inventory() else { return ", malformed".into() };
    let mut words = String::from(if inventory.one_slot { ": 1 slot" } else { ": 16 slots" });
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

fn answer(request: &Request, bytes: &[u8]) -> String {
    let uid = |bytes: &[u8]| hex(&Vec::from_iter(bytes.iter().rev().copied()));
    let status = |status: u8| if status == 0 { "" } else { "; the page fails its CRC-8" };
    match (request.code, bytes) {
        (_, &[0x01, code]) => format!("error {code:02X}h: {}", error(request, code)),
        (_, [_]) => "done".into(),
        (INVENTORY, [_, _, rest @ ..]) => format!("UID {}", uid(rest)),
        (GET_SYSTEM_INFORMATION, &[_, 0x0F, ref rest @ .., _, _, blocks, size, _]) => {
            format!("UID {}, {} blocks of {}", uid(rest), u16::from(blocks) + 1, u16::from(size) + 1)
        }
        (GET_SECURITY_STATUS, [_, rest @ ..]) => format!("{} locked", rest.iter().filter(|&&byte| byte != 0).count()),
        (GENERATE_SECRET | COPY_BUFFER, &[_, byte]) => format!("done{}", status(byte)),
        (READ_BUFFER, [_, block, ..]) => format!("the buffer, for block {block:02X}h"),
        (CUSTOM_READ_BLOCK, &[_, .., low, high]) => format!("data; the counter is {}", u16::from_le_bytes([low, high])),
        (COMPUTE_PAGE_MAC, &[_, byte, ..]) => format!("the MAC{}", status(byte)),
        _ => "data".into(),
    }
}

fn error(request: &Request, code: u8) -> &'static str {
    match code {
        UNSUPPORTED if request.option() => "the command or its option is not supported",
        UNSUPPORTED => "not supported",
        UNSPECIFIED if request.code == COPY_BUFFER => "wrong MAC",
        UNSPECIFIED if request.code == WRITE_MULTIPLE_BLOCKS => "too many bytes",
        UNSPECIFIED => "not allowed",
        NO_SUCH_BLOCK if request.code == GENERATE_SECRET => "no such control byte",
        NO_SUCH_BLOCK if request.code == COMPUTE_PAGE_MAC => "no such page",
        NO_SUCH_BLOCK => "block not available",
        ALREADY_LOCKED => "already locked",
        LOCKED => "locked",
        max66140::NO_BUFFER => "no valid buffer",
        _ => "unknown",
    }
}
