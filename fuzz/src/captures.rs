//! Seeds for the recordings: two short conversations with the model, in each format.

use std::ops::Range;

use serde_json::json;
use tagcore::model::{Air, CARRIER_HZ, Frame, Memory};
use tagcore::sim::{Engine, EngineKind, Exchange, Outline};

use crate::pieces::hex;
use crate::recording::replay;
use crate::tags;

const TALKS: [(Air, &[&str]); 2] = [
    (Air::TypeA, &["26/7", "93 24 08/4", "30 00 crc", "A2 04 01 02 03 04 crc", "50! 00 crc"]),
    (Air::Iso15693, &["02 20 00 crc", "26 01 00 crc", "42 21 01 01 02 03 04 crc", "eof"]),
];

/// Writes the first `count` exchanges of each conversation. Every file must replay, or it would be a poor seed.
fn each(count: usize, write: impl Fn(Air, &[Exchange]) -> Vec<u8>) -> Vec<Vec<u8>> {
    let file = |(air, requests): (Air, &[&str])| {
        let chip = tags::of_air(air)[0];
        let mut engine = Engine::new(EngineKind::Model, &[Memory::factory(chip)]).unwrap();
        let exchange = |text: &&str| engine.exchange(&Frame::parse(chip.air(), text).unwrap()).unwrap();
        let file = write(chip.air(), &Vec::from_iter(requests.iter().take(count).map(exchange)));
        assert_eq!(replay(&file, chip).expect("a seed is refused").0.len(), count.min(requests.len()));
        file
    };
    TALKS.map(file).into()
}

/// Each frame's time, whether it is the tag's, and its bytes.
fn frames(exchanges: &[Exchange]) -> impl Iterator<Item = (Range<u64>, bool, &[u8])> {
    exchanges.iter().flat_map(|exchange| {
        let start = exchange.request_end + exchange.delay.unwrap_or(0);
        let answer = exchange.response.frame().map(|frame| (start..start + 1000, true, frame.bytes()));
        [(exchange.start..exchange.request_end, false, exchange.request.bytes())].into_iter().chain(answer)
    })
}

/// All pauses, and all bursts of load.
fn shapes(air: Air, exchanges: &[Exchange]) -> (Vec<Range<u64>>, Vec<Range<u64>>) {
    let mut outline = Outline::new(air);
    let (pauses, bursts): (Vec<_>, Vec<_>) = exchanges.iter().map(|exchange| outline.of(exchange).into()).unzip();
    (pauses.concat(), bursts.concat())
}

pub fn wav() -> Vec<Vec<u8>> {
    // Integers of 8 bits, and I and Q in floating point.
    let small = each(1, |air, exchanges| samples(air, exchanges, 4, [1, 1, 8], |level| vec![128 + level]));
    let pair = |level: u8| [f32::from(level), 0.0].map(f32::to_le_bytes).concat();
    let wide = each(1, |air, exchanges| samples(air, exchanges, 13, [3, 2, 32], pair));
    [small, wide[..1].to_vec()].concat()
}

/// A WAV file with a sample in every `step` carrier periods. `format` is its code, its channels and its bits.
fn samples(air: Air, exchanges: &[Exchange], step: u32, format: [u16; 3], sample: fn(u8) -> Vec<u8>) -> Vec<u8> {
    let ((pauses, bursts), half) = (shapes(air, exchanges), if air == Air::TypeA { 8 } else { 16 });
    let level = |time: u64| match bursts.iter().find(|burst| burst.contains(&time)) {
        Some(burst) if ((time - burst.start) / half).is_multiple_of(2) => 96,
        _ if pauses.iter().any(|pause| pause.contains(&time)) => 0,
        _ => 100,
    };
    let times = (pauses[0].start - 1200..bursts[bursts.len() - 1].end + 1500).step_by(step as usize);
    let data = Vec::from_iter(times.map(level).flat_map(sample));
    let ([code, channels, bits], rate) = (format, CARRIER_HZ as u32 / step);
    let size = channels * bits / 8;
    let words = [rate, rate * u32::from(size)].map(u32::to_le_bytes).concat();
    let format = [[code, channels].map(u16::to_le_bytes).concat(), words, [size, bits].map(u16::to_le_bytes).concat()];
    let chunk = |name: &[u8], body: &[u8]| [name, &(body.len() as u32).to_le_bytes(), body].concat();
    chunk(b"RIFF", &[b"WAVE".to_vec(), chunk(b"fmt ", &format.concat()), chunk(b"data", &data)].concat())
}

pub fn vcd() -> Vec<Vec<u8>> {
    let file = |name: &'static str| {
        move |air, exchanges: &[Exchange]| {
            let mut text = format!(
                "$timescale 10 ns $end\n$scope module la $end\n$var wire 1 ! {name} $end\n$var wire 1 % field $end\n\
                 $var wire 8 & bus $end\n$upscope $end\n$enddefinitions $end\n#0 0! 1% b101 &\n"
            );
            let stamp = |time: u64| time * 100_000_000 / CARRIER_HZ;
            for pause in shapes(air, exchanges).0 {
                text += &format!("#{} 1!\n#{} 0!\n", stamp(pause.start), stamp(pause.end));
            }
            (text + "#9000000 0%\n").into_bytes()
        }
    };
    [each(1, file("D0")), each(4, file("pause"))].concat()
}

pub fn trace() -> Vec<Vec<u8>> {
    each(usize::MAX, |air, exchanges| {
        let record = |(time, from_tag, bytes): (Range<u64>, bool, &[u8])| {
            let duration = ((time.end - time.start) / if air == Air::TypeA { 1 } else { 32 }) as u16;
            let length = bytes.len() as u16 | u16::from(from_tag) << 15;
            let mut parity = vec![0; bytes.len().div_ceil(8).max(1)];
            (0..bytes.len()).for_each(|at| parity[at / 8] |= (!bytes[at].count_ones() as u8 & 1) << (7 - at % 8));
            let words = [duration, length].map(u16::to_le_bytes).concat();
            [&(time.start as u32).to_le_bytes(), &words[..], bytes, &parity].concat()
        };
        frames(exchanges).flat_map(record).collect()
    })
}

pub fn pcap() -> Vec<Vec<u8>> {
    let (_, classic) = replay(&trace()[0], tags::of_air(Air::TypeA)[0]).unwrap();
    // The blocks of a big-endian pcapng file: a section, an interface that counts nanoseconds, and both kinds of packet.
    let blocks = hex("0A0D0D0A 0000001C 1A2B3C4D 00010000 FFFFFFFFFFFFFFFF 0000001C
        00000001 00000020 0108 0000 0000FFFF 0009 0001 09000000 00000000 00000020
        00000006 00000028 00000000 00000000 000F4240 00000005 00000005 00FE000126000000 00000028
        00000003 00000018 00000006 00FA000230000000 00000018");
    assert_eq!(replay(&blocks, tags::of_air(Air::TypeA)[0]).unwrap().0, [1, 4]);
    vec![classic, blocks]
}

pub fn listing() -> Vec<Vec<u8>> {
    each(3, |air, exchanges| {
        let frame = |(time, from_tag, bytes): (Range<u64>, bool, &[u8])| {
            let [start, end] = [time.start, time.end].map(|time| (time * 1_000_000 / CARRIER_HZ) as f64 / 1e6);
            let (kind, tech) = (0x102 + u32::from(from_tag), if air == Air::TypeA { 0x101 } else { 0x104 });
            let data = tagcore::text::hex(bytes).replace(' ', ":");
            json!({"frameType": kind, "techType": tech, "timeStart": start, "timeEnd": end, "frameData": data})
        };
        let carrier = json!({"frameType": 0x101, "timeStart": 0, "timeEnd": 0});
        json!({"frames": Vec::from_iter([carrier].into_iter().chain(frames(exchanges).map(frame)))}).to_string().into()
    })
}
