//! What can go wrong between a reader and a card.

use tagcore_formats::Error;
use tagcore_model::Frame;
use tagcore_sim::Response;

/// Why a card did not do what it was asked.
#[derive(Debug)]
pub(in crate::serve) enum Fault {
    Silence,
    Collision,
    Parity,
    Crc,
    /// A NAK, or an answer that the protocol does not allow.
    Refusal,
    /// The simulation itself cannot go on.
    Fatal(Error),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Fault::Fatal(error)
    }
}

/// Sets a card's fault apart from the simulation's.
pub(in crate::serve) fn tolerate<T>(outcome: Result<T, Fault>) -> Result<Option<T>, Error> {
    match outcome {
        Err(Fault::Fatal(error)) => Err(error),
        other => Ok(other.ok()),
    }
}

pub(in crate::serve) fn one_frame(response: Response) -> Result<Frame, Fault> {
    match response {
        Response::Frame(frame) => Ok(frame),
        Response::Silence => Err(Fault::Silence),
        _ => Err(Fault::Collision),
    }
}

/// An answer's bytes before its CRC.
pub(in crate::serve) fn payload(frame: &Frame) -> Result<Vec<u8>, Fault> {
    match frame.crc_a_payload() {
        _ if frame.last_bits().is_some() => Err(Fault::Refusal),
        _ if frame.is_damaged() => Err(Fault::Parity),
        payload => payload.map(<[u8]>::to_vec).ok_or(Fault::Crc),
    }
}
