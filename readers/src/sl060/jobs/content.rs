//! What a tag has given of its memory.

use tagcore_model::Memory;

use crate::sl060::codes::KeyType;

/// A MIFARE Classic key that was accepted.
#[derive(Clone, Copy)]
pub(super) struct SectorKey {
    /// The last block of its sector.
    pub trailer: u8,
    pub key_type: KeyType,
    pub key: [u8; 6],
}

/// A tag's memory, as far as it could be read. The rest is as it ships.
pub(super) struct Content {
    pub memory: Memory,
    /// The blocks that the tag refused to give.
    pub unread: Vec<u8>,
    /// The blocks in which a read shows something else than what is stored.
    pub veiled: Vec<u8>,
    /// How many of the tag's keys were not found.
    pub unknown_keys: usize,
    pub sector_keys: Vec<SectorKey>,
    /// The 3DES key that was accepted.
    pub triple_des_key: Option<[u8; 16]>,
}

impl Content {
    /// Nothing has been read yet.
    pub fn new(shipped: Memory) -> Self {
        Content {
            unread: (0..shipped.blocks()).map(|block| block as u8).collect(),
            memory: shipped,
            veiled: Vec::new(),
            unknown_keys: 0,
            sector_keys: Vec::new(),
            triple_des_key: None,
        }
    }

    pub fn block(&self, block: u8) -> &[u8] {
        self.memory.block(block.into()).unwrap_or_default()
    }

    /// Takes a block from the start of `data`.
    pub fn store(&mut self, block: u8, data: &[u8]) {
        let size = self.memory.block_size();
        self.memory.bytes_mut()[size * usize::from(block)..][..size].copy_from_slice(&data[..size]);
        self.unread.retain(|unread| *unread != block);
    }

    /// Whether the tag is known to store what this has in `block`.
    pub fn is_known(&self, block: u8) -> bool {
        !self.unread.contains(&block) && !self.veiled.contains(&block)
    }

    /// The blocks that hold the user's data and nothing else.
    pub fn user_blocks(&self) -> impl Iterator<Item = u8> {
        let chip = self.memory.chip();
        (0..chip.blocks()).filter(move |block| chip.is_user_block(*block)).map(|block| block as u8)
    }
}
