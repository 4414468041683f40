//! nfcpy's datagrams, one a line. A line that starts with `+` comes from a new client.

use tagcore::serve::nfcpy::{Datagram, Radio};

use crate::checks::with_reader;

pub fn seeds() -> Vec<Vec<u8>> {
    let seeds = [
        "0106A 26\n106A 9320\n106A 9370880531229e\n106A 95703344556644\n106A 3000\n106A a20401020304\nRFOFF\n+106A 52\n106B 050010",
        "1106A 26\n106A 93309c\n106A 93709c599b326c\n106A 6004\n106A 5000",
        "6106A 52\n106A 9320\n106A 9520\n+106A 26\n212F 0600ffff0100",
    ];
    // The last seed has the field that its first digit chooses.
    let uid = crate::checks::FIELDS[3][0].default_uid();
    let select = |code: u8, part: &[u8]| {
        let frame = [&[code, 0x70], part, &[part.iter().fold(0, |bcc, byte| bcc ^ byte)]].concat();
        format!("106A {}\n", tagcore::text::hex(&frame).replace(' ', ""))
    };
    let levels = select(0x93, &[&[0x88], &uid[..3]].concat()) + &select(0x95, &uid[3..]);
    let blocks = format!("3106A 26\n{levels}106A e080\n106A 0200a4040007d276000085010100\n106A b2\n+106A 26");
    seeds.map(Vec::from).into_iter().chain([blocks.into()]).collect()
}

pub fn check(input: &[u8]) {
    with_reader(input, |reader, traffic, has_tags| {
        let mut radio = Radio::new(reader);
        let mut ask = |line: &[u8]| {
            let datagram = Datagram::parse(line.strip_prefix(b"+").unwrap_or(line))?;
            let answer = radio.answer(&datagram, line.starts_with(b"+")).unwrap()?;
            let Some(Datagram::Frame(bytes)) = Datagram::parse(answer.as_bytes()) else { panic!("{answer:?}") };
            Some(bytes.len())
        };
        traffic.split(|byte| *byte == b'\n').for_each(|line| _ = ask(line));
        assert_eq!([ask(b"RFOFF"), ask(b"106A 26")], [None, has_tags.then_some(2)]);
    });
}
