//! The states of a vicinity tag, its address modes, and inventory: ISO/IEC 15693-3, VICC states and anticollision.

use super::regions::{identifiers, uid};
use super::request::{Request, code, error};
use super::signalling::Signalling;
use super::transaction::{Outcome, Refusal, Transaction, slot};
use crate::behaviour::Protocol;
use crate::eeprom::Eeprom;
use crate::nonces::Nonces;
use crate::{Air, Answer, Frame, Memory};
use State::*;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// The first byte of an answer.
pub const NO_ERROR: u8 = 0x00;
pub const ERROR_FLAG: u8 = 0x01;

/// Where a family's states and errors are not the standard's.
pub struct Departures {
    /// Reset to ready reaches a quiet tag without its address. Otherwise it works only with the select flag.
    pub reset_is_for_quiet_tags: bool,
    /// Stay quiet is answered if it has the option flag.
    pub answers_stay_quiet: bool,
    /// Every error is 0Fh, and is sent only if the request is addressed or has the select flag.
    pub has_one_error: bool,
    /// The custom commands that need the inventory flag.
    pub custom_inventories: &'static [u8],
}

impl Departures {
    pub const NONE: Departures = Departures {
        reset_is_for_quiet_tags: false,
        answers_stay_quiet: false,
        has_one_error: false,
        custom_inventories: &[],
    };
}

/// What a family does with every command but inventory and those that change the state.
pub trait Application: Clone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {
    /// Carrier periods in a programming cycle.
    const WRITE_TIME: u64;
    const DEPARTURES: Departures = Departures::NONE;

    /// The code that follows the tag's custom commands.
    fn maker(memory: &Memory) -> u8;

    /// Whether the tag takes any notice of a request.
    fn hears(&self, _request: &Request, _memory: &Memory) -> bool {
        true
    }

    fn execute(&mut self, transaction: &mut Transaction) -> Outcome;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Ready,
    Quiet,
    Selected,
}

/// A tag's side of the standard, around its application.
#[derive(Clone, Debug)]
pub struct Vicc<A> {
    state: State,
    /// For how many carrier periods without a field the tag stays quiet. Zero in the other states.
    persistence: u64,
    /// An answer, and the lone ends of frame that it still waits for.
    waiting: Option<(Answer, u8)>,
    application: A,
}

impl<A: Application> Vicc<A> {
    pub fn power_up(application: A) -> Box<dyn Protocol> {
        Box::new(Vicc { state: Ready, persistence: 0, waiting: None, application })
    }

    /// The answer, and the lone ends of frame that it waits for.
    fn execute(&mut self, request: Request, eeprom: &mut Eeprom, nonces: &mut Nonces) -> Option<(Answer, u8)> {
        if !self.application.hears(&request, eeprom.memory()) || !self.is_meant(&request, eeprom.memory()) {
            return None;
        }
        let mut transaction = Transaction::new(request, eeprom, nonces, A::WRITE_TIME);
        let outcome = match request.code {
            code::INVENTORY => inventory(&mut transaction),
            code::STAY_QUIET | code::SELECT | code::RESET_TO_READY => self.change_state(&request),
            _ => self.application.execute(&mut transaction),
        };
        if let Some(persistence) = transaction.quiet_for {
            (self.state, self.persistence) = (Quiet, persistence);
        } else if self.state != Quiet {
            self.persistence = 0;
        }
        let (has_one_error, is_for_one_tag) = (A::DEPARTURES.has_one_error, request.is_for_one_tag());
        let bytes = match outcome {
            Ok(data) => [&[NO_ERROR], &data[..]].concat(),
            Err(Refusal::Error(_) | Refusal::Unsupported) if has_one_error => {
                is_for_one_tag.then(|| vec![ERROR_FLAG, error::UNSPECIFIED])?
            }
            Err(Refusal::Error(error)) => vec![ERROR_FLAG, error],
            Err(Refusal::Unsupported) if is_for_one_tag => vec![ERROR_FLAG, error::UNSUPPORTED],
            Err(Refusal::Unsupported | Refusal::Silence) => return None,
        };
        let frame = Frame::with_crc(Air::Iso15693, &bytes);
        let Signalling { modulation, is_doubled } = request.signalling();
        Some((Answer { frame, delay: transaction.delay(), modulation: Some(modulation), is_doubled }, transaction.eofs))
    }

    /// Whether the request is for this tag, in its state. Selecting another tag deselects this one.
    fn is_meant(&mut self, request: &Request, memory: &Memory) -> bool {
        let is_inventory = request.code == code::INVENTORY || A::DEPARTURES.custom_inventories.contains(&request.code);
        if request.has_inventory_flag() != is_inventory
            || request.maker.is_some_and(|theirs| theirs != A::maker(memory))
        {
            return false;
        }
        match (request.uid, request.selects()) {
            (Some(_), true) => false,
            (Some(theirs), false) if theirs == uid(memory) => true,
            (Some(_), false) => {
                if self.state == Selected && request.code == code::SELECT && request.parameters.is_empty() {
                    self.state = Ready;
                }
                false
            }
            (None, true) => self.state == Selected,
            (None, false) => {
                self.state != Quiet || request.code == code::RESET_TO_READY && A::DEPARTURES.reset_is_for_quiet_tags
            }
        }
    }

    /// Stay quiet, Select and Reset to ready.
    fn change_state(&mut self, request: &Request) -> Outcome {
        let may_reset = !A::DEPARTURES.reset_is_for_quiet_tags || self.state == Quiet || request.selects();
        self.state = match request.code {
            _ if !request.parameters.is_empty() => return Err(Refusal::Silence),
            code::STAY_QUIET if request.uid.is_some() => Quiet,
            code::SELECT if request.uid.is_some() => Selected,
            code::RESET_TO_READY if may_reset => Ready,
            _ => return Err(Refusal::Silence),
        };
        let answers = self.state != Quiet || A::DEPARTURES.answers_stay_quiet && request.option();
        if answers { Ok(Vec::new()) } else { Err(Refusal::Silence) }
    }
}

impl<A: Application> Protocol for Vicc<A> {
    fn receive(&mut self, frame: &Frame, eeprom: &mut Eeprom, nonces: &mut Nonces) -> Option<Answer> {
        eeprom.begin();
        let waiting = self.waiting.take();
        if frame.is_damaged() {
            return None;
        }
        let (answer, eofs) = if frame.is_eof() {
            waiting.map(|(answer, eofs)| (Answer { delay: slot(0), ..answer }, eofs - 1))?
        } else {
            self.execute(Request::parse(frame.payload(Air::Iso15693)?)?, eeprom, nonces)?
        };
        if eofs > 0 {
            self.waiting = Some((answer, eofs));
            return None;
        }
        Some(answer)
    }

    fn state_name(&self) -> &'static str {
        match self.state {
            Ready => "READY",
            Quiet => "QUIET",
            Selected => "SELECTED",
        }
    }

    fn persistence(&self) -> u64 {
        self.persistence
    }

    fn persist(&mut self, persistence: u64) {
        (self.state, self.persistence) = (Quiet, persistence);
    }
}

fn inventory(transaction: &mut Transaction) -> Outcome {
    transaction.take_part(transaction.request.inventory().ok_or(Refusal::Silence)?)?;
    let (uid, (_, dsfid)) = (uid(transaction.memory()), identifiers(transaction.memory()));
    Ok([&[dsfid][..], &uid.to_le_bytes()].concat())
}
