//! The command's standard output and standard error.

use std::fmt::Display;
use std::io::{self, Write};

use tagcore::Error;

/// Prints a line on standard error. If that is closed there is nobody left to tell.
pub fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Prints results on standard output.
pub fn print(text: &str) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    output.write_all(text.as_bytes())?;
    Ok(output.flush()?)
}
