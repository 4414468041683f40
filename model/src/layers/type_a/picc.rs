//! The states of a Type A tag, from IDLE to ACTIVE and back: ISO/IEC 14443-3, PICC states.

use super::activation::{Activation, HEADER_BYTES};
use super::identity::{Introduction, Level};
use super::reply::Reply;
use super::store::Store;
use crate::behaviour::Protocol;
use crate::eeprom::Eeprom;
use crate::nonces::Nonces;
use crate::{Answer, Frame, Memory};
use bitvec::prelude::*;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// What a family does once its tag is selected.
pub trait Application: Clone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {
    /// Carrier periods in a programming cycle.
    const WRITE_TIME: u64;
    /// Whether the tag stays ready when an ANTICOLLISION has the bits of another UID. Otherwise it falls back.
    const OUTLASTS_OTHER_UIDS: bool;

    /// What the tag sends in activation.
    fn introduction(memory: &Memory) -> Introduction;

    /// The tag answers a REQA or a WUPA.
    fn wake(&mut self, memory: &Memory);

    /// Whether a tag that is only ready treats this frame as a selected one does, and so skips anticollision.
    fn takes_when_ready(&self, _request: &Frame) -> bool {
        false
    }

    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply;

    /// The datasheet's names for the selected state: as reached from IDLE, and from HALT.
    fn state_names(&self) -> [&'static str; 2] {
        ["ACTIVE", "ACTIVE*"]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// IDLE, or HALT if the tag has been halted.
    Asleep,
    /// At this cascade level, from 1.
    Ready(u8),
    Active,
}

/// A tag's side of activation, around its application.
#[derive(Clone, Debug)]
pub struct Picc<A> {
    state: State,
    /// Whether errors lead to HALT: the standard's starred states.
    halted: bool,
    application: A,
}

impl<A: Application> Picc<A> {
    pub fn power_up(application: A) -> Box<dyn Protocol> {
        Box::new(Picc { state: State::Asleep, halted: false, application })
    }

    fn reply(&mut self, request: &Frame, store: &mut Store) -> Reply {
        use Activation::*;
        use State::*;
        if self.state == Active || self.state != Asleep && self.application.takes_when_ready(request) {
            self.state = Active;
            return self.application.receive(request, store);
        }
        let memory = store.memory();
        let ours = A::introduction(memory);
        let cascade = |level: u8| ours.levels.get(usize::from(level) - 1);
        match (self.state, Activation::of_sound(request)) {
            (Asleep, Some(Wupa)) => self.wake(memory),
            (Asleep, Some(Reqa)) if !self.halted => self.wake(memory),
            (Ready(at), Some(Anticollision { level, known })) if level == at => {
                cascade(level).map_or(Reply::SILENT_ERROR, |ours| Self::anticollision(ours, known.into(), request))
            }
            (Ready(at), Some(Select { level, uid })) if level == at && Some(&uid) == cascade(level) => {
                self.select(level, &ours)
            }
            _ => Reply::SILENT_ERROR,
        }
    }

    fn wake(&mut self, memory: &Memory) -> Reply {
        self.state = State::Ready(1);
        self.application.wake(memory);
        Reply::Stay(Some(Frame::new(&A::introduction(memory).identity.atqa)))
    }

    /// Answers with the rest of this level's bytes, if they start with the reader's `known` bits.
    fn anticollision(ours: &Level, known: usize, request: &Frame) -> Reply {
        let theirs = request.bytes()[HEADER_BYTES..].view_bits::<Lsb0>();
        if ours.view_bits::<Lsb0>()[..known] == theirs[..known] {
            Reply::Stay(Some(Frame::new(&ours[known / 8..]).starting_at_bit((known % 8) as u8)))
        } else if A::OUTLASTS_OTHER_UIDS {
            Reply::Stay(None)
        } else {
            Reply::SILENT_ERROR
        }
    }

    fn select(&mut self, level: u8, ours: &Introduction) -> Reply {
        if usize::from(level) < ours.levels.len() {
            self.state = State::Ready(level + 1);
            Reply::data(&[ours.cascade_sak])
        } else {
            self.state = State::Active;
            Reply::data(&[ours.identity.sak])
        }
    }
}

impl<A: Application> Protocol for Picc<A> {
    fn receive(&mut self, request: &Frame, eeprom: &mut Eeprom, nonces: &mut Nonces) -> Option<Answer> {
        let mut store = Store::begin(eeprom, nonces, request.final_bit()?, A::WRITE_TIME);
        let frame = match self.reply(request, &mut store) {
            Reply::Stay(frame) => frame,
            Reply::FallBack(frame) => {
                self.state = State::Asleep;
                frame
            }
            Reply::Halt(frame) => {
                (self.state, self.halted) = (State::Asleep, true);
                frame
            }
        };
        Some(Answer { frame: frame?, delay: store.next_slot(), modulation: None, is_doubled: false })
    }

    fn state_name(&self) -> &'static str {
        let names = match self.state {
            State::Asleep => ["IDLE", "HALT"],
            State::Ready(1) => ["READY1", "READY1*"],
            State::Ready(2) => ["READY2", "READY2*"],
            State::Ready(_) => ["READY3", "READY3*"],
            State::Active => self.application.state_names(),
        };
        names[usize::from(self.halted)]
    }
}
