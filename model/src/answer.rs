//! An answer, and its time on the air.

use crate::Frame;
use crate::air::BIT;
use crate::layers::iso15693::request::Modulation;
use crate::layers::iso15693::signalling::Signalling;

/// What a tag sends back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The answer. After a split anticollision frame, [`Frame::first_bit`] says where it starts.
    pub frame: Frame,
    /// Carrier periods from the end of the request's last pause to the answer's first edge (Type A), or to the start
    /// of its start of frame, quiet part included (t1 of ISO/IEC 15693).
    pub delay: u64,
    /// How an ISO/IEC 15693 tag sends it. `None` for Type A.
    pub modulation: Option<Modulation>,
    /// Whether it is sent at twice that modulation's rate, as the answer to Fast inventory read is.
    pub is_doubled: bool,
}

impl Answer {
    /// Carrier periods from the end of the request's last pause to the end of the answer's last bit period, or of its
    /// end of frame.
    ///
    /// The tag does not hear a request that starts before then.
    pub fn end(&self) -> u64 {
        self.delay
            + match self.modulation {
                Some(modulation) => {
                    Signalling { modulation, is_doubled: self.is_doubled }.frame_time(self.frame.bytes().len())
                }
                None => BIT * (1 + self.frame.bit_count() as u64),
            }
    }
}
