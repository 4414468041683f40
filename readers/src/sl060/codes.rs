//! The manual's tables: commands, statuses and parameters.

use std::fmt;

/// The baud rates, in the order of their codes.
pub const BAUD_RATES: [u32; 8] = [4800, 9600, 14400, 19200, 28800, 38400, 57600, 115200];

macro_rules! commands {
    ($($name:ident = $code:literal, $words:literal;)*) => {
        /// A command. Its value is the manual's code, whose high byte is sent first.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr(u16)]
        pub enum Command {
            $(#[doc = $words] $name = $code,)*
        }

        impl Command {
            /// Every command.
            pub const ALL: &[Command] = &[$(Command::$name),*];
        }

        impl fmt::Display for Command {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self {
                    $(Command::$name => $words,)*
                })
            }
        }
    };
}

commands! {
    SetBaud = 0x0101, "set baud rate";
    SetDeviceId = 0x0201, "set device ID";
    GetDeviceId = 0x0301, "get device ID";
    GetVersion = 0x0401, "get hardware version";
    SetLed = 0x0701, "set LED";
    SetField = 0x0C01, "set RF field";
    Request = 0x0102, "request";
    Anticollision = 0x0202, "anticollision";
    Select = 0x0302, "select";
    Halt = 0x0402, "halt";
    Authenticate = 0x0702, "authenticate";
    ReadBlock = 0x0802, "read block";
    WriteBlock = 0x0902, "write block";
    InitPurse = 0x0A02, "initialise purse";
    ReadPurse = 0x0B02, "read purse";
    DecreasePurse = 0x0C02, "decrease purse";
    IncreasePurse = 0x0D02, "increase purse";
    RestorePurse = 0x0E02, "restore purse";
    TransferPurse = 0x0F02, "transfer purse";
    GetAts = 0x1002, "get ATS";
    Exchange = 0x1102, "T=CL exchange";
    SelectUltralight = 0x1202, "Ultralight anticollision and select";
    WritePage = 0x1302, "write page";
    UltralightCChallenge = 0x4002, "Ultralight C challenge";
    UltralightCAnswer = 0x4102, "Ultralight C answer";
    UltralightCSetKey = 0x4202, "Ultralight C key change";
    ShcPassword = 0x2002, "SHC1102 password check";
    ShcRead = 0x2102, "SHC1102 read";
    ShcWrite = 0x2202, "SHC1102 write";
    RequestDesfire = 0x3002, "DESFire request";
    SetNfcField = 0x0D01, "set NFC field";
    Push = 0x0E01, "NFC push";
}

impl Command {
    /// The command with this code. The manual's overview gives 0303h for get device ID, so that counts too.
    pub fn from_code(code: u16) -> Option<Self> {
        let listed = Command::ALL.iter().copied().find(|command| *command as u16 == code);
        listed.or((code == 0x0303).then_some(Command::GetDeviceId))
    }
}

/// The status byte of an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Status(pub u8);

macro_rules! statuses {
    ($($name:ident = $code:literal, $words:literal;)*) => {
        impl Status {
            $(#[doc = $words] pub const $name: Status = Status($code);)*
        }

        impl fmt::Display for Status {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let words = match self.0 {
                    $($code => $words,)*
                    _ => "not in the manual",
                };
                write!(f, "{:02X}h ({words})", self.0)
            }
        }
    };
}

statuses! {
    SUCCESS = 0x00, "success";
    NO_CONNECTION = 0x01, "no NFC connection";
    FAILED = 0x0A, "operation failed";
    UNSUPPORTED = 0x0B, "command not supported";
    BAD_PARAMETER = 0x0C, "bad parameter";
    NO_CARD = 0x0D, "no card";
    RF_DAMAGED = 0x0E, "RF base station damaged";
    SEARCH_FAILED = 0x14, "card search failed";
    RESET_FAILED = 0x15, "card reset failed";
    KEY_REFUSED = 0x16, "key verification failed";
    READ_FAILED = 0x17, "read failed";
    WRITE_FAILED = 0x18, "write failed";
}

/// Which cards a request wakes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wake {
    /// Those that are not halted: REQA.
    Idle = 0x26,
    /// Halted ones too: WUPA.
    All = 0x52,
}

/// One of a MIFARE Classic sector's keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// Key A.
    A = 0x60,
    /// Key B.
    B = 0x61,
}

/// The language of a pushed text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// None is named.
    Unnamed,
    /// English.
    English,
    /// German.
    German,
    /// French.
    French,
}
