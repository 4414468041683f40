//! The options and script words that give a tag another's identity and random numbers.

use crate::{Folder, assert_has};

#[test]
fn an_image_keeps_an_identity_and_has_no_line_for_what_the_chip_ships_with() {
    let folder = Folder::new();
    folder.run("image new --chip mifare1k -o plain.img", "", 0);
    assert!(folder.read("plain.img").starts_with("tagcore-image 1\nchip mifare1k\nblock 00"));
    folder.run("image new --chip mifare1k --uid 04A1B2C3D4E5F6 --sak 88 -o long.img", "", 0);
    assert_has(&folder.read("long.img"), &["uid-length 7\natqa 44 00\nsak 88\nblock 00"]);
    let script = "> 26/7\n< 44 00\n> 93 70 88 04 A1 B2 9F crc\n> 95 70 C3 D4 E5 F6 04 crc\n< 88 crc";
    folder.run("run - --image long.img --engine model", script, 0);
    folder.run("run - --image long.img --atqa 4403 --engine model", "> 26/7\n< 44 03", 0);
}

#[test]
fn an_ats_that_offers_higher_rates_is_played_with_a_warning() {
    let script = "activate\n> E0 80 crc\n< 06 75 77 81 02 80 crc";
    let (_, err) = Folder::new().run("run - --chip iso14443-4 --ats 067577810280 --engine model", script, 0);
    assert_has(&err, &["warning: the ATS offers rates above 106 kbit/s", "--ats 067500810280"]);
}

#[test]
fn the_options_random_numbers_are_drawn_before_the_scripts() {
    let draws = String::from_iter(["01 02", "03 04", "05 06"].map(|next| format!("> 02 B2 04 crc\n< 00 {next} crc\n")));
    Folder::new().run(
        "run - --chip slix --nonce 0102 --nonce 0304 --engine model",
        &format!("nonce 05 06\n{draws}"),
        0,
    );
}

#[test]
fn an_identity_or_a_random_number_that_the_chip_cannot_have_is_refused() {
    for (options, script, message) in [
        ("--chip mifare1k --uid 0102030405", "", "4 bytes or 7, not 5"),
        ("--chip mifare1k --sak 24", "", "the UID goes on"),
        ("--chip mifare1k --ats 01", "", "the ATS can be chosen for iso14443-4"),
        ("--chip ntag213 --atqa 0400", "", "not for ntag213"),
        ("--chip iso14443-4 --ats 067577810280A2F0", "", "says 6 and has 8 bytes"),
        ("--chip iso14443-4 --ats 0270", "", "ends before the interface bytes"),
        ("--chip mifare1k --nonce 0102", "", "4 bytes"),
        ("--chip ntag213 --nonce 0102", "", "ntag213"),
        ("--chip ultralight-c", "nonce 01 02 03 04", "8 bytes"),
        ("--chip slix", "for count in 00..FF\nnonce 00 $count\nend", "511"),
    ] {
        let (_, err) = Folder::new().run(&format!("run - --engine model {options}"), script, 2);
        assert_has(&err, &[message]);
    }
}

#[test]
fn an_icodes_image_keeps_its_passwords_and_its_description_hides_them() {
    let folder = Folder::new();
    let script = "tag slix2 nonce 00 00
        > 22 25 44 33 22 11 08 01 04 E0 crc
        > 12 B2 04 crc
        > 12 B3 04 04 0F 0F 0F 0F crc
        > 12 BA 04 crc
        > 12 B3 04 04 0F 0F 0F 0F crc
        > 12 B4 04 04 A1 B2 C3 D4 crc
        > 12 21 4F 01 00 00 00 crc
        > 12 BA 04 A1 B2 C3 D4 crc";
    folder.run("run - --engine model --save a.img", script, 0);
    assert_has(&folder.read("a.img"), &["locked-blocks none\nprivacy-password A1 B2 C3 D4\nprivacy yes\nblock 00"]);
    let (out, _) = folder.run("image show a.img", "", 0);
    assert_has(&out, &["Passwords set", "Counter   1", "in privacy"]);
    assert!(!out.contains("A1 B2"), "{out}");
}
