//! An engine that repeats what another has done, for clients that cannot wait for the RTL.

use tagcore_formats::Error;
use tagcore_sim::{Engine, Exchange};

/// Something that a reader did.
#[derive(Debug)]
pub enum Step {
    /// It switched the field.
    Field(bool),
    /// It sent a request, and heard this.
    Exchange(Exchange),
}

/// Repeats `steps` on `engine`, which must answer alike.
pub fn follow(engine: &mut Engine, steps: impl IntoIterator<Item = Step>) -> Result<(), Error> {
    steps.into_iter().try_for_each(|step| match step {
        Step::Field(true) => Ok(engine.field_on()?),
        Step::Field(false) => Ok(engine.field_off()?),
        Step::Exchange(Exchange { request, response, start, .. }) => match engine.exchange(&request)?.response {
            heard if heard == response => Ok(()),
            heard => Err(Error::Finding(format!(
                "the engines disagree on the answer to {request} at {start} fc\n  model: {response}\n  rtl:   {heard}"
            ))),
        },
    })
}
