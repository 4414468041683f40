//! Reading and writing pages.

use super::answers::command;
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;

/// Where a family's pages differ from the plain ones. Each method appends to the program.
pub trait Pages {
    /// The page of the dynamic lock bits, if the chip can have one.
    fn dynamic_lock_page(&self) -> Option<Operand>;

    /// Points ADDRESS at the first byte of PAGE.
    fn seek(&self, p: &mut Program) {
        p.set_shifted(ADDRESS, PAGE, 2);
    }

    /// Loads the byte that a read shows at ADDRESS.
    fn load_shown_byte(&self, p: &mut Program) {
        p.load(ADDRESS.cell());
    }

    /// Asks the guard about the first frame of COMPATIBILITY_WRITE.
    fn guard_compatibility_write(&self, p: &mut Program) {
        p.call("may_write");
    }

    /// Goes to a routine of the family's own, if DATA is not simply to be stored in PAGE.
    fn divert_write(&self, _: &mut Program) {}

    /// Goes to `write_anti_tearing` if PAGE, which holds no lock or OTP bits, has anti-tearing all the same.
    fn choose_anti_tearing(&self, _: &mut Program) {}

    /// Runs once a page is written, before the ACK.
    fn after_write(&self, _: &mut Program) {}
}

/// Ends a read: sends COUNT pages from PAGE on, and the CRC.
pub fn send_pages(p: &mut Program, family: &impl Pages) {
    p.count_down(COUNT, |p| {
        family.seek(p);
        p.repeat(
            |p| {
                family.load_shown_byte(p);
                p.wait(CAN_SEND).signal(SEND);
                p.increment(ADDRESS)
            },
            any(ADDRESS, PAGE_SIZE - 1),
        );
        p.increment(PAGE);
        p.xor(READ_END).when(Test::ZERO, |p| p.store(PAGE))
    });
    p.goto("send_crc");
}

/// The commands `write`, `compatibility_write` and `compatibility_data`, which take their page from PAGE.
///
/// A family's own commands may join them, once the guard has agreed: `write_page` writes DATA to PAGE, and `write_bytes`
/// writes COUNT bytes of it to pages without lock or OTP bits.
pub fn writes(p: &mut Program, family: &impl Pages) {
    // The first frame is already refused if the page may not be written.
    command(p, "compatibility_write", 4);
    family.guard_compatibility_write(p);
    p.set(STATE, AWAITING_DATA);
    p.goto("ack");

    // The second has 16 bytes, of which the first four are stored.
    command(p, "compatibility_data", 18);
    p.set(STATE, ACTIVE);
    for byte in (0..PAGE_SIZE).rev() {
        p.set(DATA.at(byte), REQUEST.at(byte));
    }
    p.goto("write_page");

    command(p, "write", 8);
    p.call("may_write");

    p.routine("write_page");
    family.divert_write(p);
    p.set(COUNT, PAGE_SIZE);
    p.switch(PAGE, &[(STATIC_LOCK_PAGE, "write_set_only"), (OTP_PAGE, "write_set_only")]);
    if let Some(lock_page) = family.dynamic_lock_page() {
        p.goto_if(is(PAGE, lock_page), "write_set_only");
    }

    p.routine("write_bytes");
    latch_data(p, family, |p| p);
    family.choose_anti_tearing(p);
    p.write(WRITE);
    p.goto("written");

    // Lock and OTP bits are ORed with those that are there, and their write cannot be torn.
    p.routine("write_set_only");
    p.call("drop_frozen_bits");
    latch_data(p, family, |p| p.or(ADDRESS.cell()));
    p.routine("write_anti_tearing");
    p.write(WRITE_ANTI_TEARING);

    p.routine("written");
    family.after_write(p);
    p.goto("ack");
}

/// Latches COUNT bytes of DATA for PAGE. `combine` may change each in the accumulator.
fn latch_data(p: &mut Program, family: &impl Pages, combine: impl FnOnce(&mut Program) -> &mut Program) {
    family.seek(p);
    p.set(POINTER, DATA.address());
    p.count_down(COUNT, |p| {
        p.load(POINTER.var());
        combine(p);
        p.latch(ADDRESS.cell());
        p.increment(ADDRESS);
        p.increment(POINTER)
    });
}
