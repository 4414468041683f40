//! The threads that play a plan's cases.

use std::num::NonZero;
use std::sync::{Mutex, mpsc};
use std::thread;

use tagcore_formats::Error;
use tagcore_sim::Setup;

use super::case::Case;
use super::dice;
use super::families::traffic_of;
use super::plan::Plan;
use super::report::{Report, Tally};
use super::traffic::{CASE_FRAMES, Generated, generate};

/// A case to play.
struct PlannedCase {
    /// The chip's place in the plan.
    place: usize,
    number: u64,
    frames: u64,
}

impl Plan {
    fn jobs(&self) -> impl Iterator<Item = PlannedCase> + Send {
        let chips = self.chips.len() as u64;
        let of_chip = move |place: usize| {
            let frames = self.frames / chips + u64::from((place as u64) < self.frames % chips);
            let job =
                move |number| PlannedCase { place, number, frames: CASE_FRAMES.min(frames - number * CASE_FRAMES) };
            (0..frames.div_ceil(CASE_FRAMES)).map(job)
        };
        let (index, count) = (self.shard.index as usize, self.shard.count as usize);
        (0..self.chips.len()).flat_map(of_chip).skip(index.checked_sub(1).unwrap_or(count - 1)).step_by(count)
    }

    /// Plays every case on an engine from `setup`. `progress` is told the frames that are done, and about how many
    /// there are. A disagreement is no error: it ends its own case, and goes into the report.
    pub fn run(
        &self,
        threads: NonZero<usize>,
        setup: &(dyn Fn() -> Setup + Sync),
        mut progress: impl FnMut(u64, u64),
    ) -> Result<Report, Error> {
        let mut report = Report::new(self.clone())?;
        let (jobs, total) = (Mutex::new(self.jobs()), self.frames.div_ceil(self.shard.count.into()));
        let next = || jobs.lock().ok()?.next();
        thread::scope(|scope| {
            let (results, queue) = mpsc::sync_channel(threads.get());
            for results in vec![results; threads.get()] {
                // A thread stops once nobody takes its results.
                let work = move || {
                    std::iter::from_fn(next).try_for_each(|job| results.send((self.play(&job, setup()), job)).ok())
                };
                let started = thread::Builder::new().spawn_scoped(scope, work);
                started.map_err(|cause| Error::refused("cannot start a thread", cause))?;
            }
            let mut done = 0;
            for (tally, job) in queue {
                report.tallies[job.place].add(&tally?);
                done += job.frames;
                progress(done.min(total), total);
            }
            Ok(report)
        })
    }

    fn play(&self, job: &PlannedCase, setup: Setup) -> Result<Tally, Error> {
        let chip = self.chips[job.place];
        let Generated { memory, steps, labels } = generate(traffic_of(chip)?, chip, self.seed, job.number, job.frames);
        let case = Case { memory, steps };
        let mut tally = Tally { cases: 1, ..Tally::new(chip)? };
        let played = case.play(setup, |index, exchange| {
            if let Some(label) = &labels[index] {
                tally.coverage.count(label, exchange.as_ref().and_then(|exchange| exchange.response.frame()));
            }
            if let Some(exchange) = exchange {
                let (start, delay) = (exchange.start, exchange.delay.unwrap_or(0));
                let text = format!("{} {start} {} {delay} {}", job.number, exchange.request, exchange.response);
                tally.digest = tally.digest.wrapping_add((dice::hash(&text) >> 32) as u32);
                tally.frames += 1;
            }
        });
        match played {
            Err(Error::Finding(_)) => Ok(Tally { failed: 1, first_failed: Some(job.number), ..tally }),
            other => other.map(|()| tally),
        }
    }
}

#[cfg(test)]
mod tests {
    use tagcore_model::Chip;
    use tagcore_sim::EngineKind;

    use super::*;

    fn chips() -> Vec<Chip> {
        Chip::ALL.to_vec()
    }

    fn on_the_model(frames: u64, seed: u64, shard: &str, threads: usize) -> Vec<Tally> {
        let plan = Plan { chips: chips(), frames, seed, shard: shard.parse().unwrap() };
        plan.run(threads.try_into().unwrap(), &|| Setup::new(EngineKind::Model), |_, _| {}).unwrap().tallies
    }

    #[test]
    fn the_seed_alone_decides_the_result() {
        let frames = 250 * chips().len() as u64 + 3;
        let whole = on_the_model(frames, 5, "1/1", 1);
        let shares = Vec::from_iter(whole.iter().map(|tally| tally.frames));
        assert_eq!(shares, [vec![251; 3], vec![250; chips().len() - 3]].concat());
        assert_eq!(on_the_model(frames, 5, "1/1", 3), whole);
        assert!(on_the_model(frames, 6, "1/1", 1).iter().zip(&whole).all(|(one, other)| one.digest != other.digest));
        for shards in [&["1/2", "2/2"][..], &["0/5", "1/5", "2/5", "3/5", "4/5"]] {
            let mut sum = Vec::from_iter(whole.iter().map(|tally| Tally::new(tally.chip).unwrap()));
            for shard in shards {
                sum.iter_mut().zip(on_the_model(frames, 5, shard, 2)).for_each(|(sum, part)| sum.add(&part));
            }
            assert_eq!(sum, whole);
        }
    }

    #[test]
    fn the_traffic_reaches_nearly_all_that_is_possible_and_nothing_else() {
        for Tally { chip, coverage, .. } in on_the_model(10_000 * chips().len() as u64, 1, "1/1", 2) {
            let missed = Vec::from_iter(coverage.missed());
            assert!(coverage.unlisted.is_empty(), "{chip} reached {:?}", coverage.unlisted);
            assert!(missed.len() * 10 <= coverage.counts.len(), "{chip} never reached {missed:?}");
        }
    }
}
