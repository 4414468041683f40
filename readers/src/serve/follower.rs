//! An engine that repeats what another has done, for clients that cannot wait for the RTL.

use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::{panic, thread};

use tagcore_formats::Error;
use tagcore_formats::script::Step;
use tagcore_sim::{Engine, Exchange};

use crate::script::take;

/// The steps by which the follower may lag. Beyond that, the leader waits for it.
const MOST_BEHIND: usize = 1024;

/// A step that a reader took, and its exchange if it was a request.
pub type Taken = (Step, Option<Exchange>);

/// Repeats `steps` on `engine`, which must answer alike.
pub fn follow(engine: &mut Engine, steps: impl IntoIterator<Item = Taken>) -> Result<(), Error> {
    for (step, first) in steps {
        if let (Some(Exchange { request, response, start, .. }), Some(again)) = (first, take(&step, engine)?)
            && again.response != response
        {
            let heard = again.response;
            return Err(Error::Finding(format!(
                "the engines disagree on the answer to {request} at {start} fc\n  model: {response}\n  rtl:   {heard}"
            )));
        }
    }
    Ok(())
}

/// The end of the engine that answers the client.
pub struct Leader<'a> {
    /// Takes its steps. The follower ends once this is dropped.
    pub steps: SyncSender<Taken>,
    /// Whether the follower has stopped, which before then it does only for an error.
    pub has_failed: &'a dyn Fn() -> bool,
}

/// The end of the engine that checks.
pub struct Follower {
    steps: Receiver<Taken>,
    outcome: Receiver<Result<(), Error>>,
}

impl Follower {
    /// Repeats all of the leader's steps on `engine`. If they agree, the outcome is the leader's.
    pub fn run(self, engine: &mut Engine) -> Result<(), Error> {
        follow(engine, self.steps)?;
        self.outcome.recv().unwrap_or(Ok(()))
    }
}

/// Runs `leader` on this thread and `follower` on another, and returns the follower's outcome.
pub fn lead(
    leader: impl FnOnce(Leader) -> Result<(), Error>,
    follower: impl FnOnce(Follower) -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let (steps, queue) = sync_channel(MOST_BEHIND);
    let (ending, outcome) = sync_channel(1);
    thread::scope(|scope| {
        let follower = scope.spawn(move || follower(Follower { steps: queue, outcome }));
        // If the follower has stopped and cannot take this, its own error is the one to tell.
        let _ = ending.send(leader(Leader { steps, has_failed: &|| follower.is_finished() }));
        follower.join().unwrap_or_else(|cause| panic::resume_unwind(cause))
    })
}
