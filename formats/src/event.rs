//! What a running script or a replay tells those who follow it.

use std::io;

use tagcore_model::session::Exchange;
use tagcore_model::{Frame, nlm::Pwm};

/// Something that happens while a script runs or a recording plays.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A request, and what came of it.
    Exchange(&'a Exchange),
    /// The reader did something other than send.
    Action {
        /// When, in carrier periods.
        time: u64,
        /// What, in words.
        text: &'a str,
    },
    /// A recorded request, and what came of it.
    Replayed {
        /// The request and our tag's answer.
        exchange: &'a Exchange,
        /// The real tag's answer, if it can be made out.
        recorded: Option<&'a Frame>,
    },
    /// The field came or went.
    Field {
        /// When, in carrier periods.
        time: u64,
        /// Whether it is now on.
        on: bool,
    },
    /// A lighting chip's PWM pin was measured.
    Pwm {
        /// From when, in carrier periods.
        time: u64,
        /// What it showed. `None` is high impedance.
        seen: Option<Pwm>,
    },
    /// A step is over.
    Progress {
        /// The steps that are over.
        done: usize,
        /// The steps in the script.
        total: usize,
    },
}

/// Follows a running script.
pub trait Observer {
    /// Takes note of an event. An error stops the script.
    fn observe(&mut self, event: Event<'_>) -> io::Result<()>;
}

impl<F: FnMut(Event<'_>) -> io::Result<()>> Observer for F {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        self(event)
    }
}
