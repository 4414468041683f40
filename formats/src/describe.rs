//! Requests, answers and the PWM in words.

mod card;
mod iso15693;
mod myd;

use tagcore_model::nlm::{CLOCK_HZ, Pwm};
use tagcore_model::session::Response;
use tagcore_model::{Air, Frame, Memory};

/// Names the frames of one conversation.
#[derive(Debug, Default)]
pub struct Describer {
    /// Until this is known, a request's CRC decides.
    air: Option<Air>,
    /// Only if the field holds a model-only card.
    card: Option<card::Describer>,
    myd: myd::Describer,
    iso15693: iso15693::Describer,
}

impl Describer {
    /// For a conversation with these tags.
    pub fn of(tags: &[Memory]) -> Self {
        let card = tags.iter().any(|tag| tag.chip().is_model_only()).then(card::Describer::default);
        Describer { air: tags.first().map(|tag| tag.chip().air()), card, ..Describer::default() }
    }

    /// The words for a request, and those for its answer.
    pub fn exchange(&mut self, request: &Frame, response: &Response) -> (String, String) {
        if self.air.is_none() && (request.is_eof() || request.payload(Air::Iso15693).is_some()) {
            self.air = Some(Air::Iso15693);
        }
        match self.air {
            Some(Air::Iso15693) => self.iso15693.exchange(request, response),
            _ => {
                let words = self.card.as_mut().and_then(|card| card.exchange(request, response));
                words.unwrap_or_else(|| self.myd.exchange(request, response))
            }
        }
    }
}

/// The words for anything but one tag's frame.
fn no_frame(response: &Response) -> String {
    match response {
        Response::Collision(bits) => format!("tags differ after {} bits", bits.len()),
        _ => "silence".into(),
    }
}

/// A PWM's frequency and duty.
pub fn pwm(Pwm { period, high }: Pwm) -> String {
    let (kilohertz, percent) = (CLOCK_HZ as f64 / 1e3 / f64::from(period), 100.0 * f64::from(high) / f64::from(period));
    format!("{kilohertz:.3} kHz at {percent:.2} %: high for {high} of {period} clocks")
}
