//! What can go wrong with a command.

use std::time::Duration;

use super::codes::{Command, Status};

/// Why a command failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Error {
    /// The module answered with a status other than success.
    #[error("{command}: the module reports {status}")]
    Status { command: Command, status: Status },
    /// No sound answer came in time.
    #[error(
        "{port}: no answer to \"{command}\" within {} ms at {baud} baud; check the wiring, the baud rate and the device ID",
        timeout.as_millis()
    )]
    Timeout { port: String, baud: u32, command: Command, timeout: Duration },
    /// The answer's data is not what the manual says.
    #[error("{command}: the module's answer makes no sense: [{}]", tagcore_formats::text::hex(data))]
    Answer { command: Command, data: Vec<u8> },
    /// The port could not be opened, read or written.
    #[error("{port}: {cause}")]
    Port { port: String, cause: std::io::Error },
    /// The command cannot carry what it was given. Nothing was sent.
    #[error("{0}")]
    Argument(String),
}

/// What the module or the card refuses is a finding.
impl From<Error> for tagcore_formats::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Status { .. } | Error::Answer { .. } => tagcore_formats::Error::Finding(error.to_string()),
            _ => tagcore_formats::Error::Refused(error.to_string()),
        }
    }
}
