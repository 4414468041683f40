//! The NFC Forum's Type 4 application: SELECT, READ BINARY and UPDATE BINARY, by ISO/IEC 7816-4.
//!
//! This is the card's guard too. It has no password: all that it decides is that an access lies within the selected file,
//! and that a write is to the NDEF file.

use super::accelerator::*;
use super::blocks::STATUS_LENGTH;
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::{COUNT, SCRATCH};

const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;
// SELECT's P1.
const BY_IDENTIFIER: u8 = 0x00;
const BY_NAME: u8 = 0x04;

const APPLICATION_NAME: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
/// A file's identifier is this byte, and then the value that SELECTED has for it.
const FILE_PREFIX: u8 = 0xE1;
// The values of SELECTED.
const NOTHING: u8 = 0x00;
const APPLICATION: u8 = 0x01;
const CONTAINER: u8 = 0x03;
const NDEF_FILE: u8 = 0x04;

/// Its length, version 2.0, 240 bytes to a read and to a write, and an NDEF file of 512 bytes that is open to both.
const CAPABILITY_CONTAINER: [u8; 15] =
    [0x00, 0x0F, 0x20, 0x00, 0xF0, 0x00, 0xF0, 0x04, 0x06, FILE_PREFIX, NDEF_FILE, 0x02, 0x00, 0x00, 0x00];

const SUCCESS: u16 = 0x9000;
/// The routine that answers with each status word alone.
const STATUSES: [(&str, u16); 10] = [
    ("success", SUCCESS),
    ("wrong_length", 0x6700),
    ("read_only", 0x6982),
    ("no_file_selected", 0x6986),
    ("not_found", 0x6A82),
    ("file_too_short", 0x6A84),
    ("wrong_p1", 0x6A86),
    ("wrong_offset", 0x6B00),
    ("unknown_instruction", 0x6D00),
    ("unknown_class", 0x6E00),
];

const HEADER_LENGTH: u8 = 5;
const CLA: Var = HEADER;
const INS: Var = HEADER.at(1);
const P1: Var = HEADER.at(2);
const P2: Var = HEADER.at(3);
/// Lc, or the Le of a command without data.
const P3: Var = HEADER.at(4);

variables! {
    /// The first bytes of the last whole command.
    HEADER[HEADER_LENGTH];
    pub SELECTED;
    /// The bytes of the file from the offset on, and a number for any use. Both have their low byte first.
    AVAILABLE[2];
    NUMBER_OF_BYTES[2];
}

pub fn begin_session(p: &mut Program) {
    p.set(SELECTED, NOTHING);
}

/// Points the buffer at this `place` of the last whole command.
fn rewind(p: &mut Program, place: u8) {
    p.load(place).put(BUFFER_LOW);
    p.load(COMMAND_BANK).put(BUFFER_HIGH);
}

/// Loads the command's next byte.
fn next_byte(p: &mut Program) -> &mut Program {
    p.load(BUFFERED).put(BUFFER_NEXT)
}

/// The routine `command`, which carries the last whole command out and goes on to `respond`.
pub fn command(p: &mut Program) {
    p.routine("command");
    p.load(COMMAND_LENGTH).and(!3).or(COMMAND_LENGTH.at(1)).goto_if(Test::ZERO, "wrong_length");
    rewind(p, 0);
    for byte in 0..HEADER_LENGTH {
        next_byte(p).store(HEADER.at(byte));
    }
    p.goto_if(differs(CLA, 0), "unknown_class");
    p.switch(INS, &[(SELECT, "select_file"), (READ_BINARY, "read_binary"), (UPDATE_BINARY, "update_binary")]);
    p.goto("unknown_instruction");

    for (routine, word) in STATUSES {
        p.routine(routine);
        p.set_all(STATUS, word.to_be_bytes());
        p.goto("status_alone");
    }
    p.routine("status_alone");
    p.set_all(RESPONSE_LENGTH, wide(STATUS_LENGTH.into()));
    p.goto("respond");

    select(p);
    read_binary(p);
    update_binary(p);
    checks(p);
}

fn select(p: &mut Program) {
    p.routine("select_file");
    p.call("check_lc");
    p.when(is(P1, BY_NAME), |p| {
        p.goto_if(differs(P3, APPLICATION_NAME.len() as u8), "not_found");
        for byte in APPLICATION_NAME {
            next_byte(p).xor(byte).goto_if(!Test::ZERO, "not_found");
        }
        p.set(SELECTED, APPLICATION);
        p.goto("success")
    });
    p.goto_if(differs(P1, BY_IDENTIFIER), "wrong_p1");
    p.goto_if(is(SELECTED, NOTHING), "not_found");
    p.goto_if(differs(P3, 2), "not_found");
    next_byte(p).xor(FILE_PREFIX).goto_if(!Test::ZERO, "not_found");
    next_byte(p).store(SCRATCH);
    p.when(differs(SCRATCH, CONTAINER), |p| p.goto_if(differs(SCRATCH, NDEF_FILE), "not_found"));
    p.set(SELECTED, SCRATCH);
    p.goto("success");
}

fn read_binary(p: &mut Program) {
    p.routine("read_binary");
    p.load(COMMAND_LENGTH).xor(HEADER_LENGTH).or(COMMAND_LENGTH.at(1)).goto_if(!Test::ZERO, "wrong_length");
    p.call("check_offset");

    // An Le of zero asks for 256 bytes. The file may have fewer.
    p.set_all(RESPONSE_LENGTH, [P3.into(), Operand::Literal(0)]);
    p.when(is(P3, 0), |p| p.increment(RESPONSE_LENGTH.at(1)));
    p.subtract(NUMBER_OF_BYTES, &AVAILABLE.bytes::<2>(), &RESPONSE_LENGTH.bytes::<2>());
    p.when(Test::CARRY, |p| copy(p, RESPONSE_LENGTH, AVAILABLE));
    p.add_to(RESPONSE_LENGTH, &wide(STATUS_LENGTH.into()));
    p.set_all(STATUS, SUCCESS.to_be_bytes());
    p.goto("respond");

    // Loads the selected file's byte at CURSOR, and moves that on.
    let container = p.table(CAPABILITY_CONTAINER);
    p.subroutine("read_file", |p| {
        p.either(is(SELECTED, CONTAINER), |p| p.look_up(container, CURSOR), |p| seek(p).load(ADDRESS.cell()));
        p.store(SCRATCH);
        p.add_to(CURSOR, &wide(1));
        p.load(SCRATCH)
    });
}

fn update_binary(p: &mut Program) {
    p.routine("update_binary");
    p.call("check_lc");
    p.call("check_offset");
    p.goto_if(differs(SELECTED, NDEF_FILE), "read_only");
    p.when(is(AVAILABLE.at(1), 0), |p| p.goto_if(above(P3, AVAILABLE), "file_too_short"));
    p.goto_if(differs(NEEDS_MORE_TIME, 0), "ask_for_time");

    // There is no time to latch 255 bytes before the first slot. But no cell changes in the write's first step, so the
    // write starts at once, and the bytes are latched while that step lasts.
    p.routine("write_file");
    p.signal(WRITE_ANTI_TEARING);
    rewind(p, HEADER_LENGTH);
    copy(p, CURSOR, OFFSET);
    p.set(COUNT, P3);
    p.count_down(COUNT, |p| {
        next_byte(seek(p)).latch(ADDRESS.cell());
        p.add_to(CURSOR, &wide(1))
    });
    p.wait(EEPROM_READY);
    p.goto("success");
}

/// Each returns if the command passes, and otherwise ends it.
fn checks(p: &mut Program) {
    // Lc is not zero, and its bytes are followed by one byte at most, Le.
    p.subroutine("check_lc", |p| {
        p.goto_if(is(P3, 0), "wrong_length");
        p.subtract(NUMBER_OF_BYTES, &COMMAND_LENGTH.bytes::<2>(), &[P3.into(), 0.into()]);
        p.add_to(NUMBER_OF_BYTES, &wide(-i16::from(HEADER_LENGTH)));
        p.load(NUMBER_OF_BYTES).and(!1).or(NUMBER_OF_BYTES.at(1)).goto_if(!Test::ZERO, "wrong_length")
    });

    // A file is selected, and P1 and P2 name a byte of it. This sets OFFSET and AVAILABLE.
    p.subroutine("check_offset", |p| {
        p.goto_if(below(SELECTED, CONTAINER), "no_file_selected");
        p.set_all(OFFSET, [P2, P1]);
        p.either(
            is(SELECTED, CONTAINER),
            |p| p.set_all(AVAILABLE, wide(CAPABILITY_CONTAINER.len() as i16)),
            |p| p.set_all(AVAILABLE, NDEF_FILE_SIZE.to_le_bytes()),
        );
        p.subtract(AVAILABLE, &AVAILABLE.bytes::<2>(), &OFFSET.bytes::<2>());
        p.goto_if(Test::CARRY, "wrong_offset");
        p.or(AVAILABLE).goto_if(Test::ZERO, "wrong_offset")
    });
}
