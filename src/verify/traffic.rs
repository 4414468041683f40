//! Makes a case: what every chip's traffic has, around the requests that its protocol chooses.
//!
//! A model follows the traffic, to steer it and to name the states that it meets. It judges nothing.

mod max66140;
mod myd;
mod nlm;
mod plain;
mod vicinity;

use tagcore_formats::script::Step;
use tagcore_model::{Air, Answer, Chip, Family, Frame, Memory, Tag};
use tagcore_sim::{Coding, Engine, Ticks};

use super::CASE_FRAMES;
use super::case::{Case, MINUTE};
use super::coverage::Label;
use super::dice::Dice;

/// Within this many carrier periods of a boundary between a write's steps, a tear may leave either outcome.
const RACE: u64 = 8;

/// A reader's knowledge of a chip, from the moment that the field comes on.
trait Protocol {
    /// A request that suits the tag's state, most of the time.
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame;

    /// The same request as it might come through noise.
    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame;

    /// Names the states and the command, before the tag has got `request`.
    fn label(&self, tag: &Tag, request: &Frame) -> Label;

    /// Takes note of an exchange, after the tag has carried it out.
    fn follow(&mut self, tag: &Tag, request: &Frame, answer: Option<&Frame>);
}

fn protocol(chip: Chip) -> Box<dyn Protocol> {
    match chip.family() {
        Family::MoveLean | Family::Move => Box::new(myd::MyD::default()),
        Family::Nlm => Box::new(vicinity::Vicinity::<nlm::Nlm>::default()),
        Family::Max66140 => Box::new(vicinity::Vicinity::<max66140::Max>::default()),
        _ => Box::new(vicinity::Vicinity::<plain::Plain>::default()),
    }
}

/// A tag somewhere in its life, so that a short case can reach what takes a real tag years.
fn memory(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = match chip.family() {
        _ if dice.one_in(12) => return Memory::factory(chip),
        Family::MoveLean | Family::Move => return myd::memory(dice, chip),
        Family::Nlm => nlm::memory(dice, chip),
        Family::Max66140 => max66140::memory(dice),
        _ => plain::memory(dice),
    };
    memory.set_uid(&dice.bytes(chip.uid_len())).expect("the UID has the chip's length");
    memory
}

/// The first `frames` frames of a case, and a label for each step that counts towards coverage.
pub(super) fn generate(chip: Chip, seed: u64, number: u64, frames: u64) -> (Case, Vec<Option<Label>>) {
    let mut dice = Dice::new(&format!("{seed} {chip} {number}"));
    let memory = memory(&mut dice, chip);
    let (tag, protocol) = (Tag::new(memory.clone()), protocol(chip));
    let mut traffic = Traffic { dice, chip, tag, protocol, field: true, vcc: false, frames: 0, steps: Vec::new() };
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
    (Case { memory, steps }, labels)
}

struct Traffic {
    dice: Dice,
    chip: Chip,
    tag: Tag,
    protocol: Box<dyn Protocol>,
    field: bool,
    vcc: bool,
    frames: u64,
    steps: Vec<(Step, Option<Label>)>,
}

impl Traffic {
    fn push(&mut self, step: Step) {
        self.steps.push((step, None));
    }

    fn step(&mut self) {
        let is_lamp = self.chip.family() == Family::Nlm;
        if self.tag.pwm().is_some() {
            return self.light();
        }
        if !self.field {
            return match self.dice.below(8) {
                0 => self.send(),
                1..=2 if is_lamp => self.supply(true),
                _ => self.switch(true),
            };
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
            68 if is_lamp => self.supply(!self.vcc),
            69 if is_lamp => self.watch(),
            70..80 if self.vcc => self.switch(false),
            _ => self.send(),
        }
    }

    /// A step of a lighting NLM001x. Every clock of it is simulated, so a spell is kept short.
    fn light(&mut self) {
        match self.dice.below(12) {
            0..3 => self.watch(),
            3..6 => {
                let most = self.dice.pick(&[3, 60, 500, 500, 30_000]);
                let periods = MINUTE * self.dice.within(1..=most);
                self.steps.push((Step::Wait(periods), Some(nlm::lighting_label(&self.tag, "wait", "done"))));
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
        self.steps.push((Step::Pwm, Some(nlm::lighting_label(&self.tag, "pwm", shown))));
    }

    fn supply(&mut self, on: bool) {
        let label = nlm::lighting_label(&self.tag, if on { "vcc-on" } else { "vcc-off" }, "done");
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
        self.protocol = protocol(self.chip);
    }

    fn send(&mut self) {
        let mut request = self.protocol.request(&mut self.dice, &self.tag);
        if self.dice.one_in(14) {
            request = self.protocol.damage(&mut self.dice, request);
        }
        let mut label = self.protocol.label(&self.tag, &request);
        if !self.field || self.tag.pwm().is_some() {
            label = Label::new(if self.field { "LIGHTING" } else { "NO-FIELD" }, "request");
        }
        let answer = self.tag.receive(&request);
        self.protocol.follow(&self.tag, &request, answer.as_ref().map(|answer| &answer.frame));
        self.frames += 1;

        let busy = self.tag.busy_until();
        let odds = if busy > 0 || self.tag.pwm().is_some() { 5 } else { 120 };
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
        let end = answer.map_or(0, |answer| answer.end()).max(self.tag.busy_until()) + 2000;
        let mut after = self.dice.within(0..=end);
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
