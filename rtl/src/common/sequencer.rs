//! The sequencer that steps through a chip's microprogram.
//!
//! A tag has some 900 clocks between a request and its answer. That is time enough to decide everything a byte at a
//! time, with one accumulator, and to keep the state machine's table and variables in block RAM.
//!
//! | 15 | 14 to 12 | 11 | 10 | 9, 8 | 7 to 0 |
//! |---|---|---|---|---|---|
//! | 0 | operation | indirect | variant | source | literal or address |
//! | 1 | negate, on carry, on zero | indirect | target's high bits | | target's low bits |
//!
//! An instruction takes two clocks, `access` and `execute`. An indirect one takes another before them, in which it
//! reads its address from the work RAM. [`crate::microcode`] writes the words.

use super::memory::{Ram, Rom};
use crate::microcode::Assembled;
use rust_hdl::prelude::*;

/// A sequencer for up to `2^P` instructions.
#[derive(LogicBlock, Default)]
pub struct Sequencer<const P: usize> {
    pub clock: Signal<In, Clock>,
    /// Returns to the first instruction. The work RAM keeps its content.
    pub reset: Signal<In, Bit>,
    /// The conditions that `test` and `wait` select from.
    pub events: Signal<In, Bits<8>>,
    /// The port that `port_data` is to show, or that `put` is for.
    pub port: Signal<Out, Bits<6>>,
    pub port_data: Signal<In, Bits<8>>,
    /// The bits named by a `signal` instruction, for one clock.
    pub strobes: Signal<Out, Bits<8>>,
    /// The accumulator, which goes with `strobes`, `latch` and `put`.
    pub data: Signal<Out, Bits<8>>,
    /// `address` is valid. Never high in two clocks running, which leaves the EEPROM free for the host in between.
    pub access: Signal<Out, Bit>,
    pub address: Signal<Out, Bits<8>>,
    /// The EEPROM's byte at `address`, in the clock after `access`.
    pub eeprom_data: Signal<In, Bits<8>>,
    /// High for one clock: `data` is to be written to the EEPROM at `address`.
    pub latch: Signal<Out, Bit>,
    /// High for one clock: `data` is for `port`.
    pub put: Signal<Out, Bit>,

    rom: Rom<16, P>,
    work: Ram<8, 8>,
    step: DFF<Bits<P>>,
    accumulator: DFF<Bits<8>>,
    carry: DFF<Bit>,
    /// The ROM shows the instruction at `step`. Low in `execute`, while it fetches the next.
    fetched: DFF<Bit>,
    /// The work RAM shows an indirect instruction's address.
    pointed: DFF<Bit>,
    /// A port's byte arrives a clock late, as a RAM's does.
    port_byte: DFF<Bits<8>>,

    word: Signal<Local, Bits<16>>,
    literal: Signal<Local, Bits<8>>,
    is_jump: Signal<Local, Bit>,
    /// Bits 15 to 12: load, and, or, xor, add, store, signal, test, and from 8 on the jumps.
    operation: Signal<Local, Bits<4>>,
    /// Add with carry, or wait in place of test.
    variant: Signal<Local, Bit>,
    source: Signal<Local, Bits<2>>,
    operand: Signal<Local, Bits<8>>,
    sum: Signal<Local, Bits<9>>,
    condition: Signal<Local, Bit>,
    /// One of the events that the literal names holds.
    holds: Signal<Local, Bit>,
}

impl<const P: usize> Sequencer<P> {
    pub fn new(program: &Assembled) -> Self {
        assert!((9..=11).contains(&P), "a jump names 9 to 11 address bits");
        Self { rom: Rom::new(&program.words), work: Ram::new(&program.work), ..Default::default() }
    }
}

impl<const P: usize> Logic for Sequencer<P> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step, accumulator, carry, fetched, pointed, port_byte);
        clock!(self, clock, rom, work);
        self.rom.read_address.next = self.step.q.val();
        self.word.next = self.rom.read_data.val();
        self.is_jump.next = self.word.val().get_bit(15);
        self.operation.next = self.word.val().get_bits::<4>(12);
        self.variant.next = self.word.val().get_bit(10);
        self.source.next = self.word.val().get_bits::<2>(8);
        self.literal.next = self.word.val().get_bits::<8>(0);
        self.port.next = self.word.val().get_bits::<6>(0);
        self.data.next = self.accumulator.q.val();
        self.holds.next = (self.events.val() & self.literal.val()).any();

        // Access: the address goes out, and the next step is chosen.
        self.access.next = self.fetched.q.val() && (!self.word.val().get_bit(11) || self.pointed.q.val());
        self.address.next = self.literal.val();
        if self.pointed.q.val() {
            self.address.next = self.work.read_data.val();
        }
        self.work.read_address.next = self.address.val();
        self.work.write_address.next = self.address.val();
        self.work.write_data.next = self.accumulator.q.val();
        self.work.write.next = self.access.val() && self.operation.val() == 5 && self.source.val() == 1;
        self.latch.next = self.access.val() && self.operation.val() == 5 && self.source.val() == 2;
        self.put.next = self.access.val() && self.operation.val() == 5 && self.source.val() == 3;
        self.port_byte.d.next = self.port_data.val();
        self.strobes.next = 0.into();
        if self.fetched.q.val() && self.operation.val() == 6 {
            self.strobes.next = self.literal.val();
        }
        self.condition.next = self.word.val().get_bit(14)
            ^ ((self.word.val().get_bit(13) && self.carry.q.val())
                || (self.word.val().get_bit(12) && !self.accumulator.q.val().any()));
        if self.reset.val() {
            self.step.d.next = 0.into();
        } else if self.access.val() {
            if self.is_jump.val() && self.condition.val() {
                self.step.d.next =
                    (bit_cast::<P, 3>(self.word.val().get_bits::<3>(8)) << 8) | bit_cast::<P, 8>(self.address.val());
            } else if self.operation.val() != 7 || !self.variant.val() || self.holds.val() {
                self.step.d.next = self.step.q.val() + 1;
            }
        }
        self.fetched.d.next = !self.access.val() && !self.reset.val();
        self.pointed.d.next = self.fetched.q.val() && !self.access.val() && !self.reset.val();

        // Execute: the operand has arrived, and the ROM still shows this instruction.
        match self.source.val().index() {
            0 => self.operand.next = self.literal.val(),
            1 => self.operand.next = self.work.read_data.val(),
            2 => self.operand.next = self.eeprom_data.val(),
            _ => self.operand.next = self.port_byte.q.val(),
        }
        self.sum.next = bit_cast::<9, 8>(self.accumulator.q.val())
            + bit_cast::<9, 8>(self.operand.val())
            + bit_cast::<9, 1>((self.variant.val() && self.carry.q.val()).into());
        if !self.fetched.q.val() && !self.is_jump.val() {
            if !self.word.val().get_bit(14) {
                match self.word.val().get_bits::<2>(12).index() {
                    0 => self.accumulator.d.next = self.operand.val(),
                    1 => self.accumulator.d.next = self.accumulator.q.val() & self.operand.val(),
                    2 => self.accumulator.d.next = self.accumulator.q.val() | self.operand.val(),
                    _ => self.accumulator.d.next = self.accumulator.q.val() ^ self.operand.val(),
                }
            } else if self.operation.val() == 4 {
                self.accumulator.d.next = self.sum.val().get_bits::<8>(0);
                self.carry.d.next = self.sum.val().get_bit(8);
            } else if self.operation.val() == 7 {
                self.carry.d.next = self.holds.val();
            }
        }
    }
}
