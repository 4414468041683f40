//! The table of an ICODE's commands.

use super::alarm;
use super::blocks::Blocks;
use super::code::{self, *};
use super::passwords::{self, EAS_AFI, Passwords};
use super::registers::{self, Registers, allow, store};
use super::variant::{Features, Icode};
use crate::Memory;
use crate::layers::iso15693::request::Request;
use crate::layers::iso15693::request::code::*;
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction};
use crate::layers::iso15693::vicc::{Application, Departures};

/// For how many carrier periods without a field a tag stays persistently quiet: 2.5 s.
const PERSISTENCE: u64 = 1 << 25;
/// The last four bytes of Get NXP system information, which say what the chip can do.
const FEATURE_FLAGS: [u8; 4] = [0x7F, 0x35, 0x00, 0x00];

#[derive(Clone, Debug)]
pub(super) struct Session {
    chip: Icode,
    passwords: Passwords,
}

impl Application for Session {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;
    const DEPARTURES: Departures = Departures {
        has_one_error: true,
        custom_inventories: &[INVENTORY_READ, FAST_INVENTORY_READ],
        ..Departures::NONE
    };

    fn maker(_: &Memory) -> u8 {
        NXP
    }

    fn hears(&self, request: &Request, memory: &Memory) -> bool {
        let stored = registers::get(memory);
        let is_hidden = stored.privacy && !matches!(request.code, GET_RANDOM_NUMBER | SET_PASSWORD);
        !(stored.destroyed || self.passwords.is_mute || is_hidden || request.extends_protocol())
    }

    fn execute(&mut self, transaction: &mut Transaction) -> Outcome {
        let request = transaction.request;
        if code::needs(request.code).is_none_or(|needed| self.chip.features < needed) {
            return Err(Refusal::Unsupported);
        }
        if code::is_write(request.code) && request.option() {
            transaction.eofs = 1;
        }
        let old = registers::get(transaction.memory()).clone();
        if request.maker.is_some() { self.custom(transaction, &old) } else { self.standard(transaction, &old) }
    }
}

impl Session {
    pub fn new(chip: Icode) -> Self {
        Session { chip, passwords: Passwords::new(chip.features) }
    }

    fn blocks(&self) -> Blocks<'_> {
        Blocks { chip: self.chip, passwords: &self.passwords }
    }

    /// The commands of ISO/IEC 15693-3. One with the wrong length gets silence, here and below.
    fn standard(&self, transaction: &mut Transaction, old: &Registers) -> Outcome {
        let (request, blocks) = (transaction.request, self.blocks());
        let may_change_afi = !old.afi_locked && (!old.afi_protected || self.passwords.has(EAS_AFI));
        let read = |first, more| Ok(transaction.read(blocks.readable(transaction.memory(), first, more)?));
        match (request.code, request.parameters) {
            (READ_SINGLE_BLOCK, &[block]) => read(block, 0),
            (READ_MULTIPLE_BLOCKS, &[first, more]) => read(first, more),
            (WRITE_SINGLE_BLOCK, &[block, a, b, c, d]) => blocks.write(transaction, block, [a, b, c, d]),
            (LOCK_BLOCK, &[block]) => blocks.lock(transaction, block),
            (WRITE_AFI, &[afi]) => store(transaction, may_change_afi, |new| new.afi = afi),
            (LOCK_AFI, []) => store(transaction, may_change_afi, |new| new.afi_locked = true),
            (WRITE_DSFID, &[dsfid]) => store(transaction, !old.dsfid_locked, |new| new.dsfid = dsfid),
            (LOCK_DSFID, []) => store(transaction, !old.dsfid_locked, |new| new.dsfid_locked = true),
            (GET_SYSTEM_INFORMATION, []) => transaction.system_information(self.chip.blocks, old.ic_reference),
            (GET_SECURITY_STATUS, &[first, more]) => {
                Ok(blocks.range(first, more)?.map(|block| old.locked[block].into()).collect())
            }
            _ => Err(Refusal::Silence),
        }
    }

    fn custom(&mut self, transaction: &mut Transaction, old: &Registers) -> Outcome {
        let request = transaction.request;
        let has_eas_password = self.passwords.has(EAS_AFI);
        let may_change_eas = !old.eas_locked && (!old.eas_protected || has_eas_password);
        let has_both = self.passwords.has(passwords::READ | passwords::WRITE);
        let may_protect = has_both && !old.protection_locked;
        match (request.code, request.parameters) {
            (FAST_INVENTORY_READ, _) if request.modulation().two_subcarriers => Err(Refusal::Silence),
            (INVENTORY_READ | FAST_INVENTORY_READ, _) => self.blocks().inventory_read(transaction),

            (SET_EAS, []) => store(transaction, may_change_eas, |new| new.eas = true),
            (RESET_EAS, []) => store(transaction, may_change_eas, |new| new.eas = false),
            (LOCK_EAS, []) => store(transaction, may_change_eas, |new| new.eas_locked = true),
            (WRITE_EAS_ID, &[low, high]) => store(transaction, may_change_eas, |new| new.eas_id = [low, high]),
            (EAS_ALARM, mask) => alarm::sound(old, request.option() && self.chip.features >= Features::Privacy, mask),
            (PROTECT_EAS_OR_AFI, []) if request.option() => {
                store(transaction, has_eas_password, |new| new.afi_protected = true)
            }
            (PROTECT_EAS_OR_AFI, []) => store(transaction, has_eas_password, |new| new.eas_protected = true),

            (GET_RANDOM_NUMBER, []) => self.passwords.draw_random(transaction),
            (SET_PASSWORD, &[identifier, a, b, c, d]) => self.passwords.set(transaction, identifier, [a, b, c, d]),
            (WRITE_PASSWORD, &[identifier, a, b, c, d]) => self.passwords.write(transaction, identifier, [a, b, c, d]),
            (LOCK_PASSWORD, &[identifier]) => self.passwords.lock(transaction, identifier),
            (DESTROY, [] | [_, _, _, _]) => {
                allow(request.is_for_one_tag())?;
                self.with_password(transaction, passwords::DESTROY, |new| new.destroyed = true)
            }
            (ENABLE_PRIVACY, [] | [_, _, _, _]) => {
                self.with_password(transaction, passwords::PRIVACY, |new| new.privacy = true)
            }

            (PROTECT_PAGE, &[pointer, conditions]) => {
                let is_in_pages = self.chip.counter().is_some_and(|counter| usize::from(pointer) < counter);
                store(transaction, may_protect && is_in_pages, |new| {
                    (new.pointer, new.conditions) = (pointer, conditions);
                })
            }
            (LOCK_PAGE_PROTECTION, &[pointer]) => {
                store(transaction, may_protect && pointer == old.pointer, |new| new.protection_locked = true)
            }
            (PROTECT_64_BIT, []) => store(transaction, has_both, |new| new.protection_64_bit = true),
            (GET_NXP_INFORMATION, []) => Ok(information(old)),
            (READ_SIGNATURE, []) => Ok(old.signature.to_vec()),
            (STAY_QUIET_PERSISTENTLY, []) if request.uid.is_some() => {
                transaction.quiet_for = Some(PERSISTENCE);
                Err(Refusal::Silence)
            }
            _ => Err(Refusal::Silence),
        }
    }

    /// Makes a `change` that needs a password, which the request carries or Set password has given.
    fn with_password(&mut self, transaction: &mut Transaction, identifier: u8, change: fn(&mut Registers)) -> Outcome {
        if let Ok(xored) = transaction.request.parameters.try_into() {
            self.passwords.take(transaction, identifier, xored)?;
        }
        store(transaction, self.passwords.has(identifier), change)
    }
}

/// The answer to Get NXP system information.
fn information(stored: &Registers) -> Vec<u8> {
    let lowest_first = [stored.afi_locked, stored.eas_locked, stored.dsfid_locked, stored.protection_locked];
    let locks = lowest_first.into_iter().rfold(0, |locks, is_locked| locks << 1 | u8::from(is_locked));
    [&[stored.pointer, stored.conditions, locks][..], &FEATURE_FLAGS].concat()
}
