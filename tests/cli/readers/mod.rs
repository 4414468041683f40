//! `tagcore serve` and `tagcore sl060`, with real processes at both ends of the line.

mod commands;
mod jobs;
mod libfreefare;
mod libnfc;
mod lifetime;
mod nfcpy;
mod noise;
mod ntag;

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, ChildStderr};

use tagcore::model::{Chip, Memory};
use tagcore::sl060::Sl060;

use crate::Folder;

/// A running `tagcore serve`. Its transcript goes to the file `transcript`.
struct Server {
    child: Child,
    stderr: BufReader<ChildStderr>,
    /// Its standard error, up to the line that says that it is ready.
    greeting: String,
    link: PathBuf,
}

impl Folder {
    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Starts a server, on the link `port` or on a free UDP port, and waits until it is ready.
    #[track_caller]
    fn serve(&self, arguments: &str) -> Server {
        let place = if arguments.starts_with("nfcpy") { "--port 0" } else { "--link port" };
        let transcript = File::create(self.path("transcript")).unwrap();
        let mut child = self.command(&format!("serve {arguments} {place}")).stdout(transcript).spawn().unwrap();
        let (mut stderr, mut greeting) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        while !greeting.contains("Ready") {
            assert_ne!(stderr.read_line(&mut greeting).unwrap(), 0, "serve {arguments}: {greeting}");
        }
        Server { child, stderr, greeting, link: self.path("port") }
    }

    /// Writes the image of a chip with some of its bytes replaced.
    fn image(&self, name: &str, chip: Chip, changes: &[(usize, &[u8])]) -> Memory {
        let mut memory = Memory::factory(chip);
        changes.iter().for_each(|(at, bytes)| memory.bytes_mut()[*at..][..bytes.len()].copy_from_slice(bytes));
        self.write(name, tagcore::image::to_text(&memory));
        memory
    }

    fn load(&self, name: &str) -> Memory {
        tagcore::image::Dump::load(&self.path(name)).unwrap().to_memory(None).unwrap().0
    }

    /// Runs `tagcore sl060` on the link, and returns all that it prints.
    #[track_caller]
    fn sl060(&self, arguments: &str, status: i32) -> String {
        let (out, err) = self.run(&format!("sl060 --port port --timeout 20000 {arguments}"), "", status);
        out + &err
    }
}

impl Server {
    fn driver(&self) -> Sl060 {
        let mut module = Sl060::open(self.link.to_str().unwrap(), 9600).unwrap();
        module.set_timeout(std::time::Duration::from_secs(20));
        module
    }

    /// The link, opened as a program does that leaves the terminal's settings alone.
    fn line(&self) -> File {
        use rustix::fs::{Mode, OFlags, open};
        open(&self.link, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty()).unwrap().into()
    }

    fn udp_address(&self) -> &str {
        self.greeting.trim_end().rsplit_once("udp:").unwrap().1
    }

    /// Sends a signal, and checks that the server ends well and takes its link with it.
    #[track_caller]
    fn stop_with(mut self, signal: &str) {
        let kill = format!("kill -{signal} {}", self.child.id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        let mut last_words = String::new();
        self.stderr.read_to_string(&mut last_words).unwrap();
        assert_eq!(self.child.wait().unwrap().code(), Some(0), "{last_words}");
        assert!(fs::read_link(&self.link).is_err(), "the link is still there");
    }

    #[track_caller]
    fn stop(self) {
        self.stop_with("INT");
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn bytes(text: &str) -> Vec<u8> {
    tagcore::text::parse_hex(text).unwrap()
}

fn pn532_frame(content: &[u8]) -> Vec<u8> {
    let (length, sum) = (content.len() as u8, content.iter().fold(0_u8, |sum, byte| sum.wrapping_sub(*byte)));
    [&[0x00, 0x00, 0xFF, length, length.wrapping_neg()], content, &[sum, 0x00]].concat()
}

/// Reads as many bytes as are expected, and compares them.
#[track_caller]
fn expect(line: &mut File, expected: &[u8]) {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    let (mut got, mut filled) = (vec![0; expected.len()], 0);
    while filled < got.len() {
        let ready = poll(&mut [PollFd::new(line, PollFlags::IN)], Some(&Timespec { tv_sec: 20, tv_nsec: 0 }));
        assert_eq!(ready, Ok(1), "only {:02X?} came of {expected:02X?}", &got[..filled]);
        filled += line.read(&mut got[filled..]).unwrap();
    }
    assert_eq!(tagcore::text::hex(&got), tagcore::text::hex(expected));
}
