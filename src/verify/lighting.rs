//! What the steps of a lighting mode count for.

use tagcore_model::Tag;
use tagcore_model::nlm::Counters;

use super::label::Label;

/// The state of a tag in a field that came while it was lighting, once the supply has gone.
pub(super) const POWER_OFF: &str = "POWER-OFF";

/// The label of a step that reads the PWM, moves the supply or lets time pass.
pub(super) fn label(tag: &Tag, command: &'static str, outcome: &'static str) -> Label {
    let (lighting, counters) = (tag.pwm().is_some(), Counters::of(tag.memory()));
    let mut label = Label::new(if lighting { "LIGHTING" } else { "DARK" }, command);
    label.outcome = Some(outcome);
    label.note(POWER_OFF, tag.state_name() == POWER_OFF);
    label.note("last-hours", lighting && counters.units == u16::MAX - 1);
    label.note("hours-full", lighting && counters.units == u16::MAX);
    label.note("last-on-off", lighting && counters.on_off == u16::MAX - 1);
    label.note("on-off-full", lighting && counters.on_off == u16::MAX);
    label
}
