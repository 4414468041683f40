//! Makes a case: what every chip's traffic has, around the requests that its protocol chooses.
//!
//! A model follows the traffic, to steer it and to name the states that it meets. It judges nothing.

use tagcore_formats::choice::Nonce;
use tagcore_formats::script::Step;
use tagcore_model::{Air, Answer, CARRIER_HZ, Chip, Memory, Tag};
use tagcore_sim::{Coding, Engine, Ticks};

use super::dice::Dice;
use super::family::{FamilyTraffic, Protocol};
use super::label::Label;
use super::lighting;

/// The frames in a whole case.
pub const CASE_FRAMES: u64 = 100;
const MINUTE: u64 = 60 * CARRIER_HZ;
/// Within this many carrier periods of a boundary between a write's steps, a tear may leave either outcome.
const RACE: u64 = 8;

/// A tag, and the steps for it. A step that counts towards coverage has a label.
pub(super) struct Generated {
    pub memory: Memory,
    pub steps: Vec<Step>,
    pub labels: Vec<Option<Label>>,
}

/// The first `frames` frames of a case.
pub(super) fn generate(family: &'static FamilyTraffic, chip: Chip, seed: u64, number: u64, frames: u64) -> Generated {
    let mut dice = Dice::new(&format!("{seed} {chip} {number}"));
    let memory = if dice.one_in(12) { Memory::factory(chip) } else { (family.memory)(&mut dice, chip) };
    let mut traffic = Traffic {
        dice,
        chip,
        family,
        tag: Tag::new(memory.clone()),
        protocol: (family.protocol)(&memory),
        field: true,
        vcc: false,
        has_set_a_nonce: false,
        frames: 0,
        steps: Vec::new(),
    };
    // The slower clocks take twice as long to simulate.
    match traffic.dice.below(16) {
        0 => traffic.push(Step::Ticks(Ticks::EverySecondClock)),
        1 => traffic.push(Step::Ticks(Ticks::Irregular)),
        _ => {}
    }
    while traffic.frames < frames {
        traffic.step();
    }
    let (steps, labels) = traffic.steps.into_iter().unzip();
    Generated { memory, steps, labels }
}

struct Traffic {
    dice: Dice,
    chip: Chip,
    family: &'static FamilyTraffic,
    tag: Tag,
    protocol: Box<dyn Protocol>,
    field: bool,
    vcc: bool,
    has_set_a_nonce: bool,
    frames: u64,
    steps: Vec<(Step, Option<Label>)>,
}

impl Traffic {
    fn push(&mut self, step: Step) {
        self.steps.push((step, None));
    }

    fn step(&mut self) {
        let has_lighting = self.chip.has_lighting();
        if self.tag.pwm().is_some() {
            return self.light();
        }
        if self.tag.state_name() == lighting::POWER_OFF {
            return match self.dice.below(4) {
                0..2 => self.send(),
                2 => self.supply(true),
                _ => self.switch(false),
            };
        }
        if !self.field {
            return match self.dice.below(8) {
                0 => self.send(),
                1..=2 if has_lighting => self.supply(true),
                _ => self.switch(true),
            };
        }
        if self.protocol.gains_from_a_new_field() && self.dice.one_in(12) {
            return self.switch(false);
        }
        match self.dice.below(600) {
            0..20 => {
                let length = self.dice.often_an_end(Engine::pauses(self.chip.air()));
                self.push(Step::Pause(length));
            }
            20..35 if self.chip.air() == Air::Iso15693 => {
                let jitter = self.dice.often_an_end(0..=Engine::MAX_JITTER);
                self.push(Step::Jitter(jitter));
            }
            35..65 => {
                let longest = self.dice.pick(&[16, 128, 4096, 20_000]);
                let periods = self.dice.within(1..=longest);
                self.push(Step::Wait(periods));
            }
            65..68 => self.switch(false),
            68 if has_lighting => self.supply(!self.vcc),
            69 if has_lighting => self.watch(),
            70..80 if self.vcc => self.switch(false),
            80..92 if self.protocol.nonce_length() > 0 => self.set_nonce(),
            _ => self.send(),
        }
    }

    /// Sets the tag's next random number, now and then to all zeros or all ones.
    fn set_nonce(&mut self) {
        let length = self.protocol.nonce_length();
        let number =
            if self.dice.one_in(6) { vec![self.dice.pick(&[0x00, 0xFF]); length] } else { self.dice.bytes(length) };
        if self.tag.set_nonce(&number).is_ok() {
            self.push(Step::Nonce(Nonce { tag: 0, number }));
            self.has_set_a_nonce = true;
        }
    }

    /// A step of a lighting tag. Every clock of it is simulated, so a spell is kept short.
    fn light(&mut self) {
        match self.dice.below(12) {
            0..3 => self.watch(),
            3..6 => {
                let most = self.dice.pick(&[3, 60, 500, 500, 30_000]);
                let periods = MINUTE * self.dice.within(1..=most);
                self.steps.push((Step::Wait(periods), Some(lighting::label(&self.tag, "wait", "done"))));
                self.tag.wait(periods);
                self.watch();
            }
            6 => self.switch(!self.field),
            7..9 if self.field => self.send(),
            _ => self.supply(false),
        }
    }

    fn watch(&mut self) {
        let shown = match self.tag.pwm() {
            None => "off",
            Some(pwm) if pwm.high == 0 => "low",
            Some(pwm) if pwm.high == pwm.period => "high",
            Some(_) => "pulses",
        };
        self.steps.push((Step::Pwm, Some(lighting::label(&self.tag, "pwm", shown))));
    }

    fn supply(&mut self, on: bool) {
        let label = lighting::label(&self.tag, if on { "vcc-on" } else { "vcc-off" }, "done");
        self.steps.push((Step::Vcc(on), Some(label)));
        self.tag.set_supply(on);
        self.vcc = on;
    }

    fn switch(&mut self, on: bool) {
        self.push(Step::Field(on));
        self.field = on;
        if on { self.tag.field_on() } else { self.lose_field(u64::MAX) }
    }

    fn lose_field(&mut self, after: u64) {
        self.tag.field_off(after);
        self.protocol = (self.family.protocol)(self.tag.memory());
    }

    fn send(&mut self) {
        let mut request = self.protocol.request(&mut self.dice, &self.tag);
        if self.dice.one_in(14) {
            request = self.protocol.damage(&mut self.dice, request);
        }
        let mut label = self.protocol.label(&self.tag, &request);
        let ignores_field = self.tag.pwm().is_some() || self.tag.state_name() == lighting::POWER_OFF;
        if !self.field || ignores_field {
            label = Label::new(if self.field { self.tag.state_name() } else { "NO-FIELD" }, "request");
        }
        let answer = self.tag.receive(&request);
        self.protocol.follow(&self.tag, &request, answer.as_ref().map(|answer| &answer.frame));
        label.outcome = label.outcome.or(self.protocol.outcome());
        self.frames += 1;

        let busy = self.tag.busy_until();
        let odds = if busy > 0 || ignores_field { 5 } else { 120 };
        let tear = (self.field && self.dice.one_in(odds)).then(|| self.moment(answer));
        label.writes = busy > 0;
        if let Some(after) = tear {
            label.cut(after < busy);
            self.lose_field(after);
            self.tag.field_on();
        }
        // A byte takes sixteen times as long in 1 of 256.
        let is_short = (1..=14).contains(&request.bytes().len());
        let slow = self.chip.air() == Air::Iso15693 && is_short && self.dice.one_in(200);
        label.note("1-of-256", slow);
        self.steps.extend(slow.then_some((Step::Coding(Coding::OneOf256), None)));
        self.steps.push((Step::Send(request, tear), Some(label)));
        self.steps.extend(slow.then_some((Step::Coding(Coding::OneOf4), None)));
    }

    /// When to drop the field after a request: at any time until its answer is over, or just as a write takes a step.
    fn moment(&mut self, answer: Option<Answer>) -> u64 {
        let end = answer.as_ref().map_or(0, Answer::end).max(self.tag.busy_until()) + 2000;
        // Until its answer starts, it is not specified how much of a set number a core has drawn. No write draws one.
        let may_draw = self.has_set_a_nonce && self.tag.busy_until() == 0;
        let start = answer.filter(|_| may_draw).map_or(0, |answer| answer.delay);
        let mut after = self.dice.within(start..=end);
        let left = |after| self.tag.memory_if_torn(after);
        if self.dice.one_in(3) && left(after) != left(end) {
            let (so_far, mut changed) = (left(after), end);
            while changed - after > 1 {
                let middle = after.midpoint(changed);
                if left(middle) == so_far { after = middle } else { changed = middle }
            }
            after = (changed + self.dice.within(0..=6 * RACE)).saturating_sub(3 * RACE);
        }
        // After a race this model would not know what the tag holds. So only a case's last frame may run one.
        if self.frames < CASE_FRAMES && left(after.saturating_sub(RACE)) != left(after + RACE) {
            after += 2 * RACE;
        }
        after
    }
}
