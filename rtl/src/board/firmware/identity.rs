//! What a design says about itself, to the host and in its records.

/// The constants that the supervisor's microprogram is built with.
pub struct Identity {
    /// The chip's number, and the board's.
    pub chip: u8,
    pub board: u8,
    /// The carrier periods by which the core answers early.
    pub front_end_delay: u8,
    /// The CRC-32 of the memory that it was built with.
    pub origin: u32,
    /// The bytes of that memory.
    pub size: usize,
    /// Its core draws random numbers.
    pub draws_numbers: bool,
}
