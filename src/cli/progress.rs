//! Signs of life on standard error during long work.

use std::time::{Duration, Instant};

use super::console::tell;

/// Work that ends sooner says nothing.
const INTERVAL: Duration = Duration::from_secs(2);

pub struct Progress {
    name: String,
    reported: Instant,
}

impl Progress {
    pub fn new(name: impl ToString) -> Self {
        Progress { name: name.to_string(), reported: Instant::now() }
    }

    /// Says how far the work is, if it has not just done so.
    pub fn update(&mut self, done: u64, total: u64) {
        if self.reported.elapsed() >= INTERVAL {
            tell(format!("{}: {}% done", self.name, u128::from(done) * 100 / u128::from(total.max(1))));
            self.reported = Instant::now();
        }
    }
}
