//! A ChameleonMini's memory while it plays an EM4233: the blocks, and after them the UID, the locks and the password.

use super::card::{Card, Kind, PAGE, VICINITY_UID};
use crate::text::{block_list, hex};

/// The blocks in today's firmware, and in its first one.
const BLOCKS: [usize; 2] = [52, 64];
/// Where each thing is, counted from the end of the blocks, where the UID is.
const AFI: usize = 0x08;
const DSFID: usize = 0x09;
const STATUS: usize = 0x0C;
const LOCKS: usize = 0x10;
/// These follow the locks, of which each block has a byte.
const PASSWORD_BYTES: usize = 4;
const KEY_BYTES: usize = 12;

/// The bits of the status byte.
const AFI_LOCKED: u8 = 0x01;
const DSFID_LOCKED: u8 = 0x02;
/// The bits of a block's byte: locked by the user or the factory; guarded by the password against reads or writes.
const LOCKED: u8 = 0x03;
const PROTECTED: u8 = 0x0C;

/// How every ISO 15693 UID starts, and EM Microelectronic's.
const VICINITY: u8 = 0xE0;
const EM: u8 = 0x16;
const IC_REFERENCE: u8 = 0x02;

/// The tag in these bytes, if a UID stands where the firmware keeps it.
pub(super) fn read(bytes: &[u8]) -> Option<Card> {
    BLOCKS.into_iter().find_map(|blocks| read_layout(bytes, blocks))
}

fn read_layout(bytes: &[u8], blocks: usize) -> Option<Card> {
    let (data, rest) = bytes.split_at_checked(PAGE * blocks)?;
    let (password, key) = (LOCKS + blocks, LOCKS + blocks + PASSWORD_BYTES);
    let (whole, mut uid) = (key + KEY_BYTES, rest.get(..VICINITY_UID)?.to_vec());
    let mut card = Card { label: Some("EM4233".into()), ..Card::new(Kind::Vicinity, PAGE, data) };
    match uid[..] {
        [VICINITY, EM, ..] => {}
        // Another maker's UID is trusted only in a file of just the right size.
        [VICINITY, ..] if [key, whole].contains(&rest.len()) => {}
        [.., EM, VICINITY] => {
            uid.reverse();
            card.notes.push("its UID is stored last byte first, and is taken with E0h first".into());
        }
        _ => return None,
    }
    if rest.len() < password {
        card.notes.push("it ends before the last of its locks, and what it lacks is taken as zero".into());
    } else if rest.iter().skip(whole).any(|byte| ![0x00, 0xFF].contains(byte)) {
        card.notes.push(format!("left out: the {} bytes after its key", rest.len() - whole));
    }
    let rest = Vec::from_iter(rest.iter().copied().chain(std::iter::repeat(0)).take(whole));
    let (registers, locks) = (&mut card.registers, &rest[LOCKS..password]);
    (registers.afi, registers.afi_locked) = (rest[AFI], rest[STATUS] & AFI_LOCKED != 0);
    (registers.dsfid, registers.dsfid_locked) = (rest[DSFID], rest[STATUS] & DSFID_LOCKED != 0);
    registers.ic_reference = IC_REFERENCE;
    registers.locked.iter_mut().zip(locks).for_each(|(lock, byte)| *lock = byte & LOCKED != 0);
    let protected = Vec::from_iter((0..blocks).filter(|&block| locks[block] & PROTECTED != 0));
    card.extras.extend((!protected.is_empty()).then(|| ("Protection".into(), block_list(protected))));
    card.extras.extend([("Password".into(), hex(&rest[password..key])), ("Key".into(), hex(&rest[key..]))]);
    Some(Card { uid, ..card })
}
