//! How a server starts and ends: its options, its link and its files.

use std::fs;
use std::net::UdpSocket;
use std::os::unix::fs::symlink;

use tagcore::model::{Chip, Memory};

use crate::{Folder, assert_has};

#[test]
fn a_server_replaces_nothing_but_the_link_of_one_that_was_killed() {
    let folder = Folder::new();
    let refused = |link: &str| {
        let command = format!("serve pn532 --chip ntag203 --save saved.img --link {link}");
        assert_has(&folder.run(&command, "", 2).1, &[&format!("{link}: this exists")]);
    };
    folder.write("file", "mine");
    symlink("file", folder.path("alias")).unwrap();
    symlink("gone", folder.path("dangling")).unwrap();
    let server = folder.serve("sl060");
    ["file", "alias", "dangling", "port"].into_iter().for_each(refused);
    assert_eq!(folder.read("alias"), "mine");
    assert!(!folder.path("saved.img").exists());

    // Another test may be given the terminal's number at once, so the link is moved to one that nobody has.
    let terminal = fs::read_link(&server.link).unwrap().display().to_string();
    drop(server);
    fs::remove_file(folder.path("port")).unwrap();
    symlink(terminal + "99999", folder.path("port")).unwrap();
    let server = folder.serve("sl060");
    folder.sl060("version", 0);

    fs::rename(folder.path("file"), folder.path("port")).unwrap();
    server.stop_with("TERM");
    assert_eq!(folder.read("port"), "mine");
}

#[test]
fn several_tags_are_saved_in_order_with_a_waveform() {
    let folder = Folder::new();
    let ticket = folder.image("ticket.img", Chip::Sle66r01pn, &[(20, b"seat")]);
    let tags = "--chip sle66r01l --uid 05700000000001 --uid 05700000000002 --image ticket.img";
    let server = folder.serve(&format!("sl060 {tags} --save a.img --save b.img --save ticket.img --vcd air.vcd"));
    assert_eq!(folder.sl060("scan", 0).lines().count(), 3);
    server.stop_with("TERM");
    assert_eq!([folder.load("a.img").uid()[6], folder.load("b.img").uid()[6]], [1, 2]);
    assert_eq!(folder.load("ticket.img"), ticket);
    assert_has(&folder.read("air.vcd"), &["tag3", "collision"]);
}

#[test]
fn bad_options_are_refused_before_a_link_is_made() {
    let folder = Folder::new();
    for (options, cause) in [
        ("--chip nlm0011", "only Type A"),
        ("--uid 01020304", "--uid: give --chip"),
        ("--chip mifare1k --uid 01", "has 4 bytes"),
        ("--chip ntag203 --chip ultralight --save a.img", "each of the 2"),
        ("--chip ntag203 --save a.img --vcd a.img", "choose another name"),
        ("--chip ntag203 --save port", "choose another name"),
        ("--chip ntag203 --save no/a.img", "cannot write"),
        ("--fail 0102", "as in 0102=14"),
    ] {
        assert_has(&folder.run(&format!("serve sl060 --link port {options}"), "", 2).1, &[cause]);
    }
    let taken = UdpSocket::bind("127.0.0.1:0").unwrap();
    let command = format!("serve nfcpy --chip sle66r01l --save a.img --port {}", taken.local_addr().unwrap().port());
    assert_has(&folder.run(&command, "", 2).1, &["cannot listen on UDP port"]);
    assert_eq!(folder.files(), 0);
}

#[test]
fn a_torn_card_is_saved_alike_by_every_engine() {
    let folder = Folder::new();
    let script = "tag ntag203\nactivate\ntear 1500us\n> A2 06 01 02 03 04 crc\nactivate\n> 30 06 crc\n";
    let mut torn = Memory::factory(Chip::Ntag203);
    torn.bytes_mut()[4 * 6..][..4].fill(0xFF);
    for engine in ["model", "rtl", "both"] {
        let (out, _) = folder.run(&format!("run - --engine {engine} --save {engine}.img"), script, 0);
        assert_has(&out, &["READ from block 06h", "< FF FF FF FF 00"]);
        assert_eq!(folder.load(&format!("{engine}.img")), torn, "{engine}");
    }
}
