//! MIFARE Ultralight, Ultralight C and NTAG203, after NXP's MF0ICU1, MF0ICU2 and NT2H0301.

mod layout;
mod token;

use super::{ACK, Reply, Store, nibble, payload};
use crate::{Chip, Frame, Memory};
pub use layout::{DEFAULT_KEY, is_locked, reorder_key};
pub(crate) use layout::{KEY_BYTES, ship};
pub use token::answer;

pub(super) const READ: u8 = 0x30;
const WRITE: u8 = 0xA2;
const COMPATIBILITY_WRITE: u8 = 0xA0;
const HALT: u8 = 0x50;
const AUTHENTICATE: u8 = 0x1A;
const MORE: u8 = 0xAF;
const NAK_REFUSED: u8 = 0x0;
const NAK_DAMAGED: u8 = 0x1;

/// The first RndB after power-up, which is that of the data sheet's example. A model has no chance to draw on.
const FIRST_RND_B: [u8; 8] = [0x51, 0xE7, 0x64, 0x60, 0x26, 0x78, 0xDF, 0x2B];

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

#[derive(Clone, Debug)]
pub(super) struct Ultralight {
    /// The memory at the last REQA or WUPA. Its locks, AUTH0, AUTH1 and key are those in force.
    latched: Memory,
    awaiting: Awaiting,
    authenticated: bool,
    rnd_b: [u8; 8],
}

impl Ultralight {
    pub(super) fn new(memory: &Memory) -> Self {
        Ultralight { latched: memory.clone(), awaiting: Awaiting::Command, authenticated: false, rnd_b: FIRST_RND_B }
    }

    pub(super) fn wake(&mut self, memory: &Memory) {
        *self = Ultralight { rnd_b: self.rnd_b, ..Ultralight::new(memory) };
    }

    pub(super) fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        if request.last_bits().is_some() || request.bytes().len() < 3 {
            return Reply::FallBack(None);
        }
        let Some(bytes) = payload(request) else { return Reply::FallBack(Some(nibble(NAK_DAMAGED))) };
        let chip = self.latched.chip();
        let answer = match (std::mem::take(&mut self.awaiting), bytes) {
            (Awaiting::Data { page }, &[a, b, c, d, ..]) if bytes.len() == 16 => self.write(page, [a, b, c, d], store),
            (Awaiting::Proof { rnd_b }, [MORE, proof @ ..]) => self.check_proof(rnd_b, proof),
            (Awaiting::Data { .. } | Awaiting::Proof { .. }, _) => None,
            (_, [HALT, 0x00]) => return Reply::Halt(None),
            (_, &[READ, page]) => self.read(page, store.memory()),
            (_, &[WRITE, page, a, b, c, d]) => self.write(page, [a, b, c, d], store),
            (_, &[COMPATIBILITY_WRITE, page]) => {
                self.awaiting = Awaiting::Data { page };
                self.may_write(page).then(|| nibble(ACK))
            }
            (_, [AUTHENTICATE, 0x00]) if chip == Chip::UltralightC => Some(self.challenge()),
            // Reader software tells an NTAG203 from an Ultralight by this NAK.
            _ if chip == Chip::Ntag203 => None,
            _ => return Reply::FallBack(None),
        };
        answer.map_or(Reply::FallBack(Some(nibble(NAK_REFUSED))), |frame| Reply::Stay(Some(frame)))
    }

    /// `None` is a refusal, here and below.
    fn read(&self, page: u8, memory: &Memory) -> Option<Frame> {
        let ring = &memory.bytes()[..4 * layout::readable_pages(&self.latched, self.authenticated)];
        let start = Some(4 * usize::from(page)).filter(|start| *start < ring.len())?;
        Some(Frame::with_crc_a(&Vec::from_iter(ring.iter().cycle().skip(start).take(16).copied())))
    }

    fn may_write(&self, page: u8) -> bool {
        !is_locked(&self.latched, page) && (self.authenticated || page < layout::first_protected(&self.latched))
    }

    fn write(&self, page: u8, data: [u8; 4], store: &mut Store) -> Option<Frame> {
        self.may_write(page).then_some(())?;
        let new = layout::merge(store.memory(), &self.latched, page, data)?;
        store.write(4 * usize::from(page), &new, layout::is_one_way(page));
        Some(nibble(ACK))
    }

    fn challenge(&mut self) -> Frame {
        let challenge = token::challenge(&layout::key(&self.latched), self.rnd_b);
        (self.awaiting, self.authenticated) = (Awaiting::Proof { rnd_b: self.rnd_b }, false);
        self.rnd_b = token::challenge(&DEFAULT_KEY, challenge);
        Frame::with_crc_a(&[&[MORE], &challenge[..]].concat())
    }

    fn check_proof(&mut self, rnd_b: [u8; 8], proof: &[u8]) -> Option<Frame> {
        let confirmation = token::confirm(&layout::key(&self.latched), rnd_b, proof.try_into().ok()?)?;
        self.authenticated = true;
        Some(Frame::with_crc_a(&[&[0x00], &confirmation[..]].concat()))
    }
}
