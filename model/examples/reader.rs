//! Testing one's own reader code against the model: `cargo run -p tagcore-model --example reader`.
//!
//! The code under test knows only a `Radio`. In a product that is a reader chip. Here it is a simulated tag, which can
//! also be pulled away at a chosen moment.

use tagcore_model::{CARRIER_HZ, Chip, Frame, Memory, Tag};

trait Radio {
    fn transceive(&mut self, request: &Frame) -> Option<Frame>;
}

// The code under test: a turnstile that takes one ride off a ticket.

/// The count of rides is kept in both these blocks, each time with its inverse.
const COPIES: [u8; 2] = [4, 5];

fn select(radio: &mut impl Radio) -> Option<()> {
    radio.transceive(&Frame::wupa())?;
    for level in [0x93, 0x95] {
        let uid = radio.transceive(&Frame::new(&[level, 0x20]))?;
        radio.transceive(&Frame::with_crc_a(&[&[level, 0x70], uid.bytes()].concat()))?;
    }
    Some(())
}

/// The count in the first copy that is sound.
fn rides(radio: &mut impl Radio) -> Option<u8> {
    let answer = radio.transceive(&Frame::with_crc_a(&[0x30, COPIES[0]]))?;
    answer
        .crc_a_payload()?
        .chunks(4)
        .take(2)
        .find(|copy| copy[0] == !copy[1] && copy[2..] == [0, 0])
        .map(|copy| copy[0])
}

fn take_a_ride(radio: &mut impl Radio) -> Option<u8> {
    select(radio)?;
    let left = rides(radio)?.checked_sub(1)?;
    for block in COPIES {
        let answer = radio.transceive(&Frame::with_crc_a(&[0xA2, block, left, !left, 0, 0]))?;
        (answer == Frame::partial(&[0xA], 4)).then_some(())?;
    }
    Some(left)
}

// The test bench.

struct Bench {
    tag: Tag,
    /// The tag leaves the field this many carrier periods into the write of this block.
    tear: Option<(u8, u64)>,
}

impl Radio for Bench {
    fn transceive(&mut self, request: &Frame) -> Option<Frame> {
        let answer = self.tag.receive(request);
        match self.tear.take_if(|(block, _)| request.bytes().starts_with(&[0xA2, *block])) {
            Some((_, after)) => {
                self.tag.lose_field(after);
                None
            }
            None => answer.map(|answer| answer.frame),
        }
    }
}

fn ticket(tear: Option<(u8, u64)>) -> Bench {
    let mut memory = Memory::factory(Chip::Sle66r01l);
    memory.bytes_mut()[16..24].copy_from_slice(&[10, !10, 0, 0, 10, !10, 0, 0]);
    Bench { tag: Tag::new(memory), tear }
}

fn main() {
    assert_eq!(take_a_ride(&mut ticket(None)), Some(9));

    let moments = (0..50).map(|step| step * CARRIER_HZ / 10_000);
    let tears = Vec::from_iter(moments.flat_map(|after| COPIES.map(|block| (block, after))));
    for &tear in &tears {
        let mut bench = ticket(Some(tear));
        assert_eq!(take_a_ride(&mut bench), None);
        let left = select(&mut bench).and_then(|()| rides(&mut bench));
        assert!(matches!(left, Some(9 | 10)), "a tear at {tear:?} leaves {left:?} rides");
    }
    println!("The ticket kept 9 or 10 rides through {} tears.", tears.len());
}

#[test]
fn the_ticket_survives_every_tear() {
    main();
}
