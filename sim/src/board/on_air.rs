//! A simulated board or bitstream as a DUT: it lies in a reader's field, and is driven through its header.

use tagcore_model::Chip;

use super::circuit::{Header, VirtualBoard};
use super::link::{Command, Link};
use crate::dut::{Dut, HostPort, Lighting, Progress, PwmReading, Stimulus};
use crate::error::Error;
use crate::pins::{Pins, PwmPins};
use crate::state::core_of;

/// The reporting of edges takes this much of the front end's delay.
const REPORTING_DELAY: u64 = 1;

pub(crate) struct OnAir {
    link: Link<VirtualBoard>,
    memory_size: usize,
    front_end_delay: u64,
    /// The latest edge since the reader's last pause: when it was due, and its place within a carrier period.
    lock: Option<(u64, f64)>,
    /// When the next edge is to be reported, on the reader's grid.
    pending: Option<u64>,
    loaded: bool,
    watched: Option<Vec<PwmPins>>,
    failure: Option<String>,
}

impl OnAir {
    /// The board must have been built to play `chip`.
    pub fn new(board: VirtualBoard, chip: Chip) -> Result<Self, Error> {
        let mut link = Link::new("the simulated board", board);
        let early = link.status_for(chip)?.early;
        // It is to draw the numbers that the model does.
        if core_of(chip).record().draws_numbers {
            link.ask(Command::RepeatableNumbers, &[])?;
        }
        Ok(OnAir {
            link,
            memory_size: core_of(chip).memory_size(),
            front_end_delay: u64::from(early).saturating_sub(REPORTING_DELAY),
            lock: None,
            pending: None,
            loaded: false,
            watched: None,
            failure: None,
        })
    }

    pub fn link(&mut self) -> &mut Link<VirtualBoard> {
        &mut self.link
    }

    fn clock(&mut self) {
        let board = self.link.wire();
        board.step();
        if let Some(watched) = &mut self.watched {
            watched.push(PwmPins::driving(board.pwm()));
        }
        if board.load() != self.loaded {
            self.loaded = !self.loaded;
            let time = board.carrier_time();
            self.pending = Some(self.place(time));
        }
    }

    /// Notes an edge as a reader does that is locked to its own carrier. An answer's first edge sets the phase. All the
    /// subcarriers' half periods are even, so each later one is put on the nearest even distance from that. One that
    /// has drifted by a whole period thus moves by two, which the decoder refuses.
    fn place(&mut self, (period, fraction): (u64, f64)) -> u64 {
        let (due, phase) = match self.lock {
            Some((last, phase)) => {
                let distance = period as f64 - last as f64 + fraction - phase;
                (last + 2 * (distance / 2.0).round() as u64, phase)
            }
            None => (period, fraction),
        };
        self.lock = Some((due, phase));
        due
    }
}

impl Dut for OnAir {
    /// Edges are reported a period after they are due, since that is how early they may be placed.
    fn run(&mut self, stimulus: &Stimulus) -> Progress {
        let Stimulus { periods, pins, .. } = stimulus;
        if pins.ageing {
            if let Err(error) = self.link.age(periods.end - periods.start) {
                self.failure.get_or_insert(error.to_string());
            }
            return Progress { reached: periods.end, ..Progress::default() };
        }
        self.link.wire().header = Header { field: pins.field, pause: pins.pause, carrier: None, vcc: pins.vcc };
        if pins.pause {
            self.lock = None;
        }
        let (mut reached, mut moved) = (periods.start, false);
        while reached < periods.end && !moved {
            let period = self.link.wire().next_period();
            while self.link.wire().next_period() == period {
                self.clock();
            }
            reached += 1;
            moved = self.pending.take_if(|due| *due < period).is_some();
        }
        Progress { reached, load_edges: moved.into(), pwm: [PwmPins::driving(self.link.wire().pwm()); 2] }
    }

    fn front_end_delay(&self) -> u64 {
        self.front_end_delay
    }

    fn has_own_clock(&self) -> bool {
        true
    }

    fn failure(&self) -> Option<Error> {
        self.failure.clone().map(Error::Refused)
    }

    fn set_nonce(&mut self, _: Pins, nonce: &[u8]) -> Result<(), String> {
        self.link.set_nonce(nonce)
    }

    fn host_port(&mut self) -> Option<&mut dyn HostPort> {
        Some(self)
    }

    fn lighting(&mut self) -> Option<&mut dyn Lighting> {
        Some(self)
    }
}

impl HostPort for OnAir {
    /// A board comes with its memory, so this only checks it.
    fn write_memory(&mut self, pins: Pins, bytes: &[u8]) -> Result<(), String> {
        if self.read_memory(pins)? == bytes { Ok(()) } else { Err("the board does not hold the tag's state".into()) }
    }

    fn read_memory(&mut self, _: Pins) -> Result<Vec<u8>, String> {
        self.link.dump_bytes(self.memory_size).map_err(|error| error.to_string())
    }
}

impl Lighting for OnAir {
    fn start_watching(&mut self) {
        self.watched = Some(Vec::new());
    }

    fn stop_watching(&mut self) -> PwmReading {
        PwmReading::Clocks(self.watched.take().unwrap_or_default())
    }
}
