//! An engine that repeats what another has done, for clients that cannot wait for the RTL.

use tagcore_formats::Error;
use tagcore_formats::script::Step;
use tagcore_sim::{Engine, Exchange};

use crate::script::take;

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
