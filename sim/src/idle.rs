//! The proof that a DUT is idle, which lets its time be skipped.
//!
//! If its inputs stand still, `load` does not move and its whole state repeats, then that goes on until an input changes.

use crate::dut::Snapshot;

/// When a proof is tried. The times suit a core's timers, and a poor choice would only cost time.
#[derive(Clone, Copy)]
pub(crate) struct Schedule {
    /// How long the pins must have been quiet.
    pub settling: u64,
    /// The first stretch over which the state is compared. It doubles after each failure, and is a multiple of the
    /// irregular tick pattern's length.
    pub first_stretch: u64,
}

/// What is known about the DUT since its pins last moved.
enum Phase {
    /// The state will be noted at this time.
    Settling { until: u64 },
    /// The state noted `stretch` before `until` will then be compared.
    Watching { until: u64, stretch: u64, state: Vec<u8> },
    /// The state repeats after `stretch`.
    Idle { stretch: u64 },
}

pub(crate) struct IdleProof {
    schedule: Schedule,
    phase: Phase,
}

impl IdleProof {
    pub fn new(schedule: Schedule) -> Self {
        IdleProof { schedule, phase: Phase::Settling { until: schedule.settling } }
    }

    /// Starts again, since a pin has moved.
    pub fn restart(&mut self, now: u64) {
        self.phase = Phase::Settling { until: now + self.schedule.settling };
    }

    /// The time after which the state repeats, once that is proven.
    pub fn cycle(&self) -> Option<u64> {
        match self.phase {
            Phase::Idle { stretch } => Some(stretch),
            Phase::Settling { .. } | Phase::Watching { .. } => None,
        }
    }

    /// When the next step of the proof is due.
    pub fn next_step(&self) -> Option<u64> {
        match self.phase {
            Phase::Idle { .. } => None,
            Phase::Settling { until } | Phase::Watching { until, .. } => Some(until),
        }
    }

    /// Takes the step that is due `now`.
    pub fn step(&mut self, now: u64, dut: &mut dyn Snapshot) {
        let state = dut.state();
        let watch = |stretch| Phase::Watching { until: now + stretch, stretch, state: state.to_vec() };
        self.phase = match &self.phase {
            Phase::Settling { .. } => watch(self.schedule.first_stretch),
            Phase::Watching { stretch, state: before, .. } if before != state => watch(2 * stretch),
            Phase::Watching { stretch, .. } | Phase::Idle { stretch } => Phase::Idle { stretch: *stretch },
        };
    }
}
