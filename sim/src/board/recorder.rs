//! A waveform of a board's pins.

use std::io::{self, BufWriter, Write};

use vcd::{IdCode, TimescaleUnit, Writer};

use super::fpga::*;
use crate::waveform::layout::Layout;

/// The outputs lie above the inputs in a word of levels. The carrier is left out: it would be most of the file.
pub(super) const OUTPUTS: u32 = 16;
const PINS: [(&str, u32); 14] = [
    ("field", FIELD),
    ("pause", PAUSE),
    ("vcc", VCC),
    ("uart_rx", UART_RX),
    ("flash_miso", FLASH_MISO),
    ("load", LOAD << OUTPUTS),
    ("pwm", PWM << OUTPUTS),
    ("pwm_en", PWM_EN << OUTPUTS),
    ("uart_tx", UART_TX << OUTPUTS),
    ("flash_cs_n", FLASH_CS_N << OUTPUTS),
    ("flash_sck", FLASH_SCK << OUTPUTS),
    ("flash_mosi", FLASH_MOSI << OUTPUTS),
    ("led_field", LED_FIELD << OUTPUTS),
    ("led_traffic", LED_TRAFFIC << OUTPUTS),
];

/// What a GTKWave save file says about the pins.
pub(super) fn layout(nanoseconds: u64) -> String {
    let mut layout = Layout::default();
    for (name, _) in PINS {
        let part = ["uart", "flash", "led"].into_iter().find(|part| name.starts_with(part));
        layout.add(part.unwrap_or("tag"), &format!("board.{name}"), Some(1));
    }
    layout.text(nanoseconds)
}

pub(super) struct Recorder {
    writer: Writer<BufWriter<Box<dyn Write + Send>>>,
    codes: Vec<(IdCode, u32)>,
    levels: Option<u32>,
    /// The first failure, after which nothing more is written.
    outcome: io::Result<()>,
}

impl Recorder {
    pub fn new(output: Box<dyn Write + Send>) -> io::Result<Self> {
        let mut writer = Writer::new(BufWriter::new(output));
        writer.timescale(1, TimescaleUnit::NS)?;
        writer.add_module("board")?;
        let codes =
            PINS.iter().map(|(name, mask)| Ok((writer.add_wire(1, name)?, *mask))).collect::<io::Result<_>>()?;
        writer.upscope()?;
        writer.enddefinitions()?;
        Ok(Recorder { writer, codes, levels: None, outcome: Ok(()) })
    }

    pub fn note(&mut self, nanoseconds: u64, levels: u32) {
        let changed = self.levels.replace(levels).map_or(!0, |old| old ^ levels) & !(CARRIER | LOCKED);
        if changed != 0 && self.outcome.is_ok() {
            let mut pins = self.codes.iter().filter(|(_, mask)| changed & mask != 0);
            self.outcome = self
                .writer
                .timestamp(nanoseconds)
                .and_then(|()| pins.try_for_each(|(code, mask)| self.writer.change_scalar(*code, levels & mask != 0)));
        }
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.outcome.and_then(|()| self.writer.flush())
    }
}
