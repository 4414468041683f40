//! The tokens of an Ultralight C's authentication: two-key 3DES, in one CBC chain through all three messages.

use des::TdesEde2;
use des::cipher::{BlockDecrypt, BlockEncrypt, KeyInit};

type Block = [u8; 8];

struct Chain {
    cipher: TdesEde2,
    /// The latest enciphered block, whichever way it went.
    latest: Block,
}

impl Chain {
    fn new(key: &[u8; 16]) -> Self {
        Chain { cipher: TdesEde2::new(key.into()), latest: [0; 8] }
    }

    fn send(&mut self, plain: Block) -> Block {
        self.latest = xor(plain, self.latest);
        self.cipher.encrypt_block((&mut self.latest).into());
        self.latest
    }

    fn receive(&mut self, mut block: Block) -> Block {
        let before = std::mem::replace(&mut self.latest, block);
        self.cipher.decrypt_block((&mut block).into());
        xor(block, before)
    }
}

/// The card's first message, ek(RndB).
pub(super) fn challenge(key: &[u8; 16], rnd_b: Block) -> Block {
    Chain::new(key).send(rnd_b)
}

/// The reader's half: its answer ek(RndA, RndB') to the card's `challenge`, and the ek(RndA') that must come back.
pub fn answer(key: &[u8; 16], challenge: [u8; 8], rnd_a: [u8; 8]) -> ([u8; 16], [u8; 8]) {
    let mut chain = Chain::new(key);
    let rnd_b = chain.receive(challenge);
    let halves = [chain.send(rnd_a), chain.send(rotated(rnd_b))];
    (std::array::from_fn(|at| halves[at / 8][at % 8]), chain.send(rotated(rnd_a)))
}

/// The card's second message, ek(RndA'), if the reader's `proof` holds.
pub(super) fn confirm(key: &[u8; 16], rnd_b: Block, proof: [u8; 16]) -> Option<Block> {
    let mut chain = Chain::new(key);
    chain.send(rnd_b);
    let [rnd_a, returned] = [0, 8].map(|half| chain.receive(std::array::from_fn(|at| proof[half + at])));
    (returned == rotated(rnd_b)).then(|| chain.send(rotated(rnd_a)))
}

fn rotated(mut block: Block) -> Block {
    block.rotate_left(1);
    block
}

fn xor(one: Block, other: Block) -> Block {
    std::array::from_fn(|at| one[at] ^ other[at])
}
