//! The reader's side of ISO/IEC 14443-3 activation: wake-up, then anticollision and select at each cascade level.

use tagcore_formats::Error;
use tagcore_model::Frame;
use tagcore_sim::Response;

pub(crate) const SELECT_CODES: [u8; 3] = [0x93, 0x95, 0x97];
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
        let sak = send(&Frame::with_crc_a(&[&[code, 0x70], &uid[..]].concat()))?;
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
    let (mut uid, mut known) = ([0; 5], 0);
    while known < LEVEL_BITS {
        let (bytes, bits) = (known / 8, (known % 8) as u8);
        let request = [&[code, (2 + bytes as u8) << 4 | bits], &uid[..known.div_ceil(8)]].concat();
        match send(&if bits == 0 { Frame::new(&request) } else { Frame::partial(&request, bits) })? {
            Response::Frame(rest) if bytes + rest.bytes().len() == uid.len() => {
                uid[bytes..].copy_from_slice(rest.bytes());
                known = LEVEL_BITS;
            }
            Response::Collision(agreed) if known + agreed.len() < LEVEL_BITS => {
                for bit in agreed.into_iter().chain([true]) {
                    uid[known / 8] |= u8::from(bit) << (known % 8);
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
