//! A simulated board in a reader's field, driven through its header.

use super::{Header, Link, VirtualBoard};
use crate::Error;
use crate::device::Lamp;
use crate::hardware::{AGE, FIELD, Hardware, PAUSE, VCC, Watched};
use crate::native::Run;

pub(crate) struct OnAir {
    link: Link<VirtualBoard>,
    /// The latest edge since the reader's last pause: when it was due, and its place within a carrier period.
    lock: Option<(u64, f64)>,
    /// When the next edge is to be reported, on the reader's grid.
    pending: Option<u64>,
    loaded: bool,
    watched: Option<Vec<Lamp>>,
    failure: Option<String>,
}

impl OnAir {
    /// The reporting of edges takes this much of the front end's delay.
    pub const DELAY: u64 = 1;

    pub fn new(link: Link<VirtualBoard>) -> Self {
        OnAir { link, lock: None, pending: None, loaded: false, watched: None, failure: None }
    }

    fn clock(&mut self) {
        let board = self.link.wire();
        board.step();
        if let Some(watched) = &mut self.watched {
            watched.push(Lamp { high: board.pwm() == Some(true), enabled: board.pwm().is_some() });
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

impl Hardware for OnAir {
    /// Edges are reported a period after they are due, since that is how early they may be placed.
    fn run(&mut self, run: &mut Run) {
        if run.pins & AGE != 0 {
            self.failure =
                self.failure.take().or(self.link.age(run.until - run.now).err().map(|error| error.to_string()));
            run.now = run.until;
            return;
        }
        let pin = |mask| run.pins & mask != 0;
        self.link.wire().header = Header { field: pin(FIELD), pause: pin(PAUSE), carrier: None, vcc: pin(VCC) };
        self.lock = self.lock.filter(|_| !pin(PAUSE));
        while run.now < run.until && run.load_edges == 0 {
            let period = self.link.wire().next_period();
            while self.link.wire().next_period() == period {
                self.clock();
            }
            run.now += 1;
            run.load_edges = self.pending.take_if(|due| *due < period).map_or(0, |_| 1);
        }
        let lamp = self.link.wire().pwm().map_or(0, |high| 2 | u32::from(high));
        run.lamp = lamp | lamp << 2;
    }

    /// A board comes with its memory, so writing only checks that.
    fn transfer(&mut self, _: u32, write: bool, bytes: &mut [u8]) -> Result<(), String> {
        let dump = self.link.dump_bytes(bytes.len()).map_err(|error| error.to_string())?;
        if write && dump != bytes {
            return Err("the board does not hold the tag's state".into());
        }
        bytes.copy_from_slice(&dump);
        Ok(())
    }

    fn watch_lamp(&mut self) {
        self.watched = Some(Vec::new());
    }

    fn take_lamp(&mut self) -> Option<Watched> {
        self.watched.take().map(Watched::Clocks)
    }

    fn failure(&self) -> Option<Error> {
        self.failure.clone().map(Error::Refused)
    }

    fn board(&mut self) -> Option<&mut Link<VirtualBoard>> {
        Some(&mut self.link)
    }
}
