//! A Verilated core as a DUT.

use tagcore_rtl::Probe;

use crate::design::Design;
use crate::dut::{Dut, HostPort, Lighting, NONCES_FULL, Probes, Progress, PwmReading, Snapshot, Stimulus};
use crate::harness::bit;
use crate::native::{CoreInstance, Run};
use crate::pins::{Pins, PwmPins};

pub(crate) struct VerilatedCore {
    design: Design,
    instance: CoreInstance,
    /// The PWM pins in each clock since the watch began.
    watched: Option<Vec<PwmPins>>,
}

/// The harness's word `pins`.
pub(crate) fn pin_word(pins: Pins) -> u32 {
    u32::from(pins.rst) << bit::RST
        | u32::from(pins.field) << bit::FIELD
        | u32::from(pins.pause) << bit::PAUSE
        | u32::from(pins.vcc) << bit::VCC
        | u32::from(pins.ageing) << bit::AGE
}

/// The harness's output `lamp`, from the two lowest of `bits`.
fn pwm_pins(bits: u32) -> PwmPins {
    PwmPins { high: bits & 0b01 != 0, enabled: bits & 0b10 != 0 }
}

impl VerilatedCore {
    pub fn new(design: Design) -> Self {
        VerilatedCore { design, instance: design.instantiate(), watched: None }
    }

    fn transfer(&mut self, pins: Pins, write: bool, bytes: &mut [u8]) -> Result<(), String> {
        match self.instance.transfer(pin_word(pins), write, bytes) {
            done if done == bytes.len() => Ok(()),
            address => Err(format!("the host port does not acknowledge address {address:02X}h")),
        }
    }
}

impl Dut for VerilatedCore {
    fn run(&mut self, stimulus: &Stimulus) -> Progress {
        let Stimulus { periods, pins, ticks } = stimulus;
        let mut run = Run { now: periods.start, pins: pin_word(*pins), ticks: *ticks as u32, ..Run::default() };
        loop {
            // The shim reports the PWM pins of its last period only.
            run.until = if self.watched.is_some() { periods.end.min(run.now + 1) } else { periods.end };
            self.instance.run(&mut run);
            let pwm = [pwm_pins(run.lamp), pwm_pins(run.lamp >> 2)];
            if let Some(watched) = &mut self.watched {
                watched.extend(pwm);
            }
            if run.now >= periods.end || run.load_edges > 0 {
                return Progress { reached: run.now, load_edges: run.load_edges, pwm };
            }
        }
    }

    fn front_end_delay(&self) -> u64 {
        self.design.front_end_delay
    }

    fn set_nonce(&mut self, pins: Pins, nonce: &[u8]) -> Result<(), String> {
        let fits = nonce.iter().all(|byte| self.instance.push_nonce(pin_word(pins), *byte));
        if fits { Ok(()) } else { Err(NONCES_FULL.into()) }
    }

    fn host_port(&mut self) -> Option<&mut dyn HostPort> {
        if self.design.has_host_port { Some(self) } else { None }
    }

    fn probes(&mut self) -> Option<&mut dyn Probes> {
        if self.design.has_probes { Some(self) } else { None }
    }

    fn snapshot(&mut self) -> Option<&mut dyn Snapshot> {
        Some(self)
    }

    fn lighting(&mut self) -> Option<&mut dyn Lighting> {
        if self.design.has_lighting { Some(self) } else { None }
    }
}

impl HostPort for VerilatedCore {
    fn write_memory(&mut self, pins: Pins, bytes: &[u8]) -> Result<(), String> {
        self.transfer(pins, true, &mut bytes.to_vec())
    }

    fn read_memory(&mut self, pins: Pins) -> Result<Vec<u8>, String> {
        let mut bytes = vec![0; self.design.core.memory_size()];
        self.transfer(pins, false, &mut bytes)?;
        Ok(bytes)
    }
}

impl Probes for VerilatedCore {
    fn signals(&self) -> Vec<Probe> {
        self.design.core.probes()
    }

    fn sample(&mut self) -> &[u32] {
        self.instance.probes()
    }
}

impl Snapshot for VerilatedCore {
    fn state(&mut self) -> &[u8] {
        self.instance.state()
    }
}

impl Lighting for VerilatedCore {
    fn start_watching(&mut self) {
        self.watched = Some(Vec::new());
    }

    fn stop_watching(&mut self) -> PwmReading {
        PwmReading::Clocks(self.watched.take().unwrap_or_default())
    }
}
