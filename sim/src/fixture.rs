//! Holds one DUT in the field: keeps its time, collects the edges of its load, and skips its idle time.

use std::collections::VecDeque;
use std::ops::Range;

use tagcore_model::session::Ticks;

use crate::air::AirInterface;
use crate::dut::{Dut, Progress, Stimulus};
use crate::error::Error;
use crate::idle::IdleProof;
use crate::pins::{Pins, PwmPins};
use crate::waveform::{Signal, Waveform};

pub(crate) struct Fixture {
    pub dut: Box<dyn Dut>,
    /// The tag's place in the field.
    index: usize,
    ticks: Ticks,
    pins: Pins,
    /// The next period to simulate. It lags behind the field's time while the DUT is idle.
    now: u64,
    /// `None` if idle time is not skipped.
    idle_proof: Option<IdleProof>,
    /// Load edges further apart than this belong to different bursts.
    gap: u64,
    /// Load edges that the reader has not dealt with.
    load: VecDeque<u64>,
    /// The latest edge that was dropped.
    dropped: Option<u64>,
    loaded: bool,
    /// The PWM pins and the probes as the waveform last got them.
    traced_pwm: PwmPins,
    traced_probes: Vec<u32>,
    /// Carrier periods that were really simulated.
    pub simulated: u64,
}

impl Fixture {
    pub fn new(mut dut: Box<dyn Dut>, air: AirInterface, index: usize, ticks: Ticks, skip_idle: bool) -> Self {
        let idle_proof = (skip_idle && dut.snapshot().is_some()).then(|| IdleProof::new(air.idle_schedule()));
        Fixture {
            dut,
            index,
            ticks,
            pins: Pins::default(),
            now: 0,
            idle_proof,
            gap: air.gap(),
            load: VecDeque::new(),
            dropped: None,
            loaded: false,
            traced_pwm: PwmPins::default(),
            traced_probes: Vec::new(),
            simulated: 0,
        }
    }

    /// Changes the inputs and the clocking. The fixture must have been advanced to `now`.
    pub fn drive(&mut self, now: u64, pins: Pins, ticks: Ticks, waveform: Option<&mut Waveform>) {
        self.wake(now, waveform);
        (self.pins, self.ticks) = (pins, ticks);
    }

    pub fn advance(&mut self, until: u64, mut waveform: Option<&mut Waveform>) {
        let single_steps = waveform.is_some() && self.dut.can_single_step();
        while self.now < until && !self.is_idle() {
            let proof_step = self.idle_proof.as_ref().and_then(IdleProof::next_step).unwrap_or(u64::MAX);
            let progress = self.run(if single_steps { self.now + 1 } else { until.min(proof_step) });
            if let Some(waveform) = &mut waveform {
                self.trace_pwm(progress.pwm, waveform);
            }
            for _ in 0..progress.load_edges {
                self.note_load_edge(waveform.as_deref_mut());
            }
            if let Some(waveform) = &mut waveform {
                self.trace_probes(waveform);
            }
            if self.now == proof_step && progress.load_edges == 0 {
                self.prove_idle(waveform.as_deref_mut());
            }
        }
    }

    pub fn is_idle(&self) -> bool {
        self.idle_cycle().is_some()
    }

    /// Moves on in time without a clock. The DUT must not be idle.
    pub fn leap(&mut self, periods: u64, waveform: Option<&mut Waveform>) {
        if let Some(waveform) = waveform {
            waveform.level(self.now, Signal::Skipped(self.index), true);
            waveform.level(self.now + periods, Signal::Skipped(self.index), false);
        }
        self.now += periods;
        self.restart_idle_proof();
    }

    /// Has the DUT watch its PWM pins from `now` on, if it has any.
    pub fn watch_pwm(&mut self, now: u64, waveform: Option<&mut Waveform>) {
        self.wake(now, waveform);
        if let Some(lighting) = self.dut.lighting() {
            lighting.start_watching();
        }
    }

    /// Tells the DUT that these pauses are next.
    pub fn foresee(&mut self, pauses: &[Range<u64>]) {
        self.dut.foresee(self.now, self.pins, pauses);
    }

    fn run(&mut self, until: u64) -> Progress {
        let progress = self.dut.run(&Stimulus { periods: self.now..until, pins: self.pins, ticks: self.ticks });
        self.simulated += progress.reached - self.now;
        self.now = progress.reached;
        progress
    }

    /// `load` has moved in the period that has just run.
    fn note_load_edge(&mut self, waveform: Option<&mut Waveform>) {
        let time = self.now - 1 + self.dut.front_end_delay();
        self.loaded = !self.loaded;
        self.load.push_back(time);
        if let Some(waveform) = waveform {
            waveform.level(time, Signal::Load(self.index), self.loaded);
        }
        self.restart_idle_proof();
    }

    fn trace_pwm(&mut self, halves: [PwmPins; 2], waveform: &mut Waveform) {
        for (half, pins) in (0..).zip(halves) {
            if pins != self.traced_pwm {
                waveform.pwm(self.now - 1, half, self.index, pins);
                self.traced_pwm = pins;
            }
        }
    }

    fn trace_probes(&mut self, waveform: &mut Waveform) {
        let Some(values) = self.dut.probes().map(|probes| probes.sample()) else { return };
        for (probe, &value) in values.iter().enumerate() {
            if self.traced_probes.get(probe) != Some(&value) {
                waveform.probe(self.now - 1, self.index, probe, value);
            }
        }
        values.clone_into(&mut self.traced_probes);
    }

    fn idle_cycle(&self) -> Option<u64> {
        self.idle_proof.as_ref()?.cycle()
    }

    fn prove_idle(&mut self, waveform: Option<&mut Waveform>) {
        if let (Some(proof), Some(snapshot)) = (&mut self.idle_proof, self.dut.snapshot()) {
            proof.step(self.now, snapshot);
        }
        if let Some(waveform) = waveform.filter(|_| self.is_idle()) {
            waveform.level(self.now, Signal::Skipped(self.index), true);
        }
    }

    fn restart_idle_proof(&mut self) {
        if let Some(proof) = &mut self.idle_proof {
            proof.restart(self.now);
        }
    }

    /// Brings an idle DUT to the state that it has at `now`: whole cycles are skipped, and the rest is simulated.
    fn wake(&mut self, now: u64, waveform: Option<&mut Waveform>) {
        if let Some(cycle) = self.idle_cycle() {
            self.now += (now - self.now) / cycle * cycle;
            let edges = self.run(now).load_edges;
            assert_eq!(edges, 0, "a DUT that was proven idle moved its load");
            if let Some(waveform) = waveform {
                waveform.level(now, Signal::Skipped(self.index), false);
            }
        }
        self.restart_idle_proof();
    }

    /// Writes the memory before time starts. A DUT without a host port has come with its own.
    pub fn load_memory(&mut self, bytes: &[u8]) -> Result<(), Error> {
        let Some(port) = self.dut.host_port() else { return Ok(()) };
        port.write_memory(self.pins, bytes).map_err(|cause| self.host_port_fault(0, cause))
    }

    /// Reads the memory, if the DUT has a host port.
    pub fn read_memory(&mut self, now: u64, waveform: Option<&mut Waveform>) -> Result<Option<Vec<u8>>, Error> {
        if self.dut.host_port().is_some() {
            self.wake(now, waveform);
        }
        let bytes = self.dut.host_port().map(|port| port.read_memory(self.pins));
        bytes.transpose().map_err(|cause| self.host_port_fault(now, cause))
    }

    /// Gives the DUT a random number to draw. An error gives the cause.
    pub fn set_nonce(&mut self, now: u64, nonce: &[u8], waveform: Option<&mut Waveform>) -> Result<(), String> {
        self.wake(now, waveform);
        self.dut.set_nonce(self.pins, nonce)
    }

    fn host_port_fault(&self, time: u64, cause: String) -> Error {
        self.dut.failure().unwrap_or(Error::Violation { time, tag: self.index, cause })
    }

    /// The first and the last of the load edges that wait to be dealt with.
    pub fn load_span(&self) -> Option<[u64; 2]> {
        Some([*self.load.front()?, *self.load.back()?])
    }

    /// Takes the edges of the first burst of load, if it starts before `time`.
    pub fn take_burst(&mut self, time: u64) -> Vec<u64> {
        let mut burst: Vec<u64> = Vec::new();
        while let Some(&edge) = self.load.front()
            && burst.last().map_or(edge < time, |last| edge - last <= self.gap)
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
            if self.dropped.is_none_or(|last| edge - last > self.gap) {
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
