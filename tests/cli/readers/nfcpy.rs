//! nfcpy, unmodified, on `tagcore serve nfcpy`.

use std::fs;
use std::process::Command;

use super::Server;
use crate::{Folder, assert_has};

const PYTHON: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/target/venv/bin/python");

/// Runs `nfcpy_client.py` with these steps, and returns what it prints.
#[track_caller]
pub(super) fn nfcpy(server: &Server, steps: &str) -> String {
    let mut command = Command::new(PYTHON);
    command.args(["-c", include_str!("nfcpy_client.py"), server.udp_address()]).args(steps.split(' '));
    let output = command.output().unwrap_or_else(|cause| panic!("nfcpy: {PYTHON}: {cause}; `make test` sets it up"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_url_that_nfcpy_writes_to_the_rtl_is_read_back_by_libnfc() {
    let folder = Folder::new();
    let server = folder.serve("nfcpy --chip sle66r01pn --save saved.img");
    assert_has(&server.greeting, &["the model answers", "the RTL checks"]);
    let first = format!("https://example.org/{}", "long".repeat(20));
    let printed = nfcpy(&server, &format!("name write={first} read format read write=https://example.org/door"));
    assert_eq!(printed, format!("Type2Tag 05312233445566\n['{first}']\n[]\n"));
    server.stop();

    let _server = folder.serve("pn532 --image saved.img --engine rtl");
    folder.libnfc("nfc-mfultralight r read.mfd");
    let pages = fs::read(folder.path("read.mfd")).unwrap();
    assert_eq!(pages[16..40], *b"\x03\x15\xD1\x01\x11U\x04example.org/door\xFE");
    assert_eq!(pages[40..], [0; 24], "the format wiped the first URL");
}

#[test]
fn nfcpy_knows_the_other_cards_even_after_a_client_that_died() {
    let url = format!("https://example.org/{}", "chained".repeat(16));
    for (chip, name, steps, printed) in [
        ("ultralight", "MifareUltralight 04112233445566", "name", "MifareUltralight 04112233445566\n".into()),
        ("ultralight-c", "MifareUltralightC 04212233445566", "protect authenticate", "True\nFalse True\n".into()),
        ("ntag203", "NTAG203 04312233445566", &format!("write={url} read"), format!("['{url}']\n")),
        ("iso14443-4", "Type4ATag 04412233445566", &format!("write={url} read"), format!("['{url}']\n")),
    ] {
        let folder = Folder::new();
        let server = folder.serve(&format!("nfcpy --chip {chip} --engine both"));
        assert_eq!(nfcpy(&server, "name die"), format!("{name}\n"));
        assert_eq!(nfcpy(&server, steps), printed, "{chip}");
        server.stop();
    }
}

#[test]
fn nfcpy_fills_the_type_4_cards_ndef_file_with_the_rtl_behind_it() {
    // The file has 512 bytes. Its length takes 2 of them, and the record 8.
    let rest = format!("example.org/{}", "x".repeat(512 - 2 - 8 - "example.org/".len()));
    let file = [b"\x01\xFE\xC1\x01\x00\x00\x01\xF7U\x04", rest.as_bytes()].concat();
    // The second card takes frames of 256 bytes, and the third asks for more time before each write.
    for (uid, ats) in
        [("04412233445566", "0572808002"), ("08A1B2C3", "0578808002"), ("04A1B2C3D4E5F6071829", "0572803002")]
    {
        let folder = Folder::new();
        let server =
            folder.serve(&format!("nfcpy --chip iso14443-4 --uid {uid} --ats {ats} --engine both --save saved.img"));
        assert_has(&server.greeting, &["the RTL checks"]);
        let printed = nfcpy(&server, &format!("name read write=https://{rest} read"));
        assert_eq!(printed, format!("Type4ATag {}\n[]\n['https://{rest}']\n", uid.to_lowercase()));
        server.stop();
        assert_eq!(folder.load("saved.img").bytes()[16..], file);
        assert_eq!(folder.read("transcript").contains("> F2 10"), ats == "0572803002");
    }
}
