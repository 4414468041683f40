//! Who a Type A tag says it is: its ATQA, its cascade levels and its SAK.

use super::variables::*;
use crate::microcode::*;
use crate::region::Region;

const SEL_1: u8 = 0x93;
/// From one level's command to the next one's.
const SEL_STEP: u8 = 2;
const CASCADE_TAG: u8 = 0x88;
const SAK_INCOMPLETE: u8 = 0x04;
/// The UID bytes in the last cascade level. Each level before it has one less, behind the cascade tag.
const LAST_LEVEL_LENGTH: u8 = 4;
const BCC: Var = LEVEL.at(LAST_LEVEL_LENGTH);

/// Each method but the last appends to the program.
pub trait Identity {
    /// Runs at each wake-up.
    fn send_atqa(&self, p: &mut Program);

    /// The routines `ready1` and `ready2`, which set SEL and LEVEL and then run on.
    fn levels(&self, p: &mut Program);

    /// Moves STATE on after a good SELECT, and loads the SAK.
    fn acknowledge(&self, p: &mut Program);

    /// Whether the tag stays ready when an anticollision frame is for another UID. Otherwise it falls back.
    fn stays_ready(&self) -> bool;
}

/// A Type 2 tag's: ATQA 44h 00h, a UID of seven bytes and SAK 00h.
pub struct DoubleUid {
    /// The first of nine cells: UID 0 to 2, BCC0, UID 3 to 6 and BCC1. The plane must be theirs in READY1 and READY2.
    pub uid: Cell,
    pub stays_ready: bool,
}

impl Identity for DoubleUid {
    fn send_atqa(&self, p: &mut Program) {
        // A UID of double size, and bit frame anticollision.
        const ATQA: [u8; 2] = [0x44, 0x00];
        p.send_all(ATQA);
    }

    fn levels(&self, p: &mut Program) {
        p.routine("ready1");
        p.set(SEL, SEL_1);
        p.set(LEVEL, CASCADE_TAG);
        p.set_all(LEVEL.at(1), self.uid.bytes::<4>());
        p.goto("ready");

        p.routine("ready2");
        p.set(SEL, SEL_1 + SEL_STEP);
        p.set_all(LEVEL, self.uid.at(4).bytes::<5>());
    }

    fn acknowledge(&self, p: &mut Program) {
        const SAK_COMPLETE: u8 = 0x00;
        p.either(
            is(STATE, READY1),
            |p| p.set(STATE, READY2).load(SAK_INCOMPLETE),
            |p| p.set(STATE, ACTIVE).load(SAK_COMPLETE),
        );
    }

    fn stays_ready(&self) -> bool {
        self.stays_ready
    }
}

variables! {
    /// A copy of the UID's length, and its bytes from this cascade level on.
    UID_LENGTH;
    UID_LEFT;
    /// The cell at which this level starts, and the one that is read next.
    LEVEL_CELL;
    UID_CELL;
}

/// An identity that lies in the EEPROM whole, with a UID of 4, 7 or 10 bytes from address zero on.
#[derive(Clone, Copy)]
pub struct StoredIdentity {
    /// The plane and the first of the cells that hold the UID's length, the ATQA and the SAK, in that order.
    pub plane: u8,
    pub first: Cell,
    /// The SAK of the levels before the last, if it is stored. It is in the same plane.
    pub cascade_sak: Option<Cell>,
    /// Each level's UID bytes are followed by their BCC. Otherwise only a UID of four bytes has a stored one.
    pub stores_all_bccs: bool,
}

impl StoredIdentity {
    /// The cells from `first` on.
    pub const LENGTH: u8 = 4;

    const fn atqa(&self) -> Cell {
        self.first.at(1)
    }

    const fn sak(&self) -> Cell {
        self.first.at(3)
    }

    /// Its part of the memory map.
    pub fn regions(&self) -> [Region; 3] {
        let address = |cell: Cell| cell.in_plane(self.plane);
        [
            Region::new("uid-length", address(self.first), 1, "The bytes of the UID, which starts block 00h"),
            Region::new("atqa", address(self.atqa()), 2, "The ATQA, as it is sent"),
            Region::new("sak", address(self.sak()), 1, "The SAK of the last cascade level"),
        ]
    }
}

impl Identity for StoredIdentity {
    fn send_atqa(&self, p: &mut Program) {
        p.load(self.plane).put(PLANE);
        p.set(UID_LENGTH, self.first).store(UID_LEFT);
        p.set(SEL, SEL_1);
        p.set(LEVEL_CELL, 0);
        p.send_all(self.atqa().bytes::<2>());
    }

    fn levels(&self, p: &mut Program) {
        p.routine("ready1");
        p.routine("ready2");
        p.load(0).put(PLANE);
        p.set(UID_CELL, LEVEL_CELL);
        p.set(POINTER, LEVEL.address());
        p.when(above(UID_LEFT, LAST_LEVEL_LENGTH), |p| p.set(LEVEL, CASCADE_TAG).increment(POINTER));
        p.repeat(
            |p| p.set(POINTER.var(), UID_CELL.cell()).increment(UID_CELL).increment(POINTER),
            differs(POINTER, BCC.address_after(1)),
        );
        if !self.stores_all_bccs {
            p.when(differs(UID_LENGTH, LAST_LEVEL_LENGTH), |p| {
                p.load(LEVEL).xor(LEVEL.at(1)).xor(LEVEL.at(2)).xor(LEVEL.at(3)).store(BCC)
            });
        }
    }

    fn acknowledge(&self, p: &mut Program) {
        let uid_bytes = LAST_LEVEL_LENGTH - 1;
        let next_level = |p: &mut Program| {
            p.load(UID_LEFT).minus(uid_bytes).store(UID_LEFT);
            p.add_to(LEVEL_CELL, &[(uid_bytes + u8::from(self.stores_all_bccs)).into()]);
            p.add_to(SEL, &[SEL_STEP.into()]);
            p.set(STATE, READY2);
        };
        let cascade_sak = self.cascade_sak.map_or(SAK_INCOMPLETE.into(), Operand::from);
        p.load(self.plane).put(PLANE);
        p.either(
            above(UID_LEFT, LAST_LEVEL_LENGTH),
            |p| {
                next_level(p);
                p.load(cascade_sak)
            },
            |p| p.set(STATE, ACTIVE).load(self.sak()),
        );
    }

    fn stays_ready(&self) -> bool {
        true
    }
}
