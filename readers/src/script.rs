//! The reader that a script describes: it takes steps on an engine, and checks what comes back.

use std::fmt::Display;
use std::ops::RangeInclusive;

use tagcore_formats::choice::Nonce;
use tagcore_formats::script::{Expected, Script, Step};
use tagcore_formats::text::hex;
use tagcore_formats::transcript::moment;
use tagcore_formats::{Error, Event, Observer};
use tagcore_model::{CARRIER_HZ, Frame, nlm::Pwm};
use tagcore_sim::{Coding, Engine, Exchange, Response, Ticks};

use crate::activate::activate;

/// How long the field stays off after a tear: 5 ms.
const TORN: u64 = CARRIER_HZ / 200;

/// Runs `script` on the tags in `engine`. It stops at the first failure, whose text starts with the script's line.
pub fn run(script: &Script, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
    let mut runner = Runner { engine, observer, latest: None };
    for (done, (place, step)) in (1..).zip(script.steps()) {
        runner.step(step).map_err(|error| error.at(place))?;
        runner.observer.observe(Event::Progress { done, total: script.steps().len() })?;
    }
    Ok(())
}

/// Takes one step that nobody watches, and returns its last exchange if it has one.
pub fn take(step: &Step, engine: &mut Engine) -> Result<Option<Exchange>, Error> {
    let mut runner = Runner { engine, observer: &mut |_: Event<'_>| Ok(()), latest: None };
    runner.step(step)?;
    Ok(runner.latest)
}

struct Runner<'a> {
    engine: &'a mut Engine,
    observer: &'a mut dyn Observer,
    latest: Option<Exchange>,
}

impl Runner<'_> {
    fn step(&mut self, step: &Step) -> Result<(), Error> {
        let now = self.engine.now();
        let (text, outcome) = match *step {
            Step::Send(ref request, tear) => return self.send(request, tear).map(drop),
            Step::Activate => return activate(&mut |request| self.send(request, None)),
            Step::Expect(ref expected) => return self.check(expected),
            Step::Delay(ref times) => return self.check_delay(times),
            Step::Wait(periods) => (format!("wait {}", moment(periods)), self.engine.wait(periods)),
            Step::Field(true) => ("field on".into(), self.engine.field_on()),
            Step::Field(false) => ("field off".into(), self.engine.field_off()),
            Step::Pause(length) => (format!("pauses last {length} fc"), self.engine.set_pause(length)),
            Step::Coding(coding) => {
                let positions = if coding == Coding::OneOf4 { 4 } else { 256 };
                (format!("requests are coded 1 of {positions}"), self.engine.set_coding(coding))
            }
            Step::Jitter(jitter) => (format!("pauses are {jitter} fc early or late"), self.engine.set_jitter(jitter)),
            Step::Ticks(ticks) => {
                let clocks = match ticks {
                    Ticks::EveryClock => "one clock",
                    Ticks::EverySecondClock => "two clocks",
                    _ => "one to three clocks",
                };
                (format!("a carrier period has {clocks}"), self.engine.set_ticks(ticks))
            }
            Step::Nonce(Nonce { tag, ref number }) => {
                (format!("tag {} will draw {}", tag + 1, hex(number)), self.engine.set_nonce(tag, number))
            }
            Step::Vcc(true) => ("vcc on".into(), self.engine.vcc_on()),
            Step::Vcc(false) => ("vcc off".into(), self.engine.vcc_off()),
            Step::ExpectPwm(expected) => return self.check_pwm(Some(expected)),
            Step::Pwm => return self.check_pwm(None),
        };
        self.observer.observe(Event::Action { time: now, text: &text })?;
        if let Step::Field(on) = *step {
            self.observer.observe(Event::Field { time: now, on })?;
        }
        Ok(outcome?)
    }

    fn send(&mut self, request: &Frame, tear: Option<u64>) -> Result<Response, Error> {
        let exchange = match tear {
            Some(after) => self.engine.tear(request, after)?,
            None => self.engine.exchange(request)?,
        };
        self.observer.observe(Event::Exchange(&exchange))?;
        if let Some(after) = tear {
            let text = "tear: the field drops, and comes back 5 ms later";
            let time = exchange.request_end + after;
            self.observer.observe(Event::Action { time, text })?;
            self.observer.observe(Event::Field { time, on: false })?;
            self.observer.observe(Event::Field { time: time + TORN, on: true })?;
        }
        Ok(self.latest.insert(exchange).response.clone())
    }

    fn latest(&self) -> Result<&Exchange, Error> {
        self.latest.as_ref().ok_or_else(|| Error::Refused("no request comes before this check".into()))
    }

    fn check_delay(&self, times: &RangeInclusive<u64>) -> Result<(), Error> {
        let Exchange { request, request_end, delay, .. } = self.latest()?;
        if delay.is_some_and(|delay| times.contains(&delay)) {
            return Ok(());
        }
        let (first, last) = (times.start(), times.end());
        let expected = if first == last { format!("{first} fc") } else { format!("{first} to {last} fc") };
        let got = delay.map_or("no answer".into(), |delay| format!("{delay} fc"));
        Err(wrong(&format!("delay after {request}"), request_end + delay.unwrap_or(0), expected, got))
    }

    fn check(&self, expected: &Expected) -> Result<(), Error> {
        let exchange = self.latest()?;
        if expected.accepts(&exchange.response) {
            return Ok(());
        }
        let Exchange { request, response, .. } = exchange;
        let time = exchange.request_end + exchange.delay.unwrap_or(0);
        Err(wrong(&format!("answer to {request}"), time, expected, response))
    }

    fn check_pwm(&mut self, expected: Option<Option<Pwm>>) -> Result<(), Error> {
        let notation = |pwm: Option<Pwm>| pwm.map_or("off".into(), |Pwm { period, high }| format!("{period} {high}"));
        let time = self.engine.now();
        for seen in self.engine.pwm()? {
            let text = format!("PWM: {}", seen.map_or("high impedance".into(), |pwm| pwm.to_string()));
            self.observer.observe(Event::Action { time, text: &text })?;
            self.observer.observe(Event::Pwm { time, seen })?;
            if let Some(expected) = expected.filter(|expected| *expected != seen) {
                return Err(wrong("PWM", time, notation(expected), notation(seen)));
            }
        }
        Ok(())
    }
}

fn wrong(what: &str, time: u64, expected: impl Display, got: impl Display) -> Error {
    let nanoseconds = u128::from(time) * 1_000_000_000 / u128::from(CARRIER_HZ);
    Error::Finding(format!(
        "wrong {what} at {time} fc ({nanoseconds} ns in the waveform)\n  expected: {expected}\n  got:      {got}"
    ))
}
