//! Keeps the core's memory in the flash, as a ring of numbered records.
//!
//! A record is only ever written to a slot that has been erased since power came, and the sector with the newest good
//! record is never the one being erased. So losing power spoils at most the record being written, whose CRC then
//! fails, and the one before it holds.

use super::flash::{self, ERASE_BLOCK, ERASE_SECTOR, READ};
use super::ports::*;
use super::{Identity, append_crc, each_byte, each_entry};
use crate::microcode::{Program, Table, Test, differs, event, is, none};

const MAGIC: [u8; 2] = *b"tc";
const FORMAT_VERSION: u8 = 1;
/// The magic, the version, the chip and the origin.
const HEADER_LENGTH: u8 = 8;
const PAGES_A_SECTOR: u8 = 16;

// The values of SECTOR.
const TO_ERASE: u8 = 0;
const ERASING: u8 = 1;
const ERASED: u8 = 2;

pub fn storage(p: &mut Program, identity: &Identity) {
    // The header, the record's number, the memory and the CRC take a page if they fit in one, and else a sector.
    let length = usize::from(HEADER_LENGTH) + 4 + identity.size + 4;
    assert!(length <= 4096);
    let pages_a_slot = if length <= 256 { 1 } else { PAGES_A_SECTOR };
    let header = p.table(MAGIC.into_iter().chain([FORMAT_VERSION, identity.chip]).chain(identity.origin.to_le_bytes()));
    save(p, header, pages_a_slot);
    restore(p, pages_a_slot);
    read_record(p, header);
}

/// The routine that takes a save one step on. An erase is long, so the host is served while it lasts.
fn save(p: &mut Program, header: Table, pages_a_slot: u8) {
    p.routine("save")
        .set(PAGE, SLOT)
        .when(is(SECTOR, TO_ERASE), |p| flash::deselect(flash::begin(p, ERASE_SECTOR)).set(SECTOR, ERASING));
    p.call("flash_busy").goto_if(!Test::ZERO, "serve").set(SECTOR, ERASED);
    p.call("snapshot").goto_if(!Test::ZERO, "serve");

    p.routine("write_record").signal(CLEAR_CRC).store(OFFSET).call("next_number");
    each_entry(p, header, HEADER_LENGTH, |p| p.store(BYTE).call("program_byte"));
    p.set(POINTER, NEWEST.address()).set(COUNT, 4);
    p.count_down(COUNT, |p| p.set(BYTE, POINTER.var()).call("program_byte").increment(POINTER));
    each_byte(p, |p| p.set(BYTE, COPY).call("program_byte"));
    append_crc(p, "program_byte").call("finish_page");

    // A record that does not read back is written again, in the next slot.
    p.set(PAGE, SLOT).call("read_record").store(UNSAVED).when(Test::ZERO, |p| p.set(HAS_RECORD, 1));
    p.add_to(SLOT, &[pages_a_slot.into()]).when(none(SLOT, PAGES_A_SECTOR - 1), |p| p.set(SECTOR, TO_ERASE));
    p.goto("serve");

    p.subroutine("next_number", |p| p.add_to(NEWEST, &[1, 0, 0, 0].map(Into::into)));
}

/// The subroutine that gives the core the newest good record, if there is one, and lets it run.
fn restore(p: &mut Program, pages_a_slot: u8) {
    p.subroutine("restore", |p| {
        p.load(0).put(CONTROL);
        [PAGE, HAS_RECORD, UNSAVED].into_iter().chain((0..4).map(|byte| NEWEST.at(byte))).fold(&mut *p, Program::store);
        // Going down, most records are older than one already seen, and need not be read to their end.
        p.repeat(
            |p| {
                p.add_to(PAGE, &[pages_a_slot.wrapping_neg().into()]).call("read_record");
                p.when(Test::ZERO, |p| p.set_all(NEWEST, CANDIDATE.bytes::<4>()).set(SLOT, PAGE).set(HAS_RECORD, 1))
            },
            differs(PAGE, 0),
        );
        p.set(MODE, RELEASE_CORE).set(SECTOR, TO_ERASE).when(differs(HAS_RECORD, 0), |p| {
            // Cells that were cut off while being programmed may read otherwise this time.
            p.set(PAGE, SLOT).call("read_record").goto_if(!Test::ZERO, "restore").call("install");
            // For the same reason the rest of this sector is left alone, and so is the number that may have been torn.
            p.load(SLOT).or(PAGES_A_SECTOR - 1).plus(1).store(SLOT).call("next_number");
            // And the state is saved again, so that it does not rest on such cells.
            p.set(UNSAVED, 1).back()
        });

        // What another design saved is erased, so that it cannot come back when that design does.
        p.routine("first_start").store(SLOT).load(MODE).put(CONTROL).repeat(
            |p| {
                flash::read(flash::begin(p, READ)).store(BYTE);
                flash::deselect(p).when(differs(BYTE, 0xFF), |p| {
                    flash::deselect(flash::begin(p.set(PAGE, 0), ERASE_BLOCK)).set(SECTOR, ERASING).back()
                });
                p.increment(PAGE)
            },
            !Test::ZERO,
        )
    });
}

/// The subroutine that reads the record at PAGE into the copy. It returns zero if that is this design's, is whole, and
/// is no older than NEWEST.
fn read_record(p: &mut Program, header: Table) {
    p.subroutine("read_record", |p| {
        flash::begin(p, READ).signal(CLEAR_CRC);
        each_entry(p, header, HEADER_LENGTH, |p| {
            flash::read(p.store(BYTE)).xor(BYTE).goto_if(!Test::ZERO, "bad_record")
        });
        for byte in 0..4 {
            flash::read(p).store(CANDIDATE.at(byte));
        }
        let difference = PAYLOAD;
        p.subtract(difference, &CANDIDATE.bytes::<4>(), &NEWEST.bytes::<4>()).goto_if(Test::CARRY, "bad_record");
        each_byte(p, |p| flash::read(p).latch(COPY)).set(COUNT, 4).count_down(COUNT, flash::read).wait(IDLE);
        p.when(event(CRC_MATCHES), |p| flash::deselect(p).back());
        flash::deselect(p.routine("bad_record")).load(1)
    });
}
