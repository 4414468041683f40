//! Requests and answers in words. The families of the model name their own frames.

use tagcore_model::session::Response;
use tagcore_model::{Conversation, Frame, Memory};

/// Names the frames of one conversation.
#[derive(Debug)]
pub struct Describer(Conversation);

impl Default for Describer {
    /// For a conversation with tags that may be of any chip.
    fn default() -> Self {
        Describer::of(&[])
    }
}

impl Describer {
    /// For a conversation with these tags.
    pub fn of(tags: &[Memory]) -> Self {
        Describer(Conversation::of(tags))
    }

    /// The words for a request, and those for its answer.
    pub fn exchange(&mut self, request: &Frame, response: &Response) -> (String, String) {
        let words = self.0.name(request, response.frame());
        let answer = match response {
            Response::Collision(bits) => format!("tags differ after {} bits", bits.len()),
            _ => words.answer.unwrap_or_else(|| "silence".into()),
        };
        (words.request, answer)
    }
}
