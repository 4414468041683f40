//! ISO/IEC 15693-3: requests, states, address modes and inventory.

pub mod regions;
pub mod request;
pub mod signalling;
pub mod transaction;
pub mod vicc;
pub mod words;
