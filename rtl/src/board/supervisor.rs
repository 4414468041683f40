//! A second sequencer, which runs the host link and the flash, with the blocks that it works through.
//!
//! It reaches the core only through the host port, which never makes the core wait.

use super::bridge::Bridge;
use super::crc32::Crc32;
use super::firmware::{self, identity::Identity, ports::*};
use super::self_test::SelfTest;
use super::spi::Spi;
use super::uart::{UartReceiver, UartTransmitter};
use crate::common::fifo::Fifo;
use crate::common::parameter::constants;
use crate::common::sequencer::{self, AnySequencer};
use rust_hdl::prelude::*;

// Each queue fills one block RAM.
const INBOX_ADDRESS_BITS: usize = 9;
const LOG_ADDRESS_BITS: usize = 8;
const LOG_ENTRY_BITS: usize = 10;

constants!(Events {
    BYTE_ARRIVED_BIT: 4,
    UART_READY_BIT: 4,
    IDLE_BIT: 4,
    CRC_MATCHES_BIT: 4,
    AT_END_BIT: 4,
    CHANGED_BIT: 4,
    LOG_READY_BIT: 4,
    TEST_STOPPED_BIT: 4,
    NONCES_FULL_BIT: 4,
});
constants!(Strobes {
    TAKE_BYTE: 8,
    CLEAR_CRC: 8,
    REWIND: 8,
    ADVANCE: 8,
    FETCH: 8,
    STORE: 8,
    FORGET_CHANGE: 8,
    TAKE_LOG: 8,
});
constants!(Reads {
    READ_UART: 3,
    READ_SPI: 3,
    READ_CRC: 3,
    READ_LOG: 3,
    READ_TICKS_LOW: 3,
    READ_TICKS_HIGH: 3,
    READ_LEVELS: 3,
});
constants!(Puts {
    PUT_UART: 8,
    PUT_SPI: 8,
    PUT_FLASH_SELECT: 8,
    PUT_CRC: 8,
    PUT_CONTROL: 8,
    PUT_TICKS: 8,
    PUT_NONCE: 8,
    PUT_REPEATABLE: 8
});
constants!(Fields { LOAD_LEVEL_BIT: 3, LOG_MARKS_BIT: 3, RUN_BIT: 3, TESTING_BIT: 3, RELEASE_CORE_BIT: 3 });

/// `firmware::ports` names the bits that are wired here.
#[derive(LogicBlock, Default)]
pub struct Supervisor<const A: usize> {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub uart_rx: Signal<In, Bit>,
    pub uart_tx: Signal<Out, Bit>,
    /// Selects the flash while it is low.
    pub flash_cs_n: Signal<Out, Bit>,
    pub flash_sck: Signal<Out, Bit>,
    pub flash_mosi: Signal<Out, Bit>,
    pub flash_miso: Signal<In, Bit>,

    /// Holds the core in reset.
    pub hold_core: Signal<Out, Bit>,
    pub host_select: Signal<Out, Bit>,
    pub host_write: Signal<Out, Bit>,
    pub host_address: Signal<Out, Bits<A>>,
    pub host_data_in: Signal<Out, Bits<8>>,
    pub host_ack: Signal<In, Bit>,
    pub host_data_out: Signal<In, Bits<8>>,
    pub host_busy: Signal<In, Bit>,
    /// The core's `host_heard`, for the log.
    pub host_heard: Signal<In, Bits<2>>,
    /// The core's `host_heard_data`, for the log.
    pub host_heard_data: Signal<In, Bits<8>>,

    /// The core's `nonce_push`.
    pub nonce_push: Signal<Out, Bit>,
    /// The core's `nonce_data`.
    pub nonce_data: Signal<Out, Bits<8>>,
    /// The core's `nonce_full`.
    pub nonce_full: Signal<In, Bit>,
    /// The core's `entropy` is to stay low.
    pub repeatable: Signal<Out, Bit>,

    /// The core is to take these in place of the front end's: `tick`, and from bit 0 `field`, `pause`, `vcc`, `age`.
    pub testing: Signal<Out, Bit>,
    pub test_tick: Signal<Out, Bit>,
    /// While `testing`, the core's `field`, `pause` and `vcc`, from bit 0. Bit 3 is its `age`.
    pub test_pins: Signal<Out, Bits<4>>,
    /// The core's `load`, whose edges a self-test reports.
    pub load: Signal<In, Bit>,
    /// The core's `field`, `vcc`, `pwm_en` and `pwm`, from bit 0.
    pub levels: Signal<In, Bits<4>>,
    /// The PWM's latest period in the low 16 bits, and its high time above them.
    pub pwm_times: Signal<In, Bits<32>>,

    sequencer: AnySequencer,
    receiver: UartReceiver,
    inbox: Fifo<8, INBOX_ADDRESS_BITS>,
    transmitter: UartTransmitter,
    spi: Spi,
    crc: Crc32,
    bridge: Bridge<A>,
    /// A byte, that it ends a frame, and that entries were lost before it.
    log: Fifo<LOG_ENTRY_BITS, LOG_ADDRESS_BITS>,
    self_test: SelfTest,
    control: DFF<Bits<8>>,
    flash_selected: DFF<Bit>,
    log_overflowed: DFF<Bit>,
    repeating: DFF<Bit>,
    /// Which of the ports to read is meant.
    reading: Signal<Local, Bits<3>>,
    /// The bridge has its own address.
    unused_address: Signal<Local, Bit>,
    event_names: Events,
    strobe_names: Strobes,
    read_names: Reads,
    put_names: Puts,
    field_names: Fields,
}

impl<const A: usize> Supervisor<A> {
    pub fn new(identity: &Identity) -> Self {
        Self {
            sequencer: sequencer::running(&firmware::program(identity)),
            inbox: Fifo::new(),
            crc: Crc32::new(),
            bridge: Bridge::new(identity.size),
            log: Fifo::new(),
            ..Default::default()
        }
    }
}

impl<const A: usize> Logic for Supervisor<A> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sequencer, receiver, inbox, transmitter, spi, crc, bridge, log, self_test);
        dff_setup!(self, clock, control, flash_selected, log_overflowed, repeating);
        self.sequencer.reset.next = self.reset.val();
        self.unused_address.next =
            self.sequencer.access.val() || self.sequencer.address.val().any() || self.sequencer.port.val().any();

        self.receiver.line.next = self.uart_rx.val();
        self.inbox.clear.next = false;
        self.inbox.push.next = self.receiver.valid.val() && !self.inbox.full.val();
        self.inbox.data_in.next = self.receiver.data.val();
        self.inbox.pop.next = (self.sequencer.strobes.val() & TAKE_BYTE).any();
        self.transmitter.send.next = (self.sequencer.puts.val() & PUT_UART).any();
        self.transmitter.data.next = self.sequencer.data.val();
        self.uart_tx.next = self.transmitter.line.val();

        self.spi.exchange.next = (self.sequencer.puts.val() & PUT_SPI).any();
        self.spi.data_in.next = self.sequencer.data.val();
        self.spi.miso.next = self.flash_miso.val();
        self.flash_sck.next = self.spi.sck.val();
        self.flash_mosi.next = self.spi.mosi.val();
        self.flash_cs_n.next = !self.flash_selected.q.val();
        if (self.sequencer.puts.val() & PUT_FLASH_SELECT).any() {
            self.flash_selected.d.next = self.sequencer.data.val().get_bit(0);
        }

        self.crc.clear.next = (self.sequencer.strobes.val() & CLEAR_CRC).any();
        self.crc.add.next = (self.sequencer.puts.val() & PUT_CRC).any();
        self.crc.data.next = self.sequencer.data.val();

        self.bridge.rewind.next = (self.sequencer.strobes.val() & REWIND).any();
        self.bridge.advance.next = (self.sequencer.strobes.val() & ADVANCE).any();
        self.bridge.fetch.next = (self.sequencer.strobes.val() & FETCH).any();
        self.bridge.store.next = (self.sequencer.strobes.val() & STORE).any();
        self.bridge.forget_change.next = (self.sequencer.strobes.val() & FORGET_CHANGE).any();
        self.bridge.write.next = self.sequencer.latch.val();
        self.bridge.data_in.next = self.sequencer.data.val();
        self.sequencer.eeprom_data.next = self.bridge.data_out.val();
        self.host_select.next = self.bridge.host_select.val();
        self.host_write.next = self.bridge.host_write.val();
        self.host_address.next = self.bridge.host_address.val();
        self.host_data_in.next = self.bridge.data_out.val();
        self.bridge.host_ack.next = self.host_ack.val();
        self.bridge.host_data_out.next = self.host_data_out.val();
        self.bridge.host_busy.next = self.host_busy.val();

        self.log.clear.next = false;
        self.log.push.next = self.host_heard.val().any();
        self.log.data_in.next = bit_cast::<10, 8>(self.host_heard_data.val())
            | bit_cast::<10, 1>(self.host_heard.val().get_bit(1).into()) << 8
            | bit_cast::<10, 1>(self.log_overflowed.q.val().into()) << 9;
        self.log.pop.next = (self.sequencer.strobes.val() & TAKE_LOG).any();
        if self.log.push.val() {
            self.log_overflowed.d.next = self.log.full.val();
        }

        if (self.sequencer.puts.val() & PUT_CONTROL).any() {
            self.control.d.next = self.sequencer.data.val();
        }
        self.test_pins.next = self.control.q.val().get_bits::<4>(0);
        self.self_test.moved.next = self.load.val() != (self.control.q.val() >> LOAD_LEVEL_BIT & 1).any();
        self.self_test.run.next = (self.control.q.val() >> RUN_BIT & 1).any();
        self.testing.next = (self.control.q.val() >> TESTING_BIT & 1).any();
        self.hold_core.next = !(self.control.q.val() >> RELEASE_CORE_BIT & 1).any();
        self.self_test.set_count.next = (self.sequencer.puts.val() & PUT_TICKS).any();
        self.self_test.data.next = self.sequencer.data.val();
        self.test_tick.next = self.self_test.tick.val();

        self.nonce_push.next = (self.sequencer.puts.val() & PUT_NONCE).any();
        self.nonce_data.next = self.sequencer.data.val();
        self.repeating.d.next = self.repeating.q.val() || (self.sequencer.puts.val() & PUT_REPEATABLE).any();
        self.repeatable.next = self.repeating.q.val() || self.testing.val();

        self.sequencer.events.next = bit_cast::<9, 1>(self.inbox.ready.val().into()) << BYTE_ARRIVED_BIT
            | bit_cast::<9, 1>(self.transmitter.ready.val().into()) << UART_READY_BIT
            | bit_cast::<9, 1>((!self.spi.busy.val() && !self.crc.busy.val() && !self.bridge.busy.val()).into())
                << IDLE_BIT
            | bit_cast::<9, 1>(self.crc.good.val().into()) << CRC_MATCHES_BIT
            | bit_cast::<9, 1>(self.bridge.at_end.val().into()) << AT_END_BIT
            | bit_cast::<9, 1>(self.bridge.changed.val().into()) << CHANGED_BIT
            | bit_cast::<9, 1>(self.log.ready.val().into()) << LOG_READY_BIT
            | bit_cast::<9, 1>((!self.self_test.running.val()).into()) << TEST_STOPPED_BIT
            | bit_cast::<9, 1>(self.nonce_full.val().into()) << NONCES_FULL_BIT;

        self.reading.next = self.sequencer.port.val().get_bits::<3>(0);
        if self.reading.val() == READ_UART {
            self.sequencer.port_data.next = self.inbox.data_out.val();
        } else if self.reading.val() == READ_SPI {
            self.sequencer.port_data.next = self.spi.data_out.val();
        } else if self.reading.val() == READ_CRC {
            self.sequencer.port_data.next = self.crc.lowest.val();
        } else if self.reading.val() == READ_LOG {
            self.sequencer.port_data.next = self.log.data_out.val().get_bits::<8>(0);
        } else if self.reading.val() == READ_TICKS_LOW {
            self.sequencer.port_data.next = self.self_test.remaining.val().get_bits::<8>(0);
        } else if self.reading.val() == READ_TICKS_HIGH {
            self.sequencer.port_data.next = self.self_test.remaining.val().get_bits::<8>(8);
        } else if self.reading.val() == READ_LEVELS {
            self.sequencer.port_data.next = bit_cast::<8, 4>(self.levels.val())
                | bit_cast::<8, 1>(self.load.val().into()) << LOAD_LEVEL_BIT
                | bit_cast::<8, 2>(self.log.data_out.val().get_bits::<2>(8)) << LOG_MARKS_BIT;
        } else {
            match self.sequencer.port.val().get_bits::<2>(3).index() {
                0 => self.sequencer.port_data.next = self.pwm_times.val().get_bits::<8>(0),
                1 => self.sequencer.port_data.next = self.pwm_times.val().get_bits::<8>(8),
                2 => self.sequencer.port_data.next = self.pwm_times.val().get_bits::<8>(16),
                _ => self.sequencer.port_data.next = self.pwm_times.val().get_bits::<8>(24),
            }
        }
    }
}
