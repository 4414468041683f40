//! The timing check on small programs, whose clocks are counted by hand: two for an instruction, three if indirect.

use super::report::{Deadlines, Race, Timing};
use crate::microcode::{
    ACCELERATOR_READY, BYTE_READY, CAN_SEND, Cell, FINISHED, FRAME_ENDED, LATE, LISTEN, Program, SEND, TAKE, Test,
    WRITE, at_least, differs, event, is, variables,
};

variables! {
    COUNT;
    SLOW;
    POINTER;
}

const DEADLINES: Deadlines = Deadlines {
    received_byte: 20,
    answer: 100,
    slot: 100,
    slow_answer: 300,
    after_write: 50,
    byte: 80,
    split_byte: 30,
    bit: 10,
};
/// The wait, the test and its jump before a command, and the signal after it.
const AROUND_A_COMMAND: u32 = 8;
/// A turn of an empty `count_down`: load, add, store and jump.
const TURN: u32 = 8;

fn timing_with(
    on_byte: impl FnOnce(&mut Program) -> &mut Program,
    command: impl FnOnce(&mut Program) -> &mut Program,
) -> Timing {
    let mut p = Program::new();
    p.routine("power_up").wait(FINISHED).signal(LISTEN);
    p.routine("receive").wait(BYTE_READY | FRAME_ENDED);
    p.when(event(BYTE_READY), |p| on_byte(p.signal(TAKE)).goto("receive"));
    command(p.routine("command")).signal(SEND).goto("power_up");
    p.subroutine("delay", |p| p.count_down(COUNT, |p| p));
    super::check(&p.assemble(), &DEADLINES)
}

fn timing(command: impl FnOnce(&mut Program) -> &mut Program) -> Timing {
    timing_with(|p| p, command)
}

fn clocks(timing: &Timing, race: Race) -> Option<u32> {
    timing.worst.iter().find(|path| path.race == race).expect("no path runs that race").clocks
}

/// Takes 4 clocks, and a turn for each of `turns`.
fn delay(p: &mut Program, turns: u8) -> &mut Program {
    p.set(COUNT, turns).count_down(COUNT, |p| p)
}

#[test]
fn a_path_may_take_its_whole_deadline_and_not_an_instruction_more() {
    let in_time = timing(|p| delay(p, 11));
    assert_eq!(clocks(&in_time, Race::Answer), Some(AROUND_A_COMMAND + 4 + 11 * TURN));
    assert!(in_time.is_met(), "{in_time}");

    let late = timing(|p| delay(p, 11).xor(1));
    assert!(!late.is_met());
    let line = "LATE  from the request to its answer or write: 102 clocks, of 100 allowed, by receive > command\n";
    assert!(late.to_string().contains(line), "{late}");
}

#[test]
fn the_slower_of_two_branches_is_reported_with_its_routines() {
    let timing = timing(|p| p.when(is(Cell(0), 0x5A), |p| p.set(COUNT, 20).call("delay")));
    // The test is 6 clocks, setting the count 4, the call 6, and the return 5.
    assert_eq!(clocks(&timing, Race::Answer), Some(AROUND_A_COMMAND + 6 + 4 + 6 + 20 * TURN + 5));
    assert!(!timing.is_met() && timing.to_string().contains("by receive > command > delay"), "{timing}");
}

#[test]
fn a_loop_is_bounded_by_the_checks_before_it() {
    let checked = |limit: u8| {
        timing(|p| {
            p.set(COUNT, Cell(0)).goto_if(at_least(COUNT, limit), "power_up");
            p.increment(COUNT).count_down(COUNT, |p| p)
        })
    };
    assert!(checked(9).is_met());
    assert!(!checked(10).is_met());
}

#[test]
fn a_table_s_entries_bound_a_loop() {
    let timing = timing(|p| {
        let turns = p.table([1, 7, 2, 3, 200]);
        p.load(Cell(0)).and(3).translate(turns).store(COUNT).count_down(COUNT, |p| p)
    });
    assert_eq!(clocks(&timing, Race::Answer), Some(AROUND_A_COMMAND + 4 + 7 + 2 + 7 * TURN));
}

#[test]
fn a_loop_without_a_bound_fails_unless_one_is_stated() {
    let unbounded = timing(|p| p.repeat(|p| p.load(Cell(0)), !Test::ZERO));
    assert!(!unbounded.is_met() && unbounded.to_string().contains("no bound found"), "{unbounded}");
    let stated = timing(|p| p.repeat(|p| p.at_most(5).load(Cell(0)), !Test::ZERO));
    assert_eq!(clocks(&stated, Race::Answer), Some(AROUND_A_COMMAND + 5 * 4));
}

#[test]
fn a_wait_for_the_accelerator_fails_unless_its_length_is_stated() {
    assert!(!timing(|p| p.wait(ACCELERATOR_READY)).is_met());
    let stated = timing(|p| p.wait_at_most(ACCELERATOR_READY, 40));
    assert_eq!(clocks(&stated, Race::Answer), Some(AROUND_A_COMMAND + 2 + 40));
}

#[test]
fn a_store_through_an_unknown_pointer_may_spoil_a_loop_s_counter() {
    let timing = timing(|p| p.set(COUNT, 2).set(POINTER, Cell(0)).set(POINTER.var(), 0).count_down(COUNT, |p| p));
    assert!(!timing.is_met(), "{timing}");
}

#[test]
fn only_a_path_that_waits_for_the_late_slot_gets_its_time() {
    let with_turns = |slow: u8, quick: u8| {
        timing(|p| {
            p.timing_depends_on(SLOW);
            p.either(is(Cell(0), 0), |p| delay(p.set(SLOW, 1), slow), |p| delay(p.set(SLOW, 0), quick));
            p.when(differs(SLOW, 0), |p| p.wait(LATE))
        })
    };
    assert!(with_turns(30, 5).is_met());
    assert!(!with_turns(40, 5).is_met());
    assert!(!with_turns(5, 30).is_met());
}

#[test]
fn a_write_must_start_in_time_and_its_answer_follow_in_time() {
    assert!(timing(|p| delay(delay(p, 11).write(WRITE), 5)).is_met());
    assert!(!timing(|p| delay(p, 12).write(WRITE)).is_met());
    assert!(!timing(|p| delay(p.write(WRITE), 6)).is_met());
}

#[test]
fn an_answer_may_be_endless_but_each_byte_must_be_in_time() {
    // After the wait there is only the time of the last bit, which the shortest delay exceeds.
    assert!(!timing(|p| delay(p.signal(SEND).wait(CAN_SEND), 1)).is_met());

    let computing = |turns: u8| {
        timing(|p| {
            p.signal(SEND).repeat(|p| delay(p, turns).send(0).increment(POINTER), differs(Cell(0), 0)).goto("power_up")
        })
    };
    assert!(computing(7).is_met(), "{}", computing(7));
    assert!(!computing(8).is_met());
}

#[test]
fn each_byte_of_a_request_must_be_taken_in_time() {
    assert_eq!(clocks(&timing(|p| p), Race::ReceivedByte), Some(12));
    assert!(!timing_with(|p| delay(p, 1), |p| p).is_met());
}
