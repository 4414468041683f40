//! The module's commands, one at a time. The module and the card keep their state from one call to the next.

use clap::Subcommand;
use tagcore::Error;
use tagcore::sl060::jobs::{self, Hazard, Intent, Session};
use tagcore::sl060::{self, KeyType, Sl060, Wake};
use tagcore::text::hex;

use super::values::{Bytes, Language, Switch, array, block, bytes};
use crate::cli::console::print;

#[derive(Subcommand)]
pub enum Single {
    /// Set the module's baud rate
    SetBaud { rate: u32 },
    /// Set the module's device ID
    SetId {
        #[arg(value_name = "HEX", value_parser = array::<2>)]
        new_id: [u8; 2],
    },
    /// Print the module's device ID
    GetId,
    /// Print the module's hardware version
    Version,
    /// Switch the LED
    Led { state: Switch },
    /// Switch the RF field
    Field { state: Switch },
    /// Wake idle cards, and print their ATQA
    Request {
        /// Wake halted cards too
        #[arg(long)]
        all: bool,
    },
    /// Print four bytes of a woken card's UID
    Anticollision,
    /// Select a card, and print its SAK
    Select {
        #[arg(value_parser = bytes)]
        uid: Bytes,
    },
    /// Halt the selected card
    Halt,
    /// MIFARE Classic: open a block's sector
    Authenticate {
        #[arg(value_parser = block)]
        block: u8,
        #[arg(value_name = "KEY", value_parser = array::<6>)]
        secret: [u8; 6],
    },
    /// Print a block of 16 bytes, or four pages
    Read {
        #[arg(value_parser = block)]
        block: u8,
    },
    /// Write a block of 16 bytes
    WriteBlock {
        #[arg(value_parser = block)]
        block: u8,
        #[arg(value_parser = array::<16>)]
        data: [u8; 16],
    },
    /// MIFARE Classic: make a block a purse
    PurseInit {
        #[arg(value_parser = block)]
        block: u8,
        #[arg(allow_negative_numbers = true)]
        value: i32,
    },
    /// MIFARE Classic: print a purse's value
    PurseRead {
        #[arg(value_parser = block)]
        block: u8,
    },
    /// MIFARE Classic: take an amount from a purse
    PurseDecrease {
        #[arg(value_parser = block)]
        block: u8,
        amount: u32,
    },
    /// MIFARE Classic: add an amount to a purse
    PurseIncrease {
        #[arg(value_parser = block)]
        block: u8,
        amount: u32,
    },
    /// MIFARE Classic: copy a purse into the card's transfer buffer
    PurseRestore {
        #[arg(value_parser = block)]
        block: u8,
    },
    /// MIFARE Classic: write the transfer buffer to a block
    PurseTransfer {
        #[arg(value_parser = block)]
        block: u8,
    },
    /// Start ISO 14443-4, and print the ATS
    Ats,
    /// Send an APDU with T=CL, and print the response
    Apdu {
        #[arg(value_parser = bytes)]
        apdu: Bytes,
    },
    /// Select a woken card with a seven-byte UID, and print that
    UltralightSelect,
    /// Write a page of four bytes
    WritePage {
        #[arg(value_parser = block)]
        page: u8,
        #[arg(value_parser = array::<4>)]
        data: [u8; 4],
    },
    /// Ultralight C: start to authenticate, and print ek(RndB)
    UltralightCChallenge,
    /// Ultralight C: send ek(RndA, RndB')
    UltralightCAnswer {
        #[arg(value_parser = array::<16>)]
        proof: [u8; 16],
    },
    /// Ultralight C: authenticate, in both steps
    UltralightCAuthenticate {
        #[arg(value_name = "KEY", value_parser = array::<16>)]
        secret: [u8; 16],
    },
    /// Ultralight C: replace the key
    UltralightCSetKey {
        #[arg(value_name = "KEY", value_parser = array::<16>)]
        secret: [u8; 16],
    },
    /// SHC1102: present the password
    ShcPassword {
        #[arg(value_parser = array::<4>)]
        password: [u8; 4],
    },
    /// SHC1102: print a block
    ShcRead {
        #[arg(value_parser = block)]
        block: u8,
    },
    /// SHC1102: write a block
    ShcWrite {
        #[arg(value_parser = block)]
        block: u8,
        #[arg(value_parser = array::<4>)]
        data: [u8; 4],
    },
    /// Wake and select a DESFire or the like, and print its UID and its ATS
    Desfire {
        /// Wake halted cards too
        #[arg(long)]
        all: bool,
    },
    /// Switch the NFC field
    NfcField { state: Switch },
    /// Switch the NFC field on, and push a text to a phone
    PushText {
        text: String,
        /// The text's language
        #[arg(long, value_enum, default_value = "en")]
        language: Language,
    },
    /// Switch the NFC field on, and push a URI to a phone
    PushUri { uri: String },
}

impl Single {
    /// Sends the command, after a tag is selected and opened if the user `selects` one.
    pub fn execute(self, session: &mut Session, selects: bool, key_type: KeyType) -> Result<(), Error> {
        let intent =
            Intent { block: self.block(), hazard: self.hazard(), is_apdu: matches!(self, Single::Apdu { .. }) };
        jobs::prepare(session, intent, selects, key_type)?;
        let is_bare = !selects && (intent.block.is_some() || intent.is_apdu || matches!(self, Single::Ats));
        let printed = self.send(&mut session.module, key_type).map_err(|cause| match cause {
            sl060::Error::Status { .. } if is_bare => {
                Error::Finding(format!("{cause}\nIf no tag is selected, add --select or --key."))
            }
            _ => cause.into(),
        })?;
        printed.map_or(Ok(()), |line| print(&format!("{line}\n")))
    }

    fn block(&self) -> Option<u8> {
        use Single::*;
        match *self {
            Read { block } | PurseRead { block } | PurseRestore { block } | Authenticate { block, .. } => Some(block),
            PurseDecrease { block, .. } | PurseIncrease { block, .. } | PurseTransfer { block } => Some(block),
            WriteBlock { block, .. } | PurseInit { block, .. } | WritePage { page: block, .. } => Some(block),
            _ => None,
        }
    }

    fn hazard(&self) -> Option<Hazard> {
        use Single::*;
        match *self {
            WriteBlock { block, .. } | PurseInit { block, .. } => Some(Hazard::Block(block)),
            WritePage { page, .. } => Some(Hazard::Page(page)),
            UltralightCSetKey { .. } => Some(Hazard::Key),
            ShcWrite { .. } => Some(Hazard::Shc),
            _ => None,
        }
    }

    /// Returns what there is to print.
    fn send(self, module: &mut Sl060, key_type: KeyType) -> Result<Option<String>, sl060::Error> {
        use Single::*;
        let wake = |all| if all { Wake::All } else { Wake::Idle };
        let printed = match self {
            GetId => hex(&module.device_id()?),
            Version => module.version()?.escape_debug().to_string(),
            Request { all } => hex(&module.request(wake(all))?),
            Anticollision => hex(&module.anticollision()?),
            Select { uid } => hex(&[module.select(&uid.0)?]),
            Read { block } => hex(&module.read_block(block)?),
            PurseRead { block } => module.read_purse(block)?.to_string(),
            Ats => hex(&module.ats()?),
            Apdu { apdu } => hex(&module.exchange(&apdu.0)?),
            UltralightSelect => hex(&module.select_ultralight()?),
            UltralightCChallenge => hex(&module.ultralight_c_challenge()?),
            ShcRead { block } => hex(&module.shc_read(block)?),
            Desfire { all } => {
                let (uid, ats) = module.request_desfire(wake(all))?;
                format!("UID {}\nATS {}", hex(&uid), hex(&ats))
            }
            SetBaud { rate } => return quiet(module.set_baud(rate)),
            SetId { new_id } => return quiet(module.set_device_id(new_id)),
            Led { state } => return quiet(module.set_led(state == Switch::On)),
            Field { state } => return quiet(module.set_field(state == Switch::On)),
            Halt => return quiet(module.halt()),
            Authenticate { block, secret } => return quiet(module.authenticate(key_type, block, secret)),
            WriteBlock { block, data } => return quiet(module.write_block(block, data)),
            PurseInit { block, value } => return quiet(module.init_purse(block, value)),
            PurseDecrease { block, amount } => return quiet(module.decrease_purse(block, amount)),
            PurseIncrease { block, amount } => return quiet(module.increase_purse(block, amount)),
            PurseRestore { block } => return quiet(module.restore_purse(block)),
            PurseTransfer { block } => return quiet(module.transfer_purse(block)),
            WritePage { page, data } => return quiet(module.write_page(page, data)),
            UltralightCAnswer { proof } => return quiet(module.ultralight_c_answer(proof)),
            UltralightCAuthenticate { secret } => return quiet(module.authenticate_ultralight_c(&secret)),
            UltralightCSetKey { secret } => return quiet(module.set_ultralight_c_key(&secret)),
            ShcPassword { password } => return quiet(module.shc_password(password)),
            ShcWrite { block, data } => return quiet(module.shc_write(block, data)),
            NfcField { state } => return quiet(module.set_nfc_field(state == Switch::On)),
            PushText { text, language } => {
                return quiet(module.set_nfc_field(true).and_then(|()| module.push_text(language.into(), &text)));
            }
            PushUri { uri } => return quiet(module.set_nfc_field(true).and_then(|()| module.push_uri(&uri))),
        };
        Ok(Some(printed))
    }
}

fn quiet(outcome: Result<(), sl060::Error>) -> Result<Option<String>, sl060::Error> {
    outcome.map(|()| None)
}
