//! What `check` sends. Each case starts with a fresh field, so none depends on how the one before it ended.

use std::fmt;

use tagcore::model::card::{classic, ultralight};
use tagcore::model::{Chip, Family, Memory};
use tagcore::sl060::Command::{self, *};
use tagcore::sl060::{KeyType, Wake};
use tagcore::text::hex;

use crate::cli::sl060::content::{Content, key_in};
use crate::cli::sl060::ndef_file::{self, read_binary, update_binary};

#[derive(Clone)]
pub enum Step {
    Send(Command, Vec<u8>),
    /// Both steps of an Ultralight C's authentication.
    TripleDes([u8; 16]),
}

impl fmt::Display for Step {
    /// Keys are left out.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Step::Send(Authenticate, data) => write!(f, "{Authenticate} {}", hex(&data[..2])),
            Step::Send(command, data) => f.write_str(format!("{command} {}", hex(data)).trim_end()),
            Step::TripleDes(_) => f.write_str("3DES authentication"),
        }
    }
}

pub struct Case {
    pub name: String,
    pub steps: Vec<Step>,
}

fn send(command: Command, data: &[u8]) -> Step {
    Step::Send(command, data.to_vec())
}

fn request(wake: Wake) -> Step {
    send(Request, &[wake as u8])
}

fn authenticate(block: u8, (key_type, key): (KeyType, [u8; 6])) -> Step {
    send(Authenticate, &[&[key_type as u8, block], &key[..]].concat())
}

fn case(name: impl Into<String>, parts: &[&[Step]]) -> Case {
    let start = [send(SetField, &[0]), send(SetField, &[1]), request(Wake::Idle)];
    Case { name: name.into(), steps: [&start[..], &parts.concat()].concat() }
}

/// The steps that select a tag that is awake.
fn selection(uid: &[u8]) -> [Step; 2] {
    [send(Anticollision, &[]), if uid.len() == 4 { send(Select, uid) } else { send(SelectUltralight, &[]) }]
}

fn file_opening() -> Vec<Step> {
    [send(GetAts, &[])].into_iter().chain(ndef_file::SELECT.map(|apdu| send(Exchange, apdu))).collect()
}

/// The cases that change nothing. They use the keys that the tag is `expected` to have, or else those that it accepted.
pub fn reads(content: &Content, expected: Option<&Memory>) -> Vec<Case> {
    let (chip, uid) = (content.memory.chip(), content.memory.uid());
    let select = &selection(&uid)[..];
    let read = |block: usize| send(ReadBlock, &[block as u8]);
    let (idle, all) = (request(Wake::Idle), request(Wake::All));
    let mut cases = vec![
        case(
            "halt",
            &[select, &[send(Halt, &[]), idle.clone(), all.clone()], select, &[all.clone(), idle.clone(), all]],
        ),
        case("a second request", &[&[idle.clone(), idle.clone()]]),
        case("another UID", &[&[send(Select, &[!uid[0], 1, 2, 3]), send(Anticollision, &[]), idle]]),
        case("a read before selection", &[&[read(0), read(0)]]),
        case("a read without a key", &[select, &[read(1), read(1)]]),
        case("ISO 14443-4", &[select, &[send(GetAts, &[])]]),
    ];
    let blocks = Vec::from_iter((0..chip.blocks()).map(|block| block as u8));
    match chip.family() {
        Family::Classic => {
            for sector in blocks.chunk_by(|one, next| classic::trailer_of(*one) == classic::trailer_of(*next)) {
                let (first, past) = (usize::from(sector[0]), usize::from(sector[0]) + sector.len());
                let keys = match expected {
                    Some(memory) => [KeyType::A, KeyType::B].map(|kind| (kind, key_in(memory, sector[0], kind))).into(),
                    None => Vec::from_iter(content.keys_for(sector[0])),
                };
                for key in keys {
                    let steps =
                        Vec::from_iter([authenticate(sector[0], key)].into_iter().chain((first..=past).map(read)));
                    cases.push(case(format!("the sector of block {first:02X}h"), &[select, &steps]));
                }
            }
        }
        Family::Iso14443_4 => {
            let steps = Vec::from_iter(blocks[1..].iter().map(|block| send(Exchange, &read_binary(*block))));
            cases.push(case("the NDEF file", &[select, &file_opening(), &steps]));
        }
        _ => {
            let expected_key = expected.filter(|_| chip == Chip::UltralightC).and_then(|tag| tag.bytes().last_chunk());
            let key = expected_key.map(|stored| ultralight::reorder_key(*stored)).or(content.triple_des_key);
            let opening = Vec::from_iter(key.map(Step::TripleDes));
            for block in (0..=chip.blocks()).chain([0xFF]) {
                // The second read shows whether a refusal has sent the tag to sleep.
                cases.push(case(format!("block {block:02X}h"), &[select, &opening, &[read(block), read(0)]]));
            }
        }
    }
    cases
}

/// For each user block that could be read, and each way to open it: a case that inverts it, and one that puts it back.
pub fn writes(content: &Content) -> Vec<(u8, Case, Case)> {
    let (chip, select) = (content.memory.chip(), selection(&content.memory.uid()));
    let blocks = (0..chip.blocks()).filter(|&block| chip.is_user_block(block)).map(|block| block as u8);
    let mut cases = Vec::new();
    for block in blocks.filter(|block| !content.unread.contains(block)) {
        let old = content.memory.block(block.into()).unwrap_or_default();
        let inverse = Vec::from_iter(old.iter().map(|byte| !byte));
        let at = |command, data: &[u8]| send(command, &[&[block], data].concat());
        let (openings, trial, repair, read) = match chip.family() {
            Family::Classic => {
                let openings = content.keys_for(block).map(|key| vec![authenticate(block, key)]).collect();
                (openings, vec![at(WriteBlock, &inverse)], at(WriteBlock, old), at(ReadBlock, &[]))
            }
            Family::Iso14443_4 => {
                let update = |data| send(Exchange, &update_binary(block, data));
                (vec![file_opening()], vec![update(&inverse)], update(old), send(Exchange, &read_binary(block)))
            }
            _ => {
                let long_write = at(WriteBlock, &[block, 0x55, 0xAA, !block].repeat(4));
                let trial = vec![at(WritePage, &inverse), at(ReadBlock, &[]), long_write];
                let opening = Vec::from_iter(content.triple_des_key.map(Step::TripleDes));
                (vec![opening], trial, at(WritePage, old), at(ReadBlock, &[]))
            }
        };
        for opening in openings {
            let of = |what: &str, steps: &[Step]| {
                case(format!("{what} block {block:02X}h"), &[&select, &opening, steps, std::slice::from_ref(&read)])
            };
            cases.push((block, of("writing", &trial), of("restoring", std::slice::from_ref(&repair))));
        }
    }
    cases
}
