//! Every SL060 command, from the driver to the simulated module, for its success and for its failure status.

use std::fmt::Debug;
use std::time::Duration;

use tagcore::sl060::{BAUD_RATES, Command, Error, KeyType, Language, Sl060, Status, Wake};

use super::bytes;
use crate::{Folder, assert_has};

const KEY: [u8; 6] = [0xFF; 6];
const CLASSIC_UID: [u8; 4] = [0x9C, 0x59, 0x9B, 0x32];

#[track_caller]
fn fails(outcome: Result<impl Debug, Error>, code: u8) {
    assert!(matches!(outcome, Err(Error::Status { status, .. }) if status == Status(code)), "{outcome:?}");
}

/// Restarts the field, and wakes the tags.
fn wake(module: &mut Sl060) -> [u8; 2] {
    module.set_field(false).unwrap();
    module.set_field(true).unwrap();
    module.request(Wake::Idle).unwrap()
}

fn open_sector(module: &mut Sl060, block: u8) {
    wake(module);
    module.select(&CLASSIC_UID).unwrap();
    module.authenticate(KeyType::A, block, KEY).unwrap();
}

fn select_double(module: &mut Sl060) {
    wake(module);
    module.select_ultralight().unwrap();
}

#[test]
fn system_commands() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --engine model");
    let mut module = server.driver();
    assert!(module.version().unwrap().starts_with("SL060"));
    for on in [true, false] {
        module.set_led(on).unwrap();
        module.set_field(on).unwrap();
    }
    fails(module.command(Command::SetLed, &[4]), 0x0C);
    fails(module.command(Command::SetField, &[2]), 0x0A);
    fails(module.command(Command::SetBaud, &[8]), 0x0C);
    assert_has(&folder.read("transcript"), &["LED on", "LED off", "field off"]);

    assert_eq!(module.device_id().unwrap(), [0x00, 0x00]);
    module.set_device_id([0xAA, 0xBB]).unwrap();
    for id in [[0x00, 0x00], [0xFF, 0xFF], [0xAA, 0xBB]] {
        module.address(id);
        assert_eq!(module.device_id().unwrap(), [0xAA, 0xBB]);
    }
    module.set_device_id([0x12, 0x34]).unwrap();
    for baud in BAUD_RATES {
        module.set_baud(baud).unwrap();
        assert_eq!(module.device_id().unwrap(), [0x12, 0x34]);
    }
    module.address([0xAA, 0xBB]);
    module.set_timeout(Duration::from_millis(50));
    assert!(matches!(module.device_id(), Err(Error::Timeout { baud: 115_200, .. })));
    drop(module);

    let (_, err) = folder.run("sl060 --port port --timeout 200 version", "", 2);
    assert_has(&err, &["port: no answer", "9600 baud"]);
    assert_eq!(folder.sl060("--baud 115200 get-id", 0), "12 34\n");
}

#[test]
fn every_command_refuses_data_of_the_wrong_length_and_can_be_made_to_fail() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --engine model");
    let mut module = server.driver();
    Command::ALL.iter().for_each(|&command| {
        fails(module.command(command, if command == Command::Exchange { &[] } else { &[0x26; 20] }), 0x0C);
    });
    assert!(matches!(module.exchange(&[0; 251]), Err(Error::Argument(_))));
    server.stop();

    let statuses = [0x01, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x14, 0x15, 0x16, 0x17, 0x18].into_iter().cycle();
    let faults = Vec::from_iter(Command::ALL.iter().zip(statuses));
    let options = faults.iter().map(|(command, status)| format!(" --fail {:04X}={status:02X}", **command as u16));
    let server = folder.serve(&format!("sl060 --engine model{}", String::from_iter(options)));
    let mut module = server.driver();
    faults.into_iter().for_each(|(command, status)| fails(module.command(*command, &[]), status));
}

#[test]
fn type_a_and_ultralight_commands_reach_the_rtl() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip sle66r01pn --save saved.img");
    let mut module = server.driver();
    fails(module.anticollision(), 0x0A);
    fails(module.select_ultralight(), 0x0A);
    assert_eq!(module.request(Wake::Idle).unwrap(), [0x44, 0x00]);
    assert_eq!(module.anticollision().unwrap(), [0x88, 0x05, 0x31, 0x22]);
    assert_eq!(module.select_ultralight().unwrap(), [0x05, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66]);
    module.write_page(5, [0xAA, 0xBB, 0xAA, 0x00]).unwrap();
    module.write_block(6, [0x77; 16]).unwrap();
    assert_eq!(module.read_block(4).unwrap()[..], bytes("0300FE00 AABBAA00 77777777 00000000"));
    module.halt().unwrap();
    fails(module.request(Wake::Idle), 0x0A);

    module.request(Wake::All).unwrap();
    assert_eq!(module.select(&[0x88, 0x05, 0x31, 0x22]).unwrap(), 0x04);
    assert_eq!(module.command(Command::Anticollision, &[0x04]).unwrap(), [0x33, 0x44, 0x55, 0x66]);
    assert_eq!(module.select(&[0x33, 0x44, 0x55, 0x66]).unwrap(), 0x00);
    fails(module.write_page(0, [0; 4]), 0x18);
    module.request(Wake::All).unwrap();
    assert_eq!(module.select(&[0x05, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66]).unwrap(), 0x00);
    fails(module.read_block(0x26), 0x17);
    module.request(Wake::All).unwrap();
    fails(module.select(&[1, 2, 3, 4]), 0x0A);
    module.set_field(false).unwrap();
    fails(module.request(Wake::All), 0x0A);
    fails(module.halt(), 0x0A);

    assert_has(&folder.read("transcript"), &["host: write page (1302h) 05 AA BB", "> A2 05 AA BB AA 00", "< A/4"]);
    server.stop();
    assert_eq!(folder.load("saved.img").block(5).unwrap(), [0xAA, 0xBB, 0xAA, 0x00]);
}

#[test]
fn mifare_classic_and_its_purse() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip mifare1k --engine both");
    let mut module = server.driver();
    assert_eq!(wake(&mut module), [0x04, 0x00]);
    assert_eq!(module.anticollision().unwrap(), CLASSIC_UID);
    assert_eq!(module.select(&CLASSIC_UID).unwrap(), 0x08);
    module.authenticate(KeyType::A, 0, KEY).unwrap();
    assert_has(&folder.read("transcript"), &["< 82 A4 16 6C", "> A1 E4! 58 CE! 6E EA! 41 E0!", "< 5C! AD F4 39!"]);

    let data = bytes("00112233445566778899AABBCCDDEEFF").try_into().unwrap();
    module.write_block(1, data).unwrap();
    assert_eq!(module.read_block(1).unwrap(), data);
    fails(module.read_purse(1), 0x17);
    module.authenticate(KeyType::A, 4, KEY).unwrap();
    module.init_purse(4, 100).unwrap();
    module.decrease_purse(4, 130).unwrap();
    module.increase_purse(4, 5).unwrap();
    module.restore_purse(4).unwrap();
    module.transfer_purse(6).unwrap();
    assert_eq!([module.read_purse(4).unwrap(), module.read_purse(6).unwrap()], [-25, -25]);
    assert_eq!(module.read_block(6).unwrap()[..], bytes("E7FFFFFF 18000000 E7FFFFFF 04FB04FB"));
    module.halt().unwrap();
    fails(module.request(Wake::Idle), 0x0A);

    type Refused = (fn(&mut Sl060) -> Result<(), Error>, u8);
    let refusals: [Refused; 9] = [
        (|module| module.authenticate(KeyType::B, 8, [0; 6]), 0x16),
        (|module| module.authenticate(KeyType::A, 64, KEY), 0x16),
        (|module| module.read_block(8).map(drop), 0x17),
        (|module| module.write_block(8, [0; 16]), 0x18),
        (|module| module.init_purse(8, 1), 0x18),
        (|module| module.decrease_purse(5, 1), 0x18),
        (|module| module.increase_purse(5, 1), 0x18),
        (|module| module.restore_purse(5), 0x17),
        (|module| module.transfer_purse(5), 0x18),
    ];
    for (refused, status) in refusals {
        open_sector(&mut module, 4);
        fails(refused(&mut module), status);
    }
    wake(&mut module);
    fails(module.select_ultralight(), 0x0A);
    fails(module.request_desfire(Wake::All), 0x18);
}

#[test]
fn ultralight_c() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip ultralight-c --save saved.img");
    let mut module = server.driver();
    fails(module.ultralight_c_challenge(), 0x16);
    select_double(&mut module);
    assert_eq!(module.ultralight_c_challenge().unwrap()[..], bytes("577293FD2F34CA51"));
    module.ultralight_c_answer(bytes("0A638559FC7737F9F15D7862EBBE967A").try_into().unwrap()).unwrap();
    let key = std::array::from_fn(|at| at as u8);
    module.set_ultralight_c_key(&key).unwrap();
    module.write_page(0x2A, [0x10, 0, 0, 0]).unwrap();

    select_double(&mut module);
    fails(module.set_ultralight_c_key(&[0; 16]), 0x18);
    select_double(&mut module);
    fails(module.authenticate_ultralight_c(b"IEMKAERB!NACUOYF"), 0x16);
    select_double(&mut module);
    module.authenticate_ultralight_c(&key).unwrap();
    assert_eq!(module.read_block(0x2A).unwrap()[0], 0x10);

    server.stop();
    assert_eq!(folder.load("saved.img").bytes()[0xB0..], bytes("07060504 03020100 0F0E0D0C 0B0A0908"));
    assert_eq!(folder.mode("saved.img"), 0o600);
    assert_has(&folder.run("image show saved.img", "", 0).0, &["Keys      set", "2C: -- -- -- --"]);
}

#[test]
fn ats_and_chained_apdus() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip iso14443-4");
    let mut module = server.driver();
    let (select, ats) = (bytes("00A4040007D276000085010100"), bytes("0572808002"));
    fails(module.ats(), 0x18);
    select_double(&mut module);
    fails(module.exchange(&select), 0x0A);
    assert_eq!(module.ats().unwrap(), ats);
    module.halt().unwrap();
    fails(module.request_desfire(Wake::Idle), 0x18);
    assert_eq!(module.request_desfire(Wake::All).unwrap(), ([0x04, 0x41, 0x22, 0x33, 0x44, 0x55, 0x66], ats));

    let data = Vec::from_iter(0..240);
    for apdu in [select, bytes("00A4000C02E104"), [bytes("00D60010F0"), data.clone()].concat()] {
        assert_eq!(module.exchange(&apdu).unwrap(), [0x90, 0x00]);
    }
    assert_eq!(module.exchange(&bytes("00B00010F0")).unwrap(), [data, vec![0x90, 0x00]].concat());
    assert_has(&folder.read("transcript"), &["I-block, chained", "R(ACK)", "S(DESELECT)"]);
    // 256 bytes and a status word do not fit in the module's answer.
    fails(module.exchange(&bytes("00B0000000")), 0x0A);
}

#[test]
fn there_is_never_an_shc1102() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip ultralight");
    let mut module = server.driver();
    fails(module.shc_password([1, 2, 3, 4]), 0x0D);
    fails(module.shc_read(1), 0x0D);
    fails(module.shc_write(1, [1, 2, 3, 4]), 0x0D);
}

#[test]
fn a_push_reaches_a_phone_as_ndef() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --engine model");
    assert_has(&folder.sl060("push-text hello", 1), &["01h"]);
    server.stop();

    let server = folder.serve("sl060 --engine model --phone message");
    let (mut module, message) = (server.driver(), || std::fs::read(folder.path("message")).unwrap());
    fails(module.push_text(Language::English, "early"), 0x01);
    module.set_nfc_field(true).unwrap();
    module.push_text(Language::German, "Grüße").unwrap();
    assert_eq!(message(), b"\xD1\x01\x0AT\x02deGr\xC3\xBC\xC3\x9Fe");
    module.push_uri("https://www.example.org/a").unwrap();
    assert_eq!(message(), b"\xD1\x01\x0EU\x02example.org/a");
    assert_has(&folder.read("transcript"), &["phone: URI \"https://www.example.org/a\""]);

    assert!(matches!(module.push_uri("https://Example.org"), Err(Error::Argument(_))));
    for data in [&b"U\x24a"[..], b"U\x01A", b"T\x04a", b"T"] {
        fails(module.command(Command::Push, data), 0x0C);
    }
    module.set_nfc_field(false).unwrap();
    fails(module.push_uri("tel:1"), 0x01);
}
