//! Traffic for the card of `docs/iso14443-4.md`: its activation here, and its blocks and commands beside this.

mod apdus;
mod blocks;
mod memory;
mod possible;

use tagcore_model::{Frame, Tag};

use super::type_a::{self, HLTA};
use crate::verify::dice::Dice;
use crate::verify::family::{FamilyTraffic, Protocol};
use crate::verify::label::Label;
use blocks::{CID, RATS, Session};

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory: memory::random, protocol: |_| Box::new(Type4::default()), possible: possible::rows };

#[derive(Default)]
struct Type4 {
    /// From RATS on.
    session: Option<Session>,
    outcome: Option<&'static str>,
}

/// RATS, often for short frames so that responses are chained, or something else that a selected card may get.
fn opening(dice: &mut Dice) -> Frame {
    let (fsdi, any_cid) = (dice.mostly(&[0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 8]), dice.byte() & CID);
    let parameter = fsdi << 4 | dice.flag(any_cid, 2);
    match dice.below(16) {
        0..2 => Frame::with_crc_a(&[HLTA, dice.mostly(&[0x00])]),
        2 => type_a::stray_activation(dice),
        3 => {
            let length = dice.below(3);
            Frame::with_crc_a(&[vec![dice.mostly(&[RATS, HLTA])], dice.bytes(length)].concat())
        }
        _ => Frame::with_crc_a(&[RATS, parameter]),
    }
}

/// The name of a request outside a session.
fn name(request: &Frame) -> &'static str {
    type_a::damage_of(request).or(type_a::activation_name(request)).unwrap_or(match request.crc_a_payload() {
        None if type_a::is_standard(request) => "bad-CRC",
        Some([RATS, _]) => "RATS",
        Some([HLTA, 0x00]) => "HLTA",
        _ => "unknown",
    })
}

impl Protocol for Type4 {
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame {
        if let Some(session) = &mut self.session {
            return session.request(dice);
        }
        match type_a::state_to_suit(dice, tag) {
            "IDLE" | "HALT" => type_a::wake_up(dice),
            "ACTIVE" => opening(dice),
            state => {
                let state = if dice.one_in(30) { "READY3" } else { state };
                type_a::single_out(dice, &memory::levels(tag.memory()), state)
            }
        }
    }

    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame {
        type_a::damage(dice, request)
    }

    fn label(&self, tag: &Tag, request: &Frame) -> Label {
        let outside = || Label::new(tag.state_name(), name(request));
        self.session.as_ref().map_or_else(outside, |session| session.label(request))
    }

    fn follow(&mut self, tag: &Tag, request: &Frame, answer: Option<&Frame>) {
        self.outcome = None;
        match (&mut self.session, request.crc_a_payload(), answer) {
            _ if !type_a::is_selected(tag) => self.session = None,
            (Some(session), _, Some(answer)) => {
                self.outcome = session.follow(request, answer).filter(|_| tag.busy_until() == 0);
            }
            (None, Some(&[RATS, parameter]), Some(ats)) => {
                self.session = ats.crc_a_payload().map(|ats| Session::new(parameter, ats));
            }
            _ => {}
        }
    }

    fn outcome(&self) -> Option<&'static str> {
        self.outcome
    }
}
