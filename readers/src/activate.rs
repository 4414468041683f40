//! The reader's side of ISO/IEC 14443-3 activation: wake-up, then anticollision and select at each cascade level.

use bitvec::order::Lsb0;
use bitvec::view::BitView;
use tagcore_formats::Error;
use tagcore_model::Frame;
use tagcore_sim::Response;

pub(crate) const REQA: u8 = 0x26;
pub(crate) const WUPA: u8 = 0x52;
/// The first byte of ANTICOLLISION and SELECT, at each cascade level.
pub(crate) const SELECT_CODES: [u8; 3] = [0x93, 0x95, 0x97];
/// Their second byte, NVB, when no UID bit is known and when all are.
pub(crate) const NVB_NONE: u8 = 0x20;
pub(crate) const NVB_ALL: u8 = 0x70;
/// Starts a cascade level after which the UID goes on.
pub(crate) const CASCADE_TAG: u8 = 0x88;
/// Four UID bytes and their BCC.
const LEVEL_BITS: usize = 40;
/// The bit of SAK that says that the UID goes on at the next level.
pub(crate) const CASCADE_BIT: u8 = 0x04;

/// Sends a request, and returns what was heard.
pub type Send<'a, E> = dyn FnMut(&Frame) -> Result<Response, E> + 'a;

/// Selects one tag, taking the 1 at every collision.
pub fn activate(send: &mut Send<Error>) -> Result<(), Error> {
    // The first WUPA may only have sent a ready or active tag back to sleep.
    if send(&Frame::wupa())? == Response::Silence && send(&Frame::wupa())? == Response::Silence {
        return Err(failed("no tag answers WUPA".into()));
    }
    for code in SELECT_CODES {
        let uid = resolve(code, send, failed)?;
        let sak = send(&Frame::with_crc_a(&[&[code, NVB_ALL], &uid[..]].concat()))?;
        match sak.frame().and_then(Frame::crc_a_payload) {
            Some([sak]) if sak & CASCADE_BIT == 0 => return Ok(()),
            Some([_]) => {}
            _ => return Err(failed(format!("the answer to SELECT is {sak}"))),
        }
    }
    Err(failed("the UID goes on past cascade level 3".into()))
}

/// One cascade level's UID bytes and BCC. `failed` makes an error of what the tags did wrong.
pub(crate) fn resolve<E>(code: u8, send: &mut Send<E>, failed: fn(String) -> E) -> Result<[u8; 5], E> {
    let (mut uid, mut known) = ([0_u8; 5], 0);
    while known < LEVEL_BITS {
        let (bytes, bits) = (known / 8, (known % 8) as u8);
        let request = [&[code, NVB_NONE + ((bytes as u8) << 4) + bits], &uid[..known.div_ceil(8)]].concat();
        match send(&if bits == 0 { Frame::new(&request) } else { Frame::partial(&request, bits) })? {
            Response::Frame(rest) if bytes + rest.bytes().len() == uid.len() => {
                uid[bytes..].copy_from_slice(rest.bytes());
                known = LEVEL_BITS;
            }
            Response::Collision(agreed) if known + agreed.len() < LEVEL_BITS => {
                for bit in agreed.into_iter().chain([true]) {
                    uid.view_bits_mut::<Lsb0>().set(known, bit);
                    known += 1;
                }
            }
            other => return Err(failed(format!("the answer to ANTICOLLISION is {other}"))),
        }
    }
    if uid.iter().fold(0, |sum, byte| sum ^ byte) != 0 {
        return Err(failed(format!("the BCC in {} is wrong", Frame::new(&uid))));
    }
    Ok(uid)
}

fn failed(cause: String) -> Error {
    Error::Finding(format!("activate failed: {cause}"))
}
