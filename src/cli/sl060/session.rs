//! Finding, selecting and naming tags with the module's commands.

use std::time::Duration;
use std::{fmt, thread};

use tagcore::Error;
use tagcore::model::{Air, Chip};
use tagcore::sl060::{self, Sl060, Status, Wake};
use tagcore::text::hex;

/// How long the field stays off, and how long tags then get to start.
pub const SETTLE: Duration = Duration::from_millis(5);
const CASCADE_TAG: u8 = 0x88;
const INFINEON: u8 = 0x05;
/// A scan ends after so many tags, whatever the module goes on to report.
const MOST_TAGS: usize = 256;

#[derive(Clone, Copy)]
pub enum Key {
    Classic([u8; 6]),
    TripleDes([u8; 16]),
}

/// A tag in the field.
pub struct Found {
    uid: Vec<u8>,
    /// The module tells it only for a UID of four bytes.
    sak: Option<u8>,
    chip: Option<Chip>,
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.chip, self.sak) {
            (Some(chip), _) => write!(f, "{:<22}{chip:<14}{}", hex(&self.uid), chip.product()),
            (None, Some(sak)) => write!(f, "{:<22}unknown, with SAK {sak:02X}h", hex(&self.uid)),
            (None, None) => write!(f, "{:<22}unknown", hex(&self.uid)),
        }
    }
}

/// `None` if the card refused or was silent. A fault of the module or the line stays an error.
pub fn attempt<T>(outcome: Result<T, sl060::Error>) -> Result<Option<T>, Error> {
    match outcome {
        Err(sl060::Error::Status { status, .. }) if status != Status::RF_DAMAGED => Ok(None),
        other => Ok(Some(other?)),
    }
}

pub fn no_tag() -> Error {
    Error::Finding("no tag answers".into())
}

/// The module, and what the options allow.
pub struct Session {
    pub module: Sl060,
    pub keys: Vec<Key>,
    pub irreversible: bool,
}

impl Session {
    pub fn classic_keys(&self) -> impl Iterator<Item = [u8; 6]> {
        self.keys.iter().filter_map(|key| if let Key::Classic(key) = key { Some(*key) } else { None })
    }

    pub fn triple_des_keys(&self) -> impl Iterator<Item = [u8; 16]> {
        self.keys.iter().filter_map(|key| if let Key::TripleDes(key) = key { Some(*key) } else { None })
    }

    fn restart_field(&mut self) -> Result<(), Error> {
        for on in [false, true] {
            self.module.set_field(on)?;
            thread::sleep(SETTLE);
        }
        Ok(())
    }

    /// Selects one of the tags that are not halted. Until it is halted too, that is the same one every time.
    fn next_tag(&mut self) -> Result<Option<Found>, Error> {
        // The first request may only send a selected tag back to sleep.
        if attempt(self.module.request(Wake::Idle))?.is_none() && attempt(self.module.request(Wake::Idle))?.is_none() {
            return Ok(None);
        }
        let uid = self.module.anticollision()?;
        Ok(Some(match uid.first() {
            Some(&CASCADE_TAG) => Found { uid: self.module.select_ultralight()?.into(), sak: None, chip: None },
            _ => Found { sak: Some(self.module.select(&uid)?), uid, chip: None },
        }))
    }

    /// Selects the tag again, as it takes after every refusal.
    pub fn reselect(&mut self) -> Result<Found, Error> {
        self.next_tag()?.ok_or_else(no_tag)
    }

    /// Selects a tag, whatever state it was in.
    pub fn restart(&mut self) -> Result<Found, Error> {
        self.restart_field()?;
        self.reselect()
    }

    /// Like [`attempt`], and leaves the tag selected.
    pub fn probe<T>(&mut self, ask: impl FnOnce(&mut Sl060) -> Result<T, sl060::Error>) -> Result<Option<T>, Error> {
        let answer = attempt(ask(&mut self.module))?;
        if answer.is_none() {
            self.reselect()?;
        }
        Ok(answer)
    }

    /// Every tag. They are all idle afterwards.
    pub fn scan(&mut self) -> Result<Vec<Found>, Error> {
        self.restart_field()?;
        let mut tags = Vec::<Found>::new();
        while let Some(tag) = self.next_tag()? {
            if tags.len() == MOST_TAGS || tags.iter().any(|seen| seen.uid == tag.uid) {
                break;
            }
            tags.push(Found { chip: self.identify(&tag)?, ..tag });
            attempt(self.module.halt())?;
        }
        self.restart_field()?;
        Ok(tags)
    }

    /// Selects the field's only tag, and returns its UID and its chip, which the user may have `named`.
    pub fn only_tag(&mut self, named: Option<Chip>) -> Result<(Vec<u8>, Chip), Error> {
        if let Some(chip) = named.filter(|chip| chip.air() != Air::TypeA) {
            return Err(Error::refused(chip, format!("it speaks {}, and an SL060 only Type A", chip.air())));
        }
        let tag = match <[Found; 1]>::try_from(self.scan()?) {
            Ok([tag]) => tag,
            Err(tags) if tags.is_empty() => return Err(no_tag()),
            Err(tags) => return Err(Error::Refused(format!("{} tags are in the field; leave only one", tags.len()))),
        };
        let uid = hex(&tag.uid);
        let chip = named.or(tag.chip).ok_or_else(|| Error::refused(&uid, "this tag's chip is unknown; give --chip"))?;
        if chip.uid_len() != tag.uid.len() {
            return Err(Error::Finding(format!("the tag is no {chip}: its UID is {uid}")));
        }
        self.reselect()?;
        Ok((tag.uid, chip))
    }

    /// Names the selected tag's chip by its SAK, its UID, or the commands and pages that it has. It writes nothing.
    pub fn identify(&mut self, tag: &Found) -> Result<Option<Chip>, Error> {
        match tag.sak {
            Some(0x08 | 0x88) => return Ok(Some(Chip::Mifare1k)),
            Some(0x18) => return Ok(Some(Chip::Mifare4k)),
            Some(_) => return Ok(None),
            None => {}
        }
        let Some(first_pages) = self.probe(|module| module.read_block(0))? else {
            return Ok(self.probe(Sl060::ats)?.map(|_| Chip::Iso14443_4));
        };
        let [lean, full] = match first_pages[12] {
            0xE1 => [Chip::Sle66r01ln, Chip::Sle66r01pn],
            _ => [Chip::Sle66r01l, Chip::Sle66r01p],
        };
        if self.probe(Sl060::ultralight_c_challenge)?.is_some() {
            // Any other command ends the authentication.
            return self.probe(|module| module.read_block(0)).map(|_| Some(Chip::UltralightC));
        }
        // A move whose password guards its reads shows no more pages than a lean one.
        let small = match (tag.uid[0], tag.uid[1] >> 4) {
            (INFINEON, 0x3) if first_pages[9] & 0x04 != 0 => return Ok(Some(full)),
            (INFINEON, _) => lean,
            _ => Chip::Ultralight,
        };
        for chip in [small, full, Chip::Ntag203] {
            let mut has = |page: usize| self.probe(|module| module.read_block(page as u8)).map(|data| data.is_some());
            if has(chip.blocks() - 1)? && !has(chip.blocks())? {
                return Ok(Some(chip));
            }
        }
        Ok(None)
    }
}
