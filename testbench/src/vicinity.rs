//! What the tests of the ISO 15693 cores share.

use tagcore_model::{Air, Chip, Frame};
use tagcore_sim::{Engine, Response, core_of};

use crate::OrFail;

/// One chip for each core.
pub fn chips() -> Vec<Chip> {
    let mut chips = Vec::from_iter(Chip::ALL.iter().copied().filter(|chip| chip.air() == Air::Iso15693));
    chips.dedup_by_key(|chip| core_of(*chip));
    chips
}

/// A frame from script notation.
#[track_caller]
pub fn frame(text: &str) -> Frame {
    Frame::parse(Air::Iso15693, text).or_fail()
}

/// `bytes`, then their CRC.
pub fn with_crc(bytes: &[u8]) -> Frame {
    Frame::with_crc(Air::Iso15693, bytes)
}

/// Sends `request`, fails unless `answer` comes back, and returns t1. Both are in script notation.
#[track_caller]
pub fn expect(engine: &mut Engine, request: &str, answer: &str) -> Option<u64> {
    let expected = if answer == "none" { Response::Silence } else { Response::Frame(frame(answer)) };
    let exchange = engine.exchange(&frame(request)).or_fail();
    assert_eq!(exchange.response.to_string(), expected.to_string(), "the answer to {request}");
    exchange.delay
}

/// What `chip` answers to an inventory as it ships, in script notation.
pub fn inventory_answer(chip: Chip) -> String {
    with_crc(&Vec::from_iter([0, 0].iter().chain(chip.default_uid().iter().rev()).copied())).to_string()
}
