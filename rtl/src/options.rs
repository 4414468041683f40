//! What a user chooses when a core is generated.

/// How to generate a core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    /// The top module's name, which every other module's name starts with.
    pub name: String,
    /// What the memory holds at first: [`Core::memory_size`](crate::Core::memory_size) bytes, or none for all zeros.
    pub memory: Vec<u8>,
    /// Carrier periods by which to answer early, up to 128, to make up for the front end's own delay.
    pub front_end_delay: u32,
}

impl Default for Options {
    fn default() -> Options {
        Options { name: "tagcore".into(), memory: vec![], front_end_delay: 0 }
    }
}

/// Further options, for [`Core::export`](crate::Core::export).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The words of the command that makes the file, for its header. They may hold any text, and should hold no secret.
    /// With none, the header names the library's method.
    pub command: Vec<String>,
}
