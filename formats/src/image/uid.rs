//! A dump's UID where the file gives two, or none: what it states, what its blocks hold, and what the user says.

use super::card::{Card, DOUBLE_UID, Kind, SINGLE_UID, VICINITY_UID, classic_uid, first_wrong_bcc};
use crate::text::hex;

/// A Type 2 tag's first cascade level has three bytes of the UID, and then its BCC.
const FIRST_LEVEL: usize = 3;

impl Card {
    /// Takes the UID that the file states beside its blocks. If they hold another, that one wins where it is sound.
    pub fn with_stated_uid(mut self, stated: Vec<u8>) -> Result<Self, String> {
        if self.kind == Kind::Vicinity && stated.len() != VICINITY_UID {
            return Err(format!("its UID needs {VICINITY_UID} bytes, not {}", stated.len()));
        }
        let (fits, is_unread) = (self.takes(&stated), self.unread.contains(&0));
        let is_held = match self.kind {
            Kind::Type2 => stated == self.uid,
            Kind::Classic => fits && self.bytes.starts_with(&stated),
            _ => true,
        };
        if is_held || fits && is_unread {
            return Ok(Card { uid: stated, doubt: None, ..self });
        }
        let has_own = match self.kind {
            Kind::Classic => classic_uid(&self.bytes).is_some_and(|own| own.len() == stated.len()),
            _ => self.uid.iter().any(|&byte| byte != 0),
        };
        let conflict = format!("it gives its UID as {}", if stated.is_empty() { "empty".into() } else { hex(&stated) });
        if fits && !has_own {
            self.put_uid(&stated);
            self.doubt = Some(format!("{conflict}, which block 00h lacked and now holds; --uid gives another"));
        } else if is_unread || self.uid.is_empty() {
            return Err(format!("{conflict}, and that of {} has no {} bytes", self.kind.in_words(), stated.len()));
        } else {
            let own = hex(&self.uid);
            self.doubt = Some(format!("{conflict}, and its blocks hold {own}, which is taken; --uid gives another"));
        }
        Ok(self)
    }

    /// Takes the user's UID, if the dump leaves its own in doubt.
    pub fn settled_by(mut self, uid: &[u8]) -> Self {
        let is_open = match self.kind {
            Kind::Type2 => first_wrong_bcc(&self.bytes).is_some(),
            // The user may know that the UID is longer or shorter than it looks.
            Kind::Classic => self.uid.is_empty() || self.bytes.starts_with(uid),
            _ => false,
        };
        if self.takes(uid) && (is_open || self.doubt.is_some()) {
            self.put_uid(uid);
            self.doubt = None;
            if self.damage.take_if(|damage| damage.is_in_uid).is_some() {
                return self.with_version_checked(None);
            }
        }
        self
    }

    /// Whether its blocks have a place for a UID of this length.
    fn takes(&self, uid: &[u8]) -> bool {
        matches!((self.kind, uid.len()), (Kind::Type2, DOUBLE_UID) | (Kind::Classic, SINGLE_UID | DOUBLE_UID))
    }

    /// Writes a UID that it [takes](Card::takes) into its blocks, with any BCCs.
    fn put_uid(&mut self, uid: &[u8]) {
        if self.kind == Kind::Type2 {
            let (first, second) = uid.split_at(FIRST_LEVEL);
            self.bytes[..FIRST_LEVEL].copy_from_slice(first);
            self.bytes[FIRST_LEVEL + 1..][..second.len()].copy_from_slice(second);
            while let Some((at, due)) = first_wrong_bcc(&self.bytes) {
                self.bytes[at] = due;
            }
        } else {
            self.bytes[..uid.len()].copy_from_slice(uid);
            if uid.len() == SINGLE_UID {
                self.bytes[SINGLE_UID] = uid.iter().fold(0, |bcc, byte| bcc ^ byte);
            }
        }
        self.uid = uid.to_vec();
    }
}
