//! What the codecs of both air interfaces share. Times are in carrier periods.
//!
//! Load is given as its edges: the times at which it rises and falls in turn, starting with a rise.

use bitvec::order::Lsb0;
use tagcore_model::Frame;

/// Bits in the order in which they are sent, which is each byte's lowest first.
pub(crate) type Bits = bitvec::vec::BitVec<u8, Lsb0>;
pub(crate) type BitSlice = bitvec::slice::BitSlice<u8, Lsb0>;

/// A request on the air.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Request {
    pub frame: Frame,
    /// The start of the first pause.
    pub start: u64,
    /// The end of the last pause.
    pub end: u64,
}

/// Load that breaks the rules of its air interface.
#[derive(Debug)]
pub(crate) struct BadLoad {
    pub time: u64,
    pub cause: String,
}

/// Checks that each of the `due` edges is among `edges`, within `jitter` of its place, and that there are no more.
pub(crate) fn match_edges(edges: &[u64], due: impl IntoIterator<Item = u64>, jitter: u64) -> Result<(), BadLoad> {
    let mut actual = edges.iter().copied();
    for due in due {
        match actual.next() {
            Some(edge) if edge.abs_diff(due) <= jitter => {}
            Some(time) => {
                return Err(BadLoad {
                    time,
                    cause: format!("`load` has an edge where the subcarrier's is due at {due} fc"),
                });
            }
            None => return Err(BadLoad { time: due, cause: "the subcarrier stops within a half bit".into() }),
        }
    }
    match actual.next() {
        Some(time) => Err(BadLoad { time, cause: "the subcarrier goes on after the end of frame".into() }),
        None => Ok(()),
    }
}
