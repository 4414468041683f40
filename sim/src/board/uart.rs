//! The host's end of a board's UART, as an FTDI chip with a crystal of its own would be: 8N1.

use std::collections::VecDeque;

use super::link::BAUD;

/// Both directions, a board clock at a time. Phases count in steps of `BAUD`, so a bit lasts `clock_hz` of them.
#[derive(Default)]
pub(super) struct Uart {
    pub to_board: VecDeque<u8>,
    pub from_board: VecDeque<u8>,
    /// The bits still to send, lowest first, above which is zero.
    sending: u16,
    send_phase: u64,
    /// The bits so far, and how many.
    receiving: Option<(u16, u8)>,
    receive_phase: u64,
}

impl Uart {
    /// Takes the level of the board's output, and returns the level at its input.
    pub fn step(&mut self, clock_hz: u64, level: bool) -> bool {
        match &mut self.receiving {
            None if level => {}
            None => (self.receiving, self.receive_phase) = (Some((0, 0)), clock_hz / 2),
            Some((bits, count)) => {
                if bit_over(&mut self.receive_phase, clock_hz) {
                    *bits |= u16::from(level) << *count;
                    *count += 1;
                    if *count == 10 {
                        // A byte without its start or stop bit is dropped.
                        self.from_board.extend((*bits & 0x201 == 0x200).then_some((*bits >> 1) as u8));
                        self.receiving = None;
                    }
                }
            }
        }
        if self.sending != 0 && bit_over(&mut self.send_phase, clock_hz) {
            self.sending >>= 1;
        }
        if self.sending == 0
            && let Some(byte) = self.to_board.pop_front()
        {
            self.sending = 0x200 | u16::from(byte) << 1;
        }
        self.sending == 0 || self.sending & 1 == 1
    }
}

fn bit_over(phase: &mut u64, clock_hz: u64) -> bool {
    *phase += u64::from(BAUD);
    let over = *phase >= clock_hz;
    if over {
        *phase -= clock_hz;
    }
    over
}
