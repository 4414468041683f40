//! `tagcore microcode`.

use crate::Folder;

#[test]
fn the_listing_has_each_word_of_the_rom_with_its_routine_and_mnemonic() {
    let folder = Folder::new();
    for chip in tagcore_rtl::ChipRecord::ALL {
        let (listing, _) = folder.run(&format!("microcode --chip {}", chip.name), "", 0);
        let (verilog, _) = folder.run(&format!("rtl --chip {} -o -", chip.name), "", 0);
        let rom = Vec::from_iter(verilog.lines().filter(|line| line.contains("] = 16'h") && line.contains("//")));
        assert_eq!(listing.lines().count(), rom.len(), "{}", chip.name);
        for (address, (line, in_rom)) in listing.lines().zip(rom).enumerate() {
            let fields = Vec::from_iter(line.split_whitespace());
            assert_eq!(fields[0], format!("{address:03X}"));
            let (word, routine, mnemonic) = (fields[1], fields[2], fields[3..].join(" "));
            assert_eq!(in_rom.trim(), format!("words[{address}] = 16'h{word};  // {routine}: {mnemonic}"));
        }
        // A test is operation 7, bit 10 makes it a wait, and the two events are bits 0 and 1.
        let waits = |line: &str| line.contains("  7403  receive ") && line.ends_with(" wait BYTE_READY | FRAME_ENDED");
        assert!(listing.lines().any(waits), "{}", chip.name);
    }
}

#[test]
fn the_timing_names_the_slowest_path_and_its_deadline() {
    let (report, _) = Folder::new().run("microcode --chip sle66r01l --timing", "", 0);
    assert!(report.lines().all(|line| line.starts_with("ok ")), "{report}");
    // The frame delay of 1236, less 288 to find the frame's end, 128 of the front end and 8 registers.
    assert!(report.contains("of 812 allowed, by receive > "), "{report}");
}
