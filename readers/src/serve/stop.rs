//! Ctrl-C and SIGTERM, for a server that has something to finish.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

static HEEDED: AtomicBool = AtomicBool::new(false);
static REQUESTED: AtomicBool = AtomicBool::new(false);

/// A promise to look for a request to stop, and then to end the process in good order.
#[derive(Debug)]
pub struct Stop(());

impl Stop {
    /// Makes the promise, for the rest of the process's life.
    pub fn heed() -> Self {
        HEEDED.store(true, SeqCst);
        Stop(())
    }

    /// Whether it is time to stop.
    pub fn is_requested(&self) -> bool {
        REQUESTED.load(SeqCst)
    }

    /// Asks the server to stop. False if there is none, or if it has been asked before: the caller ends the process.
    pub fn request() -> bool {
        HEEDED.load(SeqCst) && !REQUESTED.swap(true, SeqCst)
    }
}
