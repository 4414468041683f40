//! The random numbers that a user has set for a tag to draw.

use crate::{Chip, Error};
use std::collections::VecDeque;

/// The most bytes that can wait to be drawn.
const MOST_QUEUED: usize = 511;

/// They are no stored state, and outlast the field all the same.
#[derive(Clone, Debug, Default)]
pub(crate) struct Nonces(VecDeque<u8>);

impl Nonces {
    /// Puts a number of `chip` behind those that wait.
    pub fn push(&mut self, chip: Chip, nonce: &[u8]) -> Result<(), Error> {
        chip.check_nonce(nonce)?;
        if self.0.len() + nonce.len() > MOST_QUEUED {
            return Err(Error::TooManyNonces { most: MOST_QUEUED });
        }
        self.0.extend(nonce);
        Ok(())
    }

    /// The next number that was set, or else the one that the chip's own sequence has come to.
    pub fn draw<const N: usize>(&mut self, own: [u8; N]) -> [u8; N] {
        own.map(|byte| self.0.pop_front().unwrap_or(byte))
    }
}

/// What tagcore's other crates ask. It may change in any release.
#[doc(hidden)]
impl Chip {
    /// Refuses bytes that are not one of the chip's random numbers.
    pub fn check_nonce(self, nonce: &[u8]) -> Result<(), Error> {
        match self.record().behaviour.nonce_length() {
            None => Err(Error::NoNonce(self)),
            Some(expected) if expected == nonce.len() => Ok(()),
            Some(expected) => Err(Error::NonceLength { chip: self, expected, found: nonce.len() }),
        }
    }
}
