//! Cuts a failing case down to what its failure needs.

use tagcore_formats::script::Step;
use tagcore_sim::Setup;

use super::case::Case;
use crate::Error;

/// Runs of up to this many steps are taken out at every place: enough for an activation and the error that ends it.
const SHORT_RUN: usize = 6;

struct Shrinker<'a> {
    setup: &'a dyn Fn() -> Setup,
    /// The simplest case so far that has a finding.
    best: Case,
}

/// A case that still has a finding, though no step can be left out of it. The finding may be another than at first.
pub(super) fn shrink(case: Case, setup: &dyn Fn() -> Setup) -> Case {
    let mut shrinker = Shrinker { setup, best: case };
    loop {
        let before = shrinker.best.clone();
        shrinker.drop_steps();
        shrinker.drop_tears();
        shrinker.clear_memory();
        if shrinker.best == before {
            return before;
        }
    }
}

impl Shrinker<'_> {
    /// Keeps `change` if the case still has a finding, without the steps after that.
    fn attempt(&mut self, change: impl FnOnce(&mut Case)) -> bool {
        let (mut case, mut passed) = (self.best.clone(), 0);
        change(&mut case);
        let fails = case != self.best
            && matches!(case.play((self.setup)(), |index, _| passed = index + 1), Err(Error::Finding(_)));
        if fails {
            case.steps.truncate(passed + 1);
            self.best = case;
        }
        fails
    }

    fn drop_steps(&mut self) {
        let mut length = self.best.steps.len();
        while length > 0 {
            let mut start = 0;
            while start + length <= self.best.steps.len() {
                if !self.attempt(|case| drop(case.steps.drain(start..start + length))) {
                    start += if length > SHORT_RUN { length / 2 } else { 1 };
                }
            }
            length = if length > 2 * SHORT_RUN { length / 2 } else { length - 1 };
        }
    }

    fn drop_tears(&mut self) {
        for index in 0..self.best.steps.len() {
            self.attempt(|case| {
                if let Some(Step::Send(_, tear)) = case.steps.get_mut(index) {
                    *tear = None;
                }
            });
        }
    }

    /// Takes the memory back to the factory's, whole, or region by region and block by block.
    fn clear_memory(&mut self) {
        let (blank, size) = (self.best.blank(), self.best.memory.block_size());
        self.attempt(|case| case.memory = case.factory());
        if self.best.memory == self.best.blank() || self.attempt(|case| case.memory = blank.clone()) {
            return;
        }
        for region in blank.chip().regions() {
            // A region that cannot be set leaves the case as it is.
            self.attempt(|case| {
                _ = case.memory.set_region(region.name, &blank.region(region.name).unwrap_or_default())
            });
        }
        for (block, bytes) in blank.bytes().chunks(size).enumerate() {
            if self.best.memory.block(block) == Some(bytes) {
                continue;
            }
            let restore = |case: &mut Case| case.memory.bytes_mut()[block * size..][..size].copy_from_slice(bytes);
            let with_checks = |case: &mut Case| {
                restore(case);
                case.memory.renew_checks();
            };
            // The finding may need a block whose stored check is wrong.
            if !self.attempt(with_checks) {
                self.attempt(restore);
            }
        }
    }
}
