//! The pages as a read shows them: without PWD and PACK, and with the ASCII mirror of section 8.7.

use super::config::Config;
use super::registers::{self, NFC_COUNTER};
use super::variant::Ntag;
use crate::Memory;
use crate::layers::type_2::{FIRST_USER_PAGE, PAGE, start_of};

/// What the last byte of the dynamic locks always reads as.
pub(super) const DYNAMIC_LOCKS_END: u8 = 0xBD;

/// Every page. `shows_counter` is false while the NFC counter needs the password.
pub(super) fn pages(chip: &Ntag, memory: &Memory, shows_counter: bool) -> Vec<u8> {
    let mut bytes = memory.bytes().to_vec();
    bytes[start_of(chip.pwd())..].fill(0);
    if let Some(page) = chip.dynamic_lock_page() {
        bytes[start_of(page) + PAGE - 1] = DYNAMIC_LOCKS_END;
    }
    let config = Config::of(chip, memory);
    if mirror_fits(chip, memory, &config) {
        let text = mirror(memory, config.mirrors_uid, config.mirrors_counter && shows_counter);
        bytes[config.mirror_start()..][..text.len()].copy_from_slice(text.as_bytes());
    }
    bytes
}

/// Whether all that the mirror is set to show lies within the user's pages.
pub(super) fn mirror_fits(chip: &Ntag, memory: &Memory, config: &Config) -> bool {
    let length = mirror(memory, config.mirrors_uid, config.mirrors_counter).len();
    config.mirror_page >= FIRST_USER_PAGE && config.mirror_start() + length <= start_of(chip.last_user_page + 1)
}

fn mirror(memory: &Memory, with_uid: bool, with_counter: bool) -> String {
    let uid = with_uid.then(|| memory.uid().iter().map(|byte| format!("{byte:02X}")).collect());
    let counter = with_counter.then(|| format!("{:06X}", registers::get(memory).count(NFC_COUNTER)));
    Vec::from_iter(uid.into_iter().chain(counter)).join("x")
}
