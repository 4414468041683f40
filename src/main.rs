//! The `tagcore` command.

#![forbid(unsafe_code)]

mod cli;

use std::process::ExitCode;

/// Lets Ctrl-C and SIGTERM end the process as usual, once its unfinished files are removed. A server is first
/// asked to stop by itself.
#[cfg(unix)]
fn tidy_up_when_stopped() {
    use signal_hook::consts::{SIGINT, SIGTERM};
    use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

    let Ok(mut signals) = Signals::new([SIGINT, SIGTERM]) else { return };
    std::thread::spawn(move || {
        for signal in &mut signals {
            if !tagcore::serve::Stop::request() {
                tagcore::Output::abandon_all(|| drop(emulate_default_handler(signal)));
            }
        }
    });
}

fn main() -> ExitCode {
    #[cfg(unix)]
    tidy_up_when_stopped();
    match cli::Cli::from_arguments().execute() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            cli::console::tell(&error);
            ExitCode::from(error.exit_status())
        }
    }
}
