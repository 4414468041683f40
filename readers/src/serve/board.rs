//! A simulated board at the far end of a serial line.

use tagcore_formats::Error;
use tagcore_sim::board::{Monitor, VirtualBoard};

use super::device::{Device, Line};

/// The board runs in slices of this many microseconds.
const SLICE: u64 = 100;
/// After this many quiet slices the server looks up, which bounds the wait for Ctrl-C.
const PATIENCE: u64 = 100;
/// After this many, which outlast a request's timeout and an erase, the board's time stands still.
const SETTLED: u64 = 2500;
/// The last byte of a reply, and its first.
const END: u8 = 0xC0;

/// The board, and who is told of the requests that it gets.
pub struct ServedBoard<'a> {
    board: &'a mut VirtualBoard,
    monitor: Monitor,
    report: &'a mut dyn FnMut(&str) -> Result<(), Error>,
    quiet: u64,
}

impl<'a> ServedBoard<'a> {
    /// `report` gets the name of each whole request.
    pub fn new(board: &'a mut VirtualBoard, report: &'a mut dyn FnMut(&str) -> Result<(), Error>) -> Self {
        ServedBoard { board, monitor: Monitor::default(), report, quiet: 0 }
    }

    /// Runs the board until it has replied, or has been quiet for a while.
    fn run(&mut self, line: &mut dyn Line) -> Result<(), Error> {
        let mut replying = false;
        loop {
            self.board.wait(SLICE);
            let output = self.board.take_output();
            line.send(&output)?;
            replying |= output.iter().any(|byte| *byte != END);
            let is_sent = self.board.backlog() == 0;
            self.quiet = if is_sent && output.is_empty() { self.quiet + 1 } else { 0 };
            if is_sent && replying && output.last() == Some(&END) || self.quiet % PATIENCE == PATIENCE - 1 {
                return Ok(());
            }
        }
    }
}

impl Device for ServedBoard<'_> {
    fn receive(&mut self, bytes: &[u8], line: &mut dyn Line) -> Result<(), Error> {
        std::io::Write::write_all(self.board, bytes)?;
        bytes.iter().filter_map(|byte| self.monitor.push(*byte)).try_for_each(&mut *self.report)?;
        self.quiet = 0;
        self.run(line)
    }

    fn idle(&mut self, line: &mut dyn Line) -> Result<(), Error> {
        if self.quiet < SETTLED { self.run(line) } else { Ok(()) }
    }
}
