//! The NTAG21x's NFC counter, and the Ultralight EV1's three one-way counters.

use super::layout::*;
use crate::microcode::*;
use crate::type2::command;
use crate::type2::layout::*;

variables! {
    /// A counter's value, low byte first.
    VALUE[3];
    /// Not zero until a READ or FAST_READ has been answered since the field came.
    AWAITS_FIRST_READ;
}

pub fn power_up(p: &mut Program) -> &mut Program {
    p.set(AWAITS_FIRST_READ, 1)
}

/// The first valid read since the field came adds one to the NFC counter, if NFC_CNT_EN is set. It stops at FFFFFFh.
pub fn count_read(p: &mut Program) {
    p.when(differs(AWAITS_FIRST_READ, 0), |p| {
        p.set(AWAITS_FIRST_READ, 0);
        p.when(any(ACCESS, NFC_CNT_EN), |p| {
            p.load(SYSTEM_PLANE).put(PLANE);
            p.set_all(VALUE, NFC_COUNTER.bytes::<3>());
            p.add_to(VALUE, &[1, 0, 0].map(Into::into));
            p.when(!Test::CARRY, |p| {
                for byte in 0..COUNTER_LENGTH {
                    p.load(VALUE.at(byte)).latch(NFC_COUNTER.at(byte));
                }
                p.write(WRITE_ANTI_TEARING)
            })
        })
    });
}

pub fn commands(p: &mut Program) {
    command(p, "read_cnt", 4);
    p.call("may_read_counter");
    p.call("fetch_counter");
    p.send_all(VALUE.bytes::<3>());
    p.goto("send_crc");

    // The increment's fourth byte is ignored. A sum past FFFFFFh is refused, and nothing is written.
    command(p, "incr_cnt", 8);
    p.call("may_use_counter");
    p.call("fetch_counter");
    p.add_to(VALUE, &DATA.bytes::<3>());
    p.goto_if(Test::CARRY, "nak4");
    // The count lies in steady cells and the flag in an ordinary one, so a tear keeps the old count and spoils the flag.
    point_at_counter(p);
    for byte in 0..COUNTER_LENGTH {
        p.load(VALUE.at(byte)).latch(ADDRESS.cell());
        p.increment(ADDRESS);
    }
    point_at_flag(p);
    p.load(INTACT).latch(ADDRESS.cell());
    p.write(WRITE);
    p.goto("ack");

    command(p, "check_tearing_event", 4);
    p.call("may_use_counter");
    point_at_flag(p);
    p.send(ADDRESS.cell());
    p.goto("send_crc");

    // Reads the counter that the request names into VALUE.
    p.subroutine("fetch_counter", |p| {
        point_at_counter(p);
        for byte in 0..COUNTER_LENGTH {
            p.set(VALUE.at(byte), ADDRESS.cell());
            p.increment(ADDRESS);
        }
        p
    });
}

fn point_at_counter(p: &mut Program) {
    p.load(SYSTEM_PLANE).put(PLANE);
    // Each counter has three bytes.
    p.load(COUNTERS.0).plus(ARGUMENT).plus(ARGUMENT).plus(ARGUMENT).store(ADDRESS);
}

fn point_at_flag(p: &mut Program) {
    p.load(SYSTEM_PLANE).put(PLANE);
    p.load(TEARING_FLAGS.0).plus(ARGUMENT).store(ADDRESS);
}
