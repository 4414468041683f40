//! The commands that every SPI NOR flash has, within the 64 KiB that hold the records.

use super::layout::*;
use super::loops::delay;
use super::ports::*;
use crate::microcode::{Operand, Program, Test, is};

/// The records' place is 1 MiB up. The largest bitstream has 104 KiB, and the smallest flash 4 MiB.
const REGION: u8 = 0x10;

const PAGE_PROGRAM: u8 = 0x02;
pub const READ: u8 = 0x03;
const READ_STATUS: u8 = 0x05;
const WRITE_ENABLE: u8 = 0x06;
pub const ERASE_SECTOR: u8 = 0x20;
const RELEASE_POWER_DOWN: u8 = 0xAB;
pub const ERASE_BLOCK: u8 = 0xD8;
/// The bit of the status for a program or an erase that is still running.
const BUSY: u8 = 0x01;

fn exchange(p: &mut Program, byte: impl Into<Operand>) -> &mut Program {
    p.load(byte).put(SPI_OUT).wait(IDLE)
}

/// Selects the flash, and sends the code of a command.
fn start(p: &mut Program, command: u8) -> &mut Program {
    p.load(1).put(FLASH_SELECT);
    exchange(p, command)
}

/// Ends a command. It leaves zero in the accumulator.
pub fn deselect(p: &mut Program) -> &mut Program {
    p.load(0).put(FLASH_SELECT)
}

/// An iCE40 leaves its flash in deep power-down. Waking takes up to 30 us.
pub fn wake(p: &mut Program) -> &mut Program {
    deselect(p);
    start(p, RELEASE_POWER_DOWN);
    deselect(p);
    delay(p)
}

/// Starts a command on the first byte of PAGE, and leaves the flash selected.
pub fn begin(p: &mut Program, command: u8) -> &mut Program {
    if command != READ {
        p.call("enable_write");
    }
    start(p, command);
    p.call("send_address")
}

/// Leaves the next byte that is read in the accumulator, and adds it to the CRC.
pub fn read(p: &mut Program) -> &mut Program {
    p.put(SPI_OUT).wait(IDLE);
    p.load(SPI_IN).put(CRC_ADD)
}

pub fn subroutines(p: &mut Program) {
    p.subroutine("enable_write", |p| {
        start(p, WRITE_ENABLE);
        deselect(p)
    });
    p.subroutine("send_address", |p| {
        exchange(p, REGION);
        exchange(p, PAGE);
        exchange(p, 0)
    });

    // Returns zero once the flash has finished.
    p.subroutine("flash_busy", |p| {
        start(p, READ_STATUS);
        exchange(p, 0);
        deselect(p);
        p.load(SPI_IN).and(BUSY)
    });

    // Programs BYTE at PAGE and OFFSET, moves those on, and adds it to the CRC.
    p.subroutine("program_byte", |p| {
        p.when(is(OFFSET, 0), |p| begin(p, PAGE_PROGRAM));
        p.load(BYTE).put(CRC_ADD);
        exchange(p, BYTE);
        p.increment(OFFSET);
        p.when(Test::ZERO, |p| p.call("finish_page"))
    });
    p.subroutine("finish_page", |p| {
        deselect(p);
        p.repeat(|p| p.call("flash_busy"), !Test::ZERO);
        p.increment(PAGE)
    });
}
