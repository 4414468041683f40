//! The move's password and retry count, which no command reads.

use crate::{Error, Form, Memory, Region};

/// The highest retry limit that CONFIG can hold.
const MOST_RETRIES: u8 = 7;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Password {
    /// In the order in which ACS sends them.
    pub bytes: [u8; 4],
    pub retry_count: u8,
}

pub(super) const PASSWORD: Region =
    Region::view("password", "the password", |memory| memory.registers::<Password>().bytes.to_vec())
        .set_by(|memory, bytes| memory.registers_mut::<Password>().bytes.copy_from_slice(bytes))
        .listed(Form::Bytes, "a password")
        .secret();

pub(super) const RETRY_COUNT: Region =
    Region::view("retry-count", "the retry count", |memory| vec![memory.registers::<Password>().retry_count])
        .set_by(|memory, bytes| memory.registers_mut::<Password>().retry_count = bytes[0].min(MOST_RETRIES))
        .listed(Form::Count { most: MOST_RETRIES }, "a retry count");

impl Memory {
    /// A my-d move's password, in the order in which ACS sends it. Other chips keep theirs in their blocks.
    pub fn password(&self) -> Option<[u8; 4]> {
        self.try_registers::<Password>().map(|password| password.bytes)
    }

    /// Replaces that password.
    pub fn set_password(&mut self, password: [u8; 4]) -> Result<(), Error> {
        self.password_mut()?.bytes = password;
        Ok(())
    }

    /// The wrong passwords that a my-d move has counted since the last right one.
    pub fn retry_count(&self) -> Option<u8> {
        self.try_registers::<Password>().map(|password| password.retry_count)
    }

    /// Replaces the retry count, which is 0 to 7.
    pub fn set_retry_count(&mut self, count: u8) -> Result<(), Error> {
        let password = self.password_mut()?;
        if count > MOST_RETRIES {
            return Err(Error::RetryCount(count));
        }
        password.retry_count = count;
        Ok(())
    }

    fn password_mut(&mut self) -> Result<&mut Password, Error> {
        let chip = self.chip();
        self.try_registers_mut().ok_or(Error::NoPassword(chip))
    }
}
