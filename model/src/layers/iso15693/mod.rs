//! ISO/IEC 15693-3: requests, states, address modes and inventory.

pub mod job;
pub mod regions;
pub mod request;
pub mod vicc;
pub mod words;
