//! Files that show what happened. Each is an [`Observer`](crate::Observer) of a script or a replay.

mod diagram;
mod plots;
mod script;
mod svg;

use tagcore_formats::describe::Describer;
use tagcore_model::{Frame, Memory};
use tagcore_sim::Response;

pub use diagram::Diagram;
pub use script::ScriptWriter;
#[doc(inline)]
pub use tagcore_formats::Pcap;

/// Puts each request to these tags, and its answer, in words: see [`Setup::frame_names`](tagcore_sim::Setup::frame_names).
pub fn frame_names(tags: &[Memory]) -> impl FnMut(&Frame, &Response) -> (String, String) + Send + use<> {
    let mut describer = Describer::of(tags);
    move |request, response| describer.exchange(request, response)
}
