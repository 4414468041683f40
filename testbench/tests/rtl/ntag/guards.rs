//! No read shows PWD or PACK.

use tagcore_model::{Chip, Family, Memory};
use tagcore_sim::{Engine, EngineKind, Response};
use tagcore_testbench::{OrFail, effort, expect, frame};

use super::tools::{PROT, cfg0, configured, select, set_page, with_crc};

/// Two tags that differ in every bit of PWD and PACK, and in nothing else.
fn twins(chip: Chip, access: u8, auth0: u8) -> [Memory; 2] {
    [0x5A, 0xA5].map(|secret| {
        let mut tag = configured(chip, access, &[]);
        // Both mirrors, from as late a byte as on any chip could reach the secrets.
        set_page(&mut tag, cfg0(chip), [0xC4, 0x00, (cfg0(chip) - 1) as u8, auth0]);
        set_page(&mut tag, cfg0(chip) + 2, [secret; 4]);
        set_page(&mut tag, cfg0(chip) + 3, [secret; 4]);
        tag
    })
}

/// Every kind of read, of the pages around the secrets and of numbers that would name them if their high bits were lost.
fn reads(chip: Chip) -> Vec<Vec<u8>> {
    let (cfg0, last) = (cfg0(chip) as u8, chip.blocks() as u8 - 1);
    let aliases = [0x40, 0x80].map(|bit| (last - 1) ^ bit);
    let pages = if effort() > 1 {
        Vec::from_iter(0..=0xFF)
    } else {
        (cfg0 - 2..=last + 1).chain(aliases).chain([0xFF]).collect()
    };
    let mut reads = vec![vec![0x60], vec![0x3A, cfg0, last], vec![0x3A, cfg0, last + 1], vec![0x3A, last, 0x00]];
    for page in pages {
        reads.extend([vec![0x30, page], vec![0x3A, page, page]]);
    }
    let arguments = if effort() > 1 { Vec::from_iter(0..=0xFF) } else { vec![0, 1, 2, 3, last - 1] };
    for argument in arguments {
        reads.extend([0x39, 0x3C, 0x3E].map(|opcode| vec![opcode, argument]));
    }
    reads
}

/// The answer to each read with its delay, on a tag that `open` has just got ready. Also the number of good answers.
fn ask(tag: &Memory, open: impl Fn(&mut Engine)) -> (Vec<(Response, Option<u64>)>, usize) {
    let mut engine = Engine::new(EngineKind::Rtl, std::slice::from_ref(tag)).or_fail();
    let (mut answers, mut good, mut is_open) = (Vec::new(), 0, false);
    for read in reads(tag.chip()) {
        if !is_open {
            select(&mut engine, tag);
            open(&mut engine);
        }
        let exchange = engine.exchange(&frame(&with_crc(&read))).or_fail();
        is_open = exchange.response.frame().is_some_and(|answer| answer.crc_a_payload().is_some());
        good += usize::from(is_open);
        answers.push((exchange.response, exchange.delay));
    }
    (answers, good)
}

#[test]
fn tags_that_differ_only_in_pwd_and_pack_answer_every_read_alike() {
    for chip in Chip::ALL.iter().copied().filter(|chip| chip.family() == Family::Ntag) {
        let [unguarded, other] = twins(chip, 0x00, 0xFF).map(|tag| ask(&tag, |_| {}));
        assert_eq!(unguarded, other, "{chip}");
        // GET_VERSION, the four last pages together, each of six pages in both ways, and the signature.
        assert!(unguarded.1 >= 15, "{chip} gave only {} reads", unguarded.1);

        // Nor does it matter that the password has just been compared, and PACK sent.
        let [opened, other] = twins(chip, PROT, 0x04).map(|tag| {
            let secret = tag.bytes()[tag.bytes().len() - 1];
            ask(&tag, |engine| {
                expect(engine, &with_crc(&[0x1B, secret, secret, secret, secret]), &with_crc(&[secret; 2]))
            })
        });
        assert_eq!(opened, other, "{chip}, authenticated");
        assert_eq!(opened.1, unguarded.1, "{chip}, authenticated");
    }
}

#[test]
fn a_password_needs_every_bit_and_each_wrong_one_takes_as_long() {
    let [tag, _] = twins(Chip::Ntag215, PROT, 0x04);
    let mut engine = Engine::new(EngineKind::Both, std::slice::from_ref(&tag)).or_fail();
    for bit in 0..32 {
        select(&mut engine, &tag);
        let request = frame(&with_crc(&[&[0x1B], &(0x5A5A_5A5A_u32 ^ 1 << bit).to_le_bytes()[..]].concat()));
        let exchange = engine.exchange(&request).or_fail();
        let slot_9 = if request.final_bit() == Some(true) { 1236 } else { 1172 };
        assert_eq!((exchange.response.to_string(), exchange.delay), ("0/4".into(), Some(slot_9)), "bit {bit}");
    }
    select(&mut engine, &tag);
    expect(&mut engine, "30 04 crc", "0/4");
    assert_eq!(engine.memories().or_fail(), [tag]);
}
