//! How many ticks each air interface leaves the microprogram.

use super::frame_delay::{AFTER_ONE, T1};
use super::standard::{Air, Standard};
use crate::microcode::Deadlines;

/// The registers between the `pause` pin and the sequencer, and between the sequencer and the `load` pin.
const REGISTERS: u32 = 8;

const TYPE_A_BIT: u32 = 128;
/// A Type A request is known to be over this long after its last pause began. After a final 0 that is 64 ticks sooner,
/// and so is its slot.
const TYPE_A_STOP: u32 = 288;
/// A pause may be this early against the one before.
const TYPE_A_JITTER: u32 = 31;

const WINDOW: u32 = 128;
/// A lone end of frame is known as one this long after its pause began. Any other request ends sooner.
const VICINITY_STOP: u32 = WINDOW / 2 + 8 * WINDOW;
const VICINITY_JITTER: u32 = 63;
const VICINITY_SLOT: u32 = 4096;
/// The shortest bit of an answer: the high rate, with two subcarriers.
const VICINITY_BIT: u32 = 8 * 32 + 9 * 28;
const DOUBLE_RATE_BIT: u32 = 8 * 32;

/// The deadlines behind a front end of this delay, for an EEPROM that leaves `after_write` ticks. The frame delay runs
/// from the end of the last pause, which is taken to have no length.
pub fn deadlines(air: Air, front_end_delay: u32, after_write: u32) -> Deadlines {
    let lost = front_end_delay + REGISTERS;
    match air.standard {
        Standard::TypeA => {
            let answer = AFTER_ONE - TYPE_A_STOP - lost;
            Deadlines {
                received_byte: TYPE_A_BIT - TYPE_A_JITTER - REGISTERS,
                answer,
                slot: TYPE_A_BIT,
                slow_answer: answer + air.late_slots * TYPE_A_BIT,
                after_write,
                byte: 9 * TYPE_A_BIT,
                // The start bit, one bit of the byte, and its parity.
                split_byte: 3 * TYPE_A_BIT,
                bit: TYPE_A_BIT,
            }
        }
        Standard::Vicinity => {
            let answer = T1 - VICINITY_STOP - lost;
            let bit = if air.has_double_rate { DOUBLE_RATE_BIT } else { VICINITY_BIT };
            Deadlines {
                // The pauses of two symbols are at least two windows apart.
                received_byte: 2 * WINDOW - VICINITY_JITTER - REGISTERS,
                answer,
                slot: VICINITY_SLOT,
                slow_answer: answer + air.late_slots * VICINITY_SLOT,
                after_write,
                byte: 8 * bit,
                // No byte is split.
                split_byte: 8 * bit,
                bit,
            }
        }
    }
}
