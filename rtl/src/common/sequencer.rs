//! The sequencer that steps through a chip's microprogram.
//!
//! A tag has over 800 clocks between a request and its answer. That is time enough to decide everything a byte at a
//! time, with one accumulator, and to keep the state machine's table and variables in block RAM.
//!
//! | 15 | 14 to 12 | 11 | 10 | 9, 8 | 7 to 0 |
//! |---|---|---|---|---|---|
//! | 0 | operation | indirect | variant | source | literal or address |
//! | 1 | negate, on carry, on zero | indirect | target's high bits | | target's low bits |
//!
//! An instruction takes two clocks, `access` and `execute`. An indirect one takes another before them, in which it
//! reads its address from the work RAM. A jump that is never taken looks up a table: the word at its target, which
//! loads a literal, is executed in its place.
//!
//! A wait stays in its first clock until its event holds. Meanwhile no memory is read and no register changes.

use super::memory::{Ram, Rom};
use super::parameter::constants;
use super::part::Part;
use crate::microcode::Assembled;
use crate::microcode::encoding::*;
use rust_hdl::prelude::*;

/// The bits that tell LOAD, AND, OR and XOR apart. These four have no others.
const LOGICAL: u64 = LOAD | AND | OR | XOR;

constants!(Operations { LOAD: 4, AND: 4, OR: 4, LOGICAL: 4, ADD: 4, STORE: 4, SIGNAL: 4, TEST: 4, LOOK_UP: 4 });
constants!(Sources { LITERAL: 2, WORK_RAM: 2, EEPROM: 2, PORT: 2 });
constants!(Flags { JUMP: 16, NEGATE: 16, ON_CARRY: 16, ON_ZERO: 16, INDIRECT: 16, VARIANT: 16 });

/// A sequencer with a ROM of any size. All have the same ports.
pub type AnySequencer = Part<Sequencer<1>>;

/// The smallest sequencer that holds `program`.
pub fn running(program: &Assembled) -> AnySequencer {
    match program.address_bits() {
        9 => Sequencer::<9>::with_program(program),
        10 => Sequencer::<10>::with_program(program),
        11 => Sequencer::<11>::with_program(program),
        bits => unreachable!("a jump names 9 to 11 address bits, not {bits}"),
    }
}

/// A sequencer for up to `2^P` instructions.
#[derive(LogicBlock, Default)]
pub struct Sequencer<const P: usize> {
    pub clock: Signal<In, Clock>,
    /// Returns to the first instruction. The program sets the accumulator and its variables before it reads them.
    pub reset: Signal<In, Bit>,
    /// The conditions that `test` and `wait` select from.
    pub events: Signal<In, Bits<9>>,
    /// The port that `port_data` is to show.
    pub port: Signal<Out, Bits<8>>,
    /// The byte of `port`, in the same clock.
    pub port_data: Signal<In, Bits<8>>,
    /// The bits of a `put` instruction's port, for one clock.
    pub puts: Signal<Out, Bits<8>>,
    /// The bits named by a `signal` instruction, for one clock.
    pub strobes: Signal<Out, Bits<8>>,
    /// The accumulator, which goes with `strobes`, `latch` and `puts`.
    pub data: Signal<Out, Bits<8>>,
    /// `address` is valid. Never high in two clocks running, which leaves the EEPROM free for the host in between.
    pub access: Signal<Out, Bit>,
    /// The address of the instruction's operand.
    pub address: Signal<Out, Bits<8>>,
    /// The EEPROM's byte at `address`, in the clock after `access`.
    pub eeprom_data: Signal<In, Bits<8>>,
    /// High for one clock: `data` is to be written to the EEPROM at `address`.
    pub latch: Signal<Out, Bit>,

    /// The microprogram and its tables.
    rom: Rom<16, P>,
    /// The program's variables. It needs no initial content.
    work: Ram<8, 8>,
    /// The program counter.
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
    /// Bits 15 to 12. From LOOK_UP on they are the jumps.
    operation: Signal<Local, Bits<4>>,
    /// Add with carry, or wait in place of test.
    variant: Signal<Local, Bit>,
    source: Signal<Local, Bits<2>>,
    is_wait: Signal<Local, Bit>,
    /// An indirect instruction reads its address in this clock.
    pointing: Signal<Local, Bit>,
    storing: Signal<Local, Bit>,
    /// This is the last clock before `execute`.
    advance: Signal<Local, Bit>,
    target: Signal<Local, Bits<P>>,
    operand: Signal<Local, Bits<8>>,
    /// What a logical operation makes of the operand.
    result: Signal<Local, Bits<8>>,
    sum: Signal<Local, Bits<9>>,
    condition: Signal<Local, Bit>,
    /// One of the events that the instruction names holds.
    holds: Signal<Local, Bit>,
    operations: Operations,
    sources: Sources,
    flags: Flags,
}

impl<const P: usize> Sequencer<P> {
    fn with_program(program: &Assembled) -> AnySequencer {
        let note = |(routine, mnemonic)| format!("{routine}: {mnemonic}");
        let notes = program.routines.iter().zip(&program.mnemonics).map(note).collect();
        Part::new(Self { rom: Rom::new(&program.words, notes), work: Ram::blank(), ..Default::default() })
    }
}

impl<const P: usize> Logic for Sequencer<P> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step, accumulator, carry, fetched, pointed, port_byte);
        clock!(self, clock, rom, work);
        self.word.next = self.rom.read_data.val();
        self.operation.next = self.word.val().get_bits::<4>(12);
        self.variant.next = (self.word.val() & VARIANT).any();
        self.source.next = self.word.val().get_bits::<2>(8);
        self.literal.next = self.word.val().get_bits::<8>(0);
        self.is_wait.next = self.operation.val() == TEST && self.variant.val();
        self.holds.next = (self.events.val() & self.word.val().get_bits::<9>(0)).any();
        self.port.next = self.literal.val();
        self.data.next = self.accumulator.q.val();

        // Access: the address goes out.
        self.pointing.next = self.fetched.q.val() && (self.word.val() & INDIRECT).any() && !self.pointed.q.val();
        self.access.next = self.fetched.q.val() && !self.pointing.val() && !self.is_wait.val();
        self.address.next = self.literal.val();
        if self.pointed.q.val() {
            self.address.next = self.work.read_data.val();
        }
        self.storing.next = self.fetched.q.val() && !self.pointing.val() && self.operation.val() == STORE;
        self.work.read.next = self.fetched.q.val() && !self.is_wait.val();
        self.work.read_address.next = self.address.val();
        self.work.write.next = self.storing.val() && self.source.val() == WORK_RAM;
        self.work.write_address.next = self.address.val();
        self.work.write_data.next = self.accumulator.q.val();
        self.latch.next = self.storing.val() && self.source.val() == EEPROM;
        self.puts.next = 0.into();
        if self.storing.val() && self.source.val() == PORT {
            self.puts.next = self.literal.val();
        }
        self.strobes.next = 0.into();
        if self.fetched.q.val() && self.operation.val() == SIGNAL {
            self.strobes.next = self.literal.val();
        }
        if self.work.read.val() {
            self.port_byte.d.next = self.port_data.val();
        }

        // In the same clock the next step is chosen.
        self.target.next =
            (bit_cast::<P, 3>(self.word.val().get_bits::<3>(8)) << 8) | bit_cast::<P, 8>(self.address.val());
        self.condition.next = (self.word.val() & NEGATE).any()
            ^ (((self.word.val() & ON_CARRY).any() && self.carry.q.val())
                || ((self.word.val() & ON_ZERO).any() && self.accumulator.q.val() == 0));
        self.advance.next = self.fetched.q.val() && !self.pointing.val() && (!self.is_wait.val() || self.holds.val());
        if self.reset.val() {
            self.step.d.next = 0.into();
        } else if self.advance.val() {
            if (self.word.val() & JUMP).any() && self.condition.val() {
                self.step.d.next = self.target.val();
            } else {
                self.step.d.next = self.step.q.val() + 1;
            }
        }
        self.fetched.d.next = !self.advance.val() && !self.reset.val();
        self.pointed.d.next = self.pointing.val() && !self.reset.val();

        self.rom.read.next = !self.fetched.q.val() || (self.pointed.q.val() && self.operation.val() == LOOK_UP);
        self.rom.read_address.next = self.step.q.val();
        if self.pointed.q.val() {
            self.rom.read_address.next = self.target.val();
        }

        // Execute: the operand has arrived, and the ROM still shows this instruction, or the table's entry. A large
        // EEPROM's byte is the last to arrive, so it passes the fewest choices.
        if self.source.val() == EEPROM {
            self.operand.next = self.eeprom_data.val();
        } else if self.source.val() == WORK_RAM {
            self.operand.next = self.work.read_data.val();
        } else if self.source.val() == LITERAL {
            self.operand.next = self.literal.val();
        } else {
            self.operand.next = self.port_byte.q.val();
        }
        self.sum.next = bit_cast::<9, 8>(self.accumulator.q.val())
            + bit_cast::<9, 8>(self.operand.val())
            + bit_cast::<9, 1>((self.variant.val() && self.carry.q.val()).into());
        if self.operation.val() & LOGICAL == LOAD {
            self.result.next = self.operand.val();
        } else if self.operation.val() & LOGICAL == AND {
            self.result.next = self.accumulator.q.val() & self.operand.val();
        } else if self.operation.val() & LOGICAL == OR {
            self.result.next = self.accumulator.q.val() | self.operand.val();
        } else {
            self.result.next = self.accumulator.q.val() ^ self.operand.val();
        }
        if !self.fetched.q.val() {
            if self.operation.val() & LOGICAL == self.operation.val() {
                self.accumulator.d.next = self.result.val();
            } else if self.operation.val() == ADD {
                self.accumulator.d.next = self.sum.val().get_bits::<8>(0);
                self.carry.d.next = self.sum.val().get_bit(8);
            } else if self.operation.val() == TEST {
                self.carry.d.next = self.holds.val();
            }
        }
    }
}
