//! The custom commands and the state in words.

use super::commands::{MAKER, NO_BUFFER, code::*};
use super::protection::{LOCK, Protection};
use super::registers::{self, COMPUTE_ONLY};
use crate::Memory;
use crate::behaviour::{Fact, set_or_shipped};
use crate::layers::iso15693::request::{Request, error::*};
use crate::layers::iso15693::vicc::ERROR_FLAG;
use crate::layers::iso15693::words::{Custom, error_words, with_first_parameter};

pub(super) const CUSTOM: Custom = Custom { request, answer };

fn request(request: &Request) -> Option<String> {
    let name = match (request.maker?, request.code) {
        (MAKER, GENERATE_SECRET) => "Generate Secret: control",
        (MAKER, WRITE_BUFFER) => "Write Buffer for block",
        (MAKER, READ_BUFFER) => return Some("Read Buffer".into()),
        (MAKER, COPY_BUFFER) => "Copy Buffer to block",
        (MAKER, CUSTOM_READ_BLOCK) => "Custom Read Block",
        (MAKER, COMPUTE_PAGE_MAC) => "Compute Page MAC of page",
        _ => return None,
    };
    Some(with_first_parameter(name, request))
}

fn answer(request: &Request, bytes: &[u8]) -> Option<String> {
    let status = |status: u8| if status == 0 { "" } else { "; the page fails its CRC-8" };
    Some(match (request.code, bytes) {
        (COPY_BUFFER, [ERROR_FLAG, UNSPECIFIED]) => error_words(UNSPECIFIED, "wrong MAC"),
        (GENERATE_SECRET, [ERROR_FLAG, NO_SUCH_BLOCK]) => error_words(NO_SUCH_BLOCK, "no such control byte"),
        (COMPUTE_PAGE_MAC, [ERROR_FLAG, NO_SUCH_BLOCK]) => error_words(NO_SUCH_BLOCK, "no such page"),
        (_, [ERROR_FLAG, NO_BUFFER]) => error_words(NO_BUFFER, "no valid buffer"),
        (_, [ERROR_FLAG, _]) => return None,
        (GENERATE_SECRET | COPY_BUFFER, &[_, byte]) => format!("done{}", status(byte)),
        (READ_BUFFER, [_, block, ..]) => format!("the buffer, for block {block:02X}h"),
        (CUSTOM_READ_BLOCK, &[_, .., low, high]) => format!("data; the counter is {}", u16::from_le_bytes([low, high])),
        (COMPUTE_PAGE_MAC, &[_, byte, ..]) => format!("the MAC{}", status(byte)),
        _ => return None,
    })
}

pub(super) fn facts(memory: &Memory) -> Vec<Fact> {
    let change = match registers::get(memory).secret_protection {
        LOCK => "locked",
        COMPUTE_ONLY => "can be computed, but not loaded",
        _ => "can be loaded or computed",
    };
    let mut facts = vec![("Secret", format!("{}; {change}", set_or_shipped(memory)))];
    for (page, name) in ["Page 0", "Page 1", "Page 2", "Page 3"].into_iter().enumerate() {
        let words = match Protection::of(memory, page) {
            Protection::Open => "not protected".into(),
            Protection::Eprom => "EPROM mode".into(),
            Protection::Write(blocks) => format!("{} of 4 blocks write-protected", blocks.count_ones()),
            Protection::ReadAndWrite(blocks) => {
                format!("read-protected; {} of 4 blocks write-protected", blocks.count_ones())
            }
        };
        facts.push((name, words));
    }
    facts
}
