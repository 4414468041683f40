//! A MIFARE Classic reader with a Crypto1 of its own, which shares nothing with the model's or the core's.

use std::collections::VecDeque;

use tagcore_model::{Frame, Memory};
use tagcore_sim::{Engine, EngineKind};
use tagcore_testbench::{OrFail, setup};

pub type Key = [u8; 6];

pub const KEY_A: u8 = 0x60;
pub const KEY_B: u8 = 0x61;

/// The feedback polynomial's cells, and the three tables of the filter, from "Dismantling MIFARE Classic".
const FEEDBACK: [usize; 18] = [0, 5, 9, 10, 12, 14, 15, 17, 19, 24, 25, 27, 29, 35, 39, 41, 42, 43];
const FILTER_A: u32 = 0xB48E;
const FILTER_B: u32 = 0x9E98;
const FILTER_C: u32 = 0xEC57_E80A;

fn bits_of(bytes: &[u8]) -> impl Iterator<Item = bool> {
    bytes.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1))
}

fn look_up(table: u32, inputs: &[bool]) -> bool {
    table >> inputs.iter().rfold(0, |index, &bit| index << 1 | u32::from(bit)) & 1 == 1
}

/// The four bytes of the card's generator that start `skipped` bits after those of `nonce`.
fn later(nonce: &[u8], skipped: usize) -> Vec<u8> {
    let mut stream = Vec::from_iter(bits_of(nonce));
    for at in 0..skipped {
        stream.push(stream[at + 16] ^ stream[at + 18] ^ stream[at + 19] ^ stream[at + 21]);
    }
    stream[skipped..].chunks(8).map(|byte| byte.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit))).collect()
}

/// The 48 cells, oldest first.
struct Cipher(VecDeque<bool>);

impl Cipher {
    fn key_bit(&self) -> bool {
        let group = |(table, first): (u32, usize)| look_up(table, &[0, 2, 4, 6].map(|offset| self.0[first + offset]));
        look_up(FILTER_C, &[(FILTER_A, 9), (FILTER_B, 17), (FILTER_B, 25), (FILTER_A, 33), (FILTER_B, 41)].map(group))
    }

    /// XORs a frame with the key stream. `feed` gives what to shift in, from a data bit's index and that bit's result.
    fn run(&mut self, frame: &Frame, feed: impl Fn(usize, bool) -> bool) -> Frame {
        let mut bits = frame.air_bits();
        for (index, bit) in bits.iter_mut().enumerate() {
            *bit ^= self.key_bit();
            let is_parity = index % 9 == 8;
            if !is_parity {
                let next = FEEDBACK.iter().fold(feed(index - index / 9, *bit), |sum, &cell| sum ^ self.0[cell]);
                self.0.pop_front();
                self.0.push_back(next);
            }
        }
        Frame::from_air_bits(&bits)
    }
}

pub struct Reader {
    pub engine: Engine,
    uid: Vec<u8>,
    cipher: Option<Cipher>,
    authentications: u32,
}

impl Reader {
    /// With the card selected, in lockstep.
    pub fn new(memory: &Memory) -> Self {
        let engine = setup(EngineKind::Both).start(std::slice::from_ref(memory)).or_fail();
        let mut reader = Reader { engine, uid: memory.uid(), cipher: None, authentications: 0 };
        reader.select();
        reader
    }

    /// Selects a card that is idle or halted, and fails on any other.
    #[track_caller]
    pub fn select(&mut self) {
        self.cipher = None;
        assert!(self.transmit(&Frame::wupa()).is_some(), "the card was not asleep");
        let (start, last) = self.uid.split_at(self.uid.len() - 4);
        let levels =
            if start.is_empty() { vec![last.to_vec()] } else { vec![[&[0x88], start].concat(), last.to_vec()] };
        for (code, level) in [0x93, 0x95].into_iter().zip(levels) {
            let bcc = level.iter().fold(0, |bcc, byte| bcc ^ byte);
            assert!(self.transmit(&Frame::with_crc_a(&[&[code, 0x70], &level[..], &[bcc]].concat())).is_some());
        }
    }

    /// Sends a frame as it is.
    pub fn transmit(&mut self, frame: &Frame) -> Option<Frame> {
        self.engine.exchange(frame).or_fail().response.frame().cloned()
    }

    pub fn crypt(&mut self, frame: &Frame) -> Frame {
        self.cipher.as_mut().map_or_else(|| frame.clone(), |cipher| cipher.run(frame, |_, _| false))
    }

    /// Enciphers a frame, and deciphers its answer into script notation, without a right CRC.
    pub fn exchange(&mut self, plain: &Frame) -> String {
        let request = self.crypt(plain);
        let Some(answer) = self.transmit(&request).map(|answer| self.crypt(&answer)) else { return "none".into() };
        assert!(!answer.is_damaged(), "the answer to {plain} deciphers to {answer}");
        answer.crc_a_payload().map_or(answer.clone(), Frame::new).to_string()
    }

    /// The same for bytes and their CRC.
    pub fn send(&mut self, bytes: &[u8]) -> String {
        self.exchange(&Frame::with_crc_a(bytes))
    }

    /// The answers to a command's two frames, or to the first if that is refused.
    pub fn send_two(&mut self, opcode: u8, block: u8, data: &[u8]) -> String {
        let first = self.send(&[opcode, block]);
        if first == "A/4" { format!("{first} {}", self.send(data)) } else { first }
    }

    /// The first half of an authentication. Returns the reader's token, and what the card's must decipher to.
    pub fn challenge(&mut self, opcode: u8, block: u8, key: Key) -> (Frame, Frame) {
        let request = self.crypt(&Frame::with_crc_a(&[opcode, block]));
        let challenge = self.transmit(&request).expect("AUTH gets a nonce");
        let uid = Vec::from_iter(bits_of(&self.uid[self.uid.len() - 4..]));
        let sent = Vec::from_iter(bits_of(challenge.bytes()));
        let (mut cipher, is_nested) = (Cipher(bits_of(&key).collect()), self.cipher.is_some());
        let deciphered = cipher.run(&challenge, |at, plain| uid[at] ^ if is_nested { plain } else { sent[at] });
        let nonce = if is_nested { deciphered } else { challenge };

        self.authentications += 1;
        let ours = self.authentications.wrapping_mul(0x9E37_79B9).to_le_bytes();
        let fed = Vec::from_iter(bits_of(&ours));
        let token = Frame::new(&[&ours, &later(nonce.bytes(), 64)[..]].concat());
        let token = cipher.run(&token, |at, _| fed.get(at) == Some(&true));
        self.cipher = Some(cipher);
        // A nonce whose parity is wrong has no right answer.
        (token, if nonce.is_damaged() { nonce } else { Frame::new(&later(nonce.bytes(), 96)) })
    }

    /// Whether the card takes the key. It must then prove that it has it too.
    #[track_caller]
    pub fn tries(&mut self, opcode: u8, block: u8, key: Key) -> bool {
        let (token, due) = self.challenge(opcode, block, key);
        let answer = self.transmit(&token).map(|answer| self.crypt(&answer));
        assert!(answer.as_ref().is_none_or(|answer| *answer == due), "the card's token is {answer:?}, not {due}");
        answer.is_some()
    }

    #[track_caller]
    pub fn authenticate(&mut self, opcode: u8, block: u8, key: Key) {
        assert!(self.tries(opcode, block, key), "{opcode:02X} {block:02X} is not answered");
    }

    /// A block as the card stores it.
    pub fn stored(&mut self, block: u8) -> Vec<u8> {
        self.engine.memories().or_fail()[0].block(block.into()).expect("the card has the block").to_vec()
    }
}

#[test]
fn the_readers_cipher_gives_a_real_readers_token() {
    let mut cipher = Cipher(bits_of(&[0xFF; 6]).collect());
    let nonce = [0x82, 0xA4, 0x16, 0x6C];
    let with_uid = Vec::from_iter(bits_of(&[0x9C, 0x59, 0x9B, 0x32]).zip(bits_of(&nonce)).map(|(a, b)| a ^ b));
    cipher.run(&Frame::new(&nonce), |at, _| with_uid[at]);
    let ours = [0xEF, 0xEA, 0x1C, 0xDA];
    let token = Frame::new(&[&ours, &later(&nonce, 64)[..]].concat());
    let token = cipher.run(&token, |at, _| bits_of(&ours).nth(at) == Some(true));
    assert_eq!(token.to_string(), "A1 E4! 58 CE! 6E EA! 41 E0!");
}
