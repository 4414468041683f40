//! A whole simulated board: the FPGA, its flash, the USB serial chip, and a reader's carrier at the header.

use std::io::{self, Read, Write};

use tagcore_model::CARRIER_HZ;

use super::flash::Flash;
use super::fpga::*;
use super::recorder::{OUTPUTS, Recorder};
use super::uart::Uart;
use crate::error::Error;
use crate::native::FpgaInstance;

/// An iCE40's PLL locks within 50 us.
const LOCK_CLOCKS: u64 = 1350;
/// How long a read waits for a byte, in microseconds. The board is slowest when it reads a full flash as it starts.
const READ_TIMEOUT: u64 = 150_000;

/// What a front end drives into the header.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Header {
    /// A reader's field is present.
    pub field: bool,
    /// Its envelope is low.
    pub pause: bool,
    /// The carrier divided by two. Without this it runs by itself in a field, and stands still in a pause.
    pub carrier: Option<bool>,
    /// The supply of a chip with a lighting mode is present.
    pub vcc: bool,
}

/// A board whose time passes only in its calls. Reading and writing reach its UART: a read runs the board until a byte
/// has come, and times out after 150 ms of the board's time.
pub struct VirtualBoard {
    /// The levels at its header.
    pub header: Header,
    /// The reader's carrier, which has nothing to do with the board's clock.
    pub carrier_hz: u64,
    fpga: Fpga,
    instance: FpgaInstance,
    flash: Flash,
    uart: Uart,
    recorder: Option<Recorder>,
    clocks: u64,
    /// The carrier's whole periods, and its phase in steps of `1 / clock_hz` of one.
    periods: u64,
    phase: u64,
    /// The inputs that the board's own parts drive.
    inputs: u32,
    outputs: u32,
}

impl VirtualBoard {
    /// A board at the moment when its FPGA has been configured.
    pub fn new(fpga: Fpga, flash: Flash) -> Self {
        VirtualBoard {
            header: Header::default(),
            carrier_hz: CARRIER_HZ,
            fpga,
            instance: FpgaInstance::new(fpga.functions),
            flash,
            uart: Uart::default(),
            recorder: None,
            clocks: 0,
            periods: 0,
            phase: 0,
            inputs: FLASH_MISO,
            outputs: UART_TX | FLASH_CS_N,
        }
    }

    /// Streams a VCD waveform of the FPGA's pins to `output`, up to [`finish_recording`](Self::finish_recording).
    pub fn record(&mut self, output: impl Write + Send + 'static) -> Result<(), Error> {
        self.recorder = Some(Recorder::new(Box::new(output))?);
        Ok(())
    }

    /// A GTKWave save file that groups the pins of the waveform up to now. It does not name the VCD file.
    pub fn gtkwave_layout(&self) -> String {
        super::recorder::layout(self.nanoseconds())
    }

    /// Completes the waveform, if there is one.
    pub fn finish_recording(&mut self) -> Result<(), Error> {
        Ok(self.recorder.take().map_or(Ok(()), Recorder::finish)?)
    }

    /// The flash as a power cut at this moment would leave it.
    pub fn unplugged(&self) -> Flash {
        let mut flash = self.flash.clone();
        flash.cut_power(self.nanoseconds());
        flash
    }

    /// Its flash.
    pub fn flash(&self) -> &Flash {
        &self.flash
    }

    /// The time since it was configured.
    pub fn nanoseconds(&self) -> u64 {
        nanoseconds(self.clocks, self.fpga)
    }

    /// Whether the LEDs for the field and for traffic are lit.
    pub fn leds(&self) -> [bool; 2] {
        [LED_FIELD, LED_TRAFFIC].map(|led| self.outputs & led != 0)
    }

    /// Lets time pass.
    pub fn wait(&mut self, microseconds: u64) {
        (0..microseconds * self.fpga.clock_hz / 1_000_000).for_each(|_| self.step());
    }

    /// Takes what the board has sent, without letting time pass.
    pub fn take_output(&mut self) -> Vec<u8> {
        self.uart.from_board.drain(..).collect()
    }

    /// The bytes that were written and are not yet on the line.
    pub fn backlog(&self) -> usize {
        self.uart.to_board.len()
    }

    /// The carrier's whole periods so far, and the fraction of one more.
    pub(crate) fn carrier_time(&self) -> (u64, f64) {
        (self.periods, self.phase as f64 / self.fpga.clock_hz as f64)
    }

    /// The carrier period in which the next clock falls.
    pub(crate) fn next_period(&self) -> u64 {
        self.periods + u64::from(self.phase + self.carrier_hz >= self.fpga.clock_hz)
    }

    /// The level of `load`.
    pub fn load(&self) -> bool {
        self.outputs & LOAD != 0
    }

    /// The level of `pwm`, unless it floats.
    pub fn pwm(&self) -> Option<bool> {
        (self.outputs & PWM_EN != 0).then_some(self.outputs & PWM != 0)
    }

    /// Goes on to the next rising edge of the clock.
    pub fn step(&mut self) {
        let Header { field, pause, carrier, vcc } = self.header;
        self.clocks += 1;
        self.phase += self.carrier_hz;
        if self.phase >= self.fpga.clock_hz {
            self.phase -= self.fpga.clock_hz;
            self.periods += 1;
            self.inputs ^= bit(CARRIER, field && !pause);
        }
        if let Some(level) = carrier {
            self.inputs = self.inputs & !CARRIER | bit(CARRIER, level);
        }
        let line = self.uart.step(self.fpga.clock_hz, self.outputs & UART_TX != 0);
        let header = bit(FIELD, field) | bit(PAUSE, pause) | bit(VCC, vcc);
        let inputs = self.inputs | header | bit(UART_RX, line) | bit(LOCKED, self.clocks > LOCK_CLOCKS);
        let outputs = self.instance.step(inputs);
        if let Some(recorder) = &mut self.recorder {
            recorder.note(nanoseconds(self.clocks, self.fpga), inputs | outputs << OUTPUTS);
        }
        if (outputs ^ self.outputs) & (FLASH_CS_N | FLASH_SCK) != 0 {
            // MOSI is taken as it was before this edge.
            let (selected, sck, mosi) =
                (outputs & FLASH_CS_N == 0, outputs & FLASH_SCK != 0, self.outputs & FLASH_MOSI != 0);
            let miso = self.flash.pins(self.nanoseconds(), selected, sck, mosi);
            self.inputs = self.inputs & !FLASH_MISO | bit(FLASH_MISO, miso);
        }
        self.outputs = outputs;
    }
}

fn nanoseconds(clocks: u64, fpga: Fpga) -> u64 {
    clocks / fpga.clock_hz * 1_000_000_000 + clocks % fpga.clock_hz * 1_000_000_000 / fpga.clock_hz
}

fn bit(mask: u32, level: bool) -> u32 {
    if level { mask } else { 0 }
}

impl Read for VirtualBoard {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let deadline = self.clocks + READ_TIMEOUT * self.fpga.clock_hz / 1_000_000;
        while self.uart.from_board.is_empty() {
            if self.clocks >= deadline {
                return Err(io::ErrorKind::TimedOut.into());
            }
            self.step();
        }
        self.uart.from_board.read(buffer)
    }
}

impl Write for VirtualBoard {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.uart.to_board.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
