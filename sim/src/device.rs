//! One tag of hardware in the field's time, and the proof that lets its idle time be skipped.

use std::collections::VecDeque;
use std::ops::Range;

use tagcore_model::Chip;
use tagcore_model::session::Ticks;

use crate::air::Link;
use crate::core_of;
use crate::hardware::{Hardware, Watched};
use crate::native::Run;
use crate::waveform::{Signal, Waveform};

/// The levels at a core's inputs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pins {
    /// Synchronous reset.
    pub rst: bool,
    /// A reader's field is present.
    pub field: bool,
    /// The field's envelope is low.
    pub pause: bool,
    /// An NLM001x's supply is present.
    pub vcc: bool,
    /// A lighting NLM001x's `age` pin gets a pulse in every carrier period.
    pub ageing: bool,
}

impl Pins {
    /// As the harness in `verilate.rs` takes them.
    fn word(self) -> u32 {
        [self.rst, self.field, self.pause, self.vcc, self.ageing]
            .into_iter()
            .rfold(0, |word, pin| word << 1 | u32::from(pin))
    }
}

/// An NLM001x's `pwm` and `pwm_en` in one clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lamp {
    pub high: bool,
    pub enabled: bool,
}

/// What is known about the core since its pins last moved.
enum Rest {
    /// Skipping is switched off.
    Never,
    /// The state will be noted at this time.
    Settling { until: u64 },
    /// The state noted `stretch` before `until` will then be compared.
    Watching { until: u64, stretch: u64, state: Vec<u8> },
    /// The state repeats after `stretch`, and `load` does not move. It will do so until an input changes.
    Idle { stretch: u64 },
}

pub(crate) struct Device {
    pub hardware: Box<dyn Hardware>,
    /// The tag's place in the field.
    index: usize,
    ticks: Ticks,
    pins: Pins,
    /// The next period to simulate. It lags behind the field's time while the core is idle.
    now: u64,
    rest: Rest,
    memory_size: usize,
    pub front_end_delay: u64,
    link: Link,
    /// Load edges that the reader has not dealt with.
    load: VecDeque<u64>,
    /// The latest edge that was dropped.
    dropped: Option<u64>,
    loaded: bool,
    /// The PWM pins as the waveform last got them, and in each clock since a meter began to watch.
    lamp: Lamp,
    watched: Option<Vec<Lamp>>,
    /// The probes as the waveform last got them.
    probes: Vec<u32>,
    /// Carrier periods that were really simulated.
    pub simulated: u64,
}

impl Device {
    /// Its `load` reaches the field `front_end_delay` late. Only a Verilated core's idle time can be skipped.
    pub fn new(
        mut hardware: Box<dyn Hardware>,
        chip: Chip,
        front_end_delay: u64,
        index: usize,
        ticks: Ticks,
        skip_idle: bool,
    ) -> Self {
        let link = Link::new(chip.air());
        let skip_idle = skip_idle && hardware.core().is_some();
        Device {
            hardware,
            index,
            ticks,
            pins: Pins::default(),
            now: 0,
            rest: if skip_idle { Rest::Settling { until: link.settling().0 } } else { Rest::Never },
            memory_size: core_of(chip).memory_size(),
            front_end_delay,
            link,
            load: VecDeque::new(),
            dropped: None,
            loaded: false,
            lamp: Lamp::default(),
            watched: None,
            probes: Vec::new(),
            simulated: 0,
        }
    }

    /// Changes the inputs and the clocking. The device must have been advanced to `now`.
    pub fn drive(&mut self, now: u64, pins: Pins, ticks: Ticks, waveform: Option<&mut Waveform>) {
        self.wake(now, waveform);
        (self.pins, self.ticks) = (pins, ticks);
    }

    pub fn advance(&mut self, until: u64, mut waveform: Option<&mut Waveform>) {
        while self.now < until {
            let stop = match self.rest {
                Rest::Idle { .. } => return,
                Rest::Never => until,
                Rest::Settling { until: check } | Rest::Watching { until: check, .. } => until.min(check),
            };
            let stepwise = (waveform.is_some() || self.watched.is_some()) && self.hardware.is_local();
            let run = self.run(if stepwise { self.now + 1 } else { stop });
            self.note_lamp(run.lamp, waveform.as_deref_mut());
            for _ in 0..run.load_edges {
                let time = self.now - 1 + self.front_end_delay;
                self.loaded = !self.loaded;
                self.load.push_back(time);
                if let Some(waveform) = &mut waveform {
                    waveform.level(time, Signal::Load(self.index), self.loaded);
                }
                self.forget_rest();
            }
            if let Some(waveform) = &mut waveform {
                self.trace(waveform);
            }
            if self.prove_idle()
                && let Some(waveform) = &mut waveform
            {
                waveform.level(self.now, Signal::Skipped(self.index), true);
            }
        }
    }

    pub fn is_idle(&self) -> bool {
        matches!(self.rest, Rest::Idle { .. })
    }

    /// Moves on in time without a clock. The device must not be idle.
    pub fn leap(&mut self, periods: u64, waveform: Option<&mut Waveform>) {
        if let Some(waveform) = waveform {
            waveform.level(self.now, Signal::Skipped(self.index), true);
            waveform.level(self.now + periods, Signal::Skipped(self.index), false);
        }
        self.now += periods;
        self.forget_rest();
    }

    /// Notes the PWM pins from `now` on.
    pub fn watch_lamp(&mut self, now: u64, waveform: Option<&mut Waveform>) {
        self.wake(now, waveform);
        self.watched = Some(Vec::new());
        self.hardware.watch_lamp();
    }

    /// Stops noting the PWM pins, and returns them: two entries for each carrier period, unless the core fell idle.
    pub fn take_lamp(&mut self) -> Watched {
        let clocks = self.watched.take().unwrap_or_default();
        self.hardware.take_lamp().unwrap_or(Watched::Clocks(clocks))
    }

    /// Tells the hardware that these pauses are next.
    pub fn foresee(&mut self, pauses: &[Range<u64>]) {
        self.hardware.foresee(self.now, self.pins.word(), pauses);
    }

    fn state(&mut self) -> &[u8] {
        self.hardware.core().map_or(&[], |core| core.state())
    }

    /// Takes in the PWM pins after the first and the last clock of the period that has just run.
    fn note_lamp(&mut self, bits: u32, mut waveform: Option<&mut Waveform>) {
        for half in 0..2 {
            let lamp = Lamp { high: bits >> (2 * half) & 1 == 1, enabled: bits >> (2 * half) & 2 == 2 };
            if let Some(watched) = &mut self.watched {
                watched.push(lamp);
            }
            if let Some(waveform) = waveform.as_mut().filter(|_| lamp != self.lamp) {
                waveform.lamp(self.now - 1, half, self.index, lamp);
            }
            self.lamp = lamp;
        }
    }

    fn run(&mut self, until: u64) -> Run {
        let mut run =
            Run { now: self.now, until, pins: self.pins.word(), ticks: self.ticks as u32, load_edges: 0, lamp: 0 };
        self.hardware.run(&mut run);
        self.simulated += run.now - self.now;
        self.now = run.now;
        run
    }

    fn trace(&mut self, waveform: &mut Waveform) {
        let Some(probes) = self.hardware.core().map(|core| core.probes()) else { return };
        for (probe, &value) in probes.iter().enumerate() {
            if self.probes.get(probe) != Some(&value) {
                waveform.probe(self.now - 1, self.index, probe, value);
            }
        }
        probes.clone_into(&mut self.probes);
    }

    /// Takes the next step of the proof if it is due, and says whether that completed it.
    fn prove_idle(&mut self) -> bool {
        let stretch = match &self.rest {
            Rest::Settling { until } if *until == self.now => self.link.settling().1,
            Rest::Watching { until, stretch, state } if *until == self.now => {
                if self.hardware.core().is_some_and(|core| core.state() == state) {
                    self.rest = Rest::Idle { stretch: *stretch };
                    return true;
                }
                2 * stretch
            }
            _ => return false,
        };
        self.rest = Rest::Watching { until: self.now + stretch, stretch, state: self.state().to_vec() };
        false
    }

    /// Brings an idle core to the state that it has at `now`: whole stretches are skipped, and the rest is simulated.
    fn wake(&mut self, now: u64, waveform: Option<&mut Waveform>) {
        if let Rest::Idle { stretch } = self.rest {
            self.now += (now - self.now) / stretch * stretch;
            let edges = self.run(now).load_edges;
            assert_eq!(edges, 0, "a core that was proven idle moved its load");
            if let Some(waveform) = waveform {
                waveform.level(now, Signal::Skipped(self.index), false);
            }
        }
        self.forget_rest();
    }

    fn forget_rest(&mut self) {
        if !matches!(self.rest, Rest::Never) {
            self.rest = Rest::Settling { until: self.now + self.link.settling().0 };
        }
    }

    /// Writes the memory through the host port before time starts.
    pub fn load_memory(&mut self, mut bytes: Vec<u8>) -> Result<(), String> {
        self.hardware.transfer(self.pins.word(), true, &mut bytes)
    }

    /// Reads the memory through the host port. `tick` stays low, so it takes no time on the air.
    pub fn read_memory(&mut self, now: u64, waveform: Option<&mut Waveform>) -> Result<Vec<u8>, String> {
        self.wake(now, waveform);
        let mut bytes = vec![0; self.memory_size];
        self.hardware.transfer(self.pins.word(), false, &mut bytes).map(|()| bytes)
    }

    /// The first and the last of the load edges that wait to be dealt with.
    pub fn load_span(&self) -> Option<[u64; 2]> {
        Some([*self.load.front()?, *self.load.back()?])
    }

    /// Takes the edges of the first burst of load, if it starts before `time`.
    pub fn take_burst(&mut self, time: u64) -> Vec<u64> {
        let mut burst: Vec<u64> = Vec::new();
        while let Some(&edge) = self.load.front()
            && burst.last().map_or(edge < time, |last| edge - last <= self.link.gap())
        {
            burst.extend(self.load.pop_front());
        }
        burst
    }

    /// Drops every burst of load that starts before `time`, what is yet to come of it included. Returns the start of the
    /// first.
    pub fn drop_bursts(&mut self, time: u64) -> Option<u64> {
        let mut first = None;
        while let Some(&edge) = self.load.front() {
            if self.dropped.is_none_or(|last| edge - last > self.link.gap()) {
                if edge >= time {
                    break;
                }
                first = first.or(Some(edge));
            }
            self.dropped = self.load.pop_front();
        }
        first
    }

    /// Whether `load` is high.
    pub fn is_loaded(&self) -> bool {
        self.loaded
    }
}
