//! What the service pages mean: locks, OTP, the one-way counter, AUTH0, AUTH1 and the key.

use crate::Memory;
use crate::layers::type_2::{self, Freeze, LockPage, LockRun, OTP, PAGE, STATIC_LOCKS};
use std::ops::Range;

pub(super) const DYNAMIC_LOCKS: u8 = 0x28;
pub(super) const COUNTER: u8 = 0x29;
pub(super) const AUTH0: u8 = 0x2A;
pub(super) const AUTH1: u8 = 0x2B;
pub(super) const KEY: u8 = 0x2C;
pub(super) const LAST_KEY_PAGE: u8 = 0x2F;
pub(super) const KEY_BYTES: Range<usize> = type_2::start_of(KEY)..type_2::start_of(LAST_KEY_PAGE + 1);

/// The bit of AUTH1 that leaves reads open.
const ONLY_WRITES: u32 = 0x01;
/// The counter has 16 bits. Once it is not zero, a write adds its low four.
const COUNTER_BITS: u32 = 0xFFFF;
const INCREMENT_BITS: u32 = 0x0F;

/// The 3DES key that an Ultralight C ships with.
pub const DEFAULT_KEY: [u8; 16] = *b"IEMKAERB!NACUOYF";

/// Turns a 3DES key into the content of pages 2Ch to 2Fh, or back: each half is stored last byte first.
pub fn reorder_key(key: [u8; 16]) -> [u8; 16] {
    std::array::from_fn(|at| key[at ^ 7])
}

/// The 3DES key, if the chip has one.
pub(super) fn key(memory: &Memory) -> Option<[u8; 16]> {
    Some(reorder_key(memory.bytes().get(KEY_BYTES)?.try_into().ok()?))
}

/// The first page that needs authentication. It may be past the last.
pub(super) fn first_protected(memory: &Memory) -> u8 {
    memory.block(AUTH0.into()).map_or(u8::MAX, |page| page[0].max(OTP))
}

/// The number of pages after which a read wraps to page 0.
pub(super) fn readable_pages(memory: &Memory, authenticated: bool) -> usize {
    let is_open = authenticated || memory.word(AUTH1) & ONLY_WRITES != 0;
    let end = if is_open { KEY } else { KEY.min(first_protected(memory)) };
    memory.blocks().min(end.into())
}

/// LOCK2 and LOCK3.
fn dynamic_locks() -> LockPage {
    let mut freezes = vec![Freeze { bit: 0, frozen: 0x0E }, Freeze { bit: 4, frozen: 0xE0 }];
    freezes.extend((8..12).map(|bit| Freeze { bit, frozen: 1 << (bit + 4) }));
    let runs = vec![
        LockRun { first_bit: 1, pages: 0x10..=0x1B, pages_per_bit: 4 },
        LockRun { first_bit: 5, pages: 0x1C..=0x27, pages_per_bit: 4 },
        LockRun { first_bit: 12, pages: COUNTER..=AUTH1, pages_per_bit: 1 },
        LockRun { first_bit: 15, pages: KEY..=LAST_KEY_PAGE, pages_per_bit: 4 },
    ];
    LockPage { page: DYNAMIC_LOCKS, settable: 0xFFFF, runs, freezes }
}

/// Whether a page refuses every write. One that the chip lacks does.
pub fn is_locked(memory: &Memory, page: u8) -> bool {
    page < STATIC_LOCKS
        || memory.block(page.into()).is_none()
        || LockPage::of_static_locks().locks(memory, page)
        || dynamic_locks().locks(memory, page)
}

/// Whether a write can only set bits of this page, or count it up.
pub(super) fn is_one_way(page: u8) -> bool {
    matches!(page, STATIC_LOCKS | OTP | DYNAMIC_LOCKS | COUNTER)
}

/// What a page holds after `data` is written to it, under the locks in `latched`. `None` if the counter refuses it.
pub(super) fn merge(
    memory: &Memory,
    latched: &Memory,
    page: u8,
    data: [u8; PAGE],
    is_ntag: bool,
) -> Option<[u8; PAGE]> {
    match page {
        STATIC_LOCKS => Some(LockPage::of_static_locks().merge(memory, latched, data)),
        OTP => Some(type_2::merge_otp(memory, data)),
        DYNAMIC_LOCKS => Some(dynamic_locks().merge(memory, latched, data)),
        COUNTER => count(memory.word(COUNTER), u32::from_le_bytes(data), is_ntag).map(u32::to_le_bytes),
        _ => Some(data),
    }
}

/// The counter's page after a write. An NTAG203 refuses a step above 15, of which an Ultralight C takes the low bits.
fn count(page: u32, data: u32, is_ntag: bool) -> Option<u32> {
    let (old, given) = (page & COUNTER_BITS, data & COUNTER_BITS);
    let new = match old {
        0 => given,
        _ if is_ntag && given > INCREMENT_BITS => return None,
        _ => old + (given & INCREMENT_BITS),
    };
    (new <= COUNTER_BITS).then_some(page & !COUNTER_BITS | new)
}
