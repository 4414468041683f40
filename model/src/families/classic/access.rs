//! What a sector's access bits let each key do.

use super::layout::{FIRST_LARGE, trailer_of};

/// A set of keys.
type Keys = u8;
const NO: Keys = 0;
const A: Keys = Key::A as Keys;
const B: Keys = Key::B as Keys;
const AB: Keys = A | B;

/// By C1 C2 C3: who may read, write, increment and decrement a data block.
const DATA: [[Keys; 4]; 8] = [
    [AB, AB, AB, AB],
    [AB, NO, NO, AB],
    [AB, NO, NO, NO],
    [B, B, NO, NO],
    [AB, B, NO, NO],
    [B, NO, NO, NO],
    [AB, B, B, AB],
    [NO, NO, NO, NO],
];
/// By C1 C2 C3: who may read, and who may write, a trailer's key A, access bits and key B.
const TRAILER: [[[Keys; 3]; 2]; 8] = [
    [[NO, A, A], [A, NO, A]],
    [[NO, A, A], [A, A, A]],
    [[NO, A, A], [NO, NO, NO]],
    [[NO, AB, NO], [B, B, B]],
    [[NO, AB, NO], [B, NO, B]],
    [[NO, AB, NO], [NO, B, NO]],
    [[NO, AB, NO], [NO, NO, NO]],
    [[NO, AB, NO], [NO, NO, NO]],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    A = 1,
    B = 2,
}

impl Key {
    pub fn within(self, trailer: &[u8; 16]) -> [u8; 6] {
        std::array::from_fn(|at| trailer[at + if self == Key::A { 0 } else { 10 }])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Read,
    Write,
    Increment,
    /// TRANSFER and RESTORE too.
    Decrement,
}

/// C1 C2 C3 of a sector's three groups of data blocks and of its trailer, unless the inverted copy disagrees.
fn conditions(trailer: &[u8; 16]) -> Option<[usize; 4]> {
    let (c1, c2, c3) = (trailer[7] >> 4, trailer[8] & 0x0F, trailer[8] >> 4);
    let sound = !trailer[6] == c2 << 4 | c1 && !trailer[7] & 0x0F == c3;
    let of_group = |group: u8| [c1, c2, c3].into_iter().fold(0, |bits, c: u8| bits << 1 | usize::from(c >> group & 1));
    sound.then(|| [0, 1, 2, 3].map(of_group))
}

/// Whether a sector trailer's access bits agree with their inverses. If not, the sector is lost for good.
pub fn has_sound_access_bits(trailer: &[u8; 16]) -> bool {
    conditions(trailer).is_some()
}

/// What one key may do in one sector.
#[derive(Clone, Copy)]
pub(super) struct Rights {
    conditions: [usize; 4],
    key: Keys,
}

impl Rights {
    /// `None` if the access bits are unsound, or if this is a key B that can be read, and is therefore mere data.
    pub fn new(trailer: &[u8; 16], key: Key) -> Option<Self> {
        let conditions = conditions(trailer)?;
        let [_, _, reads_key_b] = TRAILER[conditions[3]][Operation::Read as usize];
        (key == Key::A || reads_key_b == NO).then_some(Rights { conditions, key: key as Keys })
    }

    /// Whether the operation reaches any part of the block.
    pub fn allow(self, operation: Operation, block: u8) -> bool {
        self.parts(operation, block).contains(&true)
    }

    /// `new` in the parts of the block that the operation reaches, and `old` in the others.
    pub fn merge(self, operation: Operation, block: u8, old: [u8; 16], new: [u8; 16]) -> [u8; 16] {
        let parts = self.parts(operation, block);
        std::array::from_fn(|at| if parts[usize::from(at >= 6) + usize::from(at >= 10)] { new[at] } else { old[at] })
    }

    /// Whether the operation reaches bytes 0 to 5, 6 to 9, and 10 to 15.
    fn parts(self, operation: Operation, block: u8) -> [bool; 3] {
        let group = usize::from(if block < FIRST_LARGE { block % 4 } else { block % 16 / 5 });
        let keys = match self.conditions[group] {
            _ if block == 0 && operation != Operation::Read => [NO; 3],
            bits if block == trailer_of(block) => TRAILER[bits].get(operation as usize).copied().unwrap_or([NO; 3]),
            bits => [DATA[bits][operation as usize]; 3],
        };
        keys.map(|keys| keys & self.key != 0)
    }
}
