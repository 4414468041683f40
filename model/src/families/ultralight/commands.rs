//! What a selected Ultralight does.

use super::layout::{self, DEFAULT_KEY, is_locked};
use super::token;
use crate::layers::type_2::{self, COMPATIBILITY_BYTES, COMPATIBILITY_WRITE, NAK_DAMAGED, NAK_REFUSED, READ, WRITE};
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::identity::Introduction;
use crate::layers::type_a::picc::Application;
use crate::layers::type_a::reply::{Reply, is_standard_frame, sound_payload};
use crate::layers::type_a::store::{Store, Tearing};
use crate::{Frame, Memory};

pub(super) const AUTHENTICATE: u8 = 0x1A;
/// Starts a message of the authentication that is not its last.
pub(super) const MORE: u8 = 0xAF;
const DONE: u8 = 0x00;

/// The first RndB after power-up, which is that of the data sheet's example. A model has no chance to draw on.
pub(super) const FIRST_RND_B: [u8; 8] = [0x51, 0xE7, 0x64, 0x60, 0x26, 0x78, 0xDF, 0x2B];

/// The slot in which a real tag answers either step of the authentication.
const CIPHER_SLOT: u64 = 90;

/// What the next frame must be.
#[derive(Clone, Copy, Debug, Default)]
enum Awaiting {
    #[default]
    Command,
    Data {
        page: u8,
    },
    Proof {
        rnd_b: [u8; 8],
    },
}

/// `None` is a refusal.
type Outcome = Option<Reply>;

#[derive(Clone, Debug)]
pub(super) struct Session {
    is_ntag: bool,
    /// The memory at the last REQA or WUPA. Its locks, AUTH0, AUTH1 and key are those in force.
    latched: Memory,
    awaiting: Awaiting,
    authenticated: bool,
    rnd_b: [u8; 8],
}

impl Application for Session {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;
    const OUTLASTS_OTHER_UIDS: bool = true;

    fn introduction(memory: &Memory) -> Introduction {
        type_2::introduction(memory)
    }

    fn wake(&mut self, memory: &Memory) {
        *self = Session { rnd_b: self.rnd_b, ..Session::new(memory, self.is_ntag) };
    }

    fn takes_when_ready(&self, request: &Frame) -> bool {
        sound_payload(request) == Some(&[READ, 0x00])
    }

    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        if !request.is_damaged() && !is_standard_frame(request) {
            return Reply::SILENT_ERROR;
        }
        let Some(bytes) = sound_payload(request) else { return Reply::nak(NAK_DAMAGED) };
        let outcome = match (std::mem::take(&mut self.awaiting), bytes, layout::key(&self.latched)) {
            (Awaiting::Data { page }, &[a, b, c, d, ..], _) if bytes.len() == COMPATIBILITY_BYTES => {
                self.write(page, [a, b, c, d], store)
            }
            (Awaiting::Proof { rnd_b }, [MORE, proof @ ..], Some(key)) => self.check_proof(&key, rnd_b, proof, store),
            (Awaiting::Data { .. } | Awaiting::Proof { .. }, ..) => None,
            (_, [HLTA, 0x00], _) => Some(Reply::Halt(None)),
            (_, &[READ, page], _) => self.read(page, store.memory()),
            (_, &[WRITE, page, a, b, c, d], _) => self.write(page, [a, b, c, d], store),
            (_, &[COMPATIBILITY_WRITE, page], _) => {
                self.awaiting = Awaiting::Data { page };
                self.may_write(page).then(Reply::ack)
            }
            (_, [AUTHENTICATE, 0x00], Some(key)) => Some(self.challenge(&key, store)),
            _ if self.is_ntag => None,
            _ => Some(Reply::SILENT_ERROR),
        };
        outcome.unwrap_or_else(|| Reply::nak(NAK_REFUSED))
    }
}

impl Session {
    pub fn new(memory: &Memory, is_ntag: bool) -> Self {
        Session {
            is_ntag,
            latched: memory.clone(),
            awaiting: Awaiting::Command,
            authenticated: false,
            rnd_b: FIRST_RND_B,
        }
    }

    fn read(&self, page: u8, memory: &Memory) -> Outcome {
        let readable = memory.cells(0..layout::readable_pages(&self.latched, self.authenticated));
        Some(Reply::data(&type_2::read_rolling(&memory.bytes()[readable], page, type_2::READ_PAGES)?))
    }

    fn may_write(&self, page: u8) -> bool {
        !is_locked(&self.latched, page) && (self.authenticated || page < layout::first_protected(&self.latched))
    }

    fn write(&self, page: u8, data: [u8; 4], store: &mut Store) -> Outcome {
        if !self.may_write(page) {
            return None;
        }
        let new = layout::merge(store.memory(), &self.latched, page, data, self.is_ntag)?;
        store.write_block(page, &new, Tearing::protected_if(layout::is_one_way(page)));
        Some(Reply::ack())
    }

    fn challenge(&mut self, key: &[u8; 16], store: &mut Store) -> Reply {
        let rnd_b = store.nonces.draw(self.rnd_b);
        let challenge = token::challenge(key, rnd_b);
        store.compute_until(CIPHER_SLOT);
        (self.awaiting, self.authenticated) = (Awaiting::Proof { rnd_b }, false);
        self.rnd_b = token::challenge(&DEFAULT_KEY, challenge);
        Reply::data(&[&[MORE], &challenge[..]].concat())
    }

    fn check_proof(&mut self, key: &[u8; 16], rnd_b: [u8; 8], proof: &[u8], store: &mut Store) -> Outcome {
        let proof = proof.try_into().ok()?;
        store.compute_until(CIPHER_SLOT);
        let confirmation = token::confirm(key, rnd_b, proof)?;
        self.authenticated = true;
        Some(Reply::data(&[&[DONE], &confirmation[..]].concat()))
    }
}
