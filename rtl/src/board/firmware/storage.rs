//! Keeps the core's memory in the flash, as a ring of numbered records.
//!
//! A record is only ever written to a slot that has been erased since power came, and the sector with the newest good
//! record is never the one being erased. So losing power spoils at most the record being written, whose CRC then
//! fails, and the one before it holds.

use super::flash::{self, ERASE_BLOCK, ERASE_SECTOR, READ};
use super::identity::Identity;
use super::layout::*;
use super::loops::{append_crc, each_byte, each_constant, each_variable};
use super::ports::*;
use crate::microcode::{Program, Test, differs, event, is, none};

const MAGIC: [u8; 2] = *b"tc";
const FORMAT_VERSION: u8 = 1;
/// The bytes of a record's number.
const NUMBER_LENGTH: u8 = 4;
const PAGE_SIZE: usize = 256;
const PAGES_A_SECTOR: u8 = 16;
const ERASED_BYTE: u8 = 0xFF;

// The values of SECTOR.
const TO_ERASE: u8 = 0;
const ERASING: u8 = 1;
const ERASED: u8 = 2;
/// The second sector of a slot that has two.
const ERASING_SECOND: u8 = 3;

pub fn storage(p: &mut Program, identity: &Identity) {
    // The header, the record's number, the memory and the CRC take a page if they fit in one, and else one sector or two.
    let header = [&MAGIC[..], &[FORMAT_VERSION, identity.chip], &identity.origin.to_le_bytes()].concat();
    let length = header.len() + usize::from(NUMBER_LENGTH) + identity.size + usize::from(CRC_LENGTH);
    let fits = |pages: &u8| length <= PAGE_SIZE * usize::from(*pages);
    let pages_a_slot =
        [1, PAGES_A_SECTOR, 2 * PAGES_A_SECTOR].into_iter().find(fits).expect("a record fits two sectors");
    save(p, &header, pages_a_slot);
    restore(p, pages_a_slot);
    read_record(p, &header);
}

/// The routine that takes a save one step on. An erase is long, so the host is served while it lasts.
fn save(p: &mut Program, header: &[u8], pages_a_slot: u8) {
    p.routine("save");
    p.set(PAGE, SLOT);
    p.when(is(SECTOR, TO_ERASE), |p| erase(p, ERASE_SECTOR));
    p.call("flash_busy");
    p.goto_if(!Test::ZERO, "serve");
    if pages_a_slot > PAGES_A_SECTOR {
        p.when(is(SECTOR, ERASING), |p| {
            p.add_to(PAGE, &[PAGES_A_SECTOR.into()]);
            erase(p, ERASE_SECTOR).set(SECTOR, ERASING_SECOND).goto("serve")
        });
    }
    p.set(SECTOR, ERASED);
    p.call("snapshot");
    p.goto_if(!Test::ZERO, "serve");

    p.routine("write_record");
    p.signal(CLEAR_CRC);
    p.set(OFFSET, 0);
    p.call("next_number");
    each_constant(p, header, |p| p.call("program_byte"));
    each_variable(p, NEWEST, NUMBER_LENGTH, |p| p.call("program_byte"));
    each_byte(p, |p| p.set(BYTE, COPY).call("program_byte"));
    append_crc(p, "program_byte");
    p.call("finish_page");

    // A record that does not read back is written again, in the next slot.
    p.set(PAGE, SLOT);
    p.call("read_record").store(UNSAVED);
    p.when(Test::ZERO, |p| p.set(HAS_RECORD, 1));
    p.add_to(SLOT, &[pages_a_slot.into()]);
    p.when(none(SLOT, PAGES_A_SECTOR - 1), |p| p.set(SECTOR, TO_ERASE));
    p.goto("serve");

    p.subroutine("next_number", |p| p.add_to(NEWEST, &[1, 0, 0, 0].map(Into::into)));
}

/// Starts to erase the sector or the block at PAGE.
fn erase(p: &mut Program, command: u8) -> &mut Program {
    flash::begin(p, command);
    flash::deselect(p);
    p.set(SECTOR, ERASING)
}

/// The subroutine that gives the core the newest good record, if there is one, and lets it run.
fn restore(p: &mut Program, pages_a_slot: u8) {
    p.subroutine("restore", |p| {
        p.load(0).put(CONTROL);
        p.set(UNSAVED, 0);
        find_newest(p, pages_a_slot);
        p.set(MODE, RELEASE_CORE);
        p.set(SECTOR, TO_ERASE);
        p.when(differs(HAS_RECORD, 0), |p| {
            // Cells that were cut off while being programmed may read otherwise this time.
            p.set(PAGE, SLOT);
            p.call("read_record");
            p.goto_if(!Test::ZERO, "restore");
            p.call("install");
            // For the same reason the rest of this sector is left alone, and so is the number that may have been torn.
            p.load(SLOT).or(pages_a_slot.max(PAGES_A_SECTOR) - 1).plus(1).store(SLOT);
            p.call("next_number");
            // And the state is saved again, so that it does not rest on such cells.
            p.set(UNSAVED, 1);
            p.back()
        });
        first_start(p)
    });
}

/// Sets HAS_RECORD, and NEWEST and SLOT to the number and the place of the newest good record. It leaves PAGE at zero.
fn find_newest(p: &mut Program, pages_a_slot: u8) {
    p.set(HAS_RECORD, 0);
    p.set_all(NEWEST, [0; NUMBER_LENGTH as usize]);
    p.set(PAGE, 0);
    // Going down, most records are older than one already seen, and need not be read to their end.
    let previous_slot = |p: &mut Program| {
        p.load(PAGE).minus(pages_a_slot).store(PAGE);
        p.call("read_record");
        p.when(Test::ZERO, |p| {
            p.set_all(NEWEST, CANDIDATE.bytes::<4>());
            p.set(SLOT, PAGE);
            p.set(HAS_RECORD, 1)
        });
    };
    p.repeat_until(previous_slot, is(PAGE, 0));
}

/// Lets the core run as it was built. What another design saved is erased, so that it cannot come back when that does.
fn first_start(p: &mut Program) -> &mut Program {
    p.routine("first_start");
    p.set(SLOT, 0);
    p.load(MODE).put(CONTROL);
    let check_page = |p: &mut Program| {
        flash::begin(p, READ);
        flash::read(p).store(BYTE);
        flash::deselect(p);
        p.when(differs(BYTE, ERASED_BYTE), |p| {
            p.set(PAGE, 0);
            erase(p, ERASE_BLOCK);
            p.back()
        });
        p.increment(PAGE);
    };
    p.repeat_until(check_page, is(PAGE, 0))
}

/// The subroutine that reads the record at PAGE into the copy. It returns zero if that is this design's, is whole, and
/// is no older than NEWEST.
fn read_record(p: &mut Program, header: &[u8]) {
    p.subroutine("read_record", |p| {
        flash::begin(p, READ);
        p.signal(CLEAR_CRC);
        each_constant(p, header, |p| {
            flash::read(p).xor(BYTE);
            p.goto_if(!Test::ZERO, "bad_record")
        });

        for byte in 0..NUMBER_LENGTH {
            flash::read(p).store(CANDIDATE.at(byte));
        }
        let difference = PAYLOAD;
        p.subtract(difference, &CANDIDATE.bytes::<4>(), &NEWEST.bytes::<4>());
        p.goto_if(Test::CARRY, "bad_record");

        each_byte(p, |p| flash::read(p).latch(COPY));
        p.set(COUNT, CRC_LENGTH);
        p.count_down(COUNT, flash::read);
        p.wait(IDLE);
        p.when(event(CRC_MATCHES), |p| flash::deselect(p).back());

        p.routine("bad_record");
        flash::deselect(p);
        p.load(1)
    });
}
