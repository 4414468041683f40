//! The random number, and which passwords the reader has given.

use super::registers::{self, Password, Registers, allow, store};
use super::variant::Features;
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction};

/// The passwords' identifiers.
pub(super) const READ: u8 = 0x01;
pub(super) const WRITE: u8 = 0x02;
pub(super) const PRIVACY: u8 = 0x04;
pub(super) const DESTROY: u8 = 0x08;
pub(super) const EAS_AFI: u8 = 0x10;

/// The first random number after power-up. A model has no chance to draw on.
pub(super) const FIRST_RANDOM: [u8; 2] = [0x5A, 0xC3];
/// What each next one has more.
const RANDOM_STEP: u16 = 0x9E37;

/// What an ICODE knows of its reader, until the field goes.
#[derive(Clone, Debug)]
pub(super) struct Passwords {
    features: Features,
    latest_random: Option<[u8; 2]>,
    /// The identifiers of those that were right.
    given: u8,
    /// One was wrong.
    pub is_mute: bool,
}

impl Passwords {
    pub fn new(features: Features) -> Self {
        Passwords { features, latest_random: None, given: 0, is_mute: false }
    }

    /// Whether all of these identifiers' passwords are given.
    pub fn has(&self, identifiers: u8) -> bool {
        self.given & identifiers == identifiers
    }

    pub fn draw_random(&mut self, transaction: &mut Transaction) -> Outcome {
        let next = |latest| u16::from_le_bytes(latest).wrapping_add(RANDOM_STEP).to_le_bytes();
        let random = transaction.nonces.draw(self.latest_random.map_or(FIRST_RANDOM, next));
        Ok(self.latest_random.insert(random).to_vec())
    }

    /// Set password.
    pub fn set(&mut self, transaction: &mut Transaction, identifier: u8, xored: Password) -> Outcome {
        self.take(transaction, identifier, xored)?;
        if identifier == PRIVACY && registers::get(transaction.memory()).privacy {
            return store(transaction, true, |new| new.privacy = false);
        }
        Ok(Vec::new())
    }

    /// Checks an XORed password, which then counts as given.
    pub fn take(&mut self, transaction: &Transaction, identifier: u8, xored: Password) -> Result<(), Refusal> {
        let may_try = self.exists(identifier) && (identifier == PRIVACY || transaction.request.is_for_one_tag());
        let Some(random) = self.latest_random.filter(|_| may_try) else { return allow(false) };
        let password: Password = std::array::from_fn(|at| xored[at] ^ random[at % random.len()]);
        self.is_mute = password != *stored(&mut registers::get(transaction.memory()).clone(), identifier);
        allow(!self.is_mute)?;
        self.given |= identifier;
        Ok(())
    }

    pub fn write(&mut self, transaction: &mut Transaction, identifier: u8, password: Password) -> Outcome {
        allow(self.may_change(transaction, identifier) && transaction.request.is_for_one_tag())?;
        self.given &= !identifier;
        store(transaction, true, |new| *stored(new, identifier) = password)
    }

    pub fn lock(&self, transaction: &mut Transaction, identifier: u8) -> Outcome {
        store(transaction, self.may_change(transaction, identifier), |new| new.password_locks |= identifier)
    }

    fn may_change(&self, transaction: &Transaction, identifier: u8) -> bool {
        let locks = registers::get(transaction.memory()).password_locks;
        self.exists(identifier) && self.has(identifier) && locks & identifier == 0
    }

    fn exists(&self, identifier: u8) -> bool {
        match identifier {
            EAS_AFI => true,
            PRIVACY | DESTROY => self.features >= Features::Privacy,
            READ | WRITE => self.features >= Features::Pages,
            _ => false,
        }
    }
}

/// The password of an identifier that exists.
fn stored(registers: &mut Registers, identifier: u8) -> &mut Password {
    match identifier {
        READ => &mut registers.read_password,
        WRITE => &mut registers.write_password,
        PRIVACY => &mut registers.privacy_password,
        DESTROY => &mut registers.destroy_password,
        _ => &mut registers.eas_password,
    }
}
