//! The levels at a core's pins.

/// The levels at a core's inputs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pins {
    /// Synchronous reset.
    pub rst: bool,
    /// A reader's field is present.
    pub field: bool,
    /// The field's envelope is low.
    pub pause: bool,
    /// The supply of a chip with a lighting mode is present.
    pub vcc: bool,
    /// A lighting chip's `age` pin gets a pulse in every carrier period.
    pub ageing: bool,
}

/// The outputs `pwm` and `pwm_en` in one clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PwmPins {
    pub high: bool,
    pub enabled: bool,
}

impl PwmPins {
    /// The pins of an output that has this level, or that floats.
    pub fn driving(level: Option<bool>) -> Self {
        PwmPins { high: level == Some(true), enabled: level.is_some() }
    }
}
